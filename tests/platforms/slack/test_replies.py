"""Typed DMs as the Events API delivers them."""

import pytest

from tests.platforms.slack.steps import START


@pytest.fixture(autouse=True)
async def started(rig):
    await rig.command("ana", START)


async def test_a_retry_is_handled_if_unseen_and_only_once(rig):
    """https://github.com/vercel/chat/issues/666"""
    reply, before = rig.payloads.dm("ana", "1837, 1163"), len(rig.private("ana"))
    await rig.restart()
    await rig.act(reply, retry=1)
    await rig.act(reply, retry=2)
    (read_back,) = rig.private("ana")[before:]
    assert "1,837" in read_back.text


async def test_an_overtaken_reply_does_not_win(rig):
    older, newer = rig.payloads.dm("ana", "1837, 1163"), rig.payloads.dm("ana", "1900, 1100")
    await rig.act(newer)
    await rig.act(older, retry=1)
    await rig.press("ana", "Enter my values")
    assert rig.form("ana")["room0"].startswith("1900")


async def test_numbers_that_slack_made_a_phone_link_are_read(rig):
    """https://github.com/vercel/chat/issues/955"""
    reply = rig.payloads.dm("ana", "")
    reply["event"]["text"] = "<tel:18371163|1837 1163>"
    await rig.act(reply)
    assert "Box: $1,163.00" in rig.private("ana")[-1].text


async def test_an_edit_counts_from_when_it_was_made(rig):
    first = rig.payloads.dm("ana", "1837, 1163")
    await rig.act(first)
    await rig.dm("ana", "1700, 1300")
    await rig.act(rig.payloads.edit(first, "1900, 1100"))
    assert "Loft: $1,900.00" in rig.private("ana")[-1].text


async def test_previews_deletions_and_bots_are_ignored(rig):
    first = rig.payloads.dm("ana", "1837, 1163")
    await rig.act(first)
    before = rig.private("ana")
    deletion = rig.payloads.edit(first, "")
    deletion["event"]["subtype"] = "message_deleted"
    del deletion["event"]["message"]
    own_edit = rig.payloads.edit(first, "1, 2")
    own_edit["event"]["message"]["bot_id"] = "B0000000001"
    echo = rig.payloads.dm("ana", "1, 2", bot_id="B0000000001")
    for payload in (rig.payloads.edit(first, "1837, 1163"), deletion, own_edit, echo):
        await rig.act(payload)
    assert rig.private("ana") == before
