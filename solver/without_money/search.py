"""Branch and bound for the greatest product of values, in whole numbers.

Give each agent any positive weight, and price each item at its greatest weighted value. Weighted
lots can add up to no more than the prices, and a product with a given sum is greatest when its
factors are level. That bounds every way of completing a partial division. The bound is sound for
any weights, and tightest for those at which divisible items would give everyone equal spending.
"""

from collections.abc import Sequence
from math import prod
from operator import add, attrgetter
from typing import NamedTuple

from solver.inputs import Matrix

MAX_WORK = 2_000_000  # nodes, each counted once for every agent and `NODE_OVERHEAD` times more
NODE_OVERHEAD = 6
WIDENING = 5


class _Gift(NamedTuple):
    """One copy given to an agent, and the gift before it."""

    agent: int
    item: int
    previous: "_Gift | None"


class _Node(NamedTuple):
    """A partial division: the most that its product could become, and each agent's weighted value so far."""

    bound: int
    floors: tuple[int, ...]
    last_gift: _Gift | None


class _CutShort(Exception):
    """The search has used up `MAX_WORK`."""


def greatest_product(
    values: Matrix, capacities: Sequence[int], weights: Sequence[int], start: list[list[int]]
) -> list[list[int]] | None:
    """Return lots with the greatest product, or None if `MAX_WORK` is not enough to prove any.

    Everyone must value their lot in `start`, which stands unless it is beaten.

    >>> greatest_product([[1, 2, 3], [4, 3, 1]], [1, 1, 1], [1, 1], [[1, 2], [0]])
    [[2], [0, 1]]
    """
    search = _ProductSearch(values, capacities, weights, start)
    width = 1
    try:
        # A narrow sweep finds good lots cheaply, and those rule out most of what a wide one would try.
        while search.drop_hopeless_takers() and not search.sweep(width):
            width *= WIDENING
    except _CutShort:
        return None
    return search.lots


def level_product(floors: Sequence[int], room: Sequence[int], amount: int) -> int:
    """The greatest product after adding at most `amount` to the `floors`, and at most its `room` to each.

    >>> level_product([1, 2, 9], [1, 9, 9], 4)  # 2 * 5 * 9
    90
    """
    lows, highs = sorted(floors), sorted(map(add, floors, room))
    # `pool` is what the factors that rise to a common level would share if it stopped before the next
    # low or high. Highs only push that level up, so the lows that it passes without them need no visit.
    count = started = len(lows)
    pool = amount + sum(lows)
    while lows[started - 1] * started > pool:
        started -= 1
        pool -= lows[started]
    product, stopped = 1, 0
    while stopped < count:
        rising = started - stopped
        starts = started < count and lows[started] <= highs[stopped]
        mark = lows[started] if starts else highs[stopped]
        if rising and pool <= mark * rising:
            level, odd = divmod(pool, rising)
            product *= level ** (rising - odd) * (level + 1) ** odd
            break
        if starts:
            pool += mark
            started += 1
        else:
            pool -= mark
            product *= mark
            stopped += 1
    return product * prod(lows[started:])


