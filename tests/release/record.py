"""Records what a release stores, shows and promises, for later releases to be tested against.

In a checkout of the release, with this folder copied in: `python -m tests.release.record FOLDER`.
"""

import asyncio
import json
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import AsyncExitStack, closing
from itertools import count
from pathlib import Path
from unittest.mock import AsyncMock, patch

from bot.jobs.worker import Worker
from tests.release import screens, surface
from tests.rigs import slack_state
from tests.rigs.discord import DiscordRig
from tests.rigs.postgres import Postgres, program
from tests.rigs.rig import DAY
from tests.rigs.slack import SlackRig
from tests.rigs.terminal import TerminalRig
from tests.rigs.world import World

# Each house has its own channel and its own people: `openana`, `openben` and so on.
HOUSES = ("expired", "open", "items", "done", "cancelled", "twice", "closing", "rerun")
VALUES = {"ana": "1400, 900, 700", "ben": "1110, 1050, 840", "cy": "1000, 1000, 1000"}


async def start(rig, house, options=""):
    people = " ".join(f"@{house}{name}" for name in VALUES)
    command = f"/split-rent rent: 3000 rooms: Loft (sunny), Garden, Box people: {people} {options}"
    await rig.command(f"{house}ana", command.strip(), house)


async def answer(rig, house, *names):
    for name in names:
        await rig.dm(house + name, VALUES[name])
        await rig.dm(house + name, "confirm")


async def play(rig):
    await rig.command("itemsana", "/split-items items: Sofa, TV, Desk pot: €100", "items")
    await rig.press("itemsana", "Join")
    await rig.dm("itemsana", "300, 200, 50")
    await rig.dm("itemsana", "confirm")

    await start(rig, "open", "deadline: 48h")
    await rig.dm("openana", VALUES["ana"] + " budget 1500")
    await rig.dm("openana", "confirm")
    await rig.dm("openben", VALUES["ben"])
    await rig.dm("opency", "decide")
    await rig.dm("opency", "same")

    await start(rig, "done")
    await answer(rig, "done", *VALUES)
    await rig.dm("doneana", "accept")

    await start(rig, "cancelled")
    await rig.dm("cancelledben", VALUES["ben"])
    await rig.dm("cancelledana", "/split cancel")

    await start(rig, "twice")
    await start(rig, "twice")
    await rig.dm("twiceben", VALUES["ben"])  # held until he says which round it is for
    await rig.command("draftana", "/split-rent rent: lots rooms: Attic, Cellar", "draft")
    await rig.dm("shy", "decline")

    await start(rig, "closing")
    await answer(rig, "closing", "ana", "ben")
    await start(rig, "rerun")
    await answer(rig, "rerun", *VALUES)


async def leave_unfinished(rig):
    """With the worker stopped, jobs and messages stay in the database."""
    await rig.dm("closingcy", VALUES["cy"])
    await rig.dm("closingcy", "confirm")
    await rig.dm("rerunana", "/split rerun maximin")
    await rig.dm("doneben", "export")
    await rig.dm("doneben", "breakdown")
    await rig.dm("doneben", "accept")


async def write_database(url):
    """Returns what the platforms show afterwards, and the numbers of each house's rounds."""
    world = World(url)
    world.skipped = -15 * DAY
    await world.start(evenhand_pictures=True)
    async with AsyncExitStack() as stack:
        stack.push_async_callback(world.stop)
        rigs = [
            await stack.enter_async_context(rig)
            for rig in (TerminalRig(world), SlackRig(world, "oauth"), DiscordRig(world))
        ]
        for rig in rigs:
            await start(rig, "expired")
            await answer(rig, "expired", "ana", "ben")
        world.skipped = 0
        for rig in rigs:
            await rig.settle()
            await play(rig)
        with patch.object(Worker, "settle", AsyncMock()):
            for rig in rigs:
                await leave_unfinished(rig)
        saved = {"time": world.clock()}
        for rig in rigs:
            numbers = {}
            for house in HOUSES:
                async with world.database.reading() as connection:
                    found = await connection.exec_driver_sql(
                        f"SELECT id FROM rounds WHERE platform = '{rig.platform}' "
                        f"AND state LIKE '%\"{house}ana\"%' ORDER BY id"
                    )
                    numbers[house] = list(found.scalars())
            saved[rig.platform] = {"rounds": numbers, "screen": screens.save(rig)}
        return saved


def record(folder, name, url, dump):
    saved = asyncio.run(write_database(url))
    (folder / f"{name}.json").write_text(json.dumps(saved, ensure_ascii=False) + "\n")
    (folder / f"{name}.sql").write_text(dump())


def main(folder):
    slack_state._numbers = count(7_000_000_000)  # ids that a test run never reaches
    (folder / "surface.txt").write_text("".join(f"{fact}\n" for fact in sorted(surface.facts())))
    with tempfile.TemporaryDirectory() as scratch, closing(sqlite3.connect(f"{scratch}/bot.db")) as file:
        record(folder, "sqlite", f"sqlite:///{scratch}/bot.db", lambda: "\n".join(file.iterdump()) + "\n")
    with Postgres() as server:
        url = server.new_database()
        command = [program("pg_dump"), "--no-owner", "--no-acl", url]
        record(folder, "postgres", url, lambda: subprocess.check_output(command, text=True))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
