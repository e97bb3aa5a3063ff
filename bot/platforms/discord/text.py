"""Neutral text as Discord's markdown."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from bot.content.markup import Span, spans
from bot.platforms.discord import commands
from bot.platforms.discord.ids import is_snowflake

# `markup.pages` leaves room for one more character beside each of these, and beside no others.
# A colon before a word would make a link or an emoji; `#` and `-` matter only at the start of a line.
_SPECIAL = re.compile(r"[\\*_~|`<>\[\]]|:(?=\S)")
_LINE_MARK = re.compile(r"^([^\S\n]*)([#-])", re.MULTILINE)
_BROADCAST = re.compile("@(?=everyone|here)")
# Invitations become links even without a scheme.
_INVITATION = re.compile(r"(discord(?:app)?)\.(?=\w+/)", re.IGNORECASE)


@dataclass(frozen=True)
class Links:
    """What only Discord can tell us. Without it, commands and invitations are plain words."""

    command_ids: Mapping[str, str] = field(default_factory=dict)
    invitation: str = ""


NO_LINKS = Links()


def escape(text: str) -> str:
    text = _LINE_MARK.sub(r"\1\\\2", _SPECIAL.sub(r"\\\g<0>", text))
    return _INVITATION.sub("\\1\N{ONE DOT LEADER}", _BROADCAST.sub("@\N{ZERO WIDTH SPACE}", text))


def render(text: str, links: Links = NO_LINKS, pings: Collection[str] = ()) -> str:
    """The text as markdown.

    A mention that pings nobody may show as a raw id, so only `pings` are mentioned. Others are named.
    """
    return "".join(_render_span(span, links, pings) for span in spans(text))


def _render_span(span: Span, links: Links, pings: Collection[str]) -> str:
    match span.kind:
        case "bold":
            return f"**{escape(span.text)}**"
        case "code":
            return _command(span.text, links) if span.text.startswith("/") else f"`{span.text}`"
        case "mention" if is_snowflake(span.key) and (span.key in pings or span.text == span.key):
            return f"<@{span.key}>"
        case "moment":
            return f"<t:{span.key}:F> (<t:{span.key}:R>)"
        case "link":
            return f"<{span.key}>"
        case "invitation" if links.invitation:
            return f"[{span.text}](<{links.invitation}>)"
    return escape(span.text)


def _command(text: str, links: Links) -> str:
    path, options = commands.as_discord_takes_it(text)
    if command_id := links.command_ids.get(path.partition(" ")[0]):
        return f"</{path}:{command_id}>" + (f" `{options}`" if options else "")
    return f"`/{path} {options}`" if options else f"`/{path}`"
