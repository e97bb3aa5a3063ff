import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import inspect, text

from bot.errors import SetupError
from bot.storage.models import metadata
from bot.storage.schema import migrate


async def inspected(database, look):
    async with database.reading() as connection:
        return await connection.run_sync(look)


async def table_names(database):
    return await inspected(database, lambda connection: inspect(connection).get_table_names())


async def test_migrations_match_the_models(database):
    def differences(connection):
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        return compare_metadata(context, metadata)

    def primary_keys(connection):  # which Alembic does not compare
        look = inspect(connection)
        return {name: look.get_pk_constraint(name)["constrained_columns"] for name in metadata.tables}

    assert await inspected(database, differences) == []
    assert await inspected(database, primary_keys) == {
        name: table.primary_key.columns.keys() for name, table in metadata.tables.items()
    }


async def test_only_the_first_migration_has_work_to_do(connect, database_url):
    database = connect(database_url)
    assert [await migrate(database), await migrate(database)] == [True, False]


async def test_asking_whether_the_schema_is_behind_creates_nothing(connect, database_url):
    database = connect(database_url)
    assert await migrate(database, apply=False)
    assert await table_names(database) == []


async def test_a_migration_that_fails_halfway_leaves_nothing_behind(connect, database_url):
    database = connect(database_url)
    async with database.transaction() as connection:
        await connection.execute(text("CREATE TABLE outbox (other INTEGER)"))
    with pytest.raises(SetupError, match=r"outbox.* already exists"):
        await migrate(database)
    assert await table_names(database) == ["outbox"]


async def test_a_database_newer_than_the_code_is_refused(database):
    async with database.transaction() as connection:
        await connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(SetupError, match=r"revision 9999.* newer"):
        await migrate(database)
