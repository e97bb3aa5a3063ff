"""Interactions and DMs as the engine's events, each acknowledged in time."""

import asyncio
import logging
from collections.abc import Awaitable, Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakValueDictionary

import discord
from discord import InteractionType

from bot.content.parts import Form
from bot.delivery.messenger import Busy, Refused
from bot.domain.records import Handle
from bot.engine.engine import Engine
from bot.engine.events import Click, Command, Event, Origin, Submission, Typed
from bot.platforms.discord import commands, ids, modals
from bot.platforms.discord.direct import DirectChannels
from bot.platforms.discord.failures import ALREADY_ACKNOWLEDGED, UNKNOWN_INTERACTION, request
from bot.platforms.discord.people import Directory

logger = logging.getLogger(__name__)

_FORM_SECONDS = 1.5  # of Discord's three; the rest is for the network
_HANDLE_SECONDS = 14 * 60  # of Discord's fifteen minutes


class Inbound:
    def __init__(self, client: discord.Client, engine: Engine, direct: DirectChannels) -> None:
        self._client = client
        self._engine = engine
        self._direct = direct
        self._turns: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    async def message(self, message: discord.Message, *, edited: bool) -> None:
        if not isinstance(message.channel, discord.DMChannel) or message.author.bot or message.is_system():
            return
        typed_at = message.edited_at if edited else message.created_at
        if typed_at is None:
            return  # Discord itself added a link's preview
        self._direct.remember(message.author.id, message.channel.id)
        origin = Origin(
            f"{message.id}@{typed_at.timestamp():.6f}" if edited else str(message.id),
            ids.place_of(None, message.channel.id),
            str(message.author.id),
            Directory(self._client, message.author).look_up,
            direct=True,
        )
        await self._handle(Typed(origin, message.content, typed_at.timestamp()))

    async def interaction(self, interaction: discord.Interaction) -> None:
        data: Mapping[str, Any] = interaction.data or {}
        if interaction.type is InteractionType.autocomplete:
            await _respond(interaction.response.autocomplete(commands.suggest(data)))
            return
        origin = self._origin(interaction, data)
        pointer, on_card = ids.read_custom_id(data.get("custom_id", ""))
        # A card that Discord forced to be private is not the group's.
        on_card = on_card and interaction.message is not None and not interaction.message.flags.ephemeral
        event: Command | Click | Submission
        if interaction.type is InteractionType.application_command:
            event = commands.read_command(origin, data)
        elif pointer is None:
            raise ValueError("an interaction without a pointer")
        elif interaction.type is InteractionType.component:
            event = Click(origin, pointer)
        else:
            event = Submission(origin, pointer, modals.read_fields(data["components"]))
        if not isinstance(event, Submission) and (form := await self._form_in_time(event)):
            failure = await _respond(interaction.response.send_modal(modals.build(form, on_card=on_card)))
            if failure in (None, ALREADY_ACKNOWLEDGED):
                return
        handle = await self._acknowledge(interaction, direct=origin.direct, on_card=on_card)
        await self._handle(replace(event, origin=replace(origin, handle=handle)))

    def _origin(self, interaction: discord.Interaction, data: Mapping[str, Any]) -> Origin:
        directory = Directory(
            self._client,
            interaction.user,
            manages=interaction.permissions.manage_guild or interaction.permissions.administrator,
            guild_id=interaction.guild_id,
            resolved=data.get("resolved"),
        )
        return Origin(
            str(interaction.id),
            ids.place_of(interaction.guild_id, interaction.channel_id),
            str(interaction.user.id),
            directory.look_up,
            # The channel's type would not do: a DM between two people has the same one.
            direct=interaction.context.dm_channel,
        )

    async def _form_in_time(self, event: Command | Click) -> Form | None:
        reading = asyncio.create_task(self._engine.form_for(event, modals.CAPACITY))
        # `wait_for` would also wait for the cancelled query to wind down.
        if (await asyncio.wait([reading], timeout=_FORM_SECONDS))[0]:
            return reading.result()
        reading.cancel()
        logger.warning("too slow to open a form", extra={"platform": ids.NAME})
        return None

    async def _acknowledge(
        self, interaction: discord.Interaction, *, direct: bool, on_card: bool
    ) -> Handle | None:
        expires_at = self._engine.clock() + _HANDLE_SECONDS
        silent = interaction.message is not None
        failure = await _respond(interaction.response.defer(ephemeral=not direct, thinking=not silent))
        # After any other failure the acknowledgement may have arrived, so the token is worth a try.
        if failure == UNKNOWN_INTERACTION or (direct and silent):
            return None
        how: ids.Acknowledgement = "silent" if silent else "direct" if direct else "thinking"
        return Handle(ids.handle_token(how, interaction.token), expires_at, on_card)

    async def _handle(self, event: Event) -> None:
        """One at a time for each person, so that `confirm` cannot overtake the values before it."""
        turn = self._turns.setdefault(event.origin.author, asyncio.Lock())
        async with turn:
            await self._engine.handle(event)


async def _respond(response: Awaitable[object]) -> str | None:
    """Give an interaction its first response. Returns the error's code, if that failed."""
    try:
        await request(response)
    except (Refused, Busy) as error:
        logger.warning("could not respond", extra={"platform": ids.NAME, "reason": str(error)})
        return str(error)
    return None
