"""Signatures, the three-second limit, and failures while handling a request."""

import asyncio
import logging

import pytest

from bot.messages.notices import TRY_AGAIN
from bot.platforms.slack import listeners
from bot.storage import models
from tests.platforms.slack.steps import START, count, text_of
from tests.rigs.slack_payloads import signed


@pytest.mark.parametrize("signing", [{"secret": "another"}, {"age": 400}, {"age": -400}])
async def test_a_bad_or_old_signature_is_refused(rig, signing):
    ack = await rig.send(rig.payloads.command("ana", START), **signing)
    await rig.settle()
    assert ack.status == 401
    assert await count(rig.world, models.rounds) == 0


async def test_a_body_changed_after_signing_is_refused(rig):
    body, headers = signed(rig.payloads.command("ana", START))
    changed = body.replace(b"3000", b"2000")
    async with rig.slack.session.post(f"{rig.bot.url}/slack/events", data=changed, headers=headers) as sent:
        assert sent.status == 401


@pytest.mark.parametrize("body", [b"", b"{", b"payload=[1]", b"\xff\xfe", b'{"team": 5}'])
async def test_nonsense_is_refused_without_an_error(rig, body):
    async with rig.slack.session.post(f"{rig.bot.url}/slack/events", data=body) as sent:
        assert sent.status in (400, 401)


async def test_slack_can_verify_the_address(rig):
    ack = await rig.send({"type": "url_verification", "challenge": "abc"})
    assert ack.body == {"challenge": "abc"}


@pytest.mark.parametrize("mode", ["socket"])
async def test_without_a_signing_secret_nothing_arrives_by_http(rig):
    assert rig.bot.platform.routes() == []


async def test_a_stalled_database_gets_answers_in_time_and_claims_no_commit(rig):
    await rig.command("ana", START)
    await rig.press("ben", "Enter my values")
    reply = rig.payloads.dm("ana", "1837, 1163")
    payloads = (
        rig.payloads.command("cy", "/split-items Sofa, TV"),
        rig.payloads.click("cy", "Leave", *rig.group()[0].source),
        reply,
        rig.payloads.submission("ben", {"room0": "1600", "room1": "1400"}),
    )
    async with rig.world.database.transaction():
        acks = await asyncio.gather(*map(rig.send, payloads))
    assert max(ack.seconds for ack in acks) < 3
    assert [ack.status for ack in acks] == [200, 200, 503, 200]
    assert acks[3].body["errors"] == {"room0": listeners.STILL_SAVING}

    await rig.act(reply, retry=1)
    assert not await rig.submit("ben", room0="1600", room1="1400")
    assert "Sofa and TV" in text_of(rig.group())
    assert [text_of(rig.private(who)).count("Your values for") for who in ("ana", "ben")] == [1, 1]


async def test_a_slow_form_submitted_again_with_other_values_keeps_the_newer(rig, monkeypatch):
    await rig.command("ana", START)
    await rig.press("ben", "Enter my values")
    with monkeypatch.context() as patch:
        patch.setattr(listeners, "ANSWER_SECONDS", 0.01)
        async with rig.world.database.transaction():
            await rig.send(rig.payloads.submission("ben", {"room0": "1600", "room1": "1400"}))
    await rig.submit("ben", room0="1700", room1="1300")
    assert "1,700" in rig.private("ben")[-1].text


@pytest.fixture
async def broken(rig, monkeypatch):
    async def fail(event):
        raise RuntimeError

    await rig.command("ana", START)
    await rig.press("ben", "Enter my values")
    monkeypatch.setattr(rig.world.engine, "handle", fail)
    return rig


@pytest.mark.parametrize("channel", ["flat", None])
async def test_a_failed_command_is_logged_and_admitted(broken, channel, caplog):
    await broken.command("ana", "/split status", channel)
    assert broken.private("ana")[-1].text == TRY_AGAIN
    (record,) = [record for record in caplog.records if record.levelno == logging.ERROR]
    assert (record.msg, record.exc_info[0]) == ("event failed", RuntimeError)


async def test_a_failed_form_stays_open(broken):
    assert await broken.submit("ben", room0="1600", room1="1400") == {"room0": TRY_AGAIN}
    assert broken.form("ben")["room0"] == "1600"


async def test_a_failed_reply_is_left_for_slack_to_repeat(broken):
    assert (await broken.send(broken.payloads.dm("ana", "1837, 1163"))).status == 503


@pytest.mark.parametrize("mode", ["socket"])
async def test_a_failed_reply_is_not_acknowledged_on_the_socket(broken):
    ack = await broken.slack.send_socket(broken.payloads.dm("ana", "1837, 1163"), patience=0.2)
    assert ack.status == 0


async def test_a_button_that_is_not_ours_is_only_acknowledged(rig):
    await rig.command("ana", START)
    click = rig.payloads.click("cy", "Leave", *rig.group()[0].source)
    click["actions"][0]["action_id"] = "something-else"
    await rig.act(click)
    assert rig.private("cy") == []
