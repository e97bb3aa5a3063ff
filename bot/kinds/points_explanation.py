"""A split without money in words. Some envy can remain, so it says how little, and never denies it."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Protocol

import solver
from bot.content import phrases
from bot.content.charts import Bar, BarChart, described
from bot.content.markup import bold
from bot.content.parts import Message, Row
from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds.kind import Explanation, Shortfall
from solver.without_money import RULES, View, view

_MOST_DECIMALS = 6
_BAR_STEPS = 10_000


class PointsExplanation(Explanation, Protocol):
    seen: str = "a split"
    price_note: str = ""
    about_methods: str = "By every method, any envy comes down to a single thing. They differ in this way:"
    lot: str  # what someone's part is called, in the plural
    whole: str  # completes "41% of"
    verb: str  # completes "You ... Sofa and TV"

    def bound_on_envy(self, split: Split) -> str:
        """The promise that every method keeps."""

    def reason(self, split: Split, seat: int, other: int, item: int) -> str:
        """Completes "You would rather have Ben's", given the item that accounts for it."""

    def pays(self, terms: Terms, amount: int) -> str:
        return ""

    def makeup(self, split: Split, seat: int) -> str:
        return ""

    def totals(self, split: Split) -> list[str]:
        return [f"Left over: {phrases.spare(split.terms, split.unassigned)}"] if split.unassigned else []

    def transfers(self, split: Split) -> Sequence[solver.Transfer]:
        return ()

    def rule(self, mechanism: str) -> str:
        purpose = RULES[mechanism].purpose
        return purpose[0].lower() + purpose[1:].removesuffix(".")

    def promise(self, split: Split) -> list[str]:
        sentences = [self.bound_on_envy(split)]
        if split.efficient:
            sentences.append("No other split suits any of you better without suiting someone else worse.")
        if split.fell_back:
            sentences.append("The method that you chose did not reach a result, so I took turns instead.")
        if split.order:
            order = phrases.listing([split.people[seat].name for seat in split.order])
            sentences.append(f"I picked for each of you in turn, in an order drawn by lot: {order}.")
        return [" ".join(sentences)]

    def chart(self, split: Split) -> None:
        """Any measure of the lots would come from someone's values."""
        return

    def breakdown(
        self, split: Split, seat: int, values: Sequence[int], budget: int | None, most: int | None = None
    ) -> Message:
        terms = split.terms
        own = f"You {self.verb} {self.gets(terms, split.bundles[seat])}."
        if not any(values):
            return Message(
                lead=phrases.lines(bold("You gave everything a 0, so no split suits you better."), own)
            )
        seen = view(values, seat, split.bundles, chores=terms.chores, left_over=split.unassigned)
        percent = _percentages(seen)
        others = [other for other in range(len(split.people)) if other != seat]
        others.sort(key=lambda other: seen.shares[other] * (1 if terms.chores else -1))
        rating = f"You rate your {self.lot} at {percent(seen.own)} of {self.whole}"
        if others:
            rating += f", and {split.people[others[0]].name}'s at {percent(seen.shares[others[0]])}"
        rows = tuple(
            Row(
                f"{split.people[other].name}'s ({self.gets(terms, split.bundles[other], 3)})",
                f"{percent(seen.shares[other])}.",
                self._comparison(split, seat, other, seen),
            )
            for other in others[:most]
        )
        bars = tuple(
            Bar(split.people[one].name, int(seen.shares[one] * _BAR_STEPS), percent(seen.shares[one]))
            for one in (seat, *others[:most])
        )
        title = f"How you rate each person's {self.lot}"
        lead = phrases.lines(bold(self._verdict(split, seat, others, seen)), own, f"{rating}.")
        return Message(lead=lead, rows=rows, chart=BarChart(title, f"{title}. {described(bars)}.", bars))

    def _verdict(self, split: Split, seat: int, others: Sequence[int], seen: View) -> str:
        if not seen.envy:
            return f"By your numbers, you would not rather have anyone else's {self.lot}."
        name, reason = split.people[others[0]].name, self.reason(split, seat, others[0], seen.envy[others[0]])
        more = len(seen.envy) - 1
        also = (
            f" You would also rather have those of {phrases.count(more, 'other')}, as shown below."
            if more
            else ""
        )
        return f"You would rather have {name}'s {self.lot}{reason}.{also}"

    def _comparison(self, split: Split, seat: int, other: int, seen: View) -> str:
        if other in seen.envy:
            return f"You would rather have these{self.reason(split, seat, other, seen.envy[other])}."
        return "That is a tie with yours." if seen.shares[other] == seen.own else "You prefer your own."

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        return ""

    def shortfall_note(self, terms: Terms, name: str, shortfall: Shortfall) -> None:
        return None


def _percentages(seen: View) -> Callable[[Fraction], str]:
    """With as many decimals as it takes to tell the member's own share from one that differs."""

    def rounded(share: Fraction, decimals: int) -> int:
        return int(share * 100 * 10**decimals + Fraction(1, 2))

    differing = [share for share in (*seen.shares, Fraction(0), Fraction(1)) if share != seen.own]
    decimals = next(
        (d for d in range(_MOST_DECIMALS) if all(rounded(s, d) != rounded(seen.own, d) for s in differing)),
        _MOST_DECIMALS,
    )

    def percent(share: Fraction) -> str:
        whole, rest = divmod(rounded(share, decimals), 10**decimals)
        return f"{whole}.{rest:0{decimals}}%" if decimals else f"{whole}%"

    return percent
