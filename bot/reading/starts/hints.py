"""Signs that a start wants an option which its organiser has not found."""

import re
from collections.abc import Mapping, Sequence

from bot.domain.terms import Room
from bot.reading.starts.people import Entry
from bot.reading.text import fold

_WORDS = {
    "couple": re.compile(r"\b(?:couples?|partner|girlfriend|boyfriend|wife|husband)\b"),
    "keep": re.compile(r"\b(?:keeps|keeping|kept|stay(?:s|ing) (?:in|put)|already (?:has|in))\b"),
    "parking": re.compile(r"\b(?:parking|garage|car ?(?:port|space|park))\b(?! (?:bed)?room| flat)"),
}


def find_hints(fields: Mapping[str, str], rooms: Sequence[Room], entries: Sequence[Entry]) -> tuple[str, ...]:
    """Some of "couple", "keep", "parking" and "double". An option that is in use is not hinted at."""
    names = fold(", ".join((*(room.name for room in rooms), fields.get("doubts", ""))))
    notes = fold(", ".join(room.note for room in rooms))
    # A room whose note says that it comes with parking is still a room.
    found = {hint for hint, words in _WORDS.items() if words.search(names)}
    found |= {hint for hint in ("couple", "keep") if _WORDS[hint].search(notes)}
    joiners = re.findall(r"\+|&|(?<!\S)and(?!\S)", fold(fields.get("people", "")))
    has_double = any(room.beds == 2 for room in rooms)
    if (joiners and has_double) or 0 < joiners.count("+") < len(entries) - 1:
        found.add("couple")
    in_use = {
        "couple": any(entry.heads > 1 for entry in entries),
        "keep": "keep" in fields,
        "parking": "extras" in fields,
    }
    hints = [hint for hint in _WORDS if hint in found and not in_use[hint]]
    return (*hints, "double") if has_double and in_use["couple"] else tuple(hints)
