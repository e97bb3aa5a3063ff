"""A typed list of rooms or items, with beds (`Master x2`) and notes (`Loft (20 m²)`)."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.domain.terms import Room
from bot.errors import InputError
from bot.limits import MAX_NOTE
from bot.reading.english.counting import ARTICLE, NUMBER_WORD, SMALL_COUNT
from bot.reading.english.homes import COUNTED_NOUN, FOR_ONE_PERSON, ROOM, SIZE
from bot.reading.english.patterns import verbose
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.text import check_length, check_name, clean, fold, quote, squeeze, unquote
from bot.reading.vocabulary import Vocabulary

# What `mask` puts in place of each character in quotes or in brackets. Nobody can type either, because
# `fold` turns full-width characters into plain ones.
QUOTED = "\N{FULLWIDTH QUOTATION MARK}"
BRACKETED = "\N{FULLWIDTH LEFT SQUARE BRACKET}"

_IN_QUOTES = verbose(r"""
    " (?: [^"\n] | "" )+ "                              # a doubled mark stands for itself
  | [“„”] [^“”„\n]+ [”“] | « [^«»\n]+ » | 「 [^「」\n]+ 」
  | ['‘] (?: [^'‘’\n] | (?<=\w) ['’] (?=\w) )+ ['’]     # an apostrophe ends nothing
""")
_IN_QUOTES_OR_BRACKETS = verbose(rf"""
    (?<![^\s,;:=，、]) (?P<quoted> {_IN_QUOTES.pattern} ) (?!\w)
  | \( " (?: [^"\n] | "" )* " \)                        # a quoted note may hold any bracket
  | \( (?: [^()\n] | \( [^()\n]* \) )* \)               # any other may hold whole pairs
  | \[ [^][\n]* \] | （ [^（）\n]* ）
""")
_SEPARATOR = rf"[,;\n\t]|(?<={QUOTED}) (?={QUOTED})"
_BULLET = re.compile(r"^ *(?:[-*•–·]|\d{1,3}[.)]) +", re.MULTILINE)
_ONLY_A_COUNT = verbose(rf"(?P<count> \d+ | {NUMBER_WORD} ) (?: [ -]? {COUNTED_NOUN} )?")
_BEDS_AFTER = verbose(r"""
    (?: [ ][x×] | (?<!\d) (?: [ ][x×][ ] | × ) )        # `Rug 2 x 3` has a size, not copies
    (?P<beds> \d{1,9} ) $
""")
_BEDS_BEFORE = verbose(r"(?P<beds> \d{1,9} ) [ ]? [x×] [ ] (?=\D)")
_BEDS_AS_NOTE = verbose(r"[x×] [ ]? (?P<after> \d{1,9} ) | (?P<before> \d{1,9} ) [ ]? [x×]")
_SINGLE_IN_NOTE = verbose(rf"""
    ^ {FOR_ONE_PERSON} (?: $ | [ ]? [,;] [ ]? )         # at the start of the note
  | [ ]? [,;] [ ]? {FOR_ONE_PERSON} $                   # or at its end
""")
# This says what a room is like, not which it is: `large sunny room`, `double`.
_TYPE = verbose(rf"(?: (?! and [ ] ) [a-z-]+ [ ] ){{0,2}} (?: {ROOM} | {SIZE} )")
COUNTED_ROOMS = verbose(rf"""
    (?P<count> {SMALL_COUNT} | {ARTICLE} ) [ ] (?P<type> {_TYPE.pattern} ) (?P<plural> s )? \b
