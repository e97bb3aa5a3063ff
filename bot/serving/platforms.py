"""Which platforms the settings ask for. A platform's library is imported only if it is used."""

from bot.engine.engine import Engine
from bot.platforms.contract import Platform
from bot.settings import Settings


def configured(settings: Settings) -> list[str]:
    wanted = {"discord": bool(settings.discord_token), "slack": settings.has_slack}
    return [name for name, has_credentials in wanted.items() if has_credentials]


def reached_by_http(settings: Settings) -> list[str]:
    return ["slack"] if settings.slack_signing_secret else []


def build(name: str, engine: Engine, settings: Settings) -> Platform:
    if name == "discord":
        from bot.platforms.discord import DiscordPlatform

        return DiscordPlatform(engine, settings)
    from bot.platforms.slack import SlackPlatform

    return SlackPlatform(engine, settings)
