"""Messages and the App Home as Block Kit."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from bot.content import layout
from bot.content.markup import mention, plain, spans
from bot.content.parts import Button, Message
from bot.domain.terms import Person
from bot.platforms.sizes import length, shorten
from bot.platforms.slack.text import Pings, mrkdwn, rich_text
from bot.platforms.slack.wire import Json

# The id of a message's row of buttons comes back with a click, and says where the click was.
CARD = "card"
DIRECT = "direct"
ELSEWHERE = "buttons"

_FALLBACK_CHARACTERS = 3000
_FIELD_CHARACTERS = 2000
_MOST_FIELDS = 10
_HOME_BLOCKS = 100
_LINKABLE = re.compile(r"(?<!<)@|#|://|\w\.[^\W\d]")


def label(text: str, length: int) -> Json:
    return {"type": "plain_text", "text": shorten(text, length), "emoji": False}


def _marked(text: str) -> Json:
    """A text object of mrkdwn.

    Unless it is verbatim, Slack makes a ping of a bare @here, and links of channels and addresses.
    """
    return {"type": "mrkdwn", "text": text, "verbatim": bool(_LINKABLE.search(text))}


def _button(button: Button) -> Json:
    element = {"type": "button", "text": label(button.label, 75), "action_id": button.pointer.encode()}
    if button.danger:
        return {**element, "style": "danger"}
    return {**element, "style": "primary"} if button.primary else element


def _fields(message: Message, pings: Pings) -> Json | None:
    """The rows in two columns, if they are few and Slack would show them faithfully."""
    fields = []
    for row in message.rows:
        name, value = mrkdwn(row.label, pings), mrkdwn(f"{row.value}\n{row.note}".strip(), pings)
        if name is None or value is None or length(text := f"*{name}*\n{value}") > _FIELD_CHARACTERS:
            return None
        fields.append(_marked(text))
    return {"type": "section", "fields": fields} if 0 < len(fields) <= _MOST_FIELDS else None


def _unmentioned(message: Message, pings: Pings) -> str:
    """A line that mentions those whom the message should notify, but does not name."""
    named = {span.key for span in spans(layout.body(message)) if span.kind == "mention"}
    others = [mention(Person(key, key)) for key in pings or () if key not in named]
    return f"\nAlso for {' '.join(others)}" if others and message.rows else ""


def _blocks(message: Message, row: str, pings: Pings, picture: str = "") -> Iterator[Json]:
    if message.title:
        yield {"type": "header", "text": label(plain(message.title), 150)}
    if fields := _fields(message, pings):
        if message.lead:
            yield rich_text(message.lead, pings)
        yield fields
        after = layout.closing(message)
    else:
        after = layout.body(message)
    if after := (after + _unmentioned(message, pings)).strip():
        yield rich_text(after, pings)
    if picture and message.chart:
        alt = shorten(plain(message.chart.alt), 2000)
        yield {"type": "image", "slack_file": {"id": picture}, "alt_text": alt}
    if message.buttons:
        buttons = {"type": "actions", "elements": [_button(button) for button in message.buttons]}
        yield {**buttons, "block_id": row} if row else buttons
    if message.small_print:
        marked = mrkdwn(message.small_print, pings)
        words = _marked(marked) if marked else label(plain(message.small_print), 3000)
        yield {"type": "context", "elements": [words]}


def _fallback(text: str) -> str:
    """The plain text for notifications and screen readers."""
    escaped = escape("".join(span.text for span in spans(text)), quote=False)
    if len(escaped) <= _FALLBACK_CHARACTERS:
        return escaped
    head = escaped[: _FALLBACK_CHARACTERS - 1]
    entity = head.rfind("&", -4)
    return (head[:entity] if entity >= 0 else head) + "…"


def content(message: Message, row: str, *, public: bool, picture: str = "") -> Json:
    """What posting, editing and responding have in common. `picture` is the id of an uploaded file."""
    return {
        "text": _fallback(layout.as_text(message) or (message.chart.title if message.chart else "")),
        "blocks": list(_blocks(message, row, message.pings if public else None, picture)),
        "mrkdwn": False,
        "parse": "none",
        "unfurl_links": False,
        "unfurl_media": False,
    }


def home(messages: Sequence[Message]) -> Json:
    blocks: list[Json] = []
    for shown, message in enumerate(messages):
        entry = list(_blocks(message, "", None))
        if len(blocks) + len(entry) >= _HOME_BLOCKS:
            blocks.append(rich_text(f"And {len(messages) - shown} more."))
            break
        blocks += entry
    return {"type": "home", "blocks": blocks}
