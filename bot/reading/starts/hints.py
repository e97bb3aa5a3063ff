"""Signs that a start wants an option which its organiser has not found."""

import re
from collections.abc import Sequence

from bot.domain.terms import Room
from bot.reading.english.option_words import HINTS
from bot.reading.starts.fields import RawFields
from bot.reading.starts.people import Entry
from bot.reading.text import fold


def find_hints(raw: RawFields, rooms: Sequence[Room], entries: Sequence[Entry]) -> tuple[str, ...]:
    """Some of "couple", "keep", "parking" and "double". An option that is in use is not hinted at."""
    fields = raw.fields
    names = fold(", ".join((*(room.name for room in rooms), *raw.doubts)))
    notes = fold(", ".join(room.note for room in rooms))
    # A room whose note says that it comes with parking is still a room.
    found = {hint for hint, words in HINTS.items() if re.search(words, names)}
    found |= {hint for hint in ("couple", "keep") if re.search(HINTS[hint], notes)}
    joiners = re.findall(r"\+|&|(?<!\S)and(?!\S)", fold(fields.get("people", "")))
    has_double = any(room.beds == 2 for room in rooms)
    if (joiners and has_double) or 0 < joiners.count("+") < len(entries) - 1:
        found.add("couple")
    in_use = {
        "couple": any(entry.heads > 1 for entry in entries),
        "keep": bool(fields.get("keep")),
        "parking": bool(fields.get("extras")),
    }
    hints = [hint for hint in HINTS if hint in found and not in_use[hint]]
    return (*hints, "double") if has_double and in_use["couple"] else tuple(hints)
