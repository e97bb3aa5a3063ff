"""What an interaction's token can do. discord.py offers this whole only on a live `Interaction`."""

from typing import Any

import discord
from discord.http import handle_message_parameters
from discord.webhook.async_ import async_context

from bot.delivery.messenger import Gone
from bot.platforms.discord.failures import request


class Replies:
    def __init__(self, client: discord.Client, token: str) -> None:
        self._token = token
        self._webhook = discord.Webhook.partial(client.application_id or 0, token, client=client)
        self._webhook.type = discord.WebhookType.application

    async def follow_up(self, parts: dict[str, Any], *, ephemeral: bool) -> discord.WebhookMessage:
        return await request(self._webhook.send(**parts, ephemeral=ephemeral, wait=True))

    async def edit(self, message_id: int, parts: dict[str, Any]) -> None:
        await request(self._webhook.edit_message(message_id, **parts))

    async def edit_original(self, parts: dict[str, Any]) -> str:
        """That is "thinking", or the message that was clicked. Returns its channel and its id."""
        with handle_message_parameters(**parts) as body:
            edited = await request(
                async_context.get().edit_original_interaction_response(
                    self._webhook.id,
                    self._token,
                    session=self._webhook.session,
                    payload=body.payload,
                    multipart=body.multipart,
                    files=body.files,
                )
            )
        return f"{edited['channel_id']}/{edited['id']}"

    async def is_thinking(self) -> bool:
        fetch = async_context.get().get_original_interaction_response
        try:
            original = await request(fetch(self._webhook.id, self._token, session=self._webhook.session))
        except Gone:
            return False
        return bool(original.get("flags", 0) & discord.MessageFlags.loading.flag)
