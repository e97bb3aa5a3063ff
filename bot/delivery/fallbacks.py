"""Getting one message through, by the first way that the platform allows."""

from contextlib import suppress

from bot.content.markup import pages
from bot.content.parts import Message
from bot.delivery.messenger import Gone, Messenger, Outgoing, Refused
from bot.delivery.pictures import picture_of
from bot.domain.records import Handle
from bot.storage.outbox import Claim, Delivery

_THROUGH_HANDLE = ""  # stands for the id of a card that was posted as an answer, and so has none that we know


async def deliver(messenger: Messenger, claim: Claim, now: float) -> str | None:
    """Returns the id of a newly posted card. Raises `Refused` when no way is left."""
    delivery, message = claim.delivery, claim.delivery.message
    handle = delivery.handle if delivery.handle and delivery.handle.expires_at > now else None
    if claim.is_outdated and claim.card_id:
        # In a big group, a burst of edits would otherwise hold up the split at the platform's rate limit.
        return None
    if delivery.kind == "card":
        return await _show_card(messenger, delivery, handle, claim.card_id)
    picture = await picture_of(message.chart) if message.chart and messenger.takes_pictures else None
    try:
        await _send(messenger, delivery, handle, Outgoing(message, delivery.nonce, picture))
    except Refused:
        if message.sheet is None:
            raise
        for number, page in enumerate(pages(f"{message.text}\n{message.sheet.text}")):
            await _send(
                messenger, delivery, handle, Outgoing(Message(page), f"{delivery.nonce[:20]}{number:04}")
            )
    return None


async def _send(messenger: Messenger, delivery: Delivery, handle: Handle | None, outgoing: Outgoing) -> None:
    if delivery.recipient is None:
        await _post(messenger, delivery, handle, outgoing)
        return
    if handle:
        with suppress(Refused):
            await messenger.answer(delivery.place, handle, "author", outgoing)
            return
    await messenger.send_direct(delivery.place, delivery.recipient, outgoing)


async def _post(messenger: Messenger, delivery: Delivery, handle: Handle | None, outgoing: Outgoing) -> str:
    try:
        return await messenger.send_group(delivery.place, outgoing)
    except Refused:
        if handle is None:
            raise
    await messenger.answer(delivery.place, handle, "group", outgoing)
    return _THROUGH_HANDLE


async def _show_card(
    messenger: Messenger, delivery: Delivery, handle: Handle | None, card_id: str | None
) -> str | None:
    outgoing = Outgoing(delivery.message, delivery.nonce, is_card=True)
    if card_id:
        try:
            await messenger.edit_group(delivery.place, card_id, outgoing)
            return None
        except Gone:
            card_id = None
        except Refused:
            pass
    if card_id is None:
        return await _post(messenger, delivery, handle, outgoing)
    if not (handle and handle.on_card):
        raise Refused("stale_card")
    await messenger.answer(delivery.place, handle, "card", outgoing)
    return None
