"""The backup and restore recipes, run as docs/operating.md prints them."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.rigs.postgres import program

MANUAL = Path(__file__).parents[2] / "docs/operating.md"
HALF_A_ROUND = """\
ana: /split-rent rent: 3000 rooms: Loft, Box people: @ana @ben
ana: 2000, 1000
ana: confirm
"""
THE_REST = """\
ben: 1500, 1500
ben: confirm
"""


@pytest.fixture
def shell(tmp_path):
    def run(script, database_url, typed=""):
        path = os.pathsep.join(
            [str(Path(sys.executable).parent), str(program("pg_dump").parent), os.environ["PATH"]]
        )
        environment = os.environ | {"PATH": path, "DATABASE_URL": database_url, "EVENHAND_PICTURES": "false"}
        done = subprocess.run(
            ["sh", "-ec", script], input=typed, env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def recipe(heading):
    return re.search(rf"### {heading}\n.*?```sh\n(.*?)```", MANUAL.read_text(), re.DOTALL)[1]


def shows_the_split(transcript):
    return re.search(r"^\[group\].*Loft.*\$1,500\.00", transcript, re.MULTILINE)


def test_a_round_carries_on_from_a_sqlite_backup(shell, sqlite_url, tmp_path):
    shell("evenhand migrate", sqlite_url)
    # An open connection keeps recent changes in the journal, as a running bot does.
    with closing(sqlite3.connect(tmp_path / "evenhand.db")) as running:
        running.execute("SELECT count(*) FROM rounds").fetchall()
        shell("evenhand chat", sqlite_url, HALF_A_ROUND)
        shell(recipe("Back up SQLite"), sqlite_url)
        with running:
            running.execute("DELETE FROM rounds")
        shutil.copy(tmp_path / "evenhand.db-wal", tmp_path / "left-by-a-crash")
    (tmp_path / "left-by-a-crash").rename(tmp_path / "evenhand.db-wal")

    shell(recipe("Restore SQLite"), sqlite_url)
    assert shows_the_split(shell("evenhand chat", sqlite_url, THE_REST))
    assert (tmp_path / "backup.db").stat().st_mode & 0o077 == 0


def test_a_round_carries_on_from_a_postgres_backup(shell, postgres, postgres_url):
    shell("evenhand chat", postgres_url, HALF_A_ROUND)
    shell(recipe("Back up PostgreSQL"), postgres_url)
    shell('psql --command="DELETE FROM rounds" "$DATABASE_URL"', postgres_url)

    for target in (postgres_url, postgres.new_database()):
        shell(recipe("Restore PostgreSQL"), target)
        assert shows_the_split(shell("evenhand chat", target, THE_REST))
