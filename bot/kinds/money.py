"""Reading and solving for the kinds whose values are amounts of money."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import solver
from bot.content.markup import code
from bot.domain import methods
from bot.domain.methods import Method
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Person, Room, Terms
from bot.errors import InputError
from bot.kinds.kind import Inputs, Reading, Shortfall, Solved, Solving
from bot.money import format_money, plain_amount
from bot.reading.amounts import write_amount
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Reply
from bot.reading.replies.typos import likely_typos
from bot.reading.replies.units import read_value
from bot.reading.vocabulary import Expected
from solver.certificate import least_shortfall

BUDGET_IS_SEEN = (
    "They will see how much was moved, though not for whom, and your price may equal your budget."
)
PRICES_GIVE_AWAY = "The prices that I post can equal your numbers."
WHAT_A_BUDGET_IS = (
    "A budget is the most that you can pay, and you need not give one. I look for a split that fits it and "
    "where nobody would swap, and say so if I find none. Whatever it saves you, the others pay. "
    f"To set one, send me {code('budget')} and the amount."
)


@dataclass
class MoneyReading(Reading):
    expected: Callable[[Terms], Expected]

    def unit(self, terms: Terms) -> str:
        return self.expected(terms).unit

    def reply(self, terms: Terms, text: str, earlier: Sequence[int | None], budget: int | None) -> Reply:
        names = [room.name for room in terms.rooms]
        return read_reply(text, names, terms.currency, self.expected(terms), earlier=earlier, budget=budget)

    def value(self, terms: Terms, text: str) -> int:
        return read_value(text, terms.currency, self.expected(terms))

    def likely_typos(self, terms: Terms, values: Sequence[int | None]) -> Sequence[int]:
        return likely_typos(values, self.expected(terms).total, self.expected(terms).extras)

    def show(self, terms: Terms, value: int) -> str:
        return format_money(value, terms.currency)

    def write(self, terms: Terms, value: int) -> str:
        return write_amount(value, terms.currency)

    def plain(self, terms: Terms, value: int) -> str:
        return plain_amount(value, terms.currency)


def example(typical: int, rooms: int) -> list[int]:
    """Round numbers that fall from just above a typical value."""
    step: int = 10 ** max(0, len(str(typical)) - 2)
    return [typical // step * step + step * (1 - index) for index in range(rooms)]


def refuse_households(terms: Terms) -> None:
    if any(party.heads > 1 or party.nights for party in terms.parties):
        raise InputError("Couples and nights count only in a rent split. Name each person alone.", "people")


def expected_members(round_: Round, beds: int | None = None) -> int:
    joined = len(round_.members)
    return (beds or max(joined, round_.terms.fewest_members)) if round_.open_joining else joined


@dataclass
class MoneySolving(Solving):
    """Items and a pot, as the solver takes them."""

    default_mechanism: str
    mechanism_setting: str | None
    takes_budgets: bool = True

    def endowment(self, terms: Terms) -> int:
        """What the members receive in all."""
        return terms.money

    def methods(self, terms: Terms) -> Sequence[Method]:
        return methods.FOR_PRICES

    def check(self, terms: Terms, people: Sequence[Person], mechanism: str) -> None:
        refuse_households(terms)

    def divide(self, inputs: Inputs) -> Solved:
        terms = inputs.terms
        division = solver.divide(
            inputs.values,
            self.endowment(terms),
            inputs.mechanism,
            setting=terms.setting,
            capacities=[room.beds * terms.weeks for room in terms.rooms],
            budgets=inputs.budgets if any(budget is not None for budget in inputs.budgets) else None,
            start=terms.start if methods.find_method(inputs.mechanism).is_market else None,
            level=inputs.level,
            seed=inputs.seed,
            trace=inputs.trace,
            progress=inputs.progress,
        )
        return Solved(Split.of(terms, inputs.people, division), division.columns, division.trace)

    def shortfall(self, terms: Terms, values: Sequence[int], people: int) -> Shortfall:
        money, beds = self.endowment(terms), [room.beds * terms.weeks for room in terms.rooms]
        least, most = (
            measure(values, money, setting=terms.setting, capacities=beds, agents=people)
            for measure in (least_shortfall, solver.shortfall)
        )
        return Shortfall(least, most)

    def stand_in(self, room: Room, own: Sequence[int], others: Sequence[int]) -> int:
        return min([0, *others])
