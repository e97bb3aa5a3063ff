"""The group card, and other views of where rounds stand."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Button, Message
from bot.domain.records import Round
from bot.kinds import kind_of
from bot.messages import buttons

_ROOMS_ON_CARD = 12


def subject(round_: Round) -> str:
    """Enough to tell one round from another."""
    rooms = phrases.listing([phrases.shorten(room.name, 20) for room in round_.terms.rooms], 3)
    return f"#{round_.id}: {kind_of(round_.terms).start.summary(round_.terms, rooms)}"


def card(round_: Round) -> Message:
    names = [room.name + (f" x{room.beds}" if room.beds > 1 else "") for room in round_.terms.rooms]
    text = phrases.lines(
        *kind_of(round_.terms).start.heading(round_, phrases.listing(names, _ROOMS_ON_CARD)),
        f"Method: {phrases.method_name(round_.mechanism)}",
        *_progress(round_),
    )
    return Message(text, _card_buttons(round_))


def _progress(round_: Round) -> list[str | None]:
    if round_.status == "cancelled":
        return ["This round was cancelled."]
    if round_.status == "expired":
        return ["This round expired unfinished."]
    if round_.status == "done":
        accepted = [member for member in round_.members if member.person.id in round_.accepted]
        if round_.is_settled:
            return ["Settled: everyone has accepted the split."]
        return ["The split is ready.", f"Accepted by {phrases.members(accepted)}" if accepted else None]
    confirmed = [member for member in round_.members if member.confirmed]
    unreachable = [member for member in round_.unconfirmed if member.unreachable]
    return [
        f"Confirmed: {phrases.members(confirmed)}" if confirmed else None,
        f"Waiting for: {phrases.members(round_.unconfirmed)}" if round_.unconfirmed else None,
        _joining(round_) if kind_of(round_.terms).awaits_joiners(round_) else None,
        f"Deadline: {moment(round_.deadline)}" if round_.deadline else None,
        f"That has passed. {mention(round_.organiser)} decides what next, with {code('/split close')}."
        if round_.overdue
        else None,
        f"I can't DM {phrases.members(unreachable, 8)}. Enter my values, below, is just as private."
        if unreachable
        else None,
    ]


def _joining(round_: Round) -> str:
    if beds := kind_of(round_.terms).start.beds(round_.terms):
        return f"{phrases.count(beds - len(round_.members), 'place')} left: join to take part."
    return f"Join to take part. {mention(round_.organiser)} ends the round with {code('/split close')}."


def _card_buttons(round_: Round) -> tuple[Button, ...]:
    if round_.status in ("cancelled", "expired"):
        return ()
    # In a group DM the card cannot be updated until someone clicks, so these two are always there.
    afterwards = (buttons.for_anyone(round_, "breakdown"), buttons.for_anyone(round_, "result"))
    if round_.status == "done":
        if round_.is_settled:
            return afterwards
        rerun = buttons.for_admin(round_, "Try another method", "rerun")
        return (buttons.for_split(round_, "accept", "Accept"), *afterwards, rerun)
    joining = (buttons.for_anyone(round_, "join"),) if round_.open_joining else ()
    entering = buttons.for_anyone(round_, "values", primary=True)
    return (entering, *joining, buttons.for_anyone(round_, "leave"), *afterwards)


def next_step(round_: Round, person_id: str) -> tuple[str, Button | None]:
    """What this round needs from this person."""
    member = round_.member(person_id)
    if round_.status == "done":
        if member and person_id not in round_.accepted:
            return "Look at the split, and accept it if you agree.", buttons.for_anyone(round_, "result")
    elif round_.status == "open":
        if member and member.answer is None:
            return "I need your values.", buttons.for_anyone(round_, "values", primary=True)
        if member and not member.confirmed:
            check = buttons.for_member(round_, member, "Check and confirm", "review")
            return "Your values are saved, but not yet confirmed.", check
        if round_.overdue and person_id == round_.organiser.id:
            return "The deadline has passed, and it is your call.", buttons.for_admin(
                round_, "Decide", "close"
            )
    return "Nothing is needed from you now.", None


def status(round_: Round, person_id: str) -> Message:
    step, button = next_step(round_, person_id)
    return Message(phrases.lines(card(round_).text, step), (button,) if button else ())


def overview(rounds: Sequence[Round], person_id: str) -> list[Message]:
    """One person's open rounds, each with what it needs from them."""
    if not rounds:
        return [
            Message(f"You have no open rounds. Start one in your group's chat with {code('/split-rent')}.")
        ]
    entries = [Message(bold("Your open rounds"))]
    for round_ in rounds:
        step, button = next_step(round_, person_id)
        due = f" Deadline: {moment(round_.deadline)}" if round_.deadline else ""
        entries.append(Message(f"{bold(subject(round_))}\n{step}{due}", (button,) if button else ()))
    return entries
