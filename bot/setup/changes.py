"""What an organiser asks for, read from the text of each option into typed values."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from bot.domain.terms import Terms
from bot.errors import InputError, MissingField, errors_at
from bot.kinds.kind import Start
from bot.options.money import CURRENCY, TOTAL_RENT
from bot.options.option import Option, OptionContext
from bot.reading.starts.fields import REST, refuse_leftovers
from bot.reading.starts.options import currency_on

T = TypeVar("T")


@dataclass(frozen=True)
class Changes:
    """The value of each option that was given. The others stay as they are."""

    by_key: Mapping[str, Any] = field(default_factory=dict)

    def __contains__(self, option: Option[Any]) -> bool:
        return option.key in self.by_key

    def get(self, option: Option[T]) -> T | None:
        return self.by_key.get(option.key)

    def plus(self, option: Option[T], value: T) -> "Changes":
        return Changes({**self.by_key, option.key: value})


def read_new_round(start: Start, fields: Mapping[str, str], currency: str) -> Changes:
    """Reads the command or the form that starts a round. `currency` applies unless the fields name one."""
    needed = {option.key: "" for option in start.options if option.if_missing}
    given = {key: text for key, text in fields.items() if text.strip()}
    return read_changes(start, needed | given, replace(start.blank, currency=currency))


def read_changes(start: Start, fields: Mapping[str, str], before: Terms) -> Changes:
    """Reads each field by its option's record. An error carries the key of the field at fault.

    The result always holds the currency, since that is what its amounts are in.
    """
    _refuse_what_has_no_option(start, fields)
    values: dict[str, Any] = {CURRENCY.key: currency_on(fields.get(TOTAL_RENT.key, ""), before.currency)}
    terms = replace(before, currency=values[CURRENCY.key])
    currency_first = sorted(start.options, key=lambda option: option.key != CURRENCY.key)
    for option in currency_first:
        if option.key not in fields:
            continue
        text = fields[option.key].strip()
        with errors_at(option.key):
            if option.if_missing and not text:
                raise MissingField(option.if_missing)
            values[option.key] = option.read(text, OptionContext(start.vocabulary, terms, values))
        if option.put:
            terms = option.put(terms, values[option.key])
    return Changes(values)


def _refuse_what_has_no_option(start: Start, fields: Mapping[str, str]) -> None:
    with errors_at(REST):
        refuse_leftovers(fields.get(REST, "").strip(), start.vocabulary)
    # Discord offers the options of every kind on `/split edit`.
    for key in fields:
        if key != REST and key not in start.vocabulary.labels:
            noun = start.vocabulary.noun
            raise InputError(f"“{key}” doesn't apply when dividing {noun}s. Leave it out.", key)
