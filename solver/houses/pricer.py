"""Room prices for a house with limits, barred rooms, or amounts that members pay on top of their room."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from solver.budgets import Budgets, largest_overrun
from solver.houses.limits import Limits, LimitSearch, can_pay_at_least
from solver.market import Market
from solver.mechanisms import Mechanism
from solver.pricing.offers import Offer, PricingInputs, RoundedSplit
from solver.pricing.pricer import BudgetMiss, Miss, Pricer
from solver.progress import Progress, silent

# A house can need several searches, so each also tries at most this number divided by the agents squared.
HOUSE_SEARCH_CELLS = 25_000


class _SearchResult(NamedTuple):
    """The best offer that a search within the limits found, and whether it tried everything."""

    offer: Offer | None
    is_complete: bool


class HousePricer(Pricer):
    """Prices the rooms of a house within its limits.

    Each member pays `on_top` besides their room. The budgets and `limits` are for the room alone.
    """

    def __init__(
        self,
        inputs: PricingInputs,
        progress: Progress,
        *,
        on_top: Sequence[int],
        limits: Limits | None,
        refused: Sequence[str],
    ) -> None:
        super().__init__(inputs, progress)
        self._on_top, self._limits, self._refused = on_top, limits, refused
        self._allowance = min(self._allowance, max(1, HOUSE_SEARCH_CELLS // len(on_top) ** 2))

    def split(
        self,
        mechanism: Mechanism,
        *,
        use_start: bool = True,
        trace: bool = False,
        progress: Progress = silent,
    ) -> RoundedSplit:
        """The mechanism's own split, moved first within the limits and then towards the budgets."""
        limits, budgets = self._limits, self._inputs.budgets
        own = self._own_offer(mechanism, use_start, trace, progress)
        free = own if limits is None or limits.hold(own.free_payments) else self._on_limits.offer
        if limits is None or free is None:
            return self._budgeted(own)
        split = replace(free.as_split(), shaped_by_limits=free is not own)
        if largest_overrun(split.payments, budgets) or not limits.hold(split.payments):
            split = self._on_both or replace(split, payments=free.free_payments, is_proven_best=False)
        return split.moved_from(free.free_payments)

    def limits_miss(self, split: RoundedSplit) -> Miss | None:
        """What is known of other splits, if this one is outside the limits."""
        limits = self._limits
        if limits is None or limits.hold(split.payments):
            return None
        if not sum(limits.lowest) <= -self._inputs.money <= sum(limits.highest):
            return "none_fits"
        if not self._on_limits.is_complete:
            return "cut_short"
        search = LimitSearch(limits, None, self._inputs.seed, self._allowance)
        miss = self._lesser_miss(lambda market: search.best([market]) is not None)
        return miss if miss == "lesser_fits" or search.is_complete else "cut_short"

    def budget_miss(self, split: RoundedSplit) -> BudgetMiss | None:
        budgets = self._inputs.budgets
        if not largest_overrun(split.payments, budgets):
            return None
        if largest_overrun(self._on_budgets.payments, budgets):
            return super().budget_miss(self._on_budgets)
        return "limits" if split.is_proven_best else "cut_short"

    def pays_somebody(self, split: RoundedSplit) -> bool:
        return any(price + rest < 0 for price, rest in zip(split.payments, self._on_top, strict=True))

    def _can_run(self, mechanism: Mechanism) -> bool:
        return mechanism.id not in self._refused and super()._can_run(mechanism)

    def _can_pay_nobody(self, market: Market) -> bool:
        return can_pay_at_least(market, [-rest for rest in self._on_top])

    def _must_pay_somebody(self) -> bool:
        # Budgets and limits can lead to other beds, and rounding can make up less than one unit.
        if self._inputs.budgets is not None or self._limits is not None:
            return False
        return not can_pay_at_least(self._market, [-rest - 1 for rest in self._on_top])

    @cached_property
    def _on_limits(self) -> _SearchResult:
        return self._within_limits(None)

    @cached_property
    def _on_both(self) -> RoundedSplit | None:
        """The budgets' split if it is within the limits, else the nearest to the budgets that is."""
        assert self._limits is not None
        if self._limits.hold(self._on_budgets.payments):
            return self._on_budgets
        offer, is_complete = self._within_limits(self._inputs.budgets)
        if offer is None:
            return None
        return replace(
            offer.as_split(), shaped_by_budgets=True, shaped_by_limits=True, is_proven_best=is_complete
        )

    def _within_limits(self, budgets: Budgets | None) -> _SearchResult:
        """Search every equally good choice for the best split within the limits."""
        assert self._limits is not None
        tied, is_complete = self._tied
        choices = [(self._columns, self._market), *tied]
        search = LimitSearch(self._limits, budgets, self._inputs.seed, self._allowance)
        found = search.best([market for _, market in choices])
        is_complete = is_complete and search.is_complete
        if found is None:
            return _SearchResult(None, is_complete)
        columns, market = choices[found.position]
        return _SearchResult(
            Offer(columns, market, found.assignment, found.shares, self._inputs), is_complete
        )
