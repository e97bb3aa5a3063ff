"""The solver runs outside any transaction, so the round can change under it. It can also fail."""

import asyncio
import threading
from contextlib import asynccontextmanager

import pytest

import solver
from bot.domain.records import HOUR
from bot.storage import outbox


@pytest.fixture
def while_solving(monkeypatch):
    """Holds a stage's next call of the solver for the length of a block."""

    @asynccontextmanager
    async def paused(stage):
        divide, entered, released = solver.divide, threading.Event(), threading.Event()

        def slow(*arguments, **options):
            if not entered.is_set():
                entered.set()
                released.wait()
            return divide(*arguments, **options)

        monkeypatch.setattr(solver, "divide", slow)
        settling = asyncio.create_task(stage.worker.settle())
        try:
            assert await asyncio.to_thread(entered.wait, 60)
            yield
        finally:
            released.set()
            await settling

    return paused


async def test_an_edit_during_the_solving_of_a_close_is_refused(stage, messenger, while_solving):
    await stage.close_without_solving()
    async with while_solving(stage):
        await stage.tell("ana", "/split edit rent: 4000")
        await stage.tell("ben", "1, 2999")
    round_ = await stage.round()
    assert (sum(round_.result.payments), round_.member("ben").values) == (300_000, [160_000, 140_000])
    assert [messenger.times(name, "has just closed") for name in ("ana", "ben")] == [1, 1]


async def test_a_rerun_that_an_edit_overtakes_is_dropped_for_a_split_on_the_new_terms(
    stage, messenger, while_solving
):
    await stage.close_without_solving()
    await stage.worker.settle()
    await stage.tell("ana", "/split rerun compromise")
    async with while_solving(stage):
        await stage.tell("ana", "/split reopen", "/split edit rent: 4000", "confirm")
        await stage.tell("ben", "confirm")
    assert [sum(split.payments) for split in (await stage.round()).splits] == [300_000, 400_000]
    assert messenger.times("group", "Total:") == 2


async def test_a_round_cancelled_during_its_solving_posts_no_split(stage, messenger, while_solving):
    await stage.close_without_solving()
    async with while_solving(stage):
        await stage.tell("ana", "/split cancel")
    assert ((await stage.round()).status, messenger.times("group", "Total:")) == ("cancelled", 0)


async def test_a_solver_that_outlasts_its_lease_does_not_close_the_round_again(
    stage, rival, messenger, while_solving
):
    await stage.close_without_solving()
    async with while_solving(stage):
        await rival.wait(HOUR)
        assert messenger.times("group", "Total:") == 1
    assert (len((await stage.round()).splits), messenger.times("group", "Total:")) == (1, 1)


def broken(*_arguments, **_options):
    raise ZeroDivisionError


async def test_a_solver_failure_is_reported_once_and_the_round_can_close_later(stage, messenger, monkeypatch):
    await stage.close_without_solving()
    with monkeypatch.context() as patch:
        patch.setattr(solver, "divide", broken)
        await stage.worker.settle()
        await stage.wait(HOUR)
    assert ((await stage.round()).status, messenger.times("ana", "couldn't work out")) == ("open", 1)
    await stage.say("ana", "/split close")
    assert messenger.times("group", "Total:") == 1


async def test_after_a_solver_failure_a_deadline_is_called_passed_only_once_it_has(
    stage, messenger, monkeypatch
):
    monkeypatch.setattr(solver, "divide", broken)
    await stage.start_and_answer()
    await stage.say("ana", "/split extend 2h", "/split close")
    assert (messenger.times("ana", "couldn't work out"), "has passed" in messenger.card) == (1, False)
    await stage.wait(3 * HOUR)
    await stage.wait(HOUR)
    assert (messenger.times("ana", "couldn't work out"), "has passed" in messenger.card) == (2, True)


async def test_a_failed_rerun_leaves_the_split_standing(stage, messenger, monkeypatch):
    await stage.close_without_solving()
    await stage.worker.settle()
    before = (await stage.round()).result
    monkeypatch.setattr(solver, "divide", broken)
    await stage.say("ana", "/split rerun compromise")
    assert ((await stage.round()).result, messenger.times("ana", "couldn't work out")) == (before, 1)


@pytest.mark.parametrize("step", ["bot.jobs.solving.breakdown", "bot.handling.unit_of_work.result"])
async def test_a_failure_while_publishing_is_reported_once_and_leaves_no_half_of_a_split(
    stage, messenger, monkeypatch, caplog, step
):
    await stage.close_without_solving()
    with monkeypatch.context() as patch:
        patch.setattr(step, broken)
        await stage.worker.settle()
        await stage.wait(HOUR)
    round_ = await stage.round()
    assert (round_.status, round_.splits, messenger.times("group", "Total:")) == ("open", [], 0)
    assert (messenger.times("ana", "couldn't work out"), caplog.messages) == (1, ["publishing failed"])
    await stage.say("ana", "/split close")
    assert messenger.times("group", "Total:") == 1


@pytest.mark.parametrize(("failures", "splits", "apologies"), [(2, 1, 0), (99, 0, 1)])
async def test_publishing_is_tried_three_times_when_the_database_refuses_it(
    stage, messenger, monkeypatch, failures, splits, apologies
):
    add, left = outbox.add, iter(range(failures))

    async def refusing(connection, deliveries, now):
        if any(delivery.kind == "result" for delivery in deliveries) and next(left, None) is not None:
            await connection.exec_driver_sql("INSERT INTO absent VALUES (1)")
        await add(connection, deliveries, now)

    await stage.close_without_solving()
    monkeypatch.setattr(outbox, "add", refusing)
    for _ in range(5):
        await stage.wait(60)
    assert (messenger.times("group", "Total:"), messenger.times("ana", "couldn't work")) == (
        splits,
        apologies,
    )
