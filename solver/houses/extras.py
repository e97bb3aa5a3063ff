"""Extras such as parking: each goes to its highest bidder at the second-highest bid."""

from dataclasses import dataclass
from random import Random

from solver.errors import ProblemError
from solver.inputs import Matrix, whole_numbers


@dataclass(frozen=True, repr=False)
class Sale:
    """Each extra's owner and price, and the members who were in a draw for one."""

    owners: tuple[int | None, ...]
    prices: tuple[int, ...]
    tied: frozenset[int]

    def paid_by(self, member: int) -> int:
        return sum(price for owner, price in zip(self.owners, self.prices, strict=True) if owner == member)


def checked_bids(bids: Matrix | None, members: int) -> Matrix:
    try:
        rows = [()] * members if bids is None else [whole_numbers(row, "bids of each member") for row in bids]
    except TypeError:
        raise ProblemError("The bids must be a list with one row for each member.") from None
    if len(rows) != members or len(set(map(len, rows))) > 1:
        raise ProblemError("Every member must give one bid for each extra.")
    return rows


def sell_extras(bids: Matrix, seed: int) -> Sale:
    """Sell each extra to its highest bidder at the second-highest bid. `seed` settles ties.

    No price is below 0, and an extra that nobody values above 0 is not sold.

    >>> sale = sell_extras([[150, 0], [50, 0]], seed=0)
    >>> sale.owners, sale.prices
    ((0, None), (50, 0))
    """
    owners: list[int | None] = []
    prices, tied = [], set[int]()
    for extra, offers in enumerate(zip(*bids, strict=True)):
        top, second = sorted([*offers, 0, 0], reverse=True)[:2]
        keenest = [member for member, offer in enumerate(offers) if offer == top > 0]
        owners.append(Random(f"extra {extra} {seed}").choice(keenest) if keenest else None)
        prices.append(second)
        if len(keenest) > 1:
            tied.update(keenest)
    return Sale(tuple(owners), tuple(prices), frozenset(tied))
