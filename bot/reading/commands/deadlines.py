"""A deadline: a duration, or a day and a time in some zone."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from fractions import Fraction
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from babel.dates import get_month_names

from bot.errors import InputError
from bot.limits import MAX_DEADLINE_DAYS
from bot.reading.english import dates
from bot.reading.english.counting import ORDINAL_ENDING
from bot.reading.english.patterns import any_of, verbose
from bot.reading.text import clean, fold, quote, squeeze, unquote

_LONGEST = 100  # characters
_END_OF_DAY = 24 * 60 - 1  # in minutes after midnight
_SPAN = verbose(rf"""
    (?P<count> \d+ (?: [.,] \d\d? )? | \b {any_of(*dates.COUNTS)} \b )
    [ ]? (?: more [ ] )?
    (?P<unit> [a-z]+ )
""")
_HOURS_AND_MINUTES = re.compile(r"\d+h\d\d")
_FILLER = verbose(rf"\b {dates.FILLER} \b | [,+] | \. (?!\d)")
_OFFSET = verbose(r"""
    (?: \b (?: utc | gmt ) [ ]? | (?<=:\d\d) | (?<=:\d\d[ ]) (?=\+) )   # after UTC, or after a time
    (?P<sign> [-+] ) (?P<hours> \d\d? ) (?: :? (?P<minutes> [0-5]\d ) )? $
""")
_LIKE_A_ZONE = verbose(r"[a-z]{1,3} [sd]? t | [a-z]+ / \S+")  # EST, or Mars/Olympus
_CLOCK = verbose(r"""
    (?<![\d./-])                                                # not inside a date
    (?:
        (?P<hour> \d\d? ) (?: [:.h] (?P<minute> \d\d ) (?: :\d\d )? )?
        [ ]? (?P<half> [ap] ) \.? m \b                          # 6pm or 6:30 p.m.
      | (?P<hour24> \d\d? )
        (?:
            [:h] (?P<minute24> \d\d ) (?: :\d\d )?              # 18:30 or 18h30
          | h                                                   # 18h
          | (?<=\d\d) \. (?P<dotted> 00 | [1-5]5 | [2-5]0 )     # 18.30, while 18.12 is a date
        )
        (?! [\d/-] | \.\d )
    )
