"""Scores the reader on labelled.txt. `python -m tests.reading.sheets.labelled` prints the score."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from bot.errors import InputError
from tests.reading.sheets.files import read

RIGHT, ASKED, WARNED, SILENT = (
    "read rightly",
    "questioned",
    "misread with a remark",
    "read wrongly in silence",
)
WARNING = re.compile("add --people across|look like ranks|as a room")


@dataclass(frozen=True)
class Case:
    text: str
    flags: str
    meaning: str
    expected: str

    def read(self):
        kind, _, rent = self.flags.partition(" ")
        if kind == "rent":
            return read(self.text, rent=100 * int(rent))
        return read(self.text, period=None, points=kind == "points")

    @cached_property
    def outcome(self):
        try:
            sheet = self.read()
        except InputError:
            return ASKED
        if described(sheet) == described_as(self.meaning):
            return RIGHT
        said = " ".join(sheet.remarks)
        extra = [name for name in sheet.people if f" / {name}," not in self.meaning]
        names_a_stranger = any(f"“{name}”" in said.partition("The people are")[2] for name in extra)
        return WARNED if WARNING.search(said) or names_a_stranger else SILENT


def described(sheet):
    """The headings and the rows, in the spelling of the labels. The order of the people does not matter."""
    columns = {room.name: [row[at] / 100 for row in sheet.values] for at, room in enumerate(sheet.rooms)}
    if any(sheet.budgets):
        columns["+budget"] = [(budget or 0) / 100 for budget in sheet.budgets]
    terms = {"+heads": sheet.heads, "+nights": sheet.nights, "+share": sheet.shares}
    columns |= {heading: cells for heading, cells in terms.items() if cells}
    rows = zip(sheet.people, *columns.values(), strict=True)
    return ",".join(columns), {",".join(str(cell).removesuffix(".0") for cell in row).lower() for row in rows}


def described_as(meaning):
    headings, *rows = meaning.split(" / ")
    return headings, {row.lower() for row in rows}


def load():
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("= "):
            flags, _, meaning = line[2:].partition(":")
        elif line and line[:2] not in ("#", "# "):
            expected = {"? ": ASKED, "! ": WARNED}.get(line[:2], RIGHT)
            yield Case(line if expected == RIGHT else line[2:], flags, meaning.strip(), expected)


CASES = list(load())

if __name__ == "__main__":
    print(len(CASES), "sheets:", dict(Counter(case.outcome for case in CASES)))
