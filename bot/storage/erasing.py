"""Deleting what is no longer wanted."""

from sqlalchemy import delete
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.domain.records import DAY
from bot.storage.models import drafts, inbox, installations, outbox, people, rounds, sent_messages
from bot.storage.outbox import IS_SET_ASIDE

_DRAFT_SECONDS = DAY
_INBOX_SECONDS = 2 * DAY  # Slack repeats an event for up to a day


async def sweep(connection: AsyncConnection, now: float, retention_days: int) -> None:
    too_old = outbox.c.queued_at < now - retention_days * DAY
    await connection.execute(delete(outbox).where(IS_SET_ASIDE, too_old))
    await connection.execute(delete(drafts).where(drafts.c.saved_at < now - _DRAFT_SECONDS))
    await connection.execute(delete(inbox).where(inbox.c.seen_at < now - _INBOX_SECONDS))


async def erase_traces(connection: AsyncConnection, realm: str, person: str) -> None:
    """A person's drafts and unsent private messages, which may repeat their values."""
    await connection.execute(delete(drafts).where(drafts.c.realm == realm, drafts.c.person == person))
    await connection.execute(delete(outbox).where(outbox.c.realm == realm, outbox.c.recipient == person))


async def erase_community(connection: AsyncConnection, realm: str, community: str) -> None:
    for table in (rounds, outbox, sent_messages, drafts, installations):
        await connection.execute(delete(table).where(table.c.realm == realm, table.c.community == community))


async def erase_realm(connection: AsyncConnection, realm: str) -> int:
    """For a Slack workspace, whose people exist nowhere else. Returns how many rows went."""
    erased = 0
    for table in (rounds, outbox, sent_messages, drafts, installations, people):
        erased += (await connection.execute(delete(table).where(table.c.realm == realm))).rowcount
    return erased
