"""Deleted values must leave SQLite's files, while the bot keeps running."""

import asyncio
import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from random import Random

import pytest

from bot.storage import erasing, sqlite_scrubber
from tests.rigs.files import copy_of
from tests.rigs.paper import PLACE
from tests.rigs.rig import DAY
from tests.rigs.waiting import until

pytestmark = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


@pytest.fixture(autouse=True)
def no_delay(monkeypatch):
    monkeypatch.setattr(sqlite_scrubber, "_DELAY_SECONDS", 0.05)


@pytest.fixture
def is_gone(database_url):
    return lambda: not any(value in copy_of(database_url) for value in (b"187341", b"1,873.41"))


async def plant(stage):
    await stage.start()
    await stage.say("ben", "1873.41, 1126.59")


async def cancel_and_wait(stage):
    await stage.say("ana", "/split cancel")
    await stage.wait(31 * DAY)


@pytest.mark.parametrize(
    "delete",
    [
        lambda stage: stage.say("ben", "/split forget confirm"),
        lambda stage: stage.say("ben", "/split leave"),
        lambda stage: stage.engine.erase_community(PLACE.realm, PLACE.community),
        lambda stage: stage.engine.erase_realm(PLACE.realm),
        cancel_and_wait,
    ],
    ids=["forget", "leave", "server removed", "workspace removed", "retention"],
)
async def test_each_deletion_reaches_the_files(stage, is_gone, delete):
    await plant(stage)
    assert not is_gone()
    await delete(stage)
    await until(is_gone)


async def test_a_backup_under_way_delays_it_and_holds_up_no_event(stage, is_gone, messenger):
    await plant(stage)
    with closing(sqlite3.connect(stage.world.database.file, isolation_level=None)) as backup:
        backup.executescript("BEGIN; SELECT count(*) FROM rounds")
        backup.execute("SELECT count(*) FROM rounds").fetchall()
        await stage.say("ben", "/split forget confirm")
        await asyncio.sleep(0.3)
        await stage.say("ana", "2000, 1000")
        assert messenger.times("ana", "2,000.00") == 1 and not is_gone()
    await until(is_gone)


@pytest.mark.parametrize("is_killed", [False, pytest.param(True, marks=pytest.mark.slow)])
async def test_a_chat_scrubs_while_it_waits_for_a_line_and_after_a_crash(
    database_url, is_gone, tmp_path, is_killed
):
    async def start():
        command = Path(sys.executable).with_name("evenhand")
        environment = {"DATABASE_URL": database_url, "EVENHAND_LEASE_SECONDS": "1"}
        pipes = dict.fromkeys(("stdin", "stdout"), asyncio.subprocess.PIPE)
        return await asyncio.create_subprocess_exec(
            command, "chat", env=os.environ | environment, cwd=tmp_path, **pipes
        )

    chat = await start()
    chat.stdin.write(b"ana: /split-rent 3000 Loft, Box @ana @ben\nben: 1873.41, 1126.59\n")
    await chat.stdout.readuntil(b"1,873.41")
    assert not is_gone()
    chat.stdin.write(b"ben: /split forget confirm\n")
    await chat.stdout.readuntil(b"Your name stays in your rounds")
    if is_killed:
        chat.kill()
        await chat.communicate()
        chat = await start()
    try:
        await until(is_gone)
    finally:
        await chat.communicate(b"\n")


async def test_copies_left_by_rows_that_moved_between_pages_go_too(stage, is_gone):
    """With these sizes, `secure_delete` and an empty log alone leave some behind."""
    chance = Random(1)
    async with stage.world.database.transaction() as connection:
        await connection.exec_driver_sql("CREATE TABLE growing (id INTEGER PRIMARY KEY, state TEXT)")
        rows = [(number, "187341" * chance.randrange(15, 200)) for number in range(300)]
        await connection.exec_driver_sql("INSERT INTO growing VALUES (?, ?)", rows)
        changes = [("187341" * chance.randrange(15, 250), chance.randrange(300)) for _ in range(900)]
        await connection.exec_driver_sql("UPDATE growing SET state = ? WHERE id = ?", changes)
        await connection.exec_driver_sql("UPDATE growing SET state = replace(state, '187341', '------')")
        await erasing.leave_no_copy(connection)
    await until(is_gone)
