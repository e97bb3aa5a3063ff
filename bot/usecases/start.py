"""Starting a round."""

import secrets

from bot.domain.plan import Plan
from bot.domain.records import DAY, Member, Round
from bot.domain.terms import everyone_in
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import STARTS, Kind
from bot.kinds.kind import Start
from bot.messages import announcements, notices
from bot.options.method import DEADLINE
from bot.reading.starts.fields import RawFields
from bot.setup.build import build_plan
from bot.setup.changes import Changes, read_new_round
from bot.setup.checks import check_plan
from bot.setup.forms import unpack_last_box
from bot.setup.hints import hints_in_words, may_mean_one_each
from bot.storage import rounds
from bot.usecases import common, invitations, proposed_starts


async def start(exchange: Exchange, request: Request) -> None:
    origin, command = exchange.origin, STARTS[request.action]
    if origin.direct:
        raise InputError(f"A round needs a group to post to. {notices.HOW_TO_START}")
    raw = unpack_last_box(command, RawFields(request.fields, request.doubts))
    changes = read_new_round(command, raw.fields, exchange.settings.evenhand_currency)
    plan = _plan(exchange, command, changes)
    round_ = _new_round(exchange, plan)
    deadline = changes.get(DEADLINE)
    zone = common.set_deadline(exchange, round_, deadline) if deadline else None
    await invitations.check_none_declined(exchange, everyone_in(round_.roster))
    hints = hints_in_words(command, raw, changes)
    if raw.doubts:
        await proposed_starts.propose(exchange, round_, raw, hints)
        return
    await proposed_starts.use_up(exchange, request)
    await invitations.count_towards_limits(exchange, rounds=1, messaged=len(plan.members))

    await rounds.add(exchange.connection, round_)
    exchange.resend_card(exchange.track(round_))
    if may_mean_one_each(plan, changes):
        hints = (*hints, "each")
    # Where nothing waits for a reply, the card and the prompt say all that one would.
    if exchange.awaits_reply or zone or hints or not round_.member(origin.author):
        exchange.reply(announcements.started(round_, zone, hints))
    for member in round_.members:
        common.ask(exchange, round_, member)


def _plan(exchange: Exchange, command: Start, changes: Changes) -> Plan:
    def operators_choice(kind: Kind) -> str:
        setting = kind.solving.mechanism_setting
        return getattr(exchange.settings, setting) if setting else kind.solving.default_mechanism

    plan = build_plan(command, changes, exchange.contacts, usual_method=operators_choice)
    invitations.check_size(plan.terms, len(plan.members))
    if 0 < len(plan.members) < plan.terms.fewest_members:
        raise InputError("A split needs at least two people. Name yourself too, if you are in it.", "people")
    check_plan(plan, changes)
    return plan


def _new_round(exchange: Exchange, plan: Plan) -> Round:
    round_ = Round(
        id=0,
        place=exchange.origin.place,
        organiser=exchange.author,
        terms=plan.terms,
        mechanism=plan.mechanism,
        seed=secrets.randbits(48),
        open_joining=plan.open_joining,
        members=[Member.new(person, plan.terms) for person in plan.members],
        started_at=exchange.now,
        expires_at=exchange.now,
        remind_at=exchange.now + DAY,
        handle=exchange.origin.handle,
    )
    common.keep_alive(exchange, round_)
    return round_
