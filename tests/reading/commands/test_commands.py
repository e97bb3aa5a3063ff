from types import SimpleNamespace

import pytest

import solver
from bot.errors import InputError
from bot.handling.events import Command
from bot.handling.requests import read_request
from bot.reading.commands.arguments import asks_for_help, read_mechanism, read_subcommand, take_round_number

KNOWN = ("status", "rerun", "remind", "close")


@pytest.mark.parametrize("word", ["rerun", "RERUN", "Rerun:", "--rerun"])
def test_a_subcommand_in_any_case(word):
    assert read_subcommand(word, KNOWN) == "rerun"


@pytest.mark.parametrize(
    ("word", "hint"), [("stauts", "mean “status”"), ("rem", "mean “remind”"), ("xyz", "status, rerun")]
)
def test_a_near_miss_is_suggested_but_never_run(word, hint):
    with pytest.raises(InputError, match=hint):
        read_subcommand(word, KNOWN)


@pytest.mark.parametrize("key", solver.MECHANISMS)
def test_every_mechanism_by_id_or_title(key):
    spellings = (key, key.upper().replace("-", " "), f"“{solver.MECHANISMS[key].title}”")
    assert {read_mechanism(text) for text in spellings} == {key}


@pytest.mark.parametrize(
    ("text", "key"), [("blend:0.5", "blend:1/2"), ("Blend 0,5", "blend:1/2"), ("blend: −1 / 4", "blend:-1/4")]
)
def test_blends(text, key):
    assert read_mechanism(text) == key


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("maxmin", "mean “maximin”"),
        ("minimal", "mean “minimal-share”"),
        ("blend:2", "-1 to 1"),
        ("?", "robust"),
    ],
)
def test_an_unknown_mechanism_gets_a_hint(text, hint):
    with pytest.raises(InputError, match=hint):
        read_mechanism(text)


def test_a_kind_may_have_methods_of_its_own():
    methods = [SimpleNamespace(id="top-bid", title="Highest bid"), SimpleNamespace(id="nash", title="Nash")]
    assert read_mechanism("highest bid", methods) == read_mechanism("Top bid", methods) == "top-bid"
    for text in ("robust", "middle ground", "blend:0"):
        with pytest.raises(InputError, match="Pick one of: top-bid, nash"):
            read_mechanism(text, methods)


@pytest.mark.parametrize(
    ("text", "taken"),
    [
        ("#12", (12, "")),
        ("#12 1200\n1000", (12, "1200\n1000")),
        ("Round 12: 900 800", (12, "900 800")),
        ("Compromise round: 12", (12, "Compromise")),
        ("#1 rerun #2", (1, "rerun #2")),
        ("attic around 12", (None, "attic around 12")),
        ("a #12 b", (None, "a #12 b")),
        ("#1234567890", (None, "#1234567890")),
    ],
)
def test_take_round_number(text, taken):
    assert take_round_number(text) == taken


@pytest.mark.parametrize("text", ["help", " HELP! ", "--help", "—help", "-h", "?", "help me please", "usage"])
def test_ways_to_ask_for_help(text):
    assert asks_for_help(text)


@pytest.mark.parametrize("text", ["", "Self help books, Lamp", "items: help", "@help", "3000 help"])
def test_help_among_other_words_is_no_request(text):
    assert not asks_for_help(text)


@pytest.mark.parametrize(
    ("name", "text", "options", "topic"),
    [
        ("split-rent", "help", {}, "rent"),
        ("split-items", "", {"rooms": "help"}, "items"),
        ("split", "items ?", {}, "items"),
        ("split", "edit help", {}, "edit"),
        ("split", "edit", {"money": "help"}, "edit"),
        ("split", "cancel #3 --help", {}, "cancel"),
        ("split", "help privacy", {}, "privacy"),
    ],
)
def test_help_after_a_command_asks_about_that_command(name, text, options, topic):
    request = read_request(Command(None, name, text, options))
    assert (request.action, request.argument) == ("help", topic)
