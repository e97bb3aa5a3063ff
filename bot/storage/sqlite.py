"""Opening a SQLite file."""

import asyncio
import sqlite3
import time
from pathlib import Path

import aiosqlite
from sqlalchemy import event, make_url
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine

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
