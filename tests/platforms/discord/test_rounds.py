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
    assert "Confirmed: ben" in rig.group()[0].text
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
    assert "Confirmed: ana" in rig.group("chat")[0].text
    await answer_on_card(rig, "ben", "1111", "889", "chat")
    assert len(splits(rig, "chat")) == 1
    await rig.press("ben", "My breakdown", on=rig.group("chat")[0])
    assert "The split is ready" in rig.group("chat")[0].text
    assert "Box" in rig.private("ben")[-1].text
    assert "1,357" not in said(rig.group("chat") + rig.private("ben"))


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
    assert "Confirmed" not in rig.group()[0].text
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
