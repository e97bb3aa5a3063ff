"""Judge any division without money, however it was made. This shares no code with the rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from operator import gt, lt

from solver.efficiency import find_gainful_cycle
from solver.inputs import Matrix

MAX_WORK = 3_000_000  # steps of the search for an improvement, each counted once for every agent


def faults(
    values: Matrix,
    capacities: Sequence[int],
    bundles: Matrix,
    left_over: Sequence[int] = (),
    *,
    chores: bool = False,
    one_each: bool = False,
) -> Iterator[str]:
    """Name each way in which a division is impossible or leaves envy of more than one item.

    >>> list(faults([[1, 1], [1, 1]], [1, 1], [(0, 1), ()]))
    ['Agent 1 envies agent 0 by more than one item.']
    """
    if len(bundles) != len(values) or Counter(chain(*bundles, left_over)) != dict(enumerate(capacities)):
        yield "The lots do not hold each item exactly as often as it exists."
        return
    if left_over and not (one_each and all(bundles)):
        yield "An item is left over that someone should have."
    is_better = lt if chores else gt
    for agent, (row, own) in enumerate(zip(values, bundles, strict=True)):
        if one_each and len(own) > 1:
            yield f"Agent {agent} has more than one item."
        mine = [row[item] for item in own]
        if any(is_better(row[item], sum(mine)) for item in left_over):
            yield f"Agent {agent} prefers an item that is left over."
        for other, bundle in enumerate(bundles):
            theirs = [row[item] for item in bundle]
            larger, smaller = (mine, theirs) if chores else (theirs, mine)
            if sum(larger) - max(larger, default=0) > sum(smaller):
                yield f"Agent {agent} envies agent {other} by more than one item."


def is_efficient_one_each(
    values: Matrix, bundles: Matrix, left_over: Sequence[int] = (), *, chores: bool = False
) -> bool:
    """Whether no chain of swaps, of whole lots or for left-over items, helps someone and hurts nobody."""
    sign = -1 if chores else 1
    harm = len(bundles) + 1  # more than all the gains round a cycle could make up for

    def loss(own: int, other: int) -> int:
        if other == own:
            return 0
        return -1 if other > own else harm

    losses = []
    for agent, row in enumerate(values):
        worth = [sign * sum(row[item] for item in bundle) for bundle in bundles]
        if left_over:
            worth.append(max(sign * row[item] for item in left_over))
        losses.append([loss(worth[agent], amount) for amount in worth])
    if left_over:
        losses.append([0] * (len(bundles) + 1))  # any item may be the one that is left instead
    cycle, _ = find_gainful_cycle(losses, [0] * len(losses))
    return not cycle


def is_efficient(
    values: Matrix, bundles: Matrix, weights: Sequence[int], *, chores: bool = False
) -> bool | None:
    """Whether nobody can gain without someone losing, or None if that could not be settled.

    The question is coNP-hard in general. Any positive `weights` give a sound verdict, and good ones
    give a quick one: a division with the best weighted total is efficient. For things, a search
    settles the rest, within `MAX_WORK`.

    >>> is_efficient([[2, 1], [1, 2]], [(0,), (1,)], [1, 1])
    True
    >>> is_efficient([[2, 1], [1, 2]], [(1,), (0,)], [1, 1])
    False
    """
    if min(weights) <= 0:
        return None
    rows = [[weight * value for value in row] for weight, row in zip(weights, values, strict=True)]
    bids = list(zip(*rows, strict=True))
    held = [(agent, item) for agent, bundle in enumerate(bundles) for item in bundle]
    if chores:
        is_cheapest = all(bids[item][agent] == min(bids[item]) for agent, item in held)
        return True if is_cheapest else None
    if any(any(bids[item]) and not bids[item][agent] for agent, item in held):
        return False
    wanted = [[item for item in bundle if row[item]] for row, bundle in zip(rows, bundles, strict=True)]
    apart = _closed_group(rows, wanted)
    if not is_efficient_one_each([rows[agent] for agent in apart], [wanted[agent] for agent in apart]):
        return False
    rest = [agent for agent in range(len(rows)) if agent not in apart]
    return _is_unbeatable([rows[agent] for agent in rest], [wanted[agent] for agent in rest])


def _closed_group(rows: Matrix, lots: Matrix) -> list[int]:
    """Those with nothing, the owners of what they value, and so on, provided that none has two items.

    Each owner in this group must keep one of its items in any improvement, as they value no others.
    That uses all its items, so the group can be judged apart from everyone else.
    """
    group = [agent for agent, lot in enumerate(lots) if not lot]
    for agent in group:
        group += [
            owner
            for owner, lot in enumerate(lots)
            if owner not in group and any(rows[agent][item] for item in lot)
        ]
    return group if all(len(lots[agent]) <= 1 for agent in group) else []


def _is_unbeatable(rows: Matrix, lots: Matrix) -> bool | None:
    """Whether no division leaves nobody worse off and raises the weighted total; None past `MAX_WORK`.

    Giving an item to anyone but its top bidder wastes the difference, and a higher total means
    less waste than the present `slack`. A state is what each agent still needs, and its least waste.
    """
    bids = list(zip(*rows, strict=True))
    tops = list(map(max, bids))
    needs = tuple(sum(row[item] for item in lot) for row, lot in zip(rows, lots, strict=True))
    unsold = sum(tops[item] for item in chain(*lots))
    slack = unsold - sum(needs)
    if not slack:
        return True
    takers = [
        [a for a, bid in enumerate(bids[item]) if bid > max(0, top - slack)] for item, top in enumerate(tops)
    ]
    copies = sorted(chain(*lots), key=lambda item: (len(takers[item]) > 1, -tops[item], item))
    within_reach = [sum(row[item] for item in copies if a in takers[item]) for a, row in enumerate(rows)]

    states, work = {needs: 0}, 0
    for item in copies:
        work += len(states) * len(takers[item]) * len(rows)
        if work > MAX_WORK:
            return None
        unsold -= tops[item]
        for agent in takers[item]:
            within_reach[agent] -= bids[item][agent]
        earlier, states = states, {}
        for needs, waste in earlier.items():
            for agent in takers[item]:
                bid = bids[item][agent]
                after = (*needs[:agent], max(0, needs[agent] - bid), *needs[agent + 1 :])
                if (
                    waste + tops[item] - bid < states.get(after, slack)
                    and sum(after) <= unsold
                    and all(after[other] <= within_reach[other] for other in takers[item])
                ):
                    states[after] = waste + tops[item] - bid
    return not states
