"""Opening a SQLite file, and taking turns at its one write lock."""

import asyncio
import sqlite3
import time
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

import aiosqlite
from sqlalchemy import event, make_url
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from bot.errors import SetupError

_WAIT_SECONDS = 20
_RETRY_SECONDS = 0.01
_PRAGMAS = (
    "PRAGMA foreign_keys=ON; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON; PRAGMA temp_store=MEMORY"
)


def file_at(address: str) -> Path:
    name = make_url(f"sqlite://{address}").database if address.startswith("/") else None
    if not name or name == ":memory:":
        raise SetupError("DATABASE_URL must name a file, such as sqlite:///evenhand.db.")
    return Path(name).absolute()


def engine_for(file: Path) -> AsyncEngine:
    def create_privately(*_details: object) -> None:
        # SQLite would make it readable by every account. Its journal files copy this mode.
        if not file.exists():
            file.touch(mode=0o600)

    engine = create_async_engine(
        make_url("sqlite+aiosqlite://").set(database=str(file)),
        connect_args={"isolation_level": None, "timeout": _WAIT_SECONDS},
        hide_parameters=True,
    )
    event.listen(engine.sync_engine, "do_connect", create_privately)
    event.listen(engine.sync_engine, "connect", lambda connection, _: connection.run_async(_configure))
    return engine


async def _configure(connection: aiosqlite.Connection) -> None:
    # By default, one damaged byte in a row fails the whole query.
    connection.text_factory = lambda text: text.decode(errors="surrogateescape")
    await connection.executescript(_PRAGMAS)
    give_up = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            await connection.executescript("PRAGMA journal_mode=WAL")
            return
        except sqlite3.OperationalError as error:
            # SQLite does not wait for the lock when two processes switch a new file to WAL together.
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > give_up:
                raise
            await asyncio.sleep(_RETRY_SECONDS)


class Writer:
    """Transactions that queue up together share one commit, and so one wait for the disk.

    Each runs alone under a savepoint, so it still fails alone. None returns before the commit.
    """

    def __init__(self, engine: AsyncEngine) -> None:
        self._engine = engine
        self._turn = asyncio.Lock()
        self._batch: tuple[AsyncConnection, asyncio.Task[None]] | None = None

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[AsyncConnection]:
        committed = None
        try:
            async with self._turn:
                connection, committed = self._batch = self._batch or await self._begin()
                async with _savepoint(connection):
                    yield connection
        finally:
            if committed:
                await asyncio.shield(committed)

    async def _begin(self) -> tuple[AsyncConnection, asyncio.Task[None]]:
        async with AsyncExitStack() as stack:
            connection = await stack.enter_async_context(self._engine.begin())
            await connection.exec_driver_sql("BEGIN IMMEDIATE")
            return connection, asyncio.create_task(self._commit(stack.pop_all()))

    async def _commit(self, batch: AsyncExitStack) -> None:
        """Takes its turn like any other, so the batch is whoever is waiting now."""
        async with self._turn, batch:
            self._batch = None


@asynccontextmanager
async def _savepoint(connection: AsyncConnection) -> AsyncIterator[None]:
    await connection.exec_driver_sql("SAVEPOINT turn")
    try:
        yield
    except BaseException:
        try:
            await connection.exec_driver_sql("ROLLBACK TO turn")
        except BaseException:
            # After an error such as a full disk, SQLite has undone the whole batch. All of it must fail.
            await connection.invalidate()
            raise
        raise
