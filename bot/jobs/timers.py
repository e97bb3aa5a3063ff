"""What happens to a round when nobody speaks to it."""

from bot.content import phrases
from bot.content.markup import code
from bot.content.parts import Message
from bot.domain.records import Round
from bot.engine.unit_of_work import UnitOfWork
from bot.messages import announcements
from bot.usecases import common


def wake(unit: UnitOfWork, round_: Round) -> None:
    """Do the most pressing thing that is due. After downtime, that makes lesser ones pointless."""

    def is_due(time: float | None) -> bool:
        return time is not None and time <= unit.now

    if round_.status != "open":
        if is_due(round_.erase_at):
            round_.erase_at = None
            for member in round_.members:
                member.erase()
    elif is_due(round_.expires_at):
        common.end(unit, round_, "expired")
        reopen = code(f"/split reopen #{round_.id}")
        note = f"Round {phrases.subject(round_)} has expired. To pick it up again: {reopen}"
        unit.dm(round_, round_.organiser, Message(note))
    elif is_due(round_.deadline) and not round_.overdue:
        _pass_deadline(unit, round_)
    elif is_due(round_.remind_at):
        round_.remind_at = None
        common.remind(unit, round_)


def _pass_deadline(unit: UnitOfWork, round_: Round) -> None:
    round_.remind_at = None
    if round_.unanswered or round_.awaits_joiners or len(round_.members) < common.FEWEST_MEMBERS:
        round_.overdue = True
        unit.dm(round_, round_.organiser, announcements.stuck(round_, "The deadline has passed."))
    else:
        common.close(unit, round_)
