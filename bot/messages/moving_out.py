"""When someone moves out after a split, the offer to let the others keep their rooms and rents."""

from bot.content.markup import code
from bot.content.parts import Button, Message, Pointer
from bot.domain.records import Round
from bot.kinds import kind_of

KEEP_OTHERS = "keep-others"  # the argument of the button that stands for `keep: others`


def _had_rooms(round_: Round) -> set[str]:
    if not round_.splits or not kind_of(round_.terms).has_tenants:
        return set()
    return {person.id for person, _, _ in round_.splits[-1].household}


def after_reopening(round_: Round, text: str) -> str:
    if not _had_rooms(round_):
        return text
    return (
        f"{text}\nIs someone moving out? The others can keep their rooms and rents: "
        f"use {code('/split edit')} with “remove: @name” and “keep: others”."
    )


def with_offer(round_: Round, text: str) -> Message:
    """The offer stands while someone in the last split has gone, and others in it are being asked again."""
    had_rooms = _had_rooms(round_)
    gone = had_rooms - {party.person.id for party in round_.roster}
    if not gone or not any(round_.member(person_id) for person_id in had_rooms):
        return Message(text)
    pointer = Pointer("edit", round_.id, round_.version, argument=KEEP_OTHERS)
    return Message(
        f"{text}\nAll rooms will be priced afresh, unless an admin lets those who stay keep their rooms and "
        "rents from the last split.",
        (Button("Let the others keep theirs", pointer, "/split edit keep: others"),),
        final_status="",
    )
