"""An estate with unequal shares: the heirs buy the items from it, and share the proceeds and the pot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import floor
from random import Random
from types import MappingProxyType

from solver.certificate import Bundles
from solver.errors import ProblemError
from solver.estates.certificate import certify_estate
from solver.inputs import (
    Exact,
    Matrix,
    checked_capacities,
    checked_values,
    exact_numbers,
    whole_number,
    whole_numbers,
)
from solver.mechanisms import Mechanism
from solver.pricing.division import Division, refuse_faults
from solver.pricing.rounding import apportion

_TOP_BID = "each item costs the most that anyone values it at, and the heirs share the proceeds"
_SECOND_BID = "each item costs the second-highest value given for it, and the heirs share the proceeds"
ESTATE_MECHANISMS: Mapping[str, Mechanism] = MappingProxyType(
    {
        "top-bid": Mechanism("top-bid", "Items at the highest value", _TOP_BID, _TOP_BID),
        "second-bid": Mechanism("second-bid", "Items at the runner-up's value", _SECOND_BID, _SECOND_BID),
    }
)


@dataclass(frozen=True, kw_only=True)
class EstateDivision(Division):
    """A division with the price of one copy of each item. It has no price steps.

    `max_envy` is 1 if an odd unit makes one heir's lot better than another's, share for share.
    """

    item_prices: tuple[int, ...]


def divide_estate(
    values: Matrix,
    pot: int,
    shares: Sequence[Exact],
    mechanism: str | Mechanism,
    *,
    capacities: Sequence[int] | None = None,
    seed: int = 0,
) -> EstateDivision:
    """Give each item to its highest bidder, and each heir their share of all the prices and the `pot`.

    Values add up, and `shares` add up to 1. An item's price is at most its owner's value and at least
    anyone else's, so share for share nobody prefers another's lot. The errors are those of `divide`.

    >>> estate = divide_estate([[800], [400]], 0, [Fraction(3, 4), Fraction(1, 4)], "second-bid")
    >>> estate.bundles, estate.item_prices, estate.payments
    (((0,), ()), (400,), (100, -100))
    """
    rows, pot, seed = checked_values(values), whole_number(pot, "pot"), whole_number(seed, "seed")
    capacities = checked_capacities(capacities, len(rows[0]), len(rows))
    parts, found = _checked_shares(shares, len(rows)), _checked_mechanism(mechanism)

    prices = tuple(_price(bids, found) for bids in zip(*rows, strict=True))
    proceeds = sum(price * copies for price, copies in zip(prices, capacities, strict=True))
    dues = apportion(pot + proceeds, parts, seed)
    bundles = _bundles(rows, capacities, prices, dues, seed)
    payments = tuple(
        sum(prices[obj] for obj in bundle) - due for bundle, due in zip(bundles, dues, strict=True)
    )

    certificate = certify_estate(rows, pot, parts, found.id, capacities, bundles, payments, prices)
    refuse_faults(certificate)
    return EstateDivision(
        mechanism=found.id,
        bundles=bundles,
        payments=payments,
        unassigned=(),
        max_envy=int(certificate.max_envy),
        within_budgets=True,
        shaped_by_budgets=False,
        avoids_negative=None,
        columns=bundles,
        trace=(),
        item_prices=prices,
    )


def compare_lots(
    values_row: Sequence[int],
    heir: int,
    bundles: Bundles,
    payments: Sequence[int],
    shares: Sequence[Exact],
    item_prices: Sequence[int],
) -> tuple[int, ...]:
    """What each heir's items and cash are worth to `heir`, scaled to `heir`'s share and rounded down.

    It uses nobody else's values. Another heir's odd unit is left out, since scaling would magnify it.

    >>> compare_lots([400], 1, [(0,), ()], [200, -200], [Fraction(3, 4), Fraction(1, 4)], [800])
    (66, 200)
    """
    row, prices = whole_numbers(values_row, "values"), whole_numbers(item_prices, "prices")
    parts = _checked_shares(shares, len(bundles))
    if heir not in range(len(bundles)):
        raise ProblemError("That person has no part in this split.")
    objects = {obj for bundle in bundles for obj in bundle}
    if len(payments) != len(bundles) or len(prices) != len(row) or not objects <= set(range(len(row))):
        raise ProblemError(
            "A split needs one payment for each person, and a value and a price for each item."
        )
    due = sum(prices[obj] for obj in bundles[heir]) - payments[heir]
    return tuple(
        due + floor(sum(row[obj] - prices[obj] for obj in bundle) * parts[heir] / part)
        for bundle, part in zip(bundles, parts, strict=True)
    )


def _checked_shares(shares: Sequence[Exact], heirs: int) -> tuple[Fraction, ...]:
    parts = exact_numbers(shares, "shares")
    if len(parts) != heirs:
        raise ProblemError("There must be one share for each heir.")
    if sum(parts) != 1 or min(parts) <= 0:
        raise ProblemError("Each share must be above zero, and together they must make 100%.")
    return parts


def _checked_mechanism(mechanism: str | Mechanism) -> Mechanism:
    name = mechanism.id if isinstance(mechanism, Mechanism) else str(mechanism).strip().lower()
    if name not in ESTATE_MECHANISMS:
        raise ProblemError(f"With unequal shares, the mechanism must be {' or '.join(ESTATE_MECHANISMS)}.")
    return ESTATE_MECHANISMS[name]


def _price(bids: Sequence[int], mechanism: Mechanism) -> int:
    """What one copy of an item costs. A sole heir has no runner-up, and pays their own value."""
    top, *others = sorted(bids, reverse=True)
    return others[0] if mechanism.id == "second-bid" and others else top


def _bundles(
    values: Matrix, capacities: Sequence[int], prices: Sequence[int], dues: Sequence[int], seed: int
) -> tuple[tuple[int, ...], ...]:
    """Give each copy to a highest bidder.

    Tied items are placed last and dearest first, each with the heir who is still owed most.
    """
    random = Random(f"heirs {seed}")
    heirs = random.sample(range(len(values)), len(values))
    tops = [max(bids) for bids in zip(*values, strict=True)]
    keenest = [[heir for heir in heirs if values[heir][obj] == top] for obj, top in enumerate(tops)]
    objects = random.sample(range(len(prices)), len(prices))
    objects.sort(key=lambda obj: (len(keenest[obj]) > 1, -abs(prices[obj])))

    owed = list(dues)
    bundles: list[list[int]] = [[] for _ in heirs]
    for obj in objects:
        for _ in range(capacities[obj]):
            # A debt goes to whoever is owed least, and a worthless item by count.
            scores = [(-owed[heir] * prices[obj], len(bundles[heir])) for heir in keenest[obj]]
            taker = keenest[obj][scores.index(min(scores))]
            owed[taker] -= prices[obj]
            bundles[taker].append(obj)
    return tuple(tuple(sorted(bundle)) for bundle in bundles)
