"""The rules of a house, checked: who may take which room, and what each member pays by the head."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import floor

from solver.errors import ProblemError
from solver.inputs import MAX_AGENTS, check_beds, checked_capacities, whole_number, whole_numbers
from solver.mechanisms import Mechanism, checked_mechanism

ValuesWithGaps = Sequence[Sequence[int | None]]  # None for a room that a couple cannot take


@dataclass(frozen=True)
class Household:
    """The beds and the members. A couple is any member of two or more heads."""

    capacities: tuple[int, ...]
    heads: tuple[int, ...]
    singles: frozenset[int]

    def suits_couple(self, room: int) -> bool:
        return self.capacities[room] == 1 and room not in self.singles

    def may_take(self, member: int, room: int) -> bool:
        return self.heads[member] == 1 or self.suits_couple(room)

    @property
    def refused_mechanisms(self) -> tuple[str, ...]:
        """The ids of the mechanisms that cannot price this house.

        If every single can be where no couple can, the widest margin puts no bound on a couple's rent.
        """
        beds = sum(beds for room, beds in enumerate(self.capacities) if not self.suits_couple(room))
        alone = self.heads.count(1)
        return ("robust",) if 0 < alone <= beds and alone < len(self.heads) else ()

    def checked_mechanism(self, mechanism: str | Mechanism, *, has_start: bool, trace: bool) -> Mechanism:
        found = checked_mechanism(mechanism, len(self.heads), has_start=has_start, trace=trace)
        if found.id in self.refused_mechanisms:
            raise ProblemError(
                f"The {found.id} mechanism cannot price this house. If the couples take all the rooms in use "
                "that suit them, it would raise their rents without end. Choose another mechanism."
            )
        return found


def check_house(
    capacities: Sequence[int],
    heads: Sequence[int],
    singles: Collection[int],
    mechanism: str | Mechanism,
    *,
    has_start: bool = False,
    lowest: int | None = None,
    highest: int | None = None,
) -> None:
    """Raise ProblemError if this house cannot be divided, whatever values its members give.

    `capacities` has the beds of each room, `heads` the people in each member, and `singles` the
    rooms that are for one person only.

    >>> check_house([1, 2], [2, 2], (), "maximin")
    Traceback (most recent call last):
    solver.errors.ProblemError: There are 2 couples or families, but only 1 room that they can take. ...
    """
    household = checked_household(capacities, heads, singles)
    household.checked_mechanism(mechanism, has_start=has_start, trace=False)
    checked_limits(lowest, highest)


def checked_household(capacities: Sequence[int], heads: Sequence[int], singles: Collection[int]) -> Household:
    heads, capacities = whole_numbers(heads, "heads"), whole_numbers(capacities, "capacities")
    if not heads or min(heads) < 1:
        raise ProblemError("There must be at least one member, and each must be at least one person.")
    if len(heads) > MAX_AGENTS:
        raise ProblemError(f"At most {MAX_AGENTS} people can take part, and there are {len(heads)}.")
    capacities = checked_capacities(capacities, len(capacities), len(heads))
    household = Household(capacities, heads, frozenset(whole_numbers(singles, "single rooms")))
    if not household.singles <= set(range(len(capacities))):
        raise ProblemError("A room that is marked single does not exist.")
    couples, rooms = len(heads) - heads.count(1), sum(map(household.suits_couple, range(len(capacities))))
    if couples > rooms:
        who = "is a couple or family" if couples == 1 else f"are {couples} couples or families"
        where = {0: "no room", 1: "only 1 room"}.get(rooms, f"only {rooms} rooms")
        raise ProblemError(
            f"There {who}, but {where} that they can take. "
            "Each needs a whole room that is neither shared nor marked single."
        )
    check_beds(len(heads), capacities)
    return household


def checked_weights(heads: Sequence[int], nights: Sequence[int] | None) -> tuple[int, ...]:
    stays = (1,) * len(heads) if nights is None else whole_numbers(nights, "nights")
    if len(stays) != len(heads) or min(stays) < 1:
        raise ProblemError("Give each member's nights, which must be at least one.")
    return tuple(people * stay for people, stay in zip(heads, stays, strict=True))


def checked_limits(lowest: int | None, highest: int | None) -> tuple[int | None, int | None]:
    lowest = None if lowest is None else whole_number(lowest, "lowest rent")
    highest = None if highest is None else whole_number(highest, "highest rent")
    if lowest is not None and highest is not None and lowest > highest:
        raise ProblemError("The lowest rent cannot be above the highest.")
    return lowest, highest


def common_amount(common: int | Fraction, left: int) -> int:
    """The part paid by weight, out of the rent that is `left` after extras."""
    left = max(left, 0)
    if isinstance(common, Fraction):
        if not 0 <= common <= 1:
            raise ProblemError("The common part must be from 0% to 100% of the rent.")
        return floor(common * left)
    if (amount := whole_number(common, "common part")) < 0:
        raise ProblemError("The common part cannot be negative.")
    return min(amount, left)
