"""Order, back-off and giving up."""

import asyncio

import pytest

from bot.delivery.messenger import Busy, Refused
from bot.domain.records import DAY, HOUR


@pytest.mark.parametrize("trouble", [Busy("500"), RuntimeError("a bug")], ids=["busy", "bug"])
async def test_a_blocked_conversation_keeps_its_order_and_holds_up_no_other(stage, messenger, trouble):
    messenger.troubles["ben"] = trouble
    await stage.close_without_solving()
    await stage.worker.settle()
    assert (messenger.times("group", "Total:"), messenger.times("ana", "Your breakdown")) == (1, 1)
    assert messenger.sent["ben"] == []

    messenger.troubles.clear()
    await stage.wait(1)
    openings = [" ".join(text.split()[:2]) for text in messenger.sent["ben"]]
    assert openings == ["ana is", "Your values", "Your breakdown"]
    assert "you were the last" in "".join(messenger.edits["ben"])


async def test_pauses_double_up_to_five_minutes_and_the_nonce_stays(stage, messenger):
    messenger.troubles["ben"] = Busy("500")
    await stage.say("ben", "help")
    for attempts, pause in enumerate([0.5, 1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300], start=1):
        await stage.wait(pause - 0.1)
        assert len(messenger.nonces["ben"]) == attempts
        await stage.wait(0.2)
        assert len(messenger.nonces["ben"]) == attempts + 1
    assert len(set(messenger.nonces["ben"])) == 1


async def test_the_wait_that_a_platform_asks_for_is_kept(stage, messenger):
    messenger.troubles["ben"] = Busy("429", retry_after=600)
    await stage.start()
    messenger.troubles.clear()
    await stage.wait(599)
    assert len(messenger.sent["ben"]) == 0
    await stage.wait(2)
    assert len(messenger.sent["ben"]) == 1


async def test_a_send_that_hangs_is_cut_off_and_tried_again(new_stage, messenger):
    stage = await new_stage(evenhand_lease_seconds=1)
    messenger.troubles["ben"] = asyncio.Event().wait
    await stage.start()
    messenger.troubles.clear()
    await stage.wait(1)
    assert (len(messenger.nonces["ben"]), len(messenger.sent["ben"])) == (2, 1)


async def test_a_message_is_given_up_after_a_day_and_the_organiser_is_told(stage, messenger):
    messenger.troubles["ben"] = Busy("500")
    await stage.start()
    for _ in range(7):
        await stage.wait(3 * HOUR)
    assert (await stage.waiting(), messenger.times("ana", "can't DM ben")) == (1, 0)
    await stage.wait(4 * HOUR)
    for _ in range(6):  # the day's reminder, which has a day of its own
        await stage.wait(5 * HOUR)
    assert (await stage.waiting(), messenger.times("ana", "can't DM ben")) == (0, 1)


async def test_a_message_that_waited_out_our_own_outage_survives_one_more_failure(stage, messenger):
    await stage.tell("ben", "status")
    messenger.troubles["ben"] = Busy("500")
    await stage.wait(3 * DAY)
    messenger.troubles.clear()
    await stage.wait(1)
    assert len(messenger.sent["ben"]) == 1


async def test_closed_dms_are_not_retried_and_the_organiser_is_told_once(stage, messenger):
    messenger.troubles["ben"] = Refused("closed")
    await stage.start()
    await stage.say("ana", "/split edit rent: 3100", "/split remind")
    assert len(messenger.nonces["ben"]) == len(set(messenger.nonces["ben"])) == 2
    assert (await stage.waiting(), messenger.times("ana", "can't DM ben")) == (0, 1)
    assert "can't DM ben" in messenger.card


@pytest.mark.parametrize("organiser", ["ana", "outsider"])
async def test_nothing_loops_when_the_organiser_cannot_be_told_either(stage, messenger, organiser):
    messenger.troubles = dict.fromkeys(("ana", "ben", "outsider", "group"), Refused("closed"))
    async with asyncio.timeout(60):
        await stage.start(organiser)
        await stage.say(organiser, "/split cancel")
    assert await stage.waiting() == 0
    assert sum(map(len, messenger.nonces.values())) < 20


async def test_a_result_that_the_group_refuses_is_reported_once(stage, messenger):
    await stage.close_without_solving()
    messenger.troubles["group"] = Refused("removed")
    await stage.worker.settle()
    await stage.wait(HOUR)
    assert [text for text in messenger.sent["ana"] if "couldn't post" in text] == [messenger.sent["ana"][-1]]
    assert "the result of #1" in messenger.sent["ana"][-1]
    assert messenger.times("ben", "Your breakdown") == 1


async def test_a_burst_of_changes_edits_each_card_once(stage, messenger):
    await stage.start()
    await stage.start()
    sent = len(messenger.nonces["group"])
    await stage.tell("ana", "#1 2000, 1000", "#1 confirm", "#2 2000, 1000", "#2 confirm", "#1 1900, 1100")
    await stage.tell("ben", "#1 1600, 1400", "#1 confirm")
    await stage.worker.settle()
    assert len(messenger.nonces["group"]) - sent == 2
    assert "ana: yet to confirm\n✅ ben: confirmed" in messenger.card
