"""Excel workbooks. Numbers come out as the decimal text that a spreadsheet shows at full precision."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from decimal import Decimal
from itertools import repeat
from typing import Any

from bot.errors import InputError
from bot.limits import MAX_FILE_BYTES
from bot.reading.sheets.cells import Cell, NotAnAmount, SheetRow, Table, collect_rows
from bot.reading.text import clean, quote, squeeze

MOST_UNPACKED_BYTES = 6 * MAX_FILE_BYTES
# Memory goes by XML elements, not bytes. A full sheet of formulas has about 750,000.
_MOST_CELL_ELEMENTS = 1_100_000
_MOST_OTHER_ELEMENTS = 100_000
_MOST_PLACES = 4_000_000  # rows and cells walked past, empty ones included
_MOST_SHEETS_TRIED = 5
_SIGNIFICANT_DIGITS = 15  # what a spreadsheet keeps; the rest is binary noise
_UNSAVED_FORMULA = re.compile(rb"(?:</f>|<f [^<>]*/>)\s*(?:<v ?/>|<v></v>|</c>)")
_QUOTED_OR_ESCAPED = re.compile(r'"[^"]*"|\\.')


def read_workbook(data: bytes) -> Table:
    """The first visible sheet that holds a table."""
    try:
        has_unsaved_formulas = _inspect(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that have no bearing on the cells
            return _first_table(data, has_unsaved_formulas)
    except InputError:
        raise
    except Exception:  # zipfile and openpyxl meet a damaged file with errors of every kind
        raise InputError("I can't open this file as a workbook. Save it again as .xlsx or CSV.") from None


def _inspect(data: bytes) -> bool:
    """Refuses a workbook that is too large inside. Says whether a formula may lack its result."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > MOST_UNPACKED_BYTES:
            raise _too_large()
        in_cells = elsewhere = 0
        has_unsaved_formulas = False
        for part in parts:
            with archive.open(part) as stream:
                content = stream.read(part.file_size)
            elements = content.count(b"<") - content.count(b"</")
            if re.search(r"worksheets/|sharedStrings|calcChain|media/", part.filename):
                in_cells += elements
                has_unsaved_formulas |= bool(_UNSAVED_FORMULA.search(content))
            else:
                elsewhere += elements
            if in_cells > _MOST_CELL_ELEMENTS or elsewhere > _MOST_OTHER_ELEMENTS:
                raise _too_large()
    return has_unsaved_formulas


def _too_large() -> InputError:
    return InputError(
        "This workbook is too large once unpacked. Copy just the table to a new one, or to CSV."
    )


def _open(data: bytes, *, results: bool) -> Any:
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _first_table(data: bytes, has_unsaved_formulas: bool) -> Table:
    with closing(_open(data, results=True)) as book:
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        chosen: tuple[str, list[SheetRow]] = ("", [])
        for sheet in sheets[:_MOST_SHEETS_TRIED]:
            formulas = _walk(_open(data, results=False)[sheet.title]) if has_unsaved_formulas else repeat(())
            rows = collect_rows(map(_read_line, _walk(sheet), formulas))
            is_table = sum(len(row.filled) > 1 for row in rows) > 1 and any(map(_has_number, rows))
            if is_table or not chosen[1]:
                chosen = sheet.title, rows
            if is_table:
                break
    title, rows = chosen
    if len(sheets) > 1:
        return Table(rows, remarks=[f"The workbook has {len(sheets)} sheets. I read only {quote(title)}."])
    return Table(rows)


def _has_number(row: SheetRow) -> bool:
    return any(isinstance(cell, Decimal) or re.fullmatch(r"\W?[\d.,]+\W*", str(cell)) for cell in row.cells)


def _walk(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # the declared size is often wrong
    places = 0
    for line in sheet.iter_rows():
        places += 1 + len(line)
        if places > _MOST_PLACES:
            raise _too_large()
        yield line


def _read_line(line: Iterable[Any], formulas: Iterable[Any]) -> list[Cell]:
    cells = [_read_cell(cell) for cell in line]
    for column, (result, source) in enumerate(zip(line, formulas, strict=False)):
        if source.data_type == "f" and result.value is None and result.data_type == "n":
            cause = "a formula with no saved result. Open the workbook in a spreadsheet and save it again"
            cells[column] = NotAnAmount("=", cause)
    return cells


def _read_cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return squeeze(clean(value))
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, int | float):
        shown = str(value).removesuffix(" 00:00:00")
        return NotAnAmount(shown, "a date or a time. Format it as a number and type the amount again")
    number = Decimal(value if isinstance(value, int) else f"{value:.{_SIGNIFICANT_DIGITS}g}")
    if "%" in cell.number_format and "%" in _QUOTED_OR_ESCAPED.sub("", cell.number_format):
        return NotAnAmount(f"{number:%}", "a percentage. Type an amount of money")
    return number
