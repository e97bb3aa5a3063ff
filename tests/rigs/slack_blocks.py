"""Block Kit as Slack checks it and as a reader sees it. It knows only the blocks that the bot sends."""

import json
import re
from html import unescape

from slack_sdk.errors import SlackObjectFormationError
from slack_sdk.models.blocks import Block

_ALL_BLOCKS = 13_000
_USER_ID = re.compile("[UW][A-Z0-9]{8,}")
# Whatever Slack would treat as formatting disappears here, so text that holds a mark comes out changed.
_MRKDWN = re.compile(
    r"<@(?P<user>\w+)>|<!date\^[^|]*\|(?P<date>[^>]*)>|<(?P<url>http[^>]*)>|<[^>]*>|[*_~]|:\w+:"
)
_PING = re.compile(r"<@(\w+)[|>]|<!(?:channel|here|everyone)")


class Invalid(Exception):
    """Something that Slack would refuse, and so a fault in the bot."""


def require(condition, problem):
    if not condition:
        raise Invalid(problem)


def _label(text, most):
    require(text["type"] == "plain_text", "a label must be plain_text")
    require(0 < len(text["text"]) <= most, f"a label must have 1 to {most} characters")


def _unique(ids, what):
    require(len(set(ids)) == len(ids), f"duplicate {what}")
    require(all(0 < len(one) <= 255 for one in ids), f"{what} must have 1 to 255 characters")


def _rich_text(block):
    for section in block["elements"]:
        require(section["type"] == "rich_text_section" and section["elements"], "empty rich text")
        for element in section["elements"]:
            if element["type"] == "text":
                require(element["text"], "empty text")
                require(not re.search("[\x02\x03\x1f]", element["text"]), "markup left in the text")
                require(set(element.get("style", ())) <= {"bold", "italic", "strike", "code"}, "style")
            elif element["type"] == "user":
                require(_USER_ID.fullmatch(element["user_id"]), "not a user id")
            elif element["type"] == "link":
                require(element["url"].startswith("http"), "not an address")
            else:
                require(element["type"] == "date", "unknown rich text element")
                require(isinstance(element["timestamp"], int) and element["format"], "incomplete date")


def _text(text, most):
    require(0 < len(text["text"]) <= most, f"a text must have 1 to {most} characters")
    require(not re.search("[\x02\x03\x1f]", text["text"]), "markup left in the text")
    is_parsed = text["type"] == "mrkdwn" and not text.get("verbatim")
    require(
        not (is_parsed and re.search(r"(?<!<)[@#]\w|\.com", text["text"])), "Slack would ping or link this"
    )


def _header(block):
    _label(block["text"], 150)


def _section(block):
    require(0 < len(block["fields"]) <= 10, "a section must have 1 to 10 fields")
    for field in block["fields"]:
        _text(field, 2000)


def _context(block):
    require(0 < len(block["elements"]) <= 10, "a context must have 1 to 10 elements")
    for element in block["elements"]:
        _text(element, 3000)


def _image(block):
    require(block["slack_file"]["id"] and 0 < len(block["alt_text"]) <= 2000, "an incomplete image")


def _actions(block):
    require(0 < len(block["elements"]) <= 25, "a row must have 1 to 25 buttons")
    _unique([button["action_id"] for button in block["elements"]], "action_id")
    for button in block["elements"]:
        require(button["type"] == "button", "unknown action")
        require(button.get("style") in (None, "primary", "danger"), "unknown style")
        _label(button["text"], 75)


def _input(block):
    for part in ("label", "hint"):
        if part in block:
            _label(block[part], 2000)
    element = block["element"]
    if element["type"] == "plain_text_input":
        require(0 < len(element.get("initial_value", " ")) <= 3000, "initial_value of 1 to 3000 characters")
    elif element["type"] == "multi_users_select":
        require(all(map(_USER_ID.fullmatch, element.get("initial_users", ()))), "not a user id")
    else:
        require(element["type"] == "static_select", "unknown input")
        require(0 < len(element["options"]) <= 100, "a menu must have 1 to 100 options")
        require(element.get("initial_option") in (None, *element["options"]), "initial_option is not listed")
        for option in element["options"]:
            _label(option["text"], 75)


