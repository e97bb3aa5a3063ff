"""Telling common rooms, items, chores and people by name. These are only clues: any name is read."""

import re

from bot.reading.english import first_names
from bot.reading.sheets.cells import Cell
from bot.reading.sheets.headings import label
from bot.reading.text import fold

# Words that are also common names, such as Hall and Rose, are left out.
_ROOMS = """
    room bedroom bed rm br master loft attic basement cellar garden box boxroom ensuite suite studio study
    nook den snug nursery conservatory penthouse dorm
    office lounge annex annexe balcony garage parking shed cupboard closet floor view bunk
"""
_OTHERS = """
    item lot house home flat apartment cabin cottage boat car truck van bike bicycle motorbike motorcycle
    caravan kayak canoe sofa couch chair armchair table desk dresser wardrobe bookcase bookshelf shelf
    cabinet chest mattress rug carpet lamp mirror clock piano guitar violin painting picture print photo
    album book record vase quilt ring necklace bracelet brooch earring watch jewellery jewelry coin stamp
    medal silverware cutlery crockery dishes set collection furniture tool mower tv television laptop
    computer camera console stereo speaker fridge freezer microwave oven toaster kettle blender washer
    dryer dishwasher machine grill plant
    saving stock bond fund account card voucher
    chore bin trash rubbish garbage recycling laundry ironing cleaning cooking shopping groceries
    vacuum vacuuming hoovering mopping dusting mowing lawn kitchen bathroom toilet
"""
# These name a room only when they stand alone: `Big Tom` is a person.
_ADJECTIVES = """
    big biggest large largest larger medium mid middle small smallest smaller tiny single double twin
    front back rear top upstairs downstairs main spare corner sunny
"""
_ROOM, _OTHER = (re.compile(rf"\b(?:{'|'.join(nouns.split())})(?:e?s|\d+)?\b") for nouns in (_ROOMS, _OTHERS))
_ADJECTIVE = re.compile("|".join(_ADJECTIVES.split()))
_MARKED = re.compile(r"\(single\)|[ (]x\d+\)?$")
_CODE = re.compile(r"\d|^\w{1,2}$")
_GIVEN_NAME = re.compile(rf"(?:{'|'.join(sorted(first_names.IN_SHEETS))})\b(?! s\b)")


def is_marked(cell: Cell) -> bool:
    """`Score x1` is an item and `Box (single)` a room, whatever the words might otherwise mean."""
    return bool(_MARKED.search(fold(str(cell)[:200])))


def is_room(cell: Cell) -> bool:
    words = label(cell)
    return bool(_ROOM.search(words) or _ADJECTIVE.fullmatch(words)) or is_marked(cell)


def is_thing(cell: Cell) -> bool:
    return is_room(cell) or bool(_OTHER.search(label(cell)))


def is_about_a_thing(cell: Cell) -> bool:
    """`Budget room` and `Loft max rent` are, while `Nights at the cabin` and `Room share` are not."""
    first, *others = re.split(r" (?:at|in|of|for|per) ", label(cell))[0].split() or [""]
    return (is_thing(first) and not (first == "room" and others)) or any(map(is_thing, others[-1:]))


def is_person(cell: Cell) -> bool:
    return bool(_GIVEN_NAME.match(label(cell))) and not is_thing(cell)


def is_code(cell: Cell) -> bool:
    """`B` and `R12` could name anything."""
    return bool(_CODE.search(label(cell)))
