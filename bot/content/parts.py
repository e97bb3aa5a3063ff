"""The pieces that every platform knows how to show: messages, buttons, forms and commands."""

import re
from dataclasses import dataclass
from typing import Literal

from bot.content.charts import Chart

POINTER = re.compile(r"eh:([a-z-]+):([0-9]{1,9}):([0-9]{1,9}):([^:]*):(.*)")


@dataclass(frozen=True)
class Pointer:
    """What a button or form is about. It grants nothing: each part is checked again on use."""

    action: str
    round_id: int = 0
    version: int = 0  # of the round; 0 where any version will do
    owner: str = ""  # the one person who may use it, if it was sent privately
    argument: str = ""

    def encode(self) -> str:
        return f"eh:{self.action}:{self.round_id}:{self.version}:{self.owner}:{self.argument}"

    @staticmethod
    def decode(text: str) -> "Pointer | None":
        match = POINTER.fullmatch(text)
        return Pointer(match[1], int(match[2]), int(match[3]), match[4], match[5]) if match else None


@dataclass(frozen=True)
class Button:
    label: str
    pointer: Pointer
    typed: str  # the same thing in words, for the terminal
    primary: bool = False


@dataclass(frozen=True)
class Sheet:
    """A CSV file."""

    name: str
    text: str


@dataclass(frozen=True)
class Message:
    text: str
    buttons: tuple[Button, ...] = ()
    chart: Chart | None = None
    sheet: Sheet | None = None
    pings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    value: str = ""
    hint: str = ""
    kind: Literal["line", "lines", "people", "choice"] = "line"
    required: bool = False
    choices: tuple[tuple[str, str], ...] = ()  # each value with its label


@dataclass(frozen=True)
class Form:
    title: str
    pointer: Pointer
    fields: tuple[Field, ...]
    intro: str = ""


@dataclass(frozen=True)
class Option:
    """One named part of a slash command."""

    name: str
    key: str
    description: str
    suggestions: tuple[str, ...] = ()  # other text is allowed too


@dataclass(frozen=True)
class SlashCommand:
    name: str
    description: str
    options: tuple[Option, ...] = ()
    usage: str = ""
