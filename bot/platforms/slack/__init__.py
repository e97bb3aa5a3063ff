"""Slack, by Socket Mode or signed HTTP, in one workspace or many."""

from bot.platforms.slack.platform import SlackPlatform

__all__ = ["SlackPlatform"]
