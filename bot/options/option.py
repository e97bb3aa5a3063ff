"""The record that defines an option.

It feeds the typed command, Discord's definition, the forms, the edit and its announcement, the card, the
help and the flag of `evenhand solve`. None of those names an option itself.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar

from bot.content.parts import Choices, Control, Row
from bot.domain.plan import Plan
from bot.domain.terms import Terms
from bot.reading.vocabulary import Vocabulary

T = TypeVar("T")

# Joins names into one line, and shortens a long list where space is tight.
Listed = Callable[[Sequence[str]], str]
# Where an option has a box of its own. It can be typed with its label anywhere.
Venue = Literal["command", "form", "edit"]
# Where its rows go: nowhere on a card whose title says the same, above the organiser's name, or among
# the terms that move money, which a result and an export repeat.
CardPart = Literal["title", "top", "terms", "last"]
# The total is what the others are measured against. Proportions are typed like money, but mean the same
# in any currency and for any period.
Unit = Literal["total", "money", "money per period", "nights per period", "proportions"]


@dataclass(frozen=True)
class OptionContext:
    """What an option's reader may need to know."""

    vocabulary: Vocabulary
    terms: Terms  # with the currency, and with each option that its kind lists earlier
    earlier: Mapping[str, Any]  # what was read for those options, by their keys


@dataclass(frozen=True)
class Amounts:
    """The numbers that an option holds, so that an edit never carries them into another unit."""

    unit: Unit
    changed_by: Callable[[Terms, Callable[[int], int]], Terms]  # passes each number through a function


@dataclass(frozen=True)
class Flag:
    """The option as a flag of `evenhand solve`, which takes the option's name."""

    metavar: str
    help: str
    needs_sheet: bool = False  # it names the sheet's columns, so it is read after the sheet


def no_rows(plan: Plan, listed: Listed) -> list[Row]:
    return []


@dataclass(frozen=True, kw_only=True)
class Option(Generic[T]):
    # How it is asked for.
    key: str  # drafts and open forms store it, so it never changes
    name: str  # its label in our messages, on Discord and as a flag
    other_labels: tuple[str, ...] = ()
    hint: str  # at most 100 characters, for Discord
    edit_hint: str | None = None  # these two are only for where the hint does not fit
    form_hint: str | None = None
    title: str = ""  # in a form
    control: Control = "line"
    choices: Choices = ()
    takes_other_text: bool = False  # the choices are only suggestions
    offered_in: tuple[Venue, ...] = ("command", "form", "edit")
    flag: Flag | None = None
    tips: tuple[str, ...] = ()  # for the help's page on real houses

    # From text to terms.
    read: Callable[[str, OptionContext], T]
    put: Callable[[Terms, T], Terms] | None  # None for the few that `build_plan` or a use case applies
    handles: Callable[[str], Iterable[str]] | None = None  # the people in its text, to be looked up
    if_missing: str = ""  # the question to ask, where a round cannot do without it

    # In an edit.
    write: Callable[[Plan], str]  # for the form, as text that `read` takes back
    if_emptied: str | None = "none"  # what an emptied box stands for; None changes nothing
    goes_with: tuple[str, ...] = ()  # a form's box is read again when one with these keys changes
    follow: Callable[[Terms, Terms], Terms] | None = None  # fits it to the new terms, given the old ones
    amounts: Amounts | None = None

    # What the group sees.
    show: Callable[[Plan, Listed], list[Row]] = no_rows
    card_part: CardPart = "terms"
    announce: Callable[[Plan, Plan], list[str]] | None = None  # by default, how its rows have changed

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((self.name, *self.other_labels)))


def labels_of(options: Iterable[Option[Any]]) -> dict[str, tuple[str, ...]]:
    return {option.key: option.labels for option in options}


def rows(label: str, value: str, note: str = "") -> list[Row]:
    """One row, or none if there is nothing to say."""
    return [Row(label, value, note)] if value else []


def if_changed(
    part: Callable[[Plan], object], sentence: Callable[[Plan], str]
) -> Callable[[Plan, Plan], list[str]]:
    """An announcement: one sentence about the new plan, if this part of it differs from the old one."""
    return lambda before, after: [sentence(after)] if part(before) != part(after) else []
