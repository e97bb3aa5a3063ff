"""Logging in, and keeping a socket open."""

import asyncio
from contextlib import asynccontextmanager

import pytest

from bot.errors import SetupError
from bot.platforms.slack import SlackPlatform, platform
from bot.settings import Settings
from tests.platforms.slack.steps import START
from tests.rigs.slack import SlackRig
from tests.rigs.slack_fake import FakeSlack


@pytest.fixture
async def slack():
    async with FakeSlack() as slack:
        yield slack


@asynccontextmanager
async def built(world, options):
    slack_platform = SlackPlatform(world.engine, Settings(_env_file=None, **options))
    try:
        yield slack_platform
    finally:
        await slack_platform.close()


async def test_logging_in_names_the_workspace(world, slack):
    async with built(world, slack.settings("socket")) as bot:
        assert await bot.log_in() == [
            "Slack: logged in to Home as evenhand.",
            "Slack: events arrive by Socket Mode.",
        ]


@pytest.mark.parametrize("setting", ["slack_bot_token", "slack_app_token"])
async def test_a_wrong_token_gives_one_line_that_does_not_quote_it(world, slack, setting):
    async with built(world, slack.settings("socket") | {setting: "x-wrong"}) as bot:
        with pytest.raises(SetupError, match=setting.upper()) as raised:
            await bot.log_in()
    assert "x-wrong" not in str(raised.value)
    assert "\n" not in str(raised.value)


async def test_logging_in_rides_out_a_hiccup_but_reports_an_outage(world, slack, monkeypatch):
    monkeypatch.setattr(platform, "_LOG_IN_PAUSES", (0, 0))
    async with built(world, slack.settings("http")) as bot:
        slack.fail("auth.test", 500, times=2)
        assert await bot.log_in()
        slack.fail("auth.test", 500, times=3)
        with pytest.raises(SetupError, match="can't reach Slack"):
            await bot.log_in()


@pytest.mark.parametrize("value", ["", "set"])
async def test_bolt_does_not_start_its_own_oauth_from_the_environment(world, slack, monkeypatch, value):
    options = slack.settings("oauth")
    monkeypatch.setenv("SLACK_CLIENT_ID", value)
    monkeypatch.setenv("SLACK_CLIENT_SECRET", value)
    async with built(world, options) as bot:
        assert bot._app.oauth_flow is None
        assert bot._app.installation_store is None


@pytest.mark.parametrize("mode", ["socket"])
class TestSocket:
    async def test_it_reconnects_when_slack_asks(self, rig):
        await rig.command("ana", START)
        await rig.slack.disconnect()
        await rig.dm("ana", "1837, 1163")
        assert "1,837" in rig.private("ana")[-1].text
        assert rig.slack.calls["socket"] == 2

    async def test_it_reconnects_when_the_line_drops(self, rig):
        await rig.command("ana", START)
        await rig.slack.sockets[0].close()
        rig.slack.connected.clear()
        await rig.dm("ana", "1837, 1163")
        assert "1,837" in rig.private("ana")[-1].text

    async def test_a_refusal_from_something_in_front_of_slack_does_not_stop_it(self, rig):
        await rig.slack.connected.wait()
        rig.slack.fail("apps.connections.open", 403)
        await rig.slack.disconnect()
        await rig.command("ana", START)
        assert rig.group() and not rig.bot.listening.done()

    async def test_events_after_the_warning_are_acknowledged(self, rig):
        await rig.command("ana", START)
        [old] = rig.slack.sockets
        await rig.slack.disconnect("warning")
        ack = await rig.slack.send_socket(rig.payloads.dm("ana", "1837, 1163"), socket=old)
        assert (ack.status, len(rig.slack.sockets)) == (200, 2)

    async def test_a_revoked_app_token_stops_it(self, rig):
        await rig.slack.connected.wait()
        rig.slack.app_token = "xapp-newer"
        await rig.slack.disconnect()
        with pytest.raises(SetupError, match="SLACK_APP_TOKEN"):
            await rig.bot.listening

    async def test_switching_socket_mode_off_stops_it(self, rig):
        await rig.slack.connected.wait()
        await rig.slack.disconnect("link_disabled")
        with pytest.raises(SetupError, match="switched off"):
            await rig.bot.listening

    async def test_stopping_acknowledges_the_events_in_hand(self, rig, monkeypatch):
        await rig.command("ana", START)
        handle = rig.world.engine.handle

        async def stop_midway(event):
            rig.bot.listening.cancel()
            return await handle(event)

        monkeypatch.setattr(rig.world.engine, "handle", stop_midway)
        assert (await rig.send(rig.payloads.dm("ana", "1837, 1163"))).status == 200
        await asyncio.wait([rig.bot.listening])
        assert rig.bot.listening.cancelled()


async def test_one_token_serves_only_its_own_workspace(world):
    async with SlackRig(world) as rig:
        other = rig.elsewhere("Other")
        await other.command("ana", START)
        assert "not installed" in other.private("ana")[-1].text
        assert rig.slack.calls["chat.postMessage"] == 0
