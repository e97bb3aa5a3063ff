"""The terms of `evenhand solve`: from its flags, and then from its sheet."""

from argparse import Namespace
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from bot.cli.solve_flags import FLAGS
from bot.content import phrases
from bot.domain.plan import Plan
from bot.domain.terms import Person, Room, Terms
from bot.errors import InputError, MissingField, errors_at
from bot.kinds import CHORES, ITEMS, RENT, STARTS
from bot.kinds.kind import Inputs, Start
from bot.options.house import EXTRAS
from bot.options.listing import CASH, EACH, ROOMS
from bot.options.people import PEOPLE
from bot.reading.sheets.values import ValueSheet
from bot.reading.starts.people import Entry
from bot.reading.text import fold, quote
from bot.setup.build import build_plan
from bot.setup.changes import Changes, read_changes
from bot.setup.checks import NO_BUDGETS, check_plan
from bot.setup.contacts import Contacts


class Asked(NamedTuple):
    """What the flags ask for, as far as that can be read without the sheet."""

    start: Start
    changes: Changes
    terms: Terms  # with no rooms or people yet


def read_flags(arguments: Namespace) -> Asked:
    start = (RENT if arguments.rent is not None else CHORES if arguments.chores else ITEMS).start
    _refuse_misplaced_flags(start, arguments)
    changes = _read(start, arguments, [name for name in FLAGS if not FLAGS[name].needs_sheet], start.blank)
    if arguments.points:
        changes = changes.plus(CASH, False)
    if arguments.pot is not None:
        changes = changes.plus(EACH, "any" if arguments.bundles else "one")
    return Asked(start, changes, build_plan(start, changes, Contacts({})).terms)


def _refuse_misplaced_flags(start: Start, arguments: Namespace) -> None:
    if arguments.rent is not None and arguments.bundles:
        raise InputError("--bundles divides items, so it goes with --pot (which may be 0), not --rent.")
    for name in FLAGS:
        if getattr(arguments, name) is not None and not _takes(start, name):
            other = next(other for other in STARTS.values() if _takes(other, name))
            raise InputError(f"--{name} goes with --{other.label_of('money')}.")
    if (arguments.points or arguments.chores) and (arguments.trace or arguments.chart):
        raise InputError("Without money there are no prices, so leave out --trace and --chart.")


def _takes(start: Start, name: str) -> bool:
    return any(option.flag and option.name == name for option in start.options)


def _read(start: Start, arguments: Namespace, names: Sequence[str], before: Terms) -> Changes:
    """Those of these flags that were given."""
    texts = {option.key: getattr(arguments, option.name) for option in start.options if option.name in names}
    fields: Mapping[str, str] = {key: text for key, text in texts.items() if text is not None}
    try:
        return read_changes(start, fields, before)
    except MissingField as error:
        raise InputError(f"--{start.label_of(error.field)}: I need an amount here, such as 3000.") from None
    except InputError as error:
        raise InputError(f"--{start.label_of(error.field)}: {error}") from None


def inputs_of(asked: Asked, sheet: ValueSheet, arguments: Namespace) -> Inputs:
    extras = _extra_columns(asked, sheet.rooms, arguments)
    rooms = [index for index in range(len(sheet.rooms)) if index not in extras]
    plan = _plan(asked, sheet, rooms, extras, arguments)
    if not plan.terms.budgets and any(budget is not None for budget in sheet.budgets):
        raise InputError(NO_BUDGETS)
    return Inputs(
        plan.terms,
        plan.members,
        [[row[index] for index in (*rooms, *extras)] for row in sheet.full_values],
        sheet.budgets,
        plan.mechanism,
        arguments.seed,
        trace=arguments.trace,
        level=not arguments.no_level,
    )


def _plan(asked: Asked, sheet: ValueSheet, rooms: list[int], extras: list[int], arguments: Namespace) -> Plan:
    listed = tuple(sheet.rooms[index] for index in rooms)
    late_flags = [name for name in FLAGS if FLAGS[name].needs_sheet]
    late = _read(asked.start, arguments, late_flags, replace(asked.terms, rooms=listed))
    changes = (
        Changes({**asked.changes.by_key, **late.by_key}).plus(ROOMS, listed).plus(PEOPLE, _entries(sheet))
    )
    changes = changes.plus(EXTRAS, tuple(sheet.rooms[index] for index in extras))
    plan = build_plan(asked.start, changes, Contacts({name: Person(name, name) for name in sheet.people}))
    check_plan(plan, changes)
    return plan


def _extra_columns(asked: Asked, columns: Sequence[Room], arguments: Namespace) -> list[int]:
    extras = _read(asked.start, arguments, [EXTRAS.name], asked.terms).get(EXTRAS) or ()
    names = [fold(column.name) for column in columns]
    with errors_at(prefix=f"--{EXTRAS.name}"):
        for extra in extras:
            if fold(extra.name) not in names:
                listed = phrases.listing([column.name for column in columns], 12)
                raise InputError(f"The sheet has no column {quote(extra.name)}. Its columns are {listed}.")
        if len(extras) == len(columns):
            raise InputError("That leaves no rooms.")
    return sorted(names.index(fold(extra.name)) for extra in extras)


def _entries(sheet: ValueSheet) -> tuple[Entry, ...]:
    return tuple(
        Entry(
            name,
            heads=sheet.heads[row] if sheet.heads else 1,
            nights=sheet.nights[row] if sheet.nights else None,
            share=sheet.shares[row] if sheet.shares else None,
        )
        for row, name in enumerate(sheet.people)
    )
