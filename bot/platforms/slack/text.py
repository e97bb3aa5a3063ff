"""Neutral text in Slack's two notations, and the emoji codes in what people send.

Slack shows `rich_text` literally, so no name in it can ping or format anything. Fields and small print
take only `mrkdwn`, which has no escapes for its marks, so that is used only for text without any.
"""

import re
from collections.abc import Callable, Sequence
from html import escape

from bot.content.markup import Span, spans
from bot.platforms.slack.wire import Json, compact

Pings = Sequence[str] | None  # those whom a group message may notify; None in a private one

_MOST_CHARACTERS = 9000  # Slack documents no limit on all blocks together, but has refused about 13,200
_WHEN = "{date_short_pretty} at {time} ({ago})"
_HOW_TO_INVITE = "/invite @Evenhand"
_MARK = re.compile(r"[*_~`>]|:\S+:")
_EMOJI = re.compile(r":([a-z0-9_+-]+):(?::skin-tone-([2-6]):)?")
_FIRST_SKIN_TONE = 0x1F3FB  # Slack's number 2


def _parts(text: str) -> list[Span]:
    parts = []
    for span in spans(text):
        if span.kind == "invitation":
            parts += [Span("text", f"{span.text} with "), Span("code", _HOW_TO_INVITE)]
        else:
            parts.append(span)
    return parts


def _is_live(span: Span, pings: Pings) -> bool:
    """Whether the span keeps its markup.

    Slack notifies everyone whom a group message mentions, so others than `pings` are only named.
    """
    # Someone whose name could not be fetched has their id for one. Slack can do better.
    return span.kind != "mention" or pings is None or span.key in pings or span.text == span.key


def rich_text(text: str, pings: Pings = None) -> Json:
    elements = _elements(text, lambda span: _is_live(span, pings))
    if len(elements) > 20 and len(compact(elements)) > _MOST_CHARACTERS:
        elements = _elements(text, lambda span: span.kind == "mention" and span.key in (pings or ()))
    return {"type": "rich_text", "elements": [{"type": "rich_text_section", "elements": elements}]}


def _elements(text: str, keeps_markup: Callable[[Span], bool]) -> list[Json]:
    elements: list[Json] = []
    for span in _parts(text):
        if span.kind != "text" and span.text and keeps_markup(span):
            elements.append(_element(span))
        elif elements and elements[-1].keys() == {"type", "text"}:
            elements[-1]["text"] += span.text
        elif span.text:
            elements.append({"type": "text", "text": span.text})
    return elements


def _element(span: Span) -> Json:
    match span.kind:
        case "mention":
            return {"type": "user", "user_id": span.key}
        case "moment":
            return {"type": "date", "timestamp": int(span.key), "format": _WHEN, "fallback": span.text}
        case "link":
            return {"type": "link", "url": span.key}
    return {"type": "text", "text": span.text, "style": {span.kind: True}}


def mrkdwn(text: str, pings: Pings = None) -> str | None:
    """The text as mrkdwn. None if Slack would take any of it for formatting."""
    written = ""
    for span in _parts(text):
        words = escape(span.text, quote=False)
        if span.kind == "mention" and _is_live(span, pings):
            written += f"<@{span.key}>"
        elif span.kind == "moment":
            written += f"<!date^{span.key}^{_WHEN}|{words}>"
        elif span.kind == "link":
            written += f"<{words}>"
        elif _MARK.search(span.text):
            return None
        else:
            written += {"bold": f"*{words}*", "code": f"`{words}`"}.get(span.kind, words)
    return written


def with_emoji(text: str) -> str:
    """Turn codes such as `:house:` back into emoji.

    Slack turns each emoji that is sent into a code, which the bot's literal text would show as it is.
    """

    def character(code: re.Match[str]) -> str:
        import emoji  # its table is large, and most text has no use for it

        # In 12:100:5 or a:b:c, the colons only separate.
        beside = text[code.start() - 1 : code.start()] + text[code.end() : code.end() + 1]
        if any(map(str.isalnum, beside)) and (len(code[1]) < 3 or code[1].isdecimal()):
            return code[0]
        for name in (code[1], code[1].replace("-", "_")):
            if emoji.is_emoji(found := emoji.emojize(f":{name}:", language="alias")):
                return found + (chr(_FIRST_SKIN_TONE + int(code[2]) - 2) if code[2] else "")
        return code[0]

    return _EMOJI.sub(character, text)
