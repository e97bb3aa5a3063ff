"""The docs' examples of `evenhand solve` stay true."""

import json
import re
from pathlib import Path

import pytest

from bot.cli.main import main

DOCS = Path(__file__).parents[2] / "docs"
PAGES = "".join((DOCS / name).read_text(encoding="utf-8") for name in ("solve.md", "library.md"))
BLOCKS = dict(re.findall(r"```(\w+)\n(.*?)```", PAGES, re.DOTALL))


@pytest.fixture(autouse=True)
def flat(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("flat.csv").write_text(BLOCKS["csv"])


def test_the_table(capsys):
    command, _, shown = BLOCKS["console"].partition("\n")
    main(command.removeprefix("$ evenhand").split())
    assert capsys.readouterr().out.startswith(shown)


def test_the_json(capsys):
    main(re.search(r"`evenhand (.*)` prints:", PAGES)[1].split())
    assert json.loads(capsys.readouterr().out) == json.loads(BLOCKS["json"])
