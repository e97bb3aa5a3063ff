"""A released `evenhand run` that was left running on the database of today's.

Both are real processes, and the release's code comes from git's history.
"""

import json
from contextlib import AsyncExitStack

import aiohttp
import pytest
from sqlalchemy import select, text

from bot.storage import models
from bot.storage.database import Database
from bot.storage.documents import FORMAT
from tests.release import checkouts
from tests.rigs import slack_blocks
from tests.rigs.processes import Bot
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import Payloads
from tests.rigs.waiting import until

pytestmark = pytest.mark.slow

# The first release knows no periods, couples or common parts. It would charge these two 480 and 420.
START = "/split-rent rent: 900/week rooms: Loft, Garden people: @ana x2 @ben common: 50%"
SPLIT = [
    "ana: Loft, $555.00 ($300.00 common part + $255.00 for the room)",
    "ben: Garden, $345.00 ($150.00 common part + $195.00 for the room)",
]
CANNOT_OPEN = (
    "I can't open round #1. Please tell whoever runs this bot. "
    "You can start a new round, or use another one by giving its number."
)


class Deployment:
    """Processes of any release, on one database and one Slack workspace."""

    def __init__(self, stack, slack, database_url, folder):
        self._stack, self._slack, self._database_url, self._folder = stack, slack, database_url, folder
        self.database = Database(database_url)
        stack.push_async_callback(self.database.aclose)

    async def start(self, commit=None, role=None):
        """Today's code, unless a release is named."""
        (folder := self._folder / f"{commit or 'today'}-{role or 'all'}").mkdir()
        bot = Bot(self._slack, self._database_url, folder, role, evenhand_lease_seconds=1)
        if commit:
            try:
                bot.environment["PYTHONPATH"] = str(checkouts.check_out(commit, folder))
            except checkouts.MissingRelease as missing:
                raise pytest.fail.Exception(str(missing), pytrace=False) from None
        self._stack.push_async_callback(bot.kill)
        await bot.start()
        return bot

    async def send(self, bot, who, words):
        """A command in the channel, or else a DM. Returns the status of the answer to Slack."""
        payloads = Payloads(self._slack)
        payload = payloads.command(who, words) if words.startswith("/") else payloads.dm(who, words)
        return (await self._slack.send_http(bot.events_url, payload)).status

    async def tell(self, bot, who, *texts):
        """Returns once the process has committed its answers."""
        for words in texts:
            handled = await _events_handled(bot)
            assert await self.send(bot, who, words) == 200
            await _until_more_events_than(handled, bot)

    async def stored_round(self):
        async with self.database.reading() as connection:
            return json.loads(await connection.scalar(select(models.rounds.c.state)))

    def _lines(self, posts):
        users = self._slack.workspace.users
        return [line for post in posts for line in slack_blocks.read(post.blocks, users).splitlines()]

    def lines_to(self, who):
        workspace = self._slack.workspace
        return self._lines(workspace.private[workspace.user(who).id])

    async def posted_split(self):
        def rows():
            lines = self._lines(self._slack.workspace.channel("flat").posts)
            return [line for line in lines if line.startswith(("ana: ", "ben: "))]

        await until(rows)
        return rows()


async def _events_handled(bot):
    async with aiohttp.request("GET", f"{bot.url}/metrics") as response:
        lines = (await response.text()).splitlines()
    return sum(float(line.split()[-1]) for line in lines if line.startswith("evenhand_events_total{"))


async def _until_more_events_than(handled, bot):
    async def has_more():
        return await _events_handled(bot) > handled

    await until(has_more)


def _refusals(bot):
    """What the process was doing each time that the database refused it."""
    return [entry["event"] for entry in bot.log if entry.get("error") == "IntegrityError"]


@pytest.fixture
async def deployment(database_url, tmp_path):
    async with FakeSlack() as slack, AsyncExitStack() as stack:
        yield Deployment(stack, slack, database_url, tmp_path)


async def test_the_first_release_can_neither_save_nor_split_a_newer_round(deployment):
    old = await deployment.start(checkouts.FIRST)
    new = await deployment.start(role="web")
    await deployment.tell(new, "ana", START, "520, 380", "confirm")

    before = await deployment.stored_round()
    assert await deployment.send(old, "ben", "480, 420") == 503  # so Slack sends it again
    assert "retrying an event" in _refusals(old)
    assert await deployment.stored_round() == before

    # The old worker is the only one, so it takes the job.
    await deployment.tell(new, "ben", "480, 420", "confirm")
    await until(lambda: "left to its lease" in _refusals(old))
    assert (await deployment.stored_round())["status"] == "closing"

    await deployment.start(role="worker")
    assert await deployment.posted_split() == SPLIT


async def test_without_the_guard_the_first_release_strips_a_newer_round(deployment):
    old = await deployment.start(checkouts.FIRST)
    new = await deployment.start(role="web")
    async with deployment.database.transaction() as connection:
        table = "" if deployment.database.is_sqlite else "ON rounds"
        await connection.execute(text(f"DROP TRIGGER rounds_keep_format {table}"))
    await deployment.tell(new, "ana", START)
    terms = (await deployment.stored_round())["terms"]

    await deployment.tell(old, "ben", "480, 420")
    assert terms.keys() - (await deployment.stored_round())["terms"].keys() >= {
        "period",
        "parties",
        "common_share",
    }


async def test_the_second_release_leaves_a_newer_round_alone(deployment):
    old = await deployment.start(checkouts.SECOND, role="web")
    new = await deployment.start()
    await deployment.tell(new, "ana", START, "520, 380", "confirm")

    before = await deployment.stored_round()
    await deployment.tell(old, "ben", "480, 420")
    assert await deployment.stored_round() == before and before["format"] == FORMAT
    await until(lambda: CANNOT_OPEN in deployment.lines_to("ben"))

    await deployment.tell(new, "ben", "480, 420", "confirm")
    assert await deployment.posted_split() == SPLIT


def test_a_release_that_the_history_lacks_is_explained(tmp_path):
    with pytest.raises(checkouts.MissingRelease) as missing:
        checkouts.check_out("0000000", tmp_path)
    assert str(missing.value) == (
        "Release 0000000 is not in this copy's git history. In a shallow clone, run `git fetch --unshallow`. "
        "A downloaded archive has no history, so clone the repository instead."
    )
