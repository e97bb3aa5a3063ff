"""From the people in a command to who they are and whom they answer for, and back to text for a form."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from bot.content import phrases
from bot.domain.terms import Party, Person
from bot.errors import InputError, errors_at
from bot.handling.exchange import Exchange
from bot.reading.starts.people import Entry, read_entries
from bot.reading.text import fold, quote

ME = ("me", "myself")


def everyone_in(parties: Sequence[Party]) -> list[Person]:
    return [person for party in parties for person in party.everyone]


def _called(handle: str, known: Sequence[Person]) -> Person | None:
    """A form's text box takes no mentions, and someone who has left the server cannot be looked up."""
    by_id = [person for person in known if person.id == handle]
    by_name = {person for person in known if fold(handle) in _short_names(person)}
    return by_id[0] if by_id else by_name.pop() if len(by_name) == 1 else None


def _short_names(person: Person) -> tuple[str, str]:
    return fold(person.name).partition(" ")[0], fold(person.name).replace(" ", "")


def _find(exchange: Exchange, handle: str, known: Sequence[Person]) -> Person | None:
    profile = exchange.profiles.get(exchange.origin.author if handle.lower() in ME else handle)
    if profile and profile.is_bot:
        raise InputError(f"{profile.person.name} is a bot, so it can't take part. Name only people.")
    return profile.person if profile else _called(handle, known)


def person_named(exchange: Exchange, handle: str, known: Sequence[Person]) -> Person:
    person = _find(exchange, handle, known)
    if person is None or not person.id:
        raise InputError(f"I can't find {quote(handle)}. Type @ and pick them from the list.")
    return person


def parties_named(exchange: Exchange, text: str, known: Sequence[Person], field: str) -> list[Party]:
    """A companion need not be in the chat, and is then known by name alone."""
    with errors_at(field):
        parties = [
            Party(
                person_named(exchange, entry.handle, known),
                tuple(_find(exchange, handle, known) or Person("", handle) for handle in entry.companions),
                entry.heads,
                entry.nights,
                entry.share,
            )
            for entry in read_entries(text)
        ]
    if any(party.share == 0 for party in parties):
        raise InputError("Each share must be above zero. Leave out anyone who gets nothing.", field)
    return list({party.person.id: party for party in parties}.values())


def overlaid(parties: Sequence[Party], added: Sequence[Party]) -> list[Party]:
    """An added entry replaces that person's earlier one. Whoever it answers for has no entry any more."""
    joined = {companion.id for party in added for companion in party.companions}
    merged = {party.person.id: party for party in parties if party.person.id not in joined}
    merged |= {party.person.id: party for party in added}
    ids = [person.id for person in everyone_in(list(merged.values())) if person.id]
    for person in everyone_in(list(merged.values())):
        if ids.count(person.id) > 1:
            raise InputError(f"{person.name} would be counted twice. Name each person once.", "people")
    return list(merged.values())


def with_all_shares(parties: Sequence[Party]) -> list[Party]:
    """Heirs without a stated share divide what is left equally."""
    total = sum((party.share for party in parties if party.share), Fraction(0))
    unstated = sum(party.share is None for party in parties)
    if not total or (total == 1 and not unstated):
        return list(parties)
    if total >= 1 or not unstated:
        rest = ", which leaves nothing for the rest" if unstated else ""
        raise InputError(
            f"The shares come to {phrases.share(total)}{rest}. "
            "Together they must make 100%, and a third can be typed as 1/3.",
            "people",
        )
    return [replace(party, share=party.share or (1 - total) / unstated) for party in parties]


def write_handle(person: Person, known: Sequence[Person]) -> str:
    """A first name where that will be read back as this person, since a form shows a mention as an id."""
    name = person.name.partition(" ")[0]
    with suppress(InputError):
        is_clear = read_entries(f"@{name}") == (Entry(name),) and name.lower() not in ME
        if not person.id or (is_clear and _called(name, known) == person):
            return f"@{name}"
    return f"<@{person.id}>"


def write_parties(parties: Sequence[Party]) -> str:
    """Those that a plain list of people does not describe."""
    known = everyone_in(parties)

    def written(party: Party) -> str:
        return "".join(
            (
                "+".join(write_handle(person, known) for person in party.everyone),
                f" x{party.heads}" if party.heads > len(party.companions) + 1 else "",
                f" ({phrases.count(party.nights, 'night')})" if party.nights else "",
                f" {phrases.share(party.share)}" if party.share else "",
            )
        )

    return ", ".join(written(party) for party in parties if not party.is_plain)
