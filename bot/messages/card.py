"""The group card, which follows a round from its start to its end."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from bot.content import phrases
from bot.content.markup import code, invitation, mention, moment
from bot.content.parts import Button, Message, Row, Tone
from bot.domain.plan import Plan
from bot.domain.records import LIVE, Member, Round
from bot.kinds import kind_of
from bot.messages import buttons, disclosures, objections

_ROOMS_ON_CARD = 12
_MEMBERS_ON_CARD = 12  # with a line each; more are listed by their state
_WISHES_ON_CARD = 3
_CONFIRMED, _ACCEPTED = ("✅", "confirmed"), ("✅", "accepted")
_UNCONFIRMED, _UNANSWERED = ("📝", "yet to confirm"), ("⏳", "yet to answer")
_UNFINISHED, _UNACCEPTED = ("📝", "yet to finish"), ("⏳", "yet to accept")
_OBJECTS = ("✋", "objects")
_NEEDS_CLICKS = (
    "I can't post here by myself, so this card catches up when someone presses a button. "
    f"If this is a channel, {invitation()}, and it will keep up."
)


def subject(round_: Round) -> str:
    """Enough to tell one round from another."""
    rooms = phrases.listing([phrases.shorten(room.name, 20) for room in round_.terms.rooms], 3)
    return f"#{round_.id}: {kind_of(round_.terms).start.summary(round_.terms, rooms)}"


def card(round_: Round, *, needs_clicks: bool = False, in_full: bool = False) -> Message:
    """A card that `needs_clicks` can be edited only through a press of one of its buttons."""
    start, is_live = kind_of(round_.terms).start, round_.status in LIVE
    most = None if in_full else _ROOMS_ON_CARD
    rows = [
        *disclosures.rows_at(("top",), Plan.of_round(round_), partial(phrases.listing, most=most)),
        Row("Organiser", mention(round_.organiser)),
        Row("Method", phrases.method_name(round_.mechanism)),
        *disclosures.of_round(round_, most),
    ]
    if is_live and round_.deadline:
        rows.append(Row("Deadline", moment(round_.deadline)))
    status, tone = _status(round_)
    message = Message(
        phrases.lines(*_marks(round_, in_full), *(_obstacles(round_) if is_live else _requests(round_))),
        tuple(_buttons(round_)),
        pings=tuple(party.person.id for party in round_.roster),
        title=start.title(round_),
        rows=tuple(rows),
        status=status,
        tone=tone,
    )
    if not (needs_clicks and is_live):
        return message
    catch_up = buttons.for_anyone(round_, "result")
    return replace(message, buttons=(*message.buttons, catch_up), small_print=_NEEDS_CLICKS)


def _state(round_: Round, member: Member) -> tuple[str, str]:
    if member.person.id in round_.objections:
        return _OBJECTS
    if round_.status == "done":
        return _ACCEPTED if member.person.id in round_.accepted else _UNACCEPTED
    if member.confirmed:
        return _CONFIRMED
    if member.answer is None:
        return _UNFINISHED if member.has_any_value else _UNANSWERED
    return _UNCONFIRMED


def _marks(round_: Round, in_full: bool) -> Iterator[str]:
    if round_.status in ("cancelled", "expired"):
        return
    if in_full or len(round_.members) <= _MEMBERS_ON_CARD:
        for member in round_.members:
            mark, words = _state(round_, member)
            yield f"{mark} {mention(member.person)}: {words}"
        return
    for mark, words in (_CONFIRMED, _ACCEPTED, _OBJECTS, _UNCONFIRMED, _UNFINISHED, _UNANSWERED, _UNACCEPTED):
        if some := [member for member in round_.members if _state(round_, member) == (mark, words)]:
            yield f"{mark} {words.capitalize()}: {phrases.members(some, 8)}"
    yield f"{code('/split status')} lists everyone."


def _obstacles(round_: Round) -> Iterator[str]:
    kind, organiser = kind_of(round_.terms), mention(round_.organiser)
    if kind.awaits_joiners(round_):
        if beds := kind.start.beds(round_.terms):
            yield f"{phrases.count(beds - len(round_.members), 'place')} left: join to take part."
        else:
            yield f"Join to take part. {organiser} ends the round with {code('/split close')}."
    if round_.overdue:
        yield f"The deadline has passed. {organiser} decides what next, with {code('/split close')}."
    if unreachable := [member for member in round_.unconfirmed if member.unreachable]:
        yield f"I can't DM {phrases.members(unreachable, 8)}. Enter my values, below, is just as private."


def _requests(round_: Round) -> Iterator[str]:
    for wish in objections.wishes(round_)[:_WISHES_ON_CARD]:
        asking = [member for member in round_.members if round_.objections.get(member.person.id) == wish]
        yield f"{phrases.members(asking, 3)} asked for {objections.wish_words(wish)}."


def _status(round_: Round) -> tuple[str, Tone]:
    everyone = len(round_.members)
    if round_.status == "cancelled":
        return "This round was cancelled.", "stopped"
    if round_.status == "expired":
        return "This round expired unfinished.", "stopped"
    if round_.is_settled:
        return "Settled: everyone has accepted the split.", "done"
    if round_.status == "done":
        return f"The split is ready. Accepted by {len(round_.accepted)} of {everyone}.", "waiting"
    if not everyone:
        return "Nobody has joined yet.", "waiting"
    return f"Confirmed by {everyone - len(round_.unconfirmed)} of {everyone}.", "waiting"


def _buttons(round_: Round) -> Iterator[Button]:
    if round_.status in LIVE:
        awaits_joiners = kind_of(round_.terms).awaits_joiners(round_)
        yield buttons.for_anyone(round_, "values", primary=True)
        if any(member.answer is not None for member in round_.unconfirmed):
            yield buttons.check_and_confirm(round_)
        if awaits_joiners:
            yield buttons.for_anyone(round_, "join")
        if awaits_joiners and len(round_.members) >= round_.terms.fewest_members and not round_.unconfirmed:
            yield buttons.for_admin(round_, "Close now", "close")
        if round_.members:
            yield buttons.for_anyone(round_, "leave")
    elif round_.status == "done":
        yield from buttons.verdicts(round_)
        if not round_.is_erased:
            yield buttons.for_anyone(round_, "breakdown")
        yield buttons.for_anyone(round_, "result")
        if round_.has_all_values and not round_.is_settled:
            yield buttons.for_admin(round_, "Try another method", "rerun")
        for wish in objections.wishes(round_)[:_WISHES_ON_CARD]:
            yield objections.grant(round_, wish)
