"""How much of a house each member uses, and the part of the rent that is shared on that footing."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from bot.domain.records import Round
from bot.domain.terms import Person, Terms

_NIGHTS = {"week": 7, "fortnight": 14, "month": 30, "year": 365}
_NEWCOMER = ""  # no party has this id, so it counts as one person who stays throughout


def whole_nights(terms: Terms) -> int | None:
    """How many nights the rent pays for, where that is known."""
    return terms.nights or _NIGHTS.get(terms.period)


def nights_of(terms: Terms, person_id: str) -> int:
    longest = max((party.nights or 1 for party in terms.parties), default=1)
    return terms.party(person_id).nights or whole_nights(terms) or longest


def weight_of(terms: Terms, person_id: str) -> int:
    return terms.party(person_id).heads * nights_of(terms, person_id)


def payers(terms: Terms, members: Sequence[Person], *, open_joining: bool) -> list[str]:
    """The ids of those who will share the rent: the members, and a newcomer for each bed open to anyone."""
    ids = [person.id for person in members]
    if open_joining:
        free_beds = terms.beds - len(ids)
        ids += [_NEWCOMER] * free_beds
    # An even share needs somebody to divide by, even when everyone has left.
    return ids or [_NEWCOMER]


def are_equal(terms: Terms, ids: Sequence[str]) -> bool:
    return len({weight_of(terms, one) for one in ids}) <= 1


def common_part(terms: Terms, ids: Sequence[str]) -> int | Fraction:
    """The part of the rent that is shared by weight: an amount, or a fraction of what the members divide."""
    if terms.common_amount is not None:
        return terms.common_amount
    if terms.common_share is not None:
        return terms.common_share
    if are_equal(terms, ids):
        return Fraction(0)
    return Fraction(1) if terms.period == "stay" or terms.nights else Fraction(1, 2)


def even_share(round_: Round, person_id: str) -> int:
    """What they would pay if all rooms were alike. Rounded up, so that the shares cover the rent."""
    terms, ids = round_.terms, payers(round_.terms, round_.people, open_joining=round_.open_joining)
    part = common_part(terms, ids)
    common = part * terms.to_divide if isinstance(part, Fraction) else Fraction(part)
    by_weight = common * weight_of(terms, person_id) / sum(weight_of(terms, one) for one in ids)
    for_room = (terms.to_divide - common) / len(ids)
    return ceil(by_weight + for_room)


def shares_of(terms: Terms, ids: Sequence[str]) -> list[Fraction]:
    """The heirs' shares. That of one who has left is spread over the others in proportion."""
    shares = [terms.party(one).share or Fraction(0) for one in ids]
    total = sum(shares)
    return [share / total for share in shares] if total else shares
