"""An assignment of the greatest total value, with shares at which nobody envies.

Written out because it is the bottleneck of the fast mechanisms, and because networkx's exact
matching does not return the dual solution that they all start from.
"""

from random import Random

from solver.inputs import Matrix
from solver.progress import Progress, silent

NOBODY = -1


def best_assignment(values: Matrix, seed: int, progress: Progress = silent) -> tuple[list[int], list[int]]:
    """Return an object for each agent, and whole shares at which each agent demands theirs.

    There must be at least as many objects as agents. If there are more, the spare ones have share
    0 and no share is above that. Agents and objects are taken in an order drawn from `seed`, so
    their positions do not settle ties. Shortest augmenting paths; O(n²m) for n agents, m objects.

    >>> best_assignment([[9, 1], [8, 7]], seed=0)[0]
    [0, 1]
    """
    agents, objects = list(range(len(values))), list(range(len(values[0])))
    random = Random(seed)
    random.shuffle(agents)
    random.shuffle(objects)

    shares = _opening_shares(values)
    assignment = [NOBODY] * len(agents)
    owners = [NOBODY] * len(objects)
    free, taken = objects, list[int]()
    for done, agent in enumerate(agents, start=1):
        # Free objects go first, so that a tie ends the search instead of prolonging it.
        newly_taken = _seat(agent, values, shares, assignment, owners, free + taken)
        free.remove(newly_taken)
        taken.append(newly_taken)
        progress(done, len(agents))
    return assignment, shares


def _opening_shares(values: Matrix) -> list[int]:
    """Cancel what everyone agrees on, which keeps the augmenting paths short."""
    if len(values) < len(values[0]):
        return [0] * len(values[0])  # the result is optimal only if spare objects end with equal shares
    totals = list(map(sum, zip(*values, strict=True)))
    return [(totals[0] - total) // len(values) for total in totals]


def _seat(
    newcomer: int,
    values: Matrix,
    shares: list[int],
    assignment: list[int],
    owners: list[int],
    unreached: list[int],
) -> int:
    """Give `newcomer` an object by the cheapest chain of moves; return the free object at its end."""
    distance = [-value - share for value, share in zip(values[newcomer], shares, strict=True)]
    mover = [newcomer] * len(shares)
    reached = []
    nearest = min(unreached, key=distance.__getitem__)
    while (agent := owners[nearest]) != NOBODY:
        unreached.remove(nearest)
        reached.append(nearest)
        row = values[agent]
        level = distance[nearest] + row[nearest] + shares[nearest]
        nearest = unreached[0]
        shortest = distance[nearest]
        for obj in unreached:
            length = level - row[obj] - shares[obj]
            if length < distance[obj]:
                distance[obj] = length
                mover[obj] = agent
            else:
                length = distance[obj]
            if length < shortest:
                nearest, shortest = obj, length

    # Lowering the contested shares keeps everyone seated content, and makes each move an even trade.
    for obj in reached:
        shares[obj] -= distance[nearest] - distance[obj]
    vacant = nearest
    while vacant != NOBODY:
        agent = owners[vacant] = mover[vacant]
        assignment[agent], vacant = vacant, assignment[agent]
    return nearest
