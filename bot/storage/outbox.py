"""Messages that were committed with a change of state, and wait to be sent."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from pydantic import TypeAdapter
from sqlalchemy import bindparam, delete, exists, func, insert, literal_column, select, update
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.messages.parts import Message
from bot.records import Handle, Person, Place
from bot.storage.claiming import first_unlocked
from bot.storage.models import outbox, rounds

# A private answer to a command or click; a DM; and three kinds of message to the group.
Kind = Literal["reply", "dm", "post", "result", "card"]


@dataclass(frozen=True, repr=False)
class Delivery:
    kind: Kind
    place: Place
    message: Message
    recipient: Person | None = None
    handle: Handle | None = None
    round_id: int | None = None
    nonce: str = field(default_factory=lambda: secrets.token_hex(12))  # the same on every attempt

    def carrying(self, message: Message) -> "Delivery":
        return Delivery(self.kind, self.place, message, self.recipient, self.handle, self.round_id)

    @property
    def conversation(self) -> str:
        """Messages keep their order within one of these. Replies are in the channel that they answer."""
        where = f"dm {self.recipient.id}" if self.kind == "dm" and self.recipient else self.place.channel
        return f"{self.place.realm} {where}"


@dataclass(frozen=True)
class Claim:
    id: int
    delivery: Delivery
    attempts: int  # this one included
    queued_at: float
    card_id: str | None


_CODEC = TypeAdapter(Delivery)
_INSERT = insert(outbox)
_head, _earlier = outbox.alias("head"), outbox.alias("earlier")
_DUE_HEADS = (
    select(_head.c.id)
    .where(
        _head.c.platform.in_(bindparam("platforms", expanding=True)),
        _head.c.due_at <= bindparam("now"),
        ~exists().where(_earlier.c.conversation == _head.c.conversation, _earlier.c.id < _head.c.id),
    )
    .order_by(_head.c.id)
)
_CLAIM = (
    update(outbox)
    .where(outbox.c.id.in_(first_unlocked(_DUE_HEADS)))
    .values(due_at=bindparam("until"), attempts=outbox.c.attempts + literal_column("1"))
    .returning(outbox.c.id, outbox.c.delivery, outbox.c.attempts, outbox.c.queued_at)
)
_CARD_IDS = select(rounds.c.id, rounds.c.card_id).where(rounds.c.id.in_(bindparam("ids", expanding=True)))
_REMOVE = delete(outbox).where(outbox.c.id.in_(bindparam("ids", expanding=True)))


async def add(connection: AsyncConnection, deliveries: Sequence[Delivery], now: float) -> None:
    rows = [
        {
            "platform": delivery.place.platform,
            "realm": delivery.place.realm,
            "community": delivery.place.community,
            "conversation": delivery.conversation,
            "recipient": delivery.recipient.id if delivery.recipient else None,
            "delivery": _CODEC.dump_json(delivery).decode(),
            "queued_at": now,
            "due_at": 0,
        }
        for delivery in deliveries
    ]
    if rows:
        await connection.execute(_INSERT, rows)


async def claim(
    connection: AsyncConnection, platforms: Sequence[str], now: float, until: float, most: int
) -> list[Claim]:
    """Lease the first message of each conversation that has one due."""
    claimed = await connection.execute(
        _CLAIM, {"platforms": platforms, "now": now, "until": until, "most": most}
    )
    rows = [(row, _CODEC.validate_json(row.delivery)) for row in claimed]
    cards = [delivery.round_id for _, delivery in rows if delivery.kind == "card"]
    card_ids = (
        {row.id: row.card_id for row in await connection.execute(_CARD_IDS, {"ids": cards})} if cards else {}
    )
    return [
        Claim(
            row.id,
            delivery,
            row.attempts,
            row.queued_at,
            card_ids.get(delivery.round_id) if delivery.kind == "card" else None,
        )
        for row, delivery in rows
    ]


async def remove(connection: AsyncConnection, ids: Sequence[int]) -> None:
    if ids:
        await connection.execute(_REMOVE, {"ids": ids})


async def postpone(connection: AsyncConnection, held: Claim, until: float) -> None:
    """Does nothing if the lease ran out and another process has claimed the message since."""
    await connection.execute(
        update(outbox).where(outbox.c.id == held.id, outbox.c.attempts == held.attempts).values(due_at=until)
    )


async def backlog(connection: AsyncConnection, platforms: Sequence[str]) -> tuple[int, float | None]:
    """How many messages wait, and when the oldest was queued."""
    query = select(func.count(), func.min(outbox.c.queued_at)).where(outbox.c.platform.in_(platforms))
    waiting, oldest = (await connection.execute(query)).one()
    return waiting, oldest
