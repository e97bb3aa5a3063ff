"""Neutral text as Discord's markdown."""

import re

from bot.content.markup import Span, spans
from bot.platforms.discord.ids import is_snowflake

# `markup.pages` leaves room for one more character beside each of these, and beside no others.
# A colon before a word would make a link or an emoji; `#` and `-` matter only at the start of a line.
_SPECIAL = re.compile(r"[\\*_~|`<>\[\]]|:(?=\S)")
_LINE_MARK = re.compile(r"^([^\S\n]*)([#-])", re.MULTILINE)
_BROADCAST = re.compile("@(?=everyone|here)")
# Invitations become links even without a scheme.
_INVITATION = re.compile(r"(discord(?:app)?)\.(?=\w+/)", re.IGNORECASE)


def escape(text: str) -> str:
    text = _LINE_MARK.sub(r"\1\\\2", _SPECIAL.sub(r"\\\g<0>", text))
    return _INVITATION.sub("\\1\N{ONE DOT LEADER}", _BROADCAST.sub("@\N{ZERO WIDTH SPACE}", text))


def render(text: str) -> str:
    return "".join(map(_render_span, spans(text)))


def _render_span(span: Span) -> str:
    if span.kind == "bold":
        return f"**{escape(span.text)}**"
    if span.kind == "code":
        return f"`{span.text}`"
    if span.kind == "mention" and is_snowflake(span.key):
        return f"<@{span.key}>"
    if span.kind == "moment":
        return f"<t:{span.key}:F>"
    return escape(span.text)
