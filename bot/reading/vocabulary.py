"""What the readers need to know about a kind of round. Each kind fills these in."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Vocabulary:
    """How a round is typed when it is started or edited."""

    noun: str  # for one of the things divided; its plural labels the list of them
    example: str  # of that list
    joiner: str  # a pattern for the word that may come before the list's last entry
    most: int  # copies included
    counted_as: str  # as in "up to 50 beds"
    two_copies: str  # as in "Loft x2 for two beds in one room"
    may_lead_with_count: bool  # as in "2 chairs", where the 2 is not the money
    labelled_example: str
    labels: Mapping[str, tuple[str, ...]]  # of each option, by its key; the first is the one that we write
    has_house_options: bool = False  # a rent must be given and can have a period, and rooms can be single

    @property
    def money_labels(self) -> tuple[str, ...]:
        """With none, no amount is read."""
        return self.labels.get("money", ())

    @property
    def has_cash_switch(self) -> bool:
        return "cash" in self.labels

    @property
    def has_weeks(self) -> bool:
        return "weeks" in self.labels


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
