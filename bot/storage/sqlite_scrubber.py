"""Getting deleted data out of SQLite's files.

`secure_delete` overwrites a deleted row, but two kinds of copy remain. The write-ahead log keeps earlier
versions of a page, so it is emptied soon after each write. And a row that once moved between pages can leave
bytes in the old page's unused space, so after an erasure the whole file is rewritten.
"""

import logging
import secrets
import sqlite3
import threading
import time
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection

_log = logging.getLogger(__name__)
_DELAY_SECONDS = 2
_WAIT_SECONDS = 0.1  # for a reader, such as a backup. Writers are held up meanwhile.
_LARGEST_REWRITE = 100_000_000  # bytes; a larger file would keep events waiting too long
_REST_PER_REWRITE = 20  # times as long as the rewrite took


def ask_for_rewrite(connection: Connection) -> None:
    """The request is a number in the file's header, and so commits with the erasure and survives a crash."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql(f"PRAGMA user_version = {1 + secrets.randbelow(2**30)}")


class Scrubber:
    """It has its own thread, because the terminal chat stops the event loop while it waits for a line."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self._thread: threading.Thread | None = None
        self._has_work, self._closing = threading.Event(), threading.Event()
        self._rest_until = 0.0

    def scrub_soon(self) -> None:
        self._has_work.set()
        if self._thread is None:
            self._closing.clear()
            self._thread = threading.Thread(target=self._run, name="scrubber", daemon=True)
            self._thread.start()

    def close(self) -> None:
        """Blocks for one last scrub."""
        if self._thread:
            self._closing.set()
            self._has_work.set()
            self._thread.join()
            self._thread = None

    def _run(self) -> None:
        is_last = has_failed = False
        while not is_last:
            self._has_work.wait()
            is_last = self._closing.wait(_DELAY_SECONDS)
            self._has_work.clear()
            try:
                is_clean, has_failed = self._scrub(is_last), False
            except (sqlite3.Error, OSError) as error:
                is_clean = False
                if not has_failed and not getattr(error, "sqlite_errorname", "").startswith("SQLITE_BUSY"):
                    has_failed = True
                    _log.exception("deleted data is still in the database's files")
            if not is_clean or self._closing.is_set():
                self._has_work.set()

    def _scrub(self, is_last: bool) -> bool:
        address = f"{self._file.as_uri()}?mode=rw"
        connection = sqlite3.connect(address, timeout=_WAIT_SECONDS, isolation_level=None, uri=True)
        with closing(connection):
            connection.executescript("PRAGMA secure_delete=ON; PRAGMA temp_store=MEMORY")
            # First, or each rewrite would add a copy of the database to a log that a reader is holding.
            if not _empty_log(connection):
                return False
            if not (request := _request(connection)) or self._file.stat().st_size > _LARGEST_REWRITE:
                return True
            if (started := time.monotonic()) < self._rest_until and not is_last:
                return False
            connection.execute("VACUUM")
            self._rest_until = started + _REST_PER_REWRITE * (time.monotonic() - started)
            connection.execute("BEGIN IMMEDIATE")
            if is_done := _request(connection) == request:
                connection.execute("PRAGMA user_version = 0")
            connection.execute("COMMIT")
            return _empty_log(connection) and is_done


def _request(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _empty_log(connection: sqlite3.Connection) -> bool:
    is_blocked, _, _ = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
    return not is_blocked
