"""Small pieces of wording that several messages share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import groupby

from bot.content.markup import mention
from bot.domain.methods import find_method
from bot.domain.records import Member
from bot.domain.terms import Person, Terms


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


def with_copies(name: str, number: int) -> str:
    return f"{name} x{number}" if number > 1 else name


def bundle(terms: Terms, indexes: Sequence[int], most: int | None = None) -> str:
    """The names of what someone holds, which is empty if they hold nothing."""
    names = []
    for index, copies in groupby(sorted(indexes)):
        names.append(with_copies(terms.rooms[index].name, len(list(copies))))
    return listing(names, most)


def spare(terms: Terms, indexes: Sequence[int], unit: str = "") -> str:
    """What nobody has, saying so where that is only part of a room or of an item's copies."""
    names = []
    for index, number in sorted(Counter(indexes).items()):
        room = terms.rooms[index]
        whole = bundle(terms, [index] * number)
        names.append(whole if number == room.beds else f"{room.name} ({number} of {room.beds}{unit})")
    return listing(names)


def method_name(mechanism_id: str) -> str:
    mechanism = find_method(mechanism_id)
    return f"{mechanism.title} ({mechanism.id})"


def per(terms: Terms, article: str = "per") -> str:
    """What the rent pays for: "per week", "a week" or "for 3 nights"."""
    if terms.period != "stay":
        return f"{article} {terms.period}"
    return f"for {count(terms.nights, 'night')}" if terms.nights else "for the stay"


def share(part: Fraction) -> str:
    """A percentage where that is exact, and otherwise a fraction such as 1/3."""
    if (hundredths := part * 10_000).denominator > 1:
        return str(part)
    whole, rest = divmod(int(hundredths), 100)
    return f"{whole}.{rest:02}".rstrip("0").rstrip(".") + "%"
