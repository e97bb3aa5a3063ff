"""What travels in Discord's own identifiers, so that no process has to remember it."""

import re
from typing import Literal

from bot.content.parts import Pointer
from bot.domain.records import Place

NAME = "discord"  # the platform, and its one realm

# How an interaction was acknowledged: in the bot's own DM; or elsewhere with a private "thinking" message,
# or silently, which leaves the clicked message as the one that its token can edit.
Acknowledgement = Literal["thinking", "direct", "silent"]

_MODAL = re.compile(r"m[0-9]+:")
_CARD = "card:"


def place_of(guild_id: int | None, channel_id: int | None) -> Place:
    return Place(NAME, NAME, str(guild_id or channel_id), str(channel_id))


def is_snowflake(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 20 and 0 < int(text) < 2**63


def custom_id(pointer: Pointer, *, on_card: bool) -> str:
    return (_CARD if on_card else "") + pointer.encode()


def modal_id(pointer: Pointer, interaction_id: int, *, on_card: bool) -> str:
    """A form's id. Different each time, because phones show the first prefills that they saw under an id."""
    return f"m{interaction_id}:{custom_id(pointer, on_card=on_card)}"


def read_custom_id(text: str) -> tuple[Pointer | None, bool]:
    """The pointer, and whether it came from the group card."""
    if modal := _MODAL.match(text):
        text = text[modal.end() :]
    return Pointer.decode(text.removeprefix(_CARD)), text.startswith(_CARD)


def handle_token(how: Acknowledgement | int, token: str) -> str:
    """In place of an acknowledgement, the id of a follow-up makes that the message to edit."""
    return f"{how}:{token}"


def read_handle_token(text: str) -> tuple[str, str]:
    how, _, token = text.partition(":")
    return how, token
