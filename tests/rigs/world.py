"""The bot without a platform: settings, a real database and a clock that tests can move."""

import time
from tempfile import TemporaryDirectory

from sqlalchemy import event

from bot.engine.engine import Engine
from bot.settings import Settings
from bot.storage.database import Database
from bot.storage.schema import migrate

_migrated = None


async def _newly_migrated_file():
    """What the migrations make of an empty SQLite file. They run once in each process."""
    global _migrated
    if _migrated is None:
        with TemporaryDirectory() as folder:
            database = Database(f"sqlite:///{folder}/evenhand.db")
            await migrate(database)
            await database.aclose()
            _migrated = database.file.read_bytes()
    return _migrated


def _skip_waiting_for_the_disk(connection, _record):
    """Only a power cut could tell the difference."""
    connection.cursor().execute("PRAGMA synchronous=OFF")


class World:
    def __init__(self, database_url):
        self.options = {"database_url": database_url, "evenhand_pictures": False}
        self.skipped = 0
        self.database = None

    def clock(self):
        return time.time() + self.skipped

    async def start(self, **options):
        """Also restarts: nothing survives but the database and the clock."""
        await self.stop()
        self.options |= options
        self.settings = Settings(_env_file=None, **self.options)
        self.database = database = Database.of(self.settings)
        if database.is_sqlite:
            event.listen(database.engine.sync_engine, "connect", _skip_waiting_for_the_disk)
        if database.is_sqlite and not database.file.exists() and not database.keys.ciphers:
            database.file.touch(mode=0o600)
            database.file.write_bytes(await _newly_migrated_file())
        else:
            await migrate(database)
        self.engine = Engine(database, self.settings, self.clock)

    async def stop(self):
        if self.database:
            await self.database.aclose()
