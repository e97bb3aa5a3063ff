"""A rent with house rules: sell the extras, share the common part, and price the rooms with the rest."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from typing import cast

from solver.budgets import Budgets
from solver.errors import ProblemError
from solver.houses.certificate import Bill, House, certify_house
from solver.houses.extras import Sale, checked_bids, sell_extras
from solver.houses.limits import Limits
from solver.houses.pricer import HousePricer
from solver.houses.rules import (
    Household,
    ValuesWithGaps,
    checked_household,
    checked_limits,
    checked_weights,
    common_amount,
)
from solver.inputs import Exact, Matrix, checked_values, whole_number, whole_numbers
from solver.mechanisms import Mechanism
from solver.pricing.division import Division, as_division, checked_inputs
from solver.pricing.offers import PricingInputs
from solver.pricing.pricer import Miss, Pricer
from solver.pricing.rounding import apportion
from solver.progress import Progress, silent, stage
from solver.steps import Step

BARRED_FACTOR = 64  # times the members cubed and the largest amount, for the value of a barred room


@dataclass(frozen=True, kw_only=True)
class HouseDivision(Division):
    """A division whose `payments` are each a room price, a common part and the member's own extras.

    `room_prices` and `common` are by member. `extra_owners` and `extra_prices` are by extra, with
    None and 0 for one that nobody valued. `bundles` and `trace` speak of rooms alone. When a rent is
    outside the limits, `limits_miss` says what is known of other splits. docs/solver.md states
    what each answer proves.
    """

    room_prices: tuple[int, ...]
    common: tuple[int, ...]
    extra_owners: tuple[int | None, ...]
    extra_prices: tuple[int, ...]
    within_limits: bool
    shaped_by_limits: bool
    limits_miss: Miss | None


def divide_house(
    values: ValuesWithGaps,
    rent: int,
    mechanism: str | Mechanism,
    *,
    capacities: Sequence[int] | None = None,
    heads: Sequence[int] | None = None,
    nights: Sequence[int] | None = None,
    singles: Collection[int] = (),
    common: int | Fraction = 0,
    bids: Matrix | None = None,
    lowest: int | None = None,
    highest: int | None = None,
    budgets: Budgets | None = None,
    start: Sequence[Exact] | None = None,
    level: bool = True,
    seed: int = 0,
    trace: bool = False,
    progress: Progress | None = None,
) -> HouseDivision:
    """Divide rooms, extras and `rent` so that nobody envies a room that they could take.

    A member of two or more `heads` takes a one-bed room that is not among `singles`, and their
    values for other rooms are not read. `bids` is members by extras. `common` is an amount, or a
    Fraction of the rent after extras, and is shared by heads times `nights`. `lowest` and `highest`
    limit a member's room price plus common part, and come before `budgets`, which cover the whole
    payment. The other options and the errors are those of `divide`.

    >>> house = divide_house([[900, None], [700, 500]], 1200, "maximal-share", heads=[2, 1], singles=[1],
    ...                      common=Fraction(1, 2))
    >>> house.room_prices, house.common, house.payments
    ((400, 200), (400, 200), (800, 400))
    """
    household, rows = _checked_members(values, capacities, heads, singles)
    found = household.checked_mechanism(mechanism, has_start=start is not None, trace=trace)
    if (rent := whole_number(rent, "rent")) < 0:
        raise ProblemError("The rent cannot be negative.")
    inputs = checked_inputs(rows, -rent, "rent", household.capacities, budgets, start, level, seed)
    weights, bids = checked_weights(household.heads, nights), checked_bids(bids, len(rows))
    lowest, highest = checked_limits(lowest, highest)
    house = House(rows, rent, household, weights, common, bids, lowest, highest, inputs.budgets)

    sale = sell_extras(bids, inputs.seed)
    left = rent - sum(sale.prices)
    parts = apportion(common_amount(common, left), weights, inputs.seed)
    on_top = [part + sale.paid_by(member) for member, part in enumerate(parts)]
    limits = _room_limits(lowest, highest, left, parts)
    inputs = _with_barred_rooms(_for_rooms(inputs, on_top), household, limits, on_top)

    report = progress or silent
    if limits is None and inputs.barred is None and not any(on_top):
        pricer = Pricer(inputs, report)
    else:
        refused = household.refused_mechanisms
        pricer = HousePricer(inputs, report, on_top=on_top, limits=limits, refused=refused)
    split = pricer.split(found, trace=trace, progress=stage(report, 40, 90))
    limits_miss = pricer.limits_miss(split) if isinstance(pricer, HousePricer) else None
    payments = tuple(price + rest for price, rest in zip(split.payments, on_top, strict=True))

    bill = Bill(split.bundles, payments, split.payments, parts, sale.owners, sale.prices)
    certificate = certify_house(
        house, bill, within_limits=limits_miss is None, within_budgets=pricer.is_within_budgets(split)
    )
    division = _allowing_for_draws(as_division(inputs, pricer, found, split, certificate), sale, house)
    division = replace(division, payments=payments, trace=_without_barred_gaps(split.steps, inputs.barred))
    report(100, 100)
    return HouseDivision(
        **vars(division),
        room_prices=split.payments,
        common=parts,
        extra_owners=sale.owners,
        extra_prices=sale.prices,
        within_limits=limits_miss is None,
        shaped_by_limits=split.shaped_by_limits,
        limits_miss=limits_miss,
    )


def _checked_members(
    values: ValuesWithGaps,
    capacities: Sequence[int] | None,
    heads: Sequence[int] | None,
    singles: Collection[int],
) -> tuple[Household, Matrix]:
    """The household, and its values with 0 standing for each that is not read."""
    try:
        given = [list(row) for row in values]
    except TypeError:
        raise ProblemError("The values must be a list with one row for each person.") from None
    blank = checked_values([[0] * len(row) for row in given])
    capacities = (1,) * len(blank[0]) if capacities is None else whole_numbers(capacities, "capacities")
    heads = (1,) * len(blank) if heads is None else whole_numbers(heads, "heads")
    if (len(heads), len(capacities)) != (len(blank), len(blank[0])):
        raise ProblemError("The heads must have one entry for each member, and the capacities for each room.")
    household = checked_household(capacities, heads, singles)
    for member, row in enumerate(given):
        if heads[member] > 1:
            row[:] = (value if household.suits_couple(room) else 0 for room, value in enumerate(row))
        if None in row:
            raise ProblemError("Each member must value every room that they could take.")
    return household, checked_values(cast(Matrix, given))


def _room_limits(lowest: int | None, highest: int | None, left: int, common: Sequence[int]) -> Limits | None:
    """Limits on room prices. A missing one is what the other implies, since the rents add up to `left`."""
    others = len(common) - 1
    if lowest is None:
        if highest is None:
            return None
        lowest = min(highest, left - others * highest)
    elif highest is None:
        highest = max(lowest, left - others * lowest)
    return Limits([lowest - part for part in common], [highest - part for part in common])


def _for_rooms(inputs: PricingInputs, on_top: Sequence[int]) -> PricingInputs:
    """Take what members pay on top of their rooms off the rent and off their budgets."""
    money = inputs.money + sum(on_top)
    budgets = inputs.budgets
    if budgets is not None:
        pairs = zip(budgets, on_top, strict=True)
        budgets = [None if budget is None else budget - rest for budget, rest in pairs]
    # If extras fetch more than the rent, scaling would turn the starting prices upside down.
    return replace(inputs, money=money, budgets=budgets, start=inputs.start if money <= 0 else None)


def _with_barred_rooms(
    inputs: PricingInputs, household: Household, limits: Limits | None, on_top: Sequence[int]
) -> PricingInputs:
    """Keep couples out of the rooms that they cannot take.

    Their value for such a room stands in for minus infinity: no price on the way comes near it.
    """
    if max(household.heads) == 1 or all(map(household.suits_couple, range(len(inputs.capacities)))):
        return inputs
    bounds = chain(limits.lowest, limits.highest) if limits else ()
    amounts: Iterable[int | None] = chain(
        *inputs.values, inputs.budgets or (), bounds, on_top, [inputs.money]
    )
    largest = max((abs(amount) for amount in amounts if amount), default=1)
    barred = -BARRED_FACTOR * len(on_top) ** 3 * largest
    values = [
        [value if household.may_take(member, room) else barred for room, value in enumerate(row)]
        for member, row in enumerate(inputs.values)
    ]
    return replace(inputs, values=values, barred=barred)


def _without_barred_gaps(steps: tuple[Step, ...], barred: int | None) -> tuple[Step, ...]:
    """Show as 0 a gap that only a barred room could close."""
    if barred is None:
        return steps

    def shown(gap: Fraction) -> Fraction:
        return gap if 2 * gap < -barred else Fraction(0)

    return tuple(replace(step, x=shown(step.x), y=shown(step.y), z=shown(step.z)) for step in steps)


def _allowing_for_draws(division: Division, sale: Sale, house: House) -> Division:
    """Claim nothing that another draw for a tied extra could make false."""
    budgets = house.budgets or [None] * len(house.weights)
    if division.budget_miss and any(budgets[member] is not None for member in sale.tied):
        is_hopeless = None not in budgets and sum(budget or 0 for budget in budgets) < house.rent
        miss = division.budget_miss if is_hopeless else "cut_short"
        division = replace(division, budget_miss=miss, least_overrun=False)
    if division.negative_cause == "values" and sale.tied:
        division = replace(division, negative_cause="method")
    return division
