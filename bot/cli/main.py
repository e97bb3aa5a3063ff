"""Arguments and exit statuses. Commands are imported on use, so `solve` loads no chat or database library."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from bot.errors import InputError, SetupError


class _PrintVersion(argparse.Action):
    """Unlike argparse's own, it looks the version up only when asked, which spares every other command."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(parser.prog, version("evenhand"))
        parser.exit()


def _parse(words: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="evenhand", description="Split rent, things or chores fairly.")
    parser.add_argument("--version", action=_PrintVersion, nargs=0, help="print the version")
    commands = parser.add_subparsers(dest="command", required=True)

    run = commands.add_parser("run", help="serve every platform that has credentials")
    run.add_argument(
        "--only", choices=("web", "worker"), help="take one role in a deployment of several processes"
    )
    commands.add_parser("chat", help="the same bot in this terminal")
    commands.add_parser("doctor", help="check the settings, the database, the fonts and the tokens")
    migrate = commands.add_parser("migrate", help="bring the database up to date")
    migrate.add_argument(
        "--new-discord-application", action="store_true", help="let another Discord application take it over"
    )
    manifest = commands.add_parser("manifest", help="print the Slack app manifest")
    manifest.add_argument("--url", help="this bot's public address, for HTTP in place of Socket Mode")

    solve = commands.add_parser("solve", help="divide from a CSV, TSV or xlsx sheet")
    if words and words[0] == "solve":
        # Its flags come from the options, which load the solver. `--help` need not wait for that.
        from bot.cli import solve_flags

        solve_flags.define(solve)
        words = solve_flags.with_amounts_bound(words)
    return parser.parse_args(words)


def main(words: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    words = sys.argv[1:] if words is None else words
    if words and words[0] == "evenhand":  # Dokku hands a Procfile's whole line to the image's entry point
        words = words[1:]
    try:
        arguments = _parse(words)
        status: int = import_module(f"bot.cli.{arguments.command}").main(arguments)
        sys.stdout.flush()
    except (InputError, SetupError) as error:
        print(f"evenhand: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has gone. Without this, Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
