"""A real PgBouncer in transaction mode on loopback, in front of the tests' PostgreSQL."""

import socket
import subprocess
import time
from contextlib import contextmanager

from tests.rigs.postgres import PASSWORD, free_port
from tests.rigs.servers import how_to_install, pgbouncer_program

POOL_SIZE = 3  # fewer than a process has, so connections are always shared

_SETTINGS = """\
[databases]
* = host=127.0.0.1 port={server}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = {users}
pool_mode = transaction
default_pool_size = {size}
server_round_robin = 1
"""
# The shell waits on a pipe from the tests. However they end, the pooler goes with them.
_WATCHDOG = '"$0" "$1" & read _; kill $!; wait'


@contextmanager
def pooler_for(postgres):
    """Yields a function from a database's direct address to its pooled one."""
    program = pgbouncer_program()
    assert program, how_to_install(["pgbouncer"])
    port = free_port()
    settings, users, log = (postgres.folder / f"pgbouncer.{end}" for end in ("ini", "users", "log"))
    settings.write_text(_SETTINGS.format(server=postgres.port, port=port, users=users, size=POOL_SIZE))
    users.write_text(f'"postgres" "{PASSWORD}"\n')
    for file in (settings, users):
        file.chmod(0o644)
    with log.open("w") as output:
        command = ["/bin/sh", "-c", _WATCHDOG, program, settings]
        watchdog = postgres.spawn(command, stdin=subprocess.PIPE, stdout=output, stderr=output)
    try:
        give_up = time.monotonic() + 60
        while not _is_open(port):
            assert time.monotonic() < give_up, log.read_text()
            time.sleep(0.05)
        yield lambda url: url.replace(f":{postgres.port}/", f":{port}/")
    finally:
        watchdog.communicate()


def _is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
