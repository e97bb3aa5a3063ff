"""A member deleting their own values."""

from bot.content import phrases
from bot.content.markup import code
from bot.content.parts import Message
from bot.domain import stages
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.messages import notices
from bot.reading.text import fold
from bot.storage import erasing, rounds
from bot.usecases import common


async def forget(exchange: Exchange, request: Request) -> None:
    realm, author = exchange.origin.place.realm, exchange.origin.author
    theirs, unreadable = await rounds.lock_of_person(exchange.connection, realm, author, live_only=False)
    memberships = [(round_, member) for round_ in theirs if (member := round_.member(author))]
    if fold(request.argument) not in ("confirm", "yes"):
        exchange.reply(
            notices.before_forgetting([round_ for round_, member in memberships if member.has_values], author)
        )
        return
    for round_, member in memberships:
        exchange.track(round_)
        if round_.job and member.has_values:
            # The solver must not go on with values that have been withdrawn.
            note = (
                f"I stopped work on #{round_.id}, because a member deleted their values. "
                f"See {code('/split status')}."
            )
            exchange.dm(round_, round_.job.rerun_by or round_.organiser, Message(note))
            stages.drop_job(round_)
        had_values = member.has_values or member.proposal
        member.erase()
        if had_values and round_.status == "open":
            exchange.step(round_, member.person, common.prompt(exchange, round_, member), "touch_up")
    await erasing.erase_traces(exchange.connection, realm, author)
    done = "I have deleted your values, budgets and breakdowns"
    if unreadable:
        numbers = phrases.listing([f"#{number}" for number in unreadable])
        done += f", except in {numbers}, which I can't open. Please tell whoever runs this bot"
    exchange.reply(f"{done}. {notices.KEPT_AFTER_FORGETTING}")
