"""What Slack sends when people act, signed for HTTP or wrapped for Socket Mode. People are given by name."""

import hmac
import json
import re
import time
from html import escape
from urllib.parse import urlencode

from tests.rigs import slack_blocks
from tests.rigs.slack_state import new_id

SIGNING_SECRET = "fake-signing-secret"
_NAMED = re.compile(r"(?<![\w@])@([a-z]\w*)")
_CHANNEL_NAMES = {"im": "directmessage", "pair": "directmessage", "private": "privategroup"}


def signed(payload, *, secret=SIGNING_SECRET, age=0, retry=0):
    """The body and headers of an HTTP request."""
    kind = "application/x-www-form-urlencoded"
    if "command" in payload:
        body = urlencode(payload)
    elif payload["type"] in ("block_actions", "view_submission"):
        body = urlencode({"payload": json.dumps(payload)})
    else:
        body, kind = json.dumps(payload), "application/json"
    timestamp = str(int(time.time() - age))
    signature = hmac.digest(secret.encode(), f"v0:{timestamp}:{body}".encode(), "sha256").hex()
    headers = {
        "Content-Type": kind,
        "X-Slack-Request-Timestamp": timestamp,
        "X-Slack-Signature": f"v0={signature}",
    }
    if retry:
        headers |= {"X-Slack-Retry-Num": str(retry), "X-Slack-Retry-Reason": "http_timeout"}
    return body.encode(), headers


def envelope(payload):
    kinds = {None: "slash_commands", "event_callback": "events_api"}
    kind = kinds.get(payload.get("type"), "interactive")
    return {
        "envelope_id": new_id("envelope"),
        "type": kind,
        "payload": payload,
        "accepts_response_payload": kind != "events_api",
    }


def inputs(view):
    return [block for block in view["blocks"] if block["type"] == "input"]


def prefilled(view):
    """What each input holds, by block id: text, a menu's value, or a list of user ids."""
    held = {}
    for block in inputs(view):
        element = block["element"]
        if element["type"] == "multi_users_select":
            held[block["block_id"]] = element.get("initial_users", [])
        else:
            chosen = element.get("initial_option", {}).get("value", "")
            held[block["block_id"]] = element.get("initial_value", chosen)
    return held


def _state(element, value):
    if element["type"] == "multi_users_select":
        return {"selected_users": value}
    if element["type"] == "static_select":
        options = {option["value"]: option for option in element["options"]}
        return {"selected_option": options[value] if value else None}
    assert len(value) <= 3000, "more than a text box holds"
    return {"value": value or None}


