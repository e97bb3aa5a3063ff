"""The leximin split among the envy-free ones that keep each agent's price between two limits.

Envy-free shares move a whole tie group at a time (see `solver.budgets`), so limits bound each group's lift
over the base shares. With L the lowest envy-free shares above those bounds and U the highest below
them, a split exists only if L ≤ U and sum L ≤ money ≤ sum U. When all agents have the same limits,
that is also enough. When they differ, each bound may need another seating of the group, and a lift
between the two may suit none. The search then cuts that group's range in three, best first.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count
from math import ceil, floor
from operator import gt

from solver.assignment import best_assignment
from solver.budgets import Budgets, Options, least_lift, tie_groups
from solver.egalitarian import break_even, highest_utility
from solver.graphs import can_match_all
from solver.market import Market, Shares


@dataclass(frozen=True, repr=False)
class Limits:
    """The least and the most that each agent may pay."""

    lowest: Sequence[int]
    highest: Sequence[int]

    def hold(self, payments: Sequence[int]) -> bool:
        bounds = zip(self.lowest, payments, self.highest, strict=True)
        return all(low <= payment <= high for low, payment, high in bounds)


@dataclass(frozen=True, repr=False)
class SplitWithinLimits:
    """A split within the limits, of the market at this position."""

    position: int
    assignment: Sequence[int]
    shares: Shares


@dataclass(frozen=True, repr=False)
class _Group:
    """A tie group with the range of its lift, and the lift from which it can meet its budgets."""

    options: Options
    least: int
    most: int
    affordable: int


@dataclass(frozen=True, order=True, repr=False)
class _Branch:
    """The best shares within some groups' ranges. No split within them is better, but these may seat none."""

    overrun: Fraction
    losses: list[Fraction]
    position: int
    arrival: int
    shares: Shares = field(compare=False)
    groups: list[_Group] = field(compare=False)


class LimitSearch:
    """Finds the split within `limits` with the least overrun of `budgets`, and then leximin gains."""

    def __init__(self, limits: Limits, budgets: Budgets | None, seed: int, allowance: int) -> None:
        self._limits, self._seed, self._allowance = limits, seed, allowance
        self._budgets = budgets or [None] * len(limits.lowest)
        self._negated_lowest = [-low for low in limits.lowest]
        self._arrivals = count()
        self.is_complete = True

    def best(self, markets: Sequence[Market]) -> SplitWithinLimits | None:
        """The best split of any of `markets`. None proves that there is none while `is_complete`."""
        pending: list[_Branch] = []
        for position, market in enumerate(markets):
            self._add_branch(pending, market, position, self._opening_groups(market))
        while pending:
            branch = heappop(pending)
            market = markets[branch.position]
            assignment, stuck = self._seating(market, branch)
            if stuck is None:
                return SplitWithinLimits(branch.position, assignment, branch.shares)
            if not self._allowance:
                self.is_complete = False
                return None
            self._allowance -= 1
            others = [group for group in branch.groups if group is not stuck]
            for part in self._parts(market, stuck, branch.shares):
                self._add_branch(pending, market, branch.position, [*others, part])
        return None

    def _opening_groups(self, market: Market) -> list[_Group | None]:
        least = -max(market.base) - max(self._limits.highest)
        most = -min(market.base) - min(self._limits.lowest)
        return [self._group(market, options, least, most) for options in tie_groups(market)]

    def _group(self, market: Market, options: Options, least: int, most: int) -> _Group | None:
        """Narrow a range to the lifts at which each side of the limits can be met; None if there are none."""
        base, lowest, highest = market.base, self._limits.lowest, self._limits.highest
        options = {
            agent: {obj for obj in objects if -most - highest[agent] <= base[obj] <= -least - lowest[agent]}
            for agent, objects in options.items()
        }
        if not can_match_all(options):
            return None
        least = max(least, least_lift(options, base, highest))
        most = min(most, -least_lift(options, [-share for share in base], self._negated_lowest))
        if least > most:
            return None
        has_budget = any(self._budgets[agent] is not None for agent in options)
        return _Group(options, least, most, least_lift(options, base, self._budgets) if has_budget else least)

    def _add_branch(
        self, pending: list[_Branch], market: Market, position: int, parts: Sequence[_Group | None]
    ) -> None:
        """Queue the branch that these groups make, unless they leave no envy-free shares."""
        groups = [group for group in parts if group is not None]
        if len(groups) == len(parts) and (best := _best_shares(market, groups)):
            overrun, shares = best
            losses = [-gain for gain in market.gains(shares)]
            heappush(pending, _Branch(overrun, losses, position, next(self._arrivals), shares, groups))

    def _seating(self, market: Market, branch: _Branch) -> tuple[list[int], _Group | None]:
        """The assignment that puts the fewest over budget and then moves the fewest, or a group with none."""
        size = len(market.base)
        # Each penalty outweighs all the smaller ones together.
        moved, over_budget, unfit, barred = -1, -(size + 1), -((size + 2) ** 2), -((size + 2) ** 4)
        lowest, highest = self._limits.lowest, self._limits.highest
        rounded_down = [floor(-share) for share in branch.shares]
        rounded_up = [ceil(-share) for share in branch.shares]
        less_overrun = [ceil(-share - branch.overrun) for share in branch.shares]
        scores = [[barred] * size for _ in range(size)]
        for group in branch.groups:
            for agent, objects in group.options.items():
                budget = self._budgets[agent]
                for obj in objects:
                    score = 0 if obj == market.assignment[agent] else moved
                    if rounded_down[obj] < lowest[agent] or rounded_up[obj] > highest[agent]:
                        score = unfit
                    elif budget is not None and rounded_up[obj] > budget:
                        score = unfit if less_overrun[obj] > budget else score + over_budget
                    scores[agent][obj] = score
        assignment, _ = best_assignment(scores, self._seed)
        for group in branch.groups:
            if any(scores[agent][assignment[agent]] == unfit for agent in group.options):
                return assignment, group
        return assignment, None

    def _parts(self, market: Market, group: _Group, shares: Shares) -> Iterator[_Group | None]:
        """Cut a group that cannot be seated at `shares` into parts that hold all its seatings.

        Any seating uses only options that the limits allow at these shares, or needs the lift to move.
        """
        own = market.assignment[next(iter(group.options))]
        lift = shares[own] - market.base[own]
        down, up = floor(lift), ceil(lift)
        allowed: Options = {agent: set() for agent in group.options}
        above, below = [], []
        for agent, objects in group.options.items():
            for obj in objects:
                if (least := -market.base[obj] - self._limits.highest[agent]) > down:
                    above.append(least)
                elif (most := -market.base[obj] - self._limits.lowest[agent]) < up:
                    below.append(most)
                else:
                    allowed[agent].add(obj)
        yield self._group(market, allowed, group.least, group.most)
        if above:
            yield self._group(market, group.options, min(above), group.most)
        if below:
            yield self._group(market, group.options, group.least, max(below))


