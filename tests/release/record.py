"""Records what a release stores, shows and promises, for later releases to be tested against.

    python -m tests.release.record COMMIT tests/release/format_N [--only PART]

It takes the release's code from git's history and runs that, with this folder in place of the release's
own. The databases need PostgreSQL's programs.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.release import checkouts

# The module whose `record(folder)` records each part.
_RECORDERS = {"surface": "surface", "results": "programs", "databases": "record_databases"}
_PROGRAM = "import pathlib, sys; from tests.release.{} import record; record(pathlib.Path(sys.argv[1]))"


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("commit")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", choices=_RECORDERS)
    arguments = parser.parse_args()
    arguments.folder.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        checkout = checkouts.check_out(arguments.commit, scratch)
        shutil.copytree(Path(__file__).parent, checkout / "tests/release", dirs_exist_ok=True)
        for part in [arguments.only] if arguments.only else _RECORDERS:
            command = [sys.executable, "-c", _PROGRAM.format(_RECORDERS[part]), arguments.folder.resolve()]
            subprocess.run(command, cwd=checkout, env=checkouts.environment_for(checkout), check=True)


if __name__ == "__main__":
    main()
