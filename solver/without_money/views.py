"""How a division looks to one person, from their own values alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from solver.errors import ProblemError
from solver.inputs import whole_number
from solver.without_money.inputs import checked_bundles, checked_row


@dataclass(frozen=True, repr=False)
class View:
    """One person's rating of every lot. It is private, so the repr shows none of it.

    `shares` has their rating of each person's lot as a part of everything, and `own` is their own
    entry. `envy` maps each person whose lot they would rather have to the item that accounts for
    it: the best thing in that lot, or their own worst chore. Taking away one copy ends the envy.
    """

    own: Fraction
    shares: tuple[Fraction, ...]
    envy: Mapping[int, int]


def view(
    values_row: Sequence[int],
    agent: int,
    bundles: Sequence[Sequence[int]],
    *,
    chores: bool = False,
    left_over: Sequence[int] = (),
) -> View:
    """Rate every lot by `agent`'s values. If those are all zero, so is every share.

    Raises ProblemError if no single item accounts for some envy, which cannot happen with the
    values that `allot` was given.

    >>> seen = view([6, 3, 1], 0, [(1, 2), (0,)])
    >>> seen.own, seen.envy
    (Fraction(2, 5), {1: 0})
    """
    row = checked_row(values_row)
    lots = checked_bundles(bundles, len(row))
    (spare,) = checked_bundles([left_over], len(row))
    if whole_number(agent, "person's position") not in range(len(lots)):
        raise ProblemError("That person has no part in this split.")

    worth = [sum(row[item] for item in lot) for lot in lots]
    everything = sum(worth) + sum(row[item] for item in spare)
    envy = {}
    for other, lot in enumerate(lots):
        gap = worth[agent] - worth[other] if chores else worth[other] - worth[agent]
        if gap > 0:
            envy[other] = max(lots[agent] if chores else lot, key=row.__getitem__)
            if row[envy[other]] < gap:
                raise ProblemError("This split was not made from these values.")
    shares = tuple(Fraction(amount, everything or 1) for amount in worth)
    return View(shares[agent], shares, envy)
