import pytest

from tests.rigs.discord import DiscordRig


@pytest.fixture
async def rig(world):
    async with DiscordRig(world) as rig:
        yield rig
