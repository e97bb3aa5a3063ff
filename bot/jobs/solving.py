"""Running the solver between two transactions, so that no lock waits for it."""

import logging
from dataclasses import dataclass, replace

import solver
from bot import dividing, metrics
from bot.content.markup import code
from bot.content.parts import Message
from bot.domain.records import Job, Round, Terms
from bot.engine.unit_of_work import UnitOfWork
from bot.messages.breakdown import breakdown_for
from bot.messages.story import story
from bot.usecases import common

_log = logging.getLogger(__name__)


@dataclass(frozen=True, repr=False)
class Inputs:
    """All that a job's outcome depends on. If it differs after solving, the outcome is stale."""

    job: Job
    version: int
    splits: int
    terms: Terms
    values: list[list[int]]
    budgets: list[int | None]
    seed: int


def inputs_of(round_: Round) -> Inputs | None:
    if round_.job is None:
        return None
    values = [member.answer or [0] * len(member.values) for member in round_.members]
    budgets = [member.budget for member in round_.members]
    return Inputs(round_.job, round_.version, len(round_.splits), round_.terms, values, budgets, round_.seed)


def solve(inputs: Inputs) -> solver.Division | None:
    job = inputs.job
    try:
        return dividing.divide(
            inputs.terms, inputs.values, inputs.budgets, job.mechanism, inputs.seed, trace=job.kind == "story"
        )
    except Exception:
        # The same inputs would fail the same way for ever, so the organiser is told instead.
        _log.exception("solver failed")
        return None


def finish(unit: UnitOfWork, round_: Round, job: Job, division: solver.Division | None) -> None:
    round_.job = None
    if division is None:
        if round_.status == "closing":
            round_.status, round_.silent, round_.overdue = "open", [], round_.deadline is not None
        note = (
            f"I couldn't work out the {job.kind} of #{round_.id}, which is my fault. "
            f"Everyone's values are safe. Another method may work: see {code('/split help')}."
        )
        unit.dm(round_, job.rerun_by or round_.organiser, Message(note))
    elif job.kind == "story":
        unit.post(round_, story(round_, division))
    else:
        _publish(unit, round_, job, division)


def _publish(unit: UnitOfWork, round_: Round, job: Job, division: solver.Division) -> None:
    people = [member.person for member in round_.members]
    silent = tuple(person for person in people if person.id in round_.silent)
    split = dividing.public_part(round_.terms, people, division)
    round_.splits.append(replace(split, silent=silent, rerun_by=job.rerun_by))
    round_.mechanism, round_.accepted, round_.story_consents = job.mechanism, [], []
    round_.missed = [what for what in round_.missed if what != "result"]
    if round_.status == "closing":
        common.end(unit, round_, "done")
    unit.post_result(round_)
    for member in round_.members:
        unit.dm(round_, member.person, breakdown_for(round_, member))
    metrics.SPLITS.inc()
