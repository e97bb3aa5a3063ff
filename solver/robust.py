"""The shares whose smallest margin over envy is largest, then the next smallest, and so on.

Shares cancel around a cycle of objects, so a cycle's mean margin is fixed, and the smallest margin
can be raised exactly to the lowest mean of any cycle. That pins the differences between the shares
on such cycles. Merging each into one node and repeating settles the next smallest margin. Identical
beds or agents are simply cycles of mean 0, merged in the first round.
"""

from fractions import Fraction
from operator import add
from typing import NamedTuple

from solver.graphs import strong_components
from solver.inputs import Matrix
from solver.market import Market, Shares
from solver.progress import Progress


class _Widening(NamedTuple):
    """A lift for each share, and the smallest margin after lifting, as numerators over `parts`."""

    lifts: list[int]
    smallest: int
    parts: int


def robust(market: Market, progress: Progress) -> Shares:
    """Return the unique lexicographic optimum, in at most n rounds of O(n³)."""
    size = len(market.base)
    shares, scale = list(market.base), 1
    groups = [[obj] for obj in range(size)]
    margins = market.margins  # the smallest from one group to another, over `scale`
    while len(groups) > 1:
        widening = _widen_smallest_margin(margins)
        lifts, parts = widening.lifts, widening.parts
        scale *= parts
        for group, lift in zip(groups, lifts, strict=True):
            for obj in group:
                shares[obj] = shares[obj] * parts + lift
        margins = [
            [margin * parts + own - other for margin, other in zip(row, lifts, strict=True)]
            for row, own in zip(margins, lifts, strict=True)
        ]

        binding = (
            (a, b)
            for a, row in enumerate(margins)
            for b, margin in enumerate(row)
            if margin == widening.smallest
        )
        pinned = strong_components(range(len(groups)), binding)
        groups = [[obj for member in members for obj in groups[member]] for members in pinned]
        margins = _merge_rows(_merge_rows(margins, pinned), pinned)
        # A round takes the cube of its groups, so the work that is left goes as their fourth power.
        progress(size**4 - len(groups) ** 4, size**4)
    return market.shifted_to_money(shares, scale)


def _widen_smallest_margin(margins: Matrix) -> _Widening:
    """Lift the shares until the smallest margin is the lowest mean of a cycle."""
    size = len(margins)
    # Nobody has a margin over themselves: a loop longer than any edge is never the lowest mean.
    loop = max(map(max, margins)) + 1
    incoming = [[loop if a == b else margins[a][b] for a in range(size)] for b in range(size)]
    walks = [[0] * size]  # walks[k][b] is the shortest walk of exactly k edges that ends at b
    for _ in range(size):
        previous = walks[-1]
        walks.append([min(map(add, previous, column)) for column in incoming])

    by_end = list(zip(*walks, strict=True))
    total, edges = _lowest_cycle_mean(by_end)
    lifts = [min(length * edges - k * total for k, length in enumerate(lengths)) for lengths in by_end]
    return _Widening(lifts, smallest=total, parts=edges)


def _lowest_cycle_mean(walks_by_end: Matrix) -> tuple[int, int]:
    """Karp's formula for the lowest mean of a cycle, as a numerator and a denominator."""
    size = len(walks_by_end)
    means = []
    for lengths in walks_by_end:
        total, edges = lengths[size], size
        for k in range(1, size):
            if (lengths[size] - lengths[k]) * edges >= total * (size - k):
                total, edges = lengths[size] - lengths[k], size - k
        means.append((total, edges))
    return min(means, key=lambda mean: Fraction(*mean))


def _merge_rows(margins: Matrix, groups: list[list[int]]) -> list[list[int]]:
    """Keep the smallest margin of each group of rows, and transpose; done twice, it merges both ways."""
    merged = [list(map(min, zip(*(margins[row] for row in group), strict=True))) for group in groups]
    return [list(column) for column in zip(*merged, strict=True)]
