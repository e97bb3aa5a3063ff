"""Rounded payments for one set of inputs, under any mechanism and within its budgets."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import Literal

from solver.assignment import best_assignment
from solver.budgets import can_fit, largest_overrun, split_on_budgets
from solver.egalitarian import maximal_share
from solver.market import Market
from solver.mechanisms import MECHANISMS, Mechanism, run_mechanism
from solver.pricing.columns import best_columns, column_values, starting_shares
from solver.pricing.offers import Offer, PricingInputs, RoundedSplit
from solver.pricing.regrouping import Columns, all_groupings, all_sets
from solver.progress import Progress, silent, stage

ColumnsAndMarket = tuple[Columns, Market]
Miss = Literal["none_fits", "lesser_fits", "cut_short"]
BudgetMiss = Literal[Miss, "limits"]
NegativeCause = Literal["values", "start", "budgets", "method", "limits"]

# Other sets and bundles can be exponentially many. A search tries the first number divided by the
# agents, or the second divided by the agents times the objects in use, whichever is less.
SEARCH_ALLOWANCE = 2000
SEARCH_CELLS = 500_000


class Pricer:
    """Prices the rooms or bundles by any mechanism, and says why a budget is missed or somebody is paid.

    It finds the assignment once, so that every mechanism prices the same one.
    """

    def __init__(self, inputs: PricingInputs, progress: Progress) -> None:
        choices = best_columns(
            inputs.values, inputs.capacities, inputs.setting, inputs.seed, stage(progress, 0, 20)
        )
        self._inputs = inputs
        self._columns = next(choices)
        self._tied_columns = choices
        self._market = self._market_for(self._columns, stage(progress, 20, 40))
        agents, in_use = len(self._columns), sum(map(len, self._columns))
        self._allowance = min(SEARCH_ALLOWANCE // agents, SEARCH_CELLS // (agents * in_use))

    def split(
        self,
        mechanism: Mechanism,
        *,
        use_start: bool = True,
        trace: bool = False,
        progress: Progress = silent,
    ) -> RoundedSplit:
        """The mechanism's own split if, once rounded, it fits the budgets; else the budgets' split."""
        return self._budgeted(self._own_offer(mechanism, use_start, trace, progress))

    def is_within_budgets(self, split: RoundedSplit) -> bool:
        return not largest_overrun(split.payments, self._inputs.budgets)

    def budget_miss(self, split: RoundedSplit) -> BudgetMiss | None:
        """What is known of other splits, if this one breaks a budget."""
        inputs, budgets = self._inputs, self._inputs.budgets
        if budgets is None or not largest_overrun(split.payments, budgets):
            return None
        given = [budget for budget in budgets if budget is not None]
        if len(given) == len(budgets) and sum(given) < -inputs.money:
            return "none_fits"
        if not split.is_proven_best:
            return "cut_short"
        return self._lesser_miss(lambda market: can_fit(market, budgets))

    def pays_somebody(self, split: RoundedSplit) -> bool:
        return min(split.payments) < 0

    def mechanism_without_negative(self, chosen: Mechanism | None, *, use_start: bool = True) -> str | None:
        """The first named mechanism but `chosen` under which nobody receives money, if there is one."""
        if self._must_pay_somebody():
            return None
        for other in MECHANISMS.values():
            can_run = other is not chosen and self._can_run(other)
            if can_run and not self.pays_somebody(self.split(other, use_start=use_start)):
                return other.id
        return None

    def negative_cause(self, split: RoundedSplit, *, is_avoidable: bool) -> NegativeCause:
        """Why somebody is paid in `split`. It `is_avoidable` if another mechanism pays nobody."""
        if self._inputs.start is not None and self.mechanism_without_negative(None, use_start=False):
            return "start"
        if self._can_pay_nobody(self._market):
            evenest = self.split(MECHANISMS["maximal-share"], use_start=False)
            return _shaped_by(split) or _shaped_by(evenest) or "method"
        tied, is_complete = self._tied
        if any(self._can_pay_nobody(market) for _, market in tied):
            return _shaped_by(split) or "method"
        return "values" if is_complete and not is_avoidable else "method"

    def _can_run(self, mechanism: Mechanism) -> bool:
        return len(self._columns) <= mechanism.max_agents

    def _can_pay_nobody(self, market: Market) -> bool:
        return max(maximal_share(market, None)) <= 0

    def _must_pay_somebody(self) -> bool:
        """Whether a quick proof shows that every mechanism pays somebody, so that none need be tried."""
        # No envy-free distribution has a lower largest share, but budgets can lead to other beds.
        return max(maximal_share(self._market, None)) >= 1 and (
            self._inputs.budgets is None or self.pays_somebody(self._on_budgets)
        )

    def _own_offer(self, mechanism: Mechanism, use_start: bool, trace: bool, progress: Progress) -> Offer:
        inputs, market = self._inputs, self._market
        start = None
        if use_start and inputs.start is not None and mechanism.is_market:
            start = starting_shares(inputs.start, self._columns, inputs.money, inputs.setting)
        steps = run_mechanism(mechanism, market, start, trace=trace, progress=progress)
        return Offer(self._columns, market, market.assignment, steps[-1].shares, inputs, steps)

    def _budgeted(self, own: Offer) -> RoundedSplit:
        split = own.as_split()
        if self._inputs.budgets is None:
            return split
        # Even a split that fits can differ from the free one, in who pays the odd unit.
        return (split if self.is_within_budgets(split) else self._on_budgets).moved_from(own.free_payments)

    @cached_property
    def _tied(self) -> tuple[list[ColumnsAndMarket], bool]:
        """The other equally good choices that a search may try, and whether that is all of them."""
        tried, is_complete = self._allowed(self._tied_columns)
        return [(columns, self._market_for(columns, silent)) for columns in tried], is_complete

    def _lesser_miss(self, fits: Callable[[Market], bool]) -> Miss:
        """Say whether a choice of less total value `fits`, given that no best-valued one does."""
        inputs = self._inputs
        if inputs.setting == "any":
            others = all_groupings(inputs.values, self._columns)
        else:
            others = all_sets(inputs.values, inputs.capacities, self._columns)
        tried, is_complete = self._allowed(others)
        markets = (self._market_for(columns, silent) for columns in tried)
        if any(market.is_possible and fits(market) for market in markets):
            return "lesser_fits"
        return "none_fits" if is_complete else "cut_short"

    def _allowed(self, choices: Iterator[Columns]) -> tuple[list[Columns], bool]:
        """As many of `choices` as a search may try, and whether that is all of them."""
        return list(islice(choices, self._allowance)), next(choices, None) is None

    @cached_property
    def _on_budgets(self) -> RoundedSplit:
        """The best of the equally good choices' splits; the first choice unless another beats it."""
        budgets, seed = self._inputs.budgets, self._inputs.seed
        assert budgets is not None
        tied, is_complete = self._tied
        offers = (
            Offer(columns, market, *split_on_budgets(market, budgets, seed), self._inputs)
            for columns, market in [(self._columns, self._market), *tied]
        )
        best = min(offers, key=Offer.rank)
        return replace(best.as_split(), shaped_by_budgets=True, is_proven_best=is_complete)

    def _market_for(self, columns: Columns, progress: Progress) -> Market:
        inputs = self._inputs
        values = column_values(inputs.values, columns)
        assignment, base = best_assignment(values, inputs.seed, progress)
        return Market(values, inputs.money, assignment, base, inputs.levelled, inputs.barred)


def _shaped_by(split: RoundedSplit) -> NegativeCause | None:
    if split.shaped_by_limits:
        return "limits"
    return "budgets" if split.shaped_by_budgets else None
