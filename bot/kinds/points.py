"""Asking, reading and solving for the kinds without money. A value is in hundredths of a point."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import solver
from bot.content import phrases
from bot.content.markup import bold
from bot.domain.methods import Method
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Person, Room, Terms
from bot.errors import InputError
from bot.kinds.guides import Ask, Choice, Guide
from bot.kinds.kind import Inputs, Shortfall, Solved, Solving
from bot.kinds.money import MoneyReading, refuse_households
from solver import without_money

POINT = 100
GIVEN_AWAY = "The group sees only who gets what, though that hints at your numbers."
ANY_SCALE = "Use any scale. The numbers need not add up, and only their proportions count."


class PointsReading(MoneyReading):
    def show(self, terms: Terms, value: int) -> str:
        return f"{Decimal(value) / POINT:f}"

    def write(self, terms: Terms, value: int) -> str:
        return self.show(terms, value)

    def plain(self, terms: Terms, value: int) -> str:
        return self.show(terms, value)


def example(round_: Round, _: str) -> list[int]:
    """Far from ranks, which would be read the wrong way round."""
    return [60, 15, 30, 5, 45, 20][: len(round_.terms.rooms)]


def by_rating(terms: Terms, noun: str, verb: str, scale: Sequence[tuple[str, int]]) -> Guide:
    """One tap for each item, on a scale of words that each stand for a number of points."""
    choices = tuple(Choice(str(step), label) for step, (label, _) in enumerate(scale, 1))

    def guide(taps: Sequence[str]) -> Ask | list[int]:
        if len(taps) == len(terms.rooms):
            return [POINT * scale[int(tap) - 1][1] for tap in taps]
        name = bold(phrases.shorten(terms.rooms[len(taps)].name, 50))
        return Ask(
            f"{noun} {len(taps) + 1} of {len(terms.rooms)}", f"How much do you {verb} {name}?", choices
        )

    return guide


def check_size(terms: Terms, people: Sequence[Person]) -> None:
    try:
        without_money.check_size(len(people) or 1, [room.beds for room in terms.rooms], terms.weeks)
    except solver.ProblemError as error:
        raise InputError(str(error), "weeks" if terms.weeks > 1 else "rooms") from None


def refuse_footings(terms: Terms) -> None:
    refuse_households(terms)
    if terms.parties:
        raise InputError("Unequal shares work only for items with cash. Name each person alone.", "people")
    if terms.start:
        raise InputError("This kind of split takes no starting prices. Leave them out.", "start")


def with_rota(split: Split, seed: int) -> Split:
    terms = split.terms
    if terms.weeks == 1:
        return split
    per_week = [room.beds for room in terms.rooms]
    return replace(split, rota=without_money.rota(split.bundles, per_week, terms.weeks, seed))


@dataclass
class PointsSolving(Solving):
    offered: Sequence[Method]
    default_mechanism: str
    is_for_chores: bool
    mechanism_setting: str | None = None
    takes_budgets: bool = False

    def methods(self, terms: Terms) -> Sequence[Method]:
        return self.offered

    def check(self, terms: Terms, people: Sequence[Person], mechanism: str) -> None:
        refuse_footings(terms)
        if terms.money:
            raise InputError("With no money, there is no pot. Leave it out, or say “money: yes”.", "money")
        check_size(terms, people)

    def divide(self, inputs: Inputs) -> Solved:
        terms = inputs.terms
        allotment = without_money.allot(
            inputs.values,
            inputs.mechanism,
            chores=self.is_for_chores,
            capacities=[room.beds * terms.weeks for room in terms.rooms],
            one_each=terms.setting == "one",
            seed=inputs.seed,
        )
        split = Split(
            terms,
            allotment.rule,
            tuple(inputs.people),
            allotment.bundles,
            payments=(0,) * len(inputs.people),
            unassigned=allotment.left_over,
            max_envy=0,
            within_budgets=True,
            shaped_by_budgets=False,
            avoids_negative=None,
            efficient=allotment.efficient,
            optimal=allotment.optimal,
            fell_back=allotment.fell_back,
            order=allotment.order,
        )
        return Solved(with_rota(split, inputs.seed))

    def shortfall(self, terms: Terms, values: Sequence[int], people: int) -> Shortfall:
        """With nothing to pay, values have nothing to cover."""
        return Shortfall(0, 0)

    def stand_in(self, room: Room, own: Sequence[int], others: Sequence[int]) -> int:
        """Not zero, which would give a silent member every chore, or no thing."""
        return (max if self.is_for_chores else min)(own, default=POINT)
