"""From what an organiser asked for to a round's terms, members and method. Starts and edits share it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from bot.domain.terms import Kept, Party, Person, Terms
from bot.errors import InputError
from bot.kinds import Kind, checks, kind_of
from bot.reading.starts.fields import split_fields
from bot.reading.starts.setup import Setup
from bot.usecases import sitting_tenants


class Plan(NamedTuple):
    terms: Terms
    members: list[Person]
    mechanism: str


def unpack_last_box(fields: Mapping[str, str], kind: Kind) -> dict[str, str]:
    """A small form gathers its last fields in one box, as `key: value` text."""
    extra = split_fields(fields.get("more", ""), kind.start.vocabulary)
    kept = {key: value for key, value in fields.items() if key != "more"}
    for key in extra.keys() & {key for key, value in kept.items() if value}:
        raise InputError(f"I can't place “{extra[key]}”. Label each part once, like “currency: EUR”.", "more")
    return kept | extra


def terms_of(setup: Setup, kind: Kind) -> Terms:
    """Without the people."""
    rooms = (*setup.rooms, *(replace(extra, is_extra=True) for extra in setup.extras))
    if len({room.name.casefold() for room in rooms}) < len(rooms):
        raise InputError("List each one either as a room or as an extra, not as both.", "extras")
    return Terms(
        setup.setting,
        setup.money,
        setup.currency,
        rooms,
        setup.start,
        setup.budgets,
        period=setup.period or "month",
        nights=setup.nights,
        common_share=setup.common_share,
        common_amount=setup.common_amount,
        lowest=setup.lowest,
        highest=setup.highest,
        cash=not kind.start.chores if setup.cash is None else setup.cash,
        chores=kind.start.chores,
        weeks=setup.weeks or 1,
    )


def with_people(terms: Terms, parties: Sequence[Party], kept: Sequence[Kept], mechanism: str | None) -> Terms:
    companions = {companion.id for party in parties for companion in party.companions}
    for one in kept:
        if one.person.id in companions:
            raise InputError(f"Name the one who answers for {one.person.name} as keeping the room.", "keep")
    terms = replace(checks.with_parties(terms, parties, mechanism), kept=tuple(kept))
    sitting_tenants.check_kept(terms)
    return terms


def plan(terms: Terms, parties: Sequence[Party], asked: str | None, usual: str) -> Plan:
    """The `usual` method gives way, where it does not suit these terms, to the kind's own default."""
    kind, sitting = kind_of(terms), {kept.person.id for kept in terms.kept}
    mechanism = asked or (usual if checks.suits(terms, usual) else kind.solving.default_mechanism)
    beds = kind.start.beds(terms)
    if beds is not None and beds < terms.fewest_members:
        raise InputError("A split needs at least two beds. Put commas between rooms: Loft, Box.", "rooms")
    return Plan(terms, [party.person for party in parties if party.person.id not in sitting], mechanism)


def check_options(plan: Plan, setup: Setup, fields: Mapping[str, str]) -> None:
    if refusal := checks.unusable_start(plan.mechanism, plan.terms):
        raise InputError(refusal, "start")
    if fields.get("budgets") and setup.budgets and not plan.terms.budgets:
        raise InputError(checks.NO_BUDGETS, "budgets")
