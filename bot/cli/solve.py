"""`evenhand solve`: divide from a sheet."""

import json
import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import solver
from bot.cli.solve_json import as_json
from bot.cli.solve_terms import Asked, inputs_of, read_flags
from bot.cli.solve_text import as_text
from bot.domain.split import Split
from bot.errors import InputError
from bot.kinds import kind_of
from bot.kinds.kind import Inputs, Solved
from bot.limits import MAX_FILE_BYTES
from bot.reading.sheets.values import ValueSheet, read_sheet

_QUIET_SECONDS = 1


def main(arguments: Namespace) -> int:
    # The flags come first, so that a slip in one costs no wait for a large sheet.
    asked, chart = read_flags(arguments), _chart_path(arguments)
    sheet = _read_sheet(asked, arguments)
    inputs = inputs_of(asked, sheet, arguments)
    solved = _divide(inputs)
    split = solved.split
    if chart:
        _save_chart(split, chart)
    for remark in (*sheet.remarks, *_shortfalls(inputs)):
        _say(remark)
    if arguments.trace and not split.has_steps:
        cause = "Budgets" if split.shaped_by_budgets else "The limits" if split.shaped_by_limits else ""
        reason = f"{cause} shaped this split" if cause else f"{split.mechanism} takes no steps"
        _say(f"{reason}, so the trace holds only the final prices.")
    if arguments.json:
        print(json.dumps(as_json(solved, with_trace=arguments.trace), indent=2))
    else:
        for text in as_text(inputs, solved):
            print(text)
    return 0


def _say(remark: str) -> None:
    print(f"evenhand: {remark}", file=sys.stderr)


def _read_sheet(asked: Asked, arguments: Namespace) -> ValueSheet:
    terms, kind = asked.terms, kind_of(asked.terms)
    return read_sheet(
        _load(arguments.file),
        terms.currency,
        period=terms.period if kind.has_tenants else None,
        points=not kind.has_money,
        people=arguments.people,
        rent=terms.money if kind.has_tenants else None,
        empty_as_zero=arguments.empty_as_zero,
    )


def _chart_path(arguments: Namespace) -> Path | None:
    if arguments.chart is None:
        return None
    # This also keeps `--chart flat.csv` from overwriting the sheet.
    if not arguments.chart.lower().endswith(".png"):
        raise InputError("--chart: The chart is a PNG picture, so give it a name such as prices.png.")
    return Path(arguments.chart)


def _load(name: str) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        with Path(name).open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"I can't read {name}: {error.strerror}.") from None


def _divide(inputs: Inputs) -> Solved:
    try:
        return kind_of(inputs.terms).solving.divide(replace(inputs, progress=_progress_printer()))
    except solver.ProblemError as error:
        raise InputError(str(error)) from None


def _progress_printer() -> Callable[[int, int], None]:
    last = time.monotonic()

    def show(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_SECONDS:
            last = time.monotonic()
            _say(f"working, {100 * done // total}%")

    return show


def _save_chart(split: Split, path: Path) -> None:
    from bot.drawing import draw

    chart = kind_of(split.terms).explanation.chart(split)
    assert chart, "the flags of a kind with no chart refuse --chart"
    try:
        path.write_bytes(draw(chart))
    except OSError as error:
        raise InputError(f"I can't write {path}: {error.strerror}.") from None


def _shortfalls(inputs: Inputs) -> Iterator[str]:
    terms, kind = inputs.terms, kind_of(inputs.terms)
    for person, values in zip(inputs.people, inputs.values, strict=True) if terms.is_plain else ():
        shortfall = kind.solving.shortfall(terms, values, len(inputs.people))
        if shortfall.most and (note := kind.explanation.shortfall_note(terms, person.name, shortfall)):
            yield note
