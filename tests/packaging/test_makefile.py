import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def make(tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)

    def run(*words, path=os.environ["PATH"]):
        # Without the variables of the make that may be running these tests.
        environment = {"PATH": str(path)}
        return subprocess.run(["make", *words], cwd=tmp_path, env=environment, capture_output=True, text=True)

    return run


def test_without_a_new_enough_python_make_says_so_and_creates_nothing(make, tmp_path):
    done = make("run", "PYTHON=false")
    assert done.returncode != 0
    assert done.stderr.startswith("Evenhand needs Python 3.11 or newer.")
    assert not (tmp_path / ".venv").exists()


def test_running_installs_no_development_tools_and_only_when_the_pins_change(make, tmp_path):
    def installs(target):
        plan = make("--dry-run", target).stdout.splitlines()
        return [line.partition("--editable ")[2].split()[0] for line in plan if "pip install" in line]

    assert installs("run") == ["."]
    (tmp_path / ".venv/bin").mkdir(parents=True)
    make("--touch", "install")
    assert (installs("run"), installs("test"), installs("lint")) == ([], ["'.[test]'"], ["'.[dev]'"])
    later = (tmp_path / ".venv/.installed").stat().st_mtime + 1
    os.utime(tmp_path / "constraints.txt", (later, later))
    assert installs("run") == ["."]


def test_the_slow_tests_first_say_how_to_get_a_missing_server(make, tmp_path):
    """The copy looks in an empty folder in place of /usr, and the PATH holds only make."""
    finder = tmp_path / "tests/rigs/servers.py"
    finder.parent.mkdir(parents=True)
    finder.write_text((ROOT / "tests/rigs/servers.py").read_text().replace('"/usr/', f'"{tmp_path}/'))
    (tmp_path / "make").symlink_to(shutil.which("make"))
    done = make("test-all", f"PYTHON={sys.executable}", path=tmp_path)
    assert done.returncode != 0
    assert done.stderr.splitlines()[:2] == [
        "The slow tests start servers of their own, and cannot find: postgresql pgbouncer",
        "  On Debian or Ubuntu: sudo apt-get install postgresql pgbouncer",
    ]
    assert not (tmp_path / ".venv").exists()
