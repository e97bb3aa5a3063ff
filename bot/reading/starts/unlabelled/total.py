"""Adds up a rent that was typed in parts or by the head, and says how."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.reading.periods import take_period
from bot.reading.starts.unlabelled.draft import Draft
from bot.reading.starts.unlabelled.numbers import Amount
from bot.reading.text import quote

_PLURALS = {"person": "people", "room": "rooms"}
_MOST_PARTS_SHOWN = 6


@dataclass
class Part:
    """One term of the sum. The first is the rent itself."""

    amount: Amount
    words: str
    sign: int = 1
    per: str = ""  # "person" or "room"


def set_total(draft: Draft, parts: Sequence[Part], said_heads: int | None) -> None:
    """This comes last, because it counts the people and the rooms."""
    rent = parts[0].amount
    if len(parts) == 1 and not parts[0].per:
        draft.fields["money"] = rent.typed
        return
    rooms = draft.rooms()
    heads = said_heads or draft.heads() or sum(room.beds for room in rooms)
    counts = {"": 1, "room": len(rooms), "person": heads}
    total = sum(((part.amount.value or 0) * part.sign * counts[part.per] for part in parts), Fraction(0))
    is_known = all(counts[part.per] and part.amount.value is not None for part in parts)
    # In `2800 + £200 bills` the bills name the currency.
    model = next((part.amount for part in parts if part.amount.currencies), rent)
    is_alike = all(part.amount.currencies <= model.currencies for part in parts)
    if is_known and is_alike and total > 0 and not rent.is_negative:
        if model is not rent:
            model = replace(model, typed=take_period(model.typed)[0].lstrip("-–") + _period_of(rent))
        draft.fields["money"] = model.rewritten(total)
        draft.doubts.insert(0, _explain(parts, counts, model.rewritten(total, grouped=True)))
    elif parts[0].per:
        draft.fields["money"] = f"{rent.typed} each"  # `read_setup` then asks for the total


def _period_of(amount: Amount) -> str:
    return amount.typed.removeprefix(take_period(amount.typed)[0])


def _explain(parts: Sequence[Part], counts: dict[str, int], total: str) -> str:
    def how_many(part: Part) -> str:
        return f"{counts[part.per]} {part.per if counts[part.per] == 1 else _PLURALS[part.per]}"

    def term(part: Part) -> str:
        return quote(part.words) + (f" times {how_many(part)}" if part.per else "")

    rent, *others = parts
    if not others:
        return f"I read {rent.words} as each {rent.per}'s rent, so the total for {how_many(rent)} is {total}."
    if len(parts) > _MOST_PARTS_SHOWN:
        return f"I read the rent as the sum of {len(parts)} amounts, so the total is {total}."
    steps = "".join(f" {'plus' if part.sign > 0 else 'less'} {term(part)}" for part in others)
    return f"I read the rent as {term(rent)}{steps}, so the total is {total}."
