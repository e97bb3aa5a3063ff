"""The ways to send on Slack."""

from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress

from bot.content.layout import as_text
from bot.content.parts import Sheet
from bot.delivery.messenger import Audience, Busy, Outgoing, Refused
from bot.domain.records import Handle, Place
from bot.domain.terms import Person
from bot.platforms.background import Sleep
from bot.platforms.cache import Cache
from bot.platforms.sizes import sheet_bytes
from bot.platforms.slack import blocks
from bot.platforms.slack.handles import Token
from bot.platforms.slack.text import rich_text
from bot.platforms.slack.uploads import upload
from bot.platforms.slack.wire import Json, compact
from bot.platforms.slack.workspaces import NotInstalled, Workspaces
from bot.storage.sent_messages import Sent

# Slack refuses to show a picture until it has processed the upload. These are the pauses before each try.
_PAUSES = (0, 0.5, 1, 2)
_PAUSES_FOR_A_RESPONSE = (2,)  # a response URL can be used only five times


class SlackMessenger:
    """A DM's address is its channel and its timestamp, with a slash between. In a group it is the latter."""

    platform = "slack"
    takes_pictures = True

    def __init__(self, workspaces: Workspaces, clock: Callable[[], float], sleep: Sleep) -> None:
        self._workspaces = workspaces
        self._sleep = sleep
        self._direct_channels: Cache[tuple[str, str], str] = Cache(clock)
        self._uploaded: Cache[str, str] = Cache(clock, 500)  # by nonce, so that a retry uploads nothing

    async def direct_channel(self, realm: str, person_id: str) -> str:
        """The id of this person's conversation with the bot."""
        if known := self._direct_channels.get((realm, person_id)):
            return known
        opened = await self._workspaces.call(realm, "conversations.open", users=person_id)
        channel: str = opened["channel"]["id"]
        self._direct_channels.put((realm, person_id), channel)
        return channel

    async def is_installed(self, realm: str, community: str) -> bool:
        try:
            return await self._workspaces.has_working_token(realm)
        except NotInstalled:
            return False

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> Sent:
        if sheet := outgoing.message.sheet:
            channel = await self.direct_channel(place.realm, recipient.id)
            return await self._share(place.realm, sheet, outgoing, channel_id=channel)
        # Posting to a person's id opens the conversation, which saves a tightly limited call.
        sent = await self._post_direct(place.realm, outgoing, channel=recipient.id)
        self._direct_channels.put((place.realm, recipient.id), sent.address.partition("/")[0])
        return sent

    async def send_group(self, place: Place, outgoing: Outgoing) -> Sent:
        async def post(picture: str) -> Sent:
            content = blocks.content(outgoing.message, _row(outgoing), public=True, picture=picture)
            posted = await self._workspaces.call(
                place.realm, "chat.postMessage", channel=place.channel, **content
            )
            return Sent(posted["ts"], picture=picture)

        return await self._with_picture(place.realm, outgoing, post, _PAUSES)

    async def edit_direct(self, place: Place, recipient: Person, address: str, outgoing: Outgoing) -> None:
        channel, ts = address.split("/")
        await self._update(
            place.realm, channel, ts, blocks.content(outgoing.message, blocks.DIRECT, public=False)
        )

    async def edit_group(self, place: Place, address: str, outgoing: Outgoing) -> None:
        content = blocks.content(outgoing.message, _row(outgoing), public=True, picture=outgoing.kept_picture)
        await self._update(place.realm, place.channel, address, content)

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> Sent:
        token, sheet = Token.decode(handle.token), outgoing.message.sheet
        if token.channel and audience != "in_place":
            thread = {"thread_ts": token.thread} if token.thread else {}
            if sheet:
                return await self._share(place.realm, sheet, outgoing, channel_id=token.channel, **thread)
            return await self._post_direct(place.realm, outgoing, channel=token.channel, **thread)
        if sheet:
            raise Refused("cannot_carry_files")
        public = audience == "group" or (audience == "in_place" and not handle.on_private)
        row = blocks.DIRECT if token.channel else _row(outgoing)

        async def respond(picture: str) -> Sent:
            message = blocks.content(outgoing.message, row, public=public, picture=picture)
            # Left out, this would let a private reply overwrite the public message that was clicked.
            message["replace_original"] = audience == "in_place"
            if audience != "in_place":
                message["response_type"] = "in_channel" if public else "ephemeral"
            await self._workspaces.wire.respond(token.response_url, message)
            return Sent(f"{token.channel}/{token.clicked}" if token.channel else "")

        return await self._with_picture(place.realm, outgoing, respond, _PAUSES_FOR_A_RESPONSE)

    async def _post_direct(self, realm: str, outgoing: Outgoing, **where: str) -> Sent:
        async def post(picture: str) -> Sent:
            content = blocks.content(outgoing.message, blocks.DIRECT, public=False, picture=picture)
            posted = await self._workspaces.call(realm, "chat.postMessage", **where, **content)
            return Sent(f"{posted['channel']}/{posted['ts']}")

        return await self._with_picture(realm, outgoing, post, _PAUSES)

    async def _update(self, realm: str, channel: str, ts: str, content: Json) -> None:
        kept = {key: content[key] for key in ("text", "blocks", "parse")}
        await self._workspaces.call(realm, "chat.update", channel=channel, ts=ts, **kept)

    async def _share(self, realm: str, sheet: Sheet, outgoing: Outgoing, **where: str) -> Sent:
        """Send a file. Slack posts the file later, so there is no message to remember."""
        comment = compact([rich_text(outgoing.message.text)])
        await upload(self._workspaces, realm, sheet.name, sheet_bytes(sheet), blocks=comment, **where)
        return Sent()

    async def _with_picture(
        self, realm: str, outgoing: Outgoing, send: Callable[[str], Awaitable[Sent]], pauses: Sequence[float]
    ) -> Sent:
        """Send with the picture, or else without.

        The text says all that the picture does, so no trouble with a picture holds it back.
        """
        if outgoing.picture and not self._uploaded.get(outgoing.nonce):
            with suppress(Refused, Busy):
                file_id = await upload(self._workspaces, realm, "chart.png", outgoing.picture)
                self._uploaded.put(outgoing.nonce, file_id)
        if picture := self._uploaded.get(outgoing.nonce):
            for pause in pauses:
                await self._sleep(pause)
                try:
                    return await send(picture)
                except Refused as refusal:
                    if str(refusal) != "invalid_blocks":
                        raise
        if not as_text(outgoing.message):
            raise Refused("no_picture")
        return await send("")


def _row(outgoing: Outgoing) -> str:
    return blocks.CARD if outgoing.is_card else blocks.ELSEWHERE
