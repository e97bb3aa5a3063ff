"""Messages that were committed with a change of state, and wait to be sent."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from pydantic import TypeAdapter
from sqlalchemy import Boolean, Text, bindparam, delete, exists, func, insert, literal_column, select, update
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.messages.parts import Message
from bot.records import Handle, Person, Place
from bot.storage.claiming import first_unlocked
from bot.storage.models import outbox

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
    is_outdated: bool  # a newer version of this card waits behind it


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
# As text, because for SQLite SQLAlchemy drops the names of tables from everything under RETURNING.
_CARD_ID = literal_column("(SELECT card_id FROM rounds WHERE rounds.id = outbox.card_of)", Text)
_IS_OUTDATED = literal_column(
    "EXISTS (SELECT 1 FROM outbox AS later WHERE later.conversation = outbox.conversation"
    " AND later.id > outbox.id AND later.card_of = outbox.card_of)",
    Boolean,
)
_CLAIM = (
    update(outbox)
    .where(outbox.c.id.in_(first_unlocked(_DUE_HEADS)))
    .values(due_at=bindparam("until"), attempts=outbox.c.attempts + literal_column("1"))
    .returning(outbox.c.id, outbox.c.delivery, outbox.c.attempts, outbox.c.queued_at, _CARD_ID, _IS_OUTDATED)
)
_REMOVE = delete(outbox).where(outbox.c.id.in_(bindparam("ids", expanding=True)))


async def add(connection: AsyncConnection, deliveries: Sequence[Delivery], now: float) -> None:
    rows = [
        {
            "platform": delivery.place.platform,
            "realm": delivery.place.realm,
            "community": delivery.place.community,
            "conversation": delivery.conversation,
            "recipient": delivery.recipient.id if delivery.recipient else None,
            "card_of": delivery.round_id if delivery.kind == "card" else None,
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
    return [Claim(id_, _CODEC.validate_json(delivery), *rest) for id_, delivery, *rest in claimed]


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
