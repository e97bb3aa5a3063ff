"""The rule that adds up a rent that was typed in parts or by the head, and says how."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.reading.starts.unlabelled.start_reading import StartReading
from bot.reading.starts.unlabelled.typed_amounts import RentPart, TypedAmount
from bot.reading.text import quote

_MOST_PARTS_SHOWN = 6


@dataclass(frozen=True)
class _Counts:
    """What a part of the rent may be multiplied by. Each is 0 if it is not known."""

    people: int
    rooms: int

    def times(self, part: RentPart) -> int:
        return {None: 1, "person": self.people, "room": self.rooms}[part.per]

    def shown(self, part: RentPart) -> str:
        """As in: 3 people."""
        if self.times(part) == 1:
            return f"1 {part.per}"
        return f"{self.people} people" if part.per == "person" else f"{self.rooms} rooms"


def total_rent(reading: StartReading) -> None:
    """Sets the rent to the sum of its parts. One for each person counts the people, or else the beds.

    /split-rent 2800pw + £200 bills Loft, Box
        rooms: Loft, Box | money: £3000pw
        I read the rent as “2800pw” plus “£200 bills”, so the total is £3,000pw.
    /split-rent 450 each Big, Box @ana+@al @ben
        people: @ana+@al @ben | rooms: Big, Box | money: 1350
        I read 450 as each person's rent, so the total for 3 people is 1,350.
    /split-rent 450pp
        money: 450 each
    """
    parts = reading.rent_parts
    if not parts:
        return
    rent = parts[0]
    if len(parts) == 1 and not rent.per:
        reading.fields["money"] = rent.amount.typed
        return
    counts = _Counts(
        people=reading.said_heads or reading.heads() or reading.beds(), rooms=len(reading.rooms())
    )
    total, model = _sum(parts, counts), _model_for_the_total(parts)
    if total and total > 0 and model and not rent.amount.is_negative:
        reading.fields["money"] = model.rewritten(total)
        reading.doubts.insert(0, _explain(parts, counts, model.rewritten(total, grouped=True)))
    elif rent.per:
        reading.fields["money"] = (
            f"{rent.amount.typed} each"  # which is refused, with a request for the total
        )


def _sum(parts: Sequence[RentPart], counts: _Counts) -> Fraction | None:
    """The total, or None if an amount or a count is not known."""
    total = Fraction(0)
    for part in parts:
        value, times = part.amount.value, counts.times(part)
        if value is None or not times:
            return None
        total += -value * times if part.comes_off else value * times
    return total


def _model_for_the_total(parts: Sequence[RentPart]) -> TypedAmount | None:
    """An amount with the rent's period and the first currency that is named. None if currencies are mixed."""
    rent = parts[0].amount
    model = next((part.amount for part in parts if part.amount.currencies), rent)
    if not all(part.amount.currencies <= model.currencies for part in parts):
        return None
    if model is rent:
        return rent
    period = rent.typed.removeprefix(rent.without_period)
    return replace(model, typed=model.without_period.lstrip("-–") + period)


def _explain(parts: Sequence[RentPart], counts: _Counts, total: str) -> str:
    def shown(part: RentPart) -> str:
        return quote(part.typed) + (f" times {counts.shown(part)}" if part.per else "")

    rent, *others = parts
    if not others:
        whom = counts.shown(rent)
        return f"I read {rent.typed} as each {rent.per}'s rent, so the total for {whom} is {total}."
    if len(parts) > _MOST_PARTS_SHOWN:
        return f"I read the rent as the sum of {len(parts)} amounts, so the total is {total}."
    steps = "".join(f" {'less' if part.comes_off else 'plus'} {shown(part)}" for part in others)
    return f"I read the rent as {shown(rent)}{steps}, so the total is {total}."
