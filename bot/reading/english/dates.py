"""The words for a deadline. The patterns are for folded text."""

from babel.dates import get_day_names, get_month_names

from bot.reading.english.counting import ORDINAL_ENDING
from bot.reading.english.patterns import any_of
from bot.reading.english.words import NUMBER_WORDS

# Durations

MINUTES_IN = {
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), 1),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 60),
    **dict.fromkeys(("d", "day", "days"), 24 * 60),
    **dict.fromkeys(("w", "wk", "wks", "week", "weeks"), 7 * 24 * 60),
    **dict.fromkeys(("fortnight", "fortnights"), 14 * 24 * 60),
    **dict.fromkeys(("mo", "month", "months"), 30 * 24 * 60),
    **dict.fromkeys(("y", "year", "years"), 365 * 24 * 60),
}
COUNTS = {"a": 1, "an": 1, "another": 1, **NUMBER_WORDS}
HALF_AN_HOUR = "half an hour"
FILLER = any_of("in|by|on|at|until|till|before|this|the|of|and|from now|more|time")

# Days and times

NAMED_TIMES = {"noon": 12 * 60, "midday": 12 * 60, "midnight": 24 * 60}  # in minutes after midnight
DAYS_AHEAD = {"today": 0, "tonight": 0, "tomorrow": 1, "tmrw": 1, "day after tomorrow": 2}
NOT_ZONES = ("next", "at")  # these end in a T, as EST does
_SHORTEST_NAME = 3  # letters


def weekday_of(word: str) -> int | None:
    """From 0 for Monday, if the word is a day's name or the start of one."""
    names = get_day_names("wide", locale="en")
    return next((day for day in range(7) if _is_short_for(word, names[day])), None)


def month_of(word: str) -> int | None:
    """From 1 for January, if the word is a month's name or the start of one."""
    names = get_month_names("wide", locale="en")
    return next((month for month in range(1, 13) if _is_short_for(word, names[month])), None)


def _is_short_for(word: str, name: str) -> bool:
    return len(word) >= _SHORTEST_NAME and name.lower().startswith(word)


# A deadline in the middle of a start, where only the usual spellings are safe from names

_MONTH = any_of(
    "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?",
    "oct(?:ober)?|(?:nov|dec)(?:ember)?",
)
DAY = any_of(
    "(?:this |next )?(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?",
    "today|tonight|tomorrow|tmrw",
    rf"(?:the )?\d\d?{ORDINAL_ENDING}? (?:of )?{_MONTH}",
    rf"{_MONTH} \d\d?{ORDINAL_ENDING}?",
    r"\d{4}-\d\d-\d\d",
)
TIME = any_of(r"\d\d?(?::\d\d)? ?[ap]m", r"\d\d:\d\d", *NAMED_TIMES)
AT = any_of("at|on")
WHAT_IS_DUE = any_of("answers?|repl(?:y|ies)|respond|values|decide|done")
BY = any_of("due by|by|before|until|till|due")
WITHIN = any_of("within|in the next")
UNIT_OF_TIME = any_of("h|hrs?|hours?|days?|weeks?")
THIS_OR_NEXT_PERIOD = any_of("(?:this|next) (?:week|month|year)")
