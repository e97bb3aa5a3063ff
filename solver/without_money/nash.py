"""`nash`: most people get something they value, and then the product of values is greatest.

Caragiannis et al. (2016), "The Unreasonable Fairness of Maximum Nash Welfare", prove that this is
efficient and bounds all envy by one item. Finding it is NP-hard, so the search has a limit.
"""

from collections.abc import Sequence
from math import gcd

from solver.inputs import Matrix
from solver.without_money.lots import Lots, RuleResult, hand_out_zeros, part_of
from solver.without_money.market import FisherMarket
from solver.without_money.matching import crowded_agents, one_thing_each
from solver.without_money.search import greatest_product

HALVINGS = 8
LIGHTEST_WEIGHT = 2**14  # enough precision for a tight bound, in numbers that multiply quickly


def nash(values: Matrix, capacities: Sequence[int]) -> list[RuleResult]:
    """The optimum if the search proves one, and then the market's result if it balances."""
    agents, items = range(len(values)), range(len(capacities))
    crowded = sorted(crowded_agents(values, capacities))
    others = [agent for agent in agents if agent not in crowded]
    scarce = [item for item in items if any(values[agent][item] for agent in crowded)]
    plentiful = [item for item in items if item not in scarce and any(row[item] for row in values)]
    unwanted = [item for item in items if not any(row[item] for row in values)]

    singles = one_thing_each(part_of(values, crowded, scarce), [capacities[item] for item in scarce])
    results = []
    for part in _for_everyone(part_of(values, others, plentiful), [capacities[item] for item in plentiful]):
        lots: Lots = [[] for _ in agents]
        weights = [1] * len(values)
        for agent, lot in zip(crowded, singles, strict=True):
            lots[agent] = [scarce[item] for item in lot]
        for agent, lot, weight in zip(others, part.lots, part.weights, strict=True):
            lots[agent], weights[agent] = [plentiful[item] for item in lot], weight
        hand_out_zeros(values, capacities, unwanted, lots)
        results.append(RuleResult(lots, weights, part.optimal))
    return results


def _for_everyone(values: Matrix, capacities: Sequence[int]) -> list[RuleResult]:
    """What `nash` returns where everyone can have something that they value."""
    if not values:
        return [RuleResult([], optimal=True)]
    market = FisherMarket(values, capacities, chores=False)
    if not market.balance():
        return []
    start = RuleResult(market.lots(), market.weights)
    weights = _weights_for_bounds(market)
    best = greatest_product(values, capacities, weights, start.lots)
    if best is None:
        return [start]
    return [RuleResult(best, start.weights if best == start.lots else weights, optimal=True), start]


def _weights_for_bounds(market: FisherMarket) -> list[int]:
    for _ in range(HALVINGS):
        market.halve_items()
        if not market.balance():
            break
    lightest = min(market.weights)
    weights = [weight * LIGHTEST_WEIGHT // lightest for weight in market.weights]
    # Equal weights reduce to 1, and the bound then knows that values come in whole steps.
    common = gcd(*weights)
    return [weight // common for weight in weights]
