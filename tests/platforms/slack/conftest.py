import pytest

from tests.rigs.slack import SlackRig


@pytest.fixture
def mode():
    return "http"


@pytest.fixture
async def rig(world, mode):
    async with SlackRig(world, mode) as rig:
        yield rig
