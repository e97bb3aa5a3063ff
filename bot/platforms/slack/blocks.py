"""Messages and the App Home as Block Kit.

Text goes in `rich_text` elements, which Slack shows literally, so no name can ping or format anything.
"""

from collections.abc import Callable, Sequence
from html import escape

from bot.content.markup import Span, pages, spans
from bot.content.parts import Button, Message
from bot.platforms.sizes import shorten
from bot.platforms.slack.wire import Json, compact

# The id of a message's row of buttons comes back with a click, and says where the click was.
CARD = "card"
DIRECT = "direct"
ELSEWHERE = "buttons"

_MOST_CHARACTERS = 11_000  # Slack documents no limit on all blocks together, but has refused about 13,200
_FALLBACK_CHARACTERS = 3000
_HOME_BLOCKS = 100


def label(text: str, length: int) -> Json:
    return {"type": "plain_text", "text": shorten(text, length), "emoji": False}


def rich_text(text: str, pings: Sequence[str] | None = None) -> Json:
    """Slack notifies everyone whom a group message mentions, so given `pings`, others are only named."""

    def keeps_markup(span: Span) -> bool:
        # Someone whose name could not be fetched has their id for one. Slack can do better.
        return span.kind != "mention" or pings is None or span.key in pings or span.text == span.key

    elements = _elements(text, keeps_markup)
    if len(elements) > 20 and len(compact(elements)) > _MOST_CHARACTERS:
        elements = _elements(text, lambda span: span.kind == "mention" and span.key in (pings or ()))
    return {"type": "rich_text", "elements": [{"type": "rich_text_section", "elements": elements}]}


def _elements(text: str, keeps_markup: Callable[[Span], bool]) -> list[Json]:
    elements: list[Json] = []
    for span in spans(text):
        if span.kind != "text" and span.text and keeps_markup(span):
            elements.append(_marked_up(span))
        elif elements and elements[-1].keys() == {"type", "text"}:
            elements[-1]["text"] += span.text
        elif span.text:
            elements.append({"type": "text", "text": span.text})
    return elements


def _marked_up(span: Span) -> Json:
    if span.kind == "mention":
        return {"type": "user", "user_id": span.key}
    if span.kind == "moment":
        shown = "{date_short_pretty} at {time}"
        return {"type": "date", "timestamp": int(span.key), "format": shown, "fallback": span.text}
    return {"type": "text", "text": span.text, "style": {span.kind: True}}


def _button(button: Button) -> Json:
    element = {"type": "button", "text": label(button.label, 75), "action_id": button.pointer.encode()}
    return {**element, "style": "primary"} if button.primary else element


def _row(buttons: Sequence[Button]) -> Json:
    return {"type": "actions", "elements": [_button(button) for button in buttons]}


def _fallback(text: str) -> str:
    """For notifications and screen readers."""
    escaped = escape("".join(span.text for span in spans(text)), quote=False)
    if len(escaped) <= _FALLBACK_CHARACTERS:
        return escaped
    head = escaped[: _FALLBACK_CHARACTERS - 1]
    entity = head.rfind("&", -4)
    return (head[:entity] if entity >= 0 else head) + "…"


def content(message: Message, row: str, *, public: bool) -> Json:
    """What posting, editing and responding have in common."""
    blocks = [rich_text(message.text, message.pings if public else None)] if message.text else []
    if message.buttons:
        blocks.append({**_row(message.buttons), "block_id": row})
    return {
        "text": _fallback(message.text),
        "blocks": blocks,
        "mrkdwn": False,
        "parse": "none",
        "unfurl_links": False,
        "unfurl_media": False,
    }


def home(messages: Sequence[Message]) -> Json:
    blocks: list[Json] = []
    for shown, message in enumerate(messages):
        entry = [rich_text(page) for page in pages(message.text)]
        if message.buttons:
            entry.append(_row(message.buttons))
        if len(blocks) + len(entry) >= _HOME_BLOCKS:
            blocks.append(rich_text(f"And {len(messages) - shown} more."))
            break
        blocks += entry
    return {"type": "home", "blocks": blocks}
