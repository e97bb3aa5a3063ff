"""Connections and transactions, on SQLite or PostgreSQL."""

import sqlite3
from contextlib import AbstractAsyncContextManager

import asyncpg
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.errors import SetupError
from bot.storage import postgres, sqlite, sqlite_writer

# What an absent or unhappy database raises.
DATABASE_ERRORS = (SQLAlchemyError, OSError, sqlite3.Error, asyncpg.PostgresError, asyncpg.InterfaceError)


class Database:
    def __init__(self, url: str) -> None:
        scheme, _, rest = url.partition("://")
        family = scheme.split("+")[0]
        self.is_sqlite = family == "sqlite"
        self.file = sqlite.file_at(rest) if self.is_sqlite else None
        if self.file:
            self.engine = sqlite.engine_for(self.file)
        elif family in ("postgres", "postgresql"):
            self.engine = postgres.engine_for(rest)
        else:
            raise SetupError("DATABASE_URL must start with sqlite:///, postgres:// or postgresql://.")
        self._writer = sqlite_writer.Writer(self.engine) if self.is_sqlite else postgres.Writer(self.engine)

    def transaction(self) -> AbstractAsyncContextManager[AsyncConnection]:
        """Commits at the end, and rolls back on an exception."""
        return self._writer.transaction()

    def reading(self) -> AsyncConnection:
        """For reads that must not wait for writers."""
        return self.engine.connect()

    async def aclose(self) -> None:
        await self.engine.dispose()
