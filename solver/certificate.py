"""Judge any split, however it was made, from the values and the public result alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import chain, groupby
from math import floor
from operator import attrgetter
from typing import Literal, NamedTuple

from solver.efficiency import find_gainful_cycle
from solver.errors import ProblemError
from solver.graphs import strong_components
from solver.inputs import (
    Matrix,
    Setting,
    check_setting,
    checked_capacities,
    checked_values,
    whole_number,
    whole_numbers,
)

Bundles = Sequence[Sequence[int]]
ExactAmount = int | Fraction


class _Envy(NamedTuple):
    envious: int
    envied: int
    amount: ExactAmount


@dataclass(frozen=True)
class Comparison:
    """One agent's view of another's lot: how much more it is worth to them, and how much more it costs."""

    other: int
    value_gap: int
    price_gap: int

    @property
    def margin(self) -> int:
        """How much better off the agent is where they are. Below 0 it is envy."""
        return self.price_gap - self.value_gap


@dataclass(frozen=True)
class Fault:
    """A broken promise, the agents concerned, and by how much.

    For "envy" the agents are the envious one and the envied one, and for "efficiency" those who
    could gain by moving. For "sum" the amount is negative if too little is paid. Amounts tell
    something of people's values, so they are left out of the message and the repr.
    """

    kind: Literal["allocation", "sum", "envy", "efficiency", "rationality", "price", "limits", "budgets"]
    agents: tuple[int, ...]
    amount: ExactAmount = field(repr=False)
    message: str


@dataclass(frozen=True)
class Certificate:
    """The verdict on a split: every broken promise, and the largest envy, even one that is excused."""

    faults: tuple[Fault, ...]
    max_envy: ExactAmount

    @property
    def holds(self) -> bool:
        return not self.faults


def compare(
    values_row: Sequence[int], agent: int, bundles: Bundles, payments: Sequence[int]
) -> tuple[Comparison, ...]:
    """Compare `agent`'s lot with each other agent's, using nobody else's values.

    >>> (attic,) = compare([500, 550], 0, [(0,), (1,)], [450, 540])
    >>> attic.value_gap, attic.price_gap, attic.margin
    (50, 90, 40)
    """
    _check_shape(bundles, payments, len(bundles), len(values_row))
    if agent not in range(len(bundles)):
        raise ProblemError("That person has no part in this split.")
    worth = _worth(values_row, bundles)
    return tuple(
        Comparison(other, worth[other] - worth[agent], payments[other] - payments[agent])
        for other in range(len(bundles))
        if other != agent
    )


def certify(
    values: Matrix,
    money: int,
    bundles: Bundles,
    payments: Sequence[ExactAmount],
    *,
    setting: Setting = "one",
    capacities: Sequence[int] | None = None,
) -> Certificate:
    """Check that a split is possible, adds up, is envy-free, efficient and individually rational.

    One unit of envy passes only where rounding can force it: the payments are ints, and the envious
    agent has the envied bundle in another, equally good assignment. Rationality is asked only for
    agents whose values meet the paper's assumption. Raises ProblemError for malformed input.

    >>> certify([[700, 300], [600, 400]], -1000, [(0,), (1,)], [500, 500]).faults[0].message
    'Agent 1 envies agent 0.'
    """
    values, money = checked_values(values), whole_number(money, "money")
    check_setting(setting)
    capacities = checked_capacities(capacities, len(values[0]), len(values))
    _check_shape(bundles, payments, len(values), len(capacities))
    if not all(isinstance(payment, int | Fraction) for payment in payments):
        raise ProblemError("The payments must be whole numbers or fractions.")

    used = Counter(chain.from_iterable(bundles))
    spare = [obj for obj, capacity in enumerate(capacities) if used[obj] < capacity]
    worth = [_worth(row, bundles) for row in values]
    faults = list(_allocation_faults(bundles, used, capacities, spare, setting))
    if excess := sum(payments) + money:
        faults.append(Fault("sum", (), excess, "The payments do not add up to the total."))

    losses = [[row[agent] - value for value in row] for agent, row in enumerate(worth)]
    inefficiency, levels = _better_assignment(values, bundles, payments, losses, spare, setting)
    envy = _envy(losses, payments)
    amounts: list[ExactAmount] = [each.amount for each in envy]
    max_envy = max(amounts, default=0)
    if max_envy == 1 and not inefficiency and all(isinstance(payment, int) for payment in payments):
        envy = _outside_ties(envy, losses, levels)
    faults += [*_envy_faults(envy), *inefficiency, *_rationality_faults(worth, payments, money)]
    return Certificate(tuple(faults), max_envy)


def shortfall(
    values_row: Sequence[int],
    money: int,
    *,
    setting: Setting,
    capacities: Sequence[int] | None = None,
    agents: int,
) -> int:
    """By how much one agent's values can miss the paper's assumption, whichever objects are used.

    The assumption is that the objects in use plus the endowment are worth 0 or more to the agent.
    At 0 they never pay more than their lot is worth to them.

    >>> shortfall([500, 400, 900], -1000, setting="rent", agents=2)
    100
    """
    return _shortfall(values_row, money, setting, capacities, agents, best=False)


def least_shortfall(
    values_row: Sequence[int],
    money: int,
    *,
    setting: Setting,
    capacities: Sequence[int] | None = None,
    agents: int,
) -> int:
    """Like `shortfall`, but with the agent's best objects in use, so no choice of objects does better.

    >>> least_shortfall([500, 400, 900], -1500, setting="rent", agents=2)
    100
    """
    return _shortfall(values_row, money, setting, capacities, agents, best=True)


def _shortfall(
    values_row: Sequence[int],
    money: int,
    setting: Setting,
    capacities: Sequence[int] | None,
    agents: int,
    *,
    best: bool,
) -> int:
    row = whole_numbers(values_row, "values")
    check_setting(setting)
    if whole_number(agents, "number of people") < 1:
        raise ProblemError("There must be at least one person.")
    capacities = checked_capacities(capacities, len(row), agents)
    copies = [value for value, capacity in zip(row, capacities, strict=True) for _ in range(capacity)]
    in_use = copies if setting == "any" else sorted(copies, reverse=best)[:agents]
    return max(0, -sum(in_use) - whole_number(money, "money"))


def _check_shape(bundles: Bundles, payments: Sequence[ExactAmount], agents: int, objects: int) -> None:
    if len(bundles) != agents or len(payments) != agents:
        raise ProblemError("A split needs one bundle and one payment for each person.")
    if not all(0 <= obj < objects for bundle in bundles for obj in whole_numbers(bundle, "bundle")):
        raise ProblemError("A bundle holds a room or item that does not exist.")


def _worth(row: Sequence[int], bundles: Bundles) -> list[int]:
    return [sum(map(row.__getitem__, bundle)) for bundle in bundles]


def _allocation_faults(
    bundles: Bundles, used: Counter[int], capacities: Sequence[int], spare: list[int], setting: Setting
) -> Iterator[Fault]:
    for obj, count in used.items():
        if count > capacities[obj]:
            holders = tuple(agent for agent, bundle in enumerate(bundles) if obj in bundle)
            yield Fault(
                "allocation", holders, count - capacities[obj], f"Object {obj} is given out too often."
            )
    if setting == "any":
        for obj in spare:
            yield Fault("allocation", (), capacities[obj] - used[obj], f"Object {obj} is left over.")
        return
    for agent, bundle in enumerate(bundles):
        if len(bundle) > 1:
            yield Fault("allocation", (agent,), len(bundle) - 1, f"Agent {agent} has more than one object.")
        elif not bundle and (spare or setting == "rent"):
            yield Fault("allocation", (agent,), 1, f"Agent {agent} should have an object and has none.")


def _envy(losses: Matrix, payments: Sequence[ExactAmount]) -> list[_Envy]:
    return [
        _Envy(agent, other, gain)
        for agent, row in enumerate(losses)
        for other, loss in enumerate(row)
        if (gain := payments[agent] - payments[other] - loss) > 0
    ]


def _envy_faults(envy: list[_Envy]) -> Iterator[Fault]:
    """One fault for each envious agent, naming whom they envy most."""
    for agent, own in groupby(envy, key=attrgetter("envious")):
        worst = max(own, key=attrgetter("amount"))
        yield Fault(
            "envy", (agent, worst.envied), worst.amount, f"Agent {agent} envies agent {worst.envied}."
        )


def _rationality_faults(worth: Matrix, payments: Sequence[ExactAmount], money: int) -> Iterator[Fault]:
    for agent, row in enumerate(worth):
        if sum(row) + money >= 0 and (loss := payments[agent] - row[agent]) > 0:
            yield Fault("rationality", (agent,), loss, f"Agent {agent} is better off not taking part.")


def _outside_ties(envy: list[_Envy], losses: Matrix, levels: list[int]) -> list[_Envy]:
    """Drop the envy that lies on a cycle of trades with no loss in total."""

    def is_even(agent: int, other: int) -> bool:
        return levels[agent] + losses[agent][other] == levels[other]

    agents = range(len(losses))
    groups = strong_components(agents, ((a, b) for a in agents for b in agents if is_even(a, b)))
    group_of = {agent: number for number, group in enumerate(groups) for agent in group}
    return [
        each
        for each in envy
        if group_of[each.envious] != group_of[each.envied] or not is_even(each.envious, each.envied)
    ]


def _better_assignment(
    values: Matrix,
    bundles: Bundles,
    payments: Sequence[ExactAmount],
    losses: list[list[int]],
    spare: list[int],
    setting: Setting,
) -> tuple[list[Fault], list[int]]:
    """Return a fault if the objects could be worth more in total, and else levels that prove not."""
    agents = len(bundles)
    opening = [-floor(payment) for payment in payments]
    if setting == "any":
        bids = list(zip(*values, strict=True))
        for agent, bundle in enumerate(bundles):
            for obj in set(bundle):
                if gain := max(bids[obj]) - bids[obj][agent]:
                    keenest = bids[obj].index(max(bids[obj]))
                    message = f"Agent {keenest} values object {obj} more than agent {agent} does."
                    return [Fault("efficiency", (keenest, agent), gain, message)], opening
    elif spare:
        # One more node stands for the spare objects: anyone may move there, and any object be left.
        to_spare = [
            sum(row[obj] for obj in bundle) - max(row[obj] for obj in spare)
            for row, bundle in zip(values, bundles, strict=True)
        ]
        losses = [[*row, loss] for row, loss in zip(losses, to_spare, strict=True)] + [[0] * (agents + 1)]
        opening.append(max(opening))

    cycle, levels = find_gainful_cycle(losses, opening)
    if not cycle:
        return [], levels
    gain = -sum(losses[a][b] for a, b in zip(cycle, cycle[1:] + cycle[:1], strict=True))
    movers = tuple(node for node in cycle if node < agents)
    message = f"The total value would rise by moving agent {' and agent '.join(map(str, movers))}."
    return [Fault("efficiency", movers, gain, message)], levels
