"""`evenhand migrate`: bring the database up to date."""

import asyncio
from argparse import Namespace
from contextlib import aclosing

from bot.settings import load_settings, reveal
from bot.storage.database import Database
from bot.storage.schema import migrate


def main(_arguments: Namespace) -> int:
    changed = asyncio.run(_migrate(reveal(load_settings().database_url)))
    print("The database is now up to date." if changed else "The database was already up to date.")
    return 0


async def _migrate(url: str) -> bool:
    async with aclosing(Database(url)) as database:
        return await migrate(database)
