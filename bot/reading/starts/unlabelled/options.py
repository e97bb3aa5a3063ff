"""Rules for options that are said in words, such as `by friday` or `one each`."""

import re

from bot.reading.english import dates, sentences
from bot.reading.english.counting import ARTICLE, SMALL_COUNT
from bot.reading.english.patterns import verbose
from bot.reading.starts.unlabelled.start_reading import STOP, StartReading
from bot.reading.text import quote

_DAY_OR_TIME = rf"(?: {dates.DAY} | {dates.TIME} ) \b"
_DEADLINE = verbose(rf"""
    (?<!\w) (?: {dates.WHAT_IS_DUE} [ ] )?
    (?:
        {dates.BY} [ ]                          # by friday at 6pm
        (?P<moment> {_DAY_OR_TIME} (?: [ ] (?: {dates.AT} [ ] )? {_DAY_OR_TIME} ){{0,2}} )
      | {dates.WITHIN} [ ]                      # within 2 days
        (?P<duration> (?: {SMALL_COUNT} | {ARTICLE} ) [ ]? {dates.UNIT_OF_TIME} \b )
    )
""")
_ONE_EACH = verbose(rf"\b {sentences.ONE_EACH} \b")
_NO_MONEY = verbose(rf"\b {sentences.NO_MONEY}")
_WEEKS = verbose(rf"\b {sentences.BEFORE_WEEKS} [ ] (?P<count> {SMALL_COUNT} ) [ ] weeks \b")


def deadline(reading: StartReading) -> None:
    """Takes a day, a time or a duration after a word such as `by` for the deadline.

    /split-rent 3000 Loft, Box, answers by Friday at 6pm
        deadline: Friday at 6pm | rooms: Loft, Box | money: 3000
        I read “answers by Friday at 6pm” as the deadline for answers.
    /split-items Sofa, TV within 2 days
        deadline: 2 days | rooms: Sofa, TV
        I read “within 2 days” as the deadline for answers.
    """
    if found := _DEADLINE.search(reading.masked):
        start, end = found.span("moment" if found["moment"] else "duration")
        _take(reading, found, "deadline", reading.typed[start:end], "the deadline for answers")


def one_each(reading: StartReading) -> None:
    """Takes `one each` for a limit, where a person could otherwise get several things.

    /split-items Sofa, TV, just one item each
        each: one | rooms: Sofa, TV
        I read “just one item each” as a limit of one item for each person.
    """
    if not reading.is_rent and (found := _ONE_EACH.search(reading.masked)):
        _take(reading, found, "each", "one", f"a limit of one {reading.vocabulary.noun} for each person")


def no_money(reading: StartReading) -> None:
    """Takes `no money` to mean that nobody pays.

    /split-items Sofa, TV, no money
        cash: no | rooms: Sofa, TV
        I read “no money” as a split in which nobody pays.
    """
    if reading.vocabulary.has_cash_switch and (found := _NO_MONEY.search(reading.masked)):
        _take(reading, found, "cash", "no", "a split in which nobody pays")


def weeks_of_a_rota(reading: StartReading) -> None:
    """Takes `for 4 weeks` for the length of a rota.

    /split-chores Dishes, Bins over the next four weeks
        weeks: four | rooms: Dishes, Bins
        I read “over the next four weeks” as the length of a rota.
    """
    if reading.vocabulary.has_weeks and (found := _WEEKS.search(reading.masked)):
        _take(reading, found, "weeks", found["count"], "the length of a rota")


def _take(reading: StartReading, found: re.Match[str], key: str, value: str, meaning: str) -> None:
    """Sets an option, unless it has a label of its own."""
    if not reading.field(key):
        reading.fields[key] = value
        reading.doubts.append(f"I read {quote(reading.cut(*found.span(), STOP))} as {meaning}.")
