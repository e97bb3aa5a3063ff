"""Discord's copy of our commands: keeping it current, and knowing the ids that make them clickable."""

import logging
from collections.abc import Callable, Iterable
from contextlib import suppress

import discord

from bot.delivery.messenger import Busy, Refused
from bot.platforms.discord import commands
from bot.platforms.discord.failures import request
from bot.platforms.discord.ids import NAME

logger = logging.getLogger(__name__)

_ASK_AGAIN_SECONDS = 300


class Registry:
    def __init__(self, client: discord.Client, clock: Callable[[], float]) -> None:
        self._client = client
        self._clock = clock
        self._ids: dict[str, str] = {}
        self._asked_at = 0.0

    async def sync(self) -> bool:
        """Register the commands if they differ from Discord's copy. On failure the old ones keep working."""
        application = self._client.application_id or 0
        try:
            if not commands.are_current(await self._fetch()):
                wanted = commands.definitions()
                self._note(await request(self._client.http.bulk_upsert_global_commands(application, wanted)))
                logger.info("commands registered", extra={"platform": NAME})
        except (Refused, Busy) as error:
            logger.warning("commands not registered", extra={"platform": NAME, "reason": str(error)})
            return False
        return True

    async def ids(self) -> dict[str, str]:
        """By name. A process that only sends has not registered them, and so asks."""
        if not self._ids and self._clock() - self._asked_at > _ASK_AGAIN_SECONDS:
            with suppress(Refused, Busy):
                await self._fetch()
        return self._ids

    async def _fetch(self) -> Iterable[commands.Json]:
        self._asked_at = self._clock()
        registered = await request(self._client.http.get_global_commands(self._client.application_id or 0))
        self._note(registered)
        return registered

    def _note(self, registered: Iterable[commands.Json]) -> None:
        self._ids = {command["name"]: command["id"] for command in registered}
