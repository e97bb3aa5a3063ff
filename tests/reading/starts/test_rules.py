"""Runs the examples in the docstring of each rule for an unlabelled start."""

import inspect
import re
from typing import NamedTuple

import pytest

from bot.reading.rooms import BRACKETED, QUOTED
from bot.reading.starts.unlabelled import short_form
from bot.reading.starts.unlabelled.short_form import RULES, read_unlabelled
from bot.reading.starts.unlabelled.start_reading import GAP, STOP
from bot.reading.text import fold
from tests.reading.starts.starting import VOCABULARIES

EXAMPLE = re.compile(r"^/split-(?P<kind>\w+) (?P<typed>.+)(?P<lines>(?:\n    .+)*)", re.MULTILINE)


class Example(NamedTuple):
    kind: str
    typed: str
    lines: list[str]  # the fields, and then each doubt

    def read(self):
        read = read_unlabelled(self.typed, VOCABULARIES[self.kind], {})
        return [" | ".join(f"{key}: {text}" for key, text in read.fields.items()), *read.doubts]


def examples_of(rule):
    return [
        Example(found["kind"], found["typed"], found["lines"].split("\n    ")[1:])
        for found in EXAMPLE.finditer(inspect.getdoc(rule))
    ]


@pytest.mark.parametrize(
    "example",
    [
        pytest.param(example, id=f"{rule.__name__}: {example.typed}")
        for rule in RULES
        for example in examples_of(rule)
    ],
)
def test_an_example_reads_as_it_says(example):
    assert example.read() == example.lines


@pytest.mark.parametrize("rule", RULES)
def test_a_rule_has_an_example_that_needs_it(rule, monkeypatch):
    monkeypatch.setattr(short_form, "RULES", [other for other in RULES if other is not rule])
    assert any(example.read() != example.lines for example in examples_of(rule))


@pytest.mark.parametrize("mark", [GAP, STOP, QUOTED, BRACKETED])
def test_a_typed_mark_is_a_character_like_any_other(mark):
    assert fold(mark).isascii()
    read = read_unlabelled(f"3000 Lo{mark}ft, Box", VOCABULARIES["rent"], {})
    assert read.fields == {"rooms": f"Lo{mark}ft, Box", "money": "3000"}
