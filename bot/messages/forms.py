"""The forms: one to set a round up or edit it, and one for a member's values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import solver
from bot.content import phrases
from bot.content.parts import Field, Form, Pointer
from bot.domain.records import Round
from bot.messages import questions

_ROOMS_IN_A_BOX = 25  # at 60 characters a name, well inside a Discord or Slack text box

_PEOPLE = Field("people", "Who is in?", hint="Leave empty, and people press Join", kind="people")
_DEADLINE = Field("deadline", "Deadline", hint="Such as 48h, or friday 18:00")
_EXTRAS = (
    Field(
        "mechanism",
        "Method",
        kind="choice",
        choices=tuple((mechanism.id, mechanism.title) for mechanism in solver.MECHANISMS.values()),
    ),
    Field("currency", "Currency", hint="A code such as EUR"),
    Field("start", "Starting prices", hint="List prices or floor areas, in the same order"),
)
_SETUP = {
    "rent": (
        Field("money", "Total rent per month", hint="Such as 3000", required=True),
        Field(
            "rooms", "Rooms", hint="Such as: Loft (own bathroom), Box, Master x2", kind="lines", required=True
        ),
        _PEOPLE,
        _DEADLINE,
        *_EXTRAS,
    ),
    "items": (
        Field("rooms", "Items or chores", hint="Such as: Sofa, TV, Desk", kind="lines", required=True),
        _PEOPLE,
        Field("money", "Cash to share out too", hint="Negative for a cost to share"),
        Field(
            "each",
            "How many can one person get?",
            kind="choice",
            choices=(("any", "Any number"), ("one", "One")),
        ),
        _DEADLINE,
        *_EXTRAS,
    ),
}


def setup_form(kind: str, pointer: Pointer, given: Mapping[str, str], capacity: int) -> Form:
    fields = [_fill(field, given.get(field.key, "")) for field in _SETUP[kind]]
    leftovers = [given.get("rest", ""), given.get("more", "")]
    leftovers += [f"{key}: {given[key]}" for key in ("add", "remove") if given.get(key)]
    folded = fields[capacity - 1 :] if len(fields) >= capacity else []
    leftovers += [f"{field.key}: {field.value}" for field in folded if field.value]
    more = " ".join(filter(None, leftovers))
    if folded or more:
        hint = "Such as currency: EUR mechanism: maximin " + (
            "start: 20, 15, 10" if kind == "rent" else "deadline: 48h"
        )
        fields = [*fields[: capacity - 1], Field("more", "Anything else", more, hint)]
    title = (
        "Edit the round" if pointer.round_id else f"Split {'the rent' if kind == 'rent' else 'some items'}"
    )
    return Form(title, pointer, tuple(fields))


def _fill(field: Field, value: str) -> Field:
    """What a menu cannot show, such as `blend:1/2` or a typo, stays as text."""
    unlisted = field.kind == "choice" and value and value not in dict(field.choices)
    return replace(field, value=value, kind="line" if unlisted else field.kind)


def values_form(round_: Round, pointer: Pointer, amounts: Sequence[str], budget: str, capacity: int) -> Form:
    terms = round_.terms
    if len(terms.rooms) < capacity:
        fields = [
            Field(f"room{index}", phrases.room_label(terms, room), amount, room.note, required=True)
            for index, (room, amount) in enumerate(zip(terms.rooms, amounts, strict=True))
        ]
    else:
        rows = [f"{room.name}: {amount}" for room, amount in zip(terms.rooms, amounts, strict=True)]
        fields = [
            Field(
                f"list{first}",
                f"Add an amount after each {terms.noun}" if not first else "Continued",
                "\n".join(rows[first : first + _ROOMS_IN_A_BOX]),
                kind="lines",
                required=True,
            )
            for first in range(0, len(rows), _ROOMS_IN_A_BOX)
        ]
    fields.append(Field("budget", "The most you can pay", budget, "Leave empty for no limit"))
    return Form(f"My values (#{round_.id})", pointer, tuple(fields), questions.question(round_))
