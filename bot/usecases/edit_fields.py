"""A round as its organiser would have typed it, and what an edit changes in that."""

from collections.abc import Mapping
from dataclasses import replace

from bot.content import phrases
from bot.domain import weights
from bot.domain.records import Round
from bot.domain.terms import Party, Terms
from bot.errors import InputError, MissingField
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.messages.moving_out import KEEP_OTHERS
from bot.reading.amounts import write_amount
from bot.reading.periods import take_period
from bot.reading.rooms import write_rooms
from bot.reading.starts.fields import split_fields
from bot.reading.text import fold
from bot.usecases import setting_up, sitting_tenants
from bot.usecases.people_named import write_parties


def roster(round_: Round) -> list[Party]:
    """With the shares as they now stand, after anyone has left."""
    shares = weights.shares_of(round_.terms, [party.person.id for party in round_.roster])
    return [replace(party, share=share or None) for party, share in zip(round_.roster, shares, strict=True)]


def as_fields(round_: Round) -> dict[str, str]:
    terms, kind = round_.terms, kind_of(round_.terms)

    def amount(number: int | None) -> str:
        return "" if number is None else write_amount(number, terms.currency)

    fields = {
        "money": amount(terms.money) if terms.money or kind.start.vocabulary.needs_money else "",
        "rooms": write_rooms(terms.rooms_without_extras),
        "people": "" if round_.open_joining else " ".join(f"<@{one.person.id}>" for one in round_.roster),
        "add": write_parties(roster(round_)),
        "each": kind.start.each(terms),
        "cash": ("yes" if terms.cash else "no") if kind.start.vocabulary.has_cash_switch else "",
        "weeks": str(terms.weeks) if terms.weeks > 1 else "",
        "mechanism": round_.mechanism,
        "start": "; ".join(map(amount, terms.start or ())),
        "budgets": "off" if kind.solving.takes_budgets and not terms.budgets else "",
        "per": _write_period(terms),
        "common": amount(terms.common_amount)
        if terms.common_share is None
        else phrases.share(terms.common_share),
        "keep": sitting_tenants.write_kept(round_),
        "extras": write_rooms([room for room in terms.rooms if room.is_extra]),
        "lowest": amount(terms.lowest),
        "highest": amount(terms.highest),
    }
    return {key: text for key, text in fields.items() if text}


def _write_period(terms: Terms) -> str:
    if terms.nights:
        nights = phrases.count(terms.nights, "night")
        return nights if terms.period == "stay" else f"{terms.period} for {nights}"
    is_needed = terms.period != "month" or any(party.nights for party in terms.parties)
    return terms.period if is_needed else ""


def changes_in(request: Request, round_: Round) -> dict[str, str]:
    kind = kind_of(round_.terms)
    if request.pointer and request.argument == KEEP_OTHERS:
        return {"keep": "others"}
    typed = {} if request.pointer else split_fields(request.argument, kind.start.vocabulary)
    changes = setting_up.unpack_last_box(typed | dict(request.fields), kind)
    if not changes:
        raise MissingField(f"What should change? Add it like {kind.start.edit_examples} or “add: @dee”.")
    if doubts := changes.pop("doubts", ""):
        labelled = " ".join(f"{kind.start.command.label_of(key)}: {text}" for key, text in changes.items())
        raise InputError(f"{' '.join(doubts.splitlines())} If that is right, give it with labels: {labelled}")
    if "more" in request.fields:
        # The box showed them, so they are either in `changes` or were deleted.
        changes = {field.key: "" for field in kind.start.form_fields} | changes
    if fold(changes.get("start", "")) == "none":
        changes["start"] = ""
    return changes


def fields_after(standing: Mapping[str, str], changes: Mapping[str, str]) -> dict[str, str]:
    """For the reader. People, sitting tenants and the method are left out unless they were changed."""
    fields = {**standing, **changes}
    for key in ("keep", "mechanism"):
        if fields.get(key) == standing.get(key):
            fields.pop(key, None)
    if fields.get("per") == standing.get("per") and take_period(fields.get("money", ""))[1]:
        fields.pop("per", None)
    return {key: text for key, text in fields.items() if key not in ("people", "add")}
