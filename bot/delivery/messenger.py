"""The ways in which a platform can send. The courier picks among them, and does all the retrying."""

from dataclasses import dataclass
from typing import Literal, Protocol

from bot.content.parts import Message
from bot.domain.records import Handle, Person, Place

# For the author alone; for the whole channel; or in place of the card that was clicked.
Audience = Literal["author", "group", "card"]


class Refused(Exception):
    """Trying this way again will not help. The text is the platform's error code, and is logged."""


class Gone(Refused):
    """The message to edit has been deleted."""


class Busy(Exception):
    """Worth trying again. The text is the platform's error code, and is logged."""

    def __init__(self, reason: str, retry_after: float = 0) -> None:
        super().__init__(reason)
        self.retry_after = retry_after


@dataclass(frozen=True, repr=False)
class Outgoing:
    """One page of text with its buttons; or a picture alone; or a sheet with a line of text."""

    message: Message
    nonce: str  # 24 characters, the same on every attempt
    picture: bytes | None = None  # `message.chart` as a PNG
    is_card: bool = False


class Messenger(Protocol):
    """Each method raises `Refused` where it cannot send, as when a file cannot go that way."""

    platform: str
    takes_pictures: bool  # otherwise it shows a chart in its own way, and none is drawn for it

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> None: ...

    async def send_group(self, place: Place, outgoing: Outgoing) -> str:
        """Returns the message's id."""

    async def edit_group(self, place: Place, message_id: str, outgoing: Outgoing) -> None: ...

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> None: ...
