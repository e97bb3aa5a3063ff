"""The paper's problem, solved exactly: no levelling and no rounding."""

from dataclasses import dataclass, field

from solver.assignment import best_assignment
from solver.budgets import largest_overrun, split_on_budgets
from solver.inputs import whole_number
from solver.market import Market, Shares
from solver.mechanisms import Mechanism, checked_mechanism, run_mechanism
from solver.problem import Problem
from solver.progress import silent
from solver.steps import Step, last_step


@dataclass(frozen=True)
class Outcome:
    """An object for each agent, and an exact share for each object, dummies last.

    `steps` is the whole path of a market mechanism when a trace was asked for and budgets did not
    shape the result. Otherwise it holds the last step alone.
    """

    assignment: tuple[int, ...]
    shares: Shares
    steps: tuple[Step, ...] = field(repr=False)
    within_budgets: bool = True
    shaped_by_budgets: bool = False


def solve(problem: Problem, mechanism: str | Mechanism, *, seed: int = 0, trace: bool = False) -> Outcome:
    """Find the envy-free allocation that `mechanism` chooses; `seed` settles tied assignments.

    If it breaks a budget, the result is the maximin allocation among the envy-free ones that fit,
    or failing that the one with the smallest largest overrun. Raises ProblemError for an unknown
    mechanism, or one that cannot take this problem.

    >>> outcome = solve(Problem([[700, 300], [550, 450]], -1000), "compromise")
    >>> outcome.assignment, [str(share) for share in outcome.shares]
    ((0, 1), ['-550', '-450'])
    """
    found = checked_mechanism(
        mechanism, len(problem.values), has_start=problem.start is not None, trace=trace
    )
    seed = whole_number(seed, "seed")
    market = Market(problem.values, problem.money, *best_assignment(problem.values, seed))
    steps = run_mechanism(found, market, problem.start, trace=trace, progress=silent)
    shares, budgets = steps[-1].shares, problem.budgets
    if budgets is None or not largest_overrun([-shares[obj] for obj in market.assignment], budgets):
        return Outcome(tuple(market.assignment), shares, steps)

    assignment, shares = split_on_budgets(market, budgets, seed)
    fits = not largest_overrun([-shares[obj] for obj in assignment], budgets)
    return Outcome(
        tuple(assignment), shares, (last_step(shares),), within_budgets=fits, shaped_by_budgets=True
    )
