"""Why nobody would swap, for the kinds in which money evens things out."""

from collections.abc import Sequence
from heapq import nsmallest
from typing import Protocol

import solver
from bot.content import phrases
from bot.content.charts import Bar, BarChart, described
from bot.content.markup import bold, mention
from bot.content.parts import Message, Row
from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds.kind import Explanation
from bot.money import format_money

_EVEN_GAINS = "maximin"


class MoneyExplanation(Explanation, Protocol):
    seen: str = "prices"
    about_methods: str = "Every method gives a split where nobody would swap. They differ in who gains most:"
    priced: str  # completes "Of all such prices for these"
    swap: str  # completes "nobody would rather have someone else's"
    yours: str  # what a member's own share is called in their breakdown
    alternatives: str  # completes "How much better off you are than"
    moved: str  # completes "Budgets moved $10"
    lesser: str  # a split that gives up some value, as in "... would fit"

    def other_share(self, split: Split, seat: int) -> str: ...

    def price_difference(self, gap: int, amount: str) -> str:
        """How another share's price compares. `gap` is above zero if it is dearer."""

    def comparisons(self, split: Split, seat: int, values: Sequence[int]) -> Sequence[solver.Comparison]:
        return solver.compare(values, seat, split.bundles, split.payments)

    def makeup(self, split: Split, seat: int) -> str:
        return ""

    def overpaying(self, split: Split) -> str:
        """Said to a member who pays more than their value."""
        return ""

    def about_own_share(self, split: Split, seat: int, values: Sequence[int]) -> list[str]:
        return []

    def nothing_to_swap(self, split: Split) -> str:
        return "Everyone has the same deal, so there is nothing to swap."

    def no_swap(self, split: Split) -> str:
        return f"By the values you each gave, nobody would rather have someone else's {self.swap}."

    def promise(self, split: Split) -> list[str]:
        sentences = [f"{self.no_swap(split)} {self.why_this_split(split)}"]
        if split.moved_by_budgets is not None and (split.shaped_by_budgets or split.moved_by_budgets):
            moved = format_money(split.moved_by_budgets, split.terms.currency)
            sentences.append(f"Budgets moved {moved} {self.moved}, compared with the split without them.")
        if split.max_envy:
            unit = format_money(split.max_envy, split.terms.currency)
            sentences.append(f"The money does not divide evenly, so a swap could gain someone {unit}.")
        return sentences

    def why_this_split(self, split: Split) -> str:
        mechanism = solver.find_mechanism(split.mechanism)
        if not split.within_budgets:
            return (
                f"{self.budget_miss(split)} Of all such prices for these {self.priced}, these go over by "
                "the least, and whoever that affects is told privately."
            )
        if split.shaped_by_budgets:
            return (
                f"Budgets shaped this result: of all such prices for these {self.priced} that everyone can "
                "afford, these are the best for whoever gains least."
            )
        if split.terms.start and mechanism.is_market:
            return "Prices set out from the starting prices, and moved only until that was true."
        return f"Of all such prices for these {self.priced}, I picked those where {self.rule(mechanism.id)}."

    def budget_miss(self, split: Split) -> str:
        if split.budget_miss == "none_fits":
            return "No fair split fits every budget."
        if split.budget_miss == "limits":
            return "This split does not fit every budget, though one outside the limits would."
        if split.budget_miss == "lesser_fits":
            return f"This split does not fit every budget, though {self.lesser} would."
        return "I found no fair split that fits every budget, but I did not try them all."

    def chart(self, split: Split) -> BarChart:
        terms = split.terms
        bars = tuple(
            Bar(f"{person.name} · {self.bundle(terms, held, 2)}", amount, self.pays(terms, amount))
            for person, held, amount in split.household
        )
        equal = sum(bar.amount for bar in bars) // len(bars)
        reference = Bar("Equal split", equal, self.pays(terms, equal))
        title = "What each person pays"
        alt = f"{title}, against an equal split ({reference.caption}). {described(bars)}."
        return BarChart(title, alt, bars, reference)

    def breakdown(
        self, split: Split, seat: int, values: Sequence[int], budget: int | None, most: int | None = None
    ) -> Message:
        terms, comparisons = split.terms, self.comparisons(split, seat, values)
        if most:
            distinct = {(split.bundles[c.other], c.price_gap): c for c in comparisons}
            comparisons = nsmallest(most, distinct.values(), key=lambda comparison: comparison.margin)
        margin = min((comparison.margin for comparison in comparisons), default=None)
        over_budget = None
        if budget is not None and split.payments[seat] > budget:
            over = format_money(split.payments[seat] - budget, terms.currency)
            over_budget = (
                f"{bold(f'This is {over} over your budget.')} {self.budget_miss(split)} "
                "The group knows that much, but not whose budget it is."
            )
        lead = phrases.lines(
            bold(self.nothing_to_swap(split) if margin is None else _verdict(terms, margin)),
            self.own_share(split, seat, values),
            *self.about_own_share(split, seat, values),
            over_budget,
        )
        bars = tuple(
            Bar(self.other_share(split, c.other), c.margin, _margin(terms, c.margin)) for c in comparisons
        )
        title = f"How much better off you are than {self.alternatives}"
        chart = BarChart(title, f"{title}. {described(bars)}.", bars) if bars else None
        rows = tuple(self._compare(split, comparison) for comparison in comparisons)
        return Message(lead=lead, rows=rows, chart=chart)

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        margins = [comparison.margin for comparison in self.comparisons(split, seat, values)]
        if not margins or max(margins) > 1 or split.shaped_by_budgets or split.mechanism == _EVEN_GAINS:
            return ""
        nothing = "next to nothing" if max(margins) > 0 else "nothing"
        return (
            f"At these prices you gain {nothing} by having {self.yours} rather than any other. The method "
            f"{phrases.method_name(_EVEN_GAINS)} shares the gains more evenly where that can be done."
        )

    def own_share(self, split: Split, seat: int, values: Sequence[int]) -> str:
        terms, held, amount = split.terms, split.bundles[seat], split.payments[seat]
        money = format_money(abs(amount), terms.currency)
        comma = "," if len(set(held)) > 1 else ""
        sentence = (
            f"You get {self.gets(terms, held)}{comma} and {'receive' if amount < 0 else 'pay'} {money}."
        )
        if not held:
            return sentence
        worth = sum(values[index] for index in held)
        sentence += f" You valued that at {format_money(worth, terms.currency)}."
        return sentence + self.overpaying(split) if amount > worth else sentence

    def _compare(self, split: Split, comparison: solver.Comparison) -> Row:
        def money(amount: int) -> str:
            return format_money(abs(amount), split.terms.currency)

        value_gap, price_gap, margin = comparison.value_gap, comparison.price_gap, comparison.margin
        rating = f"{money(value_gap)} {'above' if value_gap > 0 else 'below'}" if value_gap else "the same as"
        only = "only " if price_gap < 0 < margin else ""
        cost = self.price_difference(price_gap, only + money(price_gap))
        verdict = f"{money(margin)} {'worse' if margin > 0 else 'better'} for you." if margin else "A tie."
        link = "but" if value_gap * price_gap > 0 else "and"
        reason = f"You rate it {rating} {self.yours}, {link} {cost}."
        return Row(f"Swap to {self.other_share(split, comparison.other)}", verdict, reason)


def settling_up(split: Split, transfers: Sequence[solver.Transfer]) -> list[str]:
    people = [person for person, _, _ in split.household]

    def party(seat: int | None) -> str:
        return "the pot" if seat is None else mention(people[seat])

    payments = [
        f"• {party(t.payer)} pays {party(t.payee)} {format_money(t.amount, split.terms.currency)}"
        for t in transfers
    ]
    return ["To settle up:" if payments else "No money changes hands.", *payments]


def _margin(terms: Terms, margin: int) -> str:
    return format_money(margin, terms.currency) if margin else "a tie"


def _verdict(terms: Terms, smallest_margin: int) -> str:
    amount = format_money(abs(smallest_margin), terms.currency)
    if smallest_margin > 0:
        return f"Any swap would leave you at least {amount} worse off."
    if smallest_margin == 0:
        return (
            "No swap would leave you better off. The closest is a toss-up: you would be as happy either way."
        )
    return (
        f"No swap would gain you more than {amount}. "
        "The money does not divide evenly, and the odd bit fell to you."
    )
