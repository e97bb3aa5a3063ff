"""The forms: one to set a round up or edit it, and one for a member's values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.content.parts import Field, Form, Pointer
from bot.domain.records import Round
from bot.kinds import Kind, kind_of

_ROOMS_IN_A_BOX = 25  # at 60 characters a name, well inside a Discord or Slack text box


def setup_form(kind: Kind, pointer: Pointer, given: Mapping[str, str], capacity: int) -> Form:
    fields = [_fill(field, given.get(field.key, "")) for field in kind.start.form_fields]
    leftovers = [given.get("rest", ""), given.get("more", "")]
    leftovers += [f"remove: {given['remove']}"] if given.get("remove") else []
    folded = fields[capacity - 1 :] if len(fields) >= capacity else []
    leftovers += [
        f"{kind.start.command.label_of(field.key)}: {field.value}" for field in folded if field.value
    ]
    more = " ".join(filter(None, leftovers))
    if folded or more:
        box = Field("more", "Anything else", more, f"Such as {kind.start.form_hint}")
        fields = [*fields[: capacity - 1], box]
    return Form("Edit the round" if pointer.round_id else kind.start.form_title, pointer, tuple(fields))


def setup_command(kind: Kind, given: Mapping[str, str]) -> str:
    """The setup form as a command, for the terminal: what was typed so far, with gaps for the rest."""
    label_of = kind.start.command.label_of
    gaps = {field.key: "…" for field in kind.start.form_fields if field.required}
    fields = gaps | {key: " ".join(text.split()) for key, text in given.items() if text and key != "doubts"}
    parts = (text if key in ("rest", "more") else f"{label_of(key)}: {text}" for key, text in fields.items())
    return f"/{kind.start.command.name} {' '.join(parts)}"


def _fill(field: Field, value: str) -> Field:
    """What a menu cannot show, such as `blend:1/2` or a typo, stays as text."""
    unlisted = field.kind == "choice" and value and value not in dict(field.choices)
    return replace(field, value=value, kind="line" if unlisted else field.kind)


def values_form(round_: Round, pointer: Pointer, amounts: Sequence[str], budget: str, capacity: int) -> Form:
    terms, kind = round_.terms.seen_by(pointer.owner), kind_of(round_.terms)
    if len(terms.rooms) < capacity:
        fields = [
            Field(f"room{index}", kind.question.label(room), amount, room.note, required=True)
            for index, (room, amount) in enumerate(zip(terms.rooms, amounts, strict=True))
        ]
    else:
        rows = [f"{room.name}: {amount}" for room, amount in zip(terms.rooms, amounts, strict=True)]
        fields = [
            Field(
                f"list{first}",
                f"Add the {kind.reading.unit(terms)} after each {kind.noun}" if not first else "Continued",
                "\n".join(rows[first : first + _ROOMS_IN_A_BOX]),
                kind="lines",
                required=True,
            )
            for first in range(0, len(rows), _ROOMS_IN_A_BOX)
        ]
    if terms.budgets:
        fields.append(Field("budget", "The most you can pay", budget, "Leave empty for no limit"))
    intro = f"{kind.question.text(round_, pointer.owner)} {kind.question.answers.given_away}"
    return Form(f"My values (#{round_.id})", pointer, tuple(fields), intro)
