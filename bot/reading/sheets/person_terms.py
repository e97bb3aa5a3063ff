"""The columns that describe a person: their budget, heads, nights and share."""

import re
from fractions import Fraction

from bot.limits import MAX_SHEET_HEADS, MAX_SHEET_NIGHTS
from bot.reading.english import sheets as english
from bot.reading.english.counting import PERCENT
from bot.reading.english.patterns import verbose
from bot.reading.sheets.cell_amounts import CellAmounts
from bot.reading.sheets.cells import SheetRow, Table, is_blank
from bot.reading.sheets.layout import Layout
from bot.reading.text import fold, quote

_COUNT = verbose(rf"x? (?P<count> \d{{1,9}} ) (?: [.,] 00? )? [ ]? {english.HEADS_OR_NIGHTS}?")
_SHARE = verbose(rf"""
    (?P<number> \d{{1,12}} (?: [.,] \d{{1,30}} )? | \. \d{{1,30}} )
    (?:
        [ ]? [/⁄] [ ]? (?P<over> [1-9] \d{{0,8}} )      # 1/3
      | [ ]? (?P<percent> % | {PERCENT} )               # 25%
      | [ ] (?P<parts> {english.PARTS} )                # 2 parts
    )?
""")
_GLYPHS = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅙": "1/6", "⅛": "1/8"}
_COMPUTED = re.compile(r"[.,]\d{6}")  # as a spreadsheet writes =1/3


def read_budgets(layout: Layout, amounts: CellAmounts, table: Table) -> tuple[int | None, ...]:
    column = layout.terms.get("budget")
    return tuple(None if column is None else _budget(row, column, amounts, table) for row in layout.people)


def _budget(row: SheetRow, column: int, amounts: CellAmounts, table: Table) -> int | None:
    if table.delimiter and row.length <= column:
        table.remarks.append(
            f"Row {row.number} ends before cell {row.address(column)}, so I took it as no budget."
        )
    if is_blank(row[column]) or fold(str(row[column])) in english.NO_LIMIT:
        return None
    budget = amounts.at(row, column)
    if budget < 0:
        raise row.error(column, "A budget can't be below zero. Leave the cell empty for no limit.")
    return budget


def read_heads(layout: Layout) -> tuple[int, ...] | None:
    if (column := layout.terms.get("heads")) is None:
        return None
    return tuple(
        1 if is_blank(row[column]) else _count(row, column, "people", MAX_SHEET_HEADS, "one person")
        for row in layout.people
    )


def read_nights(layout: Layout) -> tuple[int | None, ...] | None:
    if (column := layout.terms.get("nights")) is None:
        return None
    return tuple(
        None
        if is_blank(row[column]) or re.fullmatch(english.WHOLE_STAY, fold(str(row[column])))
        else _count(row, column, "nights", MAX_SHEET_NIGHTS, "the whole stay")
        for row in layout.people
    )


def _count(row: SheetRow, column: int, unit: str, most: int, when_empty: str) -> int:
    typed = str(row[column])
    found = _COUNT.fullmatch(fold(typed))
    if not found or not 1 <= int(found["count"]) <= most:
        raise row.error(
            column,
            f"I can't use {quote(typed)} as a number of {unit}. "
            f"Type a whole number from 1 to {most}, or leave the cell empty for {when_empty}.",
        )
    return int(found["count"])


def read_shares(layout: Layout, remarks: list[str]) -> tuple[Fraction, ...] | None:
    """Each person's share. Percentages and fractions must make a whole, and other numbers are parts."""
    if (column := layout.terms.get("share")) is None:
        return None
    in_percent = bool(re.search(f"%|{PERCENT}", fold(str(layout.header[column]))))
    shares, marked = zip(*(_share(row, column, in_percent) for row in layout.people), strict=True)
    total = sum(shares, Fraction(0))
    if total != 1 and (any(marked) or max(shares) < 1):
        raise layout.header.error(
            column,
            f"The shares add up to {_decimal(100 * total)}%, not 100%. "
            "Correct them, or type them as fractions such as 1/3, or as parts such as 2, 1 and 1.",
        )
    if total not in (1, 100):
        remarks.append(f"I read the shares as parts of {_decimal(total)}.")
    return tuple(share / total for share in shares)


def _share(row: SheetRow, column: int, in_percent: bool) -> tuple[Fraction, bool]:
    """The number, and whether it is marked as a part of the whole."""
    typed = str(row[column])
    found = _SHARE.fullmatch(fold(_GLYPHS.get(typed, typed)))
    share = Fraction(found["number"].replace(",", ".")) if found else Fraction(0)
    if found and _COMPUTED.search(found["number"]):
        share = share.limit_denominator(10_000)
    if not found or not share:
        cause = f"I can't use {quote(typed)} as a share" if typed else "It is empty"
        raise row.error(column, f"{cause}. Type a share above zero, such as 25%, 0.25 or 1/4.")
    if found["over"]:
        return share / int(found["over"]), True
    if found["percent"] or (in_percent and not found["parts"]):
        return share / 100, True
    return share, False


def _decimal(number: Fraction) -> str:
    return f"{float(number):.10g}"
