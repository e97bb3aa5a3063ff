"""Buttons that several messages share."""

from bot.content.parts import Button, Pointer
from bot.domain.records import Member, Round

_LABELS = {
    "values": "Enter my values",
    "join": "Join",
    "leave": "Leave",
    "breakdown": "My breakdown",
    "result": "Show result",
    "story": "How did we get here?",
}


def for_anyone(round_: Round, action: str, *, primary: bool = False) -> Button:
    """A button that acts on the round as it stands, however old the message that holds it."""
    return Button(_LABELS[action], Pointer(action, round_.id), f"/split {action}", primary)


def for_split(round_: Round, action: str, label: str) -> Button:
    """Agreement to the current split, which must not carry over to a later one."""
    pointer = Pointer(action, round_.id, round_.version, argument=str(len(round_.splits)))
    return Button(label, pointer, f"/split {action}", primary=True)


def for_admin(round_: Round, label: str, action: str, argument: str = "") -> Button:
    pointer = Pointer(action, round_.id, round_.version, argument=argument)
    return Button(label, pointer, f"/split {action} {argument}".strip())


def for_member(
    round_: Round, member: Member, label: str, action: str, argument: str = "", *, typed: str = ""
) -> Button:
    pointer = Pointer(action, round_.id, round_.version, member.person.id, argument)
    return Button(label, pointer, typed or action, primary=action == "confirm")
