"""Who pays whom."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.inputs import whole_numbers


@dataclass(frozen=True)
class Transfer:
    """A positive amount from one agent to another. None, on either side, is the pot."""

    payer: int | None
    payee: int | None
    amount: int


def settle(payments: Sequence[int]) -> tuple[Transfer, ...]:
    """Turn what each agent pays (negative if they receive) into few transfers.

    The pot makes up whatever the payments do not cancel. Equal amounts are paired off first, and
    otherwise the largest debt meets the largest claim. Every transfer settles a party and the last
    settles two, so there are fewer transfers than parties. Nobody both pays and receives.

    >>> settle([133, -133])
    (Transfer(payer=0, payee=1, amount=133),)
    """
    amounts = whole_numbers(payments, "payments")
    balances: list[tuple[int | None, int]] = [*enumerate(amounts), (None, -sum(amounts))]
    debts = {party: amount for party, amount in balances if amount > 0}
    claims = {party: -amount for party, amount in balances if amount < 0}
    transfers = []
    while debts:
        payer, payee = _next_pair(debts, claims)
        amount = min(debts[payer], claims[payee])
        transfers.append(Transfer(payer, payee, amount))
        for open_amounts, party in ((debts, payer), (claims, payee)):
            open_amounts[party] -= amount
            if not open_amounts[party]:
                del open_amounts[party]
    return tuple(transfers)


def _next_pair(debts: dict[int | None, int], claims: dict[int | None, int]) -> tuple[int | None, int | None]:
    claimant_of = {amount: party for party, amount in reversed(claims.items())}
    for payer, amount in debts.items():
        if amount in claimant_of:
            return payer, claimant_of[amount]
    return max(debts, key=debts.__getitem__), max(claims, key=claims.__getitem__)