""")
_TIMESTAMP = re.compile(r"<t:(?P<seconds>\d{1,11})(?::[a-z])?>")  # as Discord writes a moment


@dataclass(frozen=True)
class Deadline:
    at: datetime
    zone: str | None  # None if reading it needed no zone


def read_deadline(text: str, now: datetime, zone: str, *, base: datetime | None = None) -> Deadline:
    """Reads `48h` or `friday 18:00`.

    Durations count from `base`, or else from now. A day without a time lasts until 23:59.
    """
    typed = squeeze(fold(unquote(clean(text[: 10 * _LONGEST]))))
    if len(typed) > _LONGEST:
        raise _unreadable(text)
    try:
        duration = _duration(typed)
        if stamp := _TIMESTAMP.fullmatch(typed):
            deadline = Deadline(datetime.fromtimestamp(int(stamp["seconds"]), UTC), None)
        elif duration is not None:
            deadline = Deadline((base or now).astimezone(UTC) + duration, None)
        else:
            typed, place = _take_zone(typed, zone)
            deadline = Deadline(_moment(typed, now.astimezone(place)), str(place))
    except OverflowError:
        raise _too_far() from None
    except ValueError:
        raise _unreadable(text) from None
    if deadline.at.timestamp() <= now.timestamp():
        raise InputError(f"{quote(text)} is not in the future. Pick a later time, such as 48h.")
    if deadline.at.timestamp() - now.timestamp() > timedelta(days=MAX_DEADLINE_DAYS).total_seconds():
        raise _too_far()
    return deadline


def _unreadable(text: str) -> InputError:
    return InputError(f"I can't read {quote(text)} as a deadline. Try “48h”, “friday 18:00” or “5 Jan”.")


def _too_far() -> InputError:
    return InputError(f"A deadline must fall in the next {MAX_DEADLINE_DAYS} days. Pick a nearer one.")


def _duration(typed: str) -> timedelta | None:
    if typed.isdecimal():
        raise InputError(f"Is {quote(typed)} in hours or days? Add the unit, as in “48h” or “2 days”.")
    if _HOURS_AND_MINUTES.fullmatch(typed):
        typed += "m"
    typed = typed.replace(dates.HALF_AN_HOUR, "30m")
    spans = list(_SPAN.finditer(typed))
    other_words = _FILLER.sub("", _SPAN.sub("", typed)).strip()
    if not spans or other_words or any(span["unit"] not in dates.MINUTES_IN for span in spans):
        return None
    minutes = Fraction(0)
    for span in spans:
        count = dates.COUNTS.get(span["count"]) or Fraction(span["count"].replace(",", "."))
        minutes += count * dates.MINUTES_IN[span["unit"]]
    return timedelta(seconds=int(minutes * 60))


@cache
def _zones() -> dict[str, str]:
    """Zones by name and by city. Abbreviations such as EST are left out: people say them in summer too."""
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    cities = {name.rpartition("/")[2].lower(): name for name in names if not name.startswith("US/")}
    return {**cities, **{name.lower(): name for name in names}, "utc": "UTC", "gmt": "UTC", "z": "UTC"}


def _take_zone(typed: str, default: str) -> tuple[str, tzinfo]:
    """The text without the zone at its end, and that zone or else the default."""
    if offset := _OFFSET.search(typed):
        sign, hours, minutes = offset["sign"], int(offset["hours"]), int(offset["minutes"] or 0)
        if hours > 14:
            raise ValueError(offset[0])
        shift = timedelta(hours=hours, minutes=minutes)
        name = f"UTC{sign}{hours}" + (f":{minutes:02}" if minutes else "")
        return typed[: offset.start()], timezone(-shift if sign == "-" else shift, name)
    words = re.sub(r"(?<=\d)z$", " z", typed.removesuffix(" time")).split(" ")
    for length in (2, 1):
        if city := _zones().get("_".join(words[-length:]).strip("()")):
            return " ".join(words[:-length]), ZoneInfo(city)
    if _LIKE_A_ZONE.fullmatch(words[-1]) and not _is_calendar_word(words[-1]):
        raise InputError(
            f"I'm not sure which time zone {quote(words[-1])} is. Try “Europe/Berlin” or “UTC+2”."
        )
    return typed, ZoneInfo(default)


def _is_calendar_word(word: str) -> bool:
    return dates.weekday_of(word) is not None or dates.month_of(word) is not None or word in dates.NOT_ZONES


def _moment(typed: str, now: datetime) -> datetime:
    """The next moment that the text may mean. Raises ValueError if it names none."""
    typed, minutes = _take_clock(re.sub(r"(?<=\d)t(?=\d)", " ", typed))
    words = re.sub(rf"(?<=\d){ORDINAL_ENDING}\b", "", _FILLER.sub(" ", typed)).split()
    if not words and minutes is None:
        raise ValueError(typed)
    clock = timedelta(minutes=_END_OF_DAY if minutes is None else minutes)
    days = _days(words, now.date())
    moments = [datetime.combine(day, time(), now.tzinfo) + clock for day in days]
    moment = next((moment for moment in moments if moment > now), moments[-1])
    if moment.astimezone(UTC).astimezone(now.tzinfo).time() != moment.time():
        raise InputError("The clocks go forward then, so that time doesn't exist. Pick one an hour later.")
    return moment


def _take_clock(typed: str) -> tuple[str, int | None]:
    """The text without its time of day, and that time in minutes after midnight."""
    for word, minutes in dates.NAMED_TIMES.items():
        if named := re.search(rf"\b(?:12 )?{word}\b", typed):
            return typed.replace(named[0], " ", 1), minutes
    clock = _CLOCK.search(typed)
    if clock is None:
        return typed, None
    hour = int(clock["hour"] or clock["hour24"])
    minute = int(clock["minute"] or clock["minute24"] or clock["dotted"] or 0)
    if minute > 59 or hour * 60 + minute > 24 * 60 or (clock["half"] and not 1 <= hour <= 12):
        raise ValueError(clock[0])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    elif (len(clock["hour24"]) == 1 and 0 < hour < 8) or ("tonight" in typed and hour < 12):
        raise InputError(f"Is {quote(clock[0])} am or pm? Type {hour}:{minute:02}am or {hour}:{minute:02}pm.")
    return f"{typed[: clock.start()]} {typed[clock.end() :]}", hour * 60 + minute


def _days(words: list[str], today: date) -> list[date]:
    """The days that the words may mean, nearest first."""
    if not words:
        return [today, today + timedelta(days=1)]
    if (ahead := dates.DAYS_AHEAD.get(" ".join(words))) is not None:
        return [today + timedelta(days=ahead)]
    says_next = words[0] == "next" and len(words) == 2
    weekday = dates.weekday_of(words[1] if says_next else words[0])
    if weekday is None:
        return [_date(words, today)]
    if len(words) > 1 and not says_next:
        day = _date(words[1:], today)
        if day.weekday() != weekday:
            raise InputError(f"{day.day} {day:%b} is a {day:%A}. Type just the date or just the weekday.")
        return [day]
    first = today + timedelta(days=(weekday - today.weekday()) % 7)
    second = first + timedelta(weeks=1)
    if says_next and weekday > today.weekday():
        raise InputError(
            f"Is that {first.day} {first:%b} or {second.day} {second:%b}? Type the date you mean."
        )
    return [second] if says_next and first == today else [first, second]


def _date(words: list[str], today: date) -> date:
    parts = re.findall(r"\d+|[^\d\s./-]+", " ".join(words))
    numbers = [part for part in parts if part.isdecimal()]
    months = [dates.month_of(part) for part in parts if not part.isdecimal()]
    if len(numbers) == 3 and len(numbers[0]) == 4 and not months:
        return date(*map(int, numbers))
    has_day_and_maybe_year = len(numbers) == 1 or (len(numbers) == 2 and len(numbers[1]) == 4)
    if len(months) == 1 and months[0] and has_day_and_maybe_year:
        month, day, years = months[0], int(numbers[0]), numbers[1:]
    elif not months and len(words) == 1 and len(numbers) in (2, 3):
        month, day = sorted(map(int, numbers[:2]))
        years = numbers[2:]
        if 0 < month < day <= 12:
            names = get_month_names("abbreviated", locale="en")
            raise InputError(
                f"Is that {day} {names[month]} or {month} {names[day]}? Type it with the month's name."
            )
    else:
        raise ValueError(words)
    if years:
        century = 2000 if len(years[0]) == 2 else 0
        return date(century + int(years[0]), month, day)
    # A date in the last few months is a slip, not a plan for next year.
    passed_long_ago = today.month - month > 3
    return date(today.year + 1 if passed_long_ago else today.year, month, day)
