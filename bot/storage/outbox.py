"""Messages that were committed with a change of state, and wait to be sent."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from sqlalchemy import ColumnElement, Integer, bindparam, delete, func, insert, literal_column, select, update
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.parts import Message
from bot.domain.records import Handle, Person, Place
from bot.storage.documents import SET_ASIDE_SECONDS, Codec
from bot.storage.models import outbox, rounds

# A private answer to a command or click; a DM; and three kinds of message to the group.
DeliveryKind = Literal["reply", "dm", "post", "result", "card"]


@dataclass(frozen=True, repr=False)
class Delivery:
    kind: DeliveryKind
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


_CODEC = Codec("outbox", Delivery)
_ASIDE = "set aside "  # before a conversation's name, so that an unreadable message holds up no other
IS_SET_ASIDE = outbox.c.conversation.startswith(_ASIDE)
_INSERT = insert(outbox)
_other = outbox.alias("other")


def _any_in_conversation(*conditions: ColumnElement[bool]) -> ColumnElement[bool]:
    """PostgreSQL may turn EXISTS into a join, which is very slow when a backlog surprises its planner."""
    same = select(_other.c.id).where(_other.c.conversation == outbox.c.conversation, *conditions)
    return same.limit(literal_column("1")).scalar_subquery().is_not(None)


# Comparing the ids directly would tempt the planner to walk the whole outbox by id.
_LATER_BY = _other.c.id - outbox.c.id
_ZERO = literal_column("0", Integer)
_DUE_HEADS = (
    select(
        outbox.c.id,
        outbox.c.delivery,
        outbox.c.attempts,
        outbox.c.queued_at,
        select(rounds.c.card_id).where(rounds.c.id == outbox.c.card_of).scalar_subquery(),
        _any_in_conversation(_LATER_BY > _ZERO, _other.c.card_of == outbox.c.card_of),
    )
    .where(
        outbox.c.platform.in_(bindparam("platforms", expanding=True)),
        outbox.c.due_at <= bindparam("now"),
        ~_any_in_conversation(_LATER_BY < _ZERO),
    )
    .order_by(outbox.c.id)
    .limit(bindparam("most"))
    .with_for_update(skip_locked=True)
)
_LEASE = (
    update(outbox)
    .where(outbox.c.id.in_(bindparam("ids", expanding=True)))
    .values(due_at=bindparam("until"), attempts=outbox.c.attempts + 1)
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
            "delivery": _CODEC.encode(delivery),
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
    """Lease the first readable message of each conversation that has one due."""
    while True:
        heads = await connection.execute(_DUE_HEADS, {"platforms": platforms, "now": now, "most": most})
        claims, unreadable = [], []
        for row, document, attempts, queued_at, card_id, is_outdated in heads:
            if delivery := _CODEC.decode(document, row):
                claims.append(Claim(row, delivery, attempts + 1, queued_at, card_id, is_outdated))
            else:
                unreadable.append(row)
        if not unreadable:
            break
        these = update(outbox).where(outbox.c.id.in_(unreadable))
        await connection.execute(these.values(due_at=now + SET_ASIDE_SECONDS))
        await connection.execute(
            these.where(~IS_SET_ASIDE).values(conversation=_ASIDE + outbox.c.conversation)
        )
    if claims:
        await connection.execute(_LEASE, {"ids": [claim.id for claim in claims], "until": until})
    return claims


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
    waiting, oldest = (await connection.execute(query.where(~IS_SET_ASIDE))).one()
    return waiting, oldest
