"""What the bot needs to be allowed, and the links that ask for it."""

import discord

NEEDED = discord.Permissions(
    view_channel=True, send_messages=True, send_messages_in_threads=True, embed_links=True, attach_files=True
)


def server_link(client: discord.Client) -> str:
    return f"{_link(client)}&scope=bot+applications.commands&permissions={NEEDED.value}"


def account_link(client: discord.Client) -> str:
    return f"{_link(client)}&scope=applications.commands&integration_type=1"


def _link(client: discord.Client) -> str:
    return f"https://discord.com/oauth2/authorize?client_id={client.application_id}"


def allow_posting(granted: discord.Permissions, channel: object) -> bool:
    may_send = (
        granted.send_messages_in_threads if isinstance(channel, discord.Thread) else granted.send_messages
    )
    return granted.view_channel and may_send and granted.embed_links


def can_speak_first(interaction: discord.Interaction) -> bool:
    """Whether the bot could post where this interaction came from, without its token."""
    if interaction.guild_id is None:
        return interaction.context.dm_channel
    is_absent = interaction.is_user_integration() and not interaction.is_guild_integration()
    return not is_absent and allow_posting(interaction.app_permissions, interaction.channel)
