"""Files, and how Slack's failures reach the courier."""

import pytest

from bot.content.charts import BarChart
from bot.content.parts import Message
from bot.delivery.messenger import Busy, Gone, Outgoing, Refused
from bot.domain.records import Handle, Place
from bot.platforms.slack import wire
from tests.platforms.slack.steps import START, finish, text_of

HELLO = Outgoing(Message("Hello"), "n" * 24)


@pytest.fixture
def place(rig):
    return Place("slack", rig.workspace.realm, rig.workspace.realm, rig.workspace.channel("flat").id)


def pictures(messages):
    return [picture for message in messages for picture in message.pictures]


@pytest.mark.parametrize(
    ("failure", "kind", "reason"),
    [
        (500, Busy, "http_500"),
        ("internal_error", Busy, "internal_error"),
        ("drop", Busy, "connection_failed"),
        (403, Busy, "http_403"),
        (200, Busy, "unreadable_answer"),
        ("is_archived", Refused, "is_archived"),
        ("message_not_found", Gone, "message_not_found"),
        ("Loft is worth 1837", Busy, "http_200"),
    ],
)
async def test_failures_are_sorted_and_not_retried(rig, place, failure, kind, reason):
    rig.slack.fail("chat.postMessage", failure)
    with pytest.raises(kind, match=f"^{reason}$"):
        await rig.bot.platform.messenger.send_group(place, HELLO)
    assert rig.slack.calls["chat.postMessage"] == 1


async def test_no_answer_is_worth_another_try(rig, monkeypatch):
    monkeypatch.setattr(wire, "_TIMEOUT_SECONDS", 0.05)
    impatient = wire.Wire(f"{rig.slack.url}/api")
    rig.slack.fail("auth.test", "silence")
    with pytest.raises(Busy, match="timeout"):
        await impatient.call("auth.test", rig.workspace.token, {})
    await impatient.close()


async def test_a_rate_limit_is_waited_out(rig):
    await rig.command("ana", START)
    rig.slack.fail("chat.postMessage", 429, retry_after=120)
    await rig.dm("ana", "1837, 1163")
    await rig.wait(60)
    assert "1,837" not in text_of(rig.private("ana"))
    await rig.wait(61)
    assert "1,837" in text_of(rig.private("ana"))


async def test_a_spent_response_url_is_noticed(rig, place):
    handle = Handle(rig.payloads.command("ana", "/split")["response_url"], 0)
    messenger = rig.bot.platform.messenger
    for _ in range(5):
        await messenger.answer(place, handle, "author", HELLO)
    with pytest.raises(Refused, match="used_url"):
        await messenger.answer(place, handle, "author", HELLO)


async def test_pictures_arrive_with_alt_text(rig):
    await rig.restart(evenhand_pictures=True)
    await rig.command("ana", START)
    await finish(rig)
    await rig.command("ana", "/split breakdown")
    for messages in (rig.group(), rig.private("ana")):
        ((png, alt),) = pictures(messages)
        assert png.startswith(b"\x89PNG")
        assert "Box" in alt


@pytest.mark.parametrize("kind", ["joined", "public", "group"])
async def test_the_picture_travels_in_the_split_and_stays_through_an_edit(rig, kind):
    rig.workspace.channel("flat", kind)
    await rig.restart(evenhand_pictures=True)
    await rig.command("ana", START)
    await finish(rig)
    for who in ("ana", "ben"):
        await rig.press(who, "Accept")
    assert "The split (#1)" in rig.group()[1].text and rig.group()[1].pictures


@pytest.mark.parametrize(
    ("method", "failure", "times", "arrives"),
    [
        ("chat.postMessage", "invalid_blocks", 2, True),
        ("chat.postMessage", "invalid_blocks", 4, False),
        ("files.getUploadURLExternal", "file_uploads_disabled", 1, False),
        ("upload", 500, 1, False),
    ],
)
async def test_a_picture_is_waited_for_briefly_and_never_holds_back_the_text(
    rig, place, method, failure, times, arrives
):
    rig.slack.fail(method, failure, times=times)
    illustrated = Outgoing(Message("Hello", chart=BarChart("Prices", "Alt", ())), "n" * 24, b"PNG")
    await rig.bot.platform.messenger.send_group(place, illustrated)
    assert [(seen.text, bool(seen.pictures)) for seen in rig.group()] == [("Hello", arrives)]
    assert not any("alt_txt" in file for file in rig.slack.files.values())


async def test_a_message_with_structure_uses_slacks_own_blocks(rig):
    await rig.command("ana", f"{START} deadline: 48h")
    card, prompt = rig.group()[0].source[1], rig.private("ben")[0].source[1]
    assert [block["type"] for block in card] == ["header", "section", "rich_text", "actions"]
    assert [block["type"] for block in prompt] == ["header", "rich_text", "actions", "context"]
    assert "({ago})" in str(card) and "({ago})" in str(prompt)


async def test_an_export_comes_by_dm_in_a_form_that_excel_reads(rig):
    await rig.command("ana", START.replace("Box", "Dachgeschoß"))
    await finish(rig)
    await rig.command("ana", "/split export")
    post, note = (seen.source[0] for seen in rig.private("ana")[-2:])
    assert (note.channel.name, note.text) == ("flat", "I sent you my-values-1.csv by DM.")
    assert post.channel.kind == "im"
    assert post.file["content"].startswith(b'\xef\xbb\xbf"')
    assert "Dachgeschoß".encode() in post.file["content"]


async def test_an_export_is_text_where_uploads_are_forbidden(rig):
    await rig.command("ana", START)
    await finish(rig)
    rig.slack.fail("files.getUploadURLExternal", "file_uploads_disabled", times=2)
    await rig.command("ana", "/split export")
    assert "1837.00" in rig.private("ana")[-1].text
    assert not any(message.files for message in rig.private("ana"))
