"""Finds the numbers in an unlabelled start that could be amounts."""

import re

from bot.reading.currencies import SIGNS
from bot.reading.english import homes
from bot.reading.english.patterns import verbose
from bot.reading.rooms import QUOTED
from bot.reading.starts.figures import take_amount
from bot.reading.starts.unlabelled.start_reading import CUT, StartReading
from bot.reading.starts.unlabelled.typed_amounts import TypedAmount
from bot.reading.text import squeeze

_NEARBY, _LONGEST = 40, 100  # characters

_BETWEEN_WORDS = rf"\s,;:~=+{CUT}"  # for a character class
_UP_TO_A_FIRST_DIGIT = verbose(rf"""
    (?<![^{_BETWEEN_WORDS}])
    (?: (?: [a-z]{{2,3}} \.? | [-{SIGNS}] ) [ ] )?              # perhaps a currency or a minus, set apart
    (?P<word> (?:^\+)? [^{_BETWEEN_WORDS}\d]{{0,5}} \d )        # 3, £3 or us$3
""")
_END_OF_AN_AMOUNT = verbose(rf"[{CUT}+:!?] | (?P<ish> -? ish \b )")
_FIRST_WORD = re.compile(rf"[\w{QUOTED}]")

_AREA_AFTER = verbose(rf"[ ]? {homes.START_OF_AN_AREA}")
_NUMBERED_BEFORE = verbose(rf"\b {homes.NUMBERED} \.? [ ] $ | [#] $")  # `Room ` or `#`
_END_OF_A_NAME_BEFORE = verbose(rf"(?: [a-z] | \b\d ) [ ] {homes.NUMBERED} \.? [ ] $")  # `Box room `
_ROUND_THOUSANDS = re.compile(r"\d\d+00")


def find_amounts(reading: StartReading) -> list[TypedAmount]:
    amounts: list[TypedAmount] = []
    first_word = _FIRST_WORD.search(reading.masked)
    for found in reading.find(_UP_TO_A_FIRST_DIGIT):
        # A short word before the digits belongs to the amount in `USD 300`, but not in `Box 300`.
        for start in sorted({found.start(), found.start("word")}):
            is_first = first_word is None or start <= first_word.start()
            amount = _amount_from(reading, start, found.end(), is_first=is_first)
            has_digits = amount.end >= found.end()
            is_new = not amounts or start >= amounts[-1].end
            if has_digits and is_new and not _describes_a_room(amount):
                amounts.append(amount)
    return amounts


def _amount_from(reading: StartReading, start: int, after_first_digit: int, *, is_first: bool) -> TypedAmount:
    """The longest amount that starts there, which is empty if none does."""
    limit = _END_OF_AN_AMOUNT.search(reading.masked, after_first_digit, start + _LONGEST)
    typed = take_amount(reading.typed[start : limit.start() if limit else start + _LONGEST]).amount
    end = start + len(typed)
    if limit and limit["ish"] and limit.start() == end:
        end = limit.end()
    before, after = reading.masked[max(0, start - _NEARBY) : start], reading.masked[end : end + _NEARBY]
    return TypedAmount(start, end, squeeze(typed).rstrip("."), before, after, is_first)


def _describes_a_room(amount: TypedAmount) -> bool:
    """Whether it is an area or a room's number: `120 sq ft` and `Room 200`, but not `Box room 800`."""
    if _AREA_AFTER.match(amount.after):
        return True
    if amount.is_marked or not _NUMBERED_BEFORE.search(amount.before):
        return False
    if not amount.typed.endswith("0"):
        return True
    return not (_END_OF_A_NAME_BEFORE.search(amount.before) or _ROUND_THOUSANDS.fullmatch(amount.typed))


def span_with(
    amount: TypedAmount, before: re.Pattern[str], after: re.Pattern[str], reading: StartReading
) -> tuple[int, int]:
    """Where the amount lies with the words about it, as far as no other rule has taken them."""
    lead = before.search(reading.masked, max(0, amount.start - _NEARBY), amount.start)
    tail = after.match(reading.masked, amount.end)
    return lead.start() if lead else amount.start, tail.end() if tail else amount.end
