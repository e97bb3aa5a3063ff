"""`take-turns`: round robin, which bounds all envy by one item."""

from collections.abc import Sequence

from solver.inputs import Matrix
from solver.without_money.lots import Lots


def take_turns(values: Matrix, capacities: Sequence[int], *, chores: bool, one_each: bool) -> Lots:
    """Let the agents pick their favourite of what is left, by turns in the order of their rows.

    Someone who wants nothing that is left passes, so as not to take what another does want. The
    things that nobody picks go to those who have fewest.

    >>> take_turns([[0, 0, 0], [1, 3, 2], [5, 9, 0]], [1, 1, 1], chores=False, one_each=False)
    [[], [1, 2], [0]]
    """
    left = dict(enumerate(capacities))
    lots: Lots = [[] for _ in values]
    best = min if chores else max

    def give(agent: int, item: int) -> None:
        lots[agent].append(item)
        left[item] -= 1
        if not left[item]:
            del left[item]

    picking = list(range(len(values)))
    while picking and left:
        agent = picking.pop(0)
        item = best(left, key=values[agent].__getitem__)
        if chores or values[agent][item]:
            give(agent, item)
            if not one_each:
                picking.append(agent)
    while left and not (one_each and all(lots)):
        give(lots.index(min(lots, key=len)), next(iter(left)))
    return lots
