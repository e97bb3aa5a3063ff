"""Our slash commands as Discord's application commands: defining them, and reading their use."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import discord
from discord import app_commands

from bot.content.parts import SlashCommand, SlashOption
from bot.domain.records import Round
from bot.engine.actions import ON_A_ROUND
from bot.handling.events import Command, Origin
from bot.messages.card import subject
from bot.messages.commands import COMMANDS, ROUND, SUBCOMMANDS
from bot.platforms.sizes import shorten
from bot.reading.commands.arguments import take_round_number

_SUBCOMMAND = discord.AppCommandOptionType.subcommand.value
_STRING = discord.AppCommandOptionType.string.value
_INSTALLS = [0, 1]  # to a server, and to a person
_CONTEXTS = [0, 1, 2]  # servers, the bot's own DM, and other DMs and group DMs
_CHOICE_NAME = 100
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
        }
        | (
            {"choices": [{"name": label, "value": value} for value, label in option.choices]}
            if option.choices
            else {"autocomplete": bool(option.suggestions) or option == ROUND}
        )
        for option in entry.options
    ]
    return {"type": kind, "name": entry.name, "description": entry.description, "options": options}


def are_current(registered: Iterable[Json]) -> bool:
    return _outline(registered) == _outline(definitions())


def _outline(commands: Iterable[Json]) -> dict[str, object]:
    return {command["name"]: _shape(command) for command in commands}


def _shape(node: Json) -> object:
    """What we set, without the ids that Discord adds and the defaults that it drops."""
    return (
        [node.get(key) or None for key in ("type", "name", "description", "autocomplete", "required")],
        [sorted(node.get(key) or ()) for key in ("integration_types", "contexts")],
        [(choice["name"], choice["value"]) for choice in node.get("choices") or ()],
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


def as_discord_takes_it(text: str) -> tuple[str, str]:
    """A command from one of our messages, as its path and its named options."""
    name, _, rest = text.removeprefix("/").partition(" ")
    if name != _PARENT:
        entry = _ENTRIES[name, ""]
        return name, _named(entry, entry.example if rest else ())
    word, _, rest = rest.partition(" ")
    number, argument = take_round_number(rest)
    given = (("argument", argument), (ROUND.key, str(number or "")))
    return f"{name} {word}", _named(_ENTRIES[name, word], given)


def _named(entry: SlashCommand, given: Iterable[tuple[str, str]]) -> str:
    return " ".join(f"{entry.label_of(key)}:{value}" for key, value in given if value)


def asks_for_a_round(data: Json) -> bool:
    return any(option.get("focused") and option["name"] == ROUND.name for option in _unpack(data)[1])


def suggest(data: Json, rounds: Sequence[Round]) -> list[app_commands.Choice[str]]:
    subcommand, given, known = _unpack(data)
    action = ON_A_ROUND.get(subcommand)
    numbered = [(str(r.id), subject(r)) for r in rounds if action is None or r.status in action.stages]
    return [
        app_commands.Choice(name=shorten(label, _CHOICE_NAME), value=value)
        for option in given
        if option.get("focused") and option["name"] in known
        for value, label in numbered or known[option["name"]].suggestions
        if str(option["value"]).strip().lower() in f"{value} {label}".lower()
    ]


def _unpack(data: Json) -> tuple[str, list[Json], dict[str, SlashOption]]:
    """The subcommand, the options given and the options defined. A client may hold older definitions."""
    subcommand, given = "", data.get("options") or []
    if given and given[0]["type"] == _SUBCOMMAND:
        subcommand, given = given[0]["name"], given[0].get("options") or []
    entry = _ENTRIES.get((data["name"], subcommand))
    return subcommand, given, {option.name: option for option in (entry.options if entry else ())}
