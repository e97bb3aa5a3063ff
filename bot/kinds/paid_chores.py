"""Chores with money. A value is the pay that a member wants, so the solver gets it with its sign turned."""

from collections.abc import Sequence
from dataclasses import replace

from bot.content.parts import Message
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Person, Room, Terms
from bot.kinds import guides, points
from bot.kinds.chores import CHORES
from bot.kinds.items import ITEMS, ItemsExplanation, outcome
from bot.kinds.kind import Inputs, Shortfall, Solved
from bot.kinds.money import MoneyReading, MoneySolving
from bot.money import format_money
from bot.reading.vocabulary import Expected

_OWN_PART = "Everyone bears a part of each chore's cost, you too, so you can receive less than you ask."


def _as_burdens(values: Sequence[int]) -> list[int]:
    return [-value for value in values]


def _guide(round_: Round, _: str) -> guides.Guide:
    count = len(round_.terms.rooms)
    searches = [guides.against_pay(round_.terms, one, f"chore {one + 1} of {count}") for one in range(count)]
    return guides.by_halving(searches, list)


class _Solving(MoneySolving):
    def check(self, terms: Terms, people: Sequence[Person], mechanism: str) -> None:
        points.refuse_footings(terms)
        points.check_size(terms, people)

    def divide(self, inputs: Inputs) -> Solved:
        solved = super().divide(replace(inputs, values=[_as_burdens(row) for row in inputs.values]))
        return replace(solved, split=points.with_rota(solved.split, inputs.seed))

    def shortfall(self, terms: Terms, values: Sequence[int], people: int) -> Shortfall:
        """Chores are a burden by nature, so that needs no warning."""
        return Shortfall(0, 0)

    def stand_in(self, room: Room, own: Sequence[int], others: Sequence[int]) -> int:
        return max([0, *others])


class _Explanation(ItemsExplanation):
    nothing = "no chores"
    silent_as = "asking as much for each chore as anyone else did"
    missing_as = "the most that anyone else asked"
    lesser = "one that gives chores to those who ask more"

    def totals(self, split: Split) -> list[str]:
        span = [f"The payments are for all {split.terms.weeks} weeks."] if split.rota else []
        return span + super().totals(split)

    def breakdown(
        self, split: Split, seat: int, values: Sequence[int], budget: int | None, most: int | None = None
    ) -> Message:
        return super().breakdown(split, seat, _as_burdens(values), budget, most)

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        return super().advice(split, seat, _as_burdens(values))

    def own_share(self, split: Split, seat: int, values: Sequence[int]) -> str:
        terms, held, amount = split.terms, split.bundles[seat], split.payments[seat]
        money = f"{'receive' if amount < 0 else 'pay'} {format_money(abs(amount), terms.currency)}"
        sentence, asked = f"You do {self.gets(terms, held)}, and {money}.", -sum(values[one] for one in held)
        if not held:
            return sentence
        sentence += f" You asked {format_money(asked, terms.currency)} for that."
        return f"{sentence} {_OWN_PART}" if -amount < asked else sentence


PAID_CHORES = replace(
    CHORES,
    name="paid-chores",
    has_money=True,
    question=replace(
        CHORES.question,
        text=lambda round_, _: (
            "What would you want to be paid for doing each chore once? It goes to whoever asks least, and "
            f"you pay each other to even things out. {_OWN_PART}"
        ),
        example=lambda round_, _: [20, 5, 15, 10, 30, 25][: len(round_.terms.rooms)],
        guide=_guide,
        warning=lambda round_, person_id, values: "",
        budget_note=ITEMS.question.budget_note,
        answers=replace(
            ITEMS.question.answers,
            adding_up="Your numbers need not add up to anything. Give each chore the pay that you want.",
            zero="A 0 says that you would do a chore for nothing, so you may get it unpaid.",
            outcome=outcome("chores"),
        ),
    ),
    reading=MoneyReading(lambda terms: Expected("chore", chores=True)),
    solving=_Solving("minimal-share", "evenhand_items_mechanism"),
    explanation=_Explanation(),
)
