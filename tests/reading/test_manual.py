"""The tables on the page about input, and the score of the reader of replies, stay true."""

import re
from collections import Counter
from pathlib import Path

import pytest

from bot import limits
from bot.money import plain_amount
from bot.reading.amounts import read_amount
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Sure
from tests.reading.expected import expected
from tests.reading.replies import housemates

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "input.md").read_text(encoding="utf-8")
SCORES = (DOCS / "performance.md").read_text(encoding="utf-8")


def table(header, page=PAGE):
    lines = next(block for block in page.split("\n\n") if block.startswith(header)).splitlines()
    return [[cell.strip() for cell in line[1:-1].split("|")] for line in lines[2:]]


def examples(header):
    return [(typed, shown) for first, *shown in table(header) for typed in re.findall("`(.+?)`", first)]


@pytest.mark.parametrize(("typed", "shown"), examples("| Typed | Read as"))
def test_amounts(typed, shown):
    assert [plain_amount(read_amount(typed, "USD", monthly=True), "USD")] == shown


@pytest.mark.parametrize(("typed", "shown"), examples("| Typed | Master"))
def test_replies(typed, shown):
    rooms = ("Master", "Room 2", "Attic")
    reply = read_reply(typed, rooms, "USD", expected(3000_00), earlier=[None] * 3, budget=None)
    assert isinstance(reply, Sure)
    assert list(reply.values) == [100 * int(cell) if cell else None for cell in shown]


@pytest.mark.parametrize(("typed", "shown"), examples("| Typed | Proposed"))
def test_proposals(typed, shown):
    rooms = ("Master", "Room 2", "Attic")
    reply = read_reply(typed, rooms, "USD", expected(3000_00), earlier=[None] * 3, budget=None)
    assert (reply.values, reply.budget) == ((None,) * 3, None)
    assert [*reply.proposal.values, reply.proposal.budget] == [100 * int(c) if c else None for c in shown]


def test_the_scores_are_those_measured():
    scores = Counter(map(housemates.outcome, housemates.cases()))
    shown = table("| How a reply fared", SCORES)
    assert Counter({name.lower(): int(number) for name, number in shown}) == scores
    assert f"scores {scores.total()} replies" in SCORES


def test_the_limits_are_those_enforced():
    assert [int(limit.replace(",", "")) for _, limit in table("| What | At most")] == [
        *(limits.MAX_AMOUNT, limits.MAX_NAME, limits.MAX_NOTE, limits.MAX_TEXT),
        *(limits.MAX_MEMBERS, limits.MAX_ROOMS, limits.MAX_ITEMS, limits.MAX_DEADLINE_DAYS),
    ]
