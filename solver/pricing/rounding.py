"""Exact shares to whole minor units, keeping their sum and, wherever it can be done, no envy.

Values are whole, so rounding every share down leaves nobody envious. The units left over then go
to as many objects, one each. An agent who is now indifferent to another object must get a unit if
that object does, so the task is to pick a set of the right size that is closed under this rule.
Largest remainders first, in topological order, gives one whenever the best assignment is unique.
With ties, objects on a cycle of indifference must be picked together, and that takes a search.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import floor
from random import Random
from typing import NamedTuple

from solver.budgets import Budgets
from solver.graphs import ordered_components
from solver.inputs import Matrix
from solver.market import Shares

# Picking whole groups under precedence is a knapsack problem, so the search needs a limit.
# It cannot be reached with 16 groups or fewer.
MAX_SEARCH_STATES = 2**17


class _Selection(NamedTuple):
    """A partial choice of groups. `undecided` and `picked` are bit masks, and `needed` counts units."""

    undecided: int
    picked: int
    needed: int


def round_payments(
    values: Matrix, assignment: Sequence[int], shares: Shares, budgets: Budgets | None, seed: int
) -> tuple[int, ...]:
    """Return what each agent pays: minus their share, rounded up or down.

    No payment passes a whole number, so a budget or a value that covered the exact payment covers
    the rounded one. If every rounding leaves envy, it is one unit, inside one tie group.

    >>> sorted(round_payments([[0] * 3] * 3, [0, 1, 2], (Fraction(-100, 3),) * 3, None, seed=0))
    [33, 33, 34]
    """
    exact = [shares[obj] for obj in assignment]
    payments = [-floor(share) for share in exact]
    leftover = int(sum(exact) + sum(payments))
    if not leftover:
        return tuple(payments)

    def claim(agent: int) -> tuple[Fraction, bool]:
        """The claim to be let off a unit: the remainder, and between equals being over budget."""
        budget = budgets[agent] if budgets else None
        return exact[agent] + payments[agent], budget is not None and payments[agent] > budget

    candidates = _in_drawn_order([agent for agent, share in enumerate(exact) if share.denominator > 1], seed)
    rank = {agent: place for place, agent in enumerate(sorted(candidates, key=claim, reverse=True))}
    indifference = (
        (agent, other)
        for agent in candidates
        for other in candidates
        if values[agent][assignment[agent]] - payments[agent]
        == values[agent][assignment[other]] - payments[other]
    )
    groups, successors = ordered_components(candidates, indifference, rank.__getitem__)

    closed = _closed_selection([len(group) for group in groups], successors, leftover)
    favoured = groups if closed is None else [groups[place] for place in closed]
    for agent in [agent for group in favoured for agent in group][:leftover]:
        payments[agent] -= 1
    return tuple(payments)


def apportion(amount: int, weights: Sequence[int | Fraction], seed: int) -> tuple[int, ...]:
    """Share `amount` by weight, giving the odd units to the largest remainders.

    Ties fall by the draw of `round_payments`, so that among equals the first to pay an odd unit
    here is the first to be let off one there.

    >>> apportion(100, [2, 1], seed=0)
    (67, 33)
    """
    total = sum(weights)
    exact = [Fraction(amount * weight, total) for weight in weights]
    parts = [floor(part) for part in exact]
    order = sorted(
        _in_drawn_order(list(range(len(parts))), seed), key=lambda agent: parts[agent] - exact[agent]
    )
    for agent in order[: amount - sum(parts)]:
        parts[agent] += 1
    return tuple(parts)


def _in_drawn_order(agents: list[int], seed: int) -> list[int]:
    Random(f"odd units {seed}").shuffle(agents)
    return agents


def _closed_selection(sizes: list[int], successors: list[list[int]], total: int) -> list[int] | None:
    """Pick groups whose sizes make `total`, each only with all its predecessors; early ones first.

    Groups are in topological order, and sets of them are bit masks.
    """
    ruled_out = [0] * len(sizes)  # by passing over a group: itself and everything after it
    for group in reversed(range(len(sizes))):
        ruled_out[group] = 1 << group
        for later in successors[group]:
            ruled_out[group] |= ruled_out[later]

    seen: set[tuple[int, int]] = set()
    pending = [_Selection(undecided=(1 << len(sizes)) - 1, picked=0, needed=total)]
    while pending and len(seen) < MAX_SEARCH_STATES:
        selection = pending.pop()
        undecided, needed = selection.undecided, selection.needed
        if needed == 0:
            return [group for group in range(len(sizes)) if _has_bit(selection.picked, group)]
        if (undecided, needed) in seen:
            continue
        seen.add((undecided, needed))
        if _can_total(sizes, undecided, needed):
            group = _lowest_bit(undecided)
            pending.append(_Selection(undecided & ~ruled_out[group], selection.picked, needed))
            if sizes[group] <= needed:
                bit = 1 << group
                pending.append(_Selection(undecided & ~bit, selection.picked | bit, needed - sizes[group]))
    return None


def _can_total(sizes: list[int], groups: int, total: int) -> bool:
    """Whether some of `groups` have sizes that make `total`, leaving precedence aside."""
    sums = 1  # bit k is set if some of the groups so far make k
    while groups and not _has_bit(sums, total):
        group = _lowest_bit(groups)
        sums |= sums << sizes[group]
        groups &= ~(1 << group)
    return _has_bit(sums, total)


def _has_bit(mask: int, position: int) -> bool:
    return mask & (1 << position) != 0


def _lowest_bit(mask: int) -> int:
    """The position of the lowest bit that is set."""
    return (mask & -mask).bit_length() - 1
