"""Whole rounds, by each transport and in each kind of conversation."""

import pytest

from tests.platforms.slack.steps import START, answer, finish, has_split, text_of
from tests.rigs.rig import HOUR
from tests.scenarios.steps import FLAT, VALUES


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
    assert "invite me with `/invite @Evenhand`" in rig.group()[0].text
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
    assert "ben: yet to answer" in rig.group()[0].text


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
    assert "ana: confirmed" in rig.group()[0].text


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
    assert "Confirmed by 0" in rig.group()[0].text
    assert "1,837" not in text_of(rig.private("ben"))


async def test_the_home_tab_lists_rounds_and_follows_what_is_done_there(rig):
    empty = await rig.home("ana")
    assert "/split-rent 3000" in empty.text and "Privacy" in empty.buttons
    await rig.command("ana", START)
    home = await rig.home("ana")
    assert "I need your values" in home.text
    await rig.press("ana", "Enter my values", on=home)
    await rig.submit("ana", room0="1837", room1="1163")
    assert "not yet confirmed" in rig.shown_home("ana").text
    await rig.press("ana", "Check and confirm", on=rig.shown_home("ana"))
    assert "Confirm" in rig.private("ana")[-1].buttons
    assert rig.slack.calls["views.publish"] == 4


async def test_the_first_look_at_the_messages_tab_is_welcomed_unless_a_round_came_first(rig):
    await rig.command("ana", START)
    for who in ("eve", "eve", "ben"):
        await rig.act(rig.payloads.home_opened(who, tab="messages"))
    assert [seen.buttons for seen in rig.private("eve")] == [["How it works"]]
    assert len(rig.private("ben")) == 1 and not rig.workspace.homes


@pytest.mark.parametrize("confirm", ["typed", "pressed"])
async def test_a_round_of_three_with_its_picture_takes_at_most_thirty_calls(rig, confirm):
    await rig.restart(evenhand_pictures=True)
    rig.slack.calls.clear()
    await rig.command("ana", FLAT)
    for who, values in VALUES.items():
        await rig.dm(who, values)
        await (rig.dm(who, "confirm") if confirm == "typed" else rig.press(who, "Confirm"))
    assert rig.group()[-1].pictures and rig.slack.calls.total() <= 30


async def test_a_round_follows_its_channel_to_a_new_id(rig):
    await rig.command("ana", START)
    rig.slack.fail("chat.update", 429, retry_after=60, times=2)
    await rig.dm("ana", "1837, 1163")
    await rig.act(rig.payloads.channel_moved("flat"))
    await rig.wait(HOUR)
    assert "ana: yet to confirm" in rig.group()[0].text
    await finish(rig)
    await rig.command("cy", "/split result")
    assert has_split(rig) and "The split (#1)" in rig.private("cy")[-1].text


async def test_a_rate_limited_card_holds_up_no_split_and_no_reply(rig):
    await rig.command("ana", START)
    rig.slack.fail("chat.update", 429, retry_after=12 * HOUR, times=100)
    for who, loft in (("ana", "1837"), ("ben", "1600")):
        await rig.press(who, "Enter my values", on=rig.group()[0])
        await rig.submit(who, room0=loft, room1=str(3000 - int(loft)))
        await rig.press(who, "Confirm")
    assert has_split(rig)
    assert all("Your breakdown" in text_of(rig.private(who)) for who in ("ana", "ben"))


async def test_a_reply_that_keeps_failing_goes_by_dm_and_holds_up_nothing(rig):
    await rig.command("ana", START)
    rig.slack.fail("response_url", 500, times=100)
    await rig.command("cy", "/split status")
    await finish(rig)
    assert has_split(rig)
    for _ in range(3):
        await rig.wait(2)
    assert rig.private("cy")[-1].source[0].channel.kind == "im"


@pytest.mark.parametrize("text", ["/split-items help", "/split-rent Help", "/split-items status"])
async def test_asking_for_help_starts_no_round(rig, text):
    await rig.command("ana", text)
    assert "/split" in rig.private("ana")[-1].text and rig.group() == []
