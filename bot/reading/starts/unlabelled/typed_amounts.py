"""An amount in an unlabelled start, before its currency is known, and its part in the rent."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from bot.errors import InputError
from bot.reading.amounts import figure_amount, figure_pattern
from bot.reading.currencies import find_currency, marks_in
from bot.reading.english.counting import TIMES_A_THOUSAND
from bot.reading.english.patterns import verbose
from bot.reading.periods import take_period
from bot.reading.text import fold

_NUMBER = verbose(rf"""
    \d+ (?: [.,' ] \d+ )*                       # 1,200.50
    (?: [ ]? {TIMES_A_THOUSAND} (?![a-z]) )?    # 2k, but not 2 kr
""")
_ONLY_DIGITS = re.compile(r"[\d.,' ]+")
_ONE_OR_TWO_DIGITS = re.compile(r"\d\d?\.?")
_MINUS_BEFORE_THE_DIGITS = re.compile(r"\D*[-–]")


@dataclass(frozen=True)
class TypedAmount:
    start: int
    end: int
    typed: str
    before: str  # the masked text on each side
    after: str
    is_first: bool  # no word comes before it

    @property
    def value(self) -> Fraction | None:
        """In major units and without its sign, if the digits have only one reading in most currencies."""
        number = _NUMBER.search(fold(self.typed))
        figure = number and figure_pattern("USD", spaced=True).fullmatch(number[0])
        try:
            return Fraction(figure_amount(figure, "USD", monthly=False), 100) if figure else None
        except InputError:
            return None

    @property
    def is_marked(self) -> bool:
        """Whether a currency, a period, a sign or a `k` marks it as money."""
        return not _ONLY_DIGITS.fullmatch(fold(self.typed))

    @property
    def is_small(self) -> bool:
        """Whether it is one or two bare digits, which are more likely a count or a part of a name."""
        return bool(_ONE_OR_TWO_DIGITS.fullmatch(fold(self.typed)))

    @property
    def is_one_digit(self) -> bool:
        return len(self.typed) == 1

    @property
    def is_negative(self) -> bool:
        return bool(_MINUS_BEFORE_THE_DIGITS.match(fold(self.typed)))

    @property
    def period(self) -> str | None:
        return take_period(self.typed).period

    @property
    def without_period(self) -> str:
        return take_period(self.typed).rest

    @property
    def currencies(self) -> set[str]:
        return set(filter(None, map(find_currency, marks_in(fold(self.without_period)))))

    def can_add(self, other: "TypedAmount") -> bool:
        """Whether the two agree in period and in currency, since nothing is converted."""
        same_period = other.period in (None, self.period or "month")
        same_currency = other.currencies <= self.currencies or not self.currencies
        return same_period and same_currency and None not in (self.value, other.value)

    def rewritten(self, value: Fraction | int, *, grouped: bool = False) -> str:
        """The same currency and period around another number."""
        whole, cents = divmod(int(value * 100), 100)
        digits = (f"{whole:,}" if grouped else str(whole)) + (f".{cents:02}" if cents else "")
        number = _NUMBER.search(fold(self.typed))
        assert number, "an amount has digits"
        return self.typed[: number.start()] + digits + self.typed[number.end() :]


@dataclass
class RentPart:
    """One of the amounts that make up the rent. The first is the rent itself."""

    amount: TypedAmount
    typed: str  # with the words about it, as in `200 bills`
    comes_off: bool = False
    per: Literal["person", "room"] | None = None
