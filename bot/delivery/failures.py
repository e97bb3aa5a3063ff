"""What follows when a message cannot be delivered."""

from bot.content.layout import as_text
from bot.handling.unit_of_work import UnitOfWork
from bot.messages import notices
from bot.storage.outbox import Claim


def matters(claim: Claim) -> bool:
    return claim.delivery.round_id is not None and bool(as_text(claim.delivery.message))


async def record(unit: UnitOfWork, claim: Claim) -> None:
    """Note it on the round, for the card to show or a later click to catch up. Tell the organiser once."""
    delivery = claim.delivery
    round_ = await unit.lock(delivery.round_id or 0)
    if round_ is None:
        return
    if delivery.recipient:
        member = round_.member(delivery.recipient.id)
        if member is None or member.unreachable:
            return
        member.unreachable = True
        # Where the bot is absent this is usual, and the card says it.
        if member.person.id != round_.organiser.id and not (round_.handle and round_.handle.only_way):
            unit.dm(round_, round_.organiser, notices.cannot_reach(round_, member.person))
    elif delivery.kind == "post":
        unit.dm(round_, round_.organiser, notices.pass_on(round_, delivery.message))
    elif delivery.kind not in round_.missed:
        round_.missed.append(delivery.kind)
        # A card that is merely behind is no news: in a group DM, that is how it goes between clicks.
        if delivery.kind == "result" or claim.in_slot is None:
            unit.dm(round_, round_.organiser, notices.cannot_post(round_, delivery.kind))
