"""The three mechanisms that follow from one best assignment and shortest paths, in O(n²) more.

Each takes the extreme envy-free shares on one side of a bound, then shifts them to the endowment.
Any other envy-free distribution within the shifted bound lies wholly to one side of the result and
has the same sum, so it is the result: each optimum is unique.
"""

from solver.market import Market, Shares


def maximal_share(market: Market, start: Shares | None) -> Shares:
    """Minimise the largest rise of a share from its start: where stepping with β = α ends."""
    ceiling, scale = market.starting_point(start)
    return market.balanced(market.highest_below(ceiling, scale), scale)


def minimal_share(market: Market, start: Shares | None) -> Shares:
    """Minimise the largest fall of a share from its start: where stepping with β = γ ends."""
    floor, scale = market.starting_point(start)
    return market.balanced(market.lowest_above(floor, scale), scale)


def maximin(market: Market) -> Shares:
    """Maximise the lowest utility (Gal, Mash, Procaccia and Zick 2016). Being unique, it is leximin."""
    return market.balanced(*break_even_shares(market))


def break_even_shares(market: Market) -> tuple[list[int], int]:
    """The lowest envy-free shares that give everyone a utility of 0 or more, and their denominator.

    Levelled utilities are measured from each agent's mean value, which is off by the same amount
    for everyone.
    """
    rows = [market.values[owner] for owner in market.owners]
    if market.levelled:
        scale = len(rows)
        floor = [sum(row) - row[obj] * scale for obj, row in enumerate(rows)]
    else:
        scale = 1
        floor = [-row[obj] for obj, row in enumerate(rows)]
    return market.lowest_above(floor, scale), scale
