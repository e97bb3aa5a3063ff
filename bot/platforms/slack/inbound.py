"""Slack's payloads as the engine's events."""

import hmac
import json
import re
from collections.abc import Callable, Mapping
from dataclasses import astuple
from functools import partial

from bot.content.parts import Pointer
from bot.domain.records import Handle, Place
from bot.handling.events import Click, Command, Origin, Submission, Typed
from bot.platforms.slack import blocks, modals
from bot.platforms.slack.directory import Directory
from bot.platforms.slack.handles import Token
from bot.platforms.slack.text import with_emoji
from bot.platforms.slack.wire import Json, compact
from bot.reading.text import unwrap_slack

_HANDLE_SECONDS = 29 * 60  # a response URL lasts 30 minutes
_LABELLED_MENTION = re.compile(r"<@(\w+)\|([^<>]+)>")
_SPOKEN = (None, "file_share", "me_message", "thread_broadcast")


def place_of(realm: str, channel: str) -> Place:
    return Place("slack", realm, realm, channel)


def remember(origin: Origin, *, from_home: bool) -> str:
    """What a modal must carry, since its submission names no channel and may reach another process."""
    handle = astuple(origin.handle) if origin.handle else None
    return compact(
        {"channel": origin.place.channel, "direct": origin.direct, "handle": handle, "home": from_home}
    )


def is_from_home(body: Json) -> bool:
    view = body.get("view")
    return bool(view and (view["type"] == "home" or json.loads(view["private_metadata"])["home"]))


class Inbound:
    def __init__(self, directory: Directory, clock: Callable[[], float], key: bytes) -> None:
        self._directory = directory
        self._clock = clock
        self._key = key

    def command(self, realm: str, body: Json, *, direct: bool) -> Command:
        author, text = body["user_id"], body.get("text", "")
        labels = {author: body.get("user_name", ""), **dict(_LABELLED_MENTION.findall(text))}
        handle = None if direct else self._handle(Token(body.get("response_url", "")))
        origin = self._origin(realm, body["trigger_id"], body["channel_id"], author, labels, direct, handle)
        return Command(origin, body["command"].removeprefix("/"), with_emoji(unwrap_slack(text)))

    def click(self, realm: str, body: Json) -> Click | None:
        action, author = body["actions"][0], body["user"]["id"]
        pointer = Pointer.decode(action["action_id"])
        if pointer is None:
            return None
        at_home = is_from_home(body)
        direct = at_home or action["block_id"] == blocks.DIRECT
        channel = author if at_home else body["channel"]["id"]
        token, container = Token(body.get("response_url", "")), body.get("container", {})
        if direct and not at_home:
            thread = container.get("thread_ts") or body.get("message", {}).get("thread_ts", "")
            token = Token(token.response_url, channel, container["message_ts"], thread)
        on_private = direct or container.get("is_ephemeral", False)
        handle = self._handle(token, on_card=action["block_id"] == blocks.CARD, on_private=on_private)
        labels = {author: body["user"].get("username", "")}
        return Click(
            self._origin(realm, body["trigger_id"], channel, author, labels, direct, handle), pointer
        )

    def submission(self, realm: str, body: Json) -> Submission | None:
        view, author = body["view"], body["user"]["id"]
        pointer = Pointer.decode(view["callback_id"])
        if pointer is None:
            return None
        kept = json.loads(view["private_metadata"])
        fields = {key: with_emoji(text) for key, text in modals.answers(view).items()}
        # Submitting the same form again after a slow save is one event. Keyed, or the id would betray values.
        digest = hmac.digest(self._key, compact([view["id"], fields]).encode(), "sha256")[:16].hex()
        handle = Handle(*kept["handle"]) if kept["handle"] else None
        labels = {author: body["user"].get("username", "")}
        origin = self._origin(realm, digest, kept["channel"], author, labels, kept["direct"], handle)
        return Submission(origin, pointer, fields, stays_open=True)

    def typed(self, realm: str, body: Json) -> Typed | None:
        event = message = body["event"]
        if event.get("subtype") == "message_changed":
            message = event["message"]
            # A link preview also changes a message, and must not bring back an old answer.
            before = event.get("previous_message", {})
            if "edited" not in message or message.get("text") == before.get("text"):
                return None
        # The bot's own uploads may lack a `bot_id`.
        ours = {grant.get("user_id") for grant in body.get("authorizations") or () if grant.get("is_bot")}
        is_a_person = message.get("user") not in (None, *ours) and not message.get("bot_id")
        if event.get("channel_type") != "im" or message.get("subtype") not in _SPOKEN or not is_a_person:
            return None
        channel, thread = event["channel"], message.get("thread_ts")
        # The first message of a thread names itself.
        in_thread = thread and thread != message.get("ts")
        handle = self._handle(Token(channel=channel, thread=thread)) if in_thread else None
        origin = self._origin(realm, body["event_id"], channel, message["user"], {}, True, handle)
        return Typed(origin, with_emoji(unwrap_slack(message.get("text", ""))), float(event["ts"]))

    def _handle(self, token: Token, *, on_card: bool = False, on_private: bool = False) -> Handle | None:
        text = token.encode()
        return Handle(text, self._clock() + _HANDLE_SECONDS, on_card, on_private) if text else None

    def _origin(
        self,
        realm: str,
        event_id: str,
        channel: str,
        author: str,
        labels: Mapping[str, str],
        direct: bool,
        handle: Handle | None,
    ) -> Origin:
        place = place_of(realm, channel)
        look_up = partial(self._directory.look_up, realm, author, labels)
        return Origin(f"{realm} {event_id}", place, author, look_up, direct, handle)
