"""Buttons and forms are only pointers, and one person's reach is limited."""

from tests.rigs.rig import DAY
from tests.scenarios.steps import FLAT, VALUES, answer, card, confirmed, finish, heard, last, splits


async def test_another_members_button_does_nothing(chat_rig):
    rig = chat_rig
    await rig.command("ana", FLAT)
    await rig.dm("cy", VALUES["cy"])
    await rig.dm("ben", VALUES["ben"])
    await rig.press("cy", "Confirm", on=rig.private("ben")[-1])
    assert "meant for someone else" in last(rig, "cy")
    assert confirmed(card(rig)) == []


async def test_an_old_confirm_button_cannot_confirm_new_values(chat_rig):
    rig = chat_rig
    await rig.command("ana", FLAT)
    await rig.dm("ben", VALUES["ben"])
    old = rig.private("ben")[-1]
    await rig.dm("ben", "loft 1500")
    await rig.press("ben", "Confirm", on=old)
    [current] = [seen for seen in rig.private("ben") if seen.buttons]
    assert "Loft: $1,500.00" in current.text
    await rig.command("ana", "/split edit rent: 9000")
    await rig.press("ben", "Confirm", on=current)
    assert "has changed" in heard(rig, "ben")
    assert confirmed(card(rig)) == []


async def test_a_stale_form_saves_nothing(rig):
    await rig.command("ana", FLAT)
    await rig.press("ben", "Enter my values")
    await rig.command("ana", "/split edit rooms: Box, Garden, Loft")
    await rig.submit("ben", room0="1110", room1="1050", room2="840")
    assert "has changed" in last(rig, "ben")
    assert "1110" in last(rig, "ben") or rig.form("ben")
    await rig.dm("ben", "confirm")
    assert "nothing to confirm" in last(rig, "ben")


async def test_an_old_accept_button_does_not_accept_a_new_split(chat_rig):
    rig = chat_rig
    await finish(rig)
    [first] = splits(rig)
    await rig.command("ana", "/split rerun maximin")
    await rig.press("ben", "Accept", on=first)
    assert "an earlier split" in last(rig, "ben")
    assert "Accepted by 0 of 3" in card(rig).text


async def test_a_second_press_of_one_choice_counts_once(chat_rig):
    rig = chat_rig
    await rig.command("ana", FLAT)
    await rig.dm("ben", "decide")
    question = rig.private("ben")[-1]
    await rig.press("ben", "Loft at $1,000.00", on=question)
    second = last(rig, "ben")
    await rig.press("ben", "Loft at $1,000.00", on=question)
    assert last(rig, "ben") == second


async def test_a_round_is_unseen_from_another_channel(chat_rig):
    rig = chat_rig
    await finish(rig)
    for who in ("eve", "boss"):
        for words in ("status", "result", "history", "export", "rerun maximin"):
            await rig.command(who, f"/split {words} #1", channel="other")
            assert last(rig, who) == "I can't find a round #1 here."
    await rig.command("ben", "/split result #1", channel="other")
    assert "ben: Garden" in last(rig, "ben")
    assert rig.group("other") == []


async def test_a_removed_member_loses_their_buttons(rig):
    await rig.command("ana", FLAT)
    await rig.dm("cy", VALUES["cy"])
    read_back = rig.private("cy")[-1]
    await rig.press("cy", "Change my values")
    await rig.command("ana", "/split remove @cy")
    await rig.submit("cy", room0="1")
    assert "Confirm" not in [label for seen in rig.private("cy") for label in seen.buttons]
    if rig.platform != "terminal":
        await rig.press("cy", "Confirm", on=read_back)
    await answer(rig, ana=VALUES["ana"], ben=VALUES["ben"])
    assert "cy" not in splits(rig)[0].text


async def test_invitations_can_be_declined(rig):
    await rig.command("cy", "/split decline")
    await rig.command("ana", FLAT)
    assert "cy asked not to be named" in last(rig, "ana")
    assert len(rig.private("cy")) == 1
    await rig.command("cy", "/split allow")
    await rig.command("ana", FLAT)
    assert "ana is splitting" in last(rig, "cy")


async def test_rounds_and_messages_are_limited_for_each_organiser_and_day(rig):
    await rig.restart(evenhand_rounds_per_day=1, evenhand_people_per_day=5)
    await rig.command("ana", FLAT)
    await rig.command("ana", FLAT)
    assert "can start 1 round a day" in last(rig, "ana")
    await rig.command("ana", "/split edit rent: 3300")
    assert "message 5 people a day" in last(rig, "ana")
    await rig.command("ben", FLAT)
    await rig.wait(DAY)
    await rig.command("ana", FLAT)
    assert len(rig.group()) == 3


async def test_past_the_size_limits_a_round_is_refused(rig):
    await rig.command("ana", "/split-rent rent: 3000 rooms: 51 people: @ana @ben")
    assert "50" in last(rig, "ana")
    await rig.command("ana", f"/split-rent rent: 3000 rooms: {'x' * 61}, Box people: @ana @ben")
    assert "60 characters" in last(rig, "ana")
    assert rig.group() == []
