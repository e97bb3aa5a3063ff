from datetime import UTC, datetime, timedelta

import pytest

from bot.errors import InputError
from bot.reading.commands.deadlines import Deadline, read_deadline

NOW = datetime(2026, 12, 21, 12, tzinfo=UTC)  # a Monday, 13:00 in Berlin
ZONE = "Europe/Berlin"


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        *(("48h", 48), ("2 days", 48), ("in two Days", 48), ("1 week", 168), ("a day and 12 hours", 36)),
        *(("1d12h", 36), ("1,5 hours", 1.5), ("1h30", 1.5), ("+90 min", 1.5), ("90 days", 2160)),
    ],
)
def test_durations(text, hours):
    assert read_deadline(text, NOW, ZONE) == Deadline(NOW + timedelta(hours=hours), None)


@pytest.mark.parametrize(
    ("text", "utc", "zone"),
    [
        *(
            (text, "2026-12-25 17:00", ZONE)
            for text in ("friday 18:00", "Fri 6pm", "6 p.m. on Friday", "fri 18h")
        ),
        *((text, "2026-12-25 17:30", ZONE) for text in ("fri 18.30", "Fri 25 Dec, 6:30pm", "25/12 18:30")),
        ("tomorrow", "2026-12-22 22:59", ZONE),
        ("tomorrow noon", "2026-12-22 11:00", ZONE),
        ("friday midnight", "2026-12-25 23:00", ZONE),
        ("monday 9am", "2026-12-28 08:00", ZONE),
        ("next monday", "2026-12-28 22:59", ZONE),
        ("18:00", "2026-12-21 17:00", ZONE),
        ("09:00", "2026-12-22 08:00", ZONE),
        ("2027-01-05 18:00", "2027-01-05 17:00", ZONE),
        *((text, "2027-01-05 22:59", ZONE) for text in ("5 Jan", "January 5th, 2027", "the 5th of jan")),
        ("13.01.2027", "2027-01-13 22:59", ZONE),
        ("fri 18:00 america/new_york", "2026-12-25 23:00", "America/New_York"),
        ("fri 18:00 London time", "2026-12-25 18:00", "Europe/London"),
        ("fri 18:00 UTC", "2026-12-25 18:00", "UTC"),
        ("fri 18:00 UTC+2", "2026-12-25 16:00", "UTC+2"),
        ("2027-01-05T18:00-03:30", "2027-01-05 21:30", "UTC-3:30"),
    ],
)
def test_days_and_times(text, utc, zone):
    assert read_deadline(text, NOW, ZONE) == Deadline(datetime.fromisoformat(utc + "Z"), zone)


def test_only_a_duration_counts_from_the_base():
    base = NOW + timedelta(days=3)
    assert read_deadline("1 more day", NOW, ZONE, base=base).at == NOW + timedelta(days=4)
    assert read_deadline("tomorrow", NOW, ZONE, base=base) == read_deadline("tomorrow", NOW, ZONE)


def test_a_change_of_clocks():
    now = datetime(2027, 3, 27, 12, tzinfo=UTC)
    assert read_deadline("sunday 13:00", now, ZONE).at == now + timedelta(hours=23)
    with pytest.raises(InputError, match="clocks go forward"):
        read_deadline("sunday 02:30", now, ZONE)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("01/02", "2 Jan or 1 Feb"),
        ("next friday", "25 Dec or 1 Jan"),
        ("friday 6:30", "am or pm"),
        ("fri 6pm EST", "time zone"),
        ("fri 6pm Mars/Olympus", "time zone"),
        ("thursday 25 dec", "is a Friday"),
        ("48", "hours or days"),
        *((text, "not in the future") for text in ("20 Dec", "today 09:00", "0h", "2020-01-01")),
        *((text, "next 90 days") for text in ("91 days", "1 June", "9" * 30 + " weeks", "9999-12-31")),
        *((text, "can't read") for text in ("", "soon", "31 Feb", "friday 25:00", "-2h", "fri 13pm")),
    ],
)
def test_doubts(text, doubt):
    with pytest.raises(InputError, match=doubt):
        read_deadline(text, NOW, ZONE)
