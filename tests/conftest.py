import os

import pytest
from hypothesis import settings

from tests.rigs.postgres import Postgres

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def no_outside_settings(monkeypatch):
    """A developer's real tokens must never reach a test."""
    for name in os.environ:
        if name.startswith(("DISCORD_", "SLACK_", "EVENHAND_")) or name in ("DATABASE_URL", "PORT"):
            monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path}/evenhand.db"


@pytest.fixture
def postgres_url(postgres):
    return postgres.new_database()


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    """An empty database of each kind."""
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
async def world(sqlite_url):
    from tests.rigs.world import World

    world = World(sqlite_url)
    await world.start()
    yield world
    await world.stop()
