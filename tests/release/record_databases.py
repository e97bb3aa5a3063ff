"""Has the code that is running begin the houses' rounds, dump them, and finish them from the dump."""

import asyncio
import json
import tempfile
from contextlib import AsyncExitStack
from itertools import count
from unittest.mock import AsyncMock, patch

from bot.jobs.worker import Worker
from tests.release import houses, recordings, screens
from tests.rigs import slack_state
from tests.rigs.discord import DiscordRig
from tests.rigs.postgres import Postgres
from tests.rigs.slack import SlackRig
from tests.rigs.terminal import TerminalRig
from tests.rigs.world import World


async def _begin_rounds(database_url, key, shift):
    """Returns the notes: the time, and what each platform shows."""
    world = World(database_url)
    world.skipped = -houses.LONGEST_AGO
    await world.start(evenhand_pictures=True, evenhand_encryption_key=key)
    async with AsyncExitStack() as stack:
        stack.push_async_callback(world.stop)
        slack = SlackRig(world, "oauth" if key else "http")
        rigs = [
            await stack.enter_async_context(rig) for rig in (slack, TerminalRig(world), DiscordRig(world))
        ]
        begun = await houses.begin_all(world, rigs, shift)
        with patch.object(Worker, "settle", AsyncMock()):
            for house in begun:
                await house.leave_waiting()
        platforms = {rig.platform: {"screen": screens.save(rig)} for rig in rigs}
        return {"time": world.clock(), "shift": shift} | platforms


def _record_database(path, new_database, key, shift):
    notes = asyncio.run(_begin_rounds(database_url := new_database(), key, shift))
    statements = recordings.dump(database_url)
    for platform in houses.PLATFORMS:
        recordings.fill(copy := new_database(), statements)
        notes[platform]["outcomes"] = asyncio.run(houses.finish_all(copy, key, notes, platform))
    recordings.write(path.with_suffix(".sql"), statements)
    recordings.write(path.with_suffix(".json"), json.dumps(notes, ensure_ascii=False, indent=1) + "\n")


def record(folder):
    slack_state._numbers = count(7_000_000_000)  # ids that a test run never reaches
    with tempfile.TemporaryDirectory() as scratch, Postgres() as server:
        files = (f"sqlite:///{scratch}/{number}.db" for number in count())
        _record_database(folder / "sqlite_clear", files.__next__, None, shift=0)
        _record_database(folder / "sqlite_encrypted", files.__next__, recordings.KEY, shift=1)
        _record_database(folder / "postgres_clear", server.new_database, None, shift=2)
        _record_database(folder / "postgres_encrypted", server.new_database, recordings.KEY, shift=3)
