"""Prints the table in docs/performance.md."""

import argparse
import asyncio
import gc
import tempfile
import time
from pathlib import Path
from typing import Any

import psutil

from benchmarks.load.players import Players
from tests.rigs.postgres import Postgres
from tests.rigs.processes import running
from tests.rigs.slack_fake import FakeSlack

_HEADINGS = "Case | Rounds a second | Median wait | Longest wait | Memory"


def resident_bytes(process: psutil.Process) -> int:
    """Its own and those of the helper that draws for it."""
    return sum(each.memory_info().rss for each in (process, *process.children()))


async def measure(database_url: str, rounds: int, pictures: bool = True, **options: Any) -> list[str]:
    async with (
        FakeSlack(strict=False) as slack,
        running(slack, database_url, evenhand_pictures=pictures, **options) as [bot],
    ):
        players = Players(slack, bot.events_url, pictures=pictures)
        process = psutil.Process(bot.pid)
        memory: list[int] = []
        started = time.perf_counter()
        await players.play(range(rounds), lambda: memory.append(resident_bytes(process)))
        seconds = time.perf_counter() - started
    waits = sorted(players.ack_seconds)
    return [
        f"{rounds / seconds:.1f}",
        *(f"{wait * 1000:.0f} ms" for wait in (waits[len(waits) // 2], waits[-1])),
        f"{max(memory) / 1e6:.0f} MB",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--rounds", type=int, default=500)
    parser.add_argument("--against", type=Path, metavar="COMMAND", help="another `evenhand` to run as well")
    arguments = parser.parse_args()
    print(f"| {_HEADINGS} |\n|---|{'--:|' * _HEADINGS.count('|')}")
    # A collection in this process would be timed as if the bot had stalled.
    gc.disable()
    with Postgres() as postgres, tempfile.TemporaryDirectory() as folder:

        def report(case: str, database_url: str, **options: Any) -> None:
            row = asyncio.run(measure(database_url, arguments.rounds, **options))
            print(f"| {case} | {' | '.join(row)} |", flush=True)
            gc.collect()

        if arguments.against:
            report("The other command", f"sqlite:///{folder}/other.db", command=arguments.against.absolute())
        report("Default settings", f"sqlite:///{folder}/default.db")
        report("Pictures off", f"sqlite:///{folder}/plain.db", pictures=False)
        report("PostgreSQL", postgres.new_database())


main()