class Payloads:
    def __init__(self, slack, workspace=None):
        self.slack = slack
        self.workspace = workspace or slack.workspace

    def encode(self, text, *, labels=False):
        """Typed text as Slack delivers it."""

        def mention(match):
            if match[1] in ("everyone", "here", "channel"):
                return f"<!{match[1]}>"
            return f"<@{self.workspace.user(match[1]).id}{f'|{match[1]}' if labels else ''}>"

        return _NAMED.sub(mention, escape(text, quote=False))

    def command(self, who, text, channel="flat"):
        """Channel None is the person's DM with the bot."""
        workspace, user = self.workspace, self.workspace.user(who)
        where = workspace.channel(channel) if channel else workspace.im(user)
        name, rest = re.fullmatch(r"(\S+)\s*(.*)", text, re.DOTALL).groups()
        assert name in self.slack.commands, f"{name} is not in the manifest"
        self.slack.use_scope("commands")
        return {
            "command": name,
            "text": self.encode(rest, labels=True),
            "team_id": workspace.team_id,
            **({"enterprise_id": workspace.enterprise_id} if workspace.enterprise_id else {}),
            "is_enterprise_install": "true" if workspace.enterprise_id else "false",
            "channel_id": where.id,
            "channel_name": _CHANNEL_NAMES.get(where.kind, where.name),
            "user_id": user.id,
            "user_name": user.name,
            "response_url": self.slack.new_response_url(workspace, user, where),
            "trigger_id": self.slack.new_trigger(user),
        }

    def event(self, event):
        name = f"message.{event['channel_type']}" if event["type"] == "message" else event["type"]
        assert name in self.slack.events, f"{name} is not in the manifest"
        self.slack.used_events.add(name)
        if name == "message.im":
            self.slack.use_scope("im:history")
        org = self.workspace.enterprise_id
        outer = {"type": "event_callback", "event_id": new_id("Ev"), "event_time": int(self.slack.clock())}
        if name in ("app_uninstalled", "tokens_revoked"):
            # No installation is left to name, and an organisation's event names no workspace either.
            owner = {"enterprise_id": org} if org else {"team_id": self.workspace.team_id}
            return {**outer, **owner, "event": event}
        installation = {
            "enterprise_id": org,
            "team_id": None if org else self.workspace.team_id,
            "user_id": self.workspace.bot_user_id,
            "is_bot": True,
            "is_enterprise_install": bool(org),
        }
        return {**outer, "team_id": self.workspace.team_id, "authorizations": [installation], "event": event}

    def _in_dm(self, user, /, **parts):
        where = {"channel": self.workspace.im(user).id, "channel_type": "im"}
        return self.event({"type": "message", "ts": self.slack.timestamp(), **where, **parts})

    def dm(self, who, text, **parts):
        user = self.workspace.user(who)
        return self._in_dm(user, user=user.id, text=self.encode(text), **parts)

    def edit(self, dm, text):
        """Of a payload from `dm`. With the same text, it is what a link preview sends."""
        before = {key: dm["event"][key] for key in ("type", "user", "text", "ts")}
        after = {**before, "text": self.encode(text)}
        if after["text"] != before["text"]:
            after["edited"] = {"user": before["user"], "ts": f"{int(self.slack.clock())}.000000"}
        user = self.workspace.users[before["user"]]
        return self._in_dm(user, subtype="message_changed", message=after, previous_message=before)

    def channel_moved(self, name):
        """Sharing a private channel with another company gives it a new id."""
        channel, channels = self.workspace.channel(name), self.workspace.channels
        old, channel.id = channel.id, new_id("C")
        channels[channel.id] = channels.pop(old)
        return self.event({"type": "channel_id_changed", "old_channel_id": old, "new_channel_id": channel.id})

    def home_opened(self, who, tab="home"):
        user = self.workspace.user(who)
        opened = {"type": "app_home_opened", "user": user.id, "channel": self.workspace.im(user).id}
        return self.event({**opened, "tab": tab})

    def _interaction(self, kind, user):
        org = self.workspace.enterprise_id
        return {
            "type": kind,
            "team": None if org else {"id": self.workspace.team_id},
            "enterprise": {"id": org} if org else None,
            "is_enterprise_install": bool(org),
            "user": {"id": user.id, "username": user.name, "team_id": user.team_id},
            "trigger_id": self.slack.new_trigger(user),
        }

    def click(self, who, label, on, blocks=None):
        """`on` is a Post or a Home view. `blocks` are what it showed earlier, for an outdated button."""
        user, at_home = self.workspace.user(who), isinstance(on, dict)
        buttons = slack_blocks.buttons(blocks or (on["blocks"] if at_home else on.blocks))
        matching = [button for button in buttons if button["text"]["text"] == label]
        assert matching, f"no {label} among {[button['text']['text'] for button in buttons]}"
        action = {**matching[0], "action_ts": self.slack.timestamp()}
        payload = {**self._interaction("block_actions", user), "actions": [action]}
        if at_home:
            view = {"private_metadata": "", "callback_id": "", **on}
            return {**payload, "container": {"type": "view", "view_id": on["id"]}, "view": view}
        channel = self.workspace.im(user) if on.channel.user else on.channel
        return {
            **payload,
            "container": {"type": "message", "message_ts": on.ts, "is_ephemeral": bool(on.only_for)}
            | ({"thread_ts": on.thread_ts} if on.thread_ts else {}),
            "channel": {"id": channel.id, "name": _CHANNEL_NAMES.get(channel.kind, channel.name)},
            "response_url": self.slack.new_response_url(self.workspace, user, channel, on),
        }

    def submission(self, who, values, view=None):
        """`values` are by block id, in the shapes of `prefilled`."""
        user = self.workspace.user(who)
        view = view or self.workspace.modals[user.id]
        held = prefilled(view)
        assert values.keys() <= held.keys(), f"the form has only {list(held)}"
        state = {}
        for block in inputs(view):
            element, value = block["element"], (held | values)[block["block_id"]]
            state[block["block_id"]] = {
                element["action_id"]: {"type": element["type"], **_state(element, value)}
            }
        view = {**view, "state": {"values": state}, "app_installed_team_id": self.workspace.team_id}
        return {**self._interaction("view_submission", user), "view": view, "response_urls": []}
