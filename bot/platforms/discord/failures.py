"""Discord's failures, sorted into those worth another try and those that are not."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any, TypeVar

import aiohttp
import discord

from bot.delivery.messenger import Busy, Gone, Refused
from bot.platforms.cache import Cache

UNKNOWN_INTERACTION = "10062"
ALREADY_ACKNOWLEDGED = "40060"
ARCHIVED_THREAD = "50083"
NO_FILES = ("40005", "50013")  # too large, or not allowed
NOT_IN_SERVER = ("10004", "50001")  # unknown guild, or missing access

_UNKNOWN_MESSAGE = 10008
_OPENING_DMS_TOO_FAST = 40003
_TIMEOUT = 20  # seconds for one call, with discord.py's own retries
_DEFAULT_WAIT = 60  # seconds, where Discord names no wait
_DM_PATIENCE = 100  # seconds; after that the card says that a member cannot be reached

T = TypeVar("T")


async def request(call: Awaitable[T]) -> T:
    """Make one API call. The errors carry a code and never Discord's text, which may quote the message."""
    try:
        async with asyncio.timeout(_TIMEOUT):
            # Cancelled while it waits out a global rate limit, discord.py blocks every later call.
            return await asyncio.shield(call)
    except discord.HTTPException as error:
        raise _translate(error) from None
    except (aiohttp.ClientError, OSError):
        raise Busy("network") from None


class SlowCalls:
    """discord.py waits out a rate limit for as long as it takes, and an attempt may end before that.

    The next attempt at the same message then waits for that very call, and so does not send it twice.
    """

    def __init__(self, clock: Callable[[], float]) -> None:
        self._running: Cache[str, asyncio.Future[Any]] = Cache(clock)

    async def request(self, key: str, start: Callable[[], Awaitable[T]]) -> T:
        call: asyncio.Future[T] | None = self._running.get(key)
        if call is None:
            call = asyncio.ensure_future(start())
            call.add_done_callback(_mark_error_as_seen)
            self._running.put(key, call)
        try:
            return await request(call)
        finally:
            if call.done():
                self._running.drop(key)


def _mark_error_as_seen(call: asyncio.Future[Any]) -> None:
    """Keep asyncio from logging the error, text and all, if no attempt comes back for the call."""
    if not call.cancelled():
        call.exception()


def _translate(error: discord.HTTPException) -> Exception:
    reason = str(error.code or error.status)
    if error.status >= 500:
        return Busy(reason)
    if error.code == _OPENING_DMS_TOO_FAST:
        return Busy(reason, _DEFAULT_WAIT, _DM_PATIENCE)
    # A bare 401 is the bot's own token: the message should wait for the operator to replace it.
    if error.status == 429 or reason == "401":
        return Busy(reason, _DEFAULT_WAIT)
    return Gone(reason) if error.code == _UNKNOWN_MESSAGE else Refused(reason)
