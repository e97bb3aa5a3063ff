"""Works out the values that a reply gives by way of other values, or of the total."""

from dataclasses import dataclass
from fractions import Fraction

from bot.reading.replies.context import Context


@dataclass(frozen=True, repr=False)
class _Link:
    """The room's value is `times` that of the `other`, `plus` an amount."""

    room: int
    other: int
    plus: int
    times: Fraction


@dataclass(frozen=True, repr=False)
class _Formula:
    """A value, as a constant plus so many times the one unknown that the total can settle."""

    constant: Fraction
    unknowns: Fraction = Fraction(0)


_THE_UNKNOWN = _Formula(Fraction(0), unknowns=Fraction(1))


class Equations:
    def __init__(self, context: Context) -> None:
        self.context = context
        self._links: list[_Link] = []
        self._changed: dict[int, int] = {}  # new values that follow from the earlier ones
        self._sharing: list[int] = []  # the rooms that share what is left of the total

    def link(self, room: int, other: int, *, plus: int = 0, times: Fraction = Fraction(1)) -> None:
        self._links.append(_Link(room, other, plus, times))

    def shift(self, room: int, difference: int, named_before: list[int]) -> None:
        """It is worth so much more: than it was, than the last room with an amount, or than the rest."""
        earlier = self.context.earlier[room]
        if earlier is not None:
            self._changed[room] = earlier + difference
        elif named_before:
            linked = {link.room for link in self._links}
            with_amounts = [other for other in named_before if other not in linked]
            self.link(room, (with_amounts or named_before)[-1], plus=difference)
        else:
            for other in self.context.rest([room]):
                self.link(other, room, plus=-difference)

    def swap(self, room: int, other: int) -> bool:
        """False unless both rooms have a value."""
        value, others_value = self.context.earlier[room], self.context.earlier[other]
        if value is None or others_value is None:
            return False
        self._changed |= {room: others_value, other: value}
        return True

    def share_what_is_left(self, rooms: list[int]) -> None:
        self._sharing += rooms

    def solve(self, given: dict[int, int]) -> dict[int, int] | None:
        """The given values with those that follow from them. None if they settle too little, or clash."""
        stated = given | self._changed
        derived = {link.room for link in self._links}.union(self._sharing)
        untouched = {
            room: value
            for room, value in enumerate(self.context.earlier)
            if value is not None and room not in derived and room not in stated
        }
        formulas = {room: _Formula(Fraction(value)) for room, value in (untouched | stated).items()}
        self._follow_links(formulas)
        unknown = Fraction(0)
        if unsettled := self._unsettled(formulas):
            formulas |= dict.fromkeys(unsettled, _THE_UNKNOWN)
            self._follow_links(formulas)
            if unsettled[0] not in self.context.rooms or (settled := self._from_the_total(formulas)) is None:
                return None
            unknown = settled
        values = {room: formula.constant + formula.unknowns * unknown for room, formula in formulas.items()}
        for link in self._links:
            if link.room not in values or values[link.room] != values[link.other] * link.times + link.plus:
                return None
        return {room: round(value) for room, value in values.items() if room not in untouched}

    def _unsettled(self, formulas: dict[int, _Formula]) -> list[int]:
        """The rooms whose value is the unknown: those that share what is left, or one that others hang on."""
        sharing = [room for room in self._sharing if room not in formulas]
        return sharing or [link.other for link in self._links if link.other not in formulas][:1]

    def _follow_links(self, formulas: dict[int, _Formula]) -> None:
        """Adds a formula for every room that a chain of links leads to, in either direction."""
        size_before = None
        while len(formulas) != size_before:
            size_before = len(formulas)
            for link in self._links:
                if link.other in formulas and link.room not in formulas:
                    known = formulas[link.other]
                    constant = known.constant * link.times + link.plus
                    formulas[link.room] = _Formula(constant, known.unknowns * link.times)
                elif link.room in formulas and link.other not in formulas:
                    known = formulas[link.room]
                    constant = (known.constant - link.plus) / link.times
                    formulas[link.other] = _Formula(constant, known.unknowns / link.times)

    def _from_the_total(self, formulas: dict[int, _Formula]) -> Fraction | None:
        """The unknown that makes the rooms add up to the total."""
        total, rooms, beds = self.context.expected.total, self.context.rooms, self.context.beds
        if total is None or not all(room in formulas for room in rooms):
            return None
        constant = sum(formulas[room].constant * beds(room) for room in rooms)
        unknowns = sum(formulas[room].unknowns * beds(room) for room in rooms)
        return Fraction(total - constant) / unknowns
