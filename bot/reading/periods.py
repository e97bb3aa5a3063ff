"""The period that a rent is for. It is only a label, and nothing is converted."""

import re
from typing import NamedTuple, cast

from bot.domain.terms import Period
from bot.errors import InputError
from bot.reading.amounts import read_amount
from bot.reading.english.money import BILLS_INCLUDED, EACH_IN_A_LABELLED_RENT
from bot.reading.english.patterns import verbose
from bot.reading.english.periods import LENGTH_OF_STAY, NIGHTS_IN, SPELLINGS, UNSUPPORTED_UNIT
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.text import check_length, clean, fold, quote, squeeze, unquote

MOST_NIGHTS = 366
_STARTS = r"(?:(?<![^\W\d])|(?=/))"  # `450pw` has a period in it, and `Spa` has none
_NAMED = "|".join(f"(?P<{name}>{spelling})" for name, spelling in SPELLINGS.items())
_PERIOD = re.compile(rf"{_STARTS}(?:{_NAMED})\.?$")
_LENGTH = verbose(rf"""
    (?: (?: ^ | [ ] ) for [ ] | / [ ]? | ^ | [ ] (?=\() )   # after `for` or a slash, alone, or in brackets
    \(? {LENGTH_OF_STAY} \)? \.? $
""")
_INCLUDED = verbose(rf",? [ ] \(? {BILLS_INCLUDED} \)? $")
_FOR_EACH = verbose(rf"(?<![a-z]) {EACH_IN_A_LABELLED_RENT} $")
_UNSUPPORTED = verbose(rf"\b {UNSUPPORTED_UNIT} (?:ly)? $")
_LONGEST = 100  # characters


class Rent(NamedTuple):
    amount: int
    period: Period | None = None  # None if it was not said
    nights: int | None = None


class TakenPeriod(NamedTuple):
    rest: str  # the text without the period
    period: Period | None = None
    nights: int | None = None  # of a stay


def take_period(text: str) -> TakenPeriod:
    """Takes the period, or the length of a stay, from the end of the text."""
    taken = TakenPeriod(squeeze(text))
    if len(taken.rest) > _LONGEST:
        return taken
    if length := _LENGTH.search(fold(taken.rest)):
        before = taken.rest[: length.start()]
        if not _PERIOD.search(fold(taken.rest)):
            taken = TakenPeriod(before, "stay", _nights_in(length))
        elif " for " in length[0]:  # `for a week` is a stay, though `a week` is a rate
            taken = take_period(f"{before} for 1 {length['unit']}")
    if named := _PERIOD.search(fold(taken.rest)):
        taken = TakenPeriod(taken.rest[: named.start()], cast(Period, named.lastgroup), taken.nights)
    return taken._replace(rest=taken.rest.strip())


def _nights_in(length: re.Match[str]) -> int | None:
    count = int(length["count"]) if length["count"].isdecimal() else NUMBER_WORDS.get(length["count"], 1)
    return count * NIGHTS_IN[length["unit"]] if length["unit"] in NIGHTS_IN else None


def check_nights(nights: int | None) -> None:
    if nights is not None and not 1 <= nights <= MOST_NIGHTS:
        raise InputError(f"A stay can last from 1 to {MOST_NIGHTS} nights.")


def read_rent(text: str, currency: str) -> Rent:
    """Reads `3000`, `800/week` or `900 for 3 nights`."""
    check_length(text)
    typed = unquote(clean(text))
    if included := _INCLUDED.search(fold(typed)):
        typed = typed[: included.start()]
    taken = take_period(typed)
    check_nights(taken.nights)
    if _FOR_EACH.search(fold(taken.rest)):
        raise InputError(f"{quote(text)} is for one person. Type the total for the whole place.")
    if _UNSUPPORTED.search(fold(taken.rest)):
        raise _unknown(text)
    amount = read_amount(taken.rest, currency)
    if amount < 0:
        raise InputError("The rent can't be below zero. Type the total for the whole place, such as 3000.")
    return Rent(amount, taken.period, taken.nights)


def read_period_and_nights(text: str) -> tuple[Period | None, int | None]:
    """A period, or None for `none`, with the length of a stay that is given as `3 nights`."""
    typed = fold(unquote(clean(text[: _LONGEST + 1])))
    if typed == "none":
        return None, None
    for spelling in (typed, f"per {typed.removeprefix('the ').removeprefix('whole ')}"):
        taken = take_period(spelling)
        if taken.period and not taken.rest:
            check_nights(taken.nights)
            return taken.period, taken.nights
    raise _unknown(text)


def read_amount_per(text: str, currency: str, period: str | None) -> int:
    """An amount that may repeat the round's period, which is a month unless it is given."""
    check_length(text)
    taken = take_period(unquote(clean(text)))
    if taken.period not in (None, period or "month"):
        raise InputError(
            f"{quote(text)} is for another period than the rent, and I don't convert those. "
            f"Type the amount per {period or 'month'}."
        )
    return read_amount(taken.rest, currency)


def _unknown(text: str) -> InputError:
    return InputError(f"I don't know the period in {quote(text)}. Pick one of: {', '.join(SPELLINGS)}.")
