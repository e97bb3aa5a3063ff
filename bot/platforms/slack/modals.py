"""Forms as Slack modals, and back."""

import re
from collections.abc import Iterator

from bot.content.parts import Field, Form
from bot.platforms.slack.blocks import label
from bot.platforms.slack.text import rich_text
from bot.platforms.slack.wire import Json

CAPACITY = 99  # a modal holds 100 blocks, and the introduction is one

_BOX_CHARACTERS = 2800  # a text box holds 3,000; the rest is room to edit
_MENTION = re.compile(r"<@([UW][A-Z0-9]+)>")
# A field may take several inputs: `rooms`, `rooms+1` and so on. An input's action id says what joins it on.
_JOINTS = {"first": "", "line": "\n", "word": " "}


def modal(form: Form, metadata: str) -> Json:
    blocks = [rich_text(form.intro)] if form.intro else []
    for field in form.fields:
        blocks += _inputs(field)
    return {
        "type": "modal",
        "callback_id": form.pointer.encode(),
        "private_metadata": metadata,
        "title": label(form.title, 24),
        "submit": label("Submit", 24),
        "close": label("Cancel", 24),
        "blocks": blocks,
    }


def _inputs(field: Field) -> Iterator[Json]:
    first, *others = _elements(field)
    block = _input(field.key, field.label, first, optional=not field.required)
    yield {**block, "hint": label(field.hint, 2000)} if field.hint else block
    title = "Names that I could not find: pick them above" if field.control == "people" else "Continued"
    for number, element in enumerate(others, 1):
        yield _input(f"{field.key}+{number}", title, element, optional=True)


def _input(key: str, title: str, box: Json, *, optional: bool) -> Json:
    return {
        "type": "input",
        "block_id": key,
        "label": label(title, 2000),
        "optional": optional,
        "element": box,
    }


def _elements(field: Field) -> Iterator[Json]:
    if field.control == "choice":
        options = {value: {"text": label(text, 75), "value": value} for value, text in field.choices}
        menu = {"type": "static_select", "action_id": "first", "options": list(options.values())}
        yield {**menu, "initial_option": options[field.value]} if field.value in options else menu
    elif field.control == "people":
        picker: Json = {"type": "multi_users_select", "action_id": "first"}
        people = list(dict.fromkeys(_MENTION.findall(field.value)))
        yield {**picker, "initial_users": people} if people else picker
        # A text box cannot take a mention, so the picker stays even when some of the text is not one.
        if unknown := _MENTION.sub("", field.value).strip(" ,;\n"):
            yield from _boxes(" ".join(unknown.split()), "word", multiline=False)
    else:
        yield from _boxes(field.value, "first", multiline=field.control == "lines" or "\n" in field.value)


def _boxes(text: str, joint: str, *, multiline: bool) -> Iterator[Json]:
    while True:
        end, next_joint = _break(text)
        box = {"type": "plain_text_input", "action_id": joint, "multiline": multiline}
        yield {**box, "initial_value": text[:end]} if end else box
        text, joint = text[end + len(_JOINTS[next_joint]) :], next_joint
        if not text:
            return


def _break(text: str) -> tuple[int, str]:
    """Where one box ends, and what joins it to the next."""
    if len(text) <= _BOX_CHARACTERS:
        return len(text), "first"
    for mark, joint in (("\n", "line"), (", ", "word"), (" ", "word")):
        position = text.rfind(mark, 1, _BOX_CHARACTERS)
        if position > 0:
            return position + len(mark) - 1, joint
    return _BOX_CHARACTERS, "first"


def _input_ids(view: Json) -> list[str]:
    return [block["block_id"] for block in view["blocks"] if block["type"] == "input"]


def answers(view: Json) -> dict[str, str]:
    """By field key. Unlike a message, a text box arrives exactly as typed."""
    fields: dict[str, str] = {}
    for block_id in _input_ids(view):
        key = block_id.partition("+")[0]
        fields.setdefault(key, "")
        for joint, state in view["state"]["values"].get(block_id, {}).items():
            if text := _text(state):
                fields[key] += _JOINTS[joint] + text if fields[key] else text
    return fields


def _text(state: Json) -> str:
    if state["type"] == "multi_users_select":
        return " ".join(f"<@{person}>" for person in state.get("selected_users") or ())
    holder = (state.get("selected_option") or {}) if state["type"] == "static_select" else state
    return holder.get("value") or ""


def error_in(view: Json, text: str, field: str = "") -> Json:
    """The acknowledgement that keeps a modal open."""
    inputs = _input_ids(view)
    block_id = next(key for key in (field, "more", inputs[0]) if key in inputs)
    return {"response_action": "errors", "errors": {block_id: text}}
