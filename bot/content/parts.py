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
    danger: bool = False


@dataclass(frozen=True)
class Sheet:
    """A CSV file, or a calendar."""

    name: str
    text: str


@dataclass(frozen=True)
class Row:
    label: str
    value: str
    note: str = ""


Tone = Literal["plain", "waiting", "done", "stopped"]


@dataclass(frozen=True)
class Message:
    """Shown in this order: title, lead, rows, text, how to type, status, chart, buttons, small print."""

    text: str = ""
    buttons: tuple[Button, ...] = ()
    chart: Chart | None = None
    sheet: Sheet | None = None
    pings: tuple[str, ...] = ()
    title: str = ""
    lead: str = ""
    rows: tuple[Row, ...] = ()
    how_to_type: str = ""  # left out in a channel, where a typed answer would be public
    status: str = ""
    tone: Tone = "plain"
    small_print: str = ""
    # Its status once its buttons have gone. With None its text goes too, because that may hold values.
    final_status: str | None = None


Control = Literal["line", "lines", "people", "choice"]
Choices = tuple[tuple[str, str], ...]  # each value with its label


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    value: str = ""
    hint: str = ""
    control: Control = "line"
    required: bool = False
    choices: Choices = ()


@dataclass(frozen=True)
class Form:
    title: str
    pointer: Pointer
    fields: tuple[Field, ...]
    intro: str = ""


@dataclass(frozen=True)
class SlashOption:
    """One named part of a slash command."""

    name: str
    key: str
    description: str
    suggestions: Choices = ()  # other text is allowed too
    choices: Choices = ()  # nothing else is allowed


@dataclass(frozen=True)
class SlashCommand:
    name: str
    description: str
    options: tuple[SlashOption, ...] = ()
    example: tuple[tuple[str, str], ...] = ()  # each option's key with a value

    @property
    def usage(self) -> str:
        """The example as it is typed where commands have no named options."""
        return " ".join(value for _, value in self.example)

    def label_of(self, key: str) -> str:
        """The name of the option with this key."""
        return next((option.name for option in self.options if option.key == key), key)
