"""Reads a start as the bot does, up to the point where it would look people up."""

from dataclasses import replace
from types import SimpleNamespace

from bot.kinds import STARTS
from bot.reading.periods import Rent
from bot.reading.starts.fields import split_fields
from bot.reading.starts.keeps import Keeping
from bot.setup.changes import read_new_round
from bot.setup.hints import hints_in_words

VOCABULARIES = {name: start.vocabulary for name, start in STARTS.items()}


def command(text, kind="rent", currency="USD"):
    """The fields of the terms, and beside them what was said about the period and the people."""
    start = STARTS[kind]
    raw = split_fields(text, start.vocabulary)
    changes = read_new_round(start, raw.fields, currency)
    said, terms = changes.by_key, start.blank
    for option in start.options:
        if option.put and option in changes:
            terms = option.put(terms, changes.get(option))
    period, _ = said.get("per", (said.get("money", Rent(0)).period, None))
    return SimpleNamespace(
        **vars(replace(terms, period=period, rooms=tuple(terms.rooms_without_extras))),
        said=said,
        extras=said.get("extras", ()),
        entries=said.get("people", ()),
        people=tuple(entry.handle for entry in said.get("people", ())),
        keeps=said.get("keep", Keeping()).keeps,
        keep_others=said.get("keep", Keeping()).others,
        hints=hints_in_words(start, raw, changes),
        doubts=raw.doubts,
    )
