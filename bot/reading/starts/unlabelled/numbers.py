"""The numbers in an unlabelled start that may be money, read before their currency is known."""

import re
from dataclasses import dataclass
from fractions import Fraction

from bot.errors import InputError
from bot.reading.amounts import figure_amount, figure_pattern
from bot.reading.currencies import SIGNS, find_currency, marks_in
from bot.reading.periods import take_period
from bot.reading.starts.figures import take_amount
from bot.reading.starts.unlabelled.draft import CUT, Draft
from bot.reading.text import fold, squeeze

_APART = rf"\s,;:~=+{CUT}"
_FIGURE = re.compile(
    rf"(?<![^{_APART}])(?P<mark>(?:[a-z]{{2,3}}\.?|[-{SIGNS}]) )?(?P<word>(?:^\+)?[^{_APART}\d]{{0,5}}\d)"
)
_END = re.compile(rf"[{CUT}+:!?]|-?ish\b")
_NUMBER = re.compile(r"\d+(?:[.,' ]\d+)*(?: ?(?:k|grand|thousand)(?![a-z]))?")
_NUMBERED = r"(?:(?:bed)?rooms?|rm|flat|apt|apartment|unit|no|number|suite|items?)\.? $"
_AREA = re.compile(r" ?(?:m[²2]|sq|ft|sf\b|square)")
_NEARBY, _LONGEST = 40, 100  # characters


@dataclass(frozen=True)
class Amount:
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
        """By a currency, a period, a sign or a `k`."""
        return not re.fullmatch(r"[\d.,' ]+", fold(self.typed))

    @property
    def is_small(self) -> bool:
        """Then it is more likely a count or a part of a name."""
        return bool(re.fullmatch(r"\d\d?\.?", fold(self.typed)))

    @property
    def is_negative(self) -> bool:
        return bool(re.match(r"\D*[-–]", fold(self.typed)))

    @property
    def period(self) -> str | None:
        return take_period(self.typed)[1]

    @property
    def currencies(self) -> set[str]:
        return set(filter(None, map(find_currency, marks_in(fold(take_period(self.typed)[0])))))

    def can_add(self, other: "Amount") -> bool:
        """Nothing is converted, so the two must not differ in period or in currency."""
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


def find_amounts(draft: Draft) -> list[Amount]:
    amounts: list[Amount] = []
    first_word = re.search(r"[\w\x01]", draft.masked)
    for found in draft.find(_FIGURE):
        for start in dict.fromkeys((found.start(), found.start("word"))):  # with `USD ` before it, or not
            stop = _END.search(draft.masked, found.end(), start + _LONGEST)
            typed = take_amount(draft.text[start : stop.start() if stop else start + _LONGEST])[0]
            end = start + len(typed)
            if stop and stop.start() == end and stop[0].endswith("ish"):
                end = stop.end()
            before, after = draft.masked[max(0, start - _NEARBY) : start], draft.masked[end : end + _NEARBY]
            is_first = first_word is None or start <= first_word.start()
            amount = Amount(start, end, squeeze(typed).rstrip("."), before, after, is_first)
            is_new = end >= found.end() and (not amounts or start >= amounts[-1].end)
            if is_new and not _describes_a_room(amount):
                amounts.append(amount)
    return amounts


def _describes_a_room(amount: Amount) -> bool:
    """As in `120 sq ft` and `Room 200`, but not in `Box room 800` or `3 rooms 3000`."""
    if _AREA.match(amount.after):
        return True
    if amount.is_marked or not re.search(rf"\b(?:{_NUMBERED})|#$", amount.before):
        return False
    starts_an_entry = not re.search(rf"(?:[a-z]|\b\d) (?:{_NUMBERED})", amount.before)
    return not amount.typed.endswith("0") or (starts_an_entry and not re.fullmatch(r"\d\d+00", amount.typed))


def span_with(
    amount: Amount, before: re.Pattern[str], after: re.Pattern[str], draft: Draft
) -> tuple[int, int]:
    """The amount with the words about it, as far as no other step has taken them."""
    lead = before.search(draft.masked, max(0, amount.start - _NEARBY), amount.start)
    tail = after.match(draft.masked, amount.end)
    return lead.start() if lead else amount.start, tail.end() if tail else amount.end
