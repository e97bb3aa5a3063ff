"""The changes of stage that several use cases share."""

from collections.abc import Collection
from datetime import UTC, datetime

from bot import dividing
from bot.errors import InputError
from bot.messages import asking
from bot.messages.parts import Message
from bot.reading.deadlines import read_deadline
from bot.reading.replies import likely_typos
from bot.records import Job, Member, Round, Status
from bot.rounds.work import DAY, Work

FEWEST_MEMBERS = 2


def keep_alive(work: Work, round_: Round) -> None:
    round_.expires_at = max(work.now, round_.deadline or 0) + work.settings.evenhand_expiry_days * DAY


def set_deadline(work: Work, round_: Round, text: str, base: float | None = None) -> str | None:
    """Returns the time zone, if reading the text needed one."""
    now, start = (datetime.fromtimestamp(time, UTC) for time in (work.now, base or work.now))
    try:
        deadline = read_deadline(text, now, work.settings.evenhand_timezone, base=start)
    except InputError as error:
        raise InputError(str(error), "deadline") from None
    round_.deadline, round_.overdue = deadline.at.timestamp(), False
    if round_.remind_at is not None:
        round_.remind_at = round_.deadline - min(DAY, (round_.deadline - work.now) / 2)
    keep_alive(work, round_)
    return deadline.zone


def close(work: Work, round_: Round) -> None:
    for member in round_.unconfirmed:
        if member.answer is not None:
            note = (
                f"Round #{round_.id} closed before you confirmed, so I used the values that you last gave me."
            )
            work.dm(round_, member.person, Message(note))
    round_.silent = [member.person.id for member in round_.unanswered]
    round_.status, round_.job = "closing", Job("split", round_.mechanism)


def close_if_complete(work: Work, round_: Round) -> None:
    if len(round_.members) >= FEWEST_MEMBERS and not round_.unconfirmed and not round_.awaits_joiners:
        close(work, round_)


def end(work: Work, round_: Round, status: Status) -> None:
    round_.status, round_.job, round_.ended_at = status, None, work.now
    round_.erase_at = work.now + work.settings.evenhand_retention_days * DAY


def prompt(work: Work, round_: Round, member: Member) -> Message:
    return asking.prompt(round_, member, work.settings.evenhand_retention_days)


def read_back(round_: Round, member: Member, opening: str | None = None, doubt: str | None = None) -> Message:
    terms = round_.terms
    people = len(round_.members)
    if round_.open_joining:
        people = terms.beds if terms.is_rent else max(people, FEWEST_MEMBERS)
    answer = None if doubt else member.answer
    return asking.read_back(
        round_,
        member,
        opening=opening,
        doubt=doubt,
        typos=likely_typos(member.values, terms.money if terms.is_rent else None),
        shortfall=dividing.shortfall(terms, answer, people) if answer else 0,
    )


def next_question(round_: Round, member: Member, opening: str) -> Message:
    return read_back(round_, member, opening) if member.has_values else asking.nudge(round_, member, opening)


def ask_again(work: Work, round_: Round, reason: str, newcomers: Collection[str] = ()) -> None:
    """What people confirmed was for other terms or other housemates, so it no longer counts."""
    round_.version += 1
    keep_alive(work, round_)
    for member in round_.members:
        member.confirmed, member.taps = False, None
        if member.person.id in newcomers:
            work.dm(round_, member.person, prompt(work, round_, member))
        else:
            work.dm(round_, member.person, next_question(round_, member, reason))
