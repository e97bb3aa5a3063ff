"""Events that come together, twice or in the wrong order."""

import asyncio

import pytest

from bot.content.parts import Pointer
from bot.domain.records import DAY
from bot.handling.events import Submission


async def at_once(stage, first, rival, second):
    await asyncio.gather(stage.engine.handle(first), rival.engine.handle(second))
    await asyncio.gather(stage.worker.settle(), rival.worker.settle())


async def test_two_last_confirmations_at_once_close_the_round_once(stage, rival, messenger):
    for number in range(1, 4):
        await stage.start_and_answer()
        await at_once(stage, stage.event("ana", "confirm"), rival, stage.event("ben", "confirm"))
        assert len((await stage.round(number)).splits) == 1
        assert messenger.times("group", f"The split (#{number})") == 1
        assert [messenger.times(name, f"Your breakdown (#{number})") for name in ("ana", "ben")] == [1, 1]
    assert sum("you were the last" in text for text in messenger.edits["ana"] + messenger.edits["ben"]) == 3


async def test_of_two_reruns_at_once_one_runs_and_the_other_is_told_to_wait(stage, rival, messenger):
    await stage.close_without_solving()
    await stage.worker.settle()
    first, second = (stage.event("ana", f"/split rerun {name}") for name in ("compromise", "maximin"))
    await at_once(stage, first, rival, second)
    assert len((await stage.round()).splits) == 2
    assert messenger.times("group", "The new split") == 1
    assert (messenger.times("ana", "I'm rerunning"), messenger.times("ana", "still working")) == (1, 1)


async def test_a_deadline_that_two_processes_see_closes_the_round_once(stage, rival, messenger):
    await stage.start_and_answer()
    await stage.say("ana", "/split extend 2h")
    await asyncio.gather(stage.wait(DAY), rival.wait(DAY))
    assert messenger.times("group", "The split") == 1
    assert messenger.times("ben", "closed before you confirmed") == 1


async def test_a_command_that_reaches_two_processes_starts_one_round(stage, rival, messenger):
    command = stage.event("ana", "/split-rent rent: 3000 rooms: Loft, Box people: <@ana> <@ben>")
    await at_once(stage, command, rival, command)
    assert await stage.round(2) is None
    assert (len(messenger.sent["group"]), len(messenger.sent["ben"])) == (1, 1)


async def test_a_repeated_reply_undoes_nothing_and_gets_no_second_answer(stage, messenger):
    await stage.start()
    first = stage.event("ben", "1600, 1400")
    await stage.engine.handle(first)
    await stage.say("ben", "1700, 1300", "confirm")
    await stage.engine.handle(first)
    ben = (await stage.round()).member("ben")
    assert (ben.values, ben.confirmed, await stage.waiting()) == ([170_000, 130_000], True, 0)


async def test_a_reply_that_was_overtaken_does_not_replace_the_newer_one(stage, messenger):
    await stage.start()
    older = stage.event("ben", "1600, 1400")
    await stage.say("ben", "1700, 1300")
    await stage.engine.handle(older)
    await stage.worker.settle()
    assert (await stage.round()).member("ben").values == [170_000, 130_000]
    assert "reached me late" in messenger.sent["ben"][-1]


async def test_a_budget_that_was_overtaken_is_kept(stage):
    await stage.start()
    older = stage.event("ben", "budget 1500")
    await stage.tell("ben", "1700, 1300")
    await stage.engine.handle(older)
    ben = (await stage.round()).member("ben")
    assert (ben.values, ben.budget) == ([170_000, 130_000], 150_000)


@pytest.mark.parametrize("action", ["fill", "cheapest"])
async def test_a_reply_that_comes_late_does_not_undo_a_form_or_a_button(stage, action):
    await stage.start()
    older = stage.event("ben", "1600, 1400")
    await stage.wait(10)
    fields = {"room0": "1500", "room1": "1500"}
    await stage.engine.handle(Submission(stage.event("ben", "").origin, Pointer(action, 1), fields))
    await stage.engine.handle(older)
    assert (await stage.round()).member("ben").values == [150_000, 150_000]


async def test_an_answer_in_two_halves_is_whole_in_either_order(stage):
    await stage.start()
    older = stage.event("ben", "Loft 1600")
    await stage.tell("ben", "Box 1400")
    await stage.engine.handle(older)
    assert (await stage.round()).member("ben").values == [160_000, 140_000]


async def test_a_confirmation_that_was_overtaken_does_not_confirm_the_newer_values(stage, messenger):
    await stage.start_and_answer()
    confirmation = stage.event("ben", "confirm")
    await stage.tell("ben", "1700, 1300")
    await stage.engine.handle(confirmation)
    await stage.worker.settle()
    assert not (await stage.round()).member("ben").confirmed
    assert "please check what I have now" in messenger.sent["ben"][-1]
