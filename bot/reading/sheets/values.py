"""A sheet of everyone's values, from CSV, TSV or an Excel workbook."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from bot.domain.terms import Room
from bot.errors import InputError, errors_at
from bot.limits import MAX_SHEET_BEDS, MAX_SHEET_ITEMS, MAX_SHEET_PEOPLE, MAX_SHEET_VALUES
from bot.money import minor_per_major
from bot.reading.rooms import first_repeat, read_room
from bot.reading.sheets.cell_amounts import CellAmounts, CellPoints
from bot.reading.sheets.cells import Cell, SheetRow, is_blank, too_many
from bot.reading.sheets.doubts import check_numbers, check_split_amounts
from bot.reading.sheets.files import read_table
from bot.reading.sheets.header import find_header
from bot.reading.sheets.layout import Layout, find_layout
from bot.reading.sheets.orientation import Direction, orient
from bot.reading.sheets.person_terms import read_budgets, read_heads, read_nights, read_shares
from bot.reading.sheets.ranks import check_ordinals, check_ranks
from bot.reading.sheets.roles import Dividing
from bot.reading.text import check_name, listed, quote

_USUAL_POINTS = (10_00, 100_00, 1000_00)  # what people are often given to spend, in hundredths
_MOST_LISTED = 12  # cells or names in one message


@dataclass(frozen=True)
class ValueSheet:
    people: tuple[str, ...]
    rooms: tuple[Room, ...]
    values: tuple[tuple[int | None, ...], ...]  # a row for each person; None for a room closed to them
    budgets: tuple[int | None, ...]
    remarks: tuple[str, ...]  # what was skipped or assumed
    # Each of these is None if the sheet has no such column.
    heads: tuple[int, ...] | None = None
    nights: tuple[int | None, ...] | None = None  # None for the whole stay
    shares: tuple[Fraction, ...] | None = None  # they add up to 1

    @property
    def full_values(self) -> tuple[tuple[int, ...], ...]:
        """The values, with 0 for each room that a person cannot take."""
        return tuple(tuple(value or 0 for value in row) for row in self.values)


def read_sheet(
    data: bytes,
    currency: str,
    *,
    period: str | None = "month",
    points: bool = False,
    people: Direction | None = None,
    rent: int | None = None,
    empty_as_zero: bool = False,
) -> ValueSheet:
    """A table with the rooms along one edge and the people along the other, which `people` may name.

    Cells may name the `period`, which is None for items. With `points`, values are hundredths, not money.
    The `rent`, in minor units, helps to tell which way the table lies and which numbers are no amounts.
    """
    table = read_table(data)
    remarks, is_rent = table.remarks, period is not None and not points
    reader = (
        partial(CellPoints, delimiter=table.delimiter)
        if points
        else partial(CellAmounts, currency=currency, delimiter=table.delimiter, period=period)
    )
    dividing: Dividing = "points" if points else "rooms" if is_rent else "items"
    header, body = find_header(table)
    adds_up = partial(_adds_up, reader, _USUAL_POINTS if points else (rent,) if rent else ())
    layout = find_layout(orient(header, body, people, adds_up, remarks), dividing, remarks)
    names, rooms = _read_names(layout), _read_rooms(layout, is_rent)

    if layout.header.turned_from:  # so that a column of appraisals is noticed, whatever its heading
        remarks.append(f"The people are {listed(list(map(quote, names)), _MOST_LISTED)}.")
    if table.delimiter == ",":
        check_split_amounts(header, body, layout)
    check_ordinals(layout)

    columns = [*layout.rooms, *(column for term, column in layout.terms.items() if term == "budget")]
    amounts = reader(row[column] for row in layout.people for column in columns)
    heads, nights, shares = read_heads(layout), read_nights(layout), read_shares(layout, remarks)
    values = _read_values(layout, rooms, heads, amounts, empty_as_zero, remarks)
    budgets = read_budgets(layout, amounts, table)
    sheet = ValueSheet(names, rooms, values, budgets, (), heads, nights, shares)

    unit = 100 if points else minor_per_major(currency)
    spare_beds = sum(room.beds for room in rooms) - len(names) if is_rent else None
    if spare_beds is None or spare_beds >= 0:  # too few beds is the plainer fault, and the caller reports it
        check_ranks(layout, sheet.full_values, unit, rent, points, remarks)
    if not points:
        check_numbers(layout, sheet.full_values, unit, rent, spare_beds, remarks)
    return replace(sheet, remarks=(*remarks, *amounts.remarks))


def _adds_up(
    reader: Callable[[Iterable[Cell]], CellAmounts], totals: tuple[int, ...], cells: list[Cell]
) -> bool:
    """Whether the cells come to one of the totals, give or take some rounding."""
    if not totals:
        return False
    amounts = reader(cells)
    try:
        found = sum(amounts.read(cell) for cell in cells if not is_blank(cell))
    except InputError:
        return False
    return any(500 * abs(found - total) <= total for total in totals)


def _read_names(layout: Layout) -> tuple[str, ...]:
    if len(layout.people) > MAX_SHEET_PEOPLE:
        hint = "" if layout.header.turned_from else " If the people are across the top, add --people across."
        raise InputError(f"{too_many('people')}{hint}")
    column, names = layout.name_column, tuple(layout.names)
    for row, name in zip(layout.people, names, strict=True):
        with errors_at(prefix=f"Cell {row.address(column)}"):
            if not name:
                raise InputError(
                    f"The name is empty. Type whose values these are, or “Total” to skip {row.place}."
                )
            check_name(name)
    if (place := first_repeat(names)) is not None:
        cause = f"{quote(names[place])} is in the sheet twice. List each person once, under their own name."
        raise layout.people[place].error(column, cause)
    return names


def _read_rooms(layout: Layout, is_rent: bool) -> tuple[Room, ...]:
    rooms = []
    for column, entry in layout.rooms.items():
        with errors_at(prefix=f"Cell {layout.header.address(column)}"):
            rooms.append(read_room(entry, may_be_single=is_rent))
    count = sum(room.beds for room in rooms)
    if count > (MAX_SHEET_BEDS if is_rent else MAX_SHEET_ITEMS):
        raise too_many("beds" if is_rent else "items")
    if count * len(layout.people) > MAX_SHEET_VALUES:
        raise too_many("values")
    if (place := first_repeat(room.name for room in rooms)) is not None:
        name = rooms[place].name
        cause = f"{quote(name)} is in the sheet twice. Rename one, or keep just one as “{name} x2”."
        raise layout.header.error(list(layout.rooms)[place], cause)
    return tuple(rooms)


def _read_values(
    layout: Layout,
    rooms: tuple[Room, ...],
    heads: tuple[int, ...] | None,
    amounts: CellAmounts,
    empty_as_zero: bool,
    remarks: list[str],
) -> tuple[tuple[int | None, ...], ...]:
    for_one = {at for at, room in zip(layout.rooms, rooms, strict=True) if room.beds > 1 or room.is_single}
    empty: list[tuple[int, int]] = []

    def read(seat: int, row: SheetRow, column: int) -> int | None:
        if not is_blank(row[column]):
            return amounts.at(row, column)
        if heads and heads[seat] > 1 and column in for_one:
            return None
        empty.append((seat, column))
        return 0

    values = tuple(
        tuple(read(seat, row, column) for column in layout.rooms) for seat, row in enumerate(layout.people)
    )
    for row, name, own in zip(layout.people, layout.names, values, strict=True):
        # Such a row is more likely a stray note, or someone yet to answer, than someone who wants nothing.
        if 0 in own and all(is_blank(row[column]) for column in layout.rooms):
            cause = f"It is empty, and {quote(name)} has no values at all. Type them, or delete {row.place}."
            raise row.error(next(iter(layout.rooms)), cause)
    if empty and not empty_as_zero:
        raise _empty_cells(layout, empty)
    if empty:
        remarks.append(f"I counted {len(empty):,} empty {'cell' if len(empty) == 1 else 'cells'} as 0.")
    return values


def _empty_cells(layout: Layout, empty: list[tuple[int, int]]) -> InputError:
    seat, column = empty[0]
    if len(empty) == 1:
        return layout.people[seat].error(
            column,
            f"It is empty, so {quote(layout.names[seat])} has no value for {quote(layout.rooms[column])}. "
            "Type one, or add --empty-as-zero to count it as 0.",
        )
    addresses = [layout.people[seat].address(column) for seat, column in empty]
    return InputError(
        f"{len(empty):,} cells are empty: {listed(addresses, _MOST_LISTED)}. "
        "Type a value in each, or add --empty-as-zero to count them as 0."
    )
