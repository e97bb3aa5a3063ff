"""From rooms and items to the paper's square problem: one priced column for each agent."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from solver.assignment import best_assignment
from solver.graphs import shortest_routes
from solver.inputs import Matrix, Setting
from solver.market import Shares
from solver.pricing.balance import balanced_bundles
from solver.pricing.regrouping import Columns, as_columns, object_kinds, tied_groupings
from solver.progress import Progress


def best_columns(
    values: Matrix, capacities: Sequence[int], setting: Setting, seed: int, progress: Progress
) -> Iterator[Columns]:
    """Yield what to price: the seed's choice first, then any other sets or bundles that tie with it."""
    agents = len(values)
    if setting == "any":
        bundles = balanced_bundles(values, capacities, seed)
        yield as_columns(bundles)
        yield from tied_groupings(values, bundles, seed)
        return
    copies = _contenders(values, capacities)
    if len(copies) <= agents:
        yield tuple((obj,) for obj in copies) + ((),) * (agents - len(copies))
    else:
        yield from _best_subsets(values, copies, seed, progress)


def column_values(values: Matrix, columns: Columns) -> list[list[int]]:
    return [[sum(map(row.__getitem__, bundle)) for bundle in columns] for row in values]


def starting_shares(prices: Sequence[Fraction], columns: Columns, money: int, setting: Setting) -> Shares:
    """Scale room prices, or shift item prices, into a money distribution."""
    listed = [sum((prices[obj] for obj in bundle), Fraction(0)) for bundle in columns]
    total = sum(listed, Fraction(0))
    if setting == "rent" and total:
        return tuple(money * price / total for price in listed)
    shift = (money + total) / len(columns)
    return tuple(shift - price for price in listed)


def _contenders(values: Matrix, capacities: Sequence[int]) -> list[int]:
    """List an object once for each copy that a best assignment could use.

    With n agents, nobody gets worse than their nth best copy, since one of those n is always free.
    """
    agents = len(values)
    copies = [obj for obj, capacity in enumerate(capacities) for _ in range(min(capacity, agents))]
    if len(copies) <= agents:
        return copies
    wanted: set[int] = set()
    for row in values:
        worst = sorted(map(row.__getitem__, copies))[-agents]
        wanted.update(obj for obj, value in enumerate(row) if value >= worst)
    return [obj for obj in copies if obj in wanted]


def _best_subsets(values: Matrix, copies: list[int], seed: int, progress: Progress) -> Iterator[Columns]:
    """Yield each set of objects that some best assignment uses, nearest to the first one first.

    Any such set leads to the others by chains of moves between equally good objects, each of which
    empties an object whose share is 0, like that of the spare objects, and fills a spare one.
    Sets that differ only in objects that everyone values alike count once.
    """

    def used_by(assignment: Sequence[int]) -> Columns:
        return tuple((copies[copy],) for copy in sorted(assignment))

    rows = [[row[obj] for obj in copies] for row in values]
    first, shares = best_assignment(rows, seed, progress)
    yield used_by(first)

    demands = [
        [copy for copy, share in enumerate(shares) if row[copy] + share == row[own] + shares[own]]
        for row, own in zip(rows, first, strict=True)
    ]
    kinds = object_kinds(rows)

    def kinds_in(assignment: Sequence[int]) -> tuple[int, ...]:
        return tuple(sorted(kinds[copy] for copy in assignment))

    seen, assignments = {kinds_in(first)}, [first]
    for assignment in assignments:
        owners = {copy: agent for agent, copy in enumerate(assignment)}
        moves = ((copy, other) for copy, agent in owners.items() for other in demands[agent])
        # Occupants of beds of one kind can trade, so emptying any one of those stands for all.
        sources: dict[int, int] = {}
        for copy in {copies[copy]: copy for copy in owners if shares[copy] == 0}.values():
            sources.setdefault(kinds[copy], copy)
        for route in shortest_routes(list(sources.values()), moves):
            if route[-1] in owners:
                continue
            onward = dict(pairwise(route))
            moved = [onward.get(copy, copy) for copy in assignment]
            if (used := kinds_in(moved)) not in seen:
                seen.add(used)
                assignments.append(moved)
                yield used_by(moved)
