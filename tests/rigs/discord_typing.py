"""A scenario's command, as the options that someone would fill in on Discord. Only defined ones exist."""

import re

from bot.kinds import STARTS
from bot.messages.commands import COMMANDS, START_COMMANDS, SUBCOMMANDS
from bot.reading.commands.arguments import take_round_number
from bot.reading.starts.fields import split_fields

_UNLABELLED = re.compile(r"(?P<money>\d+ )?(?P<rooms>[^<]*)(?P<people>.*)")
_GIVE_AWAYS = {"chores": "chores|weeks", "items": "pot|items|each|money"}


def command_data(text):
    name, _, rest = text.removeprefix("/").strip().partition(" ")
    data = {"id": "1", "type": 1, "name": name}
    if name != "split":
        kind = name.removeprefix("split-")
        typed = split_fields(rest, STARTS[kind].vocabulary)
        fields = dict(typed.fields)
        assert not typed.doubts, "Discord has a box for each part, so this cannot be typed there"
        fields = _UNLABELLED.fullmatch(fields.pop("rest", "")).groupdict("") | fields
        return data | {"options": _options(_find(COMMANDS, name), fields, kind)}
    number, rest = take_round_number(rest)
    word, _, rest = rest.partition(" ")
    if number is None:
        number, rest = take_round_number(rest)
    kind = next((kind for kind, words in _GIVE_AWAYS.items() if re.search(rf"\b(?:{words})\b", rest)), "rent")
    fields = {"argument": rest}
    if word == "edit":
        typed = split_fields(rest, STARTS[kind].vocabulary)
        assert not typed.doubts, "Discord has a box for each part, so this cannot be typed there"
        fields = dict(typed.fields)
    fields["round"] = "" if number is None else str(number)
    options = _options(_find(SUBCOMMANDS, word), fields, kind)
    return data | {"options": [{"type": 1, "name": word, "options": options}]}


def _find(entries, name):
    [entry] = [entry for entry in entries if entry.name == name]
    return entry.options


def _options(defined, fields, kind):
    # Where options share a key, the kind's own is meant.
    own = [option for option in START_COMMANDS[kind].options if option in defined]
    by_key = {option.key: option for option in (*defined, *own)}
    given = [(by_key[key], value.strip()) for key, value in fields.items() if value.strip()]
    for option, value in given:
        assert not option.choices or value in dict(option.choices), f"{option.name} cannot be {value}"
    return [{"type": 3, "name": option.name, "value": value} for option, value in given]
