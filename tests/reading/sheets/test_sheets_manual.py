"""The examples and figures on the page about sheets stay true."""

import re
from collections import Counter
from pathlib import Path

import pytest

from bot import limits
from bot.reading.sheets.workbooks import MOST_UNPACKED_BYTES
from tests.reading.sheets.files import read
from tests.reading.sheets.labelled import CASES, described

DOCS = Path(__file__).parents[3] / "docs"
PAGE = (DOCS / "sheets.md").read_text(encoding="utf-8")
SCORES = (DOCS / "performance.md").read_text(encoding="utf-8")


def figures(header, page=PAGE):
    block = next(block for block in page.split("\n\n") if block.startswith(header))
    return {name.lower(): int(n.replace(",", "")) for name, n in re.findall(r"\| (.+) \| ([\d,]+) \|", block)}


@pytest.mark.parametrize("text", re.findall(r"```csv\n(.*?)```", PAGE, re.DOTALL))
def test_the_examples_are_all_the_same_flat(text):
    assert described(read(text, rent=2000_00)) == (
        "Loft,Box,+budget",
        {"ana,1200,800,1500", "ben,1100,900,0"},
    )


@pytest.mark.parametrize(
    ("heading", "field"),
    [("Max rent", "budgets"), ("How many people?", "heads"), ("How many nights are you staying?", "nights")],
)
def test_headings_in_other_words(heading, field):
    assert f"`{heading}`" in PAGE
    assert getattr(read(f"Name,Loft,{heading} / Ana,500,2"), field) == (
        (200,) if field == "budgets" else (2,)
    )


def test_the_limits_are_those_enforced():
    assert list(figures("| What | At most").values()) == [
        *(limits.MAX_SHEET_PEOPLE, limits.MAX_SHEET_BEDS, limits.MAX_SHEET_ITEMS, limits.MAX_SHEET_VALUES),
        *(limits.MAX_FILE_BYTES // 2**20, MOST_UNPACKED_BYTES // 2**20),
    ]


def test_the_score():
    assert Counter(figures("| Outcome | Sheets", SCORES)) == Counter(case.outcome for case in CASES)
