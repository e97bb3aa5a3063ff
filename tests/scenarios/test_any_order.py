"""Random edits, comings and goings never break a round, and each split pays what is owed."""

from random import Random

import pytest

from bot.kinds import kind_of
from bot.storage import rounds
from tests.scenarios.conftest import opened

STARTS = (
    "/split-rent rent: 3000 rooms: Loft, Den, Twin x2, Box (single) people: @ana+@al @ben @cy",
    "/split-rent rent: 900 for 3 nights rooms: Loft, Den, Box extras: Parking keep: @cy Box 200",
    "/split-items items: Loft, Den, Box people: @ana 50% @ben @cy",
    "/split-chores chores: Loft x2, Den people: @ana @ben @cy weeks: 3",
)
EDITS = (
    """
rent: 0 | rent: 700/week | rent: 2000 per: month | per: night | currency: JPY | rooms: Den, Loft, Shed, Box
rooms: Loft x2, Den (single), Box | extras: Parking, Desk | extras: none | keep: others | keep: none
keep: @ben Loft 300 | keep: @dee Den 100, @dee Parking 5 | add: @dee | add: @ben+@eve | add: @cy (2 nights)
add: @al | add: @dee x3 | remove: @al | remove: @ben | remove: @cy keep: others | people: @ana @ben @dee
common: 100% | common: 150 | lowest: 0 | highest: 800 | mechanism: robust | mechanism: compromise
start: 3, 2, 1 | budgets: off | money: no | money: yes | each: one | each: any | weeks: 2 | pot: 90
people: @ana 1/3 @ben @dee 10% | mechanism: second-bid | mechanism: take-turns
""".strip()
    .replace("\n", " | ")
    .split(" | ")
)
STEPS = (
    "leave",
    "join",
    "reopen",
    "reopen",
    "close anyway",
    "rerun maximin",
    "export",
    "story",
    "history",
    "object",
)
PEOPLE = ("ana", "ben", "cy", "dee", "al")


async def stored(rig):
    async with rig.world.engine.database.reading() as connection:
        return await rounds.by_id(connection, 1, lock=False)


async def everyone_answers(rig, random):
    for member in (await stored(rig)).members:
        amounts = ", ".join(str(random.choice([200, 200, 350, 900])) for _ in member.values)
        await rig.dm(member.person.id, amounts + random.choice(["", "", " budget 700"]))
        await rig.dm(member.person.id, "confirm")
    await rig.command("ana", "/split close")


@pytest.mark.parametrize(
    "seed", [0, 1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(2, 8))]
)
async def test_any_order(sqlite_url, seed):
    random = Random(seed)
    async with opened("terminal", sqlite_url) as rig:
        await rig.restart(evenhand_people_per_day=10_000)
        await rig.command("ana", STARTS[seed % len(STARTS)])
        for _ in range(6):
            await rig.command("ana", "/split reopen")
            for _ in range(4):
                await rig.command("ana", f"/split edit {random.choice(EDITS)}")
                await rig.command(random.choice(PEOPLE), f"/split {random.choice(STEPS)}")
            for who in random.sample(PEOPLE, 2):
                await rig.command(who, "/split join")
            await everyone_answers(rig, random)
            round_ = await stored(rig)
            assert all(len(one.values) == len(round_.terms.asked(one.person.id)) for one in round_.members)
            if split := round_.result:
                owed = split.terms.money * (
                    1 if kind_of(split.terms).start.vocabulary.has_house_options else -1
                )
                assert sum(amount for _, _, amount in split.household) == owed
        assert round_.splits
        assert not [seen.text for _, _, _, seen in rig.shown if "my fault" in seen.text]
