"""Who keeps which room at what rent: as typed, as it stood before an edit, or as the last split had it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.content import phrases
from bot.domain.records import Round
from bot.domain.renames import room_sources
from bot.domain.terms import Kept, Party, Room, Terms
from bot.errors import InputError, errors_at
from bot.options.house import KEEP
from bot.reading.text import fold, quote
from bot.setup import units
from bot.setup.changes import Changes
from bot.setup.contacts import Contacts
from bot.setup.people import known_by_name

_EXAMPLE = "“keep: @cy Loft 1100”"


def with_sitting_tenants(
    terms: Terms, parties: Sequence[Party], changes: Changes, contacts: Contacts, round_: Round | None
) -> Terms:
    """`terms` already hold the new rooms and parties."""
    with errors_at(KEEP.key):
        terms = replace(terms, kept=tuple(_kept(terms, parties, changes, contacts, round_)))
        _check_kept(terms, parties)
    return terms


def _kept(
    terms: Terms, parties: Sequence[Party], changes: Changes, contacts: Contacts, round_: Round | None
) -> list[Kept]:
    ids, keeping = {party.person.id for party in parties}, changes.get(KEEP)
    if keeping is None:
        return _following_rooms(round_.terms.kept, ids, round_.terms, terms) if round_ else []
    known = known_by_name(parties, contacts, round_)
    kept = [
        Kept(contacts.named(keep.handle, known), _room_called(keep.room, terms.rooms), keep.rent)
        for keep in keeping.keeps
    ]
    if not keeping.others:
        return kept
    return kept + _kept_from_last_split(round_, terms, ids - {one.person.id for one in kept})


def _room_called(name: str, rooms: Sequence[Room]) -> int:
    names = [fold(room.name) for room in rooms]
    if fold(name) in names:
        return names.index(fold(name))
    starting = [index for index, whole in enumerate(names) if whole.startswith(f"{fold(name)} ")]
    if len(starting) == 1:
        return starting[0]
    listed = phrases.listing([room.name for room in rooms], 12)
    raise InputError(f"{quote(name)} is not among the rooms, which are {listed}. List kept rooms too.")


def _following_rooms(kept: Iterable[Kept], staying: set[str], before: Terms, after: Terms) -> list[Kept]:
    """What those who stay had kept, by its place in the new list of rooms."""
    sources, moved = room_sources(before.rooms, after.rooms), []
    for one in kept:
        if one.person.id not in staying:
            continue
        if one.room not in sources or before.currency != after.currency:
            raise InputError(
                f"{one.person.name} would keep {before.rooms[one.room].name}, but the rooms or the currency "
                f"have changed. Say again who keeps what, like {_EXAMPLE}, or “keep: none”."
            )
        moved.append(replace(one, room=sources.index(one.room)))
    return moved


def _kept_from_last_split(round_: Round | None, terms: Terms, staying: set[str]) -> list[Kept]:
    if round_ is None:
        raise InputError(f"A new round has no split yet. Say who keeps what: {_EXAMPLE}.")
    if not round_.splits:
        raise InputError(f"Round #{round_.id} has had no split, so say what each one keeps, like {_EXAMPLE}.")
    split = round_.splits[-1]
    if units.differ_in_period(split.terms, terms):
        raise InputError(
            f"The last split's rents are {phrases.per(split.terms)}, and I don't convert amounts. "
            f"Say what each one keeps {phrases.per(terms)}, like {_EXAMPLE}."
        )
    kept = list(split.terms.kept)
    for person, (room, *extras), amount in split.rows:
        prices = {extra: split.item_prices[extra] for extra in extras}
        kept += [Kept(person, room, amount - sum(prices.values()))]
        kept += [Kept(person, extra, price) for extra, price in prices.items()]
    return _following_rooms(kept, staying, split.terms, terms)


def _check_kept(terms: Terms, parties: Sequence[Party]) -> None:
    companions = {companion.id for party in parties for companion in party.companions}
    for person, held, _ in terms.sitting:
        if person.id in companions:
            raise InputError(f"Name the one who answers for {person.name} as keeping the room.")
        if sum(not terms.rooms[index].is_extra for index in held) != 1:
            raise InputError(f"{person.name} can keep one room, and with it any extras.")
        if terms.party(person.id).heads > 1 and terms.rooms[held[0]].is_single:
            raise InputError(f"{terms.rooms[held[0]].name} is marked single, so a couple can't keep it.")
    for room, free in zip(terms.rooms, terms.free_beds, strict=True):
        if free < 0:
            raise InputError(f"More people keep {room.name} than it has room for.")
    if terms.kept and not terms.beds:
        raise InputError(
            "Every bed would be kept, so there is nothing to divide. If someone is moving out, "
            "take them out too, like “remove: @cy”."
        )
