"""What is asked of the pricing, the exact splits that it weighs, and the rounded one that it returns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from solver.budgets import Budgets, largest_overrun
from solver.inputs import Matrix, Setting
from solver.market import Market, Shares
from solver.pricing.regrouping import Columns
from solver.pricing.rounding import round_payments
from solver.steps import Step, last_step


@dataclass(frozen=True, repr=False)
class PricingInputs:
    """The checked arguments of `divide` that do not depend on the mechanism. `barred` is as in `Market`."""

    values: Matrix
    money: int
    setting: Setting
    capacities: Sequence[int]
    budgets: Budgets | None
    start: Sequence[Fraction] | None
    levelled: bool
    seed: int
    barred: int | None = None


@dataclass(frozen=True, repr=False)
class RoundedSplit:
    """A column and a whole payment for each agent, with what shaped them. It is not certified yet."""

    columns: Columns
    assignment: Sequence[int]
    payments: tuple[int, ...]
    steps: tuple[Step, ...]
    shaped_by_budgets: bool = False
    shaped_by_limits: bool = False
    is_proven_best: bool = True
    moved_by_budgets: int = 0

    @property
    def bundles(self) -> Columns:
        return tuple(self.columns[column] for column in self.assignment)

    def moved_from(self, free_payments: Sequence[int]) -> "RoundedSplit":
        """Record the rises over the payments that there would be without budgets."""
        rises = (max(0, paid - free) for paid, free in zip(self.payments, free_payments, strict=True))
        return replace(self, moved_by_budgets=sum(rises))


class _Rank(NamedTuple):
    """What makes one offer better than another, weightiest first. Less is better throughout."""

    rounded_overrun: int | Fraction
    exact_overrun: int | Fraction
    losses: list[Fraction]
    cash_spread: Fraction


@dataclass(frozen=True, repr=False)
class Offer:
    """An exact envy-free split of one choice of columns, with a mechanism's steps if one made it."""

    columns: Columns
    market: Market
    assignment: Sequence[int]
    shares: Shares
    inputs: PricingInputs
    steps: tuple[Step, ...] = ()

    @cached_property
    def payments(self) -> tuple[int, ...]:
        return self._rounded(self.inputs.budgets)

    @cached_property
    def free_payments(self) -> tuple[int, ...]:
        """The payments if no budget had a say in who pays the odd units."""
        return self.payments if self.inputs.budgets is None else self._rounded(None)

    def as_split(self) -> RoundedSplit:
        return RoundedSplit(
            self.columns, self.assignment, self.payments, self.steps or (last_step(self.shares),)
        )

    def rank(self) -> _Rank:
        """Order offers by the least overrun, then leximin gains, then for bundles the most even cash."""
        inputs = self.inputs
        exact = largest_overrun([-self.shares[obj] for obj in self.assignment], inputs.budgets)
        rounded = largest_overrun(self.payments, inputs.budgets) if exact else 0
        spread = Fraction(0)
        if inputs.setting == "any":
            spread += sum(share**2 for share in self.shares)
        return _Rank(rounded, exact, [-gain for gain in self.market.gains(self.shares)], spread)

    def _rounded(self, budgets: Budgets | None) -> tuple[int, ...]:
        return round_payments(self.market.values, self.assignment, self.shares, budgets, self.inputs.seed)
