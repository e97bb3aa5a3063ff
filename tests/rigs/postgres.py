"""A real PostgreSQL on loopback, run from the programs installed on this system."""

import os
import pwd
import signal
import socket
import subprocess
import tempfile
import time
from itertools import count
from pathlib import Path

from tests.rigs.servers import how_to_install, postgres_folder

PASSWORD = "loopback-only"

# The shell waits on a pipe from the tests. However they end, even by SIGKILL, the server goes with them.
_WATCHDOG = 'read _; "$0" stop --silent --mode=immediate --pgdata="$1/data"; rm -rf "$1"'


def program(name):
    folder = postgres_folder()
    assert folder, how_to_install(["postgresql"])
    return folder / name


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Postgres:
    """`stop` and `start` keep the data and the address. A test that uses them makes its own server."""

    def __init__(self):
        self.numbers = count()
        self.server = None

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="evenhand-pg-"))
        self.data = self.folder / "data"
        self.port = free_port()
        self.account = {}
        if os.geteuid() == 0:
            self._hand_to_nobody()
        self.watchdog = self.spawn(
            ["/bin/sh", "-c", _WATCHDOG, program("pg_ctl"), self.folder],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        try:
            self._initialise()
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *error):
        self.stop(crash=True)
        self.watchdog.communicate()

    def _hand_to_nobody(self):
        """PostgreSQL will not run as root."""
        nobody = pwd.getpwnam("nobody")
        self.account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)

    def spawn(self, command, **streams):
        environment = {"PATH": os.defpath, "LC_ALL": "C"}
        return subprocess.Popen(
            command, cwd=self.folder, env=environment, start_new_session=True, **self.account, **streams
        )

    def _initialise(self):
        password = self.folder / "password"
        password.write_text(PASSWORD)
        password.chmod(0o644)
        options = ["--username=postgres", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"]
        initdb = self.spawn(
            [program("initdb"), *options, f"--pwfile={password}", self.data],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        output, _ = initdb.communicate()
        assert initdb.returncode == 0, output.decode()

    def start(self):
        """Returns once the server takes connections."""
        options = ["-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        log = self.folder / "log"
        with log.open("a") as output:
            self.server = self.spawn(
                [program("postgres"), "-D", self.data, *options], stdout=output, stderr=output
            )
        ready = [program("pg_isready"), "--quiet", "--dbname", self.url("postgres")]
        give_up = time.monotonic() + 60
        while subprocess.run(ready).returncode:
            assert self.server.poll() is None and time.monotonic() < give_up, log.read_text()
            time.sleep(0.05)

    def stop(self, crash=False):
        """Drops every connection. After a crash, the next start has to recover from the write-ahead log."""
        if self.server:
            self.server.send_signal(signal.SIGQUIT if crash else signal.SIGINT)
            self.server.wait()
            self.server = None

    def url(self, name):
        return f"postgresql://postgres:{PASSWORD}@127.0.0.1:{self.port}/{name}"

    def new_database(self):
        name = f"test{next(self.numbers)}"
        subprocess.run([program("createdb"), "--maintenance-db", self.url("postgres"), name], check=True)
        return self.url(name)
