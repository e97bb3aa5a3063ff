"""The slash commands. Discord's definitions, Slack's manifest and the help all follow this table."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from bot.content.parts import SlashCommand, SlashOption
from bot.domain import methods
from bot.domain.records import REOPENING
from bot.kinds import STARTS
from bot.kinds.kind import Start
from bot.options.method import choices
from bot.options.option import Option

ROUND = SlashOption("round", "round", "The round's number, if there are several")
_METHODS = choices(methods.ALL.values())


def _slash_option(option: Option[Any], hint: str) -> SlashOption:
    if option.takes_other_text:
        return SlashOption(option.name, option.key, hint, suggestions=option.choices)
    return SlashOption(option.name, option.key, hint, choices=option.choices)


def _start_command(start: Start) -> SlashCommand:
    options = tuple(_slash_option(option, option.hint) for option in start.offered_in("command"))
    return SlashCommand(f"split-{start.name}", start.description, options, start.example)


def _edit_options() -> Iterable[SlashOption]:
    """One command edits every kind. Options of one name become one, with all their suggestions."""
    by_name: dict[str, SlashOption] = {}
    for start in STARTS.values():
        for option in start.offered_in("edit"):
            own = _slash_option(option, option.edit_hint or option.hint)
            first = by_name.get(option.name, own)
            by_name[option.name] = replace(
                first, suggestions=tuple(dict(first.suggestions + own.suggestions).items())
            )
    return by_name.values()


START_COMMANDS = {name: _start_command(start) for name, start in STARTS.items()}
COMMANDS = (
    *START_COMMANDS.values(),
    SlashCommand("split", "Follow or steer a round", example=(("", "status | close | rerun | help"),)),
)
HELP_TOPICS = (
    ("values", "Giving values"),
    ("commands", "Commands"),
    ("organising", "Organising"),
    ("houses", "Real houses"),
    ("no-money", "Without money"),
    ("methods", "Methods"),
    ("privacy", "Privacy"),
)


def _about_round(name: str, description: str, *own: SlashOption) -> SlashCommand:
    return SlashCommand(name, description, (*own, ROUND))


FOR_MEMBERS = (
    _about_round("status", "See who has answered"),
    _about_round("join", "Take part in a round"),
    _about_round("leave", "Step out of a round"),
    _about_round("values", "Enter or change your values"),
    _about_round("result", "Show the split"),
    _about_round("breakdown", "See privately how the split looks by your numbers"),
    _about_round("accept", "Accept the split"),
    _about_round(
        "object",
        "Say that you don't agree with the split",
        SlashOption("ask", "argument", "Another method, or reopening", ((REOPENING, "Reopen"), *_METHODS)),
    ),
    _about_round("story", "Agree to show how the prices were reached"),
    _about_round("remind", "Nudge those who have not confirmed"),
    _about_round("history", "List this channel's rounds and splits"),
    _about_round("export", "Get the result, a rota and your own values as files"),
    SlashCommand(
        "forget",
        "Delete your values",
        (SlashOption("confirm", "argument", "Go ahead", choices=(("confirm", "confirm"),)),),
    ),
    SlashCommand("decline", "Stop others from naming you in rounds"),
    SlashCommand("allow", "Let others name you in rounds again"),
    SlashCommand(
        "help", "How this works", (SlashOption("topic", "argument", "What about?", choices=HELP_TOPICS),)
    ),
)
FOR_ADMINS = (
    _about_round(
        "close",
        "Work out the split now",
        SlashOption("anyway", "argument", "Even with answers missing", choices=(("anyway", "anyway"),)),
    ),
    _about_round(
        "extend", "Move the deadline", SlashOption("deadline", "argument", "Such as 24h, or friday 18:00")
    ),
    _about_round("edit", "Change the rent, rooms or people", *_edit_options()),
    _about_round(
        "remove",
        "Take people out of a round",
        SlashOption(
            "people", "argument", "Mentions, or: missing", (("missing", "Everyone who has not answered"),)
        ),
    ),
    _about_round(
        "rerun",
        "Split again by another method",
        SlashOption("mechanism", "argument", "The method", _METHODS),
    ),
    _about_round("reopen", "Let people change their values after a split"),
    _about_round("cancel", "Call the round off"),
)
SUBCOMMANDS = FOR_MEMBERS + FOR_ADMINS
