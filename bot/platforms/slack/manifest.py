"""The app's manifest: what Slack must send to the bot, and allow it to do."""

from typing import Any

from bot.messages.commands import COMMANDS

EVENTS_PATH = "/slack/events"
INSTALL_PATH = "/slack/install"
REDIRECT_PATH = "/slack/oauth_redirect"

SCOPES = (
    "chat:write",
    "chat:write.public",
    "commands",
    "files:write",
    "im:history",
    "im:write",
    "users:read",
)
EVENTS = ("app_home_opened", "app_uninstalled", "channel_id_changed", "message.im", "tokens_revoked")


def manifest(url: str | None = None) -> dict[str, Any]:
    """For Socket Mode; or, given the bot's public address, for HTTP and OAuth."""

    def sent_to(key: str) -> dict[str, str]:
        return {key: url + EVENTS_PATH} if url else {}

    commands = [
        {
            "command": f"/{command.name}",
            "description": command.description,
            "usage_hint": command.usage,
            "should_escape": True,  # or mentions arrive as bare names
            **sent_to("url"),
        }
        for command in COMMANDS
    ]
    return {
        "display_information": {
            "name": "Evenhand",
            "description": "Split rent or items so that nobody would swap",
        },
        "features": {
            "app_home": {
                "home_tab_enabled": True,
                "messages_tab_enabled": True,
                "messages_tab_read_only_enabled": False,
            },
            "bot_user": {"display_name": "Evenhand", "always_online": True},
            "slash_commands": commands,
        },
        "oauth_config": {
            **({"redirect_urls": [url + REDIRECT_PATH]} if url else {}),
            "scopes": {"bot": list(SCOPES)},
        },
        "settings": {
            "event_subscriptions": {**sent_to("request_url"), "bot_events": list(EVENTS)},
            "interactivity": {"is_enabled": True, **sent_to("request_url")},
            "org_deploy_enabled": bool(url),
            "socket_mode_enabled": not url,
            "token_rotation_enabled": False,
        },
    }
