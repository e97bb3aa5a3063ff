"""Interactions and DMs as the engine's events, each acknowledged in time."""

import asyncio
import logging
from collections.abc import Awaitable, Coroutine, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar
from weakref import WeakValueDictionary

import discord
from discord import InteractionType

from bot.delivery.messenger import Busy, Refused
from bot.domain.records import Handle, Round
from bot.engine.engine import Engine
from bot.errors import InputError
from bot.handling.events import Click, Command, Event, Origin, Submission, Typed
from bot.platforms.discord import commands, ids, modals, permissions
from bot.platforms.discord.direct import DirectChannels
from bot.platforms.discord.failures import ALREADY_ACKNOWLEDGED, UNKNOWN_INTERACTION, request
from bot.platforms.discord.people import Directory

logger = logging.getLogger(__name__)

_READING_SECONDS = 1.5  # of Discord's three; the rest is for the network
_HANDLE_SECONDS = 14 * 60  # of Discord's fifteen minutes

T = TypeVar("T")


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
        origin = self._origin(interaction, data)
        if interaction.type is InteractionType.autocomplete:
            rounds = await self._rounds_near(origin) if commands.asks_for_a_round(data) else []
            await _respond(interaction.response.autocomplete(commands.suggest(data, rounds)))
            return
        if origin.direct and interaction.channel_id:
            self._direct.remember(interaction.user.id, interaction.channel_id)
        pointer, on_card = ids.read_custom_id(data.get("custom_id", ""))
        event: Command | Click | Submission
        if interaction.type is InteractionType.application_command:
            event = commands.read_command(origin, data)
        elif pointer is None:
            raise ValueError("an interaction without a pointer")
        elif interaction.type is InteractionType.component:
            event = Click(origin, pointer)
        else:
            event = Submission(origin, pointer, modals.read_fields(data["components"]))
        if not isinstance(event, Submission) and (
            form := await _in_time(self._engine.form_for(event, modals.CAPACITY))
        ):
            modal = modals.build(form, interaction.id, on_card=on_card)
            if await _respond(interaction.response.send_modal(modal)) in (None, ALREADY_ACKNOWLEDGED):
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

    async def _rounds_near(self, origin: Origin) -> list[Round]:
        with suppress(InputError):
            return await _in_time(self._engine.rounds_near(origin)) or []
        return []

    async def _acknowledge(
        self, interaction: discord.Interaction, *, direct: bool, on_card: bool
    ) -> Handle | None:
        expires_at = self._engine.clock() + _HANDLE_SECONDS
        silent = interaction.message is not None
        failure = await _respond(interaction.response.defer(ephemeral=not direct, thinking=not silent))
        # After any other failure the acknowledgement may have arrived, so the token is worth a try.
        if failure == UNKNOWN_INTERACTION:
            return None
        how: ids.Acknowledgement = "silent" if silent else "thinking"
        if direct:
            how = "direct"
        is_ephemeral = interaction.message is not None and interaction.message.flags.ephemeral
        return Handle(
            ids.handle_token(how, interaction.token),
            expires_at,
            # A card that Discord forced to be private is not the group's, but should not be replaced either.
            on_card=on_card and silent and not is_ephemeral,
            on_private=silent and (direct or is_ephemeral) and not on_card,
            is_thinking=not silent,
            only_way=not permissions.can_speak_first(interaction),
        )

    async def _handle(self, event: Event) -> None:
        """Hand the event to the engine.

        One at a time for each person, so that `confirm` cannot overtake the values before it.
        """
        turn = self._turns.setdefault(event.origin.author, asyncio.Lock())
        async with turn:
            await self._engine.handle(event)


async def _in_time(reading: Coroutine[Any, Any, T]) -> T | None:
    """The result, or None if it would come too late for an answer that cannot be deferred."""
    task = asyncio.create_task(reading)
    # `wait_for` would also wait for the cancelled query to wind down.
    await asyncio.wait([task], timeout=_READING_SECONDS)
    if task.done():
        return task.result()
    task.cancel()
    logger.warning("too slow to open a form or suggest a round", extra={"platform": ids.NAME})
    return None


async def _respond(response: Awaitable[object]) -> str | None:
    """Give an interaction its first response. Returns the error's code, if that failed."""
    try:
        await request(response)
    except (Refused, Busy) as error:
        logger.warning("could not respond", extra={"platform": ids.NAME, "reason": str(error)})
        return str(error)
    return None
