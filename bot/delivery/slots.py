"""Recording where messages went, and queueing the last edit of each one that they pushed out of its slot."""

from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.layout import leftover
from bot.storage import outbox, sent_messages
from bot.storage.outbox import Claim, Delivery
from bot.storage.sent_messages import Sent


async def record(connection: AsyncConnection, done: Sequence[tuple[Claim, Sent | None]], now: float) -> None:
    filled, emptied, overwritten, leftovers = {}, [], [], []
    for claim, sent in done:
        delivery, old = claim.delivery, claim.in_slot
        stayed = _is_same_message(sent, old)
        if sent and sent.address and delivery.replaces and not stayed:
            overwritten.append(sent.address)
        if delivery.key is None or not (sent or delivery.mode == "retire"):
            continue
        if old and old.leftover and not stayed and (old.address or old.handle):
            target = replace(old, leftover=None)
            leftovers.append(Delivery("leftover", delivery.place, old.leftover, old.recipient, target=target))
        if sent is None:
            emptied.append(delivery.key)
            continue
        new = replace(sent, recipient=delivery.recipient, leftover=leftover(delivery.message))
        if new != old:
            filled[delivery.key] = delivery.place, new
    await sent_messages.forget(connection, overwritten)
    await sent_messages.empty(connection, emptied)
    await sent_messages.save(connection, filled)
    await outbox.add(connection, leftovers, now)


def _is_same_message(sent: Sent | None, old: Sent | None) -> bool:
    """Whether the slot's message was edited, and not replaced by a new one."""
    if sent and old and sent.address:
        return sent.address == old.address
    # A message that only a handle can reach has no address. An edit returns the record that it was given.
    return sent is old
