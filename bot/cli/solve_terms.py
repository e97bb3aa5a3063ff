"""The terms of `evenhand solve`: from its flags, and then from its sheet."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from bot.content import phrases
from bot.domain.terms import Party, Period, Person, Room, Terms
from bot.errors import InputError, errors_at
from bot.kinds import ITEMS, RENT, checks, kind_of
from bot.kinds.kind import Inputs
from bot.reading.amounts import read_currency
from bot.reading.commands.arguments import read_mechanism
from bot.reading.periods import Rent
from bot.reading.sheets.values import ValueSheet
from bot.reading.starts.options import (
    Common,
    currency_on,
    read_common,
    read_extras,
    read_limit,
    read_total,
)
from bot.reading.starts.prices import read_start
from bot.reading.text import fold, quote

T = TypeVar("T")
_FOR_RENT = ("common", "extras", "lowest", "highest")


class Flags(NamedTuple):
    terms: Terms  # with no rooms or people yet
    mechanism: str | None
    period: Period | None  # if it was said


def _read(arguments: Namespace, flag: str, reader: Callable[..., T], *others: object) -> T | None:
    text = getattr(arguments, flag)
    with errors_at(prefix=f"--{flag}"):
        return None if text is None else reader(text, *others)


def read_flags(arguments: Namespace) -> Flags:
    is_rent = arguments.rent is not None
    if is_rent and arguments.bundles:
        raise InputError("--bundles divides items, so it goes with --pot (which may be 0), not --rent.")
    for flag in _FOR_RENT:
        if not is_rent and getattr(arguments, flag) is not None:
            raise InputError(f"--{flag} goes with --rent.")
    if arguments.points or arguments.chores:
        return _without_money(arguments)
    start = (RENT if is_rent else ITEMS).start
    flag = start.vocabulary.money_labels[0]
    currency = _read(arguments, "currency", read_currency) or currency_on(getattr(arguments, flag), "USD")
    money, period, nights = _read(arguments, flag, read_total, currency, start.vocabulary) or Rent(0)
    common = _read(arguments, "common", read_common, currency, period) or Common()
    terms = Terms(
        start.vocabulary.settings["" if is_rent else "any" if arguments.bundles else "one"],
        money,
        currency,
        (),
        period=period or "month",
        nights=nights,
        common_share=common.share,
        common_amount=common.amount,
        lowest=_read(arguments, "lowest", read_limit, currency, period),
        highest=_read(arguments, "highest", read_limit, currency, period),
    )
    return Flags(terms, _read(arguments, "mechanism", read_mechanism, start.methods), period)


def _without_money(arguments: Namespace) -> Flags:
    if arguments.trace or arguments.chart:
        raise InputError("Without money there are no prices, so leave out --trace and --chart.")
    currency = _read(arguments, "currency", read_currency) or "USD"
    terms = Terms("any", 0, currency, (), cash=False, chores=arguments.chores)
    return Flags(terms, _read(arguments, "mechanism", read_mechanism, kind_of(terms).start.methods), None)


def inputs_of(flags: Flags, sheet: ValueSheet, arguments: Namespace) -> Inputs:
    extras = _read(arguments, "extras", _extra_columns, sheet.rooms) or []
    rooms = [index for index in range(len(sheet.rooms)) if index not in extras]
    listed = [replace(sheet.rooms[index], is_extra=index in extras) for index in (*rooms, *extras)]
    start = _read(arguments, "start", read_start, listed[: len(rooms)], flags.terms.currency)
    parties = _parties(sheet)
    terms = checks.with_parties(
        replace(flags.terms, rooms=tuple(listed), start=start), parties, flags.mechanism
    )
    people = [party.person for party in parties]
    mechanism = flags.mechanism or kind_of(terms).solving.default_mechanism

    checks.check_round(terms, people, mechanism)
    checks.check_period_is_known(parties, flags.period)
    if refusal := checks.unusable_start(mechanism, terms):
        raise InputError(refusal)
    if not terms.budgets and any(budget is not None for budget in sheet.budgets):
        raise InputError(checks.NO_BUDGETS)
    return Inputs(
        terms,
        people,
        [[row[index] for index in (*rooms, *extras)] for row in sheet.full_values],
        sheet.budgets,
        mechanism,
        arguments.seed,
        trace=arguments.trace,
        level=not arguments.no_level,
    )


def _extra_columns(text: str, columns: Sequence[Room]) -> list[int]:
    names = [fold(column.name) for column in columns]
    extras = read_extras(text, RENT.start.vocabulary)
    for extra in extras:
        if fold(extra.name) not in names:
            listed = phrases.listing([column.name for column in columns], 12)
            raise InputError(f"The sheet has no column {quote(extra.name)}. Its columns are {listed}.")
    if len(extras) == len(columns):
        raise InputError("That leaves no rooms.")
    return sorted(names.index(fold(extra.name)) for extra in extras)


def _parties(sheet: ValueSheet) -> list[Party]:
    return [
        Party(
            Person(name, name),
            heads=sheet.heads[row] if sheet.heads else 1,
            nights=sheet.nights[row] if sheet.nights else None,
            share=sheet.shares[row] if sheet.shares else None,
        )
        for row, name in enumerate(sheet.people)
    ]
