"""Starting a round."""

import secrets
from collections.abc import Mapping

from bot.domain.records import DAY, Member, Round
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import KINDS, Kind, checks, kind_of
from bot.messages import announcements, notices
from bot.reading.starts.setup import Setup
from bot.storage import rounds
from bot.usecases import common, invitations, proposed_starts, setting_up, sitting_tenants
from bot.usecases.people_named import everyone_in, overlaid, parties_named, with_all_shares
from bot.usecases.setting_up import Plan


def _plan(exchange: Exchange, kind: Kind, setup: Setup, fields: Mapping[str, str]) -> Plan:
    if setup.keep_others:
        raise InputError("A new round has no split yet. Say who keeps what: “keep: @cy Loft 1100”.", "keep")
    parties = overlaid([], parties_named(exchange, fields.get("people", ""), [], "people"))
    added = parties_named(exchange, fields.get("add", ""), [*everyone_in(parties), exchange.author], "add")
    parties = with_all_shares(overlaid(parties, added))
    terms = setting_up.terms_of(setup, kind)
    kept = sitting_tenants.kept_as_typed(
        exchange, setup.keeps, terms, [*everyone_in(parties), exchange.author]
    )
    terms = setting_up.with_people(terms, parties, kept, setup.mechanism)
    solving = kind_of(terms).solving
    usual = getattr(exchange.settings, solving.mechanism_setting or "", solving.default_mechanism)
    plan = setting_up.plan(terms, parties, setup.mechanism, usual)
    if 0 < len(plan.members) < terms.fewest_members:
        raise InputError("A split needs at least two people. Name yourself too, if you are in it.", "people")
    invitations.check_fits(*plan)
    checks.check_period_is_known(parties, setup.period)
    setting_up.check_options(plan, setup, fields)
    return plan


def _may_mean_one_each(round_: Round, fields: Mapping[str, str]) -> bool:
    terms, answers = round_.terms, kind_of(round_.terms).start.vocabulary.settings.keys()
    is_unasked = answers >= {"one", "any"} and not fields.get("each")
    return is_unasked and terms.is_plain and terms.beds == len(round_.members)


async def start(exchange: Exchange, request: Request) -> None:
    origin, kind = exchange.origin, KINDS[request.action]
    if origin.direct:
        raise InputError(f"A round needs a group to post to. {notices.HOW_TO_START}")
    fields = setting_up.unpack_last_box(request.fields, kind)
    setup = kind.start.read(fields, exchange.settings.evenhand_currency)
    terms, invited, mechanism = _plan(exchange, kind, setup, fields)
    round_ = Round(
        id=0,
        place=origin.place,
        organiser=exchange.author,
        terms=terms,
        mechanism=mechanism,
        seed=secrets.randbits(48),
        open_joining=not invited,
        members=[Member.new(person, terms) for person in invited],
        started_at=exchange.now,
        expires_at=exchange.now,
        remind_at=exchange.now + DAY,
        handle=origin.handle,
    )
    common.keep_alive(exchange, round_)
    zone = common.set_deadline(exchange, round_, fields["deadline"]) if fields.get("deadline") else None
    await invitations.check_none_declined(exchange, everyone_in(round_.roster))
    if setup.doubts:
        await proposed_starts.propose(exchange, round_, fields, setup)
        return
    await proposed_starts.use_up(exchange, request)
    await invitations.count_towards_limits(exchange, rounds=1, messaged=len(invited))

    await rounds.add(exchange.connection, round_)
    exchange.resend_card(exchange.track(round_))
    # Where nothing waits for a reply, the card and the prompt say all that one would.
    hints = (*setup.hints, *(["each"] if _may_mean_one_each(round_, fields) else []))
    if exchange.awaits_reply or zone or hints or not round_.member(origin.author):
        exchange.reply(announcements.started(round_, zone, hints))
    for member in round_.members:
        common.ask(exchange, round_, member)
