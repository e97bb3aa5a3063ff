"""What a sheet is made of, whichever kind of file it came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from bot.errors import InputError
from bot.limits import MAX_SHEET_BEDS, MAX_SHEET_ITEMS, MAX_SHEET_PEOPLE, MAX_SHEET_VALUES
from bot.reading.english.patterns import verbose
from bot.reading.english.sheets import BLANK
from bot.reading.text import fold

# Room for titles, totals and spacers around the largest table, whichever way it lies.
_MOST_ROWS = MAX_SHEET_ITEMS + 500
_MOST_COLUMNS = 2 * MAX_SHEET_ITEMS + 100
_MOST_PLACES = 3 * MAX_SHEET_VALUES
_LIKE_AN_AMOUNT = verbose(r"""
    (?: [^\w\s] | [a-z]{3} [ ]? (?= \W? \d{3} ) | [ ] ){0,4}    # signs, or a currency's code
    \d [\d.,' ]*
    (?: k | [a-z]{3} | \W{1,3} )?
""")


@dataclass(frozen=True)
class NotAnAmount:
    """A workbook cell that only looks like a number, such as a date."""

    shown: str
    cause: str

    def __str__(self) -> str:
        return self.shown


Cell = str | Decimal | NotAnAmount  # "" when empty


@dataclass(frozen=True)
class SheetRow:
    """A row of the file, or one of its columns once the sheet has been turned."""

    number: int  # counting from 1, as a spreadsheet does
    cells: list[Cell]  # without the empty ones at the end
    length: int  # with them
    turned_from: tuple[int, ...] = ()  # the number of the file's row that each cell is in

    def __getitem__(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @cached_property
    def filled(self) -> list[int]:
        return [column for column, cell in enumerate(self.cells) if cell != ""]

    @property
    def place(self) -> str:
        """Where this row is in the file: `row 4`."""
        return f"column {_letters(self.number - 1)}" if self.turned_from else f"row {self.number}"

    def crossing(self, column: int) -> str:
        """Where one of its columns is in the file: `column D`."""
        return f"row {self.turned_from[column]}" if self.turned_from else f"column {_letters(column)}"

    def address(self, column: int) -> str:
        if self.turned_from:
            return f"{_letters(self.number - 1)}{self.turned_from[column]}"
        return f"{_letters(column)}{self.number}"

    def error(self, column: int, cause: object) -> InputError:
        return InputError(f"Cell {self.address(column)}: {cause}")


@dataclass
class Table:
    rows: list[SheetRow]  # only those with something in them
    delimiter: str = ""  # "" for a workbook
    remarks: list[str] = field(default_factory=list)


def is_blank(cell: Cell) -> bool:
    """Whether a cell is empty, or says that it does not apply."""
    return isinstance(cell, str) and cell.lower() in BLANK


def is_amount(cell: Cell) -> bool:
    """Whether a cell looks like an amount. It may still prove unreadable."""
    return isinstance(cell, Decimal) or bool(_LIKE_AN_AMOUNT.fullmatch(fold(str(cell)[:60])))


def cells_in(rows: Iterable[SheetRow], column: int) -> list[Cell]:
    return [row[column] for row in rows]


def used_columns(rows: Iterable[SheetRow]) -> list[int]:
    return sorted({column for row in rows for column in row.filled})


def turn(rows: Sequence[SheetRow], columns: Iterable[int]) -> list[SheetRow]:
    """These columns as rows, whose cells keep their addresses."""
    numbers = tuple(row.number for row in rows)
    return [SheetRow(column + 1, _trimmed(cells_in(rows, column)), len(rows), numbers) for column in columns]


def collect_rows(lines: Iterable[list[Cell]]) -> list[SheetRow]:
    """Keeps the rows that are not empty, and stops as soon as the table is too large."""
    rows: list[SheetRow] = []
    width = 0
    for number, cells in enumerate(lines, 1):
        length = len(cells)
        if _trimmed(cells):
            rows.append(SheetRow(number, cells, length))
            width = max(width, len(cells))
        if width > _MOST_COLUMNS or len(rows) > _MOST_ROWS or width * len(rows) > _MOST_PLACES:
            raise too_many("rows or columns")
    return rows


def too_many(things: str) -> InputError:
    return InputError(
        f"The sheet has too many {things}. I can take up to {MAX_SHEET_PEOPLE} people, and {MAX_SHEET_BEDS} "
        f"beds or {MAX_SHEET_ITEMS:,} items, with {MAX_SHEET_VALUES:,} values in all."
    )


def _trimmed(cells: list[Cell]) -> list[Cell]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def _letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
