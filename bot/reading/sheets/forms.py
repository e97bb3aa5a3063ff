"""What a form's export adds to a sheet: timestamps, e-mail addresses, grids and second answers."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from bot.errors import InputError
from bot.limits import MAX_NAME, MAX_SHEET_PEOPLE
from bot.reading.english.patterns import verbose
from bot.reading.english.sheets import QUIZ_MARKS
from bot.reading.sheets.cells import Cell, SheetRow, too_many
from bot.reading.sheets.headings import asks_for_values, is_question, label, role_of, subject
from bot.reading.sheets.known_names import is_code
from bot.reading.text import closest, fold, quote


class _Moment(NamedTuple):
    """A timestamp as it was read, which need not be a real date."""

    year: int
    month: int
    day: int
    hour: int
    minute: int
    second: int


# Downloads have `2026/03/01 3:08:44 PM GMT+1`. A linked spreadsheet follows its owner's country.
_TIME = verbose(r"""
    (?:                                                 # the date, in any order
        (?P<left> \d{1,4} ) [-/.] [ ]? (?P<middle> \d\d? ) [-/.] [ ]? (?P<right> \d{1,4} )
        \.? ,? (?: [ t] | $ )
    )?
    (?:
        (?P<hour> \d\d? ) [:.] (?P<minute> \d\d ) (?: [:.] (?P<second> \d\d ) (?: \.\d+ )? )?
        [ ]? (?: (?P<half> [ap] ) \.? [ ]? m \.? )?
        [ ]? [a-z]{0,5} (?: [-+] [\d:]+ )?              # the zone, which is ignored
    )?
""")
_EMAIL = re.compile(r"[^@ ]+@[^@ .]+\.[^@ ]+")
_GRID = re.compile(r"(.*?) ?\[([^][]+)\]")
_MOST_ANSWERS = 2 * MAX_SHEET_PEOPLE


def _time(cell: Cell) -> re.Match[str] | None:
    return _TIME.fullmatch(fold(str(cell)[:60])) if cell != "" else None


def are_times(cells: Sequence[Cell]) -> bool:
    """Whether these are dates with a time of day. A row that was added by hand may have none."""
    times = (_time(cell) for cell in cells if cell != "")
    return any(cells) and all(time and time["left"] and time["hour"] for time in times)


def are_emails(cells: Sequence[Cell]) -> bool:
    return any(cells) and all(_EMAIL.fullmatch(str(cell)[:200]) for cell in cells if cell != "")


def plain_headings(header: SheetRow) -> dict[int, str]:
    """Each heading without the question around it. A grid has a column `Question [Row]` for each row."""
    headings = {column: str(header[column])[:1000] for column in header.filled}
    grids = {column: found for column, text in headings.items() if (found := _GRID.fullmatch(text))}
    questions = Counter(grid[1] for grid in grids.values())
    for column, heading in headings.items():
        if grid := grids.get(column):
            question, row = grid[1], grid[2].strip()
            if row in QUIZ_MARKS:
                headings[column] = "Notes"
            elif role_of(question) == "rank" or re.search(r"\brank", fold(question)):
                headings[column] = "Rank"
            elif not question or questions[question] > 1 or asks_for_values(question):
                headings[column] = row
        elif is_question(heading) or label(heading).startswith("your "):
            name = subject(heading)  # what you would pay for rent is a budget, and for `D` a value
            headings[column] = name if name and (is_code(name) or not role_of(heading)) else heading
    return headings


def latest_answers(
    rows: list[SheetRow], names: list[str], stamp: int, email: int | None, remarks: list[str]
) -> list[SheetRow]:
    """Drops each answer that the same person followed with another."""
    if len(rows) > _MOST_ANSWERS:
        raise too_many("people")
    answers: dict[tuple[str, ...], list[SheetRow]] = defaultdict(list)
    first_names: dict[str, list[str]] = defaultdict(list)
    shown = {}
    for row, name in zip(rows, names, strict=True):
        address = "" if email is None else str(row[email]).casefold()
        key = unicodedata.normalize("NFKC", name[: 2 * MAX_NAME]).casefold().rstrip(".")
        if address:  # from one address, `Ana` and `Ana Rossi` are one person
            earlier = first_names[address]
            key = next((known for known in earlier if _is_short_for(known, key)), key)
            if earlier and key not in earlier:
                _note_shared_address(row, name, earlier, remarks)
            earlier.append(key)
        answers[(key, address) if key else (str(row.number),)].append(row)
        shown[row.number] = name
    dropped = set()
    readings = _date_readings(rows, stamp)
    for several in (same for same in answers.values() if len(same) > 1):
        last = _latest(several, readings)
        dropped |= {row.number for row in several if row is not last}
        remarks.append(
            f"{quote(shown[last.number])} answered {len(several)} times. I used the latest, in {last.place}."
        )
    return [row for row in rows if row.number not in dropped]


def _note_shared_address(row: SheetRow, name: str, earlier: list[str], remarks: list[str]) -> None:
    """Remarks on a second name from one address, or refuses it if it may only mend a slip in the first."""
    fact = f"{quote(name)} in {row.place} has the e-mail address of an earlier answer under another name."
    if closest(name.casefold(), earlier[-5:], cutoff=0.8):
        raise InputError(f"{fact} Delete the answer that doesn't count, or the address if both do.")
    remarks.append(f"{fact} I counted them as different people.")


def _is_short_for(one: str, other: str) -> bool:
    shorter, longer = sorted((one, other), key=len)
    return f"{longer} ".startswith(f"{shorter} ")


def _date_readings(rows: list[SheetRow], stamp: int) -> list[dict[int, _Moment]]:
    """Each row's moment, for each way to read the dates. Of two ways, one that is in order wins."""
    times = {row.number: time for row in rows if (time := _time(row[stamp]))}
    both = (
        {number: _moment(time, day_first) for number, time in times.items()} for day_first in (False, True)
    )
    valid = [moments for moments in both if all(moment.month <= 12 for moment in moments.values())]
    return [moments for moments in valid if list(moments.values()) == sorted(moments.values())] or valid


def _latest(answers: list[SheetRow], readings: list[dict[int, _Moment]]) -> SheetRow:
    """The latest answer. It need not be the lowest, since an edited one keeps its row and gets a new time."""
    if readings and any(row.number not in readings[0] for row in answers):
        return answers[-1]
    latest = {max((moments[row.number], row.number) for row in answers)[1] for moments in readings}
    if len(latest) != 1:
        raise InputError(
            f"The same person answered in {answers[0].place} and {answers[1].place}, "
            "and the dates don't tell me which is later. Keep only the answer that counts."
        )
    return next(row for row in answers if row.number in latest)


def _moment(time: re.Match[str], day_first: bool) -> _Moment:
    left, middle, right = (int(part or 0) for part in time.group("left", "middle", "right"))
    hour, minute, second = (int(part or 0) for part in time.group("hour", "minute", "second"))
    if time["half"]:
        hour = hour % 12 + (12 if time["half"] == "p" else 0)
    if left > 31:
        year, month, day = left, middle, right
    elif day_first:
        day, month, year = left, middle, right
    else:
        month, day, year = left, middle, right
    return _Moment(year, month, day, hour, minute, second)
