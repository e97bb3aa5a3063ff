"""Joining, leaving, and declining to be named."""

from bot.content.markup import code, mention
from bot.content.parts import Message
from bot.domain.records import Member, Round
from bot.domain.terms import everyone_in
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.kinds.checks import check_round
from bot.messages import buttons, disclosures, moving_out, notices, questions
from bot.storage import people
from bot.usecases import common, invitations


def may_join(round_: Round, person_id: str) -> bool:
    if person_id in (person.id for person in everyone_in(round_.roster)):
        return False
    return round_.open_joining or person_id == round_.organiser.id or person_id in round_.leavers


async def enrol(exchange: Exchange, round_: Round) -> Member:
    terms = round_.terms
    if not may_join(round_, exchange.origin.author):
        raise InputError(notices.not_a_member(round_, exchange.origin.author))
    beds = kind_of(terms).start.beds(terms)
    if beds is not None and len(round_.members) >= beds:
        raise InputError(
            f"Every bed in #{round_.id} is taken. An admin can add one with {code('/split edit')}."
        )
    invitations.check_size(terms, len(round_.members) + 1)
    check_round(terms, [*round_.people, exchange.author], round_.mechanism)
    if not round_.open_joining:
        await invitations.count_towards_limits(exchange, messaged=len(round_.members))
        common.ask_again(exchange, round_, f"{mention(exchange.author)} joined #{round_.id}.")
    member = Member.new(exchange.author, terms)
    round_.members.append(member)
    round_.leavers = [leaver for leaver in round_.leavers if leaver != exchange.origin.author]
    common.keep_alive(exchange, round_)
    return member


async def join(exchange: Exchange, round_: Round, _: Request) -> None:
    if member := round_.member(exchange.origin.author):
        again = questions.follow_up(round_, member, f"You are already in #{round_.id}.")
        exchange.converse(round_, again, mirrored=False)
        return
    member = await enrol(exchange, round_)
    if exchange.is_in_channel:
        enter = buttons.for_anyone(round_, "values", primary=True)
        exchange.reply(Message(f"You're in #{round_.id}. Answer my DM, or enter your values here.", (enter,)))
        common.ask(exchange, round_, member)
    else:
        exchange.converse(round_, common.prompt(exchange, round_, member))


async def leave(exchange: Exchange, round_: Round, request: Request) -> None:
    member = exchange.member_of(round_)
    if request.pointer and request.argument != buttons.SURE:
        # In a DM the question takes the place of the prompt, which staying brings back.
        back = buttons.for_member(round_, member, "Stay", "review")
        stay = buttons.never_mind("Stay") if exchange.is_in_channel else back
        exchange.converse(round_, notices.before_leaving(round_, member, stay), mirrored=False)
        return
    before = disclosures.of_round(round_)
    round_.members.remove(member)
    round_.leavers.append(member.person.id)
    exchange.converse(round_, notices.left(round_))
    if round_.open_joining:
        return
    changed = disclosures.differences(before, disclosures.of_round(round_))
    news = " ".join((f"{mention(member.person)} left #{round_.id}.", *changed))
    if len(round_.members) < round_.terms.fewest_members:
        news += f" It needs two people, so an admin must {code('/split edit')} or {code('/split cancel')} it."
    common.ask_again(exchange, round_, news)
    exchange.post(round_, moving_out.with_offer(round_, news))


async def decline(exchange: Exchange, _: Request) -> None:
    await people.set_declines(exchange.connection, exchange.origin.place.realm, exchange.origin.author, True)
    exchange.reply(
        "Nobody can name you in a round now, though you can still press Join. To get out of a round that "
        f"you are in, type {code('/split leave')}. To undo this, type {code('/split allow')}."
    )


async def allow(exchange: Exchange, _: Request) -> None:
    await people.set_declines(exchange.connection, exchange.origin.place.realm, exchange.origin.author, False)
    exchange.reply("People can name you in rounds again.")
