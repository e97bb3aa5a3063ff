"""One value in the round's own unit: money, money for its period, or points."""

import re

from bot.errors import InputError
from bot.reading.amounts import match_figure, read_amount
from bot.reading.english import reply_phrases
from bot.reading.english.periods import SPELLINGS_IN_A_REPLY
from bot.reading.text import fold, quote
from bot.reading.vocabulary import Expected

POINTS_CURRENCY = "USD"  # points are read as if in a currency with two decimals, and without its marks

_AT_THE_END = re.compile(rf"(?<![a-z])(?:{reply_phrases.PERIOD})[.!]?$")
_LONGEST = 100  # characters in an amount with its period


class OtherPeriod(InputError):
    """A period other than the round's, which may be meant for every amount in the reply."""


def check_period(typed: str, expected: Expected) -> None:
    """Refuses a period that is not the round's own."""
    words, own = fold(typed).strip(".! "), expected.period
    spelt_so = (period for period, spelling in SPELLINGS_IN_A_REPLY.items() if re.fullmatch(spelling, words))
    named = next(spelt_so, "stay")  # `for 3 nights`
    is_the_week = named == "stay" and own == "week" and words.endswith(own)  # `for the week`
    if named == own or is_the_week:
        return
    if expected.points:
        raise _not_points(typed)
    raise OtherPeriod(
        f"{quote(typed)} names {'another' if own else 'a'} period, and I don't convert those. "
        f"Type {_amount_for(own)}, as a number."
    )


def _amount_for(period: str | None) -> str:
    if period is None:
        return "the whole amount"
    return "the amount for the whole stay" if period == "stay" else f"the amount for a {period}"


def read_value(text: str, currency: str, expected: Expected) -> int:
    """Reads one value, in minor units or in hundredths of a point."""
    text = text.strip()
    if len(text) <= _LONGEST and (period := _AT_THE_END.search(fold(text))) and period.start():
        check_period(text[period.start() :], expected)
        text = text[: period.start()]
    value = _read_points(text) if expected.points else read_amount(text, currency)
    if value < 0 and expected.is_never_negative:
        meaning = "you dislike it more" if expected.chores else "it matters more to you"
        raise InputError(
            f"Give zero or more, where a higher number means that {meaning}."
            if expected.points
            else "Give what you would want to be paid for it, as zero or more."
        )
    return value


def _read_points(text: str) -> int:
    try:
        if not any(match_figure(text, POINTS_CURRENCY).group("before", "after")):
            return read_amount(text, POINTS_CURRENCY)
    except InputError:
        pass  # its text speaks of money
    raise _not_points(text)


def _not_points(typed: str) -> InputError:
    return InputError(f"I can't read {quote(typed)} as points. Type a plain number such as 8 or 7.5.")
