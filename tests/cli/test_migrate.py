import subprocess
import sys

import pytest

from bot.cli.main import main
from tests.rigs.postgres import free_port

# Each process imports first and then waits for a line, so that all reach the database together.
ON_YOUR_MARKS = """
import bot.cli.migrate, sqlalchemy.dialects.postgresql, sqlalchemy.dialects.sqlite
from bot.cli.main import main
print("ready", flush=True)
input()
raise SystemExit(main(["migrate"]))
"""


@pytest.mark.slow
def test_processes_that_start_together_migrate_once(database_url, monkeypatch, tmp_path):
    monkeypatch.setenv("DATABASE_URL", database_url)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    processes = [
        subprocess.Popen([sys.executable, "-c", ON_YOUR_MARKS], cwd=tmp_path, **pipes) for _ in range(3)
    ]
    assert [process.stdout.readline() for process in processes] == ["ready\n"] * 3
    for process in processes:
        process.stdin.write("go\n")
    assert sorted((process.communicate()[0], process.returncode) for process in processes) == [
        ("The database is now up to date.\n", 0),
        ("The database was already up to date.\n", 0),
        ("The database was already up to date.\n", 0),
    ]


def test_without_settings_the_database_is_a_file_in_the_working_directory(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert main(["migrate"]) == 0
    assert [file.name for file in tmp_path.iterdir()] == ["evenhand.db"]


def test_an_unreachable_database_gets_one_line(monkeypatch, tmp_path, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DATABASE_URL", f"postgres://ana@127.0.0.1:{free_port()}/rent")
    assert main(["migrate"]) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert line.startswith("evenhand: I can't use the database at DATABASE_URL: ")
