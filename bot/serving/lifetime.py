"""What ends a process: a signal, or the failure of a task that it cannot do without."""

import asyncio
import logging
import signal
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from typing import Any

log = logging.getLogger(__name__)

DRAIN_SECONDS = 25  # hosts commonly send SIGKILL 30 s after SIGTERM


class Lifetime:
    def __init__(self, drain_seconds: float = DRAIN_SECONDS) -> None:
        self._drain_seconds = drain_seconds
        self._ending = asyncio.Event()
        self._started = False
        self._failure: BaseException | None = None

    def end(self) -> None:
        self._ending.set()

    def end_on_signals(self) -> None:
        loop = asyncio.get_running_loop()

        def interrupted() -> None:
            # A second Ctrl-C quits at once. A second SIGTERM does not, since some hosts send several.
            loop.remove_signal_handler(signal.SIGINT)
            self.end()

        with suppress(NotImplementedError):  # Windows, where Ctrl-C cancels `run` instead
            loop.add_signal_handler(signal.SIGTERM, self.end)
            loop.add_signal_handler(signal.SIGINT, interrupted)

    def watch(self, coroutine: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        """Run a task whose failure ends the process."""
        task = asyncio.create_task(coroutine)
        task.add_done_callback(self._check)
        return task

    def _check(self, task: asyncio.Task[None]) -> None:
        if not task.cancelled() and (failure := task.exception()):
            self._failure = self._failure or failure
            self.end()

    async def until_end(self) -> None:
        """Called once start-up is over. From here on, an end drains rather than cancels."""
        self._started = True
        await self._ending.wait()

    async def run(self, serve: Callable[[], Awaitable[None]]) -> None:
        """Run `serve` to its end, and raise the first failure of any watched task."""

        async def serve_once() -> None:
            await serve()
            self.end()

        serving = self.watch(serve_once())
        await self._ending.wait()
        if self._started:
            log.info("stopping")
            await asyncio.wait([serving], timeout=self._drain_seconds)
            if not serving.done():
                log.warning("stopping before the drain has finished")
        # Each step of the drain may be stuck in its turn, so one cancellation may not be enough.
        while serving.cancel():
            await asyncio.wait([serving], timeout=1)
        if self._failure:
            raise self._failure
