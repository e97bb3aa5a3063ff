"""The JSON that `evenhand solve` prints. Scripts rely on it, so keys may be added but never changed."""

from fractions import Fraction

from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds import kind_of
from bot.kinds.kind import Solved
from bot.money import minor_per_major, plain_amount


def as_json(solved: Solved, *, with_trace: bool) -> dict[str, object]:
    split, terms = solved.split, solved.split.terms

    def names(indexes: tuple[int, ...]) -> list[str]:
        return [terms.rooms[index].name for index in indexes]

    def party(seat: int | None) -> str | None:
        return None if seat is None else split.people[seat].name

    report: dict[str, object] = {
        "mechanism": split.mechanism,
        "currency": terms.currency,
        "allocation": [
            {"person": person.name, "gets": names(held), "pays": plain_amount(amount, terms.currency)}
            | _parts(split, seat)
            for seat, (person, held, amount) in enumerate(split.rows)
        ],
        "unassigned": names(split.unassigned),
        "max_envy": plain_amount(split.max_envy, terms.currency),
        "within_budgets": split.within_budgets,
        "shaped_by_budgets": split.shaped_by_budgets,
    }
    if kind_of(terms).has_tenants:
        report |= {"period": terms.period, "within_limits": split.within_limits}
    if not kind_of(terms).has_money:
        report |= {"efficient": split.efficient, "optimal": split.optimal, "fell_back": split.fell_back}
    if terms.nights:
        report["nights"] = terms.nights
    if (terms.lowest, terms.highest) != (None, None):
        report |= {"shaped_by_limits": split.shaped_by_limits, "limits_miss": split.limits_miss}
    if sold := _sold(split):
        report["prices"] = sold
    if split.shaped_by_budgets or split.moved_by_budgets:
        report["moved_by_budgets"] = plain_amount(split.moved_by_budgets or 0, terms.currency)
        report["budget_miss"] = split.budget_miss
    if (transfers := kind_of(terms).explanation.transfers(split)) is not None:
        report["transfers"] = [
            {"from": party(t.payer), "to": party(t.payee), "amount": plain_amount(t.amount, terms.currency)}
            for t in transfers
        ]
    if with_trace:
        report |= _trace(terms, solved)
    return report


def _parts(split: Split, seat: int) -> dict[str, str]:
    if not split.common:
        return {}
    room, common = split.rooms_only.payments[seat], split.common[seat]
    parts = {"room": room, "common": common, "extras": split.payments[seat] - room - common}
    return {key: plain_amount(amount, split.terms.currency) for key, amount in parts.items()}


def _sold(split: Split) -> dict[str, str]:
    """Whatever went by bids: the extras of a house, or the items of an estate."""
    sold = (index for held in split.bundles for index in (held[1:] if split.common else held))
    return {
        split.terms.rooms[index].name: plain_amount(split.item_prices[index], split.terms.currency)
        for index in sorted(sold if split.item_prices else ())
    }


def _trace(terms: Terms, solved: Solved) -> dict[str, object]:
    columns = [kind_of(terms).explanation.bundle(terms, column) for column in solved.columns]
    steps = [
        {
            "shares": [str(Fraction(share, minor_per_major(terms.currency))) for share in step.shares],
            "overdemanded": [columns[column] for column in step.overdemanded],
            "underdemanded": [columns[column] for column in step.underdemanded],
        }
        for step in solved.trace
    ]
    return {"columns": columns, "trace": steps}
