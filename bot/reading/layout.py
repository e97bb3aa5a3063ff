"""Finds the table in a sheet: its header, its people and what each column is for."""

import re
from dataclasses import dataclass
from decimal import Decimal
from statistics import median_high

from bot.errors import InputError
from bot.reading.cells import Cell, Row, Table, column_letters
from bot.reading.text import fold, quote

_TOTAL = re.compile(
    r"(?:(?:grand|sub|row|column) ?)?(?:totals?|totale|totaal|sum|summe|gesamt|average)|合计|合計|итого"
)
_BUDGET = re.compile(r"(?:(?:max|maximum|my|monthly) )?(?:budgets?|limit)(?: limit)?|max(?:imum)?(?: rent)?")
_ASIDE = re.compile(r"(?:notes?|comments?|remarks?|e ?mail(?: address)?|timestamp)")
_PEOPLE = re.compile(
    r"|(?:(?:your|first|full) )?names?|persons?|people|who|members?|(?:house|flat|room)mates?|tenants?"
    r"|agents?|heirs?|nom|nombre|nome|naam"
)
_THINGS = re.compile(r"rooms?|items?|objects?|chores?")
_LIKE_AN_AMOUNT = re.compile(r"(?:[^\w\s]|[a-z]{3} ?(?=\W?\d{3})| ){0,4}\d[\d.,' ]*(?:k|[a-z]{3}|\W{1,3})?")
_NOTE = re.compile(r"^[#*(]|:|\b(?:19|20)\d\d\b|(?:\S+ ){3}|^\d+ \w")
_UNSPLIT_ROW = re.compile(r"[;|,] ?\W?\d+(?:[;|,]|$)|\d \d+$|: \W?\d+$")
_SHAPE = "Put the room names in a header row, then a row for each person with the name first."


@dataclass(frozen=True)
class Layout:
    header: Row
    people: list[Row]
    name_column: int
    value_columns: list[int]
    budget_column: int | None


def find_layout(table: Table) -> Layout:
    """Adds a remark to the table for everything that it skips."""
    rows = [row for row in table.rows if not _is_rule(row)]
    if not rows:
        raise InputError(f"The sheet is empty. {_SHAPE}")
    place = _find_header(rows)
    header = rows[place]
    if place:
        where = f"row {rows[0].number}" if place == 1 else f"the {place} rows"
        table.remarks.append(f"I skipped {where} above the header in row {header.number}.")
    body = _without_notes(rows[place + 1 :], header, table.remarks)
    name_column = _name_column(header, body, table.remarks)
    people = _without_totals(body, name_column, table.remarks)
    if not people:
        raise InputError(f"There is nobody under the header in row {header.number}. {_SHAPE}")
    _check_header(header, name_column)
    values, budget = _sort_columns(header, people, name_column, table.remarks)
    return Layout(header, people, name_column, values, budget)


def _label(cell: Cell) -> str:
    """A heading's words, without a unit in brackets."""
    return " ".join(re.findall(r"\w+", fold(str(cell)[:100]).partition("(")[0]))


def _is_amount(cell: Cell) -> bool:
    return isinstance(cell, Decimal) or bool(_LIKE_AN_AMOUNT.fullmatch(fold(str(cell)[:60])))


def _is_rule(row: Row) -> bool:
    return all(isinstance(cell, str) and not cell.strip("-=:+ ") for cell in row.cells)


def _find_header(rows: list[Row]) -> int:
    filled = [row.filled for row in rows]
    tabular = [columns for columns in filled if len(columns) > 1]
    if not tabular:
        raise InputError(f"I can find only one column. {_SHAPE}")
    left = median_high(columns[0] for columns in tabular)
    width = median_high(map(len, tabular))
    wide = [
        place
        for place, columns in enumerate(filled)
        if len(columns) + (columns[0] > left) >= max(2, width - 1)
    ]
    labelled = None
    for place, row in enumerate(rows):
        right_of_names = [row[column] for column in filled[place] if column > left]
        amounts = any(map(_is_amount, right_of_names))
        if right_of_names and _PEOPLE.fullmatch(_label(row[left])) and (row[left] != "" or place in wide):
            if row[left] != "":
                return place
            labelled = place if labelled is None or len(filled[place]) > len(filled[labelled]) else labelled
        if amounts and place in wide and len(filled[place]) >= width:
            break
    if labelled is not None:
        return labelled
    # Of a title that fell into several cells and the header under it, the header is the wider.
    return max(
        (above for above in wide if above < place), key=lambda above: len(filled[above]), default=wide[0]
    )


