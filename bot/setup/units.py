"""What becomes of a round's amounts when an edit changes its currency or its period.

Nothing is ever converted. An amount that the edit does not give again is either still true as a figure,
or asked for.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from bot.content import phrases
from bot.domain.plan import Plan
from bot.domain.terms import Terms
from bot.errors import InputError, errors_at
from bot.money import minor_per_major
from bot.options.option import Option, Unit
from bot.reading.amounts import to_minor, write_amount


def differ_in_period(before: Terms, after: Terms) -> bool:
    """Whether the rents pay for different lengths of time. To give a stay its nights changes nothing."""
    if before.period == after.period == "stay":
        return bool(before.nights and after.nights and before.nights != after.nights)
    return before.period != after.period


def with_same_figures(terms: Terms, currency: str, untouched: Sequence[Option[Any]]) -> Terms:
    """Restates the amounts in another currency's minor units, so that $30.00 becomes ¥30."""

    def same_figure(amount: int) -> int:
        figure = Fraction(amount, minor_per_major(terms.currency))
        return to_minor(figure, currency, write_amount(amount, terms.currency))

    restated = terms
    for option in untouched if currency != terms.currency else ():
        if option.amounts and option.amounts.unit != "nights per period":
            with errors_at(option.key):
                restated = option.amounts.changed_by(restated, same_figure)
    return restated


def ask_for_outdated_amounts(before: Plan, new: Terms, untouched: Sequence[Option[Any]]) -> None:
    """Refuses an edit that would leave an amount in a unit that the round no longer has."""
    old = before.terms
    units = _outdated_units(old, new)
    outdated = [option for option in untouched if _has_amounts_in(units, option, new)]
    if not outdated:
        return
    was, now = (_unit_in_words(terms, old, new) for terms in (old, new))
    named = phrases.listing([f"“{option.name}: {option.write(before)}”" for option in outdated])
    are, them = ("is", "it") if len(outdated) == 1 else ("are", "them")
    refusal = (
        f"This round would be {now}, but {named} {are} {was}, and I don't convert amounts. "
        f"Make the change again, and give {them} {now} too."
    )
    # A form cannot tell a figure that is still right from one that was overlooked.
    if any(_has_amounts_in(units - {"nights per period"}, option, new) for option in outdated):
        mark = f"/{new.period}" if differ_in_period(old, new) else new.currency
        refusal += f" If a figure stays the same, write “{mark}” after it."
    raise InputError(refusal, outdated[0].key)


def _outdated_units(before: Terms, after: Terms) -> set[Unit]:
    units: set[Unit] = set()
    # The same figure in another currency only puts a label right.
    if before.currency != after.currency and _figure(before) != _figure(after):
        units |= {"money", "money per period"}
    if differ_in_period(before, after):
        units.add("money per period")
        # Two nights of a stay are two nights, however long it is.
        if "stay" not in (before.period, after.period):
            units.add("nights per period")
    return units


def _figure(terms: Terms) -> Fraction:
    return Fraction(terms.money, minor_per_major(terms.currency))


def _has_amounts_in(units: set[Unit], option: Option[Any], terms: Terms) -> bool:
    """Zero does not count, since it is the same in every unit."""
    if option.amounts is None or option.amounts.unit not in units:
        return False
    return option.amounts.changed_by(terms, lambda amount: 0) != terms


def _unit_in_words(terms: Terms, old: Terms, new: Terms) -> str:
    """As much of "in EUR per week" as differs between the old terms and the new."""
    words = [f"in {terms.currency}"] if old.currency != new.currency else []
    return " ".join([*words, phrases.per(terms)] if differ_in_period(old, new) else words)
