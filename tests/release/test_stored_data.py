"""What a release stored is all there after the upgrade."""

import json

import pytest
from sqlalchemy import func, inspect, select, table

from bot.domain.records import Round
from bot.storage import models
from bot.storage.database import Database
from bot.storage.documents import FORMAT, Codec
from bot.storage.outbox import Delivery
from bot.storage.schema import migrate
from bot.storage.sent_messages import Sent
from tests.release import recordings
from tests.release.recordings import KEY
from tests.rigs.files import copy_of

SHAPES = {
    models.rounds.c.state: Round,
    models.outbox.c.delivery: Delivery,
    models.sent_messages.c.details: Sent,
    models.drafts.c.fields: dict[str, str],
}


def row_counts(connection):
    names = inspect(connection).get_table_names()
    return {name: connection.scalar(select(func.count()).select_from(table(name))) for name in names}


def documents(connection):
    """By column, decrypted but not interpreted."""
    names = inspect(connection).get_table_names()
    return {
        column: connection.scalars(select(column).order_by(*column.table.primary_key)).all()
        for column in SHAPES
        if column.table.name in names
    }


@pytest.mark.parametrize(
    ("recording", "key"),
    [
        pytest.param("format_1/{}", "", id="first release"),
        pytest.param("format_1/{}", KEY, id="first release, given a key"),
        pytest.param("format_2/{}_clear", "", id="second release"),
        pytest.param("format_2/{}_clear", KEY, id="second release, given a key", marks=pytest.mark.slow),
        pytest.param("format_2/{}_encrypted", KEY, id="second release, encrypted"),
    ],
)
async def test_every_row_survives_the_upgrade_and_every_document_opens_whole(database_url, recording, key):
    async def look(at):
        async with database.reading() as connection:
            return await connection.run_sync(at)

    recordings.load(recording.format(recordings.family_of(database_url)), database_url)
    database = Database(database_url, key)
    try:
        counts, stored = await look(row_counts), await look(documents)
        await migrate(database)
        counts_after, stored_after = await look(row_counts), await look(documents)
    finally:
        await database.aclose()

    counts.pop("identities", None)  # which gains the key's label
    assert counts.items() <= counts_after.items()
    assert stored.items() <= stored_after.items() and all(stored.values())
    assert (b"Garden" in copy_of(database_url)) == (not key)
    statuses = {json.loads(text)["status"] for text in stored[models.rounds.c.state]}
    assert statuses == {"open", "closing", "done", "cancelled", "expired"}
    for column, texts in stored.items():
        codec = Codec(column.table.name, SHAPES[column])
        own_columns = {"id": 1} if SHAPES[column] is Round else {}
        for text in texts:
            released = json.loads(text) | {"format": FORMAT}
            saved_again = json.loads(codec.encode(codec.decode(text, **own_columns)))
            assert recordings.as_known_to(released, saved_again) == released
