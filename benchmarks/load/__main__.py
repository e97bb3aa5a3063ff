"""Prints the table in docs/performance.md."""

import argparse
import asyncio
import gc
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, islice

import psutil

from benchmarks.load import history
from benchmarks.load.players import AT_A_TIME, MEMBERS, Payload, Players
from tests.rigs.postgres import Postgres, free_port
from tests.rigs.processes import running
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import signed

_HEADINGS = (
    "Database | Processes | Pictures | Stored rounds | Requests/s | Bare app | Share | "
    "Median | p99 | Slowest | Memory at half-way | At the end"
)


@dataclass(frozen=True)
class Case:
    database: str
    processes: int = 1
    pictures: bool = False
    stored: int = 0

    @property
    def name(self) -> str:
        extras = "-pictures" * self.pictures + f"-{self.stored // 1000}k" * bool(self.stored)
        return f"{self.database}-{self.processes}{extras}".lower()


CASES = [
    *(
        Case(database, processes, pictures)
        for pictures in (False, True)
        for database in ("SQLite", "PostgreSQL")
        for processes in (1, 2)
    ),
    *(
        Case(database, 1, pictures, stored)
        for pictures in (False, True)
        for database in ("SQLite", "PostgreSQL")
        for stored in (10_000, 100_000)
    ),
]


async def bare_rate(slack: FakeSlack, payloads: Sequence[Payload], requests: int) -> float:
    """The same requests, signed in advance so that the sender holds the bare app back as little as it can."""
    port = free_port()
    app = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "benchmarks.load.bare"),
        env=slack.environment("http") | {"PORT": str(port)},
        stdout=asyncio.subprocess.PIPE,
    )

    async def send() -> None:
        for body, headers in waiting:
            url = f"http://127.0.0.1:{port}/slack/events"
            async with slack.session.post(url, data=body, headers=headers, raise_for_status=True) as response:
                await response.read()

    try:
        assert app.stdout
        await app.stdout.readline()
        waiting = islice(cycle([signed(payload) for payload in payloads]), requests)
        started = time.perf_counter()
        await asyncio.gather(*(send() for _ in range(AT_A_TIME * MEMBERS)))
        return requests / (time.perf_counter() - started)
    finally:
        app.kill()
        await app.wait()


async def measure(case: Case, database_url: str, rounds: int) -> list[object]:
    async with FakeSlack(strict=False) as slack:
        async with running(slack, database_url, case.processes, evenhand_pictures=case.pictures) as bots:
            players = Players(slack, [bot.events_url for bot in bots], pictures=case.pictures)
            await players.play(range(1))
            if case.stored:
                await history.fill(database_url, slack.workspace, case.stored)
            players.ack_seconds.clear()
            bare_before = await bare_rate(slack, players.first_round, rounds * len(players.first_round))
            processes = [psutil.Process(bot.pid) for bot in bots]
            memory: list[int] = []
            started = time.perf_counter()
            await players.play(
                range(1, rounds + 1), lambda: memory.append(max(p.memory_info().rss for p in processes))
            )
            seconds = time.perf_counter() - started
        acks = sorted(players.ack_seconds)
        # A shared machine's speed drifts, so the yardstick is taken on both sides of the run.
        bare = (bare_before + await bare_rate(slack, players.first_round, len(acks))) / 2
    rate = len(acks) / seconds
    return [
        *(case.database, case.processes, "on" if case.pictures else "off", f"{case.stored:,}"),
        *(f"{rate:.0f}", f"{bare:.0f}", f"{rate / bare:.1%}"),
        *(f"{acks[int(share * (len(acks) - 1))] * 1000:.0f} ms" for share in (0.5, 0.99, 1)),
        *(f"{max(part) / 1e6:.0f} MB" for part in (memory[: rounds // 2], memory)),
    ]


def main() -> None:
    names = [case.name for case in CASES]
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--rounds", type=int, default=1000)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    arguments = parser.parse_args()
    print(f"| {_HEADINGS} |\n|---|{'--:|' * _HEADINGS.count('|')}")
    # A collection in this process would be timed as if the bot had stalled.
    gc.disable()
    with Postgres() as postgres:
        for case in (case for case in CASES if case.name in arguments.only):
            with tempfile.TemporaryDirectory() as folder:
                url = f"sqlite:///{folder}/load.db" if case.database == "SQLite" else postgres.new_database()
                row = asyncio.run(measure(case, url, arguments.rounds))
            print(f"| {' | '.join(map(str, row))} |", flush=True)
            gc.collect()


main()
