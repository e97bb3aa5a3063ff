"""What travels in Discord's own identifiers, so that no process has to remember it."""

from typing import Literal

from bot.content.parts import Pointer
from bot.domain.records import Place

NAME = "discord"  # the platform, and its one realm

# How an interaction was acknowledged: with a private "thinking" message, with an ordinary one in the
# bot's own DM, or silently, which leaves the clicked message as the one that its token can edit.
Acknowledgement = Literal["thinking", "direct", "silent"]

_CARD = "card:"


def place_of(guild_id: int | None, channel_id: int | None) -> Place:
    return Place(NAME, NAME, str(guild_id or channel_id), str(channel_id))


def is_snowflake(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 20 and 0 < int(text) < 2**63


def custom_id(pointer: Pointer, *, on_card: bool) -> str:
    return (_CARD if on_card else "") + pointer.encode()


def read_custom_id(text: str) -> tuple[Pointer | None, bool]:
    """The pointer, and whether it came from the group card."""
    return Pointer.decode(text.removeprefix(_CARD)), text.startswith(_CARD)


def handle_token(acknowledgement: Acknowledgement, token: str) -> str:
    return f"{acknowledgement}:{token}"


def read_handle_token(text: str) -> tuple[str, str]:
    acknowledgement, _, token = text.partition(":")
    return acknowledgement, token
