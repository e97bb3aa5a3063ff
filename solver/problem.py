"""The fair allocation problem of Ünver (2007), section 2, solved exactly: no levelling and no rounding."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from solver.assignment import best_assignment
from solver.budgets import largest_overrun, split_on_budgets
from solver.errors import ProblemError
from solver.inputs import Exact, Matrix, checked_budgets, checked_values, exact_numbers, whole_number
from solver.market import Market, Shares
from solver.mechanisms import Mechanism, checked_mechanism, run_mechanism
from solver.progress import silent
from solver.steps import Step, last_step


@dataclass(frozen=True, init=False, repr=False)
class Problem:
    """Agents who each get one object and its share of a money endowment.

    `values` has a row of whole numbers for each agent. When agents outnumber objects, dummy
    objects worth 0 are appended. `money` is the endowment, so minus the rent. `start` is the money
    distribution from which a market mechanism sets out: a share for every object, dummies included,
    adding up to `money`. `budgets` holds the most that each agent can pay, or None for no limit.

    >>> Problem([[5], [3]], 10).values
    ((5, 0), (3, 0))
    """

    values: tuple[tuple[int, ...], ...]
    money: int
    start: tuple[Fraction, ...] | None
    budgets: tuple[int | None, ...] | None

    def __init__(
        self,
        values: Matrix,
        money: int,
        start: Sequence[Exact] | None = None,
        budgets: Sequence[int | None] | None = None,
    ) -> None:
        rows = checked_values(values)
        money = whole_number(money, "money")
        dummies = len(rows) - len(rows[0])
        if dummies < 0:
            raise ProblemError("There are more objects than agents; `divide` chooses which ones to use.")
        shares = None if start is None else exact_numbers(start, "starting shares")
        if shares is not None and len(shares) != len(rows):
            raise ProblemError("There must be one starting share for each object, dummies included.")
        if shares is not None and sum(shares) != money:
            raise ProblemError("The starting shares must add up to the money endowment.")
        object.__setattr__(self, "values", tuple(row + (0,) * dummies for row in rows))
        object.__setattr__(self, "money", money)
        object.__setattr__(self, "start", shares)
        object.__setattr__(self, "budgets", checked_budgets(budgets, len(rows)))

    def demands(self, shares: Sequence[int | Fraction]) -> tuple[tuple[int, ...], ...]:
        """The demand graph at `shares`: for each agent, the objects that they like best.

        >>> Problem([[5, 1], [3, 3]], 0).demands([0, 0])
        ((0,), (0, 1))
        """
        if len(shares) != len(self.values):
            raise ProblemError("There must be one share for each object, dummies included.")
        demands = []
        for row in self.values:
            utilities = [value + share for value, share in zip(row, shares, strict=True)]
            best = max(utilities)
            demands.append(tuple(obj for obj, utility in enumerate(utilities) if utility == best))
        return tuple(demands)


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
