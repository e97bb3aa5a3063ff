"""Finds where an amount ends in a command, before its currency is known."""

import re

from bot.reading.amounts import LETTER, figure_pattern
from bot.reading.currencies import LOCAL_SYMBOLS, find_currency
from bot.reading.english.words import NOT_CURRENCIES
from bot.reading.periods import take_period
from bot.reading.text import fold

MOST_WORDS_IN_AMOUNT = 9
_ROOM_COUNT = re.compile(r"\d{1,3} (?:bed)?(?:rooms?|items?)\b")


def take_amount(value: str) -> tuple[str, str]:
    """The amount that the text starts with, if any, and what follows it."""
    if _ROOM_COUNT.match(fold(value[:100])):
        return "", value
    ends = [word.end() for word in re.finditer(r"(?:[^\s,;]|,(?=[\d-]))+", value[:100])]
    for end in reversed(ends[:MOST_WORDS_IN_AMOUNT]):
        money, others = value[:end], value[end:]
        if is_amount(money, before_comma=others.startswith(",")):
            return money, others.strip(" \t\n,;")
    return "", value


def is_amount(text: str, *, before_comma: bool = False) -> bool:
    text = take_period(text)[0]
    words = [word for word in re.split(f"({LETTER}+\\.?)", text) if not _is_currency(word, before_comma)]
    figure = figure_pattern("USD", spaced=True).fullmatch(" ".join(fold("".join(words)).split()).rstrip("."))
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
