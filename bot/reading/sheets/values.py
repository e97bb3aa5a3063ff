"""A sheet of everyone's values, from CSV, TSV or an Excel workbook."""

import re
from dataclasses import dataclass
from itertools import pairwise

from bot.domain.records import Room
from bot.errors import InputError, errors_at
from bot.limits import MAX_FILE_BYTES, MAX_SHEET_PEOPLE
from bot.reading.amounts import ForeignCurrency
from bot.reading.rooms import first_repeat, read_room
from bot.reading.sheets.cell_amounts import CellAmounts
from bot.reading.sheets.cells import Row, Table, too_many
from bot.reading.sheets.delimited import read_delimited
from bot.reading.sheets.layout import Layout, find_layout
from bot.reading.sheets.workbooks import read_workbook
from bot.reading.text import check_name, fold, quote

_NO_LIMIT = (
    "",
    "-",
    "–",
    "—",
    "none",
    "no",
    "no limit",
    "no budget",
    "unlimited",
    "any",
    "n/a",
    "na",
    "null",
)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls file, or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
}


@dataclass(frozen=True)
class Sheet:
    people: tuple[str, ...]
    rooms: tuple[Room, ...]
    values: tuple[tuple[int, ...], ...]  # a row for each person
    budgets: tuple[int | None, ...]
    remarks: tuple[str, ...]  # what was skipped or assumed


def read_sheet(data: bytes, currency: str, *, monthly: bool = True) -> Sheet:
    """A header of room names, then a row for each person with the name first."""
    table = _read_table(data)
    layout = find_layout(table)
    people, rooms = _read_names(layout), _read_header(layout)
    columns = layout.value_columns + ([] if layout.budget_column is None else [layout.budget_column])
    cells = (row[column] for row in layout.people for column in columns)
    amounts = CellAmounts(cells, currency, delimiter=table.delimiter, monthly=monthly)
    if table.delimiter == ",":
        _check_split_amounts(layout)
    values = tuple(
        tuple(_read_value(row, column, layout, amounts) for column in layout.value_columns)
        for row in layout.people
    )
    budgets = tuple(_read_budget(row, layout, amounts, table) for row in layout.people)
    return Sheet(people, rooms, values, budgets, (*table.remarks, *amounts.remarks))


def _read_table(data: bytes) -> Table:
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"The file is too large. I can read up to {MAX_FILE_BYTES // 2**20} MB.")
    for signature, what in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise InputError(f"This looks like {what}, which I can't read. Save it as .xlsx or CSV.")
    return read_workbook(data) if data.startswith(b"PK\x03\x04") else read_delimited(data)


def _at(row: Row, column: int, cause: object) -> InputError:
    return InputError(f"Cell {row.address(column)}: {cause}")


def _read_names(layout: Layout) -> tuple[str, ...]:
    if len(layout.people) > MAX_SHEET_PEOPLE:
        raise too_many("people")
    column = layout.name_column
    names = tuple(str(row[column]) for row in layout.people)
    for row, name in zip(layout.people, names, strict=True):
        with errors_at(prefix=f"Cell {row.address(column)}"):
            if not name:
                raise InputError(
                    "The name is empty. Type whose values these are, or “Total” to skip the row."
                )
            check_name(name)
    if (place := first_repeat(names)) is not None:
        cause = f"{quote(names[place])} is in the sheet twice. Give each person one row and their own name."
        raise _at(layout.people[place], column, cause)
    return names


def _read_header(layout: Layout) -> tuple[Room, ...]:
    rooms = []
    for column in layout.value_columns:
        with errors_at(prefix=f"Cell {layout.header.address(column)}"):
            rooms.append(read_room(str(layout.header[column])[:1000]))
    if sum(room.beds for room in rooms) > MAX_SHEET_PEOPLE:
        raise too_many("beds or items")
    if (place := first_repeat(room.name for room in rooms)) is not None:
        name = rooms[place].name
        cause = f"{quote(name)} is in the header twice. Rename one, or keep one column headed “{name} x2”."
        raise _at(layout.header, layout.value_columns[place], cause)
    return tuple(rooms)


def _check_split_amounts(layout: Layout) -> None:
    """An unquoted `1,200` pushes the row to the right, unnoticed if the last cell was empty."""
    for row in layout.people:
        if row.length <= layout.header.length:
            continue
        for column, (left, right) in enumerate(pairwise(map(str, row.cells))):
            is_split = re.fullmatch(r"\W?\d\d?,\d{3}|\W?\d+,(?:\d\d|000)", f"{left},{right}")
            if is_split and row.cells[layout.value_columns[-1] + 1 :]:
                cause = (
                    f"The row is longer than the header. If {left},{right} is one amount, put it in quotes."
                )
                raise _at(row, column, cause)


def _read_value(row: Row, column: int, layout: Layout, amounts: CellAmounts) -> int:
    cell = row[column]
    if cell == "":
        person, room = (quote(str(name)) for name in (row[layout.name_column], layout.header[column]))
        raise _at(
            row, column, f"It is empty, so {person} has no value for {room}. Type one, even if it is 0."
        )
    try:
        return amounts.read(cell)
    except ForeignCurrency as error:
        raise _at(row, column, f"{error} Or name the sheet's currency with --currency.") from None
    except InputError as error:
        raise _at(row, column, error) from None


def _read_budget(row: Row, layout: Layout, amounts: CellAmounts, table: Table) -> int | None:
    column = layout.budget_column
    if column is None:
        return None
    if table.delimiter and row.length <= column:
        table.remarks.append(
            f"Row {row.number} ends before cell {row.address(column)}, so I took it as no budget."
        )
    if fold(str(row[column])) in _NO_LIMIT:
        return None
    budget = _read_value(row, column, layout, amounts)
    if budget < 0:
        raise _at(row, column, "A budget can't be below zero. Leave the cell empty for no limit.")
    return budget
