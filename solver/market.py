"""Every envy-free money distribution of one problem, described by one of them.

Envy-free shares support every best assignment, and leaving their sum aside they are the solutions
of a system of difference constraints. So among those below a ceiling there is one that is highest
for every object at once, and likewise a lowest above a floor. Shortest paths find both.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import lcm

from solver.inputs import Matrix

Shares = tuple[Fraction, ...]


@dataclass(frozen=True, repr=False)
class Market:
    """A square problem with a best assignment, and whole `base` shares of any sum that support it.

    With `levelled`, agents' utilities are compared as if each row were shifted to the same total.
    A value equal to `barred` marks an object that the agent cannot take, and is too low to move a share.
    """

    values: Matrix
    money: int
    assignment: Sequence[int]
    base: Sequence[int]
    levelled: bool = False
    barred: int | None = None

    @property
    def is_possible(self) -> bool:
        """Whether every agent can have an object that they may take."""
        return all(row[obj] != self.barred for row, obj in zip(self.values, self.assignment, strict=True))

    @cached_property
    def levels(self) -> tuple[list[int], int]:
        """What each agent's utility is measured from, as numerators and their one denominator.

        Levelled, that is their mean value for the objects that they may take.
        """
        if not self.levelled:
            return [0] * len(self.values), 1
        rows = self.values
        if self.barred is not None:
            rows = [[value for value in row if value != self.barred] for row in rows]
        scale = lcm(*map(len, rows))
        return [sum(row) * (scale // len(row)) for row in rows], scale

    @cached_property
    def owners(self) -> list[int]:
        return sorted(range(len(self.assignment)), key=self.assignment.__getitem__)

    @cached_property
    def margins(self) -> list[list[int]]:
        """How much the owner of each object prefers it to each other, at the base shares."""
        margins = []
        for obj, owner in enumerate(self.owners):
            row = self.values[owner]
            utility = row[obj] + self.base[obj]
            margins.append([utility - value - share for value, share in zip(row, self.base, strict=True)])
        return margins

    def gains(self, shares: Shares) -> list[Fraction]:
        """The agents' utilities above their levels at envy-free `shares`, lowest first."""
        levels, scale = self.levels
        parts = lcm(scale, *(share.denominator for share in shares))
        gains = (
            row[obj] * parts
            + shares[obj].numerator * (parts // shares[obj].denominator)
            - level * (parts // scale)
            for row, obj, level in zip(self.values, self.assignment, levels, strict=True)
        )
        return [Fraction(gain, parts) for gain in sorted(gains)]

    def highest_below(self, ceiling: Sequence[int], scale: int) -> list[int]:
        """The highest envy-free shares at or below `ceiling`; both are numerators over `scale`."""
        room = [bound - share * scale for bound, share in zip(ceiling, self.base, strict=True)]
        rises = _shortest_paths(room, self.margins, scale)
        return [share * scale + rise for share, rise in zip(self.base, rises, strict=True)]

    def lowest_above(self, floor: Sequence[int], scale: int) -> list[int]:
        """The lowest envy-free shares at or above `floor`; both are numerators over `scale`."""
        room = [share * scale - bound for bound, share in zip(floor, self.base, strict=True)]
        falls = _shortest_paths(room, list(zip(*self.margins, strict=True)), scale)
        return [share * scale - fall for share, fall in zip(self.base, falls, strict=True)]

    def shifted_to_money(self, numerators: Sequence[int], scale: int) -> Shares:
        """Shift all shares alike, which changes nobody's envy, until they add up to the endowment."""
        size = len(numerators)
        missing = self.money * scale - sum(numerators)
        return tuple(Fraction(numerator * size + missing, scale * size) for numerator in numerators)

    def starting_point(self, start: Shares | None) -> tuple[list[int], int]:
        """Starting shares, up to a common shift, as numerators and their one denominator."""
        if start is None:
            return [0] * len(self.base), 1
        scale = lcm(*(share.denominator for share in start))
        return [share.numerator * (scale // share.denominator) for share in start], scale


def _shortest_paths(distances: list[int], lengths: Matrix, scale: int) -> list[int]:
    """Lower `distances` in place until none exceeds another plus the length between them (Dijkstra).

    The graph is complete, and building it in networkx takes longer than a whole mechanism.
    """
    unsettled = list(range(len(distances)))
    while unsettled:
        nearest = min(unsettled, key=distances.__getitem__)
        unsettled.remove(nearest)
        row, level = lengths[nearest], distances[nearest]
        for obj in unsettled:
            distance = level + row[obj] * scale
            if distance < distances[obj]:
                distances[obj] = distance
    return distances
