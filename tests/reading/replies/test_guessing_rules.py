"""Every rule for guessing is held to its own examples."""

import pkgutil
from importlib import import_module

import pytest

from bot.domain.records import Member
from bot.domain.terms import Person
from bot.reading.replies import guessing
from bot.reading.replies.guessing import guess
from bot.reading.replies.guessing.rules import ANSWERED_RENT, ITEMS, Example, GuessingRule
from bot.reading.replies.patterns import Either, either
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Proposed, Sure


def every_rule():
    """Found by looking, so that a rule which is missing from its table fails too."""
    for module in pkgutil.iter_modules(guessing.__path__, f"{guessing.__name__}."):
        for value in vars(import_module(module.name)).values():
            members = value if isinstance(value, tuple) else [value]
            yield from (member for member in members if isinstance(member, GuessingRule))


RULES = list({id(rule): rule for rule in every_rule()}.values())
EXAMPLES = [
    pytest.param(rule, example, id=f"{rule.name}: {example.typed}")
    for rule in RULES
    for example in rule.examples
]
ALTERNATIVES = [
    pytest.param(rule, place, id=f"{rule.name}: {place + 1}")
    for rule in RULES
    if isinstance(rule.pattern, Either)
    for place in range(len(rule.pattern.options))
]


def read(text, context):
    return read_reply(
        text, context.names, context.currency, context.expected, earlier=context.earlier, budget=None
    )


def proposed(example):
    """The values and the budget after a yes, and any doubt. None if there is nothing to say yes to."""
    reply = read(example.typed, example.context)
    if not isinstance(reply, Proposed):
        return None
    values, budget = reply.proposal.applied_to(Member(Person("ana", "ana"), list(reply.values), reply.budget))
    return {"values": tuple(values), "budget": budget, "doubt": reply.doubt}


def meant(example):
    if example.means is None:
        return None
    reply = read(example.means, example.context)
    assert isinstance(reply, Sure)
    return {"values": reply.values, "budget": reply.budget, "doubt": None}


def test_every_rule_has_examples_and_a_name_of_its_own():
    assert {"names_in_other_words", "old_amount_left_unsaid", "swap"} <= {rule.name for rule in RULES}
    assert len({rule.name for rule in RULES}) == len(RULES)
    assert [rule.name for rule in RULES if not rule.examples] == []


@pytest.mark.parametrize(("rule", "example"), EXAMPLES)
def test_an_example_is_proposed_as_it_was_meant(rule, example):
    assert proposed(example) == meant(example)


@pytest.mark.parametrize(("rule", "example"), EXAMPLES)
def test_an_example_goes_wrong_without_its_rule(rule, example, monkeypatch):
    right = meant(example)
    monkeypatch.setitem(vars(rule), "pattern", either())  # with no options, it matches nothing
    assert proposed(example) != right


@pytest.mark.parametrize(("rule", "place"), ALTERNATIVES)
def test_each_alternative_in_a_pattern_has_an_example_that_needs_it(rule, place, monkeypatch):
    right, options = [meant(example) for example in rule.examples], rule.pattern.options
    monkeypatch.setitem(vars(rule), "pattern", either(*options[:place], *options[place + 1 :]))
    assert [proposed(example) for example in rule.examples] != right


@pytest.mark.parametrize(
    ("first", "then", "example"),
    [
        ("names_in_other_words", "figures_as_names", Example("lfot 1200, 3 less for gardn", "1200 1197")),
        ("numbers_in_words", "figures_as_names", Example("eleven hundred for 2", "garden 1100")),
        ("names_in_other_words", "opinions_as_figures", Example("don't want the sfoa", "sofa 0", ITEMS)),
        ("opinions_as_figures", "idle_words", Example("don't want the sofa", "sofa 0", ITEMS)),
        ("idle_words", "retracted_amounts", Example("loft 1200 no I really meant 1300", "loft 1300")),
        ("retracted_amounts", "dashes_for_signs", Example("loft -1200 not 1300", "loft 1200")),
        ("retracted_amounts", "names_joined_by_and", Example("loft and garden 1100 not 1200", "1100 1100")),
        ("dashes_for_signs", "minus_for_less", Example("loft -1100", "loft 1100", ANSWERED_RENT)),
        ("amount_after_a_comment", "names_joined_by_and", Example("loft and garden rock, 900", "900 900")),
        ("or_between_names", "names_joined_by_and", Example("loft or garden 1100", "1100 1100")),
    ],
)
def test_the_order_of_the_repairs_matters_where_it_is_said_to(first, then, example, monkeypatch):
    assert proposed(example) == meant(example)
    repairs, names = list(guess.REPAIRS), [repair.name for repair in guess.REPAIRS]
    repairs.insert(names.index(first), repairs.pop(names.index(then)))
    monkeypatch.setattr(guess, "REPAIRS", repairs)
    assert proposed(example) != meant(example)
