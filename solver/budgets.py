"""Envy-free splits within budgets, over every best assignment (Procaccia, Velez and Yu 2018).

Best assignments differ only by trades within tie groups: objects on a cycle of indifference, whose
shares keep the same differences in every envy-free distribution. So each group has one lowest level
at which its agents can be seated within their budgets, found by a bottleneck matching, and those
levels are a floor under the shares whichever best assignment is used.
"""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction

from solver.assignment import best_assignment
from solver.egalitarian import break_even, highest_utility
from solver.graphs import can_match_all, strong_components
from solver.market import Market, Shares

Budgets = Sequence[int | None]
Options = dict[int, set[int]]  # for each agent of a tie group, the objects that they may be given


def largest_overrun(payments: Sequence[int | Fraction], budgets: Budgets | None) -> int | Fraction:
    """The most by which anyone's payment exceeds their budget; 0 if all fit."""
    if budgets is None:
        return 0
    pairs = zip(payments, budgets, strict=True)
    return max([0, *(payment - budget for payment, budget in pairs if budget is not None)])


def split_on_budgets(market: Market, budgets: Budgets, seed: int) -> tuple[Sequence[int], Shares]:
    """Return the maximin split among the envy-free ones that fit, as an assignment and shares.

    If none fits, return the envy-free split with the smallest largest overrun. Either way the
    shares are unique. Somebody must have a budget.
    """
    indifferent = _indifferent(market)
    lowest = _lowest_affordable_shares(market, budgets)
    overrun = Fraction(max(sum(lowest) - market.money, 0), len(lowest))
    shares = market.shifted_to_money(lowest, 1) if overrun else _maximin_above(market, lowest)
    return _affordable_assignment(market, budgets, indifferent, shares, overrun, seed), shares


def can_fit(market: Market, budgets: Budgets) -> bool:
    """Whether some envy-free split fits every budget before rounding. Somebody must have a budget."""
    return sum(_lowest_affordable_shares(market, budgets)) <= market.money


def _indifferent(market: Market) -> list[list[int]]:
    """For each object, those that its owner likes just as well at the base shares."""
    return [[obj for obj, margin in enumerate(row) if margin == 0] for row in market.margins]


def tie_groups(market: Market) -> list[Options]:
    """Each tie group's agents, with the objects that they have in some best assignment."""
    indifferent = _indifferent(market)
    edges = ((obj, other) for obj, others in enumerate(indifferent) for other in others)
    groups = map(set, strong_components(range(len(indifferent)), edges))
    return [{market.owners[obj]: group.intersection(indifferent[obj]) for obj in group} for group in groups]


def _lowest_affordable_shares(market: Market, budgets: Budgets) -> list[int]:
    """The lowest envy-free shares, of any sum, at which some best assignment fits every budget."""
    lifts: dict[int, int] = {}
    for options in tie_groups(market):
        if any(budgets[agent] is not None for agent in options):
            group = [market.assignment[agent] for agent in options]
            lifts.update(dict.fromkeys(group, least_lift(options, market.base, budgets)))

    # An object that no budget touches still needs a floor: use one that envy-freeness implies anyway.
    anchor = next(iter(lifts))
    floor = [
        share + lifts.get(obj, lifts[anchor] - market.margins[obj][anchor])
        for obj, share in enumerate(market.base)
    ]
    return market.lowest_above(floor, 1)


def least_lift(options: Options, base: Sequence[int], budgets: Budgets) -> int:
    """The least that a tie group's base shares must rise for each agent to afford one of their options."""
    capped = {agent: budget for agent in options if (budget := budgets[agent]) is not None}
    candidates = sorted({-base[obj] - budget for agent, budget in capped.items() for obj in options[agent]})

    def is_enough(lift: int) -> bool:
        affordable = {
            agent: {obj for obj in options[agent] if base[obj] >= -lift - budget}
            for agent, budget in capped.items()
        }
        return can_match_all(options | affordable)

    # The last candidate makes every option affordable, so it needs no test.
    return candidates[bisect_left(candidates, True, hi=len(candidates) - 1, key=is_enough)]


def _maximin_above(market: Market, floor: list[int]) -> Shares:
    """Raise the lowest utility until the money runs out, with no share below the envy-free `floor`.

    With everyone's utility at least u, the lowest shares are the larger of `floor` and the
    break-even shares plus u.
    """
    even, scale = break_even(market)
    even = market.lowest_above(even, scale)
    utility = highest_utility([bound * scale for bound in floor], even, market.money * scale)
    return tuple(
        max(Fraction(bound), (share + utility) / scale) for bound, share in zip(floor, even, strict=True)
    )


def _affordable_assignment(
    market: Market,
    budgets: Budgets,
    indifferent: list[list[int]],
    shares: Shares,
    overrun: Fraction,
    seed: int,
) -> list[int]:
    """A best assignment within `overrun` that puts the fewest over budget, then moves the fewest."""
    size = len(shares)
    # Each penalty outweighs all the smaller ones together.
    moved, over_budget, barred = -1, -(size + 1), -((size + 2) ** 2)
    prices = [-share for share in shares]
    prices_less_overrun = [price - overrun for price in prices]
    scores = [[barred] * size for _ in range(size)]
    for agent, (own, budget) in enumerate(zip(market.assignment, budgets, strict=True)):
        for obj in indifferent[own]:
            score = 0 if obj == own else moved
            if budget is None or prices[obj] <= budget:
                scores[agent][obj] = score
            elif prices_less_overrun[obj] <= budget:
                scores[agent][obj] = score + over_budget
    assignment, _ = best_assignment(scores, seed)
    return assignment
