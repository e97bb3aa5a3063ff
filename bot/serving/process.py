"""Wiring one process together. It is taken apart in reverse, which is the order of a clean drain."""

import asyncio
import gc
import logging
from collections.abc import AsyncIterator, Callable, Coroutine, Sequence
from contextlib import AsyncExitStack, aclosing, asynccontextmanager
from functools import partial
from typing import Any, Literal

from bot.engine.engine import Engine
from bot.jobs.worker import Worker
from bot.platforms.contract import Platform
from bot.serving import hosts, http, monitoring, platforms
from bot.serving.lifetime import Lifetime
from bot.serving.worker_watch import WorkerWatch
from bot.settings import Settings
from bot.storage.database import Database
from bot.storage.schema import migrate

log = logging.getLogger(__name__)

# `web` takes HTTP events. `worker` holds sockets, runs timers and delivers. None does both.
Role = Literal["web", "worker"] | None
Build = Callable[[str, Engine, Settings], Platform]

_DEFAULT_PORT = 3000


def port_for(settings: Settings, role: Role) -> int | None:
    needs_one = role == "web" or (role is None and platforms.reached_by_http(settings))
    return settings.port or (_DEFAULT_PORT if needs_one else None)


async def serve(
    settings: Settings,
    role: Role,
    lifetime: Lifetime,
    say: Callable[[str], None],
    build: Build = platforms.build,
) -> None:
    async with AsyncExitStack() as stack:
        database = await stack.enter_async_context(aclosing(Database.of(settings)))
        hosts.check_disk(database, settings)
        if settings.has_weak_key:
            say("EVENHAND_ENCRYPTION_KEY is short enough to guess. docs/operating.md says how to replace it.")
        await migrate(database)
        engine = Engine(database, settings)

        served = []
        for name in platforms.reached_by_http(settings) if role == "web" else platforms.configured(settings):
            platform = build(name, engine, settings)
            stack.push_async_callback(platform.close)
            for line in await platform.log_in():
                say(line)
            served.append(platform)

        worker = Worker(engine, [platform.messenger for platform in served])
        if role == "web":
            watch = WorkerWatch(database, platforms.configured(settings), platforms.reached_by_http(settings))
            stand_in = partial(_until_stopped, partial(worker.run, stands_in=True), lifetime)
            await stack.enter_async_context(_until_stopped(partial(watch.run, stand_in=stand_in), lifetime))
        else:
            expects_web = role == "worker" and bool(platforms.reached_by_http(settings))
            await stack.enter_async_context(
                _until_stopped(partial(worker.run, expects_web=expects_web), lifetime)
            )
        for platform in served:
            stack.push_async_callback(platform.drain)

        if port := port_for(settings, role):
            routes = monitoring.routes(database, platforms.configured(settings))
            if role != "worker":
                routes += [route for platform in served for route in platform.routes()]
            await stack.enter_async_context(http.listening(settings.evenhand_host, port, routes))
        if role != "web":
            await stack.enter_async_context(_listening_on_sockets(served, lifetime))

        # Collect garbage less often, and never look for it among the loaded libraries.
        gc.freeze()
        gc.set_threshold(20_000)
        log.info("started", extra={"kind": role or "all", "port": port})
        say(f"Evenhand is running{f' on port {port}' if port else ''}. Ctrl-C stops it.")
        await lifetime.until_end()


@asynccontextmanager
async def _until_stopped(
    run: Callable[[asyncio.Event], Coroutine[Any, Any, None]], lifetime: Lifetime
) -> AsyncIterator[None]:
    """Keep `run` going for the length of the block.

    It is asked to stop, because a cancellation would fail every transaction in a SQLite batch.
    """
    stop = asyncio.Event()
    task = lifetime.watch(run(stop))
    try:
        yield
    finally:
        stop.set()
        await asyncio.gather(task, return_exceptions=True)


@asynccontextmanager
async def _listening_on_sockets(served: Sequence[Platform], lifetime: Lifetime) -> AsyncIterator[None]:
    tasks = [lifetime.watch(platform.listen()) for platform in served]
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
