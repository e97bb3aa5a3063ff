"""Sending by REST, which reaches any server from any process, with or without a gateway connection."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import replace
from weakref import WeakValueDictionary

import discord

from bot.content.layout import as_text
from bot.content.parts import Message
from bot.delivery.messenger import Audience, Busy, Outgoing, Refused
from bot.domain.records import Handle, Place
from bot.domain.terms import Person
from bot.platforms.discord import bodies, ids, permissions
from bot.platforms.discord.direct import DirectChannels
from bot.platforms.discord.failures import ARCHIVED_THREAD, NO_FILES, NOT_IN_SERVER, SlowCalls, request
from bot.platforms.discord.registry import Registry
from bot.platforms.discord.replies import Replies
from bot.platforms.discord.text import NO_LINKS, Links
from bot.storage.sent_messages import Sent

_PLACEHOLDER = Outgoing(Message("Posting this for everyone…"), nonce="")


class DiscordMessenger:
    """A DM's address is its channel and its id, with a slash between. A group message's is its id."""

    platform = ids.NAME
    takes_pictures = True

    def __init__(
        self, client: discord.Client, direct: DirectChannels, registry: Registry, clock: Callable[[], float]
    ) -> None:
        self._client = client
        self._direct = direct
        self._registry = registry
        self._calls = SlowCalls(clock)
        self._originals: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> Sent:
        if outgoing.follows:
            self._direct.remember(int(recipient.id), int(outgoing.follows.partition("/")[0]))
        channel = await self._direct.open(int(recipient.id))
        sent = await _or_without_picture(lambda what: self._send(channel, what), outgoing)
        return replace(sent, address=f"{channel}/{sent.address}")

    async def send_group(self, place: Place, outgoing: Outgoing) -> Sent:
        return await _or_without_picture(lambda what: self._send(int(place.channel), what), outgoing)

    async def edit_direct(self, place: Place, recipient: Person, address: str, outgoing: Outgoing) -> None:
        channel, message = map(int, address.split("/"))
        self._direct.remember(int(recipient.id), channel)
        await self._edit(channel, message, outgoing)

    async def edit_group(self, place: Place, address: str, outgoing: Outgoing) -> None:
        try:
            await self._edit(int(place.channel), int(address), outgoing)
        except Refused as refusal:
            if str(refusal) != ARCHIVED_THREAD:
                raise
            # Posting wakes a thread by itself, but editing does not.
            await request(self._client.http.edit_channel(int(place.channel), archived=False))
            await self._edit(int(place.channel), int(address), outgoing)

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> Sent:
        return await _or_without_picture(lambda what: self._answer(handle, audience, what), outgoing)

    async def is_installed(self, realm: str, community: str) -> bool:
        try:
            await request(self._client.http.get_guild(int(community), with_counts=False))
        except Refused as refusal:
            if str(refusal) in NOT_IN_SERVER:
                return False
            raise Busy(str(refusal)) from None
        return True

    async def _links(self) -> Links:
        return Links(await self._registry.ids(), permissions.server_link(self._client))

    async def _send(self, channel_id: int, outgoing: Outgoing) -> Sent:
        channel, links = self._client.get_partial_messageable(channel_id), await self._links()
        message = await self._calls.request(
            f"send {outgoing.nonce}",
            lambda: channel.send(**bodies.for_sending(outgoing, links), nonce=outgoing.nonce),
        )
        return Sent(str(message.id), picture=_picture(outgoing))

    async def _edit(self, channel_id: int, message_id: int, outgoing: Outgoing) -> None:
        message = self._client.get_partial_messageable(channel_id).get_partial_message(message_id)
        links = await self._links()
        await self._calls.request(
            f"edit {outgoing.nonce}", lambda: message.edit(**bodies.for_editing(outgoing, links))
        )

    async def _answer(self, handle: Handle, audience: Audience, outgoing: Outgoing) -> Sent:
        how, token = ids.read_handle_token(handle.token)
        replies = Replies(self._client, token)
        # Held in this order, a placeholder cannot overwrite the answer that it stands in for.
        async with self._originals.setdefault(token, asyncio.Lock()):
            links = await self._links()
            if audience == "in_place" and how.isdecimal():
                await replies.edit(int(how), bodies.for_editing(outgoing, links))
                return Sent()
            # The first follow-up would take the place of "thinking". That is deprecated, and private.
            is_thinking = audience != "in_place" and how != "silent" and await replies.is_thinking()
            if audience == "in_place" or (is_thinking and audience == "author"):
                address = await replies.edit_original(bodies.for_editing(outgoing, links))
                return Sent(address if how == "direct" else "")
            if is_thinking:
                await replies.edit_original(bodies.for_editing(_PLACEHOLDER, NO_LINKS))
        is_public = audience == "group" or how == "direct"
        message = await replies.follow_up(bodies.for_sending(outgoing, links), ephemeral=not is_public)
        if how == "direct":
            return Sent(f"{message.channel.id}/{message.id}")
        if is_public and message.flags.ephemeral:
            # A server that lacks the bot can force an app's answers to be private.
            raise Refused("forced_private")
        editor = Handle(ids.handle_token(message.id, token), handle.expires_at)
        return Sent(handle=editor, picture=_picture(outgoing))


def _picture(outgoing: Outgoing) -> str:
    return bodies.PICTURE if outgoing.picture else ""


async def _or_without_picture(send: Callable[[Outgoing], Awaitable[Sent]], outgoing: Outgoing) -> Sent:
    try:
        return await send(outgoing)
    except Refused as refusal:
        if not (str(refusal) in NO_FILES and outgoing.picture and as_text(outgoing.message)):
            raise
    return await send(replace(outgoing, picture=None))
