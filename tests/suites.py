"""A pytest plugin that sorts the tests into the quick suite and the slow one.

`make test` leaves out whatever is marked `slow`. A test gets that mark if it needs a server, if it lies in
one of `SLOW_FOLDERS`, or by hand. It needs a server if it uses that server's fixture, or if a parameter
names the server as its database, as `postgres` and `slack-postgres` do.

A scenario with a table of cases that differ only in the core can be marked `platforms_take_turns`. The quick
suite then plays each case on one platform, and the slow suite plays it on the others.
"""

from collections import Counter, defaultdict
from pathlib import Path

import pytest

SLOW_FOLDERS = [Path(__file__).with_name(name) for name in ("faults", "packaging")]
SERVERS = {"postgres": "PostgreSQL", "pgbouncer": "PgBouncer"}
_SERVER_OF_FIXTURE = {"postgres": "postgres", "own_postgres": "postgres", "pooled": "pgbouncer"}


def pytest_addoption(parser):
    parser.addoption(
        "--require-servers",
        action="store_true",
        help="fail if a test that needs PostgreSQL or PgBouncer was skipped, or if none ran",
    )


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: run by `make test-all`, but not by `make test`")
    config.addinivalue_line("markers", "platforms_take_turns: `make test` plays each case on one platform")
    for server, title in SERVERS.items():
        config.addinivalue_line("markers", f"needs_{server}: runs against a real {title}")
    if config.getoption("--require-servers"):
        config.pluginmanager.register(_ServerCheck())


def pytest_itemcollected(item):
    for server in _servers_used_by(item):
        item.add_marker(f"needs_{server}")
    needs_a_server = any(item.get_closest_marker(f"needs_{server}") for server in SERVERS)
    is_in_a_slow_folder = any(item.path.is_relative_to(folder) for folder in SLOW_FOLDERS)
    if needs_a_server or is_in_a_slow_folder:
        item.add_marker("slow")


@pytest.hookimpl(tryfirst=True)  # before `-m` selects
def pytest_collection_modifyitems(items):
    tables = defaultdict(lambda: defaultdict(list))
    for item in items:
        if item.get_closest_marker("platforms_take_turns") and not item.get_closest_marker("slow"):
            tables[item.function][item.callspec.params["any_setting"]].append(item)
    for cases_by_platform in tables.values():
        for turn, cases in enumerate(cases_by_platform.values()):
            for case in set(cases) - set(cases[turn :: len(cases_by_platform)]):
                case.add_marker("slow")


def _servers_used_by(item):
    servers = {_SERVER_OF_FIXTURE[name] for name in item.fixturenames if name in _SERVER_OF_FIXTURE}
    parameters = item.callspec.params.values() if hasattr(item, "callspec") else []
    databases = {value.rpartition("-")[2] for value in parameters if isinstance(value, str)}
    return servers | (databases & SERVERS.keys())


class _ServerCheck:
    """Counts from the reports, which reach this process from every worker."""

    def __init__(self):
        self.passed, self.skipped = Counter(), Counter()

    def pytest_runtest_logreport(self, report):
        servers = [server for server in SERVERS if f"needs_{server}" in report.keywords]
        if report.skipped:
            self.skipped.update(servers)
        elif report.passed and report.when == "call":
            self.passed.update(servers)

    def pytest_collectreport(self, report):
        # A file that is skipped whole does not say what its tests would have needed.
        if report.skipped:
            self.skipped.update(SERVERS.keys())

    def complaints(self):
        for server, title in SERVERS.items():
            if self.skipped[server]:
                yield f"Tests that need {title} were skipped."
            elif not self.passed[server]:
                yield f"No test that needs {title} passed."

    def pytest_sessionfinish(self, session):
        if session.exitstatus == pytest.ExitCode.OK and any(self.complaints()):
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        for complaint in self.complaints():
            terminalreporter.write_line(complaint, red=True)
