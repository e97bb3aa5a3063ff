"""What `evenhand solve` prints for people: a table, the method, and each person's breakdown."""

import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from bot.content import phrases
from bot.content.layout import body, row_lines
from bot.content.markup import plain
from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds import kind_of
from bot.kinds.kind import Inputs, Solved
from bot.limits import MAX_MEMBERS
from bot.messages import disclosures
from bot.money import format_money

_CLOSEST_SWAPS = 5


def as_text(inputs: Inputs, solved: Solved) -> Iterator[str]:
    split = solved.split
    explanation = kind_of(split.terms).explanation
    yield from _table(split)
    yield from map(plain, explanation.totals(split))
    yield f"\nMethod: {phrases.method_name(split.mechanism)}"
    for term in disclosures.of_split(split):
        yield plain(row_lines([term]))
    yield from map(plain, explanation.promise(split))
    if inputs.trace:
        yield "\nPrices at each step, with + where too many wanted it and - where too few did"
        yield from _steps(split.terms, solved)
    yield from _breakdowns(split, inputs)


def _breakdowns(split: Split, inputs: Inputs) -> Iterator[str]:
    say = kind_of(split.terms).explanation
    # In full, those of 500 people would run to a quarter of a million lines.
    most = None if len(split.people) <= MAX_MEMBERS else _CLOSEST_SWAPS
    if most:
        yield f"\nIn a group this large, each breakdown shows only the {most} closest swaps."
    for seat, (person, values, budget) in enumerate(
        zip(split.people, inputs.values, inputs.budgets, strict=True)
    ):
        breakdown = say.breakdown(split, seat, values, budget, most)
        yield f"\nFor {person.name}\n{plain(body(replace(breakdown, text=say.advice(split, seat, values))))}"


def _table(split: Split) -> Iterator[str]:
    terms, say, has_money = split.terms, kind_of(split.terms).explanation, kind_of(split.terms).has_money
    rows, notes = [("Person", "Gets", "Pays" if has_money else "")], [""]
    for seat, (person, held, amount) in enumerate(split.rows):
        pays = format_money(amount, terms.currency) if has_money else ""
        rows.append((person.name, say.gets(terms, held), pays))
        notes.append(say.makeup(split, seat))
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row, note in zip(rows, notes, strict=True):
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        yield f"{row[0]}{gaps[0]}  {row[1]}{gaps[1]}  {gaps[2]}{row[2]}{note and f'  ({note})'}".rstrip()


def _width(text: str) -> int:
    """In terminal cells."""
    visible = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(char) in ("W", "F") else 1 for char in visible)


def _steps(terms: Terms, solved: Solved) -> Iterator[str]:
    columns = [kind_of(terms).explanation.bundle(terms, column) for column in solved.columns]
    for number, step in enumerate(solved.trace):
        marks = dict.fromkeys(step.overdemanded, " (+)") | dict.fromkeys(step.underdemanded, " (-)")
        prices = (
            f"{name} {format_money(-round(share), terms.currency)}{marks.get(column, '')}"
            for column, (name, share) in enumerate(zip(columns, step.shares, strict=True))
        )
        yield f"Step {number}: {', '.join(prices)}"
