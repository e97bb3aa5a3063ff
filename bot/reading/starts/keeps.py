"""Sitting tenants: who keeps which room, and at what rent."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bot.domain.terms import Room
from bot.errors import InputError
from bot.limits import MAX_MEMBERS, MAX_TEXT
from bot.reading.english import people
from bot.reading.english.homes import ROOM
from bot.reading.english.patterns import any_of, verbose
from bot.reading.periods import read_amount_per
from bot.reading.rooms import split_list, without_quotes
from bot.reading.starts.figures import MOST_WORDS_IN_AMOUNT, is_amount
from bot.reading.starts.people import PERSON, read_handle
from bot.reading.text import check_length, check_name, clean, fold, quote, squeeze, unquote

_BETWEEN_TENANTS = any_of(
    r"[;\n]",
    r"(?<!\d),|,(?!\d)",  # a comma, but not the one in `1,100`
    r"(?: and| &)? (?=<@|@[^\W\d])",  # the space before a mention, but not before `@1100`
)
_TENANT = re.compile(rf"(?P<person>{PERSON})(?P<rest>.*)")
_BEFORE_ROOM = verbose(rf"^ [ :=-]* (?: {people.BEFORE_A_KEPT_ROOM} [ ] )*")
_BEFORE_RENT = verbose(rf"(?: [ ] {people.BEFORE_A_KEPT_RENT} | [ :=@-] )* $")
_EXAMPLE = "“keep: @cy Loft 1100”"
_LONGEST = 200  # characters about one tenant


@dataclass(frozen=True)
class Keep:
    handle: str
    room: str  # as typed
    rent: int


class Keeping(NamedTuple):
    keeps: tuple[Keep, ...] = ()
    others: bool = False  # whoever stays keeps what the last split gave them


def read_keeps(text: str, currency: str, rooms: Sequence[Room] = (), period: str | None = None) -> Keeping:
    """Reads `@cy Loft 1100, others`. The rooms only settle where a name ends, as in `@cy Flat 2`."""
    check_length(text)
    pieces = [squeeze(piece) for piece in split_list(unquote(clean(text)), _BETWEEN_TENANTS)]
    if [fold(piece) for piece in pieces] == ["none"]:
        return Keeping()
    if len(pieces) > MAX_MEMBERS:
        raise InputError(f"That is too many people: a round can have up to {MAX_MEMBERS}.")
    names = {fold(room.name) for room in rooms}
    keeps = tuple(
        _keep(piece, currency, names, period) for piece in pieces if fold(piece) not in people.THE_OTHERS
    )
    return Keeping(keeps, others=len(keeps) < len(pieces))


def tenants_in(text: str) -> list[str]:
    """Each person as typed, for looking them up before the round's currency and rooms are known."""
    pieces = split_list(unquote(clean(text[:MAX_TEXT])), _BETWEEN_TENANTS)
    tenants = (_TENANT.fullmatch(squeeze(piece)[:_LONGEST]) for piece in pieces)
    return [tenant["person"].rstrip(":") for tenant in tenants if tenant][:MAX_MEMBERS]


def _keep(piece: str, currency: str, names: set[str], period: str | None) -> Keep:
    tenant = _TENANT.fullmatch(piece) if len(piece) <= _LONGEST else None
    if tenant is None or re.match(r" ?[+&]", tenant["rest"]):
        raise InputError(f"Give one person, a room and a rent for each room that is kept, like {_EXAMPLE}.")
    handle = read_handle(tenant["person"].rstrip(":"))
    lead = _BEFORE_ROOM.match(fold(tenant["rest"]))
    room, rent = _room_and_rent(tenant["rest"][lead.end() if lead else 0 :], names)
    if not room:
        raise InputError(f"Who keeps which room? Give the person, the room and the rent, like {_EXAMPLE}.")
    check_name(room)
    if not rent:
        raise InputError(f"At what rent is {quote(room)} kept? Add it after the room, like {_EXAMPLE}.")
    amount = read_amount_per(rent, currency, period)
    if amount < 0:
        raise InputError(f"The rent for {quote(room)} can't be below zero.")
    return Keep(handle, room, amount)


def _room_and_rent(text: str, names: set[str]) -> tuple[str, str]:
    starts = [word.start() for word in re.finditer(r"[^\s:=@]+", text)][-MOST_WORDS_IN_AMOUNT:]
    readings = [(_name(text[:start], names), text[start:]) for start in starts if is_amount(text[start:])]
    whole = (_name(text, names), "")
    if known := [reading for reading in (whole, *readings) if fold(reading[0]) in names]:
        return known[0]
    # In `Room 2` the number is no rent, and in `Flat 2 900` it is no part of one.
    likely = (
        (room, rent)
        for room, rent in readings
        if not re.fullmatch(ROOM, fold(room)) and not re.match(r"\d+ (?!000)\d", rent)
    )
    return next(likely, whole)


def _name(typed: str, names: set[str]) -> str:
    name = without_quotes(typed[: len(_BEFORE_RENT.sub("", fold(typed)))])
    return name[4:] if fold(name).startswith("the ") and fold(name) not in names else name
