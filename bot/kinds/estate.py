"""Items among heirs with unequal shares: each item goes to its highest bidder, and all share the proceeds."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from heapq import nlargest

import solver
from bot.content import phrases
from bot.content.charts import Bar, BarChart, described
from bot.content.markup import bold
from bot.content.parts import Message, Row
from bot.domain import methods, weights
from bot.domain.methods import Method
from bot.domain.split import Split
from bot.domain.terms import Person, Terms
from bot.errors import InputError
from bot.kinds.items import ITEMS, ItemsExplanation
from bot.kinds.kind import Inputs, Solved
from bot.kinds.money import MoneySolving, refuse_households
from bot.money import format_money


def _shares(terms: Terms, people: Sequence[Person]) -> list[Fraction]:
    return weights.shares_of(terms, [person.id for person in people])


class _Solving(MoneySolving):
    def methods(self, terms: Terms) -> Sequence[Method]:
        return methods.FOR_ESTATES

    def check(self, terms: Terms, people: Sequence[Person], mechanism: str) -> None:
        refuse_households(terms)
        if terms.setting == "one":
            raise InputError(
                "Unequal shares need values that add up, so one heir may get several items. "
                "Type “each: any”, or for a sheet add --bundles.",
                "each",
            )
        if terms.start:
            raise InputError("With unequal shares, the bids set the prices. Leave “start” out.", "start")
        if not all(_shares(terms, people)):
            raise InputError(
                "Every heir needs a share. An admin can give them all, like “people: @ana 50% @ben 50%”.",
                "people",
            )

    def divide(self, inputs: Inputs) -> Solved:
        terms = inputs.terms
        estate = solver.divide_estate(
            inputs.values,
            terms.money,
            _shares(terms, inputs.people),
            inputs.mechanism,
            capacities=[room.beds for room in terms.rooms],
            seed=inputs.seed,
        )
        return Solved(replace(Split.of(terms, inputs.people, estate), item_prices=estate.item_prices))


class _Explanation(ItemsExplanation):
    def rule(self, mechanism: str) -> str:
        return solver.ESTATE_MECHANISMS[mechanism].for_items

    def makeup(self, split: Split, seat: int) -> str:
        bought = sum(split.item_prices[item] for item in split.bundles[seat])
        cost, due = (
            format_money(amount, split.terms.currency) for amount in (bought, bought - split.payments[seat])
        )
        return f"items priced at {cost}, against a share of {due}"

    def totals(self, split: Split) -> list[str]:
        terms = split.terms
        worth = terms.money + sum(split.item_prices[item] for held in split.bundles for item in held)
        what = "The items' prices and the cash" if terms.money else "The items' prices"
        return [f"{what} come to {format_money(worth, terms.currency)}.", *super().totals(split)]

    def promise(self, split: Split) -> list[str]:
        sentences = [
            "By the values you each gave, and share for share, nobody would rather have someone else's "
            f"items and money. Each item went to whoever valued it most. Here {self.rule(split.mechanism)}."
        ]
        if split.max_envy:
            unit = format_money(split.max_envy, split.terms.currency)
            sentences.append(f"The money does not divide evenly, so a share may be out by up to {unit}.")
        return sentences

    def chart(self, split: Split) -> BarChart:
        bars = super().chart(split).bars
        title = "What each heir pays"
        return BarChart(title, f"{title}. {described(bars)}.", bars)

    def breakdown(
        self, split: Split, seat: int, values: Sequence[int], budget: int | None, most: int | None = None
    ) -> Message:
        def money(amount: int) -> str:
            return format_money(amount, split.terms.currency)

        shares = _shares(split.terms, split.people)
        worth = solver.compare_lots(values, seat, split.bundles, split.payments, shares, split.item_prices)
        others = [other for other in range(len(worth)) if other != seat]
        others = nlargest(most, others, key=worth.__getitem__) if most else others
        lead = phrases.lines(
            bold("Share for share, nobody's items and money are worth more to you than your own."),
            self.own_share(split, seat, values),
            f"With the money, your {phrases.share(shares[seat])} is worth {money(worth[seat])} to you.",
        )
        rows = tuple(
            Row(
                self.other_share(split, other),
                f"{money(worth[other])} to you,",
                f"when scaled from {phrases.share(shares[other])} to your {phrases.share(shares[seat])}.",
            )
            for other in others
        )
        bars = tuple(Bar(split.people[one].name, worth[one], money(worth[one])) for one in (seat, *others))
        title = "What each lot is worth to you, scaled to your share"
        return Message(lead=lead, rows=rows, chart=BarChart(title, f"{title}. {described(bars)}.", bars))

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        return ""


ESTATE = replace(
    ITEMS,
    name="estate",
    question=replace(
        ITEMS.question,
        text=lambda round_, _: (
            "What is each item worth to you, in money? Each goes to whoever values it most, and its price, "
            "which can be as high as their value, counts against their share."
        ),
        warning=lambda round_, person_id, values: "",
        answers=replace(
            ITEMS.question.answers,
            outcome="Each item goes to whoever values it most, and its price counts against their share.",
            budget="",
        ),
    ),
    solving=_Solving("top-bid", None, takes_budgets=False),
    explanation=_Explanation(),
)