""")
_PLAIN_NAME = re.compile(r"[^\W\d_][\w' -]*\w|[^\W\d_]")


def mask(text: str) -> str:
    """Folded text of the same length, with whatever is quoted or bracketed blanked out."""
    pieces, start = [], 0
    for span in _IN_QUOTES_OR_BRACKETS.finditer(text):
        blank = QUOTED if span["quoted"] else BRACKETED
        pieces += [fold(text[start : span.start()]), blank * len(span[0])]
        start = span.end()
    return "".join(pieces) + fold(text[start:])


def read_rooms(text: str, vocabulary: Vocabulary) -> tuple[Room, ...]:
    check_length(text)
    text = re.sub(r"[^\S\n\t]+", " ", clean(text)).strip()
    if re.search(r"[,;\n]|^\W\d+\W$", text):
        text = unquote(text)
    noun, limit = vocabulary.noun, vocabulary.most
    too_many = InputError(f"That is too many: a round can have up to {limit} {vocabulary.counted_as}.")
    if counted := _ONLY_A_COUNT.fullmatch(fold(text).rstrip(".")):
        count = NUMBER_WORDS.get(counted["count"]) or int(counted["count"][:9])
        if count > limit:
            raise too_many
        rooms = [Room(f"{noun.title()} {number + 1}") for number in range(count)]
    else:
        entries = _entries(text, vocabulary.joiner)
        rooms = [read_room(entry, may_be_single=vocabulary.has_house_options) for entry in entries]
        if sum(room.beds for room in rooms) > limit:
            raise too_many
        if vocabulary.has_house_options:
            rooms = _counted_out(rooms, entries)
        rooms = _told_apart(rooms, by_number=vocabulary.has_house_options)
    if not rooms:
        raise InputError(f"I need at least one {noun}. List them like “{vocabulary.example}”.")
    if sum(room.beds for room in rooms) > limit:
        raise too_many
    if (place := first_repeat(room.name for room in rooms)) is not None:
        name = rooms[place].name
        raise InputError(
            f"{quote(name)} is in the list twice. Give each {noun} its own name, "
            f"or type “{name} x2” for two {vocabulary.two_copies}."
        )
    return tuple(rooms)


def _counted_out(rooms: list[Room], entries: list[str]) -> list[Room]:
    """Turns `2 singles` into two rooms. `1 double` is a count only in a list with such a plural."""
    counts = [COUNTED_ROOMS.fullmatch(mask(entry).rstrip(f"{BRACKETED} ")) for entry in entries]
    if not any(count and count["plural"] for count in counts):
        return rooms
    counted: list[Room] = []
    for room, count in zip(rooms, counts, strict=True):
        if count is None:
            counted.append(room)
            continue
        name = room.name[slice(*count.span("type"))]
        copies = int(count["count"]) if count["count"].isdecimal() else NUMBER_WORDS.get(count["count"], 1)
        counted += [replace(room, name=name[:1].upper() + name[1:])] * copies
    return counted


def _told_apart(rooms: list[Room], *, by_number: bool) -> list[Room]:
    """Rooms of one name take their notes into it. Those named only for their type are numbered."""
    names = Counter(fold(room.name) for room in rooms)
    alike = Counter((fold(room.name), fold(room.note)) for room in rooms)
    numbers: Counter[str] = Counter()
    apart = []
    for room in rooms:
        name = fold(room.name)
        if names[name] > 1 and room.note and alike[name, fold(room.note)] == 1:
            room = replace(room, name=f"{room.name} ({room.note})", note="")
        elif names[name] > 1 and by_number and _TYPE.fullmatch(name):
            numbers[name] += 1
            room = replace(room, name=f"{room.name} {numbers[name]}")
        check_name(room.name)
        apart.append(room)
    return apart


def first_repeat(names: Iterable[str]) -> int | None:
    seen = set()
    for place, name in enumerate(names):
        key = unicodedata.normalize("NFKC", name).casefold()
        if key in seen:
            return place
        seen.add(key)
    return None


def _entries(text: str, joiner: str) -> list[str]:
    if "\n" in text:
        text = _BULLET.sub("", text)
    *entries, last = split_list(text.removesuffix("."), _SEPARATOR) or [""]
    # Only the last `and` of a sentence-like list parts two entries: `Table and chairs, Sofa and TV`.
    if entries and re.match(f"{joiner} ", fold(last)):
        return [*entries, last.split(" ", 1)[1]]
    if "\n" in text and "," not in mask(text.rpartition("\n")[2]):
        return [*entries, last]
    return [*entries, *split_list(last, f" {joiner} ")]


def split_list(text: str, separator: str) -> list[str]:
    """Cuts at each match of the pattern that is outside quotes and brackets."""
    pieces, start = [], 0
    for gap in re.finditer(separator, mask(text)):
        pieces.append(text[start : gap.start()])
        start = gap.end()
    return [piece.strip() for piece in (*pieces, text[start:]) if piece.strip()]


def read_room(entry: str, *, may_be_single: bool = True) -> Room:
    """One entry of a list. The beds may come before or after the note."""
    name, beds = _take_beds(squeeze(entry))
    name, note = _take_note(name)
    single = _without_single_mark(name, note) if may_be_single else None
    if single:
        name, note = single
    if as_note := _BEDS_AS_NOTE.fullmatch(fold(note)):
        beds, note = int(as_note["after"] or as_note["before"]), ""
    if beds is None:
        name, beds = _take_beds(name)
    name, note = without_quotes(name), without_quotes(note)
    if not name:
        raise InputError(f"{quote(entry)} has no name in it. Type a name such as Loft.")
    check_name(name)
    if len(note) > MAX_NOTE:
        raise InputError(f"The note on {name} is too long. Please keep it to {MAX_NOTE} characters.")
    if beds == 0:
        raise InputError(f"{quote(entry)} counts zero. Leave it out, or type “{name} x1”.")
    return Room(name, beds or 1, note, is_single=single is not None)


def _take_beds(entry: str) -> tuple[str, int | None]:
    masked = mask(entry)
    if (after := _BEDS_AFTER.search(masked)) and after.start():
        return entry[: after.start()].strip(), int(after["beds"])
    if before := _BEDS_BEFORE.match(masked):
        return entry[before.end() :], int(before["beds"])
    return entry, None


def _take_note(entry: str) -> tuple[str, str]:
    spans = list(_IN_QUOTES_OR_BRACKETS.finditer(entry))
    if spans and not spans[-1]["quoted"] and spans[-1].start() and spans[-1].end() == len(entry):
        return entry[: spans[-1].start()].strip(), spans[-1][0][1:-1].strip()
    return entry, ""


def _without_single_mark(name: str, note: str) -> tuple[str, str] | None:
    """The name and the note, if the room is marked as for one person.

    The mark may have brackets of its own, or start or end the note.
    """
    if re.fullmatch(FOR_ONE_PERSON, fold(note)):
        return _take_note(name)
    if mark := _SINGLE_IN_NOTE.search(mask(note)):
        return name, note[: mark.start()] + note[mark.end() :]
    bare_name, first_note = _take_note(name)
    return (bare_name, note) if re.fullmatch(FOR_ONE_PERSON, fold(first_note)) else None


def without_quotes(text: str) -> str:
    if not _IN_QUOTES.fullmatch(text):
        return text
    return (text[1:-1].replace('""', '"') if text[0] == '"' else text[1:-1]).strip()


def write_rooms(rooms: Sequence[Room]) -> str:
    """One line that `read_rooms` reads back exactly."""
    return ", ".join(_write_room(room, alone=len(rooms) == 1) for room in rooms)


def _write_room(room: Room, *, alone: bool) -> str:
    folded = fold(room.name)
    is_plain = _PLAIN_NAME.fullmatch(room.name) and not re.search(r"\b(?:and|x ?\d+)\b| '", folded)
    name = room.name if is_plain and not _ONLY_A_COUNT.fullmatch(folded) else _in_quotes(room.name)
    # Quotes around a whole list are dropped, so a lone quoted name needs something after it.
    if room.beds > 1 or (alone and name != room.name and not room.note and not room.is_single):
        name += f" x{room.beds}"
    if room.is_single:
        name += " (single)"
    if not room.note:
        return name
    note = fold(room.note)
    needs_quotes = (
        re.search(r"""[()"]|^\W""", note) or _BEDS_AS_NOTE.fullmatch(note) or _SINGLE_IN_NOTE.search(note)
    )
    return f"{name} ({_in_quotes(room.note) if needs_quotes else room.note})"


def _in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
