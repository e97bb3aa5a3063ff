"""The stage for one fault test: the fake Slack, real processes, a crowd and an auditor."""

import asyncio
import os
from contextlib import asynccontextmanager
from random import Random

from bot.storage.database import Database
from tests.faults.audit import audit, open_ledger
from tests.faults.crowd import Crowd
from tests.rigs.processes import running
from tests.rigs.slack_fake import FakeSlack

SEED = int(os.environ.get("FAULT_SEED", "1"))
_PATIENCE = 240  # seconds; only a bot that is stuck comes near it


class Trial:
    def __init__(self, slack, bots, database, disorderly):
        self.slack, self.bots, self.database = slack, bots, database
        self.chance = Random(SEED)
        self.crowd = Crowd(slack, bots, SEED, disorderly=disorderly)

    async def catch_at_work(self, flats=4):
        await self.crowd.begin_and_get_partway(flats, self.chance)

    async def audit(self):
        found = await audit(self.crowd, self.database)
        assert not self.slack.violations
        print(
            f"\n{len(found.played)} rounds, {len(found.queued)} messages, {found.seen_twice} seen twice, "
            f"{self.crowd.unacknowledged} requests unacknowledged: {found.harm}"
        )
        return found


@asynccontextmanager
async def trial_of(database_url, count=1, *, disorderly=False, **options):
    async with (
        asyncio.timeout(_PATIENCE),
        FakeSlack() as slack,
        running(slack, database_url, count, **options) as bots,
    ):
        trial = Trial(slack, bots, Database(database_url), disorderly)
        try:
            await open_ledger(trial.database)
            yield trial
        finally:
            await trial.crowd.disperse()
            await trial.database.aclose()
