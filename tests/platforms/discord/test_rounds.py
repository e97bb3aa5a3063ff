"""Whole rounds, in the situations that only Discord has."""

import pytest

from tests.rigs.rig import DAY, HOUR

START = "/split-rent rent: 2000 rooms: Loft, Box people: @ana @ben"


def said(messages):
    return "\n".join(message.text for message in messages)


async def answer_by_dm(rig, who, values):
    await rig.dm(who, values)
    await rig.dm(who, "confirm")


async def answer_on_card(rig, who, loft, box, channel="flat"):
    await rig.press(who, "Enter my values", on=rig.group(channel)[0])
    await rig.submit(who, room0=loft, room1=box)
    await rig.press(who, "Confirm")


def splits(rig, channel="flat"):
    return [seen for seen in rig.group(channel)[1:] if "Loft" in seen.text and "Box" in seen.text]


async def test_a_round_from_the_form_to_the_split(rig):
    await rig.command("ana", "/split-rent")
    await rig.submit("ana", money="2000", rooms="Loft\nBox", people="@ana @ben", more="currency: EUR")
    await answer_by_dm(rig, "ana", "1300, 700")
    await answer_on_card(rig, "ben", "1100", "900")
    assert "€2,000" in rig.group()[0].text and "The split is ready" in rig.group()[0].text
    assert len(splits(rig)) == 1


@pytest.mark.parametrize("code", [50007, 50278, 50001])
async def test_closed_dms_hold_nobody_up(rig, code):
    """https://github.com/discord/discord-api-docs/issues/8238
    https://github.com/yannickgloster/discord-10man/issues/88
    """
    rig.close_dms("ana", code)
    await rig.command("ben", START)
    assert "I can't DM ana" in rig.group()[0].text
    await answer_by_dm(rig, "ben", "1100, 900")
    await answer_on_card(rig, "ana", "1357", "643")
    await rig.press("ana", "My breakdown")
    assert len(splits(rig)) == 1
    assert "Loft" in rig.private("ana")[-1].text
    assert all(seen.message.is_ephemeral for seen in rig.private("ana"))
    assert "1,357" in said(rig.private("ana")) and "1,357" not in said(rig.group() + rig.private("ben"))


async def test_the_card_is_edited_long_after_its_command(rig):
    """https://github.com/Rapptz/discord.py/issues/9856"""
    await rig.command("ana", START)
    await rig.wait(HOUR)
    before = len(rig.env.http_requests)
    await answer_by_dm(rig, "ben", "1100, 900")
    assert "ben: confirmed" in rig.group()[0].text
    assert not [call for call in rig.env.http_requests[before:] if call.path.startswith("/webhooks")]


async def test_a_room_named_everyone_pings_nobody(rig):
    """https://github.com/ishwi/Chuu/issues/21"""
    cy = rig.person("cy")
    await rig.command("ana", "/split-rent")
    await rig.submit("ana", money="3000", rooms=f"@everyone\n*x*\n<@{cy}>", people="@ana @ben")
    await answer_by_dm(rig, "ana", "1300, 700, 100")
    await answer_by_dm(rig, "ben", "1100, 900, 100")
    assert all(name in rig.group()[0].text for name in ("@everyone", "*x*", f"<@{cy}>"))
    everything = rig.group() + rig.private("ana") + rig.private("ben")
    assert {name for seen in everything for name in seen.pings} <= {"ana", "ben"}


async def test_a_group_dm_round_runs_on_clicks_alone(rig):
    rig.make_group_dm("chat")
    rig.close_dms("ana", 50278)
    rig.close_dms("ben", 50278)
    await rig.command("ana", START, "chat")
    await rig.wait(HOUR)
    await answer_on_card(rig, "ana", "1357", "643", "chat")
    await rig.wait(2 * DAY)
    await rig.press("ben", "Show result", on=rig.group("chat")[0])
    assert "ana: confirmed" in rig.group("chat")[0].text
    await answer_on_card(rig, "ben", "1111", "889", "chat")
    assert len(splits(rig, "chat")) == 1
    assert "The split is ready" in rig.group("chat")[0].text
    await rig.press("ben", "My breakdown", on=rig.group("chat")[0])
    assert "Box" in rig.private("ben")[-1].text
    assert "1,357" not in said(rig.group("chat") + rig.private("ben"))
    assert rig.wire.refusals == 2  # the only way to learn that a person cannot be sent a DM is to try once


async def test_a_replaced_split_in_a_group_dm_loses_its_buttons(rig):
    rig.make_group_dm("chat")
    await rig.command("ana", START, "chat")
    await answer_by_dm(rig, "ana", "1300, 700")
    await answer_by_dm(rig, "ben", "1100, 900")
    await rig.command("ana", "/split rerun maximin", "chat")
    await rig.wait(HOUR)
    await rig.command("ana", "/split rerun robust", "chat")
    assert ["Accept" in seen.buttons for seen in splits(rig, "chat")] == [False, True, True]
    await rig.press("ben", "Accept", on=splits(rig, "chat")[1])
    assert ["no longer stands" in seen.text for seen in splits(rig, "chat")] == [True, True, False]
    assert "an earlier split" in rig.private("ben")[-1].text


