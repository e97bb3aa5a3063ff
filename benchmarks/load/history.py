"""Filling a database with finished rounds, by copying one that was really played."""

from dataclasses import replace

from sqlalchemy import func, insert, select, text

from benchmarks.load.players import household
from bot.storage import models, rounds
from bot.storage.database import Database
from tests.rigs.slack_state import Workspace

_HOUSEHOLDS = 10_000  # the rounds are spread over these, which include those that then play
_BATCH = 5_000


async def fill(database_url: str, workspace: Workspace, total: int) -> None:
    database = Database(database_url)
    homes = [
        (workspace.channel(channel).id, [workspace.user(member).id for member in members])
        for channel, members in map(household, range(_HOUSEHOLDS))
    ]
    async with database.transaction() as connection:
        stored = await connection.scalar(select(func.count()).select_from(models.rounds)) or 0
        played = await rounds.by_id(connection, 1, lock=False)
        assert played
        assert played.result
        template = rounds.encode(played)
        for start in range(stored, total, _BATCH):
            batch = [homes[number % _HOUSEHOLDS] for number in range(start, min(start + _BATCH, total))]
            rows = []
            for channel, members in batch:
                state = template.replace(played.place.channel, channel)
                for member, stand_in in zip(played.members, members, strict=True):
                    state = state.replace(member.person.id, stand_in)
                place = vars(replace(played.place, channel=channel))
                rows.append(place | {"state": state, "live": False, "wake_at": played.next_timer})
            adding = insert(models.rounds).returning(models.rounds.c.id, sort_by_parameter_order=True)
            ids = await connection.scalars(adding, rows)
            await connection.execute(
                insert(models.participants),
                [
                    {"realm": played.place.realm, "person": member, "round_id": round_id}
                    for round_id, (_, members) in zip(ids, batch, strict=True)
                    for member in members
                ],
            )
        if not database.is_sqlite:
            # As autovacuum would have done long before a database reached this size.
            await connection.execute(text("ANALYZE rounds, participants"))
    await database.close()
