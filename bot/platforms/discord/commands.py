"""Our slash commands as Discord's application commands: defining them, and reading their use."""

import logging
from collections.abc import Iterable, Mapping
from typing import Any

import discord
from discord import app_commands

from bot.content.parts import Option, SlashCommand
from bot.delivery.messenger import Busy, Refused
from bot.engine.events import Command, Origin
from bot.messages.commands import COMMANDS, SUBCOMMANDS
from bot.platforms.discord.failures import request
from bot.platforms.discord.ids import NAME

logger = logging.getLogger(__name__)

_SUBCOMMAND = discord.AppCommandOptionType.subcommand.value
_STRING = discord.AppCommandOptionType.string.value
_INSTALLS = [0, 1]  # to a server, and to a person
_CONTEXTS = [0, 1, 2]  # servers, the bot's own DM, and other DMs and group DMs
_PARENT = "split"
_ENTRIES = {(entry.name, ""): entry for entry in COMMANDS} | {
    (_PARENT, entry.name): entry for entry in SUBCOMMANDS
}

Json = Mapping[str, Any]


def definitions() -> list[Any]:
    subcommands = [_define(entry, _SUBCOMMAND) for entry in SUBCOMMANDS]
    return [
        _define(entry, discord.AppCommandType.chat_input.value)
        | ({"options": subcommands} if entry.name == _PARENT else {})
        | {"integration_types": _INSTALLS, "contexts": _CONTEXTS}
        for entry in COMMANDS
    ]


def _define(entry: SlashCommand, kind: int) -> dict[str, Any]:
    options = [
        {
            "type": _STRING,
            "name": option.name,
            "description": option.description,
            "autocomplete": bool(option.suggestions),
        }
        for option in entry.options
    ]
    return {"type": kind, "name": entry.name, "description": entry.description, "options": options}


async def sync(client: discord.Client) -> bool:
    """Register the commands if they differ from Discord's copy. On failure the old ones keep working."""
    application, wanted = client.application_id or 0, definitions()
    try:
        if _outline(await request(client.http.get_global_commands(application))) != _outline(wanted):
            await request(client.http.bulk_upsert_global_commands(application, wanted))
            logger.info("commands registered", extra={"platform": NAME})
    except (Refused, Busy) as error:
        logger.warning("commands not registered", extra={"platform": NAME, "reason": str(error)})
        return False
    return True


def _outline(commands: Iterable[Json]) -> dict[str, object]:
    return {command["name"]: _shape(command) for command in commands}


def _shape(node: Json) -> object:
    """What we set, without the ids that Discord adds and the defaults that it drops."""
    return (
        [node.get(key) or None for key in ("type", "name", "description", "autocomplete", "required")],
        [sorted(node.get(key) or ()) for key in ("integration_types", "contexts")],
        [_shape(option) for option in node.get("options") or ()],
    )


def read_command(origin: Origin, data: Json) -> Command:
    subcommand, given, known = _unpack(data)
    options: dict[str, str] = {}
    for option in given:
        name, value = option["name"], str(option["value"])
        key = known[name].key if name in known else name
        if key in options:
            # Both `rent` and `pot`, say. The reader queries what is left over.
            key, value = "rest", f"{name}: {value}"
        options[key] = value
    return Command(origin, data["name"], subcommand, options)


def suggest(data: Json) -> list[app_commands.Choice[str]]:
    _, given, known = _unpack(data)
    return [
        app_commands.Choice(name=suggestion, value=suggestion)
        for option in given
        if option.get("focused") and option["name"] in known
        for suggestion in known[option["name"]].suggestions
        if str(option["value"]).strip().lower() in suggestion
    ]


def _unpack(data: Json) -> tuple[str, list[Json], dict[str, Option]]:
    """The subcommand, the options given and the options defined. A client may hold older definitions."""
    subcommand, given = "", data.get("options") or []
    if given and given[0]["type"] == _SUBCOMMAND:
        subcommand, given = given[0]["name"], given[0].get("options") or []
    entry = _ENTRIES.get((data["name"], subcommand))
    return subcommand, given, {option.name: option for option in (entry.options if entry else ())}
