"""Discord's failures, sorted into those worth another try and those that are not."""

import asyncio
from collections.abc import Awaitable
from typing import TypeVar

import aiohttp
import discord

from bot.delivery.messenger import Busy, Gone, Refused

UNKNOWN_INTERACTION = "10062"
ALREADY_ACKNOWLEDGED = "40060"

_UNKNOWN_MESSAGE = 10008
_OPENING_DMS_TOO_FAST = 40003
_TIMEOUT = 20  # seconds for one call, with discord.py's own retries
_DEFAULT_WAIT = 60  # seconds, where Discord names no wait

T = TypeVar("T")


async def request(call: Awaitable[T]) -> T:
    """Make one API call. The errors carry a code and never Discord's text, which may quote the message."""
    try:
        async with asyncio.timeout(_TIMEOUT):
            # Cancelled while it waits out a global rate limit, discord.py blocks every later call.
            return await asyncio.shield(call)
    except discord.RateLimited as error:
        raise Busy("429", error.retry_after) from None
    except discord.HTTPException as error:
        raise _translate(error) from None
    except (aiohttp.ClientError, OSError):
        raise Busy("network") from None


def _translate(error: discord.HTTPException) -> Exception:
    reason = str(error.code or error.status)
    if error.status >= 500:
        return Busy(reason)
    # A bare 401 is the bot's own token: the message should wait for the operator to replace it.
    if error.status == 429 or error.code == _OPENING_DMS_TOO_FAST or reason == "401":
        return Busy(reason, _DEFAULT_WAIT)
    return Gone(reason) if error.code == _UNKNOWN_MESSAGE else Refused(reason)
