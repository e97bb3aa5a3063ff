"""Who is in a round after a start or an edit, and whom each of them answers for."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from bot.content import phrases
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.domain.terms import Party, Person, everyone_in
from bot.errors import InputError, errors_at
from bot.options.option import Option
from bot.options.people import ADD, PEOPLE, REMOVE
from bot.reading.starts.people import Entry
from bot.setup.changes import Changes
from bot.setup.contacts import Contacts


class Roster(NamedTuple):
    parties: list[Party]  # the members and the sitting tenants
    restated: set[str]  # the ids of those whose footing the changes gave


def roster_after(changes: Changes, contacts: Contacts, round_: Round | None) -> Roster:
    """A list of people replaces the old one, and `add` goes on top."""
    standing = Plan.of_round(round_).roster if round_ else []
    known = everyone_in(standing)
    listed = _overlaid([], _parties_named(PEOPLE, changes, contacts, known))
    added = _parties_named(ADD, changes, contacts, known_by_name([*standing, *listed], contacts, round_))
    if listed:
        # The form shows a couple in both places, and taking them off the list takes them out.
        dropped = {one.person.id for one in standing} - {one.person.id for one in listed}
        added = [party for party in added if party.person.id not in dropped]
    elif PEOPLE in changes and ADD in changes:
        standing = [Party(party.person) for party in standing]
    parties = _overlaid(listed or standing, added)
    if round_:
        with errors_at(REMOVE.key):
            for entry in changes.get(REMOVE) or ():
                parties = _without(parties, contacts.named(entry.handle, known), round_)
    restated = {party.person.id for party in (*listed, *added)}
    return Roster(_with_all_shares(parties) if restated else _with_shares_spread(parties), restated)


def known_by_name(parties: Sequence[Party], contacts: Contacts, round_: Round | None) -> list[Person]:
    """Those whom a bare name can mean. Whoever starts a round may name themselves before they are in it."""
    return [*everyone_in(parties), *([contacts.author] if contacts.author and not round_ else [])]


def leavers(round_: Round, parties: Sequence[Party]) -> list[Party]:
    """Those who left and may return, so that a couple come back as a couple."""
    here = {person.id for person in everyone_in(parties) if person.id}
    return [
        party
        for party in round_.terms.parties
        if party.person.id in round_.leavers
        and not party.share
        and here.isdisjoint(person.id for person in party.everyone)
    ]


def _parties_named(
    option: Option[tuple[Entry, ...]], changes: Changes, contacts: Contacts, known: Sequence[Person]
) -> list[Party]:
    """A companion need not be in the chat, and is then known by name alone."""
    with errors_at(option.key):
        parties = [
            Party(
                contacts.named(entry.handle, known),
                tuple(contacts.find(handle, known) or Person("", handle) for handle in entry.companions),
                entry.heads,
                entry.nights,
                entry.share,
            )
            for entry in changes.get(option) or ()
        ]
        if any(party.share == 0 for party in parties):
            raise InputError("Each share must be above zero. Leave out anyone who gets nothing.")
    return list({party.person.id: party for party in parties}.values())


def _overlaid(parties: Sequence[Party], added: Sequence[Party]) -> list[Party]:
    """An added entry replaces that person's earlier one. Whoever it answers for has no entry any more."""
    joined = {companion.id for party in added for companion in party.companions}
    merged = {party.person.id: party for party in parties if party.person.id not in joined}
    merged |= {party.person.id: party for party in added}
    everyone = everyone_in(merged.values())
    times_named = Counter(person.id for person in everyone if person.id)
    for person in everyone:
        if times_named[person.id] > 1:
            raise InputError(f"{person.name} would be counted twice. Name each person once.", PEOPLE.key)
    return list(merged.values())


def _without(parties: Sequence[Party], going: Person, round_: Round) -> list[Party]:
    if going.id not in (person.id for person in everyone_in(parties)):
        raise InputError(f"{going.name} is not in #{round_.id}.")
    left = []
    for party in parties:
        if party.person.id != going.id:
            staying = tuple(companion for companion in party.companions if companion.id != going.id)
            gone = len(party.companions) - len(staying)
            left.append(replace(party, companions=staying, heads=party.heads - gone))
    return left


def _with_all_shares(parties: Sequence[Party]) -> list[Party]:
    """Heirs without a stated share divide what is left equally."""
    total = sum((party.share for party in parties if party.share), Fraction(0))
    unstated = sum(party.share is None for party in parties)
    if not total or (total == 1 and not unstated):
        return list(parties)
    if total >= 1 or not unstated:
        rest = ", which leaves nothing for the rest" if unstated else ""
        raise InputError(
            f"The shares come to {phrases.share(total)}{rest}. "
            "Together they must make 100%, and a third can be typed as 1/3.",
            PEOPLE.key,
        )
    return [replace(party, share=party.share or (1 - total) / unstated) for party in parties]


def _with_shares_spread(parties: Sequence[Party]) -> list[Party]:
    """The share of an heir who was taken out goes to the others in proportion."""
    total = sum(party.share for party in parties if party.share)
    return [replace(party, share=party.share / total) if party.share else party for party in parties]
