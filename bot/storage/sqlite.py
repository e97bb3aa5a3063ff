"""Opening a SQLite file."""

import sqlite3
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sqlalchemy import event, make_url
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine

from bot.errors import SetupError

_WAIT_SECONDS = 20
_RETRY_SECONDS = 0.001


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
        connect_args={"isolation_level": None, "timeout": 0, "check_same_thread": False},
        hide_parameters=True,
    )
    event.listen(engine.sync_engine, "do_connect", create_privately)
    event.listen(engine.sync_engine, "connect", _configure)
    return engine


def _configure(connection: Any, _record: object) -> None:
    _run_statements_in_place(connection.driver_connection)
    cursor = connection.cursor()
    for pragma in (
        "foreign_keys=ON",
        "synchronous=FULL",
        "secure_delete=ON",
        "temp_store=MEMORY",
        "journal_mode=WAL",
    ):
        cursor.execute(f"PRAGMA {pragma}")


def _patiently(call: Callable[..., object], *arguments: object, **options: object) -> object:
    """SQLite's own waiting lets a busy process starve the others, and does not cover the switch to WAL."""
    give_up = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            return call(*arguments, **options)
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > give_up:
                raise
            time.sleep(_RETRY_SECONDS)


def _run_statements_in_place(driver: Any) -> None:
    """Send only what may wait, for the write lock or the disk, to aiosqlite's thread.

    Left alone, it makes four trips there for each statement. Each takes a turn of the event loop with the
    write lock held, which costs far more than the statement.
    """
    in_thread = driver._execute
    thread_is_busy = False

    async def execute(call: Callable[..., object], *arguments: Any, **options: object) -> object:
        nonlocal thread_is_busy
        begins = call.__name__ == "execute" and arguments[0].startswith("BEGIN")
        if not (thread_is_busy or begins or call.__name__ == "commit"):
            return _patiently(call, *arguments, **options)
        thread_is_busy = True  # and stays so if this task is cancelled while the thread waits
        result = await in_thread(_patiently, call, *arguments, **options)
        thread_is_busy = False
        return result

    driver._execute = execute
