"""Evenhand on Discord. docs/discord.md covers set-up."""

from bot.platforms.discord.platform import DiscordPlatform

__all__ = ["DiscordPlatform"]