def _check_header(header: Row, name_column: int) -> None:
    corner = header[name_column]
    headings = [header[column] for column in header.filled if column > name_column]
    if _THINGS.fullmatch(_label(corner)):
        raise InputError(
            f"Cell {header.address(name_column)} says {quote(str(corner))}, so the people may be across the top. "
            "Give each person a row, and head that column “Name”."
        )
    if not _PEOPLE.fullmatch(_label(corner)) and 2 * sum(map(_is_amount, headings)) > len(headings):
        raise InputError(
            f"Row {header.number} looks like a person's values, and I can't find a header above it. {_SHAPE} "
            f"If the rooms go by numbers, type “Name” in cell {header.address(name_column)}."
        )


def _without_notes(rows: list[Row], header: Row, remarks: list[str]) -> list[Row]:
    kept = []
    for row in rows:
        first = str(row[row.filled[0]])[:200]
        is_comment = first.startswith("# ") and not any(map(_is_amount, row.cells))
        is_note = len(row.filled) == 1 and _NOTE.search(first) and not _UNSPLIT_ROW.search(first)
        if row.cells == header.cells:
            remarks.append(f"I skipped row {row.number}, which repeats the header.")
        elif is_comment or is_note:
            remarks.append(f"I skipped the note {quote(first)} in row {row.number}.")
        else:
            kept.append(row)
    return kept


def _name_column(header: Row, body: list[Row], remarks: list[str]) -> int:
    columns = sorted({column for row in (header, *body) for column in row.filled})
    while len(columns) > 2:
        first, second = columns[:2]
        numbers = [
            str(row[first]) for row in body if row[first] != "" and not _TOTAL.fullmatch(_label(row[first]))
        ]
        is_numbering = all(map(str.isdecimal, numbers)) and not any(_is_amount(row[second]) for row in body)
        is_before_names = header[second] != "" and _PEOPLE.fullmatch(_label(header[second]))
        is_before_names = is_before_names and not any(_is_amount(row[second]) for row in body)
        if not body or not (is_numbering or is_before_names or _label(header[first]) == "timestamp"):
            break
        remarks.append(f"I skipped column {column_letters(first)}, before the names.")
        del columns[0]
    return columns[0]


def _without_totals(rows: list[Row], name_column: int, remarks: list[str]) -> list[Row]:
    people = []
    for row in rows:
        name = row[min(name_column, row.filled[0])] if row[name_column] == "" else row[name_column]
        if _TOTAL.fullmatch(_label(name)):
            remarks.append(f"I skipped the {quote(str(name))} row, row {row.number}.")
        elif _label(name) in ("budget", "budgets", "rent"):
            raise InputError(
                f"Cell {row.address(name_column)} says {quote(str(name))} where a person's name belongs. "
                "Give each person a row, with any budgets in a column."
            )
        else:
            people.append(row)
    return people


def _sort_columns(
    header: Row, people: list[Row], name_column: int, remarks: list[str]
) -> tuple[list[int], int | None]:
    values: list[int] = []
    budget = None
    for column in range(name_column + 1, max(len(row.cells) for row in (header, *people))):
        heading, label = str(header[column]), _label(header[column])
        used = (row for row in people if row[column] != "")
        if not heading:
            if row := next(used, None):
                raise InputError(
                    f"Cell {row.address(column)} holds {quote(str(row[column]))}, but its column has no name in "
                    f"cell {header.address(column)}. Name it, or check the row for an amount split at a comma."
                )
        elif _TOTAL.fullmatch(label) or (_ASIDE.fullmatch(label) and not _all_amounts(people, column)):
            remarks.append(f"I skipped the {quote(heading)} column, column {column_letters(column)}.")
        elif not _BUDGET.fullmatch(label):
            values.append(column)
        elif budget is None:
            budget = column
        else:
            raise InputError(f"Cell {header.address(column)} starts a second budget column. Keep just one.")
    if not values:
        raise InputError(f"The header in row {header.number} names no rooms. {_SHAPE}")
    return values, budget


def _all_amounts(people: list[Row], column: int) -> bool:
    return all(_is_amount(row[column]) for row in people)
