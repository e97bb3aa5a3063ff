"""Who keeps which room at what rent: as typed, as it stood before an edit, or as the last split had it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bot.content import phrases
from bot.domain.records import Round
from bot.domain.renames import room_sources
from bot.domain.terms import Kept, Party, Person, Room, Terms
from bot.errors import InputError, errors_at
from bot.handling.exchange import Exchange
from bot.reading.amounts import write_amount
from bot.reading.rooms import write_rooms
from bot.reading.starts.keeps import Keep
from bot.reading.text import fold, quote
from bot.usecases.people_named import everyone_in, person_named, write_handle


def kept_as_typed(
    exchange: Exchange, keeps: Sequence[Keep], terms: Terms, known: Sequence[Person]
) -> list[Kept]:
    with errors_at("keep"):
        return [
            Kept(person_named(exchange, keep.handle, known), _room_called(keep.room, terms.rooms), keep.rent)
            for keep in keeps
        ]


def _room_called(name: str, rooms: Sequence[Room]) -> int:
    names = [fold(room.name) for room in rooms]
    starting = [index for index, whole in enumerate(names) if whole.startswith(f"{fold(name)} ")]
    if fold(name) in names:
        return names.index(fold(name))
    if len(starting) == 1:
        return starting[0]
    listed = phrases.listing([room.name for room in rooms], 12)
    raise InputError(f"{quote(name)} is not among the rooms, which are {listed}. List kept rooms too.")


def following_rooms(kept: Sequence[Kept], before: Terms, after: Terms) -> Iterator[Kept]:
    sources = room_sources(before.rooms, after.rooms)
    for one in kept:
        if one.room not in sources or before.currency != after.currency:
            raise InputError(
                f"{one.person.name} would keep {before.rooms[one.room].name}, but the rooms or the currency "
                "have changed. Say again who keeps what, like “keep: @cy Loft 1100”, or “keep: none”.",
                "keep",
            )
        yield replace(one, room=sources.index(one.room))


def kept_from_last_split(round_: Round, terms: Terms, staying: Sequence[Party]) -> list[Kept]:
    if not round_.splits:
        raise InputError(
            f"Round #{round_.id} has had no split, so say what each one keeps, like “keep: @cy Loft 1100”.",
            "keep",
        )
    split, ids = round_.splits[-1], {party.person.id for party in staying}
    kept = list(split.terms.kept)
    for person, (room, *extras), amount in split.rows:
        prices = {extra: split.item_prices[extra] for extra in extras}
        kept += [Kept(person, room, amount - sum(prices.values()))]
        kept += [Kept(person, extra, price) for extra, price in prices.items()]
    return list(following_rooms([one for one in kept if one.person.id in ids], split.terms, terms))


def check_kept(terms: Terms) -> None:
    for person, held, _ in terms.sitting:
        if sum(not terms.rooms[index].is_extra for index in held) != 1:
            raise InputError(f"{person.name} can keep one room, and with it any extras.", "keep")
        if terms.party(person.id).heads > 1 and terms.rooms[held[0]].is_single:
            raise InputError(
                f"{terms.rooms[held[0]].name} is marked single, so a couple can't keep it.", "keep"
            )
    for room, free in zip(terms.rooms, terms.free_beds, strict=True):
        if free < 0:
            raise InputError(f"More people keep {room.name} than it has room for.", "keep")
    if terms.kept and not terms.beds:
        raise InputError(
            "Every bed would be kept, so there is nothing to divide. If someone is moving out, "
            "take them out too, like “remove: @cy”.",
            "keep",
        )


def write_kept(round_: Round) -> str:
    terms, known = round_.terms, everyone_in(round_.roster)
    return ", ".join(
        f"{write_handle(kept.person, known)} {_write_name(terms.rooms[kept.room])} "
        f"{write_amount(kept.rent, terms.currency)}"
        for kept in terms.kept
    )


def _write_name(room: Room) -> str:
    return write_rooms([Room(room.name)]).removesuffix(" x1")
