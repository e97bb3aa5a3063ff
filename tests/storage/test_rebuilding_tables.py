"""Migrations yet to be written, which make SQLite copy a table and drop the original."""

import shutil

import pytest
from sqlalchemy import text
from sqlalchemy.exc import IntegrityError

from bot import resources
from bot.errors import SetupError
from bot.storage.schema import migrate

MIGRATION = """
import sqlalchemy as sa
from alembic import op

revision, down_revision = "next", "{head}"


def upgrade():
    with op.batch_alter_table("rounds", recreate="{recreate}") as table:
        table.add_column(sa.Column("note", sa.Text))
    op.execute("{statement}")
"""


async def query(stage, statement):
    async with stage.world.database.transaction() as connection:
        return (await connection.execute(text(statement))).all()


@pytest.fixture
def upgrade(stage, tmp_path, monkeypatch):
    async def run(statement="SELECT 1"):
        folder = shutil.copytree(resources.folder("migrations"), tmp_path / "migrations")
        [(head,)] = await query(stage, "SELECT version_num FROM alembic_version")
        recreate = "always" if stage.world.database.is_sqlite else "auto"
        script = MIGRATION.format(head=head, recreate=recreate, statement=statement)
        (folder / "versions" / "next.py").write_text(script)
        monkeypatch.setattr(resources, "folder", lambda _: folder)
        assert await migrate(stage.world.database)

    return run


async def test_members_stay_in_their_round_and_can_finish_it(stage, messenger, upgrade):
    await stage.start_and_answer()
    await upgrade()
    await stage.say("ana", "confirm")
    await stage.say("ben", "confirm")
    assert messenger.times("group", "The split (#1)") == 1


async def test_deleting_a_round_still_cascades_and_its_number_is_not_used_again(stage, upgrade):
    await stage.start()
    await query(stage, "DELETE FROM rounds RETURNING id")
    await upgrade()
    for number in (2, 3):
        await stage.start()
        assert await query(stage, "DELETE FROM rounds RETURNING id") == [(number,)]
        assert await query(stage, "SELECT * FROM participants") == []


async def test_the_first_release_still_cannot_save_over_a_newer_round(stage, upgrade):
    await stage.start()
    await upgrade()
    with pytest.raises(IntegrityError, match="A newer Evenhand wrote this round"):
        await query(stage, """UPDATE rounds SET state = '{"place":{}}' RETURNING id""")


async def test_a_migration_that_breaks_a_reference_is_undone(stage, upgrade):
    await stage.start()
    with pytest.raises(SetupError, match="participants"):
        await upgrade("UPDATE rounds SET id = 7")
    assert await query(stage, "SELECT id FROM rounds") == [(1,)]
