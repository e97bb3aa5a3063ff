"""A market that balances lots, after Barman, Krishnamurthy and Vaish (2018).

Each agent has a weight. An item sits with an agent whose weight times value is greatest (for a
chore, least), and that product is its price. The weighted total is then the best possible, so the
division is efficient at every step. The market is balanced when each agent's spending, less their
dearest item, is at most the lowest spending, which bounds all envy by one item.
"""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

from solver.inputs import Matrix
from solver.without_money.lots import totals_of

MAX_STEPS = 100_000


class FisherMarket:
    """Passes items between agents, and reweighs them, until their spending is balanced.

    Weights and prices are whole numbers, since only their ratios matter. Chores must all have
    positive costs. Things must each be valued by someone, and it must be possible to give everyone
    one that they value.
    """

    def __init__(self, values: Matrix, capacities: Sequence[int], *, chores: bool) -> None:
        self._values, self._chores = values, chores
        self._agents, self._items = range(len(values)), range(len(capacities))
        self._best = min if chores else max
        totals = totals_of(values, capacities)
        common = lcm(*totals)
        self.weights = [common // total for total in totals]
        self._prices = [self._best_bid(self._agents, item) for item in self._items]
        self._tied = [self._ties(agent, self._items) for agent in self._agents]
        self._held = [Counter[int]() for _ in self._agents]
        self._owners: list[list[int]] = [[] for _ in self._items]
        self._spending = [0] * len(values)
        for item, copies in enumerate(capacities):
            takers = [agent for agent in self._agents if item in self._tied[agent]]
            for _ in range(copies):
                self._give(min(takers, key=self._spending.__getitem__), item)

    def lots(self) -> list[list[int]]:
        return [list(held.elements()) for held in self._held]

    def balance(self) -> bool:
        """Trade until balanced. Returns False if `MAX_STEPS` were not enough."""
        for _ in range(MAX_STEPS):
            lowest = min(self._spending)
            if not any(self._overspends(agent, lowest) for agent in self._agents):
                return True
            if reached := self._pass_an_item(lowest):
                self._reweigh(reached, lowest)
        return False

    def halve_items(self) -> None:
        """Cut every copy in two. Balancing again brings the weights closer to those of divisible items."""
        self._held = [held + held for held in self._held]
        self._spending = [2 * amount for amount in self._spending]

    def _best_bid(self, agents: Sequence[int], item: int) -> int:
        return self._best([self.weights[agent] * self._values[agent][item] for agent in agents])

    def _ties(self, agent: int, items: Sequence[int]) -> list[int]:
        weight, row = self.weights[agent], self._values[agent]
        return [item for item in items if weight * row[item] == self._prices[item]]

    def _overspends(self, agent: int, lowest: int) -> bool:
        dearest = max(map(self._prices.__getitem__, self._held[agent]), default=0)
        return self._spending[agent] - dearest > lowest

    def _give(self, agent: int, item: int) -> None:
        if item not in self._held[agent]:
            self._owners[item].append(agent)
        self._held[agent][item] += 1
        self._spending[agent] += self._prices[item]

    def _take(self, agent: int, item: int) -> None:
        self._spending[agent] -= self._prices[item]
        self._held[agent][item] -= 1
        if not self._held[agent][item]:
            del self._held[agent][item]
            self._owners[item].remove(agent)

    def _pass_an_item(self, lowest: int) -> list[int]:
        """Move an item one step towards a lowest spender. If none can move, return the agents reached."""
        reached = [agent for agent in self._agents if self._spending[agent] == lowest]
        seen = set(reached)
        for agent in reached:
            for item in self._tied[agent]:
                for owner in self._owners[item]:
                    if owner in seen:
                        continue
                    if self._spending[owner] - self._prices[item] > lowest:
                        self._take(owner, item)
                        self._give(agent, item)
                        return []
                    seen.add(owner)
                    reached.append(owner)
        return reached

    def _reweigh(self, reached: list[int], lowest: int) -> None:
        """Make the reached agents keener, until one ties for a new item or another spends as little."""
        inside = {item for agent in reached for item in self._held[agent]}
        outside = [item for item in self._items if item not in inside]
        others = [agent for agent in self._agents if agent not in reached]

        # Ratios are compared crosswise, because a Fraction would reduce each one. `over / under`
        # starts at zero for chores and at infinity for things.
        over, under = (0, 1) if self._chores else (1, 0)
        if lowest and not self._chores:
            over, under = min(self._spending[agent] for agent in others), lowest
        for item in outside:
            price, bid = self._prices[item], self._best_bid(reached, item)
            ratio, so_far = price * under, over * bid
            is_sooner = ratio > so_far if self._chores else ratio < so_far
            if is_sooner:
                over, under = price, bid
        over, under = Fraction(over, under).as_integer_ratio()

        factors = [over if agent in reached else under for agent in self._agents]
        weights = [weight * factor for weight, factor in zip(self.weights, factors, strict=True)]
        common = gcd(*weights)
        self.weights = [weight // common for weight in weights]
        self._prices = [
            self.weights[owners[0]] * self._values[owners[0]][item]
            for item, owners in enumerate(self._owners)
        ]
        self._spending = [
            sum(self._prices[item] * copies for item, copies in held.items()) for held in self._held
        ]
        for agent in reached:
            self._tied[agent] += self._ties(agent, outside)
        for agent in others:
            self._tied[agent] = [item for item in self._tied[agent] if item not in inside]
