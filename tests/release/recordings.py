"""A recording is a dump of a database that a release wrote, with notes on what the platforms showed."""

import json
import lzma
import sqlite3
import subprocess
import time
from contextlib import asynccontextmanager, closing
from pathlib import Path

from tests.rigs.postgres import program
from tests.rigs.rig import HOUR
from tests.rigs.world import World

FOLDER = Path(__file__).parent
KEY = "a key for tests, and long enough to pass"  # the one that the fake Slack's OAuth sets


def family_of(database_url):
    return "sqlite" if database_url.startswith("sqlite") else "postgres"


def _sqlite(database_url):
    return closing(sqlite3.connect(database_url.removeprefix("sqlite:///")))


def dump(database_url):
    if family_of(database_url) == "postgres":
        command = [program("pg_dump"), "--no-owner", "--no-acl", database_url]
        return subprocess.check_output(command, encoding="utf-8")
    with _sqlite(database_url) as file:
        return "\n".join(file.iterdump()) + "\n"


def fill(database_url, statements):
    if family_of(database_url) == "postgres":
        command = [program("psql"), "--quiet", "--no-psqlrc", "--set=ON_ERROR_STOP=1", database_url]
        subprocess.run(command, input=statements, encoding="utf-8", check=True, stdout=subprocess.DEVNULL)
    else:
        with _sqlite(database_url) as file:
            file.executescript(statements)


def read(path):
    """The file's text. All but the first release's are kept compressed: `xzcat` shows them."""
    data = path.read_bytes() if path.exists() else lzma.decompress(Path(f"{path}.xz").read_bytes())
    return data.decode()


def write(path, text):
    Path(f"{path}.xz").write_bytes(lzma.compress(text.encode()))


def load(name, database_url):
    """Fills an empty database from a recording such as `format_1/sqlite`, and returns its notes."""
    fill(database_url, read(FOLDER / f"{name}.sql"))
    return json.loads(read(FOLDER / f"{name}.json"))


@asynccontextmanager
async def an_hour_later(database_url, notes, **options):
    """A started world. Drafts are still kept, and the recorded ways to answer a click have expired."""
    world = World(database_url)
    world.skipped = notes["time"] + HOUR - time.time()
    await world.start(**options)
    try:
        yield world
    finally:
        await world.stop()


def as_known_to(old, new):
    """A JSON value without the keys that an older one lacked. It equals that one if it has only grown."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: as_known_to(value, new[key]) for key, value in old.items() if key in new}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [as_known_to(*pair) for pair in zip(old, new, strict=True)]
    return new
