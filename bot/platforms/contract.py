"""What `evenhand run` and `evenhand doctor` need from a chat service."""

from typing import Protocol

from aiohttp import web

from bot.delivery.messenger import Messenger

WARNING = "Warning: "  # starts a line about a fault that need not stop the bot, but fails `doctor`


class Platform(Protocol):
    @property
    def messenger(self) -> Messenger: ...

    async def log_in(self) -> list[str]:
        """Check the credentials and get ready to send. Returns lines to print, or raises `SetupError`."""

    def routes(self) -> list[web.RouteDef]:
        """Where events arrive by HTTP, if they do."""

    async def listen(self) -> None:
        """Receive events by socket, if there is one, until cancelled. May raise `SetupError`."""

    async def drain(self) -> None:
        """Finish the events that have arrived. Sending still works afterwards."""

    async def close(self) -> None: ...
