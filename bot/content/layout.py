"""A message's parts put together: as running text, as pages, and as what stays once it is out of date."""

from collections.abc import Iterable
from dataclasses import replace

from bot.content.markup import bold, pages
from bot.content.parts import Message, Row

_ICONS = {"plain": "", "waiting": "", "done": "✅ ", "stopped": "⛔ "}
_OUT_OF_DATE = Message(small_print="This message is out of date.")


def joined(*parts: str) -> str:
    return "\n".join(filter(None, parts))


def row_lines(rows: Iterable[Row]) -> str:
    return "\n".join(f"{row.label}: {row.value} {row.note}".rstrip() for row in rows)


def closing(message: Message) -> str:
    """What follows the rows."""
    status = message.status and _ICONS[message.tone] + message.status
    return joined(message.text, message.how_to_type, status)


def body(message: Message) -> str:
    """All that lies between the title and the small print."""
    return joined(message.lead, row_lines(message.rows), closing(message))


def as_text(message: Message) -> str:
    return joined(message.title, body(message), message.small_print)


def in_pages(message: Message) -> list[Message]:
    """A message that is too long loses its rows' layout. Its last page has the buttons."""
    first, *others = pages(body(message))
    if not others:
        return [message]
    last = replace(message, title="", lead="", rows=(), how_to_type="", status="", pings=())
    return [
        Message(first, title=message.title, pings=message.pings),
        *map(Message, others[:-1]),
        replace(last, text=others[-1]),
    ]


def leftover(message: Message) -> Message | None:
    """What the message becomes when it is out of date, or None if it can stay as it is."""
    if not message.buttons and not message.final_status:
        return None
    if message.final_status is None:
        return _OUT_OF_DATE
    # At the top, where a reader who scrolls back meets it before anything that no longer holds.
    warning = message.final_status and _ICONS["stopped"] + bold(message.final_status)
    bare = replace(message, buttons=(), chart=None, pings=(), how_to_type="", status="")
    return replace(bare, lead=joined(warning, message.lead), tone="stopped" if warning else "plain")
