"""A two-person round, in the steps that these tests share."""

from sqlalchemy import func, select

START = "/split-rent rent: 3000 rooms: Loft, Box people: @ana @ben"


async def answer(rig, who, values):
    await rig.dm(who, values)
    await rig.dm(who, "confirm")


async def finish(rig):
    await answer(rig, "ana", "1837, 1163")
    await answer(rig, "ben", "1600, 1400")


def text_of(messages):
    return "\n".join(message.text for message in messages)


def has_split(rig, channel="flat"):
    return "ana: Loft, $1,600.00" in text_of(rig.group(channel))


async def count(world, table):
    async with world.database.reading() as connection:
        return await connection.scalar(select(func.count()).select_from(table))
