"""The options of a round that take a word or a number. Where one can be unset, `none` does that."""

import re
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from bot.domain.terms import Room
from bot.errors import InputError
from bot.reading.amounts import ForeignCurrency, read_amount
from bot.reading.currencies import find_currency, marks_in, spellings
from bot.reading.english.option_words import (
    ALLOWANCES,
    DEFAULT,
    NAMED_SHARES,
    NO_LIMIT,
    SWITCH,
    WEEKS_AFTER_A_NUMBER,
)
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.periods import Rent, read_amount_per, read_rent
from bot.reading.rooms import read_rooms
from bot.reading.shares import SHARE, share_of
from bot.reading.text import clean, fold, quote, squeeze, unquote
from bot.reading.vocabulary import Vocabulary

MOST_WEEKS = 52


class Common(NamedTuple):
    """The part of the rent that is paid by the head. At most one of the two is set."""

    share: Fraction | None = None
    amount: int | None = None


def _words(text: str) -> str:
    return squeeze(fold(unquote(clean(text[:200])))).rstrip(".!")


def says_none(text: str) -> bool:
    return _words(text) == "none"


def read_common(text: str, currency: str, period: str | None = None) -> Common:
    """`none` means no common part, as it says. `default` leaves the part to the round."""
    typed = _words(text).removesuffix(" of the rent")
    if typed in DEFAULT:
        return Common()
    if typed in NAMED_SHARES:
        return Common(share=NAMED_SHARES[typed])
    if re.fullmatch(SHARE, typed):
        return Common(share=share_of(typed))
    if "%" in typed or not re.search(r"\d", typed) or (amount := read_amount_per(text, currency, period)) < 0:
        raise InputError(f"I can't use {quote(text)}. Type a share such as 50%, or an amount such as 1200.")
    return Common(amount=amount)


def read_limit(text: str, currency: str, period: str | None = None) -> int | None:
    """The lowest or the highest rent."""
    return None if _words(text) in NO_LIMIT else read_amount_per(text, currency, period)


def read_extras(text: str, vocabulary: Vocabulary) -> tuple[Room, ...]:
    if says_none(text):
        return ()
    of_extras = replace(
        vocabulary,
        noun="extra",
        example="Garage, Study",
        counted_as="extras",
        two_copies="of them",
        has_house_options=False,
    )
    return read_rooms(text, of_extras)


def read_weeks(text: str) -> int | None:
    typed = re.sub(WEEKS_AFTER_A_NUMBER, "", _words(text))
    if typed == "none":
        return None
    weeks = int(typed) if typed.isdecimal() else NUMBER_WORDS.get(typed, 0)
    if not 1 <= weeks <= MOST_WEEKS:
        raise InputError(f"I can't use {quote(text)}. Type a number of weeks from 1 to {MOST_WEEKS}.")
    return weeks


def read_cash(text: str) -> bool:
    """Whether money may change hands."""
    if (answer := SWITCH.get(_words(text))) is None:
        raise InputError(f"I can't read {quote(text)}. Type “money: yes” or “money: no”.")
    return answer


def read_budgets(text: str) -> bool | None:
    """Whether members may set one. None leaves that to the kind of round."""
    if _words(text) in DEFAULT:
        return None
    if (answer := SWITCH.get(_words(text))) is None:
        raise InputError(f"I can't read {quote(text)}. Type “budgets: off” or “budgets: on”.")
    return answer


def read_each(text: str) -> str | None:
    """How many items one person may get: "one" or "any", or None for any other answer."""
    return ALLOWANCES.get(fold(unquote(text)))


def currency_on(amount: str, default: str) -> str:
    """A code beats a symbol, and a symbol that fits the default, as `$` fits CAD, leaves it alone."""
    marks = [mark for mark in marks_in(fold(clean(amount[:100]))) if mark not in spellings(default)]
    return next(filter(None, map(find_currency, sorted(marks, key=len, reverse=True))), default)


def read_total(text: str, currency: str, vocabulary: Vocabulary) -> Rent:
    try:
        if vocabulary.has_house_options:
            return read_rent(text, currency)
        return Rent(read_amount(text, currency))
    except ForeignCurrency:
        raise InputError(
            f"{quote(text)} doesn't look like {currency}. Name its currency by code, such as EUR or SEK."
        ) from None
