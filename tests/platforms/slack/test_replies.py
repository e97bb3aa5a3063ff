"""Typed DMs as the Events API delivers them."""

import pytest

from bot.platforms.slack.text import with_emoji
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
    own_upload = rig.payloads.dm("ana", "1, 2", subtype="file_share")
    own_upload["event"]["user"] = rig.workspace.bot_user_id
    calls = rig.slack.calls.total()
    for payload in (rig.payloads.edit(first, "1837, 1163"), deletion, own_edit, echo, own_upload):
        await rig.act(payload)
    assert (rig.private("ana"), rig.slack.calls.total()) == (before, calls)


async def test_a_reply_in_a_thread_is_answered_there(rig):
    thread = rig.private("ben")[0].source[0].ts
    await rig.act(rig.payloads.dm("ben", "1600, 1400", thread_ts=thread))
    await rig.press("ben", "Confirm")
    await rig.act(rig.payloads.dm("ben", "export", thread_ts=thread))
    _, confirmed, export = rig.private("ben")
    assert "Confirmed, thank you" in confirmed.text and export.files
    assert [seen.source[0].thread_ts for seen in (confirmed, export)] == [thread, thread]


async def test_emoji_codes_become_emoji(rig):
    await rig.command("ana", "/split edit rooms: :sunny: Loft, Box:package:")
    assert "☀️ Loft and Box📦" in rig.group()[0].text
    await rig.dm("ben", ":sunny: Loft 1600, Box:package: 1400")
    await rig.dm("ben", ":+1::skin-tone-3:")
    assert "ben: confirmed" in rig.group()[0].text


@pytest.mark.parametrize("text", ["loft:100:box:200", "friday 18:30:00", "a:b:c", ":our-own-emoji:"])
def test_other_colons_stay(text):
    assert with_emoji(text) == text
