"""Rows and columns whose numbers read well, but are unlikely to be what someone would pay."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from bot.reading.sheets.cells import SheetRow
from bot.reading.sheets.headings import label
from bot.reading.sheets.known_names import is_code, is_marked, is_person, is_room, is_thing
from bot.reading.sheets.layout import Layout, not_a_person, not_a_room
from bot.reading.text import quote

ValueRows = Sequence[Sequence[int]]  # a row for each person

FAR = 20  # times smaller than the other amounts
_SPLIT_AMOUNT = re.compile(r"\W?\d\d?,\d{3}|\W?\d+,(?:\d\d|000)")
_MOST_COUNTED = 31  # larger numbers are unlikely to count nights or people
_FEW = 5  # under `Parking spaces`, these are cars


@dataclass(frozen=True)
class _Column:
    position: int
    heading: str
    values: list[int]
    rest: list[int]  # each person's total without it


def _mean(numbers: list[int]) -> int:
    return sum(numbers) // len(numbers)


_SUMMARIES: dict[str, tuple[str, Callable[[list[int]], int]]] = {
    "max": ("highest", max),
    "min": ("lowest", min),
    "mean": ("means", _mean),
}


def check_numbers(
    layout: Layout, values: ValueRows, unit: int, rent: int | None, spare_beds: int | None, remarks: list[str]
) -> None:
    """Refuses a row or a column that is unlikely to hold values.

    `unit` is the minor units in a major one. `spare_beds` is None for items.
    """
    if spare_beds is None:
        _check_items(layout, values, unit)
    elif rent and spare_beds > 0:
        _check_rooms(layout, values, unit, rent, remarks)
    if rent and layout.header.turned_from:
        _check_bidders(layout, values, unit, rent)
    _check_summaries(layout, values, unit)


def _check_rooms(layout: Layout, values: ValueRows, unit: int, rent: int, remarks: list[str]) -> None:
    """Refuses a column that is no room. With more rooms than people, it could pass for a spare one."""
    unknown = []
    for column in _doubtful_columns(layout, values):
        heading, own, rest = column.heading, column.values, column.rest
        if is_room(label(heading).rpartition(" ")[2]) or (is_room(heading) and is_code(heading)):
            continue
        if _are_counts(own, min(rent, *rest), unit, _FEW if is_room(heading) else _MOST_COUNTED):
            cause = "are too small to be rent"
        elif is_room(heading):
            continue
        elif min(own) >= rent and min(rest) > 0:
            cause = "are as large as the whole rent"
        elif (
            _is_last(layout, column.position)
            and set(rest) == {rent}
            and all(row[-1] > min(row) for row in values)
        ):
            cause = "may not be for a room, since the others add up to the rent without them"
        else:
            unknown.append(heading)
            continue
        raise not_a_room(layout.header, column.position, f"The numbers for {quote(heading)} {cause}.")
    if len(unknown) == 1 and len(layout.rooms) > 2:
        remarks.append(
            f"I read {quote(unknown[0])} as a room. If it is something else, take it out of the sheet."
        )


def _check_items(layout: Layout, values: ValueRows, unit: int) -> None:
    """Refuses a column of sums or shares. It must be at an edge, since an item could look so by chance."""
    for place, (at, heading) in enumerate(layout.rooms.items()):
        if "total" in label(heading).split() and not is_marked(heading) and _is_subtotal(values, place):
            raise not_a_room(layout.header, at, f"The numbers for {quote(heading)} are sums of others.")
    first = next(iter(layout.rooms))
    for column in _doubtful_columns(layout, values):
        heading, own, rest = column.heading, column.values, column.rest
        if not (column.position == first or _is_last(layout, column.position)) or is_thing(heading):
            continue
        if column.position != first and own == rest and len(set(own)) > 1:
            cause = "are the sums of the others"
        elif min(own) > 0 and sum(own) in (unit, 100 * unit) and min(rest) >= FAR * 100 * unit:
            cause = f"add up to {sum(own) // unit}, as shares do"
        else:
            continue
        raise not_a_room(layout.header, column.position, f"The numbers for {quote(heading)} {cause}.")


def _doubtful_columns(layout: Layout, values: ValueRows) -> Iterator[_Column]:
    """The columns of values, except those that a mark or a series of codes shows to be rooms or items."""
    if len(values) < 2 or len(layout.rooms) < 2:
        return
    totals = [sum(row) for row in values]
    are_coded = sum(map(is_code, layout.rooms.values())) > 1
    for place, (column, heading) in enumerate(layout.rooms.items()):
        if not is_marked(heading) and not (are_coded and is_code(heading)):
            own = [row[place] for row in values]
            rest = [total - value for total, value in zip(totals, own, strict=True)]
            yield _Column(column, heading, own, rest)


def _is_last(layout: Layout, column: int) -> bool:
    return len(layout.rooms) > 2 and column == next(reversed(layout.rooms))


def _are_counts(numbers: Sequence[int], beside: int, unit: int, most: int) -> bool:
    return min(numbers) >= 0 and 0 < max(numbers) <= min(most * unit, beside // FAR)


def _is_subtotal(values: ValueRows, place: int) -> bool:
    """Whether everyone's number is the sum of some run of those just before it."""
    return all(row[place] in list(accumulate(reversed(row[:place])))[1:] for row in values)


def _check_bidders(layout: Layout, values: ValueRows, unit: int, rent: int) -> None:
    """Refuses a count, such as of windows, that stands among the people across the top."""
    for row, name, own in zip(layout.people, layout.names, values, strict=True):
        if not is_person(name) and not is_code(name) and _are_counts(own, rent, unit, _MOST_COUNTED):
            cause = f"The numbers for {quote(name)} are too small to be rent."
            raise not_a_person(row, layout.name_column, cause)


def _check_summaries(layout: Layout, values: ValueRows, unit: int) -> None:
    """Refuses a row that sums up the others. Only its numbers can tell, since Max may be a person."""
    words = list(map(label, layout.names))
    for seat, (row, name, own) in enumerate(zip(layout.people, layout.names, values, strict=True)):
        is_last_stranger = seat == len(values) - 1 and not is_person(name) and not is_code(name)
        if words[seat] not in _SUMMARIES and not is_last_stranger:
            continue
        others = [values[at] for at in range(len(values)) if at != seat and words[at] not in _SUMMARIES]
        if len(others) < 2 or len(own) < 2 or all(other == own for other in others):
            continue
        what, summary = _SUMMARIES.get(words[seat], ("sums", sum))
        leeway = unit // 2 if summary is _mean else 0  # for rounding
        if all(abs(value - summary(column)) <= leeway for value, *column in zip(own, *others, strict=True)):
            cause = f"The numbers for {quote(name)} are the {what} of the others."
            raise not_a_person(row, layout.name_column, cause)


def check_split_amounts(header: SheetRow, body: list[SheetRow], layout: Layout) -> None:
    """Refuses a row that an unquoted `1,200` has pushed to the right, into a last cell that was empty."""
    turned = bool(layout.header.turned_from)
    last = layout.people[-1].number - 1 if turned else max(layout.rooms)
    used = (
        {layout.header.turned_from[at] for at in layout.rooms}
        if turned
        else {row.number for row in layout.people}
    )
    for row in body:
        if row.number not in used or row.length <= header.length or not row.cells[last + 1 :]:
            continue
        for column, (left, right) in enumerate(pairwise(map(str, row.cells))):
            if _SPLIT_AMOUNT.fullmatch(f"{left},{right}"):
                raise row.error(
                    column,
                    f"The row is longer than the header. If {left},{right} is one amount, put it in quotes.",
                )
