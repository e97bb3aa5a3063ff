"""The one function that turns changes into a round's plan: for a start, an edit and `evenhand solve`."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from bot.domain.methods import FOR_ESTATES
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.domain.terms import Party, Person, Terms
from bot.errors import InputError, errors_at
from bot.kinds import Kind, checks, kind_of, with_kind
from bot.kinds.kind import Start
from bot.options.house import EXTRAS
from bot.options.method import MECHANISM
from bot.options.money import CURRENCY
from bot.options.people import ADD, PEOPLE
from bot.setup import people, units
from bot.setup.changes import Changes
from bot.setup.contacts import Contacts
from bot.setup.sitting_tenants import with_sitting_tenants


def build_plan(
    start: Start,
    changes: Changes,
    contacts: Contacts,
    round_: Round | None = None,
    usual_method: Callable[[Kind], str] = lambda kind: kind.solving.default_mechanism,
) -> Plan:
    """The plan of a new round, or that of `round_` after an edit. `check_plan` says if it can be solved."""
    terms = _with_options(start, changes, round_.terms if round_ else start.blank)

    standing = round_.mechanism if round_ else None
    asked = None if changes.get(MECHANISM) == standing else changes.get(MECHANISM)
    parties, restated = people.roster_after(changes, contacts, round_)
    terms = _with_parties(terms, parties, asked or standing)
    terms = with_sitting_tenants(terms, parties, changes, contacts, round_)

    usual = standing or usual_method(kind_of(terms))
    # A method that was not asked for gives way where it does not suit the new terms.
    mechanism = asked or (usual if checks.suits(terms, usual) else kind_of(terms).solving.default_mechanism)
    sitting = {kept.person.id for kept in terms.kept}
    members = tuple(party.person for party in parties if party.person.id not in sitting)
    plan = Plan(terms, members, mechanism, _is_open(terms, members, changes, round_))
    if round_ is None:
        return plan
    # Nights are given person by person, so naming one person restates nobody else's.
    carried = replace(terms, parties=tuple(one for one in terms.parties if one.person.id not in restated))
    options = [one for one in start.options if one not in changes or one.key == ADD.key]
    units.ask_for_outdated_amounts(Plan.of_round(round_), carried, options)
    return replace(plan, terms=replace(terms, parties=(*terms.parties, *people.leavers(round_, parties))))


def _with_options(start: Start, changes: Changes, before: Terms) -> Terms:
    """The terms with every option that needs no people."""
    untouched = [option for option in start.options if option not in changes]
    terms = units.with_same_figures(before, changes.get(CURRENCY) or before.currency, untouched)
    # Where the old kind took no budgets, nobody chose to turn them off.
    terms = replace(terms, budgets=before.budgets or not kind_of(before).solving.takes_budgets)
    for option in start.options:
        if option.put and option in changes:
            terms = option.put(terms, changes.get(option))
    if len({room.name.casefold() for room in terms.rooms}) < len(terms.rooms):
        raise InputError("List each one either as a room or as an extra, not as both.", EXTRAS.key)
    for option in untouched:
        if option.follow:
            with errors_at(option.key):
                terms = option.follow(before, terms)
    return terms


def _with_parties(terms: Terms, parties: Sequence[Party], mechanism: str | None) -> Terms:
    """The terms with the parties, which are the last thing that the kind depends on."""
    # Heirs with equal shares need no special method, unless they ask for one.
    if len({party.share for party in parties}) == 1 and mechanism not in [one.id for one in FOR_ESTATES]:
        parties = [replace(party, share=None) for party in parties]
    terms = with_kind(replace(terms, parties=tuple(party for party in parties if not party.is_plain)))
    return replace(terms, budgets=terms.budgets and kind_of(terms).solving.takes_budgets)


def _is_open(terms: Terms, members: Sequence[Person], changes: Changes, round_: Round | None) -> bool:
    """Whether anyone may join."""
    if round_ is None:
        return not members
    if terms.kept and not members:
        return True
    return not changes.get(PEOPLE) if PEOPLE in changes else round_.open_joining
