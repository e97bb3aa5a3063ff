"""The forms: one to set a round up or edit it, and one for a member's values."""

from collections.abc import Mapping, Sequence
from typing import Any

from bot.content.parts import Field, Form, Pointer
from bot.domain.records import Round
from bot.kinds import kind_of
from bot.kinds.kind import Start
from bot.options.option import Option
from bot.reading.starts.fields import MORE, REST

_ROOMS_IN_A_BOX = 25  # at 60 characters a name, well inside a Discord or Slack text box


def setup_form(start: Start, pointer: Pointer, given: Mapping[str, str], capacity: int) -> Form:
    """What does not fit the form, or has no box in it, goes into one last box as labelled text."""
    fields = [_field(option, given.get(option.key, "")) for option in start.offered_in("form")]
    folded = fields[capacity - 1 :] if len(fields) >= capacity else []
    boxless = [option.key for option in start.options if "form" not in option.offered_in]
    labelled = (key for key in (*boxless, *(field.key for field in folded)) if given.get(key))
    leftovers = [
        given.get(REST),
        given.get(MORE),
        *(f"{start.label_of(key)}: {given[key]}" for key in labelled),
    ]
    more = " ".join(filter(None, leftovers))
    if folded or more:
        fields = [*fields[: capacity - 1], Field(MORE, "Anything else", more, f"Such as {start.form_hint}")]
    return Form("Edit the round" if pointer.round_id else start.form_title, pointer, tuple(fields))


def setup_command(start: Start, given: Mapping[str, str]) -> str:
    """The setup form as a command, for the terminal: what was typed so far, with gaps for the rest."""
    gaps = {option.key: "…" for option in start.options if option.if_missing}
    fields = gaps | {key: " ".join(text.split()) for key, text in given.items() if text}
    parts = (
        text if key in (REST, MORE) else f"{start.label_of(key)}: {text}" for key, text in fields.items()
    )
    return f"/split-{start.name} {' '.join(parts)}"


def _field(option: Option[Any], value: str) -> Field:
    # What a menu cannot show, such as `blend:1/2` or a typo, stays as text.
    is_unlisted = option.control == "choice" and value and value not in dict(option.choices)
    return Field(
        option.key,
        option.title,
        value,
        option.hint if option.form_hint is None else option.form_hint,
        "line" if is_unlisted else option.control,
        required=bool(option.if_missing),
        choices=option.choices,
    )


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
                control="lines",
                required=True,
            )
            for first in range(0, len(rows), _ROOMS_IN_A_BOX)
        ]
    if terms.budgets:
        fields.append(Field("budget", "The most you can pay", budget, "Leave empty for no limit"))
    intro = f"{kind.question.text(round_, pointer.owner)} {kind.question.answers.given_away}"
    return Form(f"My values (#{round_.id})", pointer, tuple(fields), intro)