_IN_MESSAGES = {
    "header": _header,
    "rich_text": _rich_text,
    "section": _section,
    "image": _image,
    "actions": _actions,
    "context": _context,
}


def _check_blocks(blocks, most, kinds):
    require(len(blocks) <= most, f"more than {most} blocks")
    _unique([block["block_id"] for block in blocks if "block_id" in block], "block_id")
    for block in blocks:
        require(block["type"] in kinds, f"no {block['type']} block is allowed here")
        try:
            kinds[block["type"]](block)
            Block.parse(block).to_dict()
        except (KeyError, TypeError, SlackObjectFormationError) as error:
            raise Invalid(f"malformed {block['type']} block: {error!r}") from None


def _size(value):
    return len(json.dumps(value, ensure_ascii=False, separators=(",", ":")))


def check_message(text, blocks):
    require(text or blocks, "no text")
    require(len(text) <= 4000, "text over 4000 characters")
    require(not re.search("[<>]|&(?!amp;|lt;|gt;)", text), "text is not escaped")
    require(_size(blocks) <= _ALL_BLOCKS, "blocks too long")
    _check_blocks(blocks, 50, _IN_MESSAGES)


def check_view(view, kind):
    require(view["type"] == kind, f"not a {kind}")
    require(len(json.dumps(view)) <= 250_000, "view too large")
    require(len(view.get("private_metadata", "")) <= 3000, "private_metadata over 3000 characters")
    require(len(view.get("callback_id", "")) <= 255, "callback_id over 255 characters")
    _check_blocks(view["blocks"], 100, _IN_MESSAGES | {"input": _input})
    if kind == "modal":
        require("title" in view and "submit" in view, "a form needs a title and a submit button")
        for part in {"title", "submit", "close"} & view.keys():
            _label(view[part], 24)


def _inline(blocks):
    for block in blocks:
        if block["type"] == "rich_text":
            for section in block["elements"]:
                yield from section["elements"]


def _texts(block):
    return block.get({"section": "fields", "context": "elements"}.get(block["type"]), ())


def pings(text, blocks):
    marked = [part["text"] for block in blocks for part in _texts(block) if part["type"] == "mrkdwn"]
    found = [match[1] or "everyone" for match in _PING.finditer(" ".join([text, *marked]))]
    for element in _inline(blocks):
        if element["type"] in ("user", "broadcast"):
            found.append(element.get("user_id", "everyone"))
    return list(dict.fromkeys(found))


def read(blocks, users):
    def show(element):
        if element["type"] == "user":
            return users[element["user_id"]].name
        if element["type"] == "date":
            return element["fallback"]
        if element["type"] == "link":
            return element["url"]
        return f"`{element['text']}`" if element.get("style", {}).get("code") else element["text"]

    def resolve(found):
        return users[found["user"]].name if found["user"] else found["date"] or found["url"] or ""

    def words(text):
        return text["text"] if text["type"] == "plain_text" else unescape(_MRKDWN.sub(resolve, text["text"]))

    lines = []
    for block in blocks:
        lines += (
            [words(block["text"])] if block["type"] == "header" else ["".join(map(show, _inline([block])))]
        )
        for text in map(words, _texts(block)):
            lines.append(
                text.replace("\n", ": ", 1).replace("\n", " ") if block["type"] == "section" else text
            )
    return "\n".join(filter(None, lines))


def images(blocks):
    return [block for block in blocks if block["type"] == "image"]


def buttons(blocks):
    """Each button by its label, with the id of its row, as a click reports it."""
    return [
        {**button, "block_id": block.get("block_id", "auto")}
        for block in blocks
        if block["type"] == "actions"
        for button in block["elements"]
    ]
