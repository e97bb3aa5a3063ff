"""`balanced`: the market for chores. Nobody has proved that it always ends, so its steps are capped."""

from collections.abc import Sequence

from solver.inputs import Matrix
from solver.without_money.lots import Lots, RuleResult, hand_out_zeros, part_of
from solver.without_money.market import FisherMarket


def balanced(costs: Matrix, capacities: Sequence[int]) -> list[RuleResult]:
    """Divide chores by the market. The list holds its result, or nothing if it did not balance.

    Efficiency sends a chore to someone who does not mind it at all, if there is such a person. That
    adds nothing to their load, so the market divides only the rest.
    """
    agents, items = range(len(costs)), range(len(capacities))
    disliked = [item for item in items if all(row[item] for row in costs)]
    lots: Lots = [[] for _ in agents]
    weights = [1] * len(costs)
    if disliked:
        market = FisherMarket(
            part_of(costs, agents, disliked), [capacities[item] for item in disliked], chores=True
        )
        if not market.balance():
            return []
        lots, weights = [[disliked[item] for item in lot] for lot in market.lots()], market.weights
    hand_out_zeros(costs, capacities, (item for item in items if item not in disliked), lots)
    return [RuleResult(lots, weights)]
