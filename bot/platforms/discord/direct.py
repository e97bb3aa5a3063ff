"""The bot's DM channel with each person."""

from collections.abc import Callable

import discord

from bot.delivery.messenger import Busy
from bot.platforms.cache import Cache
from bot.platforms.discord.failures import request

# Discord quarantines bots that open DMs in bulk. A household is asked at once, and a crowd slowly.
_AT_ONCE = 6
_GAP = 3  # seconds between openings after those
_REMEMBERED = 50_000


class DirectChannels:
    def __init__(self, client: discord.Client, clock: Callable[[], float]) -> None:
        self._client = client
        self._clock = clock
        self._channels: Cache[int, int] = Cache(clock, _REMEMBERED)
        self._turns: Cache[int, float] = Cache(clock)
        self._booked_until = 0.0

    def remember(self, person: int, channel: int) -> None:
        self._channels.put(person, channel)

    async def open(self, person: int) -> int:
        """Raises `Busy` until it is this person's turn."""
        channel = self._channels.get(person)
        if channel is None:
            self._take_turn(person)
            channel = (await request(self._client.create_dm(discord.Object(person)))).id
        self.remember(person, channel)
        return channel

    def _take_turn(self, person: int) -> None:
        now = self._clock()
        if (turn := self._turns.get(person)) is None:
            self._booked_until = max(self._booked_until, now) + _GAP
            turn = self._booked_until - _AT_ONCE * _GAP
            self._turns.put(person, turn)
        if turn > now:
            raise Busy("pacing", turn - now)
        self._turns.drop(person)
