"""Sorts out which rows of a table are people, and what each column is for."""

from collections import Counter
from dataclasses import dataclass

from bot.errors import InputError
from bot.reading.sheets.cells import SheetRow, cells_in, used_columns
from bot.reading.sheets.forms import are_emails, are_times, latest_answers, plain_headings
from bot.reading.sheets.header import SHAPE
from bot.reading.sheets.headings import HeadingRole, label, owner
from bot.reading.sheets.orientation import Oriented
from bot.reading.sheets.roles import TERMS, Dividing, column_role, row_role
from bot.reading.text import quote

WHY_NOT_RANKS = "which don't say by how much one choice beats another."


@dataclass(frozen=True)
class Layout:
    header: SheetRow
    people: list[SheetRow]
    names: list[str]  # one for each of the people
    name_column: int
    rooms: dict[int, str]  # each column of values, with its room as one entry of a typed list
    terms: dict[HeadingRole, int]  # the columns of budgets, heads, nights and shares that are there


def find_layout(table: Oriented, dividing: Dividing, remarks: list[str]) -> Layout:
    """Finds the people and the columns of values and terms. Adds a remark for everything that it skips."""
    header, body, name_column = table.header, table.body, table.name_column
    own_names = _own_names(body, name_column)
    people = [row for row in body if _is_person(row, own_names[row.number], name_column, remarks)]
    if not people:
        raise InputError(f"There is nobody under the header in {header.place}. {SHAPE}")
    columns = {at: cells_in(people, at) for at in used_columns([header, *people]) if at != name_column}
    stamps = [at for at, cells in columns.items() if are_times(cells) or label(header[at]) == "timestamp"]
    headings = plain_headings(header)
    roles = {
        at: column_role(headings.get(at, ""), cells, dividing, in_form=bool(stamps), leads=at < name_column)
        for at, cells in columns.items()
    }
    rooms = {at: headings.get(at, "") for at, role in roles.items() if role is None}
    terms: dict[HeadingRole, int] = {}
    for at, role in roles.items():
        heading = quote(str(header[at]) or "row numbers")
        if role in ("total", "note", "personal") or (role == "rank" and rooms):
            remarks.append(f"I skipped {header.crossing(at)}, {heading}.")
        elif header[at] == "":
            raise _no_heading(header, people, at)
        elif role in (*TERMS, "surname"):
            if terms.setdefault(role, at) != at:
                raise header.error(at, f"{heading} is a second heading for the {role}. Keep just one.")
            if role != "surname" and " " in label(header[at]):
                remarks.append(f"I read {header.crossing(at)}, {heading}, as each person's {role}.")
        elif role == "rank":
            raise header.error(at, f"{heading} asks for ranks, {WHY_NOT_RANKS} Ask what each one is worth.")
        elif role is not None:
            raise not_a_room(header, at, f"{heading} doesn't look like a room or an item.")
    if not rooms:
        raise InputError(f"The header in {header.place} names no rooms. {SHAPE}")
    surname = terms.pop("surname", None)
    names = {
        row.number: f"{own_names[row.number]} {'' if surname is None else row[surname]}".strip()
        for row in people
    }
    if stamps:
        email = next((at for at, cells in columns.items() if are_emails(cells)), None)
        people = latest_answers(people, list(names.values()), stamps[0], email, remarks)
    return Layout(header, people, [names[row.number] for row in people], name_column, rooms, terms)


def _own_names(body: list[SheetRow], name_column: int) -> dict[int, str]:
    """The name in each row, by the row's number, without any wording that all the people share.

    Across the top, `Ana's bid` and `Ben's bid` are Ana and Ben. Alone, `Shop price` is nobody's.
    """
    names = {row.number: str(row[name_column]) for row in body}
    owners = {row.number: found for row in body if row.turned_from and (found := owner(names[row.number]))}
    wordings = {number: names[number].replace(name, "", 1).lower() for number, name in owners.items()}
    counts = Counter(wordings.values())
    shared = {number: name for number, name in owners.items() if counts[wordings[number]] > 1}
    others = (row for row in body if row.number not in shared)
    if any(not row_role(row, names[row.number], name_column) for row in others):
        return names
    return names | shared


def _is_person(row: SheetRow, name: str, name_column: int, remarks: list[str]) -> bool:
    name = name or str(row[row.filled[0]])
    role = row_role(row, name, name_column)
    if role in ("total", "note"):
        remarks.append(f"I skipped the {quote(name)} {row.place.split()[0]}, {row.place}.")
    elif role == "quantity":
        advice = f"Delete {row.place}, and give any copies after the item's name, as in “Chair x4”."
        raise row.error(name_column, f"It says {quote(name)} where a person's name belongs. {advice}")
    elif role in TERMS:
        advice = f"Give it a {row.crossing(0).split()[0]} of its own, as a room has, or set --people."
        raise row.error(name_column, f"It says {quote(name)} where a person's name belongs. {advice}")
    elif role:
        raise not_a_person(row, name_column, f"It says {quote(name)} where a person's name belongs.")
    return role is None


def not_a_person(row: SheetRow, name_column: int, cause: str) -> InputError:
    return row.error(name_column, f"{cause} Delete {row.place}, or if it is a person, name them another way.")


def not_a_room(header: SheetRow, column: int, cause: str) -> InputError:
    return header.error(
        column,
        f"{cause} Delete that {header.crossing(column).split()[0]}, or head it Budget, Heads, Nights or "
        "Share if it is one of those. To divide it all the same, add “x1” after its name.",
    )


def _no_heading(header: SheetRow, people: list[SheetRow], column: int) -> InputError:
    row = next(row for row in people if row[column] != "")
    advice = (
        "“Total” to skip it"
        if header.turned_from
        else "check the row for an amount that was split at a comma"
    )
    return InputError(
        f"Cell {row.address(column)} holds {quote(str(row[column]))}, but {header.crossing(column)} has no "
        f"heading. Add one, or {advice}."
    )
