"""A message that has structure, as an embed."""

from typing import NamedTuple

import discord

from bot.content import layout
from bot.content.markup import plain, spans
from bot.content.parts import Message
from bot.platforms.discord.text import Links, render
from bot.platforms.sizes import length, shorten

_TITLE = _FIELD_NAME = 256
_DESCRIPTION = 4096
_FIELD_VALUE = 1024
_MOST_ROWS = 12  # more read better as lines
_SHORT_ROW = 60  # characters; such rows stand side by side on a wide screen
_NO_NAME = "\N{ZERO WIDTH SPACE}"
_COLOURS = {"plain": 0x5865F2, "waiting": 0xF0B232, "done": 0x23A55A, "stopped": 0x80848E}


class _Field(NamedTuple):
    name: str
    value: str
    inline: bool

    @property
    def fits(self) -> bool:
        return length(self.name) <= _FIELD_NAME and length(self.value) <= _FIELD_VALUE


def embed(message: Message, links: Links) -> discord.Embed:
    built = discord.Embed(title=shorten(render(message.title), _TITLE) or None, colour=_COLOURS[message.tone])
    closing = layout.closing(message)
    # A footer shows no markup, so small print with a link or a command goes at the end of the text.
    if any(span.kind != "text" for span in spans(message.small_print)):
        closing = layout.joined(closing, message.small_print)
    elif message.small_print:
        built.set_footer(text=plain(message.small_print))
    are_short = all(len(plain(row.value + row.note)) <= _SHORT_ROW for row in message.rows)
    fields = [
        _Field(render(row.label), render(f"{row.value}\n{row.note}".strip(), links), inline=are_short)
        for row in message.rows
    ]
    if closing:
        fields.append(_Field(_NO_NAME, render(closing.strip(), links), inline=False))
    if 0 < len(message.rows) <= _MOST_ROWS and all(field.fits for field in fields):
        built.description = render(message.lead, links) or None
        for field in fields:
            built.add_field(name=field.name, value=field.value, inline=field.inline)
    else:
        text = layout.joined(message.lead, layout.row_lines(message.rows), closing)
        built.description = shorten(render(text, links), _DESCRIPTION) or None
    return built
