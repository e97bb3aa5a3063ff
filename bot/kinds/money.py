"""Reading and solving for the kinds whose values are amounts of money."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import solver
from bot.domain.records import Terms
from bot.kinds.kind import Inputs, Reading, Solving
from bot.money import format_money
from bot.reading.amounts import read_amount
from bot.reading.typed.replies import Reply, read_reply
from bot.reading.typed.typos import likely_typos
from bot.reading.vocabulary import Expected


@dataclass
class MoneyReading(Reading):
    expected: Callable[[Terms], Expected]

    def reply(self, terms: Terms, text: str, earlier: Sequence[int | None], budget: int | None) -> Reply:
        names = [room.name for room in terms.rooms]
        return read_reply(text, names, terms.currency, self.expected(terms), earlier=earlier, budget=budget)

    def value(self, terms: Terms, text: str) -> int:
        return read_amount(text, terms.currency, monthly=self.expected(terms).monthly)

    def likely_typos(self, terms: Terms, values: Sequence[int | None]) -> Sequence[int]:
        return likely_typos(values, self.expected(terms).total)

    def show(self, terms: Terms, value: int) -> str:
        return format_money(value, terms.currency)


@dataclass
class MoneySolving(Solving):
    default_mechanism: str
    mechanism_setting: str
    endowment: Callable[[Terms], int]  # what the members receive in all, so below zero for a rent

    def divide(self, inputs: Inputs) -> solver.Division:
        terms = inputs.terms
        return solver.divide(
            inputs.values,
            self.endowment(terms),
            inputs.mechanism,
            setting=terms.setting,
            capacities=[room.beds for room in terms.rooms],
            budgets=inputs.budgets if any(budget is not None for budget in inputs.budgets) else None,
            start=terms.start if solver.find_mechanism(inputs.mechanism).is_market else None,
            level=inputs.level,
            seed=inputs.seed,
            trace=inputs.trace,
            progress=inputs.progress,
        )

    def shortfall(self, terms: Terms, values: Sequence[int], people: int) -> int:
        capacities = [room.beds for room in terms.rooms]
        return solver.shortfall(
            values, self.endowment(terms), setting=terms.setting, capacities=capacities, agents=people
        )
