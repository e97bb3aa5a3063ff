import gc
import logging
import os
import time
from itertools import count

import pytest
from hypothesis import settings

from tests.rigs import pgbouncer
from tests.rigs.paper import PaperMessenger, Stage
from tests.rigs.postgres import Postgres
from tests.rigs.world import World

pytest_plugins = ["tests.suites"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The libraries and the collected tests stay to the end, so the garbage collector need not visit them."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True)
def no_outside_settings(monkeypatch):
    """A developer's real tokens must never reach a test."""
    for name in os.environ:
        if (
            name.startswith(("DISCORD_", "SLACK_", "EVENHAND_", "RAILWAY_", "DATABASE_URL", "DYNO"))
            or name == "PORT"
        ):
            monkeypatch.delenv(name)


@pytest.fixture
def own_logging(monkeypatch):
    """For calling a command in this process. It sets up logging for the whole of its process."""
    monkeypatch.setattr(logging.root, "handlers", [])
    yield
    logging.captureWarnings(False)
    logging.getLogger("bot").setLevel(logging.NOTSET)


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture
def own_postgres():
    """A server that the test may stop and start."""
    with Postgres() as server:
        yield server


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path}/evenhand.db"


@pytest.fixture
def postgres_url(postgres, request):
    assert request.node.get_closest_marker("slow"), "Mark this test `needs_postgres`, or `make test` runs it."
    return postgres.new_database()


@pytest.fixture(scope="session")
def pooled(postgres):
    with pgbouncer.pooler_for(postgres) as address_of:
        yield address_of


@pytest.fixture
def pgbouncer_url(pooled, postgres_url):
    return pooled(postgres_url)


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    """An empty database of each kind."""
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
async def world(sqlite_url):
    world = World(sqlite_url)
    await world.start()
    yield world
    await world.stop()


@pytest.fixture
def messenger():
    messenger = PaperMessenger()
    yield messenger
    messenger.templates.check()


@pytest.fixture
async def new_stage(database_url, messenger):
    """Each has its own connections. Their clocks all but stand still, so a slow machine ends no back-off."""
    worlds, start, ticks = [], time.time(), count()

    async def build(**options):
        worlds.append(world := World(database_url))
        world.clock = lambda: start + world.skipped + next(ticks) * 1e-6
        await world.start(**options)
        return Stage(world, messenger)

    yield build
    for world in worlds:
        await world.stop()


@pytest.fixture
async def stage(new_stage):
    return await new_stage()


@pytest.fixture
async def rival(new_stage):
    """A second process."""
    return await new_stage()
