"""Whatever is done to a sheet, it is read into a sound table or gets a message meant for a person."""

import random

import pytest

from bot.errors import InputError
from tests.reading.sheets.files import read
from tests.reading.sheets.labelled import CASES

ODD_CELLS = [
    *(
        "",
        "",
        "",
        "0",
        "-1",
        "1",
        "2",
        "1e9",
        "1/0",
        "½",
        "²",
        "٣",
        "%",
        "?",
        "[]",
        "[a]",
        "x1",
        "(",
        '"',
        "#",
    ),
    *(
        "Name",
        "Surname",
        "Room",
        "Total",
        "Share",
        "Heads",
        "Timestamp",
        "13/13/2026 25:61",
        "a@b.c",
        "9" * 5000,
    ),
]
TABLES = [[line.split(",") for line in case.text.split(" / ")] for case in CASES]
CELLS = sorted({cell for table in TABLES for row in table for cell in row})


def damaged(rng):
    rows = [list(row) for row in rng.choice(TABLES)]
    for _ in range(rng.randint(1, 4)):
        row, cell = rng.choice(rows), rng.choice(rng.choice([ODD_CELLS, CELLS]))
        at = rng.randint(0, len(row))
        match rng.randrange(6):
            case 0:
                rows.insert(rng.randint(0, len(rows)), list(row))
            case 1:
                rows = [list(column) for column in zip(*rows, strict=False)] or rows
            case 2:
                for other in rows:
                    other[at : at + 1] = [cell] * rng.randint(0, 1)
            case 3:
                rows = [other for other in rows if other is not row] or rows
            case _:
                row[at : at + 1] = [cell]
    return "\n".join(map(",".join, rows))


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_sheet_is_read_soundly_or_queried(seed):
    rng, sheets = random.Random(seed), 0
    for _ in range(150):
        text = damaged(rng)
        options = rng.choice([{"rent": 2000_00}, {"rent": 0}, {"period": None}, {"points": True}])
        try:
            sheet = read(
                text, people=rng.choice([None, None, "across", "down"]), empty_as_zero=True, **options
            )
        except InputError:
            continue
        sheets += 1
        assert len(sheet.people) == len(sheet.values) == len(sheet.budgets) > 0, text
        assert {len(row) for row in sheet.values} == {len(sheet.rooms)} != {0}, text
        assert sheet.shares is None or sum(sheet.shares) == 1, text
    assert sheets > 20
