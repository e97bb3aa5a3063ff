"""Telling common rooms, items, chores and people by name. These are only clues: any name is read."""

import re

from bot.reading.english import first_names
from bot.reading.english.rooms_and_things import ADJECTIVES_IN_SHEETS, ROOMS_IN_SHEETS, THINGS_IN_SHEETS
from bot.reading.english.sheets import PREPOSITION
from bot.reading.sheets.cells import Cell
from bot.reading.sheets.headings import label
from bot.reading.text import fold

_ROOM = re.compile(rf"\b(?:{'|'.join(sorted(ROOMS_IN_SHEETS))})(?:e?s|\d+)?\b")
_THING = re.compile(rf"\b(?:{'|'.join(sorted(THINGS_IN_SHEETS))})(?:e?s|\d+)?\b")
_MARKED = re.compile(r"\(single\)|[ (]x\d+\)?$")
_CODE = re.compile(r"\d|^\w{1,2}$")
_GIVEN_NAME = re.compile(rf"(?:{'|'.join(sorted(first_names.IN_SHEETS))})\b(?! s\b)")


def is_marked(cell: Cell) -> bool:
    """Whether a mark settles it: `Score x1` is an item and `Box (single)` a room, whatever the words say."""
    return bool(_MARKED.search(fold(str(cell)[:200])))


def is_room(cell: Cell) -> bool:
    words = label(cell)
    return bool(_ROOM.search(words) or words in ADJECTIVES_IN_SHEETS) or is_marked(cell)


def is_thing(cell: Cell) -> bool:
    return is_room(cell) or bool(_THING.search(label(cell)))


def is_about_a_thing(cell: Cell) -> bool:
    """Whether a heading is about a room or an item, as `Budget room` and `Loft max rent` are.

    `Nights at the cabin` and `Room share` are not.
    """
    first, *others = re.split(f" {PREPOSITION} ", label(cell))[0].split() or [""]
    return (is_thing(first) and not (first == "room" and others)) or any(map(is_thing, others[-1:]))


def is_person(cell: Cell) -> bool:
    return bool(_GIVEN_NAME.match(label(cell))) and not is_thing(cell)


def is_code(cell: Cell) -> bool:
    """Whether it is like `B` or `R12`, which could name anything."""
    return bool(_CODE.search(label(cell)))
