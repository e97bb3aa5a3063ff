"""Commands, typed words, buttons and forms are all read into a `Request`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.content.markup import code
from bot.content.parts import Pointer
from bot.errors import InputError
from bot.handling.events import Click, Command, Event, Submission, Typed
from bot.kinds import STARTS
from bot.messages import commands
from bot.reading.commands.arguments import asks_for_help, read_subcommand, take_round_number
from bot.reading.replies.remarks import Remark, read_remark
from bot.reading.starts.fields import split_fields
from bot.reading.text import check_length, clean, fold, squeeze

_SUBCOMMANDS = [entry.name for entry in commands.SUBCOMMANDS]
_COMMAND = re.compile(rf"/({'|'.join(entry.name for entry in commands.COMMANDS)})(?!\S)(.*)", re.I | re.S)
ASSENT = "assent"  # the argument of "confirm" for a bare yes, which may answer another question
BOTH = "both"  # and for `yes, confirm`
_REMARKS: dict[Remark | None, tuple[str, str]] = {
    "confirm": ("confirm", ""),
    "yes and confirm": ("confirm", BOTH),
    "yes": ("confirm", ASSENT),
    "no": ("reject", ""),
}
_OBJECTIONS = ("i don t agree", "i don’t agree", "i dont agree", "i do not agree", "i disagree", "i object")
_ACTION_NAMES = (
    "help",
    "status",
    "values",
    "review",
    "leave",
    "decline",
    "allow",
    "result",
    "breakdown",
    "accept",
    "object",
    "story",
    "export",
    "forget",
)
# What may be typed in a DM, each with its action and argument.
_WORDS = {
    **{word: (word, "") for word in _ACTION_NAMES},
    **dict.fromkeys(("confirm", "confirmed"), ("confirm", "")),
    **dict.fromkeys(("cheapest", "cheapest room", "i just want the cheapest room"), ("cheapest", "")),
    **dict.fromkeys(("decide", "help me decide"), ("decide", "")),
    **{word: ("tap", word) for word in ("a", "b", "same", "undo")},
    **dict.fromkeys(_OBJECTIONS, ("object", "")),
    "about the same": ("tap", "same"),
    "my breakdown": ("breakdown", ""),
    "show result": ("result", ""),
    "forget confirm": ("forget", "confirm"),
}


@dataclass(frozen=True, repr=False)
class Request:
    action: str
    argument: str = ""
    number: int | None = None  # of the round, if one was named
    pointer: Pointer | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    typed_at: float | None = None
    doubts: tuple[str, ...] = ()  # what was guessed in reading a start's fields


def read_request(event: Event) -> Request:
    match event:
        case Command():
            return _from_command(event.name, event.text, event.options)
        case Typed():
            return _from_dm(clean(event.text), event.typed_at)
        case Click(pointer=pointer):
            return Request(pointer.action, clean(pointer.argument), pointer.round_id or None, pointer)
        case Submission(pointer=pointer):
            return Request(pointer.action, "", pointer.round_id or None, pointer, _tidied(event.fields))


def _tidied(fields: Mapping[str, str]) -> dict[str, str]:
    for text in fields.values():
        check_length(text)
    return {key: clean(text).strip() for key, text in fields.items()}


def _from_command(name: str, text: str, options: Mapping[str, str]) -> Request:
    check_length(text)
    fields = {key: value for key, value in _tidied(options).items() if value}
    name = read_subcommand(name, [entry.name for entry in commands.COMMANDS])
    if name != "split":
        kind, word = name.removeprefix("split-"), fold(text).strip(" -/.!")
        if asks_for_help(" ".join((text, *fields.values()))):
            return Request("help", kind)
        if word in _SUBCOMMANDS and not fields:
            label = STARTS[kind].label_of("rooms")
            raise InputError(
                f"Did you mean {code(f'/split {word}')}? If “{word}” is to be divided, put “{label}:” first."
            )
        typed = split_fields(text, STARTS[kind].vocabulary)
        return Request(kind, fields={**typed.fields, **fields}, doubts=typed.doubts)
    number, text = take_round_number(clean(text))
    word, *rest = text.split(maxsplit=1) or ["help" if number is None else "status"]
    argument = "".join(rest)
    if fold(word) in STARTS:
        return _from_command(f"split-{fold(word)}", argument, options)
    action = read_subcommand(word, _SUBCOMMANDS)
    if number is None:
        number, argument = take_round_number(argument)
    if action != "help" and asks_for_help(" ".join((argument, *fields.values()))):
        return Request("help", action)
    if "round" in fields:
        number = _round_number(fields.pop("round"))
    elif number is None and action != "extend" and re.fullmatch(r"\d{1,9}", argument):
        # `/split status 12`; but `/split edit 3200` gives a rent.
        number, argument = (None, argument) if action == "edit" else (int(argument), "")
    return Request(action, fields.pop("argument", argument), number, fields=fields)


def _round_number(text: str) -> int:
    number, rest = take_round_number("#" + text.lstrip("#"))
    if number is None or rest:
        raise InputError("A round is given by its number, such as 12.")
    return number


def _from_dm(text: str, typed_at: float | None) -> Request:
    if command := _COMMAND.fullmatch(text.strip()):
        return _from_command(command[1].lower(), command[2], {})
    number, rest = take_round_number(text)
    if number is not None and not rest:
        return Request("held", number=number)
    words = squeeze(re.sub("[`*_\"',.!?/\U0001f3fb-\U0001f3ff]", " ", fold(rest[:100])))  # with skin tones
    action, argument = _WORDS.get(words) or _REMARKS.get(read_remark(rest), ("answer", text))
    return Request(action, argument, number, typed_at=typed_at)