async def test_a_server_without_the_bot_is_not_posted_to_and_is_offered_an_invitation(rig):
    rig.wire.botless.add(rig.channel("flat"))
    await rig.command("ana", START)
    await answer_on_card(rig, "ana", "1300", "700")
    [card] = rig.group()
    assert "ana: confirmed" in card.text and rig.wire.refusals == 0
    assert "[invite me](<https://discord.com/oauth2/authorize?" in str(card.message.embeds)


async def test_clicks_and_forms_in_a_dm_that_has_since_closed_are_answered(rig):
    await rig.command("ana", START)
    rig.close_dms("ben")
    await rig.press("ben", "Enter my values", on=rig.private("ben")[0])
    await rig.submit("ben", room0="1100", room1="900")
    await rig.press("ben", "Confirm")
    [conversation] = rig.private("ben")
    assert "Loft: $1,100.00" in conversation.text and "Confirmed, thank you" in conversation.text


async def test_a_lasting_block_on_opening_dms_shows_on_the_card(rig):
    rig.env.inject_error("POST", "/users/@me/channels", status=400, code=40003, times=None)
    await rig.command("ana", START)
    for _ in range(2):
        await rig.wait(61)
    assert "I can't DM ana and ben" in rig.group()[0].text


async def test_a_crowd_is_sent_its_dms_slowly(rig):
    people = [f"p{number}" for number in range(20)]
    await rig.command("p0", f"/split-rent rent: 9000 rooms: Bed x20 people: @{' @'.join(people)}")
    opened = []
    for _ in range(3):
        opened.append(sum(call.path == "/users/@me/channels" for call in rig.env.http_requests))
        await rig.wait(30)
    assert opened[0] < 9 and 14 < opened[1] < 19 and opened[2] == 20
    assert all("worth to you" in said(rig.private(who)) for who in people)


async def test_a_restart_does_not_open_a_members_dm_again(rig):
    await rig.command("ana", START)
    await rig.restart()
    await rig.wait(DAY + HOUR)
    assert "A reminder" in rig.private("ben")[-1].text
    assert sum(call.path == "/users/@me/channels" for call in rig.env.http_requests) == 2


async def test_the_card_in_an_archived_thread_is_kept_current(rig):
    await rig.command("ana", START)
    rig.wire.archived.add(rig.channel("flat"))
    await rig.wait(HOUR)
    await answer_by_dm(rig, "ben", "1100, 900")
    assert "ben: confirmed" in rig.group()[0].text


async def test_a_reply_that_keeps_failing_goes_by_dm_and_holds_up_nothing(rig):
    await rig.command("ana", START)
    rig.env.inject_error("*", "/webhooks/*", status=503, times=None)
    await rig.command("cy", "/split status")
    await answer_by_dm(rig, "ana", "1300, 700")
    await answer_by_dm(rig, "ben", "1100, 900")
    assert len(splits(rig)) == 1
    for _ in range(3):
        await rig.wait(2)
    assert rig.private("cy")[-1].message.channel_id == rig.dm_channel("cy")


async def test_a_group_dm_gets_a_late_split_at_the_next_click(rig):
    rig.make_group_dm("chat")
    await rig.command("ana", START, "chat")
    await rig.wait(HOUR)
    await answer_by_dm(rig, "ana", "1300, 700")
    await answer_by_dm(rig, "ben", "1100, 900")
    assert not splits(rig, "chat")
    await rig.press("ben", "Show result", on=rig.group("chat")[0])
    assert len(splits(rig, "chat")) == 1


async def test_a_channel_closed_to_the_bot_still_gets_its_card(rig):
    rig.env.inject_error("*", f"/channels/{rig.channel('flat')}/*", status=403, code=50013, times=None)
    await rig.command("ana", "/split-rent rent: 2000 rooms: Loft, Box")
    await rig.press("ben", "Join")
    [card] = rig.group()
    assert "ben" in card.text


async def test_old_buttons_and_open_forms_survive_a_restart(rig):
    await rig.command("ana", START)
    await rig.dm("ana", "1300, 700")
    await rig.press("ben", "Enter my values", on=rig.group()[0])
    await rig.restart()
    await rig.press("ana", "Confirm")
    await rig.submit("ben", room0="1100", room1="900")
    await rig.restart()
    await rig.press("ben", "Confirm")
    assert len(splits(rig)) == 1


async def test_a_private_button_does_nothing_for_someone_else(rig):
    await rig.command("ana", START)
    await rig.dm("ana", "1357, 643")
    read_back, before = rig.private("ana")[-1], len(rig.private("ben"))
    await rig.press("ben", "Confirm", on=read_back)
    assert "Confirmed by 0" in rig.group()[0].text
    assert len(rig.private("ben")) == before + 1 and "1,357" not in said(rig.private("ben"))


@pytest.mark.parametrize("uploads", [True, False])
async def test_pictures_and_sheets_arrive_or_give_way_to_text(rig, uploads):
    await rig.restart(evenhand_pictures=True)
    rig.wire.no_uploads = not uploads
    await rig.command("ana", START)
    await answer_by_dm(rig, "ana", "1357, 643")
    await answer_by_dm(rig, "ben", "1100, 900")
    await rig.command("ana", "/split export")
    pictures = [picture for seen in rig.group() for picture in seen.pictures]
    export = rig.private("ana")[-1]
    assert len(splits(rig)) == 1
    assert [(data[1:4], bool(alt)) for data, alt in pictures] == [(b"PNG", True)] * uploads
    assert bool(export.files) == uploads
    assert "1357" in export.text + "".join(export.files.values())
