"""The wheel, built and installed without the network, and run outside the checkout."""

import json
import os
import re
import shutil
import site
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
TRANSCRIPT = re.search(r"```text\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
SHOWN = re.findall(r"^\[(.+?)\] (.*)", TRANSCRIPT, re.MULTILINE)  # each line with its reader


def run(*command, **options):
    """Without PYTHONPATH, which could lead to the checkout."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A new virtual environment that has the wheel, and borrows its dependencies from this one."""
    folder = tmp_path_factory.mktemp("installed").resolve()
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT)
    [wheel] = folder.glob("*.whl")
    venv.create(folder, symlinks=True)
    python = folder / "bin/python"
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-index", "--no-deps", wheel)
    # Python does not read the .pth files of a borrowed folder, so the editable install is out of reach.
    [packages] = folder.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    return folder


@pytest.mark.parametrize("platform", ["discord", "slack", "terminal"])
def test_the_readmes_round_plays_from_the_wheel(installed, tmp_path, platform):
    for folder in ("tests/rigs", "tests/scenarios", "tests/packaging"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copytree(ROOT / "config", tmp_path / "config")  # the fake Slack grants what the manifest asks for
    command = installed / "bin/python", "-m", "tests.packaging.readme_round", platform
    played = json.loads(run(*command, input=TRANSCRIPT, cwd=tmp_path))

    assert {Path(file).parent.name for file in played["files"]} >= {"bot", "solver", platform}
    assert [file for file in played["files"] if not Path(file).is_relative_to(installed)] == []
    assert SHOWN
    assert [line for reader, line in SHOWN if line not in played["screens"][reader].splitlines()] == []
    assert played["pictures"] == (0 if platform == "terminal" else 1)


def test_the_installed_command_plays_the_readmes_round_and_prints_the_manifest(installed, tmp_path):
    evenhand = installed / "bin/evenhand"
    typed = "\n".join(re.findall(r"^\w+: .*", TRANSCRIPT, re.MULTILINE))
    printed = run(evenhand, "chat", input=typed, cwd=tmp_path).splitlines()
    assert [line for reader, line in SHOWN if f"[{reader}] {line}" not in printed] == []
    manifest = run(evenhand, "manifest", cwd=tmp_path)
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
