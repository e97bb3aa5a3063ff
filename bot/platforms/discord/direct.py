"""The bot's DM channel with each person."""

import asyncio
import time
from collections.abc import Awaitable, Callable

import discord

from bot.platforms.cache import Cache
from bot.platforms.discord.failures import request

Sleep = Callable[[float], Awaitable[None]]

_GAP = 0.25  # seconds between openings; Discord blocks bots that open DMs in bulk
_REMEMBERED = 50_000


class DirectChannels:
    def __init__(self, client: discord.Client, sleep: Sleep) -> None:
        self._client = client
        self._sleep = sleep
        self._channels: Cache[int, int] = Cache(time.monotonic, _REMEMBERED)
        self._turn = asyncio.Lock()
        self._next_opening = 0.0

    def remember(self, person: int, channel: int) -> None:
        self._channels.put(person, channel)

    async def open(self, person: int) -> int:
        channel = self._channels.get(person)
        if channel is None:
            async with self._turn:
                if (wait := self._next_opening - time.monotonic()) > 0:
                    await self._sleep(wait)
                self._next_opening = time.monotonic() + _GAP
            channel = (await request(self._client.create_dm(discord.Object(person)))).id
        self.remember(person, channel)
        return channel
