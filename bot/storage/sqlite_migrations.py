"""Keeping data safe while a migration rebuilds a SQLite table.

SQLite changes a table by copying it and dropping the original. With foreign keys on, the drop would delete
the rows that refer to it. The copy would also forget which ids have been used, and old buttons hold those.
"""

from collections.abc import AsyncIterator, Iterator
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
def keeping_ids_and_references(connection: Connection) -> Iterator[None]:
    run = connection.exec_driver_sql
    counted = run("SELECT name FROM sqlite_master WHERE sql LIKE '%AUTOINCREMENT%'").scalars().all()
    last_ids = run("SELECT name, seq FROM sqlite_sequence").all() if counted else []

    def keep_autoincrement(_inspector: object, table: Table, _column: object) -> None:
        if table.name in counted:
            table.dialect_kwargs["sqlite_autoincrement"] = True

    event.listen(Table, "column_reflect", keep_autoincrement)
    try:
        yield
    finally:
        event.remove(Table, "column_reflect", keep_autoincrement)
    for name, last_id in last_ids:
        run("UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = ?", (last_id, name))
    if broken := run("PRAGMA foreign_key_check").first():
        raise SetupError(f"A migration would have broken the table {broken[0]}, so I undid it.")
