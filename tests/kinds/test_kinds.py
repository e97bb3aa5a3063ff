"""Every kind is whole, and nothing outside `bot/kinds` tells one from another."""

import ast
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from bot.kinds import ITEMS, KINDS, RENT, STARTS, kind_of
from bot.kinds.paid_chores import PAID_CHORES
from bot.messages.commands import START_COMMANDS
from bot.settings import Settings
from tests.setup.planning import planned

ROOT = Path(__file__).parents[2]

HALF_MADE = """
from bot.kinds import RENT, Kind
from bot.kinds.kind import Question, Start
from bot.kinds.money_explanation import MoneyExplanation

class Explaining(MoneyExplanation): ...

Kind("chores", RENT.start, RENT.question, RENT.reading, RENT.solving)
Kind("chores", Start(), Question(), RENT.reading, RENT.solving, Explaining())
"""


@pytest.mark.slow  # `make test` does not install mypy
def test_a_kind_that_lacks_a_part_fails_the_type_check():
    command = [sys.executable, "-m", "mypy", "--config-file=", "--strict", "--command", HALF_MADE]
    errors = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    assert 'Missing positional argument "explanation"' in errors
    assert '"beds", "title", "summary" in call to "Start"' in errors
    assert '"cheapest", "warning", "budget_note", "answers" in call to "Question"' in errors
    assert 'abstract class "Explaining" with abstract attributes "alternatives"' in errors


def telling_kinds_apart(source, allowed=()):
    """The lines that read a flag of the terms, or compare something with a kind or its name."""

    def reads_a_flag(node):
        if not isinstance(node, ast.Attribute) or node.attr in allowed:
            return False
        owner = ast.unparse(node.value)
        # Other things have a `kind` or `chores` too, such as a job and the flags of `evenhand solve`.
        if node.attr == "kind":
            return owner.endswith("terms")
        return node.attr in ("cash", "chores", "setting") and not owner.endswith(
            ("arguments", "expected", "self")
        )

    def compares_with_a_kind(node):
        if not isinstance(node, ast.Compare | ast.MatchValue):
            return False
        parts = list(ast.walk(node))
        names = {part.id.lower().replace("_", "-") for part in parts if getattr(part, "id", "").isupper()}
        texts = {part.value for part in parts if isinstance(part, ast.Constant)}
        # A sheet's column can hold "things" too.
        return bool(names & KINDS.keys() or texts & (KINDS if "kind" in ast.unparse(node) else STARTS).keys())

    nodes = ast.walk(ast.parse(source))
    return [node.lineno for node in nodes if reads_a_flag(node) or compares_with_a_kind(node)]


@pytest.mark.parametrize(
    "line",
    [
        "if terms.chores: pass",
        "word = 'pays' if split.terms.cash else ''",
        "is_rent = before.setting == 'rent'",
        "if round_.terms.kind != other: pass",
        "if kind_of(terms) is PAID_CHORES: pass",
        "if kind.name in ('estate', 'things'): pass",
    ],
)
def test_these_count_as_telling_kinds_apart(line):
    assert set(telling_kinds_apart(line)) == {1}


def test_nothing_else_tells_kinds_apart():
    # The records of the options `money: yes` and `each: one` write and show their own fields.
    own_fields = {"options/listing.py": ("cash", "setting")}
    sources = {file.relative_to(ROOT / "bot").as_posix(): file for file in (ROOT / "bot").rglob("*.py")}
    found = [
        f"{name}:{line}"
        for name, file in sources.items()
        if not name.startswith("kinds/")
        for line in telling_kinds_apart(file.read_text("utf-8"), own_fields.get(name, ()))
    ]
    assert found == []


@pytest.mark.parametrize(
    ("command", "kind"),
    [
        ("rent 3000 Loft, Box", "rent"),
        ("items Sofa, TV", "items"),
        ("items Sofa, TV @ana 50% @ben 50%", "items"),
        ("items Sofa, TV @ana 60% @ben 40%", "estate"),
        ("items Sofa, TV money: no", "things"),
        ("chores Bins, Dishes", "chores"),
        ("chores Bins, Dishes money: yes", "paid-chores"),
    ],
)
def test_a_round_stores_its_kind_and_an_older_round_gets_the_same(command, kind):
    terms = planned(command).terms
    assert terms.kind == kind
    assert kind_of(terms) is kind_of(replace(terms, kind="")) is KINDS[kind]


def test_the_stored_kind_outranks_the_flags():
    assert kind_of(replace(planned("items Sofa, TV").terms, kind="things")) is KINDS["things"]


@pytest.mark.parametrize("name", STARTS)
def test_the_example_in_the_help_starts_a_round_of_that_kind(name):
    assert planned(f"{name} {START_COMMANDS[name].usage}").terms.kind == name


@pytest.mark.parametrize("kind", [RENT, ITEMS, PAID_CHORES])
def test_the_default_of_a_setting_is_that_of_its_kind(kind):
    assert getattr(Settings(_env_file=None), kind.solving.mechanism_setting) == kind.solving.default_mechanism
