"""Deadlines, reminders and members who do not answer."""

from tests.rigs.rig import DAY, HOUR
from tests.scenarios.steps import FLAT, SPLIT, VALUES, answer, card, heard, last, prices, public, splits


async def without_cy(rig, extra=""):
    await rig.command("ana", f"{FLAT} {extra}")
    await answer(rig, ana=VALUES["ana"], ben=VALUES["ben"])


async def test_one_reminder_and_the_deadline_survive_a_restart(rig):
    await without_cy(rig, "deadline: 48h")
    assert "Deadline: " in card(rig).text
    await rig.restart()
    await rig.wait(23 * HOUR)
    assert "reminder" not in heard(rig, "cy")
    await rig.wait(2 * HOUR)
    await rig.wait(20 * HOUR)
    assert heard(rig, "cy").count("A reminder") == 1
    assert "reminder" not in heard(rig, "ben")
    await rig.wait(4 * HOUR)
    assert "The deadline has passed" in last(rig, "ana")
    assert rig.private("ana")[-1].buttons == ["Wait another day", "Remove them", "Close anyway"]
    assert not splits(rig)

    await rig.press("ana", "Wait another day")
    assert "has passed" not in card(rig).text
    await answer(rig, cy=VALUES["cy"])
    assert prices(rig) == SPLIT


async def test_a_clock_time_says_which_zone_was_assumed(rig):
    if rig.platform == "slack":
        rig.workspace.user("ana").tz = "Europe/Berlin"
    else:
        await rig.restart(evenhand_timezone="Europe/Berlin")
    await rig.command("ana", f"{FLAT} deadline: friday 18:00")
    assert "Europe/Berlin" in heard(rig, "ana")
    await rig.command("ana", "/split extend soonish")
    assert "I can't read “soonish” as a deadline" in last(rig, "ana")


async def test_closing_anyway_counts_the_silent_as_indifferent_and_says_so(rig):
    await without_cy(rig)
    await rig.command("ana", "/split close")
    assert "no full answer in #1 from cy" in last(rig, "ana")
    assert not splits(rig)
    await rig.press("ana", "Close anyway")
    assert prices(rig) == SPLIT
    assert "cy did not answer" in public(rig)
    assert "The guarantee does not cover them" in public(rig)
    assert "closed without your answer" in last(rig, "cy")
    await rig.command("ana", "/split rerun maximin")
    assert "cy did not answer" in splits(rig)[1].text


async def test_removing_the_silent_asks_the_rest_again(rig):
    await without_cy(rig)
    await rig.command("ana", "/split close")
    await rig.press("ana", "Remove them")
    assert "took you out" in last(rig, "cy")
    assert not splits(rig)
    for who in ("ana", "ben"):
        await rig.press(who, "Confirm")
    assert prices(rig) == {"ana": ("Loft", 1530), "ben": ("Garden", 1470)}


async def test_a_saved_answer_is_used_at_the_deadline_and_its_owner_is_told(rig):
    await without_cy(rig, "deadline: 2h")
    await rig.dm("cy", VALUES["cy"])
    await rig.wait(3 * HOUR)
    assert prices(rig) == SPLIT
    assert "closed before you confirmed" in heard(rig, "cy")
    assert "did not answer" not in public(rig)


async def test_nothing_is_split_from_no_answers(rig):
    await rig.command("ana", FLAT)
    await rig.command("ana", "/split close anyway")
    assert "Nobody has answered" in last(rig, "ana")


async def test_remind_is_rate_limited(rig):
    await without_cy(rig)
    await rig.command("ben", "/split remind")
    await rig.command("ana", "/split remind")
    assert "just had a reminder" in last(rig, "ana")
    await rig.wait(HOUR + 1)
    await rig.command("eve", "/split remind")
    assert heard(rig, "cy").count("A reminder") == 1
    await rig.command("ana", "/split remind")
    assert heard(rig, "cy").count("A reminder") == 2


async def test_an_abandoned_round_expires_and_can_be_picked_up(rig):
    await without_cy(rig)
    await rig.wait(15 * DAY)
    assert "expired" in card(rig).text
    await rig.dm("cy", VALUES["cy"])
    assert "expired" in last(rig, "cy")
    await rig.command("ana", "/split reopen")
    await answer(rig, **VALUES)
    assert prices(rig) == SPLIT
