"""Small pieces of wording that several messages share."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

import solver
from bot.content.markup import mention
from bot.domain.records import Member, Person, Room, Round, Terms
from bot.money import format_money


def lines(*parts: str | None) -> str:
    """Join the parts that apply. An empty string is a blank line; None is left out."""
    return "\n".join(part for part in parts if part is not None)


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def listing(names: Sequence[str], most: int | None = None) -> str:
    if most is not None and len(names) > most:
        names = [*names[:most], f"{len(names) - most} more"]
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else "".join(names)


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def people(persons: Iterable[Person], most: int | None = None) -> str:
    return listing([mention(person) for person in persons], most)


def members(some: Iterable[Member], most: int | None = None) -> str:
    return people((member.person for member in some), most)


def room_label(terms: Terms, room: Room) -> str:
    if room.beds == 1:
        return room.name
    return (
        f"{room.name} (per bed, {room.beds} beds)" if terms.is_rent else f"{room.name} (each of {room.beds})"
    )


def bundle(terms: Terms, indexes: Sequence[int], most: int | None = None) -> str:
    names = []
    for index, copies in groupby(sorted(indexes)):
        number = len(list(copies))
        names.append(terms.rooms[index].name + (f" x{number}" if number > 1 else ""))
    return listing(names, most) or "no item"


def holding(terms: Terms, indexes: Sequence[int], most: int | None = None) -> str:
    """What one person gets."""
    shared = terms.is_rent and terms.rooms[indexes[0]].beds > 1
    return ("a bed in " if shared else "") + bundle(terms, indexes, most)


def payment(terms: Terms, amount: int) -> str:
    """What one person pays, in words that need no minus sign."""
    if amount < 0:
        return f"receives {format_money(-amount, terms.currency)}"
    return (
        format_money(amount, terms.currency)
        if terms.is_rent
        else f"pays {format_money(amount, terms.currency)}"
    )


def subject(round_: Round) -> str:
    """Enough to tell one round from another."""
    terms = round_.terms
    rooms = listing([shorten(room.name, 20) for room in terms.rooms], 3)
    money = f"{format_money(terms.money, terms.currency)} for " if terms.is_rent else ""
    return f"#{round_.id}: {money}{rooms}"


def method_name(mechanism_id: str) -> str:
    mechanism = solver.find_mechanism(mechanism_id)
    return f"{mechanism.title} ({mechanism.id})"


def method_rule(terms: Terms, mechanism_id: str) -> str:
    mechanism = solver.find_mechanism(mechanism_id)
    return mechanism.for_rent if terms.is_rent else mechanism.for_items


def equal_share(round_: Round) -> int:
    """For reference only, so rounded up: that many of it always cover the rent."""
    payers = round_.terms.beds if round_.open_joining else max(len(round_.members), 1)
    return -(-round_.terms.money // payers)


def too_few_beds(terms: Terms, people: int) -> str | None:
    if not terms.is_rent or people <= terms.beds:
        return None
    return (
        f"There are {people} people but only {count(terms.beds, 'bed')}. Mark a shared room like this: "
        f"{terms.rooms[0].name} x{terms.rooms[0].beds + 1}. "
        "A couple who want a room to themselves take part as one."
    )


def start_command(kind: str, given: Mapping[str, str]) -> str:
    """What was typed so far, with gaps for the rest."""
    names = {"money": "rent"} if kind == "rent" else {"money": "pot", "rooms": "items"}
    needed = {"money": "…", "rooms": "…"} if kind == "rent" else {"rooms": "…"}
    fields = needed | {key: " ".join(text.split()) for key, text in given.items() if text}
    parts = (
        text if key in ("rest", "more") else f"{names.get(key, key)}: {text}" for key, text in fields.items()
    )
    return f"/split-{kind} {' '.join(parts)}"
