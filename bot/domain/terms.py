"""What a round divides, and on what footing. Amounts are minor units.

These are stored as JSON. Before changing a field, read `bot/storage/documents.py`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

# What one member may get: a bed, at most one item, or any number of items.
Setting = Literal["rent", "one", "any"]
Period = Literal["month", "week", "fortnight", "night", "year", "stay"]


@dataclass(frozen=True)
class Room:
    """A room, or in a round of items an item, of which `beds` then counts the copies."""

    name: str
    beds: int = 1
    note: str = ""
    is_single: bool = False  # for one person only, so never for a couple
    is_extra: bool = False  # such as parking, which is auctioned apart from the rooms and listed after them


@dataclass(frozen=True)
class Person:
    id: str
    name: str


@dataclass(frozen=True)
class Party:
    """Whom a member answers for, and on what footing."""

    person: Person
    companions: tuple[Person, ...] = ()  # one who is not in the chat has an empty id
    heads: int = 1
    nights: int | None = None  # None for the whole time
    share: Fraction | None = None  # of an estate

    @property
    def everyone(self) -> tuple[Person, ...]:
        return self.person, *self.companions

    @property
    def is_plain(self) -> bool:
        return self == Party(self.person)


def everyone_in(parties: Iterable[Party]) -> list[Person]:
    return [person for party in parties for person in party.everyone]


@dataclass(frozen=True)
class Kept:
    """A room, or an extra, of a sitting tenant, who gives no values and so is not a member."""

    person: Person
    room: int
    rent: int


@dataclass(frozen=True)
class Terms:
    """What is being divided."""

    setting: Setting
    money: int  # the rent, or the pot
    currency: str
    rooms: tuple[Room, ...]
    start: tuple[int, ...] | None = None
    budgets: bool = True  # when off, a budget that was given is kept but not used
    period: Period = "month"  # only a label
    nights: int | None = None  # of a whole stay
    # Anyone who is not listed is one person, for the whole time. A leaver stays listed, in case they return.
    parties: tuple[Party, ...] = ()
    common_share: Fraction | None = None
    common_amount: int | None = None
    kept: tuple[Kept, ...] = ()
    lowest: int | None = None
    highest: int | None = None
    cash: bool = True  # whether money may change hands
    chores: bool = False  # a higher value is then worse
    weeks: int = 1  # of a rota, each of which has all the rooms
    kind: str = ""  # the name of its kind in `bot/kinds`; formats 1 and 2 stored none

    @property
    def rooms_without_extras(self) -> list[Room]:
        return [room for room in self.rooms if not room.is_extra]

    @property
    def free_beds(self) -> list[int]:
        """By room, without what sitting tenants keep. A sitting couple keeps a whole room."""
        free = [room.beds for room in self.rooms]
        for kept in self.kept:
            free[kept.room] -= self.rooms[kept.room].beds if self.party(kept.person.id).heads > 1 else 1
        return free

    @property
    def beds(self) -> int:
        return sum(free for free, room in zip(self.free_beds, self.rooms, strict=True) if not room.is_extra)

    @property
    def is_plain(self) -> bool:
        """Whether all members are on one footing, and everything is divided in one way with no limits."""
        amounts = (self.common_share, self.common_amount, self.lowest, self.highest)
        has_extras = any(room.is_extra for room in self.rooms)
        return not (self.parties or self.kept or has_extras) and set(amounts) == {None}

    @property
    def sitting(self) -> list[tuple[Person, tuple[int, ...], int]]:
        """Each sitting tenant, with all that they keep and pay."""
        return [
            (
                person,
                tuple(sorted(kept.room for kept in self.kept if kept.person == person)),
                sum(kept.rent for kept in self.kept if kept.person == person),
            )
            for person in dict.fromkeys(kept.person for kept in self.kept)
        ]

    @property
    def to_divide(self) -> int:
        return self.money - sum(kept.rent for kept in self.kept)

    @property
    def fewest_members(self) -> int:
        """Sitting tenants count towards the two people whom a split needs."""
        return 1 if self.kept else 2

    def party(self, person_id: str) -> Party:
        for party in self.parties:
            if party.person.id == person_id:
                return party
        return Party(Person(person_id, person_id))

    def asked(self, person_id: str) -> list[int]:
        """The rooms that this member could get. A value for any other would be free to inflate."""
        is_alone = self.party(person_id).heads == 1
        return [
            index
            for index, (room, free) in enumerate(zip(self.rooms, self.free_beds, strict=True))
            if free > 0 and (is_alone or (room.beds == 1 and not room.is_single))
        ]

    def seen_by(self, person_id: str) -> "Terms":
        """The terms with only the rooms that this member is asked about, in the order of their values."""
        rooms = tuple(self.rooms[index] for index in self.asked(person_id))
        return replace(self, money=self.to_divide, rooms=rooms, start=None, kept=())

    def spread(self, person_id: str, values: Sequence[int | None]) -> list[int | None]:
        """A member's values by room, with None where they were not asked."""
        by_room = dict(zip(self.asked(person_id), values, strict=True))
        return [by_room.get(index) for index in range(len(self.rooms))]
