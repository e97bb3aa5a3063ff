"""Reminders, deadlines, expiry, and deleting values when their time is up."""

from bot.content.markup import code
from bot.content.parts import Message
from bot.domain import stages
from bot.domain.records import Round
from bot.handling.unit_of_work import UnitOfWork, choices_slot
from bot.messages import announcements
from bot.messages.card import subject
from bot.usecases import common


def wake(unit: UnitOfWork, round_: Round) -> None:
    """Run the round's due timer.

    If several timers are due, run only the first below, since an expired round needs no reminder.
    """

    def is_due(time: float | None) -> bool:
        return time is not None and time <= unit.now

    if round_.status != "open":
        if is_due(round_.erase_at):
            erase_values(round_)
    elif is_due(round_.expires_at):
        stages.end(stages.EXPIRE, round_, unit.now, unit.settings.evenhand_retention_days)
        reopen = code(f"/split reopen #{round_.id}")
        note = f"Round {subject(round_)} has expired. To pick it up again: {reopen}"
        unit.dm(round_, round_.organiser, Message(note))
        common.stop_asking(unit, round_, Message(f"Round #{round_.id} expired unfinished."))
    elif is_due(round_.deadline) and not round_.overdue:
        _pass_deadline(unit, round_)
    elif is_due(round_.remind_at):
        round_.remind_at = None
        common.remind(unit, round_)


def erase_values(round_: Round) -> None:
    round_.erase_at = None
    for member in round_.members:
        member.erase()


def _pass_deadline(unit: UnitOfWork, round_: Round) -> None:
    round_.remind_at = None
    if round_.unanswered or not common.has_enough_members(round_):
        round_.overdue = True
        choices = announcements.cannot_close(round_, "The deadline has passed.")
        unit.dm(round_, round_.organiser, choices, choices_slot(round_.organiser.id))
    else:
        common.close(unit, round_)
