"""The wheel, built and installed without the network, and run outside the checkout."""

import json
import os
import re
import site
import subprocess
import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
ROUND = """\
ana: /split-rent rent: 3000 rooms: Loft, Box people: @ana @ben
ana: 2000, 1000
ana: confirm
ben: 1500, 1500
ben: confirm
"""


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_installed_wheel_runs_a_round_and_prints_the_manifest(tmp_path):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    [wheel] = tmp_path.glob("*.whl")
    target = tmp_path / "installed"
    run(sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--target", target, wheel)

    # With -S, Python finds the dependencies but does not follow the editable install into the checkout.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(target), *site.getsitepackages()])}
    evenhand = sys.executable, "-S", target / "bin/evenhand"
    transcript = run(*evenhand, "chat", input=ROUND, env=environment, cwd=tmp_path)
    assert re.search(r"^\[group\].*Loft.*\$1,500\.00", transcript, re.MULTILINE)
    manifest = run(*evenhand, "manifest", env=environment, cwd=tmp_path)
    assert json.loads(manifest) == json.loads((ROOT / "config/slack-manifest.json").read_text())


def test_the_constraints_pin_every_dependency_to_a_version_that_the_project_allows():
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    for wanted in map(Requirement, project["dependencies"] + extras["test"] + extras["dev"]):
        if wanted.name == project["name"]:
            continue
        own = [pin for pin in pins if canonicalize_name(pin.name) == canonicalize_name(wanted.name)]
        assert own and all(str(pin.specifier).removeprefix("==") in wanted.specifier for pin in own), wanted
