"""Changing the terms or the people of an open round."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.content.markup import code, mention
from bot.content.parts import Message
from bot.domain.records import Member, Round
from bot.domain.renames import room_sources
from bot.domain.terms import Kept, Party, Person, Room, Terms
from bot.errors import InputError, errors_at
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import checks, kind_of
from bot.messages import announcements, moving_out
from bot.reading.starts.people import read_people
from bot.reading.starts.setup import Setup
from bot.reading.text import fold
from bot.usecases import common, edit_fields, invitations, setting_up, sitting_tenants
from bot.usecases.people_named import everyone_in, overlaid, parties_named, person_named, with_all_shares
from bot.usecases.setting_up import Plan


async def edit(exchange: Exchange, round_: Round, request: Request) -> None:
    await _change(exchange, round_, edit_fields.changes_in(request, round_))


async def remove(exchange: Exchange, round_: Round, request: Request) -> None:
    going = request.argument
    if fold(going) in ("missing", "them"):
        going = " ".join(f"<@{member.person.id}>" for member in round_.unanswered)
    if not read_people(going):
        raise InputError("Nobody to remove. Mention them, or say “missing” for all who have not answered.")
    await _change(exchange, round_, {"remove": going})


async def _change(exchange: Exchange, round_: Round, changes: Mapping[str, str]) -> None:
    before = round_.terms
    fields = edit_fields.fields_after(edit_fields.as_fields(round_), changes)
    setup = kind_of(before).start.read(fields, before.currency)
    terms = setting_up.terms_of(setup, kind_of(before))
    if terms.start == before.start and "start" not in changes:
        terms = _with_start_following_rooms(before, terms)
    parties = _parties_after(exchange, round_, changes)
    kept = _kept_after(exchange, round_, terms, parties, setup if "keep" in fields else None)
    terms = setting_up.with_people(terms, parties, kept, setup.mechanism or round_.mechanism)
    plan = setting_up.plan(_with_leavers(round_, terms, parties), parties, setup.mechanism, round_.mechanism)
    news = announcements.changes(round_, *plan)
    if changes.get("deadline"):
        zone = common.set_deadline(exchange, round_, changes["deadline"])
        news.append(announcements.deadline_note(round_, zone) or "")
    if not news:
        raise InputError("That changes nothing.")
    if "people" in changes and (changes["people"] or not round_.open_joining):
        round_.open_joining = not changes["people"]
    if terms.kept and not plan.members:
        round_.open_joining = True
    if len(plan.members) < terms.fewest_members and not round_.open_joining:
        raise InputError(
            f"A split needs at least two people. To call it off, use {code('/split cancel')}.", "people"
        )
    invitations.check_fits(*plan)
    checks.check_period_is_known(parties, setup.period)
    if changes.keys() & {"start", "mechanism", "budgets"}:
        setting_up.check_options(plan, setup, changes)
    await _apply(exchange, round_, plan, news)


def _with_leavers(round_: Round, terms: Terms, parties: Sequence[Party]) -> Terms:
    """So that a couple who left come back as a couple."""
    here = {person.id for person in everyone_in(parties) if person.id}
    away = [
        party
        for party in round_.terms.parties
        if party.person.id in round_.leavers
        and not party.share
        and here.isdisjoint(person.id for person in party.everyone)
    ]
    return replace(terms, parties=(*terms.parties, *away))


def _with_start_following_rooms(before: Terms, after: Terms) -> Terms:
    if before.start is None:
        return after
    sources = room_sources(before.rooms_without_extras, after.rooms_without_extras)
    kept = tuple(before.start[source] for source in sources if source is not None)
    if len(kept) < len(sources):
        raise InputError(
            "The list has changed, so give the starting prices again, or “start: none”.", "start"
        )
    return replace(after, start=kept)


def _parties_after(exchange: Exchange, round_: Round, changes: Mapping[str, str]) -> list[Party]:
    standing = edit_fields.roster(round_)
    known = everyone_in(standing)
    listed = overlaid([], parties_named(exchange, changes.get("people", ""), known, "people"))
    added = parties_named(exchange, changes.get("add", ""), [*known, *everyone_in(listed)], "add")
    if listed:
        # The form shows a couple in both places, and taking them off the list takes them out.
        dropped = {one.person.id for one in standing} - {one.person.id for one in listed}
        added = [party for party in added if party.person.id not in dropped]
    elif "people" in changes and "add" in changes:
        standing = [Party(party.person) for party in standing]
    parties = overlaid(listed or standing, added)
    with errors_at("remove"):
        for handle in read_people(changes.get("remove", "")):
            parties = _without(parties, person_named(exchange, handle, known), round_)
    if listed or added:
        return with_all_shares(parties)
    total = sum(party.share or 0 for party in parties)
    return [replace(party, share=party.share and party.share / total) for party in parties]


def _without(parties: Sequence[Party], going: Person, round_: Round) -> list[Party]:
    if going.id not in (person.id for person in everyone_in(parties)):
        raise InputError(f"{going.name} is not in #{round_.id}.")
    left = []
    for party in parties:
        staying = tuple(companion for companion in party.companions if companion.id != going.id)
        if party.person.id != going.id:
            left.append(
                replace(party, companions=staying, heads=party.heads - len(party.companions) + len(staying))
            )
    return left


def _kept_after(
    exchange: Exchange, round_: Round, terms: Terms, parties: Sequence[Party], setup: Setup | None
) -> list[Kept]:
    """With no `setup`, the edit said nothing of sitting tenants."""
    if setup is None:
        ids = {party.person.id for party in parties}
        staying = [kept for kept in round_.terms.kept if kept.person.id in ids]
        return list(sitting_tenants.following_rooms(staying, round_.terms, terms))
    kept = sitting_tenants.kept_as_typed(exchange, setup.keeps, terms, everyone_in(parties))
    if not setup.keep_others:
        return kept
    others = [party for party in parties if party.person.id not in (one.person.id for one in kept)]
    return kept + sitting_tenants.kept_from_last_split(round_, terms, others)


async def _apply(exchange: Exchange, round_: Round, plan: Plan, news: list[str]) -> None:
    before, named = round_.terms, everyone_in(round_.roster)
    newcomers = {person.id for person in plan.members if not round_.member(person.id)}
    await invitations.count_towards_limits(exchange, messaged=len(plan.members))

    staying = {person.id for person in plan.members}
    going = [member.person for member in round_.members if member.person.id not in staying]
    for member in round_.members:
        _carry_over(member, before, plan.terms)
    round_.members = [round_.member(person.id) or Member.new(person, plan.terms) for person in plan.members]
    round_.terms, round_.mechanism = plan.terms, plan.mechanism
    ids = {person.id for person in named}
    await invitations.check_none_declined(
        exchange, [p for p in everyone_in(round_.roster) if p.id not in ids]
    )

    for person in going:
        exchange.step(round_, person, announcements.no_longer_asked(round_, person, exchange.author))
    announcement = f"{mention(exchange.author)} changed #{round_.id}. {' '.join(news)}"
    done = "Done. I kept the values that still apply, and asked everyone to confirm."
    exchange.post(round_, Message(announcement))
    common.ask_again(exchange, round_, announcement, newcomers)
    exchange.reply(moving_out.with_offer(round_, done if round_.members else "Done. Newcomers can now join."))


def _carry_over(member: Member, before: Terms, after: Terms) -> None:
    """A value follows its room, unless the room is now shared differently or valued in other units."""
    is_rescaled = before.period != after.period and before.money != after.money
    if (before.currency, before.cash) != (after.currency, after.cash) or is_rescaled:
        member.erase()
    by_beds = kind_of(after).question.depends_on_sharing

    def is_valued_alike(then: Room, now: Room) -> bool:
        return then.is_extra == now.is_extra and (then.beds == now.beds or not by_beds)

    sources = [
        source if source is not None and is_valued_alike(before.rooms[source], room) else None
        for room, source in zip(after.rooms, room_sources(before.rooms, after.rooms), strict=True)
    ]

    def carried(values: list[int | None]) -> list[int | None]:
        by_room = before.spread(member.person.id, values)
        wanted = (sources[index] for index in after.asked(member.person.id))
        return [None if source is None else by_room[source] for source in wanted]

    member.values, member.unswayed = carried(member.values), member.unswayed and carried(member.unswayed)
