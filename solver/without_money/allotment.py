"""Apply a rule in a seeded order, and certify its promise."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from math import gcd
from random import Random

from solver.errors import CertificateError, ProblemError
from solver.inputs import Matrix, whole_number, whole_numbers
from solver.without_money import certificate
from solver.without_money.balanced import balanced
from solver.without_money.inputs import Bundles, check_size, checked_rows
from solver.without_money.lots import RuleResult, part_of
from solver.without_money.matching import one_chore_each, one_thing_each
from solver.without_money.nash import nash
from solver.without_money.rules import TAKE_TURNS, check_rule
from solver.without_money.turns import take_turns


@dataclass(frozen=True)
class Allotment:
    """Who gets what. It holds no values, and all envy in it is bounded by one item.

    `rule` is the rule that was really used, and `fell_back` says that it is not the one asked for.
    `efficient` says that nobody can gain without someone losing; False means only that this is not
    promised. `optimal` says that `nash` proved its product the greatest. `order` is the order of
    picking under `take-turns`, and is otherwise empty. Only `one_each` leaves anything `left_over`.
    """

    rule: str
    bundles: Bundles
    efficient: bool
    optimal: bool
    fell_back: bool
    order: tuple[int, ...]
    left_over: tuple[int, ...]


def allot(
    values: Matrix,
    rule: str,
    *,
    chores: bool = False,
    capacities: Sequence[int] | None = None,
    one_each: bool = False,
    seed: int = 0,
) -> Allotment:
    """Divide things, or chores, by one of the `RULES`.

    `values` has a row for each person, on any scale, and for a chore more means worse. `capacities`
    holds the number of copies of each item. With `one_each` nobody gets two items, efficiency is
    among such divisions only, and nobody prefers a left-over item to their own. Ties fall by `seed`.
    Raises ProblemError for bad input, and CertificateError if the result fails its check.

    >>> allot([[1, 2, 3], [4, 3, 1]], "nash").bundles
    ((2,), (0, 1))
    """
    check_rule(rule, chores=chores)
    values = checked_rows(values)
    capacities = (
        [1] * len(values[0]) if capacities is None else whole_numbers(capacities, "numbers of copies")
    )
    if len(capacities) != len(values[0]):
        raise ProblemError("The capacities must have one entry for each thing or chore.")
    check_size(len(values), capacities)

    # The rules break ties by position, so shuffling leaves ties to the seed, and scale is dropped.
    random = Random(whole_number(seed, "seed"))
    agents = random.sample(range(len(values)), len(values))
    items = random.sample(range(len(capacities)), len(capacities))
    scales = [gcd(*row) or 1 for row in values]
    reduced = [[value // scale for value in row] for row, scale in zip(values, scales, strict=True)]
    rows, copies = part_of(reduced, agents, items), [capacities[item] for item in items]
    seats = [agents.index(agent) for agent in range(len(agents))]

    def checked(lots: Matrix) -> tuple[Bundles, tuple[int, ...]]:
        bundles = tuple(tuple(sorted(items[item] for item in lots[seat])) for seat in seats)
        left_over = tuple((Counter(dict(enumerate(capacities))) - Counter(chain(*bundles))).elements())
        faults = certificate.faults(values, capacities, bundles, left_over, chores=chores, one_each=one_each)
        if fault := next(faults, None):
            raise CertificateError(fault)
        return bundles, left_over

    for result in _efficient_results(rule, rows, copies, chores=chores, one_each=one_each, seed=seed):
        bundles, left_over = checked(result.lots)
        if one_each:
            verdict: bool | None = certificate.is_efficient_one_each(
                values, bundles, left_over, chores=chores
            )
        else:
            weights = [result.weights[seat] for seat in seats]
            verdict = certificate.is_efficient(reduced, bundles, weights, chores=chores)
        if verdict:
            return Allotment(
                rule,
                bundles,
                efficient=True,
                optimal=result.optimal,
                fell_back=False,
                order=(),
                left_over=left_over,
            )
        # Only an optimum may be too hard to check, and the market's result comes after it.
        if verdict is False or not result.optimal:
            raise CertificateError("The division could not be shown to be efficient.")

    bundles, left_over = checked(take_turns(rows, copies, chores=chores, one_each=one_each))
    return Allotment(
        TAKE_TURNS.id,
        bundles,
        efficient=False,
        optimal=False,
        fell_back=rule != TAKE_TURNS.id,
        order=tuple(agents),
        left_over=left_over,
    )


def _efficient_results(
    rule: str, values: Matrix, capacities: Sequence[int], *, chores: bool, one_each: bool, seed: int
) -> Iterable[RuleResult]:
    """Divisions that claim to be efficient, best first."""
    if rule == TAKE_TURNS.id:
        return []
    if not one_each:
        return balanced(values, capacities) if chores else nash(values, capacities)
    if chores:
        return [RuleResult(one_chore_each(values, capacities, seed))]
    return [RuleResult(one_thing_each(values, capacities), optimal=True)]
