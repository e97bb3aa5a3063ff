"""What the readers need to know about a kind of round. Each kind fills these in."""

from collections.abc import Mapping
from dataclasses import dataclass

from bot.domain.terms import Setting


@dataclass(frozen=True)
class Vocabulary:
    """How a round is typed when it is started or edited."""

    noun: str  # for one of the things divided; its plural labels the list of them
    example: str  # of that list
    joiner: str  # a pattern for the word that may come before the list's last entry
    most: int  # copies included
    counted_as: str  # as in "up to 50 beds"
    two_copies: str  # as in "Loft x2 for two beds in one room"
    money_labels: tuple[str, ...]  # the first is the one that we write; with none, no amount is read
    needs_money: bool  # an amount must be typed, and not below zero
    may_lead_with_count: bool  # as in "2 chairs", where the 2 is not the money
    labelled_example: str
    settings: Mapping[str, Setting]  # by the answer to `each`: "one", "any", or "" if it was left out
    wrong_each: str  # the refusal of any other answer
    has_house_options: bool = False  # periods, single rooms, and `per`, `common`, `keep`, `extras` and limits
    has_cash_switch: bool = False  # `money: yes` and `money: no`
    has_weeks: bool = False


@dataclass(frozen=True)
class Expected:
    """What a member's values usually look like, which settles doubtful readings."""

    noun: str
    total: int | None = None  # what they add up to, roughly, if that is known
    signed: bool = True  # a sign before an amount is ordinary, so it is neither a dash nor a change
    period: str | None = None  # month, week, fortnight, night, year or stay; an amount may name only this one
    points: bool = False  # numbers of zero or more on any scale, kept in hundredths, with no budget
    chores: bool = False  # more means worse; in money, it is the pay wanted, and so zero or more
    extras: int = 0  # so many of the last names do not count towards the total
    beds: tuple[int, ...] = ()  # how often each value counts towards the total, if not once

    @property
    def unit(self) -> str:
        """What one value is called."""
        return "number" if self.points else "amount"

    @property
    def takes_budget(self) -> bool:
        return not self.points

    @property
    def is_never_negative(self) -> bool:
        return self.points or self.chores
