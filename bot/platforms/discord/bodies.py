"""An outgoing message as the arguments of discord.py's sending and editing calls."""

from io import BytesIO
from typing import Any

import discord

from bot.delivery.messenger import Outgoing
from bot.platforms.discord import ids
from bot.platforms.discord.text import render
from bot.platforms.sizes import length, sheet_bytes, shorten

_CONTENT = 2000
_BUTTON_LABEL = 80
_ALT_TEXT = 1024
_MOST_PINGS = 80  # as mentions, these fit in the content


def for_sending(outgoing: Outgoing) -> dict[str, Any]:
    body = for_editing(outgoing) | {"files": _files(outgoing)}
    return {name: value for name, value in body.items() if value}


def for_editing(outgoing: Outgoing) -> dict[str, Any]:
    """Names every part, so that an edit also clears what the message no longer has."""
    pings = [person for person in dict.fromkeys(outgoing.message.pings) if ids.is_snowflake(person)]
    pings = pings[:_MOST_PINGS]
    content, embeds = render(outgoing.message.text), []
    if length(content) > _CONTENT:
        # A mention inside an embed notifies nobody, so those to ping are repeated above it.
        embeds = [discord.Embed(description=content)]
        content = " ".join(f"<@{person}>" for person in pings if f"<@{person}>" in content)
    allowed = discord.AllowedMentions.none()
    allowed.users = [discord.Object(int(person)) for person in pings]
    return {"content": content, "embeds": embeds, "view": _view(outgoing), "allowed_mentions": allowed}


def _view(outgoing: Outgoing) -> discord.ui.View | None:
    if not outgoing.message.buttons:
        return None
    view = discord.ui.View(timeout=None)
    for button in outgoing.message.buttons:
        view.add_item(
            discord.ui.Button(
                label=shorten(button.label, _BUTTON_LABEL),
                style=discord.ButtonStyle.primary if button.primary else discord.ButtonStyle.secondary,
                custom_id=ids.custom_id(button.pointer, on_card=outgoing.is_card),
            )
        )
    # Clicks are routed by their id. discord.py would keep a running view in memory for good.
    view.stop()
    return view


def _files(outgoing: Outgoing) -> list[discord.File]:
    files = []
    chart, sheet = outgoing.message.chart, outgoing.message.sheet
    if outgoing.picture:
        alt = shorten(chart.alt, _ALT_TEXT) if chart else None
        files.append(discord.File(BytesIO(outgoing.picture), "chart.png", description=alt))
    if sheet:
        files.append(discord.File(BytesIO(sheet_bytes(sheet)), sheet.name))
    return files
