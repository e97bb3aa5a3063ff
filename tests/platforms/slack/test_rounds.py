"""Whole rounds, by each transport and in each kind of conversation."""

import pytest

from tests.platforms.slack.steps import START, answer, finish, has_split, text_of
from tests.rigs.rig import HOUR


@pytest.mark.parametrize("mode", ["socket", "http", "oauth"])
async def test_a_round_by_forms_and_buttons_survives_restarts(rig):
    await rig.command("ana", "/split-rent")
    await rig.restart()
    errors = await rig.submit("ana", money="lots", rooms="Loft\nBox", people="@ana @ben")
    assert list(errors) == ["money"]
    assert not await rig.submit("ana", money="3000")
    for who, loft, box in (("ana", "1837", "1163"), ("ben", "1600", "1400")):
        await rig.press(who, "Enter my values", on=rig.group()[0])
        await rig.restart()
        await rig.submit(who, room0=loft, room1=box)
        await rig.press(who, "Confirm")
    assert has_split(rig)
    assert "1,837" in text_of(rig.private("ana"))
    assert "1,837" not in text_of(rig.group() + rig.private("ben"))


async def test_a_public_channel_needs_no_invitation(rig):
    rig.workspace.channel("flat", "public")
    await rig.command("ana", START)
    await rig.wait(HOUR)
    await finish(rig)
    assert has_split(rig)
    assert "Accept" in rig.group()[0].buttons


@pytest.mark.parametrize("kind", ["private", "group", "pair"])
async def test_without_the_bot_the_response_url_carries_the_round(rig, kind):
    """https://github.com/slackapi/bolt-js/issues/365"""
    rig.workspace.channel("flat", kind)
    await rig.command("ana", START)
    assert "Enter my values" in rig.group()[0].buttons
    await finish(rig)
    assert has_split(rig)


@pytest.mark.parametrize("kind", ["private", "group"])
async def test_without_the_bot_a_late_result_waits_for_a_click(rig, kind):
    rig.workspace.channel("flat", kind)
    await rig.command("ana", START)
    await rig.wait(HOUR)
    await finish(rig)
    assert not has_split(rig)
    await rig.press("ben", "Show result", on=rig.group()[0])
    assert has_split(rig)
    assert "Accept" in rig.group()[0].buttons


async def test_a_form_in_a_group_dm_keeps_its_way_back(rig):
    rig.workspace.channel("flat", "group")
    await rig.command("ana", "/split-rent")
    await rig.restart()
    await rig.submit("ana", money="3000", rooms="Loft, Box", people="@ana @ben")
    assert "Waiting for: ana and ben" in rig.group()[0].text


async def test_a_private_reply_to_a_click_leaves_the_card_alone(rig):
    """https://github.com/howdyai/botkit/issues/444"""
    await rig.command("ana", START)
    await finish(rig)
    before = rig.group()
    await rig.press("ana", "My breakdown", on=before[0])
    assert rig.group() == before
    assert "1,837" in rig.private("ana")[-1].text
    assert rig.private("ana")[-1].source[0].only_for


async def test_the_bots_own_dm_is_not_a_group(rig):
    await rig.command("ana", START, channel=None)
    assert "needs a group" in rig.private("ana")[-1].text
    assert rig.slack.calls["response_url"] == 0


async def test_closed_dms_hold_nobody_up(rig):
    rig.workspace.user("ben").dm_error = "messages_tab_disabled"
    await rig.command("ana", START)
    await answer(rig, "ana", "1837, 1163")
    await rig.press("ben", "Enter my values")
    await rig.submit("ben", room0="1600", room1="1400")
    await rig.press("ben", "Confirm")
    assert has_split(rig)


async def test_a_deleted_card_is_posted_again(rig):
    await rig.command("ana", START)
    rig.workspace.channel("flat").posts.clear()
    await answer(rig, "ana", "1837, 1163")
    assert "Confirmed: ana" in rig.group()[0].text


async def test_an_expired_trigger_offers_a_button_that_keeps_the_text(rig):
    """https://github.com/slackapi/node-slack-sdk/issues/1131"""
    command = rig.payloads.command("ana", "/split-rent rooms: Loft, Box")
    rig.world.skipped += 4
    await rig.act(command)
    assert rig.form("ana") is None
    await rig.press("ana", "Open the form")
    assert rig.form("ana")["rooms"] == "Loft, Box"


async def test_another_members_button_does_nothing(rig):
    await rig.command("ana", START)
    await rig.dm("ana", "1837, 1163")
    await rig.press("ben", "Confirm", on=rig.private("ana")[-1])
    assert "Confirmed" not in rig.group()[0].text
    assert "1,837" not in text_of(rig.private("ben"))


async def test_the_home_tab_lists_rounds_and_follows_what_is_done_there(rig):
    assert "no open rounds" in (await rig.home("ana")).text
    await rig.command("ana", START)
    home = await rig.home("ana")
    assert "I need your values" in home.text
    await rig.press("ana", "Enter my values", on=home)
    await rig.submit("ana", room0="1837", room1="1163")
    assert "not yet confirmed" in rig.shown_home("ana").text
    await rig.press("ana", "Check and confirm", on=rig.shown_home("ana"))
    assert "Confirm" in rig.private("ana")[-1].buttons
    assert rig.slack.calls["views.publish"] == 4


async def test_opening_the_messages_tab_publishes_nothing(rig):
    await rig.act(rig.payloads.home_opened("ana", tab="messages"))
    assert not rig.workspace.homes
