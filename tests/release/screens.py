"""Saving what a platform shows, and showing it again with the same ids, as Discord and Slack would."""

from contextlib import asynccontextmanager
from unittest.mock import patch

from tests.rigs.discord import DiscordRig
from tests.rigs.slack import SlackRig
from tests.rigs.slack_state import Post
from tests.rigs.terminal import TerminalRig

_DISCORD_PARTS = ("content", "components", "flags", "interaction_metadata")


def save(rig):
    """The people, the channels and every message that has buttons."""
    return {"discord": _save_discord, "slack": _save_slack, "terminal": lambda _: {}}[rig.platform](rig)


def restored(platform, world, screen):
    """A rig, to use with `async with`."""
    if platform == "terminal":
        return TerminalRig(world)
    return {"discord": _restored_discord, "slack": _restored_slack}[platform](world, screen)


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
        yield rig


def _save_slack(rig):
    workspace = rig.workspace
    lists = [*(channel.posts for channel in workspace.channels.values()), *workspace.private.values()]
    return {
        "team": workspace.team_id,
        "token": workspace.token,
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
    async with rig:
        # From here on the only token is the one that the stored installation holds.
        rig.mode = "oauth"
        await rig.restart()
        yield rig
