"""Finds the servers' programs. Run as a script, it says how to install those that are missing.

It needs only the standard library, so that `make test-all` can ask before it installs anything.
"""

import shutil
import sys
from pathlib import Path


def postgres_folder():
    """Debian keeps the server's programs off the PATH, in a folder for each version."""
    if initdb := shutil.which("initdb"):
        return Path(initdb).resolve().parent
    folders = [initdb.parent for initdb in Path("/usr/lib/postgresql").glob("*/bin/initdb")]
    return max(folders, key=lambda folder: float(folder.parent.name), default=None)


def pgbouncer_program():
    return shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")


def how_to_install(packages):
    names = " ".join(packages)
    return (
        f"The slow tests start servers of their own, and cannot find: {names}\n"
        f"  On Debian or Ubuntu: sudo apt-get install {names}\n"
        f"  On macOS:            brew install {names}\n"
        "Elsewhere, put `initdb` and `pgbouncer` on the PATH. `make test` needs neither."
    )


if __name__ == "__main__":
    found = {"postgresql": postgres_folder(), "pgbouncer": pgbouncer_program()}
    if missing := [package for package, place in found.items() if not place]:
        sys.exit(how_to_install(missing))
