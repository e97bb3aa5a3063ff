"""The Gallai-Edmonds decomposition of the demand graph, kept up to date while shares move.

Rebuilding the graph and its matching at every step is what makes the paper's algorithm slow. Until
the matching grows, objects only ever leave PD: for OD when an undersupplied agent comes to demand
them, or for UD when their holder comes to demand an underdemanded object. So it is enough to know,
for each object in PD, how far OD must fall or UD must rise before that happens.

All amounts are numerators over one `scale`, and movement is measured against PD, as if it stood
still. `fall` is how far OD has gone down since the decomposition was made, `rise` how far UD has
gone up.
"""

from dataclasses import dataclass
from math import gcd
from typing import NamedTuple

from solver.assignment import NOBODY
from solver.inputs import Matrix


@dataclass(repr=False)
class Position:
    """Shares up to a common shift, indirect utilities, and a market assignment at those shares."""

    values: Matrix
    shares: list[int]
    utilities: list[int]
    scale: int
    holders: list[int]
    held: list[int]

    @classmethod
    def unmatched(cls, values: Matrix, shares: list[int], scale: int) -> "Position":
        utilities = [
            max(value * scale + share for value, share in zip(row, shares, strict=True)) for row in values
        ]
        return cls(values, shares, utilities, scale, [NOBODY] * len(values), [NOBODY] * len(values))


class Link(NamedTuple):
    """An agent in US, an object in UD, and the fall plus rise at which the one comes to demand the other."""

    gap: int
    agent: int
    obj: int


class Decomposition:
    """UD, PD and OD from one market assignment until it can grow by a link."""

    def __init__(self, position: Position) -> None:
        self.position = position
        values, shares, scale = position.values, position.shares, position.scale
        self.unmatched_agents = [agent for agent, obj in enumerate(position.held) if obj == NOBODY]
        unmatched_objects = [obj for obj, holder in enumerate(position.holders) if holder == NOBODY]

        # Each object in OD or UD, with the fall or rise at which it joined.
        self.overdemanded: dict[int, int] = {}
        self.underdemanded = dict.fromkeys(unmatched_objects, 0)
        # For each object in PD, the fall at which its suitor in US comes to demand it,
        # and the rise at which its holder comes to demand an alternative in UD.
        self.fall_needed: dict[int, int] = {}
        self.rise_needed: dict[int, int] = {}
        self.suitor: dict[int, int] = {}
        self.alternative: dict[int, int] = {}

        suitors = [(position.utilities[agent], values[agent]) for agent in self.unmatched_agents]
        links = []
        for obj, holder in enumerate(position.holders):
            gaps = [utility - row[obj] * scale for utility, row in suitors]
            gap = min(gaps)
            suitor = self.unmatched_agents[gaps.index(gap)]
            if holder == NOBODY:
                links.append(Link(gap - shares[obj], suitor, obj))
                continue
            self.fall_needed[obj], self.suitor[obj] = gap - shares[obj], suitor
            row = values[holder]
            offers = [row[other] * scale + shares[other] for other in unmatched_objects]
            offer = max(offers)
            self.rise_needed[obj] = position.utilities[holder] - offer
            self.alternative[obj] = unmatched_objects[offers.index(offer)]
        self.next_link = min(links)

    def add_overdemanded(self) -> None:
        """Move the object that US reaches first from PD to OD, and its holder from PS to US."""
        position, fall_needed = self.position, self.fall_needed
        obj = min(fall_needed, key=fall_needed.__getitem__)
        fall = self.overdemanded[obj] = fall_needed.pop(obj)
        holder = position.holders[obj]
        link = Link(fall + self.rise_needed.pop(obj), holder, self.alternative[obj])
        self.next_link = min(self.next_link, link)

        row, shares, scale = position.values[holder], position.shares, position.scale
        level = position.utilities[holder] + fall
        for other, known in fall_needed.items():
            needed = level - row[other] * scale - shares[other]
            if needed < known:
                fall_needed[other], self.suitor[other] = needed, holder

    def add_underdemanded(self) -> None:
        """Move the object whose holder UD tempts first from PD to UD, and its holder from PS to OS."""
        position, rise_needed = self.position, self.rise_needed
        obj = min(rise_needed, key=rise_needed.__getitem__)
        rise = self.underdemanded[obj] = rise_needed.pop(obj)
        link = Link(rise + self.fall_needed.pop(obj), self.suitor[obj], obj)
        self.next_link = min(self.next_link, link)

        values, utilities, scale = position.values, position.utilities, position.scale
        level = position.shares[obj] - rise
        for other, known in rise_needed.items():
            holder = position.holders[other]
            needed = utilities[holder] - values[holder][obj] * scale - level
            if needed < known:
                rise_needed[other], self.alternative[other] = needed, obj

    def finish(self, fall: int, rise: int, parts: int) -> None:
        """Move the position by `fall / parts` and `rise / parts`, and grow its assignment by a link."""
        self._move_shares(fall, rise, parts)
        self._augment()

    def _move_shares(self, fall: int, rise: int, parts: int) -> None:
        position = self.position
        shares = [share * parts for share in position.shares]
        utilities = [utility * parts for utility in position.utilities]
        for agent in self.unmatched_agents:
            utilities[agent] -= fall
        changes = [(obj, joined * parts - fall) for obj, joined in self.overdemanded.items()]
        changes += [(obj, rise - joined * parts) for obj, joined in self.underdemanded.items()]
        for obj, change in changes:
            shares[obj] += change
            if position.holders[obj] != NOBODY:
                utilities[position.holders[obj]] += change

        # Dropping the common shift and common factors keeps the numbers short.
        shift = shares[0]
        factor = gcd(position.scale * parts, *(share - shift for share in shares))
        position.shares = [(share - shift) // factor for share in shares]
        position.utilities = [(utility - shift) // factor for utility in utilities]
        position.scale = position.scale * parts // factor

    def _augment(self) -> None:
        """Follow the new link back to an unmatched agent and on to an unmatched object."""
        holders, held = self.position.holders, self.position.held
        agent, obj = self.next_link.agent, self.next_link.obj
        links = [(agent, obj)]
        while (left := held[agent]) != NOBODY:
            agent = self.suitor[left]
            links.append((agent, left))
        while (displaced := holders[obj]) != NOBODY:
            obj = self.alternative[obj]
            links.append((displaced, obj))
        for agent, obj in links:
            held[agent], holders[obj] = obj, agent
