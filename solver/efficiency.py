"""The certificate's search for a better assignment. It shares no code with the mechanisms' own."""

from collections.abc import Sequence

from solver.inputs import Matrix


def find_gainful_cycle(losses: Matrix, levels: Sequence[int]) -> tuple[list[int], list[int]]:
    """Look for a cycle of negative total loss, where `losses[a][b]` is a's loss from taking b's place.

    Returns the cycle, or an empty list, and the final levels. With no such cycle, no level is above
    another plus the loss between them, which proves it. Any opening `levels` will do, and good ones
    save passes. This is Bellman-Ford on the matrix itself: as a networkx graph, the complete graph
    on 500 agents would double the memory of the division that it checks.
    """
    levels = list(levels)
    parents: dict[int, int] = {}
    stale = set(range(len(levels)))
    while stale:
        for node in sorted(stale, key=levels.__getitem__):
            stale.remove(node)
            level = levels[node]
            for other, loss in enumerate(losses[node]):
                if level + loss < levels[other]:
                    levels[other], parents[other] = level + loss, node
                    stale.add(other)
        # The parents form a cycle only if it is negative, and sooner or later do if there is one.
        if cycle := _cycle_among(parents):
            return cycle, levels
    return [], levels


def _cycle_among(parents: dict[int, int]) -> list[int]:
    visited: set[int] = set()
    for node in parents:
        trail = []
        while node in parents and node not in visited:
            visited.add(node)
            trail.append(node)
            node = parents[node]
        if node in trail:
            return trail[trail.index(node) :][::-1]
    return []
