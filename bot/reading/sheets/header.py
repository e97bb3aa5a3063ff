"""Finds the table in a sheet: its header, the rows under it, and the column that names those rows."""

import re
from itertools import takewhile
from statistics import median_high
from typing import NamedTuple

from bot.errors import InputError
from bot.reading.english import sheets as english
from bot.reading.english.patterns import verbose
from bot.reading.sheets.cells import Cell, SheetRow, Table, cells_in, is_amount, used_columns
from bot.reading.sheets.forms import are_emails, are_times
from bot.reading.sheets.headings import HeadingRole, is_question, label, names_what, role_of
from bot.reading.sheets.known_names import is_person
from bot.reading.text import quote

SHAPE = "Put the room names in a header row, then a row for each person with the name first."
_NOTE = verbose(r"""
    ^ [#*(] | :                         # marked as one
  | \b (?: 19 | 20 ) \d\d \b            # with a year
  | (?: \S+ [ ] ){3}                    # of four words or more
  | ^ \d+ [ ] \w                        # starting with a count
""")
# A person's values that were left in one cell.
_UNSPLIT_ROW = verbose(r"""
    [;|,] [ ]? \W? \d+ (?: [;|,] | $ )  # Ana;1200;800
  | \d [ ] \d+ $                        # Ana 1200 800
  | : [ ] \W? \d+ $                     # Ana: 1200
""")
_MOST_TITLE_ROWS = 20


def find_header(table: Table) -> tuple[SheetRow, list[SheetRow]]:
    """The header and the rows under it. Adds a remark to the table for the titles that it skips."""
    rows = [row for row in table.rows if not _is_rule(row)]
    if not rows:
        raise InputError(f"The sheet is empty. {SHAPE}")
    place = _header_place(rows)
    header = rows[place]
    if place:
        where = rows[0].place if place == 1 else f"the {place} rows"
        table.remarks.append(f"I skipped {where} above the header in {header.place}.")
    return header, rows[place + 1 :]


def _is_rule(row: SheetRow) -> bool:
    """Whether it is a line of dashes under the header, or the fence around a table from a chat."""
    return all(isinstance(cell, str) and (not cell.strip("-=:+ ") or cell[:3] == "```") for cell in row.cells)


def _header_place(rows: list[SheetRow]) -> int:
    """Which row is the header. A title may fall into several cells, so the widest likely row wins."""
    tabular = [row.filled for row in rows if len(row.filled) > 1]
    if not tabular:
        raise InputError(f"I can find only one column. {SHAPE}")
    left = median_high(columns[0] for columns in tabular)
    widths = [len(row.filled) + (1 if row.filled[0] > left else 0) for row in rows]  # an empty corner counts
    usual = median_high(map(len, tabular))
    wide = [place for place, width in enumerate(widths) if width >= max(2, usual - 1)]
    top = wide[:_MOST_TITLE_ROWS]
    above = list(takewhile(lambda place: widths[place] < usual or not _has_amounts(rows[place]), top))
    # Under `Room, Ana, Ben`, a row of `People, 2, 1` is no header.
    turned = any(_headed(rows[place], "things") for place in above)
    labelled = [place for place in (above if turned else top) if _headed(rows[place], "people")]
    return max(labelled or above or wide[:1], key=lambda place: (widths[place], rows[place].filled[0] > left))


def _has_amounts(row: SheetRow) -> bool:
    return any(map(is_amount, row.cells))


def _headed(row: SheetRow, *roles: HeadingRole) -> list[int]:
    return [
        column for column in row.filled if not is_amount(row[column]) and names_what(row[column]) in roles
    ]


def is_note(row: SheetRow, header: SheetRow) -> bool:
    """Whether a row under the header is a line of prose, or the header once more."""
    first = str(row[row.filled[0]])[:200]
    if row.cells == header.cells or (first.startswith("# ") and not _has_amounts(row)):
        return True
    return len(row.filled) == 1 and bool(_NOTE.search(first)) and not _UNSPLIT_ROW.search(first)


def skip_notes(
    notes: list[SheetRow], header: SheetRow, rows: list[SheetRow], remarks: list[str]
) -> list[SheetRow]:
    """The other rows. Adds a remark for each note."""
    for row in notes:
        if row.cells == header.cells:
            remarks.append(f"I skipped {row.place}, which repeats the header.")
        else:
            remarks.append(f"I skipped the note {quote(str(row[row.filled[0]]))} in {row.place}.")
    skipped = {row.number for row in notes}
    return [row for row in rows if row.number not in skipped]


