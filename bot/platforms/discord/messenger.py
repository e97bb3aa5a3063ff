"""Sending by REST, which reaches any server from any process, with or without a gateway connection."""

from contextlib import suppress

import discord
from discord.http import handle_message_parameters
from discord.webhook.async_ import async_context

from bot.delivery.messenger import Audience, Busy, Gone, Outgoing, Refused
from bot.domain.records import Handle, Person, Place
from bot.platforms.discord import bodies, ids
from bot.platforms.discord.direct import DirectChannels
from bot.platforms.discord.failures import request

_PLACEHOLDER = "Posting this for everyone…"


class DiscordMessenger:
    platform = ids.NAME
    takes_pictures = True

    def __init__(self, client: discord.Client, direct: DirectChannels) -> None:
        self._client = client
        self._direct = direct

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> None:
        await self._send(await self._direct.open(int(recipient.id)), outgoing)

    async def send_group(self, place: Place, outgoing: Outgoing) -> str:
        return await self._send(int(place.channel), outgoing)

    async def edit_group(self, place: Place, message_id: str, outgoing: Outgoing) -> None:
        channel = self._client.get_partial_messageable(int(place.channel))
        await request(channel.get_partial_message(int(message_id)).edit(**bodies.for_editing(outgoing)))

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> None:
        acknowledgement, token = ids.read_handle_token(handle.token)
        webhook = discord.Webhook.partial(self._client.application_id or 0, token, client=self._client)
        webhook.type = discord.WebhookType.application
        if audience == "card":
            if not handle.on_card:
                raise Refused("not_on_card")
            await _edit_clicked(webhook, token, outgoing)
        elif audience == "author" or acknowledgement == "direct":
            await request(webhook.send(**bodies.for_sending(outgoing), ephemeral=acknowledgement != "direct"))
        elif acknowledgement == "thinking" and await _is_thinking(webhook, token):
            await _publish_past_thinking(webhook, outgoing)
        else:
            await _publish(webhook, outgoing)

    async def _send(self, channel_id: int, outgoing: Outgoing) -> str:
        channel = self._client.get_partial_messageable(channel_id)
        message = await request(channel.send(**bodies.for_sending(outgoing), nonce=outgoing.nonce))
        return str(message.id)


async def _publish(webhook: discord.Webhook, outgoing: Outgoing) -> None:
    message = await request(webhook.send(**bodies.for_sending(outgoing), wait=True))
    if message.flags.ephemeral:
        # A server that lacks the bot can force an app's answers to be private.
        raise Refused("forced_private")


async def _publish_past_thinking(webhook: discord.Webhook, outgoing: Outgoing) -> None:
    """The first follow-up takes the place of "thinking", and so would be private.

    A placeholder goes first. As a follow-up, unlike an edit, it cannot overwrite a private answer that
    another sender has just put there.
    """
    placeholder = await request(webhook.send(_PLACEHOLDER, ephemeral=True, wait=True))
    try:
        await _publish(webhook, outgoing)
    finally:
        with suppress(Refused, Busy):
            await request(webhook.delete_message(placeholder.id))


# discord.py offers these two calls only on a live `Interaction`, which does not survive a restart.


async def _is_thinking(webhook: discord.Webhook, token: str) -> bool:
    try:
        original = await request(
            async_context.get().get_original_interaction_response(webhook.id, token, session=webhook.session)
        )
    except Gone:
        return False
    return bool(original.get("flags", 0) & discord.MessageFlags.loading.flag)


async def _edit_clicked(webhook: discord.Webhook, token: str, outgoing: Outgoing) -> None:
    with handle_message_parameters(**bodies.for_editing(outgoing)) as body:
        await request(
            async_context.get().edit_original_interaction_response(
                webhook.id, token, session=webhook.session, payload=body.payload
            )
        )
