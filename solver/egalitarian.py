"""The three mechanisms that follow from one best assignment and shortest paths, in O(n²) more.

Each takes the extreme envy-free shares on one side of a bound, then shifts them to the endowment.
Any other envy-free distribution within the shifted bound lies wholly to one side of the result and
has the same sum, so it is the result: each optimum is unique.
"""

from collections.abc import Sequence
from fractions import Fraction

from solver.market import Market, Shares


def maximal_share(market: Market, start: Shares | None) -> Shares:
    """Minimise the largest rise of a share from its start: where stepping with β = α ends."""
    ceiling, scale = market.starting_point(start)
    return market.shifted_to_money(market.highest_below(ceiling, scale), scale)


def minimal_share(market: Market, start: Shares | None) -> Shares:
    """Minimise the largest fall of a share from its start: where stepping with β = γ ends."""
    floor, scale = market.starting_point(start)
    return market.shifted_to_money(market.lowest_above(floor, scale), scale)


def maximin(market: Market) -> Shares:
    """Maximise the lowest utility (Gal, Mash, Procaccia and Zick 2016). Being unique, it is leximin."""
    floor, scale = break_even(market)
    return market.shifted_to_money(market.lowest_above(floor, scale), scale)


def break_even(market: Market) -> tuple[list[int], int]:
    """The shares that leave each object's owner at their level, as numerators and their denominator."""
    levels, scale = market.levels
    return [
        levels[owner] - market.values[owner][obj] * scale for obj, owner in enumerate(market.owners)
    ], scale


def highest_utility(floor: Sequence[int], even: Sequence[int], money: int) -> Fraction:
    """The largest u at which the larger of `floor` and `even` plus u, added over all objects, is `money`.

    Objects leave the floor one by one as u grows.
    """
    spare = money - sum(floor)
    best, count = 0, 0  # the lowest ratio so far, compared crosswise because a Fraction would reduce each one
    headroom = sorted(bound - share for bound, share in zip(floor, even, strict=True))
    for rising, gap in enumerate(headroom, start=1):
        spare += gap
        if not count or spare * count < best * rising:
            best, count = spare, rising
    return Fraction(best, count)
