"""Works out whether the people run down the side of a table or across its top."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from bot.errors import InputError
from bot.reading.sheets.cells import Cell, SheetRow, cells_in, turn, used_columns
from bot.reading.sheets.forms import are_times
from bot.reading.sheets.header import is_aside, is_note, name_column, without
from bot.reading.sheets.headings import label, names_what, role_of
from bot.reading.sheets.known_names import is_code, is_person, is_thing
from bot.reading.text import quote

Direction = Literal["across", "down"]
AddsUp = Callable[[list[Cell]], bool]  # whether these could be all of one person's values

_SURE = 2  # the weight of clues that turns a sheet; with less, but some, we ask


@dataclass(frozen=True)
class _Clue:
    weight: int  # above zero for people across the top, below for people down the side
    reason: str


def orient(
    header: SheetRow, rows: list[SheetRow], people: Direction | None, adds_up: AddsUp, remarks: list[str]
) -> tuple[SheetRow, list[SheetRow], int]:
    """The header, the rows and the column of names, turned if need be so that each person has a row."""
    notes = [row for row in rows if is_note(row, header)]
    body = without(notes, header, rows, [])
    if people != "down" and body:
        side = name_column(header, body, "people", "things")
        if people == "across" or _is_across(header, body, side, adds_up, remarks):
            notes = [row for row in rows if _is_note_among_items(row, header, body, side)]
            kept = [header, *without(notes, header, rows, remarks)]
            top, *others = turn(kept, [side, *(column for column in used_columns(kept) if column != side)])
            return top, others, 0
    return header, without(notes, header, rows, remarks), name_column(header, body, "people")


def _is_note_among_items(row: SheetRow, header: SheetRow, body: list[SheetRow], side: int) -> bool:
    """A name alone in its row is an item that nobody valued, unless it is written like a section's title."""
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
    # What speaks for people across the top on one edge speaks against them on the other.
    for sign, edge, names in ((1, cells_in(body, side), down), (-1, header.cells[side + 1 :], across)):
        if term := next(filter(_is_a_term, edge), None):
            yield _Clue(2 * sign, f"{quote(str(term))} has a row")
        yield from _names(sign, names, is_thing, "a room or an item")
        yield from _names(-sign, names, is_person, "a person")
    if names_what(corner) == "people" and any(map(is_code, across)) and not any(map(is_thing, down)):
        yield _Clue(-2, "the headings are numbers or letters")
    if len(rows) > 1 and len(columns) > 1:
        by_column = all(adds_up(cells_in(rows, column)) for column in columns)
        by_row = all(adds_up([row[column] for column in columns]) for row in rows)
        yield _Clue(3 * (by_column - by_row), "the columns add up as values should, and the rows do not")


def _corner_weight(corner: str) -> int:
    """Of `Room \\ Person`, the first word names the rows. `Name` says little, since rooms have names too."""
    first, *others = re.split(r"[/\\|]", corner)
    weight = 2 if others else 3
    if names_what(first) == "things":
        return weight
    if names_what(first) == "people":
        return -1 if label(corner) in ("name", "names") else -weight
    return 0


def _is_a_term(name: Cell) -> bool:
    return role_of(str(name)) in ("budget", "heads", "nights", "share") and label(name) != "max"


def _names(sign: int, names: Sequence[Cell], fits: Callable[[Cell], bool], what: str) -> Iterator[_Clue]:
    found = list(filter(fits, names))
    if found and 4 * len(found) >= len(names):
        yield _Clue(sign * min(2, len(found)), f"{quote(str(found[0]))} sounds like {what}")
