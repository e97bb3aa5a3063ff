"""Finds where an amount ends in a command, before its currency is known."""

import re
from typing import NamedTuple

from bot.reading.amounts import LETTER, figure_pattern
from bot.reading.currencies import find_currency
from bot.reading.english.homes import ROOM_OR_ITEM
from bot.reading.english.money import LOCAL_SYMBOLS
from bot.reading.english.words import NOT_CURRENCIES
from bot.reading.periods import take_period
from bot.reading.text import fold, squeeze

MOST_WORDS_IN_AMOUNT = 9
_LONGEST = 100  # characters
_ROOM_COUNT = re.compile(rf"\d{{1,3}} {ROOM_OR_ITEM}\b")
_WORD = re.compile(r"(?:[^\s,;]|,(?=[\d-]))+")  # a comma stays inside `1,200` and `300,-`


class TakenAmount(NamedTuple):
    amount: str  # empty if the text starts with none
    rest: str


def take_amount(value: str) -> TakenAmount:
    """Takes the longest amount from the start of the text."""
    if _ROOM_COUNT.match(fold(value[:_LONGEST])):
        return TakenAmount("", value)
    ends = [word.end() for word in _WORD.finditer(value[:_LONGEST])]
    for end in reversed(ends[:MOST_WORDS_IN_AMOUNT]):
        amount, rest = value[:end], value[end:]
        if is_amount(amount, before_comma=rest.startswith(",")):
            return TakenAmount(amount, rest.strip(" \t\n,;"))
    return TakenAmount("", value)


def is_amount(text: str, *, before_comma: bool = False) -> bool:
    """Whether it is one amount in any currency. Before a comma, a last word may well start a list."""
    text = take_period(text).rest
    words = [word for word in re.split(f"({LETTER}+\\.?)", text) if not _is_currency(word, before_comma)]
    figure = figure_pattern("USD", spaced=True).fullmatch(squeeze(fold("".join(words))).rstrip("."))
    if figure is None or (before_comma and text.lower().endswith(" k")):
        return False
    # In `3000 3` and `900 101, 102` the space ends the amount.
    first, *groups = figure["digits"].split(" ")
    in_threes = all(re.fullmatch(r"\d{3}(?:[.,]\d\d?)?", group) for group in groups)
    return not groups or (in_threes and (groups[-1] == "000" or (len(first) < 3 and not before_comma)))


def _is_currency(word: str, before_comma: bool) -> bool:
    folded = fold(word)
    if folded in NOT_CURRENCIES:
        return word.isupper() and not before_comma
    return folded.rstrip(".") in LOCAL_SYMBOLS or (word[:1].isalpha() and find_currency(word) is not None)
