"""One value in the round's own unit: money, money for its period, or points."""

import re

from bot.errors import InputError
from bot.reading.amounts import match_figure, read_amount
from bot.reading.english.periods import PER, SPELLINGS
from bot.reading.text import fold, quote
from bot.reading.vocabulary import Expected

POINTS_CURRENCY = "USD"  # points are read as if in a currency with two decimals, and without its marks

# A member may also say "per person", since their value is for themselves.
_SPELLINGS = SPELLINGS | {
    "week": f"{SPELLINGS['week']}|pppw",
    "night": f"{SPELLINGS['night']}|pppn",
    "other": rf"{PER}(?:quarter|term|semester|hour|hr)|hourly",
}
ANY_PERIOD = "|".join(_SPELLINGS.values()) + r"|for (?:the |all )?\d{1,2} nights"
_AT_THE_END = re.compile(rf"(?<![a-z])(?:{ANY_PERIOD})[.!]?$")
_LONGEST = 100  # characters in an amount with its period


class OtherPeriod(InputError):
    """It may be meant for every amount in the reply."""


def check_period(typed: str, expected: Expected) -> None:
    """Refuses a match of `ANY_PERIOD` unless it is the round's own."""
    words = fold(typed).strip(".! ")
    named = next((period for period, pattern in _SPELLINGS.items() if re.fullmatch(pattern, words)), "stay")
    if named == (own := expected.period) or (own == "week" and words.endswith("week") and named == "stay"):
        return
    if expected.points:
        raise _not_points(typed)
    wanted = {None: "the whole amount", "stay": "the amount for the whole stay"}.get(own)
    raise OtherPeriod(
        f"{quote(typed)} names {'another' if own else 'a'} period, and I don't convert those. "
        f"Type {wanted or f'the amount for a {own}'}, as a number."
    )


def read_value(text: str, currency: str, expected: Expected) -> int:
    """In minor units, or in hundredths of a point."""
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
