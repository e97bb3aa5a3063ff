"""Scores the starts in starts.txt. `python -m tests.reading.starts.scored_starts` prints the score."""

import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from bot.errors import InputError
from bot.reading.amounts import write_amount
from bot.reading.starts.fields import split_fields
from tests.reading.starts.starting import VOCABULARIES, command

STARTS = Path(__file__).with_name("starts.txt")


class Start(NamedTuple):
    kind: str
    is_clean: bool
    typed: str
    meant: tuple[str, ...]


def load(path=STARTS):
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            kind, *marks = line.strip("[]").split()
        elif line and not line.startswith("#"):
            typed, meant = line.split(" => ")
            parts = [part.strip() for part in meant.split("|")]
            yield Start(kind, "clean" in marks, typed, (*parts, "", "", "")[:4])


def reading(start):
    setup = command(start.typed, start.kind)
    money = write_amount(setup.money, setup.currency) + (f"/{setup.period}" if setup.period else "")
    rooms = ", ".join(room.name + (f" x{room.beds}" if room.beds > 1 else "") for room in setup.rooms)
    deadline = split_fields(start.typed, VOCABULARIES[start.kind]).fields.get("deadline", "")
    return (money, rooms, " ".join(setup.people), deadline), setup.doubts


def outcome(start):
    try:
        read, doubts = reading(start)
    except InputError:
        return "asked"
    if not doubts:
        return "straight through, right" if read == start.meant else "straight through, wrong"
    if start.meant[0] == "?":
        return "asked"
    return "proposed, right" if read == start.meant else "proposed, to be fixed"


if __name__ == "__main__":
    for name, count in Counter(map(outcome, load(*map(Path, sys.argv[1:])))).most_common():
        print(f"{count:4} {name}")
