"""Works out whether the people run down the side of a table or across its top."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from bot.errors import InputError
from bot.reading.english.sheets import OVER_ANY_NAMES
from bot.reading.sheets.cells import Cell, SheetRow, cells_in, turn, used_columns
from bot.reading.sheets.forms import are_times
from bot.reading.sheets.header import is_aside, is_note, name_column, skip_notes
from bot.reading.sheets.headings import label, names_what, role_of
from bot.reading.sheets.known_names import is_code, is_person, is_thing
from bot.reading.text import quote

Direction = Literal["across", "down"]
AddsUp = Callable[[list[Cell]], bool]  # whether these could be all of one person's values

_SURE = 2  # the weight of clues that turns a sheet; with less, but some, we ask


@dataclass(frozen=True)
class Oriented:
    """A table in which each person has a row."""

    header: SheetRow
    body: list[SheetRow]
    name_column: int


@dataclass(frozen=True)
class _Clue:
    weight: int  # above zero for people across the top, below for people down the side
    reason: str


def orient(
    header: SheetRow, rows: list[SheetRow], people: Direction | None, adds_up: AddsUp, remarks: list[str]
) -> Oriented:
    """Skips the notes, finds the names, and turns the table if they are across the top."""
    notes = [row for row in rows if is_note(row, header)]
    body = skip_notes(notes, header, rows, [])
    if people != "down" and body:
        side = name_column(header, body, "people", "things")
        if people == "across" or _is_across(header, body, side, adds_up, remarks):
            notes = [row for row in rows if _is_note_among_items(row, header, body, side)]
            kept = [header, *skip_notes(notes, header, rows, remarks)]
            top, *others = turn(kept, [side, *(column for column in used_columns(kept) if column != side)])
            return Oriented(top, others, name_column=0)
    return Oriented(header, skip_notes(notes, header, rows, remarks), name_column(header, body, "people"))


def _is_note_among_items(row: SheetRow, header: SheetRow, body: list[SheetRow], side: int) -> bool:
    """Whether a row is a note. A name alone is an item that nobody valued, unless it looks like a title."""
    if row.filled != [side]:
        return is_note(row, header)
    text = str(row[side])
    is_title = text.isupper() and len(text) > 4 and not str(body[-1][side]).isupper()
    is_last = row.number > body[-1].number
    return is_title or text[0] in "#*(" or text[-1] == ":" or (is_last and is_note(row, header))


def _is_across(
    header: SheetRow, body: list[SheetRow], side: int, adds_up: AddsUp, remarks: list[str]
) -> bool:
    if any(are_times(cells_in(body, column)) for column in header.filled[:2] if column < side):
        return False  # a form gives each answer a row
    clues = sorted(_clues(header, body, side, adds_up), key=lambda clue: -clue.weight)
    weight = sum(clue.weight for clue in clues)
    if weight >= _SURE:
        remarks.append(
            f"I read the people across the top, because {clues[0].reason}. "
            "If that is wrong, add --people down."
        )
    elif weight > 0:
        raise InputError(
            f"The people may be across the top, because {clues[0].reason}, but I can't be sure. "
            "Add --people across if they are, or --people down if each has a row."
        )
    elif weight > -_SURE:
        remarks.append(
            f"I read {quote(str(body[0][side]))} as a person. "
            "If the people are across the top, add --people across."
        )
    return weight >= _SURE


def _clues(header: SheetRow, body: list[SheetRow], side: int, adds_up: AddsUp) -> Iterator[_Clue]:
    corner = str(header[side])
    yield _Clue(_corner_weight(corner), f"cell {header.address(side)} says {quote(corner)}")
    rows = [row for row in body if not role_of(str(row[side]))]
    columns = [
        column
        for column in header.filled
        if column != side
        and not role_of(str(header[column]))
        and not is_aside(header[column], cells_in(body, column))
    ]
    down, across = cells_in(rows, side), [header[column] for column in columns]
    yield from _clues_from_an_edge(cells_in(body, side), down)
    # What speaks for people across the top on one edge speaks against them on the other.
    for clue in _clues_from_an_edge(header.cells[side + 1 :], across):
        yield _Clue(-clue.weight, clue.reason)
    if names_what(corner) == "people" and any(map(is_code, across)) and not any(map(is_thing, down)):
        yield _Clue(-2, "the headings are numbers or letters")
    if len(rows) > 1 and len(columns) > 1:
        by_column = all(adds_up(cells_in(rows, column)) for column in columns)
        by_row = all(adds_up([row[column] for column in columns]) for row in rows)
        if by_column != by_row:
            yield _Clue(3 if by_column else -3, "the columns add up as values should, and the rows do not")


def _clues_from_an_edge(edge: list[Cell], names: list[Cell]) -> Iterator[_Clue]:
    """The clues in these cells, supposing that they run down the side. `names` are those with no role."""
    if term := next(filter(_is_a_term, edge), None):
        yield _Clue(2, f"{quote(str(term))} has a row")
    if things := _many(names, is_thing):
        yield _Clue(min(2, len(things)), f"{quote(str(things[0]))} sounds like a room or an item")
    if people := _many(names, is_person):
        yield _Clue(-min(2, len(people)), f"{quote(str(people[0]))} sounds like a person")


def _corner_weight(corner: str) -> int:
    """The weight of the corner cell as a clue. Of `Room \\ Person`, the first word names the rows."""
    first, *others = re.split(r"[/\\|]", corner)
    weight = 2 if others else 3
    if names_what(first) == "things":
        return weight
    if names_what(first) == "people":
        return -1 if label(corner) in OVER_ANY_NAMES else -weight
    return 0


def _is_a_term(name: Cell) -> bool:
    return role_of(str(name)) in ("budget", "heads", "nights", "share") and label(name) != "max"


def _many(names: Sequence[Cell], fits: Callable[[Cell], bool]) -> list[Cell]:
    """The names that fit, if at least a quarter do."""
    found = list(filter(fits, names))
    return found if 4 * len(found) >= len(names) else []
