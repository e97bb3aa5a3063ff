"""What a worker does between being told to stop and stopping."""

import asyncio

import pytest

from bot.jobs import worker


def drain(stage):
    stop = asyncio.Event()
    stop.set()
    return asyncio.create_task(stage.worker.run(stop))


@pytest.fixture
def gate(messenger):
    """Sends to ben hang until this is set."""
    gate = asyncio.Event()
    messenger.troubles["ben"] = gate.wait
    yield gate
    gate.set()


async def test_a_send_that_hangs_holds_up_no_other_in_a_drain(stage, messenger, gate, monkeypatch):
    monkeypatch.setattr(worker, "_DRAIN_SECONDS", 120)
    await stage.tell("ana", "/split-rent rent: 3000 rooms: Loft, Box people: <@ana> <@ben>", "2000, 1000")
    await stage.tell("ben", "1600, 1400", "confirm")
    await stage.tell("ana", "confirm")
    draining = drain(stage)
    await messenger.until(lambda: messenger.times("ana", "Your breakdown"))
    assert len(messenger.nonces["ben"]) == 1
    gate.set()
    await draining
    assert (await stage.waiting(), messenger.times("ben", "Your breakdown")) == (0, 1)


async def test_a_drain_that_runs_out_of_time_finishes_and_records_the_send_in_hand(
    stage, messenger, gate, monkeypatch
):
    monkeypatch.setattr(worker, "_DRAIN_SECONDS", 0)
    monkeypatch.setattr(worker, "_LAST_SENDS_SECONDS", 120)
    await stage.tell("ben", "status", "status")
    stop = asyncio.Event()
    running = asyncio.create_task(stage.worker.run(stop))
    await messenger.until(lambda: messenger.nonces["ben"])
    stop.set()
    await asyncio.wait([running], timeout=0.6)
    gate.set()
    await running
    assert len(messenger.nonces["ben"]) == len(messenger.sent["ben"]) == 2 - await stage.waiting()


async def test_a_send_that_outlasts_the_drain_is_left_for_the_next_process(
    stage, rival, messenger, gate, monkeypatch
):
    monkeypatch.setattr(worker, "_DRAIN_SECONDS", 0)
    monkeypatch.setattr(worker, "_LAST_SENDS_SECONDS", 0.01)
    await stage.tell("ben", "status")
    stop = asyncio.Event()
    running = asyncio.create_task(stage.worker.run(stop))
    await messenger.until(lambda: messenger.nonces["ben"])
    stop.set()
    await running
    gate.set()
    await rival.wait(31)
    assert (len(messenger.nonces["ben"]), len(messenger.sent["ben"]), await stage.waiting()) == (2, 1, 0)
