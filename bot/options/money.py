"""The options for the total: a rent or a pot, its period and its currency."""

from collections.abc import Callable
from dataclasses import replace

from bot.content import phrases
from bot.content.markup import code
from bot.content.parts import Row
from bot.domain.plan import Plan
from bot.domain.terms import Period, Terms
from bot.errors import InputError
from bot.money import format_money
from bot.options.option import Amounts, Flag, Listed, Option, OptionContext, if_changed, rows
from bot.reading.amounts import read_currency, write_amount
from bot.reading.english.option_words import RENTS_BY_PERIOD
from bot.reading.periods import Rent, read_period_and_nights
from bot.reading.starts.options import read_total


def _read_total(text: str, context: OptionContext) -> Rent:
    return read_total(text, context.terms.currency, context.vocabulary)


def _put_total(terms: Terms, total: Rent) -> Terms:
    if total.period is None:
        return replace(terms, money=total.amount)
    return replace(terms, money=total.amount, period=total.period, nights=total.nights)


def _total(terms: Terms) -> tuple[Rent, str]:
    return Rent(terms.money, terms.period, terms.nights), terms.currency


def _announce_total(name: str) -> Callable[[Plan, Plan], list[str]]:
    def announce(before: Plan, after: Plan) -> list[str]:
        old, new = before.terms, after.terms
        if _total(old) == _total(new):
            return []
        per = "" if old.period == new.period == "month" else f" {phrases.per(new, 'a')}"
        return [f"The {name} is now {format_money(new.money, new.currency)}{per}."]

    return announce


def _show_rent(plan: Plan, listed: Listed) -> list[Row]:
    terms = plan.terms
    return rows("Rent", f"{format_money(terms.money, terms.currency)} {phrases.per(terms, 'a')}")


def _show_pot(plan: Plan, listed: Listed) -> list[Row]:
    pot, currency = plan.terms.money, plan.terms.currency
    return rows(
        "Cash to share" if pot > 0 else "Cost to share", format_money(abs(pot), currency) if pot else ""
    )


_TOTAL = Amounts("total", lambda terms, change: replace(terms, money=change(terms.money)))

TOTAL_RENT = Option(
    key="money",
    name="rent",
    other_labels=(
        "total rent",
        "monthly rent",
        *RENTS_BY_PERIOD,
        "total",
        "amount",
        "price",
        "cost",
        "money",
    ),
    hint="The total, such as 3000, 800/week or 900 for 3 nights",
    form_hint="Such as 3000 a month, 800/week or 900 for 3 nights",
    title="Total rent",
    flag=Flag("AMOUNT", "the total, such as 3000, 800/week or '900 for 3 nights'"),
    tips=(
        f"{code('800/week')} or {code('900 for 3 nights')} is a rent for another period, and {code('0')} "
        "is a house that is lent.",
    ),
    read=_read_total,
    put=_put_total,
    if_missing="What is the total rent? Add it like “rent: 3000”.",
    write=lambda plan: write_amount(plan.terms.money, plan.terms.currency),
    amounts=_TOTAL,
    show=_show_rent,
    card_part="title",
    announce=_announce_total("rent"),
)

POT = Option(
    key="money",
    name="pot",
    other_labels=("cash", "money"),
    hint="Cash to share out too; negative for a cost to share",
    form_hint="Negative for a cost to share",
    title="Cash to share out too",
    flag=Flag("AMOUNT", "cash shared out with the items; may be 0 or negative"),
    read=_read_total,
    put=_put_total,
    write=lambda plan: write_amount(plan.terms.money, plan.terms.currency) if plan.terms.money else "",
    if_emptied="0",
    amounts=_TOTAL,
    show=_show_pot,
    card_part="top",
    announce=_announce_total("pot"),
)


def _read_period(text: str, context: OptionContext) -> tuple[Period | None, int | None]:
    """The period and the nights, with whatever the rent itself said about them."""
    period, nights = read_period_and_nights(text)
    rent: Rent = context.earlier.get(TOTAL_RENT.key, Rent(0))
    if period and rent.period not in (None, period):
        raise InputError(f"Is the rent per {rent.period} or per {period}? Please give the period once.")
    return rent.period or period, rent.nights or nights


def _put_period(terms: Terms, span: tuple[Period | None, int | None]) -> Terms:
    period, nights = span
    return replace(terms, period=period or "month", nights=nights)


def states_its_period(terms: Terms) -> bool:
    """A month is also what a round gets when nobody names a period."""
    return terms.period != "month" or bool(terms.nights) or any(party.nights for party in terms.parties)


def _write_period(plan: Plan) -> str:
    terms = plan.terms
    if not terms.nights:
        return terms.period if states_its_period(terms) else ""
    nights = phrases.count(terms.nights, "night")
    return nights if terms.period == "stay" else f"{terms.period} for {nights}"


PER = Option(
    key="per",
    name="per",
    other_labels=("period",),
    hint="What the rent pays for: a month, week, fortnight, night or year, or 4 nights",
    title="Period",
    read=_read_period,
    put=_put_period,
    write=_write_period,
)

CURRENCY = Option(
    key="currency",
    name="currency",
    hint="A code such as EUR",
    title="Currency",
    flag=Flag("CODE", "USD unless the amount names another"),
    read=lambda text, context: read_currency(text),
    put=lambda terms, currency: replace(terms, currency=currency),
    # A filled box would contradict a new total that names its own currency.
    write=lambda plan: "",
)

# With no total, nothing else tells the group of a new currency.
CURRENCY_WITHOUT_TOTAL = replace(
    CURRENCY,
    announce=if_changed(
        lambda plan: plan.terms.currency, lambda plan: f"The currency is now {plan.terms.currency}."
    ),
)
