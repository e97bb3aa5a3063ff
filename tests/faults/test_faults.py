"""Real processes play many rounds while something goes wrong. `pytest -s` prints the counts."""

import asyncio
from collections import Counter

import pytest

from tests.faults.audit import Harm, has_work
from tests.faults.trial import trial_of
from tests.rigs.slack_fake import Fault

NO_HARM = Harm(answers_lost=0, closed_twice=0, never_closed=0, never_delivered=0)
ON_SLACK = [("http", "sqlite"), ("http", "postgres"), ("socket", "sqlite")]


@pytest.mark.parametrize(("mode", "database_url"), ON_SLACK, indirect=["database_url"])
async def test_a_process_killed_at_random_moments_loses_nothing(mode, database_url):
    async with trial_of(database_url, mode=mode, evenhand_lease_seconds=1) as trial:
        for _ in range(4):
            await trial.catch_at_work()
            await trial.bots[0].restart()
        found = await trial.audit()
    assert (len(found.played), found.harm) == (16, NO_HARM)


async def test_on_discord_a_killed_process_loses_nothing_and_posts_no_split_twice(sqlite_url):
    async with trial_of(sqlite_url, mode="discord", evenhand_lease_seconds=1) as trial:
        for _ in range(3):
            await trial.catch_at_work(flats=2)  # the bot opens only six DMs at once
            await trial.bots[0].restart()
        found = await trial.audit()
    assert (len(found.played), found.harm) == (6, NO_HARM)
    assert sum("The split (" in words for _, words in trial.fake.posted) == 6


async def test_on_discord_sigterm_leaves_nothing_unsent_and_sends_nothing_twice(sqlite_url):
    async with trial_of(sqlite_url, mode="discord") as trial:
        await trial.catch_at_work(flats=2)
        assert await trial.bots[0].stop() == 0
        assert not await has_work(trial.database)
        await trial.bots[0].start()
        found = await trial.audit()
    assert (len(found.played), found.harm, found.seen_twice) == (2, NO_HARM, 0)


async def test_behind_a_pooler_a_web_process_and_a_worker_are_killed_in_turn_and_lose_nothing(pgbouncer_url):
    async with trial_of(pgbouncer_url, roles=["web", "worker"], evenhand_lease_seconds=1) as trial:
        for bot in trial.bots:
            await trial.catch_at_work(flats=6)
            await bot.restart()
        found = await trial.audit()
    assert (len(found.played), found.harm) == (12, NO_HARM)


@pytest.mark.parametrize("mode", ["http", "socket"])
async def test_a_survivor_finishes_the_work_of_a_process_that_never_comes_back(postgres_url, mode):
    async with trial_of(postgres_url, 2, mode=mode, evenhand_lease_seconds=1) as trial:
        await trial.catch_at_work(flats=12)
        await trial.bots[0].kill()
        found = await trial.audit()
    assert (len(found.played), found.harm) == (12, NO_HARM)


async def test_two_racing_processes_do_everything_once(database_url):
    async with trial_of(database_url, 2) as trial:
        trial.crowd.begin(12)
        found = await trial.audit()
    assert (len(found.played), found.harm, found.seen_twice) == (12, NO_HARM, 0)


async def test_events_that_reach_both_processes_repeatedly_and_in_reverse_count_once(database_url):
    async with trial_of(database_url, 2, disorderly=True) as trial:
        trial.crowd.begin(6)
        found = await trial.audit()
    assert (len(found.played), found.harm, found.seen_twice) == (6, NO_HARM, 0)
    thanked = Counter(reader for reader, text in found.heard if "✅ Confirmed" in text)
    assert list(thanked.values()) == [1] * 18
    assert any("reached me late" in text for _, text in found.heard)


async def test_processes_ride_out_restarts_and_crashes_of_postgres(own_postgres):
    async with trial_of(own_postgres.new_database(), 2, evenhand_lease_seconds=1) as trial:
        for crash in (True, False, True):
            await trial.catch_at_work()
            await asyncio.to_thread(own_postgres.stop, crash)
            assert not await trial.bots[0].is_healthy()
            await asyncio.to_thread(own_postgres.start)
        found = await trial.audit()
        assert [await bot.is_healthy() for bot in trial.bots] == [True, True]
    assert (len(found.played), found.harm) == (12, NO_HARM)


async def test_messages_get_through_a_platform_that_limits_fails_and_falls_silent(database_url):
    async with trial_of(database_url, evenhand_lease_seconds=1) as trial:
        # 12 rounds make over 200 calls, so all of these are met.
        plan = [Fault(how) for how in (429, 500, "silence", "drop", "lose") * 6] + [None] * 170
        trial.chance.shuffle(plan)
        trial.fake.chaos = lambda _method: plan.pop() if plan else None
        trial.crowd.begin(12)
        found = await trial.audit()
    assert (len(found.played), found.harm, plan) == (12, NO_HARM, [])


@pytest.mark.parametrize(("mode", "database_url"), ON_SLACK, indirect=["database_url"])
async def test_sigterm_leaves_nothing_unsent_and_sends_nothing_twice(mode, database_url):
    async with trial_of(database_url, mode=mode) as trial:
        await trial.catch_at_work(flats=12)
        assert await trial.bots[0].stop() == 0
        assert not await has_work(trial.database)
        await trial.bots[0].start()
        found = await trial.audit()
    assert (len(found.played), found.harm, found.seen_twice) == (12, NO_HARM, 0)
