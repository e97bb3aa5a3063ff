"""Decides which marks in a run of digits group thousands, and which one starts the decimals."""

import re
from fractions import Fraction

_DECIMAL_MARKS = ".,٫"
_GROUPED = re.compile(
    r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*"
    r"|[1-9]\d?([, ])\d{2}(?:\2\d{2})*\2\d{3}"  # lakhs and crores
)
MOST_CHARACTERS = 36  # more than any amount within the limit needs


def as_whole(digits: str) -> int | None:
    """The number if every mark groups thousands, as in `1,200` or `1,20,000`."""
    if len(digits) > MOST_CHARACTERS:
        return None
    if digits.isdecimal():
        return int(digits)
    return int(re.sub(r"\D", "", digits)) if _GROUPED.fullmatch(digits) else None


def as_decimal(digits: str) -> Fraction | None:
    """The number if its last mark starts the decimals, as in `1.200,50`."""
    place = max(map(digits.rfind, _DECIMAL_MARKS))
    if place < 0 or len(digits) > MOST_CHARACTERS:
        return None
    before, mark, after = digits[:place], digits[place], digits[place + 1 :]
    whole = as_whole(before or "0")
    if whole is None or mark in before or not after.isdecimal():
        return None
    return whole + Fraction(int(after), 10 ** len(after))


def decimal_places(digits: str) -> int:
    return len(digits) - 1 - max(map(digits.rfind, _DECIMAL_MARKS))
