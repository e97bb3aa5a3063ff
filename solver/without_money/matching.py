"""The best ways to give nobody more than one item."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm, prod

from solver.assignment import best_assignment
from solver.inputs import Matrix
from solver.without_money.lots import Lots, totals_of


def one_thing_each(values: Matrix, capacities: Sequence[int]) -> Lots:
    """Give most agents a thing that they value, and then make the product of their shares greatest.

    A share is a value over the agent's total, so writing larger numbers wins nothing.

    >>> one_thing_each([[600, 400], [9, 1], [1, 9]], [1, 1])
    [[], [0], [1]]
    """
    totals = totals_of(values, capacities)
    # No product of shares is below 1 / prod(totals), so serving one more agent outweighs them all.
    served = prod(totals) + 1
    scores = [
        [value * served if value else total for value in row]
        for row, total in zip(values, totals, strict=True)
    ]
    places = list(capacities)
    if (unserved := len(values) - sum(capacities)) > 0:
        places.append(unserved)
        scores = [[*row, total] for row, total in zip(scores, totals, strict=True)]
    return [[item] if item < len(capacities) else [] for item in _greatest_product(scores, places)]


def one_chore_each(costs: Matrix, capacities: Sequence[int], seed: int) -> Lots:
    """Give out as many chores as possible, with the least sum of each agent's share of their total.

    >>> one_chore_each([[600, 400], [9, 1], [1, 9]], [1, 1], seed=0)
    [[], [1], [0]]
    """
    totals = totals_of(costs, capacities)
    common, agents = lcm(*totals), len(costs)
    copies = [item for item, capacity in enumerate(capacities) for _ in range(min(capacity, agents))]
    rests = [0] * (agents - len(copies))
    scores = [
        [-row[item] * (common // total) for item in copies] + rests
        for row, total in zip(costs, totals, strict=True)
    ]
    columns, _ = best_assignment(scores, seed)
    return [[copies[column]] if column < len(copies) else [] for column in columns]


def crowded_agents(values: Matrix, capacities: Sequence[int]) -> set[int]:
    """The agents who go without in some way of giving the most agents a thing that they value.

    Every such way gives the things that they value to them alone, and one each (Hall's theorem).

    >>> crowded_agents([[1, 0, 0], [1, 0, 0], [1, 1, 1]], [1, 1, 1])
    {0, 1}
    """
    holders: list[list[int]] = [[] for _ in capacities]

    def seat(agent: int, tried: set[int]) -> bool:
        tried.add(agent)
        wanted = [item for item, value in enumerate(values[agent]) if value]
        for item in wanted:
            if len(holders[item]) < capacities[item]:
                holders[item].append(agent)
                return True
        for item in wanted:
            for place, holder in enumerate(holders[item]):
                if holder not in tried and seat(holder, tried):
                    holders[item][place] = agent
                    return True
        return False

    crowded: set[int] = set()
    for agent in range(len(values)):
        if not seat(agent, tried := set(crowded)):
            crowded = tried
    return crowded


def _greatest_product(scores: Matrix, places: Sequence[int]) -> list[int]:
    """Give each agent one of the `places` at an item, with the greatest product of scores.

    This is the Hungarian method with products for sums, because logarithms would not be exact.
    Every seated agent holds an item with their greatest score over price, and only full items
    have a price above 1. Each newcomer is seated by the chain of moves that loses least.
    """
    items = range(len(places))
    prices = [Fraction(1)] * len(places)
    seats: dict[int, int] = {}
    for newcomer, row in enumerate(scores):
        holders = [[agent for agent, seat in seats.items() if seat == item] for item in items]
        has_room = [len(holders[item]) < places[item] for item in items]
        offers, movers = list(map(Fraction, row)), [newcomer] * len(places)
        gains = [offer / price for offer, price in zip(offers, prices, strict=True)]
        # Items with room go first, so that a tie ends the search instead of prolonging it.
        unreached, reached = sorted(items, key=has_room.__getitem__, reverse=True), []
        while not has_room[best := max(unreached, key=gains.__getitem__)]:
            unreached.remove(best)
            reached.append(best)
            for holder in holders[best]:
                rate = offers[best] / scores[holder][best]
                for item in unreached:
                    if (offer := rate * scores[holder][item]) > offers[item]:
                        offers[item], gains[item], movers[item] = offer, offer / prices[item], holder
        for item in reached:
            prices[item] *= gains[item] / gains[best]
        while (mover := movers[best]) != newcomer:
            seats[mover], best = best, seats[mover]
        seats[newcomer] = best
    return [seats[agent] for agent in range(len(scores))]
