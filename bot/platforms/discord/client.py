"""The gateway's events, and the one place where their errors are handled."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Any

import discord

from bot.delivery.messenger import Busy, Refused
from bot.engine.engine import Engine
from bot.messages.notices import TRY_AGAIN
from bot.platforms.background import BackgroundTasks, Sleep
from bot.platforms.discord import servers
from bot.platforms.discord.direct import DirectChannels
from bot.platforms.discord.failures import request
from bot.platforms.discord.ids import NAME
from bot.platforms.discord.inbound import Inbound
from bot.platforms.discord.registry import Registry
from bot.platforms.discord.text import render
from bot.settings import Settings

logger = logging.getLogger(__name__)

_FIRST_PAUSE, _LONGEST_PAUSE = 60, 3600  # seconds between attempts to register the commands

Apology = Callable[[str], Awaitable[object]]

# The bot has no use for voice, so its missing libraries deserve no warning.
discord.VoiceClient.warn_nacl = discord.VoiceClient.warn_dave = False


class Client(discord.AutoShardedClient):
    def __init__(self, engine: Engine, settings: Settings, sleep: Sleep) -> None:
        shards: dict[str, Any] = {
            "shard_count": settings.discord_shard_count,
            "shard_ids": sorted(set(settings.discord_shard_ids or ())) or None,
        }
        super().__init__(
            intents=discord.Intents(guilds=True, dm_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            max_messages=None,  # a cache would keep people's values in memory
            **shards,
        )
        self.direct = DirectChannels(self, engine.clock)
        self.registry = Registry(self, engine.clock)
        self._sleep = sleep
        self._engine = engine
        self._inbound = Inbound(self, engine, self.direct)
        self.background = BackgroundTasks()
        self.retries = BackgroundTasks()  # unlike events, these need not finish before a stop
        self._is_syncing = False

    async def on_interaction(self, interaction: discord.Interaction) -> None:
        self._start("interaction", self._inbound.interaction(interaction), partial(_tell, interaction))

    async def on_message(self, message: discord.Message) -> None:
        self._start("message", self._inbound.message(message, edited=False), message.channel.send)

    async def on_raw_message_edit(self, edit: discord.RawMessageUpdateEvent) -> None:
        self._start("edit", self._inbound.message(edit.message, edited=True), edit.message.channel.send)

    async def on_guild_join(self, guild: discord.Guild) -> None:
        self._start("join", servers.join(self._engine, guild))

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        self._start("removal", servers.erase(self._engine, str(guild.id)))

    async def on_shard_ready(self, shard: int) -> None:
        logger.info("connected", extra={"platform": NAME})
        self._start("reconcile", servers.reconcile(self._engine, self, shard))
        # Commands are global, so one process is enough. A shard is ready again after each outage.
        if shard == 0 and not self._is_syncing:
            self._is_syncing = True
            self._start("sync", self._sync())

    async def drain(self) -> None:
        await asyncio.sleep(0)  # lets an event that was just dispatched reach its handler
        await self.background.drain()

    async def _sync(self) -> None:
        if not await self.registry.sync():
            self.retries.start(_guarded("sync", self._sync_later(), None))

    async def _sync_later(self) -> None:
        pause = _FIRST_PAUSE
        await self._sleep(pause)
        while not await self.registry.sync():
            pause = min(2 * pause, _LONGEST_PAUSE)
            await self._sleep(pause)

    def _start(self, kind: str, coroutine: Awaitable[None], apologise: Apology | None = None) -> None:
        self.background.start(_guarded(kind, coroutine, apologise))


async def _guarded(kind: str, coroutine: Awaitable[None], apologise: Apology | None) -> None:
    try:
        await coroutine
    except Exception:
        logger.exception("event failed", extra={"platform": NAME, "kind": kind})
        if apologise:
            with suppress(Refused, Busy):
                await request(apologise(render(TRY_AGAIN)))


async def _tell(interaction: discord.Interaction, text: str) -> None:
    if interaction.response.type is discord.InteractionResponseType.deferred_channel_message:
        await interaction.edit_original_response(content=text)
    elif interaction.response.is_done():
        await interaction.followup.send(text, ephemeral=True)
    else:
        await interaction.response.send_message(text, ephemeral=True)
