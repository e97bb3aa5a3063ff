"""The process's one HTTP server."""

import os
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager

from aiohttp import web

from bot.errors import SetupError

_FINISH_SECONDS = 5


@asynccontextmanager
async def listening(host: str, port: int, routes: Iterable[web.RouteDef]) -> AsyncIterator[None]:
    """On leaving, refuse new connections and finish the requests that have begun."""
    application = web.Application()
    application.add_routes(routes)
    # No access log: an OAuth redirect carries its code in the address.
    runner = web.AppRunner(application, access_log=None, shutdown_timeout=_FINISH_SECONDS)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host, port).start()
        except OSError as error:
            # asyncio's own text repeats the address. A failed look-up of the host has a negative number.
            cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
            raise SetupError(
                f"I can't listen on {host}:{port}: {cause}. Check PORT and EVENHAND_HOST."
            ) from None
        yield
    finally:
        await runner.cleanup()
