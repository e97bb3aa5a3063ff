"""`evenhand solve`: divide from a sheet."""

import json
import sys
import time
import unicodedata
from argparse import Namespace
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

import solver
from bot import dividing
from bot.errors import InputError
from bot.limits import MAX_FILE_BYTES
from bot.messages import phrases, result
from bot.messages.breakdown import breakdown
from bot.messages.markup import plain
from bot.money import format_money, minor_per_major, plain_amount
from bot.reading.commands import read_mechanism
from bot.reading.setup import read_setup, read_start
from bot.reading.sheets import Sheet, read_sheet
from bot.records import Person, Split, Terms

_QUIET_SECONDS = 1


def main(arguments: Namespace) -> int:
    terms, sheet = _read(arguments)
    default = dividing.DEFAULT_FOR_RENT if terms.is_rent else dividing.DEFAULT_FOR_ITEMS
    mechanism = read_mechanism(arguments.mechanism) if arguments.mechanism else default
    if refusal := dividing.start_refusal(mechanism, terms):
        raise InputError(refusal)
    try:
        division = dividing.divide(
            terms,
            sheet.values,
            sheet.budgets,
            mechanism,
            arguments.seed,
            level=not arguments.no_level,
            trace=arguments.trace,
            progress=_progress_printer(),
        )
    except solver.ProblemError as error:
        raise InputError(str(error)) from None
    split = dividing.public_part(terms, [Person(name, name) for name in sheet.people], division)
    if arguments.chart:
        _save_chart(split, Path(arguments.chart))
    for remark in (*sheet.remarks, *_shortfalls(terms, sheet)):
        print(f"evenhand: {remark}", file=sys.stderr)
    if arguments.json:
        print(json.dumps(_as_json(split, division, arguments.trace), indent=2))
    else:
        for line in _as_text(split, sheet, division, arguments.trace):
            print(plain(line))
    return 0


def _read(arguments: Namespace) -> tuple[Terms, Sheet]:
    is_rent = arguments.rent is not None
    if is_rent and arguments.bundles:
        raise InputError("--bundles divides items, so it goes with --pot (which may be 0), not --rent.")
    # The amount and its currency are read as in chat. The rooms come from the sheet instead.
    fields = {
        "money": arguments.rent or arguments.pot or "",
        "currency": arguments.currency or "",
        "rooms": "2",
    }
    setup = read_setup(fields, "rent" if is_rent else "items", default_currency="USD")
    sheet = read_sheet(_load(arguments.file), setup.currency, items=not is_rent)
    start = read_start(arguments.start, len(sheet.rooms), setup.currency) if arguments.start else None
    terms = Terms(
        "rent" if is_rent else "any" if arguments.bundles else "one",
        setup.money,
        setup.currency,
        sheet.rooms,
        start,
    )
    if refusal := phrases.too_few_beds(terms, len(sheet.people)):
        raise InputError(refusal)
    return terms, sheet


def _load(name: str) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"I can't read {name}: {error.strerror}.") from None


def _save_chart(split: Split, path: Path) -> None:
    from bot.messages.drawing import draw

    if path.suffix.lower() not in (".png", ""):
        raise InputError(f"The chart is a PNG picture, so name it {path.with_suffix('.png')}.")
    try:
        path.write_bytes(draw(result.price_chart(split)))
    except OSError as error:
        raise InputError(f"I can't write {path}: {error.strerror}.") from None


def _progress_printer() -> Callable[[int, int], None]:
    last = time.monotonic()

    def show(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_SECONDS:
            last = time.monotonic()
            print(f"evenhand: working, {done} of {total}", file=sys.stderr)

    return show


def _shortfalls(terms: Terms, sheet: Sheet) -> Iterator[str]:
    """For rent, the breakdown already says when someone pays more than they put."""
    if not terms.is_rent:
        for name, values in zip(sheet.people, sheet.values, strict=True):
            if gap := dividing.shortfall(terms, values, len(sheet.people)):
                burden = format_money(gap, terms.currency)
                yield f"To {name}, the items and the pot together are a burden of {burden}, so they may end up worse off than by staying out."


def _as_json(split: Split, division: solver.Division, with_trace: bool) -> dict[str, Any]:
    terms = split.terms

    def names(indexes: tuple[int, ...]) -> list[str]:
        return [terms.rooms[index].name for index in indexes]

    def party(seat: int | None) -> str | None:
        return None if seat is None else split.people[seat].name

    report: dict[str, Any] = {
        "mechanism": split.mechanism,
        "currency": terms.currency,
        "allocation": [
            {"person": person.name, "gets": names(held), "pays": plain_amount(amount, terms.currency)}
            for person, held, amount in zip(split.people, split.bundles, split.payments, strict=True)
        ],
        "unassigned": names(split.unassigned),
        "max_envy": plain_amount(split.max_envy, terms.currency),
        "within_budgets": split.within_budgets,
        "shaped_by_budgets": split.shaped_by_budgets,
    }
    if not terms.is_rent:
        report["transfers"] = [
            {
                "from": party(transfer.payer),
                "to": party(transfer.payee),
                "amount": plain_amount(transfer.amount, terms.currency),
            }
            for transfer in solver.settle(split.payments)
        ]
    if with_trace:
        report["columns"] = columns = [phrases.bundle(terms, column) for column in division.columns]
        report["trace"] = [
            {
                "shares": [str(Fraction(share, minor_per_major(terms.currency))) for share in step.shares],
                "overdemanded": [columns[column] for column in step.overdemanded],
                "underdemanded": [columns[column] for column in step.underdemanded],
            }
            for step in division.trace
        ]
    return report


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(char) else 2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in text
    )


def _table(split: Split) -> Iterator[str]:
    rows = [("Person", "Gets", "Pays")]
    for person, held, amount in zip(split.people, split.bundles, split.payments, strict=True):
        rows.append(
            (person.name, phrases.holding(split.terms, held), format_money(amount, split.terms.currency))
        )
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        yield f"{row[0]}{gaps[0]}  {row[1]}{gaps[1]}  {gaps[2]}{row[2]}"


def _as_text(split: Split, sheet: Sheet, division: solver.Division, with_trace: bool) -> Iterator[str]:
    terms = split.terms
    yield from _table(split)
    yield from result.totals(split)
    yield f"\nMethod: {phrases.method_name(split.mechanism)}"
    yield from result.explanation(split)
    if with_trace:
        columns = [phrases.bundle(terms, column) for column in division.columns]
        yield "\nPrices at each step, with + where too many wanted it and - where too few did"
        for number, step in enumerate(division.trace):
            marks = dict.fromkeys(step.overdemanded, " (+)") | dict.fromkeys(step.underdemanded, " (-)")
            prices = (
                f"{name} {format_money(-round(share), terms.currency)}{marks.get(column, '')}"
                for column, (name, share) in enumerate(zip(columns, step.shares, strict=True))
            )
            yield f"Step {number}: {', '.join(prices)}"
    for seat, name in enumerate(sheet.people):
        yield "\n" + breakdown(split, seat, sheet.values[seat], sheet.budgets[seat], f"For {name}").text
