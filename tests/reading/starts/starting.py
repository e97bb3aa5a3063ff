"""Reads a start as the bot does."""

from dataclasses import replace

from bot.kinds import ITEMS, RENT
from bot.reading.starts.fields import split_fields
from bot.reading.starts.setup import read_setup

VOCABULARIES = {
    "rent": RENT.start.vocabulary,
    "items": ITEMS.start.vocabulary,
    "chores": replace(ITEMS.start.vocabulary, noun="chore", money_labels=(), has_weeks=True),
}


def command(text, kind="rent", currency="USD"):
    vocabulary = VOCABULARIES[kind]
    return read_setup(split_fields(text, vocabulary), vocabulary, default_currency=currency)
