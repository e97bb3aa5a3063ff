"""An outgoing message as the arguments of discord.py's sending and editing calls."""

from io import BytesIO
from typing import Any

import discord

from bot.content.layout import body
from bot.content.parts import Button
from bot.delivery.messenger import Outgoing
from bot.platforms.discord import ids
from bot.platforms.discord.embeds import embed
from bot.platforms.discord.text import Links, render
from bot.platforms.sizes import length, sheet_bytes, shorten

PICTURE = "chart.png"

_CONTENT = 2000
_BUTTON_LABEL = 80
_ALT_TEXT = 1024
_MOST_PINGS = 80  # as mentions, these fit in the content


def for_sending(outgoing: Outgoing, links: Links) -> dict[str, Any]:
    parts = _without_files(outgoing, links) | {"files": _files(outgoing)}
    return {name: value for name, value in parts.items() if value}


def for_editing(outgoing: Outgoing, links: Links) -> dict[str, Any]:
    """Names every part, so that an edit also clears what the message no longer has."""
    keeps_files = outgoing.kept_picture and not outgoing.picture
    return _without_files(outgoing, links) | ({} if keeps_files else {"attachments": _files(outgoing)})


def _without_files(outgoing: Outgoing, links: Links) -> dict[str, Any]:
    message = outgoing.message
    pings = [person for person in dict.fromkeys(message.pings) if ids.is_snowflake(person)][:_MOST_PINGS]
    has_picture = outgoing.picture or outgoing.kept_picture
    small_print = message.small_print and f"-# {render(message.small_print, links)}"
    content, embeds = f"{render(body(message), links, pings)}\n{small_print}".strip("\n"), []
    if message.title or message.rows or has_picture or length(content) > _CONTENT:
        embeds = [embed(message, links).set_image(url=f"attachment://{PICTURE}" if has_picture else None)]
        # A mention inside an embed notifies nobody, so those to ping stand above it.
        content = " ".join(f"<@{person}>" for person in pings)
    allowed = discord.AllowedMentions.none()
    allowed.users = [discord.Object(int(person)) for person in pings]
    return {"content": content, "embeds": embeds, "view": _view(outgoing), "allowed_mentions": allowed}


def _style(button: Button) -> discord.ButtonStyle:
    if button.danger:
        return discord.ButtonStyle.danger
    return discord.ButtonStyle.primary if button.primary else discord.ButtonStyle.secondary


def _view(outgoing: Outgoing) -> discord.ui.View | None:
    if not outgoing.message.buttons:
        return None
    view = discord.ui.View(timeout=None)
    for button in outgoing.message.buttons:
        view.add_item(
            discord.ui.Button(
                label=shorten(button.label, _BUTTON_LABEL),
                style=_style(button),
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
        files.append(discord.File(BytesIO(outgoing.picture), PICTURE, description=alt))
    if sheet:
        files.append(discord.File(BytesIO(sheet_bytes(sheet)), sheet.name))
    return files
