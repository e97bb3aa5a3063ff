"""A part of a whole, typed as a percentage or a fraction."""

import re
import unicodedata
from fractions import Fraction

from bot.errors import InputError
from bot.reading.english.counting import PERCENT
from bot.reading.english.patterns import any_of
from bot.reading.text import quote

# For folded text.
SHARE = any_of(
    rf"\d{{1,9}}(?:[.,]\d{{1,9}})? ?(?:%|{PERCENT}\b)",
    r"\d{1,9} ?[/⁄] ?\d{1,9}(?!\d)",
    "[¼-¾⅐-⅞]",
)


def share_of(typed: str) -> Fraction:
    """The value of a match of `SHARE`, from 0 to 1."""
    numbers = [Fraction(number.replace(",", ".")) for number in re.findall(r"\d+(?:[.,]\d+)?", typed)]
    if not numbers:
        numbers = [Fraction(part) for part in unicodedata.normalize("NFKC", typed).split("⁄")]
    part = numbers[0]
    whole = numbers[1] if len(numbers) > 1 else 100
    if not whole or part > whole:
        raise InputError(f"{quote(typed)} is more than the whole. Type a share such as 50% or 1/3.")
    return part / whole
