"""What happens to a round when nobody speaks to it."""

from bot.messages import buttons, phrases, steering
from bot.messages.markup import code, moment
from bot.messages.parts import Message
from bot.records import Round
from bot.rounds import lifecycle
from bot.rounds.work import Work


def wake(work: Work, round_: Round) -> None:
    """Do the most pressing thing that is due. After downtime, that makes lesser ones pointless."""

    def is_due(time: float | None) -> bool:
        return time is not None and time <= work.now

    if round_.status != "open":
        if is_due(round_.erase_at):
            round_.erase_at = None
            for member in round_.members:
                member.erase()
    elif is_due(round_.expires_at):
        lifecycle.end(work, round_, "expired")
        reopen = code(f"/split reopen #{round_.id}")
        note = f"Round {phrases.subject(round_)} has expired. To pick it up again: {reopen}"
        work.dm(round_, round_.organiser, Message(note))
    elif is_due(round_.deadline) and not round_.overdue:
        _pass_deadline(work, round_)
    elif is_due(round_.remind_at):
        round_.remind_at = None
        remind(work, round_)


def _pass_deadline(work: Work, round_: Round) -> None:
    round_.remind_at = None
    if round_.unanswered or round_.awaits_joiners or len(round_.members) < lifecycle.FEWEST_MEMBERS:
        round_.overdue = True
        work.dm(round_, round_.organiser, steering.stuck(round_, "The deadline has passed."))
    else:
        lifecycle.close(work, round_)


def remind(work: Work, round_: Round) -> None:
    round_.reminded_at = work.now
    due = f" Please answer by {moment(round_.deadline)}." if round_.deadline and not round_.overdue else ""
    opening = f"A reminder: your group is waiting for you in #{round_.id}.{due}"
    unreachable = [member for member in round_.unconfirmed if member.unreachable]
    for member in round_.unconfirmed:
        if not member.unreachable:
            work.dm(round_, member.person, lifecycle.next_question(round_, member, opening))
    if unreachable:
        call = Message(
            f"{phrases.members(unreachable)}: {opening}",
            (buttons.for_anyone(round_, "values", primary=True),),
            pings=tuple(member.person.id for member in unreachable),
        )
        work.post(round_, call)
