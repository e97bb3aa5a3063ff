"""Starting prices, which may be given as floor areas."""

import re
from collections.abc import Sequence

from bot.domain.terms import Room
from bot.errors import InputError
from bot.reading.english.reply_phrases import A_MONTH, IMPERIAL_AREA, METRIC_AREA
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Sure
from bot.reading.text import check_length, quote, unquote
from bot.reading.vocabulary import Expected

_UNIT = re.compile(
    rf"(?<=\d) ?(?:(?P<metric>{METRIC_AREA})|(?P<imperial>{IMPERIAL_AREA})|{A_MONTH})(?!\w)", re.I
)


def read_starting_prices(text: str, rooms: Sequence[Room], currency: str) -> tuple[int, ...]:
    """Starting prices or floor areas, one for each room, in order or by its name."""
    check_length(text)
    names = [room.name for room in rooms]
    if {"metric", "imperial"} <= {unit.lastgroup for unit in _UNIT.finditer(text)}:
        raise InputError("Those areas mix metres and feet. Please give them all in one unit.")
    # A unit also shows where its number ends.
    numbers = _UNIT.sub(" ;", unquote(text))
    reply = read_reply(numbers, names, currency, Expected("room"), earlier=[None] * len(names), budget=None)
    values = reply.values if isinstance(reply, Sure) and reply.budget is None else ()
    start = tuple(value for value in values if value is not None)
    if not values or len(start) < len(names):
        raise InputError(
            f"I can't read {quote(text)} as {len(names)} starting prices or floor areas in {currency}. "
            "Type one plain number for each, in order, like “1200, 1000, 800”."
        )
    return start
