"""The ids of events already handled, because platforms deliver some twice."""

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.models import inbox
from bot.storage.upsert import upsert

_RECORD = upsert(inbox, lambda insert: insert.on_conflict_do_nothing())


async def is_new(connection: AsyncConnection, event: str, now: float) -> bool:
    """A concurrent copy waits here until the first commits or rolls back."""
    recorded = await connection.execute(_RECORD(connection), {"event": event, "seen_at": now})
    return recorded.rowcount == 1
