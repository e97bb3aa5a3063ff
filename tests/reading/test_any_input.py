"""Whatever arrives, the only error is one whose text is meant for a person."""

from contextlib import suppress
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.domain.terms import Room
from bot.errors import InputError
from bot.kinds import ITEMS, RENT
from bot.reading.amounts import read_amount, read_currency
from bot.reading.commands.arguments import read_mechanism, read_subcommand, take_round_number
from bot.reading.commands.deadlines import read_deadline
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Talk
from bot.reading.rooms import read_rooms
from bot.reading.sheets.values import read_sheet
from bot.reading.starts.fields import split_fields
from bot.reading.starts.people import read_people
from bot.reading.starts.prices import read_starting_prices
from bot.setup.changes import read_new_round
from tests.reading.expected import expected

PIECES = [
    *"0129,.;:=-+/ \n\t\"'()[]$€k#@<>²٣٫%|\x00\ud800",
    *(
        "000",
        "1200",
        "18:00",
        "e9",
        " x2",
        " and ",
        "budget",
        "no ",
        "rest",
        "each",
        "Attic",
        "room ",
        "Name",
    ),
    *("rent: ", "rooms: ", "start: ", "blend", "fri", "jan", "next ", "utc", "pm", "h", "Total", "sep="),
]
TEXT = st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text()


def start(text, kind, currency):
    return read_new_round(kind.start, split_fields(text, kind.start.vocabulary).fields, currency)


READERS = {
    "amount": lambda text: read_amount(text, "KWD", monthly=True),
    "currency": read_currency,
    "rooms": lambda text: read_rooms(text, RENT.start.vocabulary),
    "people": read_people,
    "start": lambda text: read_starting_prices(text, [Room("Room 1"), Room("Room 2")], "JPY"),
    "rent": lambda text: start(text, RENT, "USD"),
    "items": lambda text: start(text, ITEMS, "EUR"),
    "mechanism": read_mechanism,
    "subcommand": lambda text: read_subcommand(text, ["close"]),
    "round": take_round_number,
    "deadline": lambda text: read_deadline(text, datetime(2027, 1, 1, tzinfo=UTC), "Asia/Tokyo"),
    "sheet": lambda text: read_sheet(text.encode(errors="replace"), "USD"),
    "cells": lambda text: read_sheet(f"Name;A;B\nAna;{text}".encode(errors="replace"), "USD"),
}


@pytest.mark.parametrize("reader", READERS.values(), ids=READERS)
@given(text=TEXT)
def test_any_text_is_read_or_queried(reader, text):
    with suppress(InputError):
        reader(text)


@given(st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", b"Name,A\n"]), st.binary())
def test_any_bytes_are_read_or_queried(start, data):
    with suppress(InputError):
        read_sheet(start + data, "USD")


@settings(max_examples=300)
@given(TEXT, st.sampled_from([None, 3000_00]), st.sampled_from([None, 5]))
def test_a_reply_never_raises(text, rent, first):
    earlier = (first, None, None)
    reply = read_reply(text, ("Master", "Room 2", "Attic"), "USD", expected(rent), earlier=earlier, budget=9)
    assert isinstance(reply, Talk) or len(reply.values) == 3
