import time
from itertools import count

import pytest

from tests.rigs.world import World
from tests.rounds.stage import PaperMessenger, Stage


@pytest.fixture
def messenger():
    return PaperMessenger()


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
