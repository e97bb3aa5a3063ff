"""How tests are sorted into suites, and the check that CI ran those that need a server."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SAMPLE = """
import pytest

@pytest.fixture
def postgres(): ...
@pytest.fixture
def pooled(postgres): ...

def test_by_fixture(pooled): ...

@pytest.mark.parametrize("setting", ["slack-sqlite", "slack-postgres"])
def test_by_parameter(setting): ...

@pytest.mark.platforms_take_turns
@pytest.mark.parametrize("case", "abc")
@pytest.mark.parametrize("any_setting", ["discord-sqlite", "slack-sqlite", "slack-postgres"])
def test_table(any_setting, case): ...
"""
SKIPPED = """
def test_skipped(postgres):
    pytest.skip()
"""


@pytest.fixture
def run_pytest(tmp_path):
    def run(source, *options):
        (tmp_path / "test_sample.py").write_text(source)
        environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        command = [sys.executable, "-m", "pytest", "-p", "tests.suites", "--quiet", *options]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        return done.returncode, done.stdout.splitlines()

    return run


def test_the_quick_suite_leaves_out_what_needs_a_server_and_plays_each_case_of_a_table_once(run_pytest):
    _, lines = run_pytest(SAMPLE, "--collect-only", "-m", "not slow")
    assert [line.partition("::")[2] for line in lines if "::" in line] == [
        "test_by_parameter[slack-sqlite]",
        "test_table[discord-sqlite-a]",
        "test_table[discord-sqlite-c]",
        "test_table[slack-sqlite-b]",
    ]


@pytest.mark.slow
@pytest.mark.parametrize("workers", ["0", "1"])
@pytest.mark.parametrize(
    ("source", "chosen", "status", "complaints"),
    [
        (SAMPLE, "test", 0, []),
        (SAMPLE + SKIPPED, "test", 1, ["Tests that need PostgreSQL were skipped."]),
        (SAMPLE, "by_parameter", 1, ["No test that needs PgBouncer passed."]),
        (
            SAMPLE,
            "sqlite",
            1,
            ["No test that needs PostgreSQL passed.", "No test that needs PgBouncer passed."],
        ),
    ],
    ids=["all ran", "one skipped", "no pooler", "no server"],
)
def test_a_run_that_requires_the_servers_fails_unless_their_tests_ran(
    run_pytest, workers, source, chosen, status, complaints
):
    found, lines = run_pytest(source, "--require-servers", "-k", chosen, "-p", "xdist", "-n", workers)
    assert (found, [line for line in lines if "that need" in line]) == (status, complaints)
