"""Rounds that the second release began are finished by today's code, with the results that it gave."""

import pytest

from tests.release import houses, recordings


@pytest.mark.parametrize("platform", houses.PLATFORMS)
@pytest.mark.parametrize("storage", ["clear", pytest.param("encrypted", marks=pytest.mark.slow)])
async def test_every_kind_of_round_is_finished_from_every_stage(database_url, storage, platform):
    notes = recordings.load(f"format_2/{recordings.family_of(database_url)}_{storage}", database_url)
    key = recordings.KEY if storage == "encrypted" else None
    outcomes = await houses.finish_all(database_url, key, notes, platform)
    released = notes[platform]["outcomes"]
    assert outcomes.keys() == released.keys()
    for house, outcome in outcomes.items():
        assert recordings.as_known_to(released[house], outcome) == released[house], house
