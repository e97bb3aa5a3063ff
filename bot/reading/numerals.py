"""Numbers in digits, whose marks may group thousands or start the decimals, and numbers in words."""

import re
from fractions import Fraction

from bot.reading.english.words import NUMBER_WORDS

_DECIMAL_MARKS = ".,٫"
_GROUPED = re.compile(
    r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*"
    r"|[1-9]\d?([, ])\d{2}(?:\2\d{2})*\2\d{3}"  # lakhs and crores
)
MOST_CHARACTERS = 36  # more than any amount within the limit needs

_TEENS = ("thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen")
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SMALL = {
    **NUMBER_WORDS,
    **{word: number for number, word in enumerate(_TEENS, 13)},
    **{word: 10 * number for number, word in enumerate(_TENS, 2)},
}
_TEN_UP = rf"(?:(?:{'|'.join(_TENS)})(?:[ -](?:{'|'.join(list(NUMBER_WORDS)[:9])})\b)?)"
_TO_99 = rf"(?:{_TEN_UP}|(?:{'|'.join(_SMALL)})\b)"
_HUNDREDS = rf"(?:(?:{_TO_99}|a|\d{{1,2}}) ?hundred(?: (?:and )?{_TO_99}(?! hundred| thousand| grand))?)"
# A pattern. `one` is left out, since alone it is mostly a pronoun.
IN_WORDS = (
    rf"(?:{_TO_99}|a) (?:thousand|grand)(?: (?:and )?(?:(?=(?:\w+) hundred){_HUNDREDS}|{_TEN_UP}))?"
    rf"|{_HUNDREDS}|(?:{'|'.join(list(_SMALL)[:19])}) {_TEN_UP}|(?!one){_TO_99}"
)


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
    for word in re.findall(r"\d+|hundred|[a-z]+?(?=hundred|\b)", text):
        if word in ("thousand", "grand"):
            thousands, rest = 1000 * (rest or 1), 0
        elif word == "hundred":
            rest = 100 * (rest or 1)
        else:
            number = int(word) if word.isdecimal() else _SMALL.get(word, 0)
            rest = (100 * rest if 0 < rest < 20 <= number else rest) + number
    return thousands + rest
