"""Rounded payments for one request, under any mechanism and within its budgets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from solver.assignment import best_assignment
from solver.budgets import Budgets, largest_overrun, split_on_budgets
from solver.columns import Columns, column_values, starting_shares
from solver.egalitarian import maximal_share
from solver.inputs import Matrix, Setting
from solver.market import Market
from solver.mechanisms import MECHANISMS, Mechanism, run_mechanism
from solver.progress import Progress, silent
from solver.rounding import round_payments
from solver.steps import Step, last_step

# Sets of objects that tie for best can be exponentially many, so budgets try only this number
# divided by the number of agents.
TIED_SET_ALLOWANCE = 1000


@dataclass(frozen=True, repr=False)
class Request:
    """The checked arguments of `divide` that do not depend on the mechanism."""

    values: Matrix
    money: int
    setting: Setting
    budgets: Budgets | None
    start: Sequence[Fraction] | None
    levelled: bool
    seed: int


@dataclass(frozen=True, repr=False)
class Split:
    columns: Columns
    assignment: Sequence[int]
    payments: tuple[int, ...]
    steps: tuple[Step, ...]
    shaped_by_budgets: bool


class Pricer:
    """Finds the assignment once, so that every mechanism prices the same one."""

    def __init__(self, request: Request, choices: Iterator[Columns], progress: Progress) -> None:
        self._request = request
        self._columns = next(choices)
        self._tied_columns = choices
        self._market = self._market_for(self._columns, progress)
        self._on_budgets: Split | None = None

    def split(self, mechanism: Mechanism, *, trace: bool = False, progress: Progress = silent) -> Split:
        """The mechanism's own split if, once rounded, it fits the budgets; else the budgets' split."""
        request, market = self._request, self._market
        start = None
        if request.start is not None and mechanism.is_market:
            start = starting_shares(request.start, self._columns, request.money, request.setting)
        steps = run_mechanism(mechanism, market, start, trace=trace, progress=progress)
        payments = round_payments(
            market.values, market.assignment, steps[-1].shares, request.budgets, request.seed
        )
        if request.budgets is None or not largest_overrun(payments, request.budgets):
            return Split(self._columns, market.assignment, payments, steps, shaped_by_budgets=False)
        if self._on_budgets is None:
            self._on_budgets = self._closest_to_budgets(request.budgets)
        return self._on_budgets

    def mechanism_without_negative(self, chosen: Mechanism) -> str | None:
        """The first other mechanism under which nobody receives money, if there is one."""
        if max(maximal_share(self._market, None)) >= 1:
            return None  # no envy-free distribution has a lower largest share
        for other in MECHANISMS.values():
            can_run = other is not chosen and len(self._columns) <= other.max_agents
            if can_run and min(self.split(other).payments) >= 0:
                return other.id
        return None

    def _closest_to_budgets(self, budgets: Budgets) -> Split:
        """Keep the chosen objects unless they break a budget and an equally good set does better."""
        best = self._within(budgets, self._columns, self._market)
        if overrun := largest_overrun(best.payments, budgets):
            for columns in islice(self._tied_columns, TIED_SET_ALLOWANCE // len(budgets)):
                split = self._within(budgets, columns, self._market_for(columns, silent))
                if (smaller := largest_overrun(split.payments, budgets)) < overrun:
                    best, overrun = split, smaller
                if not overrun:
                    break
        return best

    def _within(self, budgets: Budgets, columns: Columns, market: Market) -> Split:
        assignment, shares = split_on_budgets(market, budgets, self._request.seed)
        payments = round_payments(market.values, assignment, shares, budgets, self._request.seed)
        return Split(columns, assignment, payments, (last_step(shares),), shaped_by_budgets=True)

    def _market_for(self, columns: Columns, progress: Progress) -> Market:
        request = self._request
        values = column_values(request.values, columns)
        assignment, base = best_assignment(values, request.seed, progress)
        return Market(values, request.money, assignment, base, request.levelled)
