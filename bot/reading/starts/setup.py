"""What an organiser asks for when starting or editing a round."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeVar

from bot.domain.terms import Period, Room, Setting
from bot.errors import InputError, MissingField, errors_at
from bot.reading.amounts import read_currency
from bot.reading.commands.arguments import TitledMethod, read_mechanism
from bot.reading.periods import Rent, read_period_and_nights
from bot.reading.rooms import read_rooms
from bot.reading.starts.fields import HOUSE_KEYWORDS, refuse_leftovers
from bot.reading.starts.hints import find_hints
from bot.reading.starts.keeps import Keep, Keeping, read_keeps
from bot.reading.starts.options import (
    Common,
    currency_on,
    read_budgets,
    read_cash,
    read_common,
    read_each,
    read_extras,
    read_limit,
    read_total,
    read_weeks,
)
from bot.reading.starts.people import Entry, read_entries
from bot.reading.starts.prices import read_start
from bot.reading.vocabulary import Vocabulary

T = TypeVar("T")


@dataclass(frozen=True)
class Setup:
    setting: Setting
    money: int  # the rent, or the pot
    currency: str
    rooms: tuple[Room, ...]
    people: tuple[str, ...] = ()  # none means open joining
    mechanism: str | None = None
    start: tuple[int, ...] | None = None
    budgets: bool = True
    period: Period | None = None  # if it was said
    nights: int | None = None
    entries: tuple[Entry, ...] = ()  # one for each of `people`
    common_share: Fraction | None = None
    common_amount: int | None = None
    keeps: tuple[Keep, ...] = ()
    keep_others: bool = False
    extras: tuple[Room, ...] = ()
    lowest: int | None = None
    highest: int | None = None
    cash: bool | None = None
    weeks: int | None = None
    hints: tuple[str, ...] = ()  # the options that the organiser may be looking for
    doubts: tuple[str, ...] = ()  # sentences on what was guessed; the organiser should see them first


def read_setup(
    fields: Mapping[str, str],
    vocabulary: Vocabulary,
    *,
    default_currency: str,
    methods: Iterable[TitledMethod] | None = None,
) -> Setup:
    """Reads the fields of a command or a form. Errors carry the key of the field at fault."""
    given = {key: value.strip() for key, value in fields.items() if value.strip()}

    def read(key: str, reader: Callable[..., T], *arguments: object) -> T | None:
        with errors_at(key):
            return reader(given[key], *arguments) if key in given else None

    read("rest", refuse_leftovers, vocabulary)
    _refuse_foreign_options(given, vocabulary)
    currency = read("currency", read_currency) or currency_on(given.get("money", ""), default_currency)
    rent = read("money", read_total, currency, vocabulary)
    rooms = read("rooms", read_rooms, vocabulary)
    entries = read("people", read_entries) or ()
    with errors_at("each"):
        setting = _read_setting(given.get("each"), vocabulary)
    mechanism = read("mechanism", read_mechanism, methods)
    if vocabulary.needs_money and rent is None:
        label = vocabulary.money_labels[0]
        raise MissingField(f"What is the total {label}? Add it like “{label}: 3000”.", "money")
    if not rooms:
        example = f"{vocabulary.noun}s: {vocabulary.example}"
        raise MissingField(f"What is there to divide? Add it like “{example}”.", "rooms")
    rent = rent or Rent(0)
    money, period, nights = read("per", _with_period, rent) or rent
    common = read("common", read_common, currency, period) or Common()
    keeping = read("keep", read_keeps, currency, rooms, period) or Keeping()
    return Setup(
        setting,
        money,
        currency,
        rooms,
        people=tuple(entry.handle for entry in entries),
        mechanism=mechanism,
        start=read("start", read_start, rooms, currency),
        budgets=read("budgets", read_budgets) is not False,
        period=period,
        nights=nights,
        entries=entries,
        common_share=common.share,
        common_amount=common.amount,
        keeps=keeping.keeps,
        keep_others=keeping.others,
        extras=read("extras", read_extras, vocabulary) or (),
        lowest=read("lowest", read_limit, currency, period),
        highest=read("highest", read_limit, currency, period),
        cash=read("cash", read_cash),
        weeks=read("weeks", read_weeks),
        hints=find_hints(given, rooms, entries) if vocabulary.has_house_options else (),
        doubts=tuple(given.get("doubts", "").splitlines()),
    )


def _refuse_foreign_options(given: Mapping[str, str], vocabulary: Vocabulary) -> None:
    """Discord offers the options of every kind on `/split edit`."""
    offered = {
        **dict.fromkeys(HOUSE_KEYWORDS, vocabulary.has_house_options),
        "money": bool(vocabulary.money_labels),
        "cash": vocabulary.has_cash_switch,
        "weeks": vocabulary.has_weeks,
    }
    for key in given:
        if not offered.get(key, True):
            raise InputError(f"“{key}” doesn't apply when dividing {vocabulary.noun}s. Leave it out.", key)


def _with_period(text: str, rent: Rent) -> Rent:
    period, nights = read_period_and_nights(text)
    if period and rent.period not in (None, period):
        raise InputError(f"Is the rent per {rent.period} or per {period}? Please give the period once.")
    return Rent(rent.amount, rent.period or period, rent.nights or nights)


def _read_setting(each: str | None, vocabulary: Vocabulary) -> Setting:
    answer = "" if each is None else read_each(each)
    if answer is None or answer not in vocabulary.settings:
        raise InputError(vocabulary.wrong_each)
    return vocabulary.settings[answer]
