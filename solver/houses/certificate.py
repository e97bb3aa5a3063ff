"""Judge the split of a house from its inputs and the public result alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from solver.certificate import Bundles, Certificate, Fault, certify
from solver.houses.rules import Household
from solver.inputs import Matrix


@dataclass(frozen=True, repr=False)
class House:
    """The checked arguments of `divide_house` that its promises rest on."""

    values: Matrix
    rent: int
    household: Household
    weights: Sequence[int]
    common: int | Fraction
    bids: Matrix
    lowest: int | None
    highest: int | None
    budgets: Sequence[int | None] | None


@dataclass(frozen=True, repr=False)
class Bill:
    """Who gets what, and how each payment is made up."""

    bundles: Bundles
    payments: Sequence[int]
    room_prices: Sequence[int]
    common: Sequence[int]
    extra_owners: Sequence[int | None]
    extra_prices: Sequence[int]


def certify_house(house: House, bill: Bill, *, within_limits: bool, within_budgets: bool) -> Certificate:
    """Check the rooms as `certify` does, then every other part of a payment and what is claimed of it."""
    rooms = certify(
        _values_without_barred(house, bill),
        -sum(bill.room_prices),
        bill.bundles,
        bill.room_prices,
        setting="rent",
        capacities=house.household.capacities,
    )
    faults = (
        *_barred_faults(house, bill),
        *rooms.faults,
        *_extra_faults(house, bill),
        *_common_faults(house, bill),
        *_sum_faults(house, bill),
        *_claim_faults(house, bill, within_limits, within_budgets),
    )
    return replace(rooms, faults=faults)


def _values_without_barred(house: House, bill: Bill) -> Matrix:
    """Make a barred room too bad to be envied at these prices, or to be part of any gainful trade."""
    household = house.household
    if max(household.heads) == 1:
        return house.values
    largest = max(abs(amount) for row in (*house.values, bill.room_prices) for amount in row)
    never = -4 * len(house.values) * (largest + 1)
    return [
        [value if household.may_take(member, room) else never for room, value in enumerate(row)]
        for member, row in enumerate(house.values)
    ]


def _barred_faults(house: House, bill: Bill) -> Iterator[Fault]:
    for member, bundle in enumerate(bill.bundles):
        if not all(house.household.may_take(member, room) for room in bundle):
            yield Fault("allocation", (member,), 1, f"Agent {member} has a room that they cannot take.")


def _extra_faults(house: House, bill: Bill) -> Iterator[Fault]:
    sales = zip(zip(*house.bids, strict=True), bill.extra_owners, bill.extra_prices, strict=True)
    for extra, (bids, owner, price) in enumerate(sales):
        rival = max([0, *(bid for member, bid in enumerate(bids) if member != owner)])
        is_due = rival == 0 if owner is None else bids[owner] >= max(rival, 1)
        if not is_due:
            yield Fault("efficiency", (), rival, f"Extra {extra} is not with its highest bidder above 0.")
        elif price != rival:
            yield Fault("price", (), price - rival, f"Extra {extra} does not cost the second-highest bid.")


def _common_faults(house: House, bill: Bill) -> Iterator[Fault]:
    left = max(0, house.rent - sum(bill.extra_prices))
    due = house.common * left if isinstance(house.common, Fraction) else min(house.common, left)
    total, weight = sum(bill.common), sum(house.weights)
    if not 0 <= due - total < 1:
        yield Fault("sum", (), total - due, "The common parts do not add up to what was agreed.")
    for member, (part, own) in enumerate(zip(bill.common, house.weights, strict=True)):
        if abs(excess := part * weight - total * own) >= weight:
            message = f"The common part of agent {member} does not follow their weight."
            yield Fault("price", (member,), Fraction(excess, weight), message)


def _sum_faults(house: House, bill: Bill) -> Iterator[Fault]:
    if excess := sum(bill.payments) - house.rent:
        yield Fault("sum", (), excess, "The payments do not add up to the rent.")
    sales = list(zip(bill.extra_owners, bill.extra_prices, strict=True))
    for member, payment in enumerate(bill.payments):
        extras = sum(price for owner, price in sales if owner == member)
        if excess := payment - bill.room_prices[member] - bill.common[member] - extras:
            yield Fault(
                "sum", (member,), excess, f"The payment of agent {member} is not the sum of its parts."
            )


def _claim_faults(house: House, bill: Bill, within_limits: bool, within_budgets: bool) -> Iterator[Fault]:
    rents = [price + part for price, part in zip(bill.room_prices, bill.common, strict=True)]
    is_low = house.lowest is not None and min(rents) < house.lowest
    is_high = house.highest is not None and max(rents) > house.highest
    if within_limits == (is_low or is_high):
        yield Fault("limits", (), 0, "What is said of the limits is not true of the rents.")
    pairs = zip(bill.payments, house.budgets or [None] * len(rents), strict=True)
    if within_budgets == any(budget is not None and payment > budget for payment, budget in pairs):
        yield Fault("budgets", (), 0, "What is said of the budgets is not true of the payments.")