class _ProductSearch:
    """Holds the best `lots` so far, and for each item the agents who might hold it in better ones."""

    def __init__(
        self, values: Matrix, capacities: Sequence[int], weights: Sequence[int], start: list[list[int]]
    ) -> None:
        self._agents = range(len(values))
        self._capacities = capacities
        rows = [tuple(weight * value for value in row) for weight, row in zip(weights, values, strict=True)]
        self._bids: Matrix = list(zip(*rows, strict=True))
        self._takers = [[agent for agent in self._agents if bids[agent]] for bids in self._bids]
        alike = [[agent for agent in self._agents if rows[agent] == row] for row in dict.fromkeys(rows)]
        self._alike = alike if len(alike) < len(rows) else []
        self._nodes_left = MAX_WORK // (len(values) + NODE_OVERHEAD)
        self.lots = start
        self._best = prod(sum(row[item] for item in lot) for row, lot in zip(rows, start, strict=True))

    def drop_hopeless_takers(self) -> bool:
        """Keep for each item the agents who might hold it in better lots. False if an item has none."""
        changed = True
        while changed:
            changed = False
            floors, copies = self._split_off_settled()
            room, amount = self._on_offer(copies)
            for item in dict.fromkeys(copies):
                bids, takers = self._bids[item], self._takers[item]
                other_room, other_amount = self._without(item, room, amount)
                self._spend(len(takers))
                self._takers[item] = [
                    agent
                    for agent in takers
                    if level_product(_plus(floors, agent, bids[agent]), other_room, other_amount) > self._best
                ]
                if not self._takers[item]:
                    return False
                changed |= self._takers[item] != takers
        return True

    def sweep(self, width: int) -> bool:
        """Give out one copy at a time, keeping the `width` most promising nodes. True if that was all."""
        floors, copies = self._split_off_settled()
        room, amount = self._on_offer(copies)
        nodes = [_Node(level_product(floors, room, amount), floors, None)]
        is_complete = True
        for item in copies:
            room, amount = self._without(item, room, amount)
            nodes = self._branch(nodes, item, room, amount)
            nodes.sort(key=attrgetter("bound"), reverse=True)
            is_complete &= len(nodes) <= width
            del nodes[width:]
        if nodes and nodes[0].bound > self._best:
            self._best = nodes[0].bound
            self.lots = self._lots_from(nodes[0].last_gift)
        return is_complete

    def _branch(self, nodes: list[_Node], item: int, room: list[int], amount: int) -> list[_Node]:
        bids, takers = self._bids[item], self._takers[item]
        self._spend(len(nodes) * len(takers))
        children: list[_Node] = []
        seen = set()
        for node in nodes:
            for agent in takers:
                child = _plus(node.floors, agent, bids[agent])
                key = self._up_to_swaps(child) if self._alike else child
                if key not in seen:
                    seen.add(key)
                    if (bound := level_product(child, room, amount)) > self._best:
                        children.append(_Node(bound, child, _Gift(agent, item, node.last_gift)))
        return children

    def _up_to_swaps(self, floors: tuple[int, ...]) -> tuple[int, ...]:
        """One key for all nodes that differ only by swapping agents with the same values."""
        return tuple(floor for group in self._alike for floor in sorted(map(floors.__getitem__, group)))

    def _split_off_settled(self) -> tuple[tuple[int, ...], list[int]]:
        """What each agent has from items with one taker, and the copies of the rest, dearest first."""
        floors, copies = [0] * len(self._agents), []
        for item, takers in enumerate(self._takers):
            if len(takers) == 1:
                floors[takers[0]] += self._bids[item][takers[0]] * self._capacities[item]
            else:
                copies += [item] * self._capacities[item]
        return tuple(floors), sorted(copies, key=self._price, reverse=True)

    def _price(self, item: int) -> int:
        return max(map(self._bids[item].__getitem__, self._takers[item]))

    def _on_offer(self, copies: list[int]) -> tuple[list[int], int]:
        """The most that `copies` could add for each agent, and for all of them together."""
        room = [0] * len(self._agents)
        for item in copies:
            for agent in self._takers[item]:
                room[agent] += self._bids[item][agent]
        return room, sum(map(self._price, copies))

    def _without(self, item: int, room: list[int], amount: int) -> tuple[list[int], int]:
        room = room.copy()
        for agent in self._takers[item]:
            room[agent] -= self._bids[item][agent]
        return room, amount - self._price(item)

    def _lots_from(self, gift: _Gift | None) -> list[list[int]]:
        lots: list[list[int]] = [[] for _ in self._agents]
        for item, takers in enumerate(self._takers):
            if len(takers) == 1:
                lots[takers[0]] += [item] * self._capacities[item]
        while gift is not None:
            lots[gift.agent].append(gift.item)
            gift = gift.previous
        return lots

    def _spend(self, nodes: int) -> None:
        self._nodes_left -= nodes
        if self._nodes_left < 0:
            raise _CutShort


def _plus(floors: tuple[int, ...], agent: int, bid: int) -> tuple[int, ...]:
    return (*floors[:agent], floors[agent] + bid, *floors[agent + 1 :])
