"""Forms as modals, and what comes back from them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import discord
from discord import ui

from bot.content.markup import plain
from bot.content.parts import Field, Form
from bot.platforms.discord import ids
from bot.platforms.discord.text import render
from bot.platforms.sizes import length, shorten

CAPACITY = 5  # components in a modal

_LABEL = 45
_NOTE = 100  # a description, a placeholder or a menu entry
_PICKS = 25
_MENTION = re.compile(r"<@!?([0-9]+)>")


def build(form: Form, interaction_id: int, *, on_card: bool) -> ui.Modal:
    custom_id = ids.modal_id(form.pointer, interaction_id, on_card=on_card)
    modal = ui.Modal(title=shorten(form.title, _LABEL), custom_id=custom_id)
    intro = form.intro
    if intro and len(form.fields) < CAPACITY:
        modal.add_item(ui.TextDisplay(render(intro)))
        intro = ""
    for field in form.fields:
        modal.add_item(_component(field, _opening(plain(intro))))
        intro = ""
    # Submissions are routed by their id, which outlives this process.
    modal.stop()
    return modal


def _opening(intro: str) -> str:
    """As many whole sentences as fit under a label."""
    ends = [end.start() for end in re.finditer(r"(?<=[.?!])\s|$", intro)]
    return intro[: max((end for end in ends if length(intro[:end]) <= _NOTE), default=0)]


def _component(field: Field, intro: str) -> ui.Item[Any]:
    label = shorten(field.label, _LABEL)
    notes = [field.label if label != field.label else intro, field.hint]
    description, placeholder, *_ = [*(shorten(note, _NOTE) for note in notes if note), None, None]
    return ui.Label(text=label, description=description, component=_control(field, placeholder))


def _control(field: Field, placeholder: str | None) -> ui.Item[Any]:
    shared: dict[str, Any] = {"custom_id": field.key, "placeholder": placeholder, "required": field.required}
    if field.control == "people" and (picked := _picked(field.value)) is not None:
        people = [discord.Object(int(person)) for person in picked]
        return ui.UserSelect(
            **shared, min_values=int(field.required), max_values=_PICKS, default_values=people
        )
    if field.control == "choice":
        options = [
            discord.SelectOption(label=shorten(label, _NOTE), value=value, default=value == field.value)
            for value, label in field.choices
        ]
        return ui.Select(**shared, min_values=int(field.required), options=options)
    is_long = field.control != "line" or "\n" in field.value
    style = discord.TextStyle.paragraph if is_long else discord.TextStyle.short
    return ui.TextInput(**shared, style=style, default=field.value or None)


def _picked(text: str) -> list[str] | None:
    """The people to preselect, or None if a user select cannot hold the text."""
    people = list(dict.fromkeys(_MENTION.findall(text)))
    only_mentions = not _MENTION.sub("", text).replace(",", "").strip()
    return people if only_mentions and len(people) <= _PICKS and all(map(ids.is_snowflake, people)) else None


def read_fields(components: Iterable[Mapping[str, Any]]) -> dict[str, str]:
    fields = {}
    for control in (label["component"] for label in components if "component" in label):
        picks = control.get("values") or []
        if control["type"] == discord.ComponentType.user_select.value:
            picks = [f"<@{person}>" for person in picks]
        fields[control["custom_id"]] = control.get("value") or " ".join(picks)
    return fields
