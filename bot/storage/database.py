"""Connections and transactions, on SQLite or PostgreSQL."""

import asyncio
import sqlite3
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode

import asyncpg
from sqlalchemy import event, make_url
from sqlalchemy.exc import DisconnectionError, SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from bot.errors import SetupError

# What an absent or unhappy database raises.
DATABASE_ERRORS = (SQLAlchemyError, OSError, asyncpg.PostgresError, asyncpg.InterfaceError)

_WAIT_SECONDS = 20
_ABANDONED_SECONDS = 30  # of silence within a transaction
# Hosts add these for other drivers. asyncpg would pass them to the server, which refuses them.
_FOREIGN_OPTIONS = ("channel_binding", "connect_timeout", "pgbouncer", "schema", "supa")


class Database:
    def __init__(self, url: str) -> None:
        scheme, _, rest = url.partition("://")
        family = scheme.split("+")[0]
        self.is_sqlite = family == "sqlite"
        self.file = _sqlite_file(rest) if self.is_sqlite else None
        if self.file:
            self.engine = _sqlite_engine(self.file)
        elif family in ("postgres", "postgresql"):
            self.engine = _postgres_engine(rest)
        else:
            raise SetupError("DATABASE_URL must start with sqlite:///, postgres:// or postgresql://.")
        # SQLite has one writer. Queueing here is fair, where its own busy handler sleeps and starves.
        self._writer = asyncio.Lock()

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[AsyncConnection]:
        """Commits at the end, and rolls back on an exception."""
        if self.is_sqlite:
            async with self._writer, self.engine.begin() as connection:
                await connection.exec_driver_sql("BEGIN IMMEDIATE")
                yield connection
        else:
            async with self.engine.begin() as connection:
                yield connection

    def reading(self) -> AsyncConnection:
        """For reads that must not wait for writers."""
        return self.engine.connect()

    async def close(self) -> None:
        await self.engine.dispose()


def _sqlite_file(address: str) -> Path:
    name = make_url(f"sqlite://{address}").database if address.startswith("/") else None
    if not name or name == ":memory:":
        raise SetupError("DATABASE_URL must name a file, such as sqlite:///evenhand.db.")
    return Path(name).absolute()


def _sqlite_engine(file: Path) -> AsyncEngine:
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
    event.listen(engine.sync_engine, "connect", _configure_sqlite)
    return engine


def _configure_sqlite(connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in ("foreign_keys=ON", "synchronous=FULL", "secure_delete=ON"):
        cursor.execute(f"PRAGMA {pragma}")
    # Switching a new file to WAL ignores the busy timeout when another process is doing the same.
    give_up = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            cursor.execute("PRAGMA journal_mode=WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > give_up:
                raise
            time.sleep(0.01)


def _postgres_engine(address: str) -> AsyncEngine:
    # asyncpg reads libpq's own options, such as sslmode, only from a DSN.
    server, _, query = address.partition("?")
    options = urlencode([(key, value) for key, value in parse_qsl(query) if key not in _FOREIGN_OPTIONS])
    engine = create_async_engine(
        "postgresql+asyncpg://",
        connect_args={
            "dsn": f"postgresql://{server}?{options}",
            "timeout": _WAIT_SECONDS,
            "command_timeout": 3 * _WAIT_SECONDS,
        },
        pool_size=10,
        max_overflow=0,
        hide_parameters=True,
    )
    event.listen(engine.sync_engine, "connect", _configure_postgres)
    event.listen(engine.sync_engine, "checkout", _replace_if_closed)
    return engine


def _configure_postgres(connection: Any, _record: object) -> None:
    """A machine that vanishes closes no socket, and its locks would hold until TCP gave up, hours later."""
    setting = f"SET idle_in_transaction_session_timeout = '{_ABANDONED_SECONDS}s'"
    connection.run_async(lambda driver: driver.execute(setting))


def _replace_if_closed(connection: Any, *_details: object) -> None:
    """So that no event fails on a connection from before a server restart. A ping would cost a trip."""
    if connection.driver_connection.is_closed():
        raise DisconnectionError
