"""The work that no event triggers directly: delivering, solving, timers and tidying up."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress

from bot.delivery.courier import Courier
from bot.delivery.messenger import Messenger
from bot.domain.records import HOUR, Round
from bot.engine.engine import Engine
from bot.jobs import solving, timers
from bot.storage import erasing, outbox, rounds
from bot.storage.database import DATABASE_ERRORS

_log = logging.getLogger(__name__)
_POLL_SECONDS = 0.25  # how soon work from another process is noticed
_DRAIN_SECONDS = 10  # hosts commonly kill a process 30 seconds after asking it to stop
_LAST_SENDS_SECONDS = 5
_ROUNDS_AT_ONCE = 20


class Worker:
    def __init__(self, engine: Engine, messengers: Sequence[Messenger], sends_at_once: int = 100) -> None:
        self._engine = engine
        self._platforms = [messenger.platform for messenger in messengers]
        self._courier = Courier(engine, dict(zip(self._platforms, messengers, strict=True)), sends_at_once)
        self._swept_at = 0.0

    async def settle(self) -> None:
        """Work until nothing is due."""
        while True:
            await self._courier.exchange()
            if self._courier.sending:
                await asyncio.wait(self._courier.sending)
            elif not await self._wake_rounds():
                return

    async def finish(self) -> None:
        """Settle, and also wait for work that a dead process had claimed, until its claim runs out."""
        while True:
            await self.settle()
            async with self._engine.database.reading() as connection:
                waiting, _ = await outbox.backlog(connection, self._platforms)
                if not waiting and not await rounds.any_job(connection, self._platforms):
                    return
            await asyncio.sleep(_POLL_SECONDS)

    async def run(self, stop: asyncio.Event) -> None:
        """Work until told to stop, and then finish what is due."""
        engine, courier = self._engine, self._courier
        await asyncio.gather(
            _repeat(courier.exchange, engine.messages_queued, stop),
            _repeat(self._wake_rounds, engine.job_queued, stop),
        )
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(_DRAIN_SECONDS):
                    await self._drain()
            # If other processes keep queueing, time runs out during a send, and cancelling it may repeat it.
            if courier.sending:
                await asyncio.wait(courier.sending, timeout=_LAST_SENDS_SECONDS)
            for task in courier.sending:
                task.cancel()
            await courier.exchange(take_more=False)
        except Exception:
            _log.exception("could not finish sending, so the next start will")

    async def _drain(self) -> None:
        """Like `settle`, but a send that hangs holds up nothing else."""
        courier = self._courier
        while True:
            await courier.exchange()
            was_idle = courier.is_idle
            if not await self._wake_rounds() and was_idle:
                return
            if courier.sending:
                await asyncio.wait(
                    courier.sending, timeout=_POLL_SECONDS, return_when=asyncio.FIRST_COMPLETED
                )

    async def _wake_rounds(self) -> bool:
        engine, now = self._engine, self._engine.clock()
        async with engine.database.transaction() as connection:
            if now - self._swept_at > HOUR:
                self._swept_at = now
                await erasing.sweep(connection, now, engine.settings.evenhand_retention_days)
            until = now + engine.settings.evenhand_lease_seconds
            due = await rounds.claim_due(connection, self._platforms, now, until, _ROUNDS_AT_ONCE)
        for outcome in await asyncio.gather(*map(self._wake, due), return_exceptions=True):
            if outcome:
                _log.error("a job or timer failed, and will be tried again", exc_info=outcome)
        return bool(due)

    async def _wake(self, claimed: Round) -> None:
        before = solving.snapshot(claimed)
        division = await asyncio.to_thread(solving.solve, before.inputs) if before else None
        async with self._engine.unit_of_work() as unit:
            round_ = await unit.lock(claimed.id)
            if round_ is None or solving.snapshot(round_) != before:
                return
            if before:
                solving.finish(unit, round_, before.job, division)
            else:
                timers.wake(unit, round_)


async def _repeat(
    step: Callable[[], Awaitable[bool | None]], nudge: asyncio.Event, stop: asyncio.Event
) -> None:
    """Run the step when nudged, at intervals, and again at once while it finds work."""
    while not stop.is_set():
        nudge.clear()
        try:
            if await step():
                continue
        except Exception as error:
            _log.exception(
                "waiting for the database" if isinstance(error, DATABASE_ERRORS) else "worker failed"
            )
            await asyncio.sleep(4 * _POLL_SECONDS)
        with suppress(TimeoutError):
            async with asyncio.timeout(_POLL_SECONDS):
                await nudge.wait()
