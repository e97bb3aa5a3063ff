"""The period that a rent is for. It is only a label, and nothing is converted."""

import re
from typing import NamedTuple, cast

from bot.domain.terms import Period
from bot.errors import InputError
from bot.reading.amounts import read_amount
from bot.reading.english.periods import LENGTH_OF_STAY, NIGHTS_IN, SPELLINGS, UNSUPPORTED_UNIT
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.text import check_length, clean, fold, quote, squeeze, unquote

MOST_NIGHTS = 366
_STARTS = r"(?:(?<![^\W\d])|(?=/))"  # `450pw` has a period in it, and `Spa` has none
_NAMED = "|".join(f"(?P<{name}>{spelling})" for name, spelling in SPELLINGS.items())
_PERIOD = re.compile(rf"{_STARTS}(?:{_NAMED})\.?$")
_LENGTH = re.compile(rf"(?:(?:^| )for |/ ?|^| (?=\())\(?{LENGTH_OF_STAY}\)?\.?$")
_BILLS = r"(?:all )?(?:bills|utilities|utils|wi-?fi|internet|water|council tax)"
_SOME_BILLS = rf"{_BILLS}(?:(?: and | & |/){_BILLS}){{0,3}}"
# This may follow a rent, and changes nothing about it.
BILLS_INCLUDED = (
    rf"(?:incl?\.?|including|includes|inclusive of|with(?! water)|w/) {_SOME_BILLS}(?: included)?"
    rf"|{_SOME_BILLS} (?:are )?(?:included|incl?\b\.?)|all[ -]in(?:clusive)?(?! \w+ room)|inclusive"
)
_LONGEST = 100  # characters


class Rent(NamedTuple):
    amount: int
    period: Period | None = None  # None if it was not said
    nights: int | None = None


def take_period(text: str) -> tuple[str, Period | None, int | None]:
    """The text without the period at its end, that period, and the nights of a stay."""
    period: Period | None = None
    text, nights = squeeze(text), None
    if len(text) > _LONGEST:
        return text, period, nights
    if (length := _LENGTH.search(fold(text))) and not _PERIOD.search(fold(text)):
        count = int(length["count"]) if length["count"].isdecimal() else NUMBER_WORDS.get(length["count"], 1)
        nights = count * NIGHTS_IN[length["unit"]] if length["unit"] in NIGHTS_IN else None
        text, period = text[: length.start()], "stay"
    elif length and " for " in length[0]:  # `for a week` is a stay, though `a week` is a rate
        text, period, nights = take_period(f"{text[: length.start()]} for 1 {length['unit']}")
    if named := _PERIOD.search(fold(text)):
        text, period = text[: named.start()], cast(Period, named.lastgroup)
    return text.strip(), period, nights


def check_nights(nights: int | None) -> None:
    if nights is not None and not 1 <= nights <= MOST_NIGHTS:
        raise InputError(f"A stay can last from 1 to {MOST_NIGHTS} nights.")


def read_rent(text: str, currency: str) -> Rent:
    """Reads `3000`, `800/week` or `900 for 3 nights`."""
    check_length(text)
    typed = unquote(clean(text))
    if included := re.search(rf",? \(?(?:{BILLS_INCLUDED})\)?$", fold(typed)):
        typed = typed[: included.start()]
    figure, period, nights = take_period(typed)
    check_nights(nights)
    if re.search(r"(?<![a-z])(?:pp(?:pw|pm|cm|pn)?|each|(?:per|a) (?:person|head))$", fold(figure)):
        raise InputError(f"{quote(text)} is for one person. Type the total for the whole place.")
    if re.search(rf"\b{UNSUPPORTED_UNIT}(?:ly)?$", fold(figure)):
        raise _unknown(text)
    amount = read_amount(figure, currency)
    if amount < 0:
        raise InputError("The rent can't be below zero. Type the total for the whole place, such as 3000.")
    return Rent(amount, period, nights)


def read_period_and_nights(text: str) -> tuple[Period | None, int | None]:
    """A period, or None for `none`, with the length of a stay that is given as `3 nights`."""
    typed = fold(unquote(clean(text[: _LONGEST + 1])))
    if typed == "none":
        return None, None
    for spelling in (typed, f"per {typed.removeprefix('the ').removeprefix('whole ')}"):
        rest, period, nights = take_period(spelling)
        if period and not rest:
            check_nights(nights)
            return period, nights
    raise _unknown(text)


def read_amount_per(text: str, currency: str, period: str | None) -> int:
    """An amount that may repeat the round's period, which is a month unless it is given."""
    check_length(text)
    figure, named, _ = take_period(unquote(clean(text)))
    if named not in (None, period or "month"):
        raise InputError(
            f"{quote(text)} is for another period than the rent, and I don't convert those. "
            f"Type the amount per {period or 'month'}."
        )
    return read_amount(figure, currency)


def _unknown(text: str) -> InputError:
    return InputError(f"I don't know the period in {quote(text)}. Pick one of: {', '.join(SPELLINGS)}.")
