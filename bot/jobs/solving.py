"""Running the solver between two transactions, so that no lock waits for it."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, replace

from bot import metrics
from bot.content.markup import code
from bot.content.parts import Message
from bot.domain import stages
from bot.domain.records import Job, Member, Round
from bot.domain.split import Split
from bot.domain.terms import Person
from bot.handling.unit_of_work import UnitOfWork
from bot.kinds import kind_of
from bot.kinds.kind import Inputs, Solved
from bot.messages.breakdown import breakdown
from bot.messages.story import STORY_SLOT, story

_log = logging.getLogger(__name__)


@dataclass(frozen=True, repr=False)
class Snapshot:
    """All that a job's outcome depends on. If it differs after solving, the outcome is thrown away."""

    job: Job
    version: int
    splits: int
    inputs: Inputs


def snapshot(round_: Round) -> Snapshot | None:
    if (job := round_.job) is None:
        return None
    values = kind_of(round_.terms).filled_in(round_.terms, round_.members)
    budgets = [round_.budget_of(member) for member in round_.members]
    inputs = Inputs(
        round_.terms, round_.people, values, budgets, job.mechanism, round_.seed, trace=job.kind == "story"
    )
    return Snapshot(job, round_.version, len(round_.splits), inputs)


def solve(inputs: Inputs) -> Solved | None:
    try:
        return kind_of(inputs.terms).solving.divide(inputs)
    except Exception:
        # The same inputs would fail the same way for ever, so the organiser is told instead.
        _log.exception("solver failed")
        return None


def finish(unit: UnitOfWork, round_: Round, job: Job, solved: Solved | None) -> None:
    if solved is None:
        apologise(unit, round_, job)
    elif job.kind == "story":
        stages.drop_job(round_)
        unit.post(round_, story(round_, solved), STORY_SLOT)
    else:
        _publish(unit, round_, job, solved)


def apologise(unit: UnitOfWork, round_: Round, job: Job) -> None:
    stages.drop_job(round_)
    if round_.status == "open" and round_.deadline and round_.deadline <= unit.now:
        round_.overdue = True  # or the deadline would close the round again at once
    note = (
        f"I couldn't work out the {job.kind} of #{round_.id}, which is my fault. "
        f"Everyone's values are safe. Another method may work: see {code('/split help methods')}."
    )
    unit.dm(round_, job.rerun_by or round_.organiser, Message(note))


def split_of(round_: Round, job: Job, solved: Solved) -> Split:
    def who(applies: Callable[[Member], bool]) -> tuple[Person, ...]:
        return tuple(member.person for member in round_.members if applies(member))

    changed = who(lambda member: member.has_any_value and member.values != member.unswayed)
    return replace(
        solved.split,
        rerun_by=job.rerun_by,
        silent=who(lambda member: not member.has_any_value),
        partial=who(lambda member: member.has_any_value and member.answer is None),
        unconfirmed=who(lambda member: member.answer is not None and not member.confirmed),
        changed=changed if round_.prices_seen else None,
        gaps_filled=True,
    )


def _publish(unit: UnitOfWork, round_: Round, job: Job, solved: Solved) -> None:
    stages.add_split(round_, split_of(round_, job, solved), unit.now, unit.settings.evenhand_retention_days)
    unit.post_result(round_)
    for member in round_.members:
        # Drawing is slow, so a member's own picture waits until they ask for their breakdown.
        theirs = replace(breakdown(round_, member), chart=None)
        unit.step(round_, member.person, theirs)
    metrics.SPLITS.inc()
