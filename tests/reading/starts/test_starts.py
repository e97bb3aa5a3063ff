"""An unlabelled start is read rightly, or its organiser is asked first."""

import re
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.errors import InputError
from bot.reading.starts.fields import split_fields
from bot.reading.text import quote
from tests.reading.starts.scored_starts import load, outcome
from tests.reading.starts.starting import VOCABULARIES, command

STARTS = list(load())
DOCS = Path(__file__).parents[3] / "docs"
PAGE = (DOCS / "input.md").read_text(encoding="utf-8")
SCORES = (DOCS / "performance.md").read_text(encoding="utf-8")


def test_no_start_goes_straight_through_wrongly():
    assert [start.typed for start in STARTS if outcome(start) == "straight through, wrong"] == []


def test_clean_starts_go_straight_through():
    held = [start.typed for start in STARTS if start.is_clean and outcome(start) != "straight through, right"]
    assert held == []


def test_the_manual_gives_the_score():
    table = re.findall(r"^\| ((?:Straight through|Proposed|Asked).*?) \| (\d+) \|", SCORES, re.MULTILINE)
    assert Counter({name.lower(): int(count) for name, count in table}) == Counter(map(outcome, STARTS))


def test_the_doubts_in_the_manual_are_those_given():
    rows = re.findall(r"^\| `/split-(\w+) (.+)` \| (I .+) \|$", PAGE, re.MULTILINE)
    assert len(rows) > 5
    for kind, typed, doubts in rows:
        assert " ".join(command(typed, kind).doubts) == doubts


def test_the_same_reading_with_labels_has_no_doubts():
    proposed = [start for start in STARTS if outcome(start).startswith("proposed")]
    assert proposed
    for start in proposed:
        fields = split_fields(start.typed, VOCABULARIES[start.kind]).fields
        guessed = command(start.typed, start.kind)
        sure = command(" ".join(f"{key}: {value}" for key, value in fields.items()), start.kind)
        assert (sure.said, sure.doubts) == (guessed.said, ())
        # Words that were left out can give a hint, which then goes with the doubts.
        assert set(sure.hints) <= set(guessed.hints)


@pytest.mark.parametrize(
    ("kind", "text", "read"),
    [
        ("rent", "3000\n1. Loft\n2. Box\n@a @b", {"money": 3000_00, "doubts": ()}),
        ("rent", "90 Big, Small", {"money": 90_00, "doubts": ()}),
        ("rent", "2800pw + €200 bills Loft, Box", {"money": 3000_00, "currency": "EUR", "period": "week"}),
        (
            "rent",
            "€2800 + $200 bills Loft, Box",
            {"money": 2800_00, "doubts": ("I left out “+ $200 bills”.",)},
        ),
        ("rent", "450 each Big, Box @a+@b @c", {"money": 1350_00}),
        ("rent", "450 each Big, Box people: a b c", {"money": 1350_00}),
        ("rent", "¥45,000 each Big, Box", {"money": 90000, "currency": "JPY"}),
        ("items", "Sofa, TV, one each", {"setting": "one"}),
        ("items", "Sofa, TV, no money", {"cash": False}),
        ("chores", "Pay the bills, Water plants weekly, 100 push-ups", {"doubts": ()}),
    ],
)
def test_readings(kind, text, read):
    setup = command(text, kind)
    assert {name: getattr(setup, name) for name in read} == read


@pytest.mark.parametrize("text", ["450 each", "450pp @a @b (x)", "100 minus 200 discount Loft, Box"])
def test_a_total_that_cannot_be_worked_out_is_asked_for(text):
    with pytest.raises(InputError, match="total") as raised:
        command(text)
    assert raised.value.field == "money"


def test_nobody_can_type_a_doubt():
    with pytest.raises(InputError, match="can't place"):
        command("3000 Loft, Box doubts: none")


def test_a_long_quotation_ends_on_a_whole_word():
    assert quote("the bedroom that overlooks everything") == "“the bedroom that overlooks…”"


WORDS = sorted({word for start in STARTS for word in start.typed.split()})
MIXED = st.lists(st.sampled_from([*WORDS, *'\n("-+,']), max_size=12).map(" ".join)


@settings(max_examples=600)
@given(MIXED, st.sampled_from(list(VOCABULARIES)), st.sampled_from(["USD", "JPY", "KWD"]))
def test_any_mix_of_words_is_read_or_refused_in_whole_words(text, kind, currency):
    assert not re.search("[\x00-\x08]", "".join(split_fields(text, VOCABULARIES[kind]).fields.values()))
    try:
        said = " ".join(command(text, kind, currency).doubts)
    except InputError as error:
        said = str(error)
    assert said.isprintable() and len(said) < 1500
    typed = set(re.findall("[a-z]+", text.lower()))
    for quotation in re.findall("“(.*?)”", said.lower()):
        for word in re.findall("[a-z]{2,}", quotation)[-1:]:
            is_ours = word in (
                "room",
                "rooms",
                "bedroom",
                "one",
                "any",
                "me",
                "each",
                "no",
                "yes",
                "al",
                "ana",
                "ben",
            )
            is_a_fragment = any(
                other.startswith(word) and other[len(word) :] not in ("", "s") for other in typed
            )
            assert word in typed or is_ours or not is_a_fragment, said


@settings(max_examples=300)
@given(MIXED)
def test_a_labelled_start_has_no_doubts(text):
    rooms = re.sub(r"\b(?:rent|pot|rooms|items)\b", "", text)
    with suppress(InputError):
        assert command(f"rent: 3000 rooms: {rooms} people: @a @b").doubts == ()
