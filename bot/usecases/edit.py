"""Changing the terms or the people of an open round."""

from collections.abc import Mapping

from bot.content.markup import code, mention
from bot.content.parts import Message
from bot.domain.plan import Plan
from bot.domain.records import Member, Round
from bot.domain.renames import room_sources
from bot.domain.terms import Room, Terms, everyone_in
from bot.errors import InputError, MissingField
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.messages import announcements, moving_out
from bot.options.house import KEEP
from bot.options.method import DEADLINE
from bot.options.people import REMOVE
from bot.reading.starts.fields import RawFields, split_fields
from bot.reading.starts.people import read_people
from bot.reading.text import fold
from bot.setup.build import build_plan
from bot.setup.changes import read_changes
from bot.setup.checks import check_plan
from bot.setup.forms import changed_boxes, unpack_last_box
from bot.usecases import common, invitations


async def edit(exchange: Exchange, round_: Round, request: Request) -> None:
    await _change(exchange, round_, _fields_to_change(round_, request))


async def remove(exchange: Exchange, round_: Round, request: Request) -> None:
    going = request.argument
    if fold(going) in ("missing", "them"):
        going = " ".join(f"<@{member.person.id}>" for member in round_.unanswered)
    if not read_people(going):
        raise InputError("Nobody to remove. Mention them, or say “missing” for all who have not answered.")
    await _change(exchange, round_, {REMOVE.key: going})


def _fields_to_change(round_: Round, request: Request) -> Mapping[str, str]:
    """From a typed command, a form, or the button that lets the others keep their rooms."""
    start = kind_of(round_.terms).start
    if request.pointer and request.argument == moving_out.KEEP_OTHERS:
        return {KEEP.key: "others"}
    typed = split_fields("" if request.pointer else request.argument, start.vocabulary)
    raw = unpack_last_box(start, RawFields({**typed.fields, **request.fields}, typed.doubts))
    if raw.doubts:
        labelled = " ".join(f"{start.label_of(key)}: {text}" for key, text in raw.fields.items())
        raise InputError(f"{' '.join(raw.doubts)} If that is right, give it with labels: {labelled}")
    if not raw.fields:
        raise MissingField(f"What should change? Add it like {start.edit_examples} or “add: @dee”.")
    return changed_boxes(Plan.of_round(round_), raw.fields) if request.pointer else raw.fields


async def _change(exchange: Exchange, round_: Round, fields: Mapping[str, str]) -> None:
    start = kind_of(round_.terms).start
    changes = read_changes(start, fields, round_.terms)
    plan = build_plan(start, changes, exchange.contacts, round_)
    invitations.check_size(plan.terms, len(plan.members))
    news = announcements.changes(Plan.of_round(round_), plan)
    if deadline := changes.get(DEADLINE):
        zone = common.set_deadline(exchange, round_, deadline)
        news.append(announcements.deadline_note(round_, zone) or "")
    if not news:
        raise InputError("That changes nothing.")
    if len(plan.members) < plan.terms.fewest_members and not plan.open_joining:
        raise InputError(
            f"A split needs at least two people. To call it off, use {code('/split cancel')}.", "people"
        )
    check_plan(plan, changes, round_)
    await _apply(exchange, round_, plan, news)


async def _apply(exchange: Exchange, round_: Round, plan: Plan, news: list[str]) -> None:
    before, named = round_.terms, everyone_in(round_.roster)
    newcomers = {person.id for person in plan.members if not round_.member(person.id)}
    await invitations.count_towards_limits(exchange, messaged=len(plan.members))

    staying = {person.id for person in plan.members}
    going = [member.person for member in round_.members if member.person.id not in staying]
    for member in round_.members:
        _carry_over(member, before, plan.terms)
    round_.members = [round_.member(person.id) or Member.new(person, plan.terms) for person in plan.members]
    round_.terms, round_.mechanism, round_.open_joining = plan.terms, plan.mechanism, plan.open_joining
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
    if (
        before.currency != after.currency
        or kind_of(before).has_money != kind_of(after).has_money
        or is_rescaled
    ):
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
