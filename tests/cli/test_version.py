import tomllib
from pathlib import Path

import pytest

from bot.cli.main import main


def test_it_prints_the_version_of_the_project(capsys):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    with pytest.raises(SystemExit) as stopped:
        main(["--version"])
    assert (stopped.value.code, capsys.readouterr().out) == (0, f"evenhand {project['version']}\n")
