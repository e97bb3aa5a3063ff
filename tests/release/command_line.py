"""Runs the `evenhand` command in this process, which is much quicker than starting one."""

import io
import logging
import tempfile
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest.mock import patch

from bot.cli.main import main


class Finished(NamedTuple):
    status: int
    output: str


def evenhand(*arguments, typed=""):
    """It runs in an empty folder, and so with a new database and no `.env`."""
    output = io.StringIO()
    with (
        tempfile.TemporaryDirectory() as folder,
        chdir(folder),
        patch("sys.stdin", io.TextIOWrapper(io.BytesIO(typed.encode()), encoding="utf-8")),
        redirect_stdout(output),
        redirect_stderr(io.StringIO()),
        _logging_restored(),
    ):
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
    return Finished(status, output.getvalue())


@contextmanager
def _logging_restored():
    root, ours = logging.getLogger(), logging.getLogger("bot")
    handlers, root_level, our_level = root.handlers[:], root.level, ours.level
    try:
        yield
    finally:
        logging.captureWarnings(False)
        root.handlers[:] = handlers
        root.setLevel(root_level)
        ours.setLevel(our_level)
