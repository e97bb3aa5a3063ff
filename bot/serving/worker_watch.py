"""A web process only queues work, so it keeps checking that a worker is there to take it."""

import asyncio
import logging
import secrets
import time
from collections.abc import Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack, suppress

from bot.jobs.worker import wait_for
from bot.storage import processes
from bot.storage.database import DATABASE_ERRORS, Database

log = logging.getLogger(__name__)

_CHECK_SECONDS = 5
_ALIVE_SECONDS = 30
_REPEAT_SECONDS = 60  # between warnings

StandIn = Callable[[], AbstractAsyncContextManager[None]]


class WorkerWatch:
    def __init__(self, database: Database, configured: Sequence[str], received: Sequence[str]) -> None:
        self._database = database
        self._name = secrets.token_hex(8)
        self._duties: dict[str, processes.Duty] = {
            platform: "receiving" if platform in received else "watching" for platform in configured
        }
        self._warn_at: dict[str, float] = {}

    async def run(self, stop: asyncio.Event, stand_in: StandIn) -> None:
        """Keep checking until told to stop.

        A worker that believes itself alone seldom looks for work, so `stand_in` covers for it.
        """
        async with AsyncExitStack() as covering:
            is_covering = False
            while not stop.is_set():
                was_covering, is_covering = is_covering, await self._check()
                if not is_covering:
                    await covering.aclose()
                elif not was_covering:
                    log.info("sending until the worker has noticed this process")
                    await covering.enter_async_context(stand_in())
                await wait_for(stop, _CHECK_SECONDS)
        with suppress(*DATABASE_ERRORS):
            async with self._database.transaction(is_private=False) as connection:
                await processes.check_out(connection, self._name)

    async def _check(self) -> bool:
        """Whether the only workers for this process's events are resting."""
        now = time.time()
        try:
            async with self._database.transaction(is_private=False) as connection:
                await processes.check_in(connection, self._name, self._duties, now + _ALIVE_SECONDS)
                found = await processes.duties(connection, list(self._duties), now)
        except DATABASE_ERRORS:
            log.exception("waiting for the database")
            return False
        for platform, duties in found.items():
            if processes.workers_among(duties):
                self._warn_at.pop(platform, None)
            # Not at the first check, because a worker that starts at the same time may be a little slower.
            elif now > self._warn_at.setdefault(platform, now):
                log.error(
                    "no worker is alive on this database, so nothing is sent", extra={"platform": platform}
                )
                self._warn_at[platform] = now + _REPEAT_SECONDS
        return any(
            self._duties[platform] == "receiving" and "resting" in duties and "polling" not in duties
            for platform, duties in found.items()
        )
