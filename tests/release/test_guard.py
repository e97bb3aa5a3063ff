"""The database refuses to let the first release save over a newer round, and refuses nothing else.

`test_side_by_side.py` has that release itself try.
"""

import pytest
from sqlalchemy import select, update
from sqlalchemy.exc import IntegrityError

from bot.storage import erasing, rounds
from bot.storage.database import Database
from bot.storage.models import rounds as table
from bot.storage.schema import migrate
from tests.release import recordings
from tests.release.recordings import KEY
from tests.rigs.files import copy_of

REFUSAL = "A newer Evenhand wrote this round. Stop the older one that tried to save it."


async def documents(database):
    async with database.reading() as connection:
        return dict((await connection.execute(select(table.c["id", "state"]))).all())


async def save(database, number, document):
    async with database.transaction() as connection:
        await connection.execute(update(table).where(table.c.id == number), {"state": document})


@pytest.fixture
async def database(database_url):
    """The first release's rounds, of which today's code has saved only #1."""
    recordings.load(f"format_1/{recordings.family_of(database_url)}", database_url)
    database = Database(database_url)
    await migrate(database)
    async with database.reading() as connection:
        first = await rounds.by_id(connection, 1, lock=False)
    await save(database, 1, rounds.encode(first))
    yield database
    await database.aclose()


async def test_a_document_of_the_first_release_may_replace_only_another_such(database):
    before = await documents(database)
    with pytest.raises(IntegrityError, match=REFUSAL):
        await save(database, 1, before[3])
    await save(database, 2, before[3])
    assert await documents(database) == before | {2: before[3]}


async def test_rounds_of_both_formats_are_encrypted_given_a_new_key_and_decrypted(database, database_url):
    before = await documents(database)
    for key, old_key in [(KEY, ""), ("another " + KEY, KEY), ("", "another " + KEY)]:
        rekeyed = Database(database_url, key, old_key)
        try:
            assert await migrate(rekeyed)
            assert await documents(rekeyed) == before
        finally:
            await rekeyed.aclose()
    assert await documents(database) == before


async def test_rounds_of_both_formats_are_erased_without_a_trace(database, database_url):
    async with database.transaction() as connection:
        for realm in set(await connection.scalars(select(table.c.realm))):
            await erasing.erase_realm(connection, realm)
    await database.aclose()
    assert b"Garden" not in copy_of(database_url)
