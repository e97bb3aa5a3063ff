"""Taking turns at SQLite's one write lock."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from typing import cast

import aiosqlite
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine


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
    # Every transaction starts here. The driver needs one trip to its thread for this, and SQLAlchemy three.
    driver = cast(aiosqlite.Connection, (await connection.get_raw_connection()).driver_connection)
    await driver.execute_fetchall("SAVEPOINT turn")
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
