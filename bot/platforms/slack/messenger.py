"""The ways to send on Slack."""

from collections.abc import Callable

from bot.content.markup import plain
from bot.delivery.messenger import Audience, Outgoing, Refused
from bot.domain.records import Handle, Person, Place
from bot.platforms.cache import Cache
from bot.platforms.sizes import sheet_bytes, shorten
from bot.platforms.slack import blocks
from bot.platforms.slack.wire import Json, compact
from bot.platforms.slack.workspaces import Workspaces


class SlackMessenger:
    platform = "slack"
    takes_pictures = True

    def __init__(self, workspaces: Workspaces, clock: Callable[[], float]) -> None:
        self._workspaces = workspaces
        self._direct_channels: Cache[tuple[str, str], str] = Cache(clock)

    async def direct_channel(self, realm: str, person_id: str) -> str:
        """The id of this person's conversation with the bot."""
        if known := self._direct_channels.get((realm, person_id)):
            return known
        opened = await self._workspaces.call(realm, "conversations.open", users=person_id)
        channel: str = opened["channel"]["id"]
        self._direct_channels.put((realm, person_id), channel)
        return channel

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> None:
        if _has_file(outgoing):
            await self._upload(place.realm, await self.direct_channel(place.realm, recipient.id), outgoing)
            return
        # Posting to a person's id opens the conversation, which saves a tightly limited call.
        content = blocks.content(outgoing.message, blocks.DIRECT, public=False)
        posted = await self._workspaces.call(place.realm, "chat.postMessage", channel=recipient.id, **content)
        self._direct_channels.put((place.realm, recipient.id), posted["channel"])

    async def send_group(self, place: Place, outgoing: Outgoing) -> str:
        if _has_file(outgoing):
            return await self._upload(place.realm, place.channel, outgoing)
        content = _content(outgoing, public=True)
        posted = await self._workspaces.call(
            place.realm, "chat.postMessage", channel=place.channel, **content
        )
        return str(posted["ts"])

    async def edit_group(self, place: Place, message_id: str, outgoing: Outgoing) -> None:
        content = _content(outgoing, public=True)
        kept = {key: content[key] for key in ("text", "blocks", "parse")}
        await self._workspaces.call(place.realm, "chat.update", channel=place.channel, ts=message_id, **kept)

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> None:
        public = audience != "author"
        message = {
            **_content(outgoing, public=public),
            "response_type": "in_channel" if public else "ephemeral",
            # Left out, this would let a private reply overwrite the public message that was clicked.
            "replace_original": audience == "card",
        }
        await self._workspaces.wire.respond(handle.token, message)

    async def _upload(self, realm: str, channel: str, outgoing: Outgoing) -> str:
        """Returns the file's id: Slack shares it later, so there is no message yet."""
        message = outgoing.message
        if message.sheet:
            content = sheet_bytes(message.sheet)
            title, about = message.sheet.name, {"filename": message.sheet.name}
        else:
            content = outgoing.picture or b""
            title, alt = (message.chart.title, message.chart.alt) if message.chart else ("Chart", "A chart")
            about = {"filename": "chart.png", "alt_txt": shorten(plain(alt), 1000)}
        call = self._workspaces.call
        slot = await call(realm, "files.getUploadURLExternal", length=len(content), **about)
        await self._workspaces.wire.upload(slot["upload_url"], content)
        files = compact([{"id": slot["file_id"], "title": shorten(plain(title), 200)}])
        comment = {"blocks": compact([blocks.rich_text(message.text, message.pings)])} if message.text else {}
        await call(realm, "files.completeUploadExternal", files=files, channel_id=channel, **comment)
        return str(slot["file_id"])


def _has_file(outgoing: Outgoing) -> bool:
    return outgoing.picture is not None or outgoing.message.sheet is not None


def _content(outgoing: Outgoing, *, public: bool) -> Json:
    if _has_file(outgoing):
        raise Refused("cannot_carry_files")
    return blocks.content(
        outgoing.message, blocks.CARD if outgoing.is_card else blocks.ELSEWHERE, public=public
    )
