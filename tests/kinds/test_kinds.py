"""Every kind is whole, and nothing outside `bot/kinds` tells one from another."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

from bot.kinds import ITEMS, KINDS, RENT, kind_of
from bot.kinds.paid_chores import PAID_CHORES
from bot.reading.starts.fields import split_fields
from bot.settings import Settings
from bot.usecases.setting_up import terms_of

ROOT = Path(__file__).parents[2]
every_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)

HALF_MADE = """
from bot.kinds import RENT, Kind
from bot.kinds.kind import Question, Start
from bot.kinds.money_explanation import MoneyExplanation

class Explaining(MoneyExplanation): ...

Kind("chores", RENT.start, RENT.question, RENT.reading, RENT.solving)
Kind("chores", Start(), Question(), RENT.reading, RENT.solving, Explaining())
"""


def test_a_kind_that_lacks_a_part_fails_the_type_check():
    command = [sys.executable, "-m", "mypy", "--config-file=", "--strict", "--command", HALF_MADE]
    errors = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    assert 'Missing positional argument "explanation"' in errors
    assert '"title", "facts", "terms", "starting_price", "summary" in call to "Start"' in errors
    assert '"cheapest", "warning", "budget_note", "answers" in call to "Question"' in errors
    assert 'abstract class "Explaining" with abstract attributes "alternatives"' in errors


def test_nothing_else_compares_a_kind_or_a_setting():
    def names_a_kind(node):
        return (
            getattr(node, "attr", None) == "setting"
            or (getattr(node, "id", "").lower() in KINDS and node.id.isupper())
            or (isinstance(node, ast.Constant) and node.value in KINDS)
        )

    branches = [
        f"{file.name}:{node.lineno}"
        for file in (ROOT / "bot").rglob("*.py")
        if file.parent.name != "kinds"
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Compare | ast.MatchValue) and any(map(names_a_kind, ast.walk(node)))
    ]
    assert branches == []


@every_kind
def test_the_example_in_the_help_starts_a_round_of_that_kind(kind):
    vocabulary = kind.start.vocabulary
    setup = kind.start.read(split_fields(kind.start.command.usage, vocabulary), "USD")
    assert kind_of(terms_of(setup, kind)) is kind and not setup.doubts
    assert kind.start.command.name == f"split-{kind.name}"


@every_kind
def test_the_form_asks_for_what_the_command_takes(kind):
    # A form's list of people is a picker, so "add" stands in for what is typed after a mention.
    asked = {field.key for field in kind.start.form_fields} - {"add"}
    assert asked == {option.key for option in kind.start.command.options}


@pytest.mark.parametrize("kind", [RENT, ITEMS, PAID_CHORES])
def test_the_default_of_a_setting_is_that_of_its_kind(kind):
    assert getattr(Settings(_env_file=None), kind.solving.mechanism_setting) == kind.solving.default_mechanism
