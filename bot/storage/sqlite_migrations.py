"""Keeping data safe while a migration rebuilds a SQLite table.

SQLite changes a table by copying it and dropping the original. With foreign keys on, the drop would delete
the rows that refer to it. The copy would also lack the table's triggers, and forget which ids have been
used, which old buttons hold.
"""

from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager

from sqlalchemy import Connection, Table, event
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine

from bot.errors import SetupError


@asynccontextmanager
async def transaction_without_foreign_keys(engine: AsyncEngine) -> AsyncIterator[AsyncConnection]:
    async with engine.connect() as connection:
        await connection.exec_driver_sql("PRAGMA foreign_keys=OFF")  # it has no effect after BEGIN
        try:
            await connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            await connection.commit()
        finally:
            await connection.rollback()
            await connection.exec_driver_sql("PRAGMA foreign_keys=ON")


@contextmanager
def keeping_what_a_copy_loses(connection: Connection) -> Iterator[None]:
    with _keeping_ids_and_references(connection), _keeping_triggers(connection):
        yield


@contextmanager
def _keeping_ids_and_references(connection: Connection) -> Iterator[None]:
    run = connection.exec_driver_sql
    counted = run("SELECT name FROM sqlite_master WHERE sql LIKE '%AUTOINCREMENT%'").scalars().all()
    last_ids = run("SELECT name, seq FROM sqlite_sequence").all() if counted else []

    def keep_autoincrement(_inspector: object, table: Table, _column: object) -> None:
        if table.name in counted:
            table.dialect_kwargs["sqlite_autoincrement"] = True

    with _on_reading_a_column(keep_autoincrement):
        yield
    for name, last_id in last_ids:
        run("UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = ?", (last_id, name))
    if broken := run("PRAGMA foreign_key_check").first():
        raise SetupError(f"A migration would have broken the table {broken[0]}, so I undid it.")


@contextmanager
def _keeping_triggers(connection: Connection) -> Iterator[None]:
    """They are noted when a table is read for copying, because a migration just before may have added one."""
    run = connection.exec_driver_sql
    definitions: dict[str, str] = {}

    def note_triggers(_inspector: object, table: Table, _column: object) -> None:
        found = run(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", (table.name,)
        )
        definitions.update({row.name: row.sql for row in found})

    with _on_reading_a_column(note_triggers):
        yield
    remaining = run("SELECT name FROM sqlite_master WHERE type = 'trigger'").scalars().all()
    for name, definition in definitions.items():
        if name not in remaining:
            run(definition)


@contextmanager
def _on_reading_a_column(listener: Callable[[object, Table, object], None]) -> Iterator[None]:
    event.listen(Table, "column_reflect", listener)
    try:
        yield
    finally:
        event.remove(Table, "column_reflect", listener)
