"""Numbers in digits, whose marks may group thousands or start the decimals, and numbers in words."""

import re
from fractions import Fraction

from bot.reading.english.counting import BELOW_A_HUNDRED, HUNDRED, THOUSANDS
from bot.reading.english.patterns import verbose

_DECIMAL_MARKS = ".,٫"
_GROUPED = verbose(r"""
    [1-9]\d{0,2} (?P<mark>[.,' ]) \d{3} (?: (?P=mark) \d{3} )*                          # 1,200,000
  | [1-9]\d? (?P<lakh_mark>[, ]) \d{2} (?: (?P=lakh_mark) \d{2} )* (?P=lakh_mark) \d{3} # 12,00,000
""")
_WORD = re.compile(rf"\d+|{HUNDRED}|[a-z]+?(?={HUNDRED}|\b)")  # `ninehundred` is two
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


def from_words(text: str) -> int:
    """The number for a match of `IN_WORDS`. `nine fifty` is 950."""
    thousands = rest = 0
    for word in _WORD.findall(text):
        if word in THOUSANDS:
            thousands, rest = 1000 * (rest or 1), 0
        elif word == HUNDRED:
            rest = 100 * (rest or 1)
        else:
            number = int(word) if word.isdecimal() else BELOW_A_HUNDRED.get(word, 0)
            if 0 < rest < 20 <= number:  # the `hundred` went unsaid
                rest *= 100
            rest += number
    return thousands + rest
