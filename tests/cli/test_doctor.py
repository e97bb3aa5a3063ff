import asyncio
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from bot.cli.doctor import examine
from bot.cli.main import main
from bot.serving import platforms
from tests.rigs.discord import DiscordRig
from tests.rigs.postgres import free_port
from tests.rigs.slack_fake import FakeSlack


@pytest.fixture
def evenhand(monkeypatch, tmp_path, capsys, own_logging):
    monkeypatch.chdir(tmp_path)

    async def run(command, **settings):
        for name, value in settings.items():
            monkeypatch.setenv(name, value)
        status = await asyncio.to_thread(main, [command])
        return status, capsys.readouterr().out

    return run


@pytest.fixture
async def slack():
    async with FakeSlack() as slack:
        yield slack


async def test_before_the_first_start_it_checks_the_tokens_and_creates_nothing(evenhand, slack, tmp_path):
    assert await evenhand("doctor", EVENHAND_PICTURES="off", **slack.environment("socket")) == (
        0,
        "ok    Settings: valid\n"
        f"ok    Database: SQLite at {tmp_path / 'evenhand.db'}, which the first start will create\n"
        "ok    Slack: logged in to Home as evenhand.\n"
        "      events arrive by Socket Mode.\n",
    )
    assert list(tmp_path.iterdir()) == []


async def test_it_reports_a_pending_migration_and_does_not_apply_it(evenhand, slack, postgres_url):
    status, report = await evenhand("doctor", DATABASE_URL=postgres_url, **slack.environment("oauth"))
    assert (status, "will bring up to date" in report) == (0, True)
    assert await evenhand("migrate") == (0, "The database is now up to date.\n")
    assert "ok    Database: PostgreSQL, up to date\n" in (await evenhand("doctor"))[1]


async def test_a_bad_setting_is_a_fault(evenhand):
    status, report = await evenhand("doctor", PORT="http")
    assert (status, report.startswith("FAULT Settings: PORT")) == (1, True)


async def test_a_wrong_token_is_a_fault(evenhand, slack):
    status, report = await evenhand("doctor", **slack.environment("socket") | {"SLACK_APP_TOKEN": "xapp-old"})
    assert (status, "FAULT Slack: Slack refused SLACK_APP_TOKEN" in report) == (1, True)


@pytest.mark.parametrize(
    "url", ["postgres://ana@127.0.0.1:{port}/rent", "sqlite:///absent/evenhand.db", "rent"]
)
async def test_an_unusable_database_is_a_fault_and_the_tokens_are_still_checked(evenhand, slack, url):
    settings = slack.environment("http") | {"DATABASE_URL": url.format(port=free_port())}
    status, report = await evenhand("doctor", **settings)
    assert (status, "FAULT Database" in report, "ok    Slack" in report) == (1, True, True)


async def test_a_newer_database_is_a_fault(evenhand):
    await evenhand("migrate")
    with closing(sqlite3.connect("evenhand.db")) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    status, report = await evenhand("doctor")
    assert (status, "FAULT Database: The database (revision 9999) is newer" in report) == (1, True)


async def test_it_prints_the_discord_invite_link(world, monkeypatch, capsys):
    await world.start(discord_token="simulated")
    async with DiscordRig(world) as rig:
        # Only this client is wired to the simulator.
        monkeypatch.setattr(platforms, "build", lambda *_: rig.bot)
        assert await examine(world.settings)
    assert f"authorize?client_id={rig.bot.client.application_id}&scope=bot" in capsys.readouterr().out


def test_it_names_the_scripts_that_no_font_can_draw(tmp_path):
    environment = {"PATH": os.defpath, "MPL_IGNORE_SYSTEM_FONTS": "1", "MPLCONFIGDIR": str(tmp_path)}
    command = [Path(sys.executable).with_name("evenhand"), "doctor"]
    report = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert "note  Fonts: none for names in Chinese, Japanese, Korean" in report
