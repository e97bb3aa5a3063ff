"""Steps that several use cases and timers share."""

from collections.abc import Collection
from dataclasses import replace
from datetime import UTC, datetime

from bot.content import phrases
from bot.content.markup import moment
from bot.content.parts import Message
from bot.domain import stages
from bot.domain.records import DAY, Member, Round
from bot.errors import errors_at
from bot.handling.unit_of_work import UnitOfWork
from bot.kinds import kind_of
from bot.messages import buttons, questions
from bot.messages.card import subject
from bot.reading.commands.deadlines import read_deadline


def keep_alive(unit: UnitOfWork, round_: Round) -> None:
    round_.expires_at = max(unit.now, round_.deadline or 0) + unit.settings.evenhand_expiry_days * DAY


def set_deadline(unit: UnitOfWork, round_: Round, text: str, base: float | None = None) -> str | None:
    """Returns the time zone, if reading the text needed one."""
    now, start = (datetime.fromtimestamp(time, UTC) for time in (unit.now, base or unit.now))
    with errors_at("deadline"):
        deadline = read_deadline(text, now, unit.zone, base=start)
    round_.deadline, round_.overdue = deadline.at.timestamp(), False
    if round_.remind_at is not None:
        round_.remind_at = round_.deadline - min(DAY, (round_.deadline - unit.now) / 2)
    keep_alive(unit, round_)
    return deadline.zone


def close(unit: UnitOfWork, round_: Round) -> None:
    note = f"Round #{round_.id} closed before you confirmed, so I used the values that you last gave me."
    for member in round_.unconfirmed:
        if member.answer is not None:
            unit.dm(round_, member.person, Message(note))
    note = f"Round #{round_.id} closed before you said yes to my last question, so I left that change out."
    for member in round_.members:
        if member.proposal and member.confirmed:
            unit.dm(round_, member.person, Message(note))
        member.proposal = None
    stages.close(round_)


def has_enough_members(round_: Round) -> bool:
    """Enough for the round to close by itself."""
    return len(round_.members) >= round_.terms.fewest_members and not kind_of(round_.terms).awaits_joiners(
        round_
    )


def prompt(unit: UnitOfWork, round_: Round, member: Member) -> Message:
    return questions.prompt(round_, member, unit.settings.evenhand_retention_days)


def ask(unit: UnitOfWork, round_: Round, member: Member) -> None:
    unit.step(round_, member.person, prompt(unit, round_, member))


def ask_again(unit: UnitOfWork, round_: Round, reason: str, afresh: Collection[str] = ()) -> None:
    """What people confirmed was for other terms or other housemates, so it no longer counts.

    Only those who had finished, or are to be asked `afresh`, get a new DM. The rest have theirs edited.
    """
    round_.version += 1
    keep_alive(unit, round_)
    for member in round_.members:
        is_new = member.confirmed or member.person.id in afresh
        member.confirmed, member.taps, member.proposal = False, None, None
        if member.has_values:
            # The reason names only the latest change, and they may not have seen an earlier one.
            now = f"As it now stands, this is round {subject(round_)}."
            message = replace(questions.read_back(round_, member, reason), small_print=now)
        else:
            message = replace(prompt(unit, round_, member), lead=reason)
        unit.step(round_, member.person, message, "new" if is_new else "update")


def stop_asking(unit: UnitOfWork, round_: Round, note: Message) -> None:
    for member in round_.unconfirmed:
        unit.step(round_, member.person, note, "touch_up")


def remind(unit: UnitOfWork, round_: Round) -> None:
    round_.reminded_at = unit.now
    due = f" Please answer by {moment(round_.deadline)}." if round_.deadline and not round_.overdue else ""
    opening = f"A reminder: your group is waiting for you in #{round_.id}.{due}"
    unreachable = [member for member in round_.unconfirmed if member.unreachable]
    for member in round_.unconfirmed:
        if not member.unreachable:
            reminder = questions.follow_up(round_, member, opening)
            unit.step(round_, member.person, reminder)
    if unreachable:
        call = Message(
            f"{phrases.members(unreachable)}: {opening}",
            (buttons.for_anyone(round_, "values", primary=True),),
            pings=tuple(member.person.id for member in unreachable),
            final_status="",
        )
        unit.post(round_, call, "reminder")
