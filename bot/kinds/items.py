"""Items: things are handed out, and members pay each other to even it out."""

from collections.abc import Sequence

import solver
from bot.content import phrases
from bot.content.markup import bold
from bot.domain import methods
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Room, Terms
from bot.kinds import guides
from bot.kinds.kind import Answers, Kind, Question, Shortfall, Start
from bot.kinds.money import (
    BUDGET_IS_SEEN,
    PRICES_GIVE_AWAY,
    WHAT_A_BUDGET_IS,
    MoneyReading,
    MoneySolving,
    example,
    expected_members,
)
from bot.kinds.money_explanation import MoneyExplanation, settling_up
from bot.limits import MAX_ITEMS
from bot.money import format_money
from bot.options import listing, method, money, people
from bot.options.option import labels_of
from bot.reading.vocabulary import Expected, Vocabulary

_EXAMPLE = "Sofa, TV, Desk"
_METHODS = (*methods.FOR_PRICES, *methods.FOR_ESTATES, *methods.FOR_THINGS)
_SOLVING = MoneySolving("minimal-share", "evenhand_items_mechanism")


def outcome(things: str) -> str:
    """How a split with money is decided, given what is handed out."""
    return (
        f"I hand out the {things} and set payments so that, by their own numbers and apart from rounding, "
        "nobody who answered would rather have another share."
    )


def _label(room: Room) -> str:
    return room.name if room.beds == 1 else f"{room.name} (each of {room.beds})"


def _guide(round_: Round, _: str) -> guides.Guide:
    items = range(len(round_.terms.rooms))
    searches = [guides.against_cash(round_.terms, item, f"item {item + 1} of {len(items)}") for item in items]
    return guides.by_halving(searches, list)


def _burden(terms: Terms, shortfall: Shortfall) -> str:
    amount = format_money(shortfall.most, terms.currency)
    burden = "can be a burden of up to" if shortfall.least < shortfall.most else "are a burden of"
    return f"the items handed out and the cash together {burden} {amount}"


def _warning(round_: Round, _: str, values: Sequence[int]) -> str:
    shortfall = _SOLVING.shortfall(round_.terms, values, expected_members(round_))
    if not shortfall.most:
        return ""
    return (
        f"By your values, {_burden(round_.terms, shortfall)}. You will not want to swap with anyone, "
        "but you may end up worse off than by staying out."
    )


def _budget_note(round_: Round, _: str, budget: int) -> str:
    note = f"If your budget lowers what you pay, it moves that cost onto the others. {BUDGET_IS_SEEN}"
    share = -(round_.terms.money // max(len(round_.members), round_.terms.fewest_members))
    if share <= 0 or 2 * budget >= share:
        return note
    amount = format_money(share, round_.terms.currency)
    return f"{bold(f'Your budget is under half of an equal share of the cost, which is {amount}.')} {note}"


_OPTIONS = (
    listing.list_of(
        "item",
        example=_EXAMPLE,
        hint=f"Such as: {_EXAMPLE}",
        label=_label,
        note=lambda terms: "(at most one each)" if terms.setting == "one" else "",
    ),
    people.PEOPLE,
    listing.CASH,
    listing.EACH,
    money.POT,
    method.mechanism_among(_METHODS),
    method.DEADLINE,
    money.CURRENCY,
    method.STARTING_PRICES,
    method.BUDGETS,
    people.SHARES,
    people.REMOVE,
)

_START = Start(
    name="items",
    description="Divide things fairly, with or without cash",
    example=(("rooms", _EXAMPLE), ("people", "@ana @ben")),
    blank=Terms("any", 0, "USD", ()),
    options=_OPTIONS,
    methods=_METHODS,
    vocabulary=Vocabulary(
        noun="item",
        example=_EXAMPLE,
        joiner="and",
        most=MAX_ITEMS,
        counted_as="items",
        two_copies="of them",
        may_lead_with_count=True,
        labelled_example="items: Sofa, TV",
        labels=labels_of(_OPTIONS),
    ),
    form_title="Split some items",
    form_hint="pot: 500 deadline: 48h mechanism: maximin add: Ana 50%",
    edit_examples="“pot: 500”, “items: Sofa, TV”",
    beds=lambda terms: None,
    title=lambda round_: f"Item split #{round_.id}",
    summary=lambda terms, listed: listed,
)

_QUESTION = Question(
    depends_on_sharing=False,
    topic=lambda terms: "some items",
    text=lambda round_, _: (
        "What is each item worth to you, in money? For a chore, or anything that you would "
        "pay to avoid, give a negative number."
    ),
    label=_label,
    example=lambda round_, _: example(100, len(round_.terms.rooms)),
    guide=_guide,
    cheapest=lambda round_, _: None,
    warning=_warning,
    budget_note=_budget_note,
    answers=Answers(
        adding_up="Your numbers need not add up to anything. Give each item what it is worth to you.",
        zero="A 0 says that an item is worth nothing to you. It does not rule out your getting it.",
        given_away=PRICES_GIVE_AWAY,
        outcome=outcome("items"),
        budget=WHAT_A_BUDGET_IS,
    ),
)


class ItemsExplanation(MoneyExplanation):
    priced = "shares"
    swap = "share, money included"
    yours = "yours"
    nothing = "no item"
    alternatives = "with each other share"
    moved = "onto others"
    lesser = "one that hands out the items in a less valued way"
    silent_as = "valuing each item at zero, or at the others' lowest value if that is below zero"
    missing_as = "zero, or the others' lowest value if that is below zero"
    price_note = " A price below zero is money received."

    def pays(self, terms: Terms, amount: int) -> str:
        return f"{'receives' if amount < 0 else 'pays'} {format_money(abs(amount), terms.currency)}"

    def totals(self, split: Split) -> list[str]:
        terms, rows = split.terms, []
        if terms.money:
            rows.append(f"Total: {_pot(terms)} {'shared out' if terms.money > 0 else 'paid in'}")
        if split.unassigned:
            rows.append(f"Left over: {phrases.spare(terms, split.unassigned)}")
        return rows + settling_up(split, self.transfers(split))

    def transfers(self, split: Split) -> Sequence[solver.Transfer]:
        return solver.settle(split.payments)

    def rule(self, mechanism: str) -> str:
        return solver.find_mechanism(mechanism).for_items

    def other_share(self, split: Split, seat: int) -> str:
        return f"{split.people[seat].name}'s share ({self.gets(split.terms, split.bundles[seat], 3)})"

    def price_difference(self, gap: int, amount: str) -> str:
        cash = f"it comes with {amount} {'less' if gap > 0 else 'more'} in cash"
        return cash if gap else "the money is the same"

    def shortfall_note(self, terms: Terms, name: str, shortfall: Shortfall) -> str:
        return f"To {name}, {_burden(terms, shortfall)}, so they may end up worse off than by staying out."


def _pot(terms: Terms) -> str:
    return format_money(abs(terms.money), terms.currency)


ITEMS = Kind(
    name="items",
    start=_START,
    question=_QUESTION,
    reading=MoneyReading(lambda terms: Expected("item")),
    solving=_SOLVING,
    explanation=ItemsExplanation(),
)
