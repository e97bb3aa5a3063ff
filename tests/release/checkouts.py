"""The code of a release, taken from git's history, and the way to run it in a child process."""

import os
import subprocess
from pathlib import Path

FIRST = "467b944"  # it stores format 1
SECOND = "725909b"  # it stores format 2

_REPOSITORY = Path(__file__).parents[2]


class MissingRelease(Exception):
    """The text says how to get it."""


def check_out(commit, folder):
    try:
        archive = subprocess.run(["git", "-C", _REPOSITORY, "archive", commit], capture_output=True)
    except FileNotFoundError:
        raise MissingRelease(f"Running release {commit} needs git, which is not installed.") from None
    if archive.returncode:
        raise MissingRelease(
            f"Release {commit} is not in this copy's git history. In a shallow clone, run "
            "`git fetch --unshallow`. A downloaded archive has no history, so clone the repository instead."
        )
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return Path(folder)


def environment_for(checkout):
    """In this, Python finds the checkout's `bot` and `solver` before the installed ones."""
    return os.environ | {"PYTHONPATH": str(checkout), "PYTHONUTF8": "1"}
