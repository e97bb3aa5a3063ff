"""Who gets the items that several people value most, so that little cash has to make up the difference.

The most even division is a partition problem, so this is a heuristic: the largest items go first,
each where it evens things most, and then pairs of people trade while that narrows their gap.
"""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import permutations, product
from random import Random

from solver.inputs import Matrix

MAX_TRADE_LOOKS = 100_000


def balanced_bundles(values: Matrix, capacities: Sequence[int], seed: int) -> list[list[int]]:
    """Give each copy to someone who values it most, keeping owners' values for their bundles close.

    >>> sorted(balanced_bundles([[3, 3, 2, 2, 2]] * 2, [1] * 5, seed=0))
    [[0, 1], [2, 3, 4]]
    """
    random = Random(f"bundles {seed}")
    agents = random.sample(range(len(values)), len(values))
    worth = [max(bids) for bids in zip(*values, strict=True)]
    keenest = [[agent for agent in agents if values[agent][obj] == best] for obj, best in enumerate(worth)]
    objects = random.sample(range(len(worth)), len(worth))
    objects.sort(key=lambda obj: (len(keenest[obj]) > 1, -abs(worth[obj]), len(keenest[obj])))

    tied: list[Counter[int]] = [Counter() for _ in agents]
    bundles: list[list[int]] = [[] for _ in agents]
    loads, counts = [0] * len(agents), [0] * len(agents)
    for obj in objects:
        for _ in range(capacities[obj]):
            # A good goes to the lightest load, a chore to the heaviest, and the rest by count.
            scores = [(loads[agent] * worth[obj], counts[agent]) for agent in keenest[obj]]
            taker = keenest[obj][scores.index(min(scores))]
            loads[taker] += worth[obj]
            counts[taker] += 1
            if len(scores) > 1:
                tied[taker][obj] += 1
            else:
                bundles[taker].append(obj)

    if any(tied):
        _trade(values, worth, agents, tied, loads)
    return [sorted([*bundle, *held.elements()]) for bundle, held in zip(bundles, tied, strict=True)]


def _trade(
    values: Matrix, worth: list[int], agents: list[int], tied: list[Counter[int]], loads: list[int]
) -> None:
    """Move or swap `tied` items in place. Each trade lowers the sum of the squared loads."""

    def offers(giver: int, taker: int) -> dict[int, list[int]]:
        """What could change hands, by its worth. Giving nothing makes a swap a move."""
        return {worth[obj]: [obj] for obj in tied[giver] if values[taker][obj] == worth[obj]} | {0: []}

    looks, is_settled = 0, False
    while not is_settled:
        is_settled = True
        for rich, poor in permutations(agents, 2):
            if (gap := loads[rich] - loads[poor]) < 2:
                continue
            given, taken = offers(rich, poor), offers(poor, rich)
            looks += len(given) * len(taken) + len(tied[rich]) + len(tied[poor])
            if looks > MAX_TRADE_LOOKS:
                return
            out, back = min(product(sorted(given), sorted(taken)), key=partial(_gap_after, gap))
            if _gap_after(gap, (out, back)) < gap:
                tied[rich] = tied[rich] - Counter(given[out]) + Counter(taken[back])
                tied[poor] = tied[poor] - Counter(taken[back]) + Counter(given[out])
                loads[rich] -= out - back
                loads[poor] += out - back
                is_settled = False


def _gap_after(gap: int, trade: tuple[int, int]) -> int:
    """The gap between two loads once the heavier has given one worth and taken the other."""
    out, back = trade
    return abs(gap - 2 * (out - back))
