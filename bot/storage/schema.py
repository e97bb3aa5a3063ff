"""Bringing the database up to date."""

from contextlib import nullcontext

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func, select

from bot import resources
from bot.errors import SetupError
from bot.storage import rekeying
from bot.storage.database import DATABASE_ERRORS, Database
from bot.storage.encryption import Keys
from bot.storage.sqlite_migrations import keeping_what_a_copy_loses, transaction_without_foreign_keys

_MIGRATION_LOCK = 0x6576656E  # any number that no other application on the database uses


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(resources.folder("migrations")).replace("%", "%%"))
    return config


def _upgrade(connection: Connection, keys: Keys, apply: bool) -> bool:
    is_sqlite = connection.dialect.name == "sqlite"
    if not is_sqlite:
        connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
    config = alembic_config(connection)
    scripts = ScriptDirectory.from_config(config)
    current = MigrationContext.configure(connection).get_current_revision()
    if current and current not in {script.revision for script in scripts.walk_revisions()}:
        raise SetupError(f"The database (revision {current}) is newer than this Evenhand. Upgrade Evenhand.")
    has_current_key = rekeying.check(connection, keys)
    behind = current != scripts.get_current_head()
    if behind and apply:
        with keeping_what_a_copy_loses(connection) if is_sqlite else nullcontext():
            command.upgrade(config, "head")
    converted = rekeying.convert(connection, keys) if apply else 0
    return behind or not has_current_key or converted > 0


async def migrate(database: Database, *, apply: bool = True) -> bool:
    """Say whether tables or encryption were behind. Of processes that start together, one does the work."""
    transaction = (
        transaction_without_foreign_keys(database.engine) if database.is_sqlite else database.transaction()
    )
    try:
        async with transaction as connection:
            behind = await connection.run_sync(_upgrade, database.keys, apply)
    except DATABASE_ERRORS as error:
        cause = str(getattr(error, "orig", None) or error).partition("\n")[0] or type(error).__name__
        raise SetupError(f"I can't use the database at DATABASE_URL: {cause}") from None
    except (ValueError, OverflowError):
        # Their text may quote part of the password.
        raise SetupError(
            "I can't read DATABASE_URL. It should look like postgres://user:password@host/name."
        ) from None
    if apply:
        database.scrub_soon()
    return behind
