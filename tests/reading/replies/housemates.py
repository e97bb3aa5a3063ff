"""Scores the replies in `housemates.txt`. Run this module to list the misses."""

import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from bot.domain.records import Member
from bot.domain.terms import Person
from bot.handling.events import Typed
from bot.handling.requests import read_request
from bot.reading.replies.reader import read_reply
from bot.reading.replies.remarks import read_remark
from bot.reading.replies.results import Proposed, Sure, Talk
from bot.reading.replies.topics import read_topic
from bot.reading.vocabulary import Expected

REPLIES = Path(__file__).with_suffix(".txt")
RENT = Expected("room", total=3000_00, period="month", signed=False)
ROUNDS = {
    "flat": (("Loft", "Garden", "Box"), RENT),
    "numbered": (("Room 1", "Room 2", "Room 3"), RENT),
    "house": (("Master bedroom", "Front room", "Back room", "Attic"), RENT),
    "weekly": (("Big", "Small"), Expected("room", total=500_00, period="week", signed=False)),
    "parking": (("Loft", "Box", "Garage"), Expected("room", 2000_00, period="month", signed=False, extras=1)),
    "estate": (("Piano", "Watch", "Sofa", "Dining table"), Expected("item")),
    "points": (("Piano", "Watch", "Sofa"), Expected("item", points=True)),
    "chores": (("Dishes", "Bins", "Bathroom"), Expected("chore", points=True, chores=True)),
}


class Case(NamedTuple):
    round_: str
    earlier: list
    text: str
    label: str


def amounts(text):
    return [None if word == "_" else round(100 * float(word)) for word in text.split()]


def cases(path=REPLIES):
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            name, _, given = line.strip("[]").partition(" ")
            earlier = amounts(given) or [None] * len(ROUNDS[name][0])
        elif line and not line.startswith("# "):
            text, label = line.rsplit(" => ", 1)
            yield Case(name, earlier, text.replace("\\n", "\n"), label)


def outcome(case):
    """How the reply fares, in the words of the table in docs/performance.md."""
    action = read_request(Typed(None, case.text)).action
    action = "cheapest" if read_remark(case.text) == "cheapest" else action
    if action in ("confirm", "cheapest"):
        return "right" if action == case.label else "stored wrongly"
    names, expected = ROUNDS[case.round_]
    reply = read_reply(case.text, names, "USD", expected, earlier=case.earlier, budget=None)
    before = [*case.earlier, None]
    stored = before if isinstance(reply, Talk) else [*reply.values, reply.budget]
    values, _, budget = case.label.partition(" budget ")
    gives_values = values[0] in "_-0123456789"
    meant = [*amounts(values), *(amounts(budget) or [None])] if gives_values else before
    if any(value not in pair for value, *pair in zip(stored, before, meant, strict=True)):
        return "stored wrongly"
    if isinstance(reply, Proposed):
        member = Member(Person("ana", "ana"), list(reply.values), reply.budget)
        values, budget = reply.proposal.applied_to(member)
        if [*values, budget] != stored:
            return "right after a yes" if [*values, budget] == meant else "wrongly proposed"
    if gives_values:
        return "right" if stored == meant else "queried"
    if case.label == "ask":
        return "unanswered" if isinstance(reply, Sure | Talk) else "right"
    if not isinstance(reply, Talk):
        return "queried"
    if case.label == "cheapest":
        return "right after a yes" if read_remark(case.text) == "indifferent" else "queried"
    return "right" if case.label in ("nothing", read_topic(case.text)) else "unanswered"


if __name__ == "__main__":
    scored = [(outcome(case), case) for case in cases(*map(Path, sys.argv[1:]))]
    for result, case in scored:
        if not result.startswith("right"):
            print(f"{result}: {case.round_}: {case.text!r} => {case.label}")
    print(len(scored), dict(Counter(result for result, _ in scored).most_common()))
