"""The work that no event triggers directly: delivering, solving, timers and tidying up."""

import asyncio
import logging
from collections import Counter
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from functools import partial

from bot.delivery.courier import Courier
from bot.delivery.messenger import Messenger
from bot.domain.records import HOUR, Round
from bot.engine.engine import Engine
from bot.jobs import retention, solving, timers
from bot.jobs.lookout import Lookout
from bot.storage import erasing, outbox, rounds
from bot.storage.database import DATABASE_ERRORS

_log = logging.getLogger(__name__)
_POLL_SECONDS = 0.15  # how soon work from another process is noticed
_FIRST_PAUSE, _LONGEST_PAUSE = 1, 5  # seconds after a failure
_DRAIN_SECONDS = 10  # hosts commonly kill a process 30 seconds after asking it to stop
_LAST_SENDS_SECONDS = 5
_ROUNDS_AT_ONCE = 20
_JOB_ATTEMPTS = 3


class Worker:
    def __init__(self, engine: Engine, messengers: Sequence[Messenger], sends_at_once: int = 100) -> None:
        self._engine = engine
        self._messengers = {messenger.platform: messenger for messenger in messengers}
        self._platforms = list(self._messengers)
        self._courier = Courier(engine, self._messengers, sends_at_once)
        self._swept_at = 0.0
        self._job_failures: Counter[int] = Counter()

    async def settle(self) -> None:
        """Work until nothing is due."""
        while True:
            await self._courier.exchange()
            if self._courier.sending:
                await asyncio.wait(self._courier.sending)
            elif not await self._wake_rounds():
                return

    async def finish(self, gives_up: Callable[[], bool] = lambda: False) -> None:
        """Settle, and also wait for work that a dead process had claimed, until its claim runs out."""
        while not gives_up():
            await self.settle()
            async with self._engine.database.reading() as connection:
                waiting, _ = await outbox.backlog(connection, self._platforms)
                if not waiting and not await rounds.any_job(connection, self._platforms):
                    return
            await asyncio.sleep(_POLL_SECONDS)

    async def run(self, stop: asyncio.Event, *, expects_web: bool = False, stands_in: bool = False) -> None:
        """Work until told to stop, and then finish what is due. One that `stands_in` does not check in."""
        engine, lookout = self._engine, Lookout(self._engine, self._platforms, expects_web=expects_web)

        async def watch() -> None:
            if await lookout.is_work_due() or self._is_sweep_due:
                engine.messages_queued.set()
                engine.job_queued.set()
            if not stands_in:
                await lookout.check_in()

        async def work(step: Callable[[], Awaitable[bool | None]], nudge: asyncio.Event) -> None:
            if nudge.is_set():
                nudge.clear()
                try:
                    if await step():
                        nudge.set()
                except Exception:
                    nudge.set()
                    raise
                lookout.look_again()

        async def keep_working(step: Callable[[], Awaitable[bool | None]], nudge: asyncio.Event) -> None:
            await _repeat(partial(work, step, nudge), nudge, stop)

        await asyncio.gather(
            _repeat(watch, nudge=stop, stop=stop),
            keep_working(self._courier.exchange, engine.messages_queued),
            keep_working(self._wake_rounds, engine.job_queued),
        )
        await self._finish_sending()
        await lookout.check_out()

    async def _finish_sending(self) -> None:
        courier = self._courier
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

    @property
    def _is_sweep_due(self) -> bool:
        return self._engine.clock() - self._swept_at > HOUR

    async def _wake_rounds(self) -> bool:
        """Run the jobs and timers that are due, and say whether there were any."""
        engine, now = self._engine, self._engine.clock()
        if self._is_sweep_due:
            self._swept_at = now
            await retention.sweep(engine, self._messengers)
        async with engine.database.transaction() as connection:
            until = now + engine.settings.evenhand_lease_seconds
            due = await rounds.claim_due(connection, self._platforms, now, until, _ROUNDS_AT_ONCE)
        steps = (self._run_job(round_) if round_.job else self._run_timer(round_) for round_ in due)
        for error in await asyncio.gather(*steps, return_exceptions=True):
            if error:
                _log.error("a job or timer failed, and will be tried again", exc_info=error)
        return bool(due)

    async def _run_timer(self, claimed: Round) -> None:
        async with self._engine.unit_of_work() as unit:
            if (round_ := await unit.lock(claimed.id)) and not round_.job:
                timers.wake(unit, round_)
                if round_.is_erased:
                    await erasing.leave_no_copy(unit.connection)

    async def _run_job(self, claimed: Round) -> None:
        try:
            await self._solve_and_publish(claimed)
        except Exception as error:
            # The database may recover. Any other fault is ours, and would come again.
            self._job_failures[claimed.id] += 1
            if isinstance(error, DATABASE_ERRORS) and self._job_failures[claimed.id] < _JOB_ATTEMPTS:
                raise
            _log.exception("publishing failed", extra={"round": claimed.id})
            async with self._engine.unit_of_work() as unit:
                round_ = await unit.lock(claimed.id)
                if round_ and round_.job and (round_.job, round_.version) == (claimed.job, claimed.version):
                    solving.apologise(unit, round_, round_.job)
        del self._job_failures[claimed.id]

    async def _solve_and_publish(self, claimed: Round) -> None:
        before = solving.snapshot(claimed)
        assert before
        division = await asyncio.to_thread(solving.solve, before.inputs)
        async with self._engine.unit_of_work() as unit:
            round_ = await unit.lock(claimed.id)
            if round_ and solving.snapshot(round_) == before:
                solving.finish(unit, round_, before.job, division)


async def _repeat(step: Callable[[], Awaitable[None]], nudge: asyncio.Event, stop: asyncio.Event) -> None:
    """Run the step at short intervals, and at once when nudged."""
    pause = _FIRST_PAUSE
    while not stop.is_set():
        try:
            await step()
        except Exception as error:
            _log.exception(
                "waiting for the database" if isinstance(error, DATABASE_ERRORS) else "worker failed"
            )
            await wait_for(stop, pause)
            pause = min(2 * pause, _LONGEST_PAUSE)
        else:
            pause = _FIRST_PAUSE
            await wait_for(nudge, _POLL_SECONDS)


async def wait_for(event: asyncio.Event, seconds: float) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()