def name_column(header: SheetRow, body: list[SheetRow], *roles: HeadingRole) -> int:
    """The first column headed as one of `roles`, or else the first that is not numbers or timestamps."""
    if headed := _without_values(header, body, _headed(header, *roles)):
        if any(label(header[column]) in english.OVER_ITEMS for column in headed):
            headed = [column for column in headed if label(header[column]) != "room"]  # says where it is
        return min(headed, key=lambda column: _signs_against_names(header[column], cells_in(body, column)))
    column = _unheaded_names(header, body)
    headings = [header[other] for other in header.filled if other != column]
    is_plain = header[column] != "" and not names_what(header[column])
    if is_plain and 2 * sum(map(is_amount, headings)) > len(headings):
        raise InputError(
            f"Row {header.number} looks like a person's values, and I can't find a header above it. {SHAPE} "
            f"If the rooms go by numbers, type “Name” in cell {header.address(column)}."
        )
    return column


def _without_values(header: SheetRow, body: list[SheetRow], headed: list[int]) -> list[int]:
    """Those of the headed columns that hold no values.

    After the names, `Property` over amounts is an item. Before any, `Room` may be over numbers.
    """
    kept, follows_names = [], False
    for column in range(max(headed, default=-1) + 1):
        cells = cells_in(body, column)
        is_item = follows_names and names_what(header[column]) == "things" and any(map(is_amount, cells))
        if not is_item:
            kept.append(column)
        follows_names = follows_names or (
            any(cells) and not all(map(is_amount, cells)) and not is_aside(header[column], cells)
        )
    return sorted(set(kept) & set(headed))


class _SignsAgainstNames(NamedTuple):
    """Columns are compared by these, so the weightiest sign comes first."""

    is_empty: bool  # as a form leaves its own column of names, if it does not ask people to sign in
    has_amounts: bool
    is_headed_as_codes: bool


def _signs_against_names(heading: Cell, cells: list[Cell]) -> _SignsAgainstNames:
    return _SignsAgainstNames(
        is_empty=all(cell in english.NO_NAME for cell in cells),
        has_amounts=any(map(is_amount, cells)),
        is_headed_as_codes=label(heading).endswith(english.ENDINGS_OVER_CODES),
    )


def _unheaded_names(header: SheetRow, body: list[SheetRow]) -> int:
    columns = used_columns([header, *body])
    first = columns[0]
    if is_aside(header[first], cells_in(body, first)):
        first = _names_among_answers(header, {column: cells_in(body, column) for column in columns}, first)
    cells = cells_in(body, first)
    if are_times(cells) or label(header[first]) == "timestamp":
        raise InputError("No column says whose answers these are. Add one headed “Name”.")
    if header[first] == "" or not body or not all(map(is_amount, cells)):
        return first
    worded = [
        column
        for column in body[0].filled
        if not any(map(is_amount, cells_in(body, column))) and role_of(str(header[column])) != "note"
    ]
    if len(worded) == 1 and header[worded[0]] == "":
        return worded[0]
    raise InputError(
        f"{header.crossing(first).replace('c', 'C', 1)} holds numbers where the names belong. "
        f"Add the names, or if people go by numbers, type “Name” in cell {header.address(first)}."
    )


def _names_among_answers(header: SheetRow, columns: dict[int, list[Cell]], fallback: int) -> int:
    """The column of names in a form, which may ask for them in any words, or know only addresses."""
    worded = [
        column
        for column, cells in columns.items()
        if any(cells) and not is_aside(header[column], cells) and not any(map(is_amount, cells))
    ]
    choices = (
        *(at for at in worded if re.search(r"\bname\b", label(header[at]))),
        *(at for at in worded if not is_question(str(header[at]))),
        *(at for at in worded if any(map(is_person, columns[at]))),
        *(at for at, cells in columns.items() if are_emails(cells)),
        *(at for at in worded if len(set(columns[at]) - english.YES_AND_NO) > 1),
    )
    return next(iter(choices), fallback)


def is_aside(heading: Cell, cells: list[Cell]) -> bool:
    """Whether a column holds notes, times or addresses, or only numbers the rows."""
    if are_times(cells) or are_emails(cells) or label(heading) == "timestamp":
        return True
    if role_of(str(heading)) == "note":
        return not all(map(is_amount, cells))  # `Email` may be a chore
    if label(heading) not in english.OVER_ROW_NUMBERS:
        return False
    numbers = list(map(str, cells))
    counts = any(numbers == [str(first + step) for step in range(len(cells))] for first in (0, 1))
    return counts or (label(heading) == "id" and all(map(str.isdecimal, numbers)))
