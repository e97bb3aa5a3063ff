"""A rota as an iCalendar file (RFC 5545)."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, timedelta
from uuid import UUID, uuid5

from bot.content import phrases

# Changing this would make a new export add every event again instead of replacing it.
_UID_NAMESPACE = UUID("fd32bc55-1512-4e42-8a66-26e0e5456bba")
_LINE_OCTETS = 75
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_ESCAPES = str.maketrans({"\\": "\\\\", ";": "\\;", ",": "\\,", "\n": "\\n"})


def calendar_file(
    plan: Sequence[Sequence[Sequence[int]]],
    people: Sequence[str],
    chores: Sequence[str],
    first_day: date,
    *,
    rota_id: str,
    person_ids: Sequence[str],
    made_at: float,
    revision: int,
) -> str:
    """Give each person an all-day event that spans each week of `plan[week][person]`.

    An event's UID comes from `rota_id`, the person's id and the week's number, and shows none of
    them. So `rota_id` must differ between any two rotas that one calendar might hold, and
    `revision` must rise whenever a rota changes. A free week has an event too, to replace the one
    from an earlier revision. `made_at` is a Unix time. Send the result as UTF-8, keeping its CRLFs.
    """
    stamp = datetime.fromtimestamp(made_at, UTC)
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Evenhand//Rota//EN"]
    for week, lots in enumerate(plan):
        start = first_day + timedelta(weeks=week)
        for name, person_id, lot in zip(people, person_ids, lots, strict=True):
            lines += [
                "BEGIN:VEVENT",
                f"UID:{uuid5(_UID_NAMESPACE, json.dumps([rota_id, person_id, week]))}",
                f"DTSTAMP:{stamp:%Y%m%dT%H%M%SZ}",
                f"SEQUENCE:{revision}",
                f"DTSTART;VALUE=DATE:{start:%Y%m%d}",
                f"DTEND;VALUE=DATE:{start + timedelta(weeks=1):%Y%m%d}",  # the first day after it
                f"SUMMARY:{_text(f'{name}: {_chore_list(lot, chores)}')}",
                "TRANSP:TRANSPARENT",  # a week of chores does not make anyone busy all week
                "END:VEVENT",
            ]
    lines.append("END:VCALENDAR")
    return "".join(f"{part}\r\n" for line in lines for part in _folded(line))


def _chore_list(lot: Sequence[int], chores: Sequence[str]) -> str:
    counts = sorted(Counter(lot).items())
    return ", ".join(phrases.with_copies(chores[chore], n) for chore, n in counts) or "no chores"


def _text(text: str) -> str:
    """Escape a TEXT value. Every kind of line break becomes the one that the format can hold."""
    return _UNWRITABLE.sub("", "\n".join(text.splitlines())).translate(_ESCAPES)


def _folded(line: str) -> Iterator[str]:
    """The limit counts octets, and a fold must not fall inside a character."""
    part, octets = "", 0
    for character in line:
        size = len(character.encode())
        if octets + size > _LINE_OCTETS:
            yield part
            part, octets = " ", 1
        part += character
        octets += size
    yield part
