"""A command in Slack's words, as the options that someone would fill in on Discord."""

import re

from bot.kinds import KINDS
from bot.messages.commands import COMMANDS, SUBCOMMANDS
from bot.reading.typed.commands import take_round_number
from bot.reading.typed.fields import split_fields


def command_data(text):
    """What Discord's client would refuse to send goes under its key, as from an outdated definition."""
    name, _, rest = text.removeprefix("/").strip().partition(" ")
    data = {"id": "1", "type": 1, "name": name}
    if name != "split":
        kind = name.removeprefix("split-")
        return data | {
            "options": _options(_find(COMMANDS, name), split_fields(rest, KINDS[kind].start.vocabulary), kind)
        }
    number, rest = take_round_number(rest)
    word, _, rest = rest.partition(" ")
    if not word:
        return data
    if number is None:
        number, rest = take_round_number(rest)
    kind = "items" if re.search(r"\b(?:pot|items|each)\b", rest) else "rent"
    fields = (
        split_fields(rest, KINDS[kind].start.vocabulary) if word == "edit" else {"argument": rest.strip()}
    )
    fields["round"] = "" if number is None else str(number)
    options = _options(_find(SUBCOMMANDS, word), fields, kind)
    return data | {"options": [{"type": 1, "name": word, "options": options}]}


def _find(entries, name):
    return next((entry.options for entry in entries if entry.name == name), ())


def _options(defined, fields, kind):
    # Where two options share a key, the one for rent comes first.
    names = {option.key: option.name for option in (defined if kind == "items" else reversed(defined))}
    return [
        {"type": 3, "name": names.get(key, key), "value": value} for key, value in fields.items() if value
    ]