def can_pay_at_least(market: Market, lowest: Sequence[int]) -> bool:
    """Whether some envy-free split, in some best assignment, has every agent pay at least their `lowest`."""
    ceiling = list(market.base)
    negated_base, negated_lowest = [-share for share in market.base], [-low for low in lowest]
    for options in tie_groups(market):
        fall = least_lift(options, negated_base, negated_lowest)
        for agent in options:
            ceiling[market.assignment[agent]] -= fall
    return sum(market.highest_below(ceiling, 1)) >= market.money


def _best_shares(market: Market, groups: list[_Group]) -> tuple[Fraction, Shares] | None:
    """The least overrun of a budget within the groups' ranges, and the leximin shares with that overrun."""
    group_of = {market.assignment[agent]: group for group in groups for agent in group.options}
    lifted = [(share, group_of[obj]) for obj, share in enumerate(market.base)]
    lowest = market.lowest_above([share + group.least for share, group in lifted], 1)
    highest = market.highest_below([share + group.most for share, group in lifted], 1)
    if any(map(gt, lowest, highest)) or not sum(lowest) <= market.money <= sum(highest):
        return None

    # With an overrun of d, the lowest shares are the larger of `lowest` and `affordable` less d.
    affordable = market.lowest_above([share + group.affordable for share, group in lifted], 1)
    overrun = max(
        Fraction(max(0, *(share - bound for share, bound in zip(affordable, highest, strict=True)))),
        -highest_utility(lowest, affordable, market.money),
    )
    even, scale = break_even(market)
    parts = overrun.denominator
    floors = [
        max(low * parts, share * parts - overrun.numerator) * scale
        for low, share in zip(lowest, affordable, strict=True)
    ]
    ceilings = [high * parts * scale for high in highest]
    return overrun, _leximin(market, floors, ceilings, [share * parts for share in even], parts * scale)


def _leximin(market: Market, floors: list[int], ceilings: list[int], even: list[int], scale: int) -> Shares:
    """Raise everyone's utility until the money runs out, leaving behind those who reach their ceiling.

    All are numerators over `scale`. The floors and the ceilings are envy-free, and `even` gives each
    owner a utility of 0. The result is the lowest envy-free shares that give each owner the utility
    reached, or their ceiling if that is less. Any others with the same sum give somebody less than that.
    """
    caps = [ceiling - share for ceiling, share in zip(ceilings, even, strict=True)]
    floors, even, top = list(floors), list(even), max(caps)
    rising = set(range(len(caps)))
    while True:
        lowest, needed = market.lowest_above(floors, scale), market.lowest_above(even, scale)
        utility = highest_utility(lowest, needed, market.money * scale)
        capped = {obj for obj in rising if caps[obj] < ceil(utility)}
        if not capped:
            parts = utility.denominator
            return tuple(
                Fraction(max(low * parts, share * parts + utility.numerator), scale * parts)
                for low, share in zip(lowest, needed, strict=True)
            )
        rising -= capped
        for obj in capped:
            # The utility never passes `top`, so this share stays on its new floor.
            floors[obj], even[obj] = ceilings[obj], ceilings[obj] - top
