"""Saving what a platform shows, and showing it again with the same ids, as Discord and Slack would."""

from contextlib import asynccontextmanager
from typing import NamedTuple
from unittest.mock import patch

from tests.rigs.discord import DiscordRig
from tests.rigs.slack import SlackRig
from tests.rigs.slack_state import Post
from tests.rigs.terminal import TerminalRig

TERMINAL_CHANNEL = "group"  # the only one

_DISCORD_PARTS = ("content", "components", "flags", "interaction_metadata")


class Posted(NamedTuple):
    """The messages with buttons as a release left them, before anything edits them."""

    private: dict[str, list]  # by person
    group: dict[str, list]  # by channel


class Printed(NamedTuple):
    """A message in the terminal, where pressing a button means typing its words."""

    buttons: dict[str, str]  # the words, by label


def save(rig):
    """The people, the channels and every message that has buttons."""
    return {"discord": _save_discord, "slack": _save_slack, "terminal": _save_terminal}[rig.platform](rig)


def restored(platform, world, screen):
    """A rig, to use with `async with`. Its `posted` holds what was restored."""
    restorers = {"discord": _restored_discord, "slack": _restored_slack, "terminal": _restored_terminal}
    return restorers[platform](world, screen)


def _posted(rig, people, channels):
    return Posted({name: rig.private(name) for name in people}, {name: rig.group(name) for name in channels})


def _save_terminal(rig):
    return {
        "messages": [
            {"reader": reader, "buttons": {button.label: button.typed for button in message.buttons}}
            for reader, _, message, _ in rig.shown
            if message.buttons
        ]
    }


@asynccontextmanager
async def _restored_terminal(world, screen):
    async with TerminalRig(world) as rig:
        rig.posted = Posted({}, {TERMINAL_CHANNEL: []})
        for saved in screen.get("messages", ()):
            reader = saved["reader"]
            shown = (
                rig.posted.private.setdefault(reader, []) if reader else rig.posted.group[TERMINAL_CHANNEL]
            )
            shown.append(Printed(saved["buttons"]))
        yield rig


def _save_discord(rig):
    return {
        "server": rig.guild.id,
        "people": rig.people,
        "channels": rig.channels,
        "dms": {name: rig.dm_channel(name) for name in rig.people},
        "messages": [
            {"id": message.id, "channel": message.channel_id}
            | {part: getattr(message, part) for part in _DISCORD_PARTS}
            for message, _ in rig.wire.delivered.values()
            if message.components
        ],
    }


@asynccontextmanager
async def _restored_discord(world, screen):
    rig = DiscordRig(world)
    rig.server_id = screen["server"]
    async with rig:

        def numbered(saved_id):
            return patch.object(rig.backend, "snowflake", return_value=saved_id)

        for make, part in ((rig.person, "people"), (rig.channel, "channels"), (rig.dm_channel, "dms")):
            for name, saved_id in screen[part].items():
                with numbered(saved_id):
                    make(name)
        for saved in screen["messages"]:
            with numbered(saved["id"]):
                parts = {part: saved[part] for part in _DISCORD_PARTS}
                message = rig.backend.create_message(saved["channel"], rig.backend.bot_user.id, **parts)
            rig.wire.delivered[message.id] = message, []
        rig.posted = _posted(rig, screen["people"], screen["channels"])
        yield rig


def _save_slack(rig):
    workspace = rig.workspace
    lists = [*(channel.posts for channel in workspace.channels.values()), *workspace.private.values()]
    return {
        "team": workspace.team_id,
        "token": workspace.token,
        "mode": rig.mode,
        "pictures": list(rig.slack.files),
        "people": {user.name: user.id for user in workspace.users.values()},
        "channels": [[channel.name, channel.id, channel.user] for channel in workspace.channels.values()],
        "messages": [
            {"channel": post.channel.id, "ts": post.ts, "blocks": post.blocks, "only_for": post.only_for}
            for posts in lists
            for post in posts
            if any(block["type"] == "actions" for block in post.blocks)
        ],
    }


@asynccontextmanager
async def _restored_slack(world, screen):
    rig = SlackRig(world)
    workspace = rig.workspace
    workspace.team_id, workspace.token = screen["team"], screen["token"]

    def numbered(saved_id):
        return patch("tests.rigs.slack_state.new_id", return_value=saved_id)

    for name, saved_id in screen["people"].items():
        with numbered(saved_id):
            workspace.user(name)
    for name, saved_id, reader in screen["channels"]:
        with numbered(saved_id):
            workspace.im(workspace.users[reader]) if reader else workspace.channel(name)
    for saved in screen["messages"]:
        workspace.add(Post(**saved | {"channel": workspace.channels[saved["channel"]]}))
    rig.slack.files |= {file_id: {"content": b""} for file_id in screen.get("pictures", ())}
    rig.posted = _posted(
        rig, screen["people"], [name for name, _, reader in screen["channels"] if not reader]
    )
    async with rig:
        if screen.get("mode", "oauth") == "oauth":
            # From here on the only token is the one that the stored installation holds.
            rig.mode = "oauth"
            await rig.restart()
        yield rig
