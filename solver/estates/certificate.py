"""Judge the split of an estate with unequal shares, from the values and the public result alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain
from math import lcm

from solver.certificate import Bundles, Certificate, Fault
from solver.inputs import Matrix


def certify_estate(
    values: Matrix,
    pot: int,
    shares: Sequence[Fraction],
    mechanism: str,
    capacities: Sequence[int],
    bundles: Bundles,
    payments: Sequence[int],
    prices: Sequence[int],
) -> Certificate:
    """Check the owners, the prices, each heir's part of the proceeds, and envy share for share.

    Envy passes only if less than one unit on each of the two payments would remove it.
    """
    faults = list(_item_faults(values, mechanism, capacities, bundles, prices))
    if excess := sum(payments) + pot:
        faults.append(Fault("sum", (), excess, "The payments do not add up to the total."))
    bought = [sum(prices[obj] for obj in bundle) for bundle in bundles]
    proceeds = sum(bought) + pot
    for heir, share in enumerate(shares):
        if abs(gap := bought[heir] - payments[heir] - share * proceeds) >= 1:
            faults.append(Fault("price", (heir,), gap, f"Agent {heir} does not receive their share."))

    scale = lcm(*(share.denominator for share in shares))
    weights = [int(share * scale) for share in shares]
    max_envy = 0
    for heir, (row, own) in enumerate(zip(values, weights, strict=True)):
        worth = [
            sum(row[obj] for obj in bundle) - paid for bundle, paid in zip(bundles, payments, strict=True)
        ]
        for other, weight in enumerate(weights):
            if (envy := worth[other] * own - worth[heir] * weight) > 0:
                max_envy = 1
                if envy >= own + weight:
                    message = f"Agent {heir} envies agent {other}."
                    faults.append(Fault("envy", (heir, other), Fraction(envy, weight), message))
    return Certificate(tuple(faults), max_envy)


def _item_faults(
    values: Matrix, mechanism: str, capacities: Sequence[int], bundles: Bundles, prices: Sequence[int]
) -> Iterator[Fault]:
    if Counter(chain.from_iterable(bundles)) != Counter(dict(enumerate(capacities))):
        yield Fault("allocation", (), 1, "The items are not each given out once.")
    for heir, bundle in enumerate(bundles):
        for obj in set(bundle):
            bid = values[heir][obj]
            rival = max((row[obj] for other, row in enumerate(values) if other != heir), default=bid)
            if rival > bid:
                message = f"Somebody values object {obj} more than agent {heir} does."
                yield Fault("efficiency", (heir,), rival - bid, message)
            elif excess := prices[obj] - (bid if mechanism == "top-bid" else rival):
                yield Fault("price", (heir,), excess, f"Object {obj} does not cost what the mechanism says.")
