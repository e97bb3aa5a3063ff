"""The certificate rejects each broken promise, and `allot` returns nothing that it rejects."""

from random import Random

import pytest

from solver import CertificateError
from solver.without_money import allot, allotment
from solver.without_money.certificate import faults, is_efficient, is_efficient_one_each
from solver.without_money.lots import RuleResult
from tests.solver.without_money.brute_force import (
    can_be_improved,
    divisions,
    envy_is_within_one_item,
    tied_problem,
)

OPPOSITES = [[2, 1], [1, 2]]
things_and_chores = pytest.mark.parametrize("chores", [False, True], ids=["things", "chores"])


def some_divisions(one_each=False):
    """Divisions of tied problems, picked at random and so mostly bad."""
    for seed in range(120):
        values, copies = tied_problem(seed)
        every = divisions(len(values), copies, one_each)
        for bundles in Random(seed).sample(every, min(8, len(every))):
            yield values, copies, bundles, every


@pytest.mark.parametrize(
    ("bundles", "options", "fault"),
    [
        ([(0,), ()], {}, "The lots do not hold each item exactly as often as it exists."),
        ([(0, 1), (1,)], {}, "The lots do not hold each item exactly as often as it exists."),
        ([(0, 2), (1,)], {}, "The lots do not hold each item exactly as often as it exists."),
        ([(0,), (1,), ()], {}, "The lots do not hold each item exactly as often as it exists."),
        ([(0,), ()], {"left_over": [1]}, "An item is left over that someone should have."),
        ([(0,), ()], {"left_over": [1], "one_each": True}, "An item is left over that someone should have."),
        ([(0, 1), ()], {"one_each": True}, "Agent 0 has more than one item."),
        ([(0, 1), ()], {}, "Agent 1 envies agent 0 by more than one item."),
        ([(0, 1), ()], {"chores": True}, "Agent 0 envies agent 1 by more than one item."),
    ],
)
def test_each_fault_is_named(bundles, options, fault):
    assert fault in faults(OPPOSITES, [1, 1], bundles, **options)


@pytest.mark.parametrize(("chores", "held"), [(False, 1), (True, 0)])
def test_a_better_item_must_not_be_left_over(chores, held):
    found = faults([[2, 1]], [1, 1], [(held,)], [1 - held], chores=chores, one_each=True)
    assert list(found) == ["Agent 0 prefers an item that is left over."]


@things_and_chores
def test_envy_is_judged_as_brute_force_judges_it(chores):
    verdicts = set()
    for values, copies, bundles, _ in some_divisions():
        is_fair = not list(faults(values, copies, bundles, chores=chores))
        assert is_fair == envy_is_within_one_item(values, bundles, chores), (values, bundles)
        verdicts.add(is_fair)
    assert verdicts == {True, False}


def test_the_efficiency_of_things_is_judged_as_brute_force_judges_it_whatever_the_weights():
    random, verdicts = Random(0), set()
    for values, _, bundles, every in some_divisions():
        verdict = is_efficient(values, bundles, [random.randint(1, 9) for _ in values])
        assert verdict is not can_be_improved(values, bundles, every, chores=False), (values, bundles)
        verdicts.add(verdict)
    assert verdicts == {True, False}


def test_no_weights_make_wasteful_chores_pass():
    random, verdicts = Random(0), set()
    for costs, _, bundles, every in some_divisions():
        verdict = is_efficient(costs, bundles, [random.randint(0, 3) for _ in costs], chores=True)
        assert not (verdict and can_be_improved(costs, bundles, every, chores=True)), (costs, bundles)
        verdicts.add(verdict)
    assert verdicts == {True, None}


@things_and_chores
def test_efficiency_with_one_each_is_judged_as_brute_force_judges_it(chores):
    verdicts = set()
    for values, copies, bundles, every in some_divisions(one_each=True):
        left_over = [item for item, n in enumerate(copies) for _ in range(n - bundles.count((item,)))]
        verdict = is_efficient_one_each(values, bundles, left_over, chores=chores)
        assert verdict is not can_be_improved(values, bundles, every, chores), (values, bundles)
        verdicts.add(verdict)
    assert verdicts == {True, False}


def test_a_gain_that_needs_two_things_for_one_is_found():
    assert is_efficient([[5, 2, 2], [3, 2, 2]], [(0,), (1, 2)], [1, 1]) is True
    assert is_efficient([[5, 2, 2], [3, 2, 2]], [(1, 2), (0,)], [1, 1]) is False


def each_takes(pick):
    return lambda values, *_: [[row.index(pick(row))] for row in values]


@pytest.mark.parametrize("optimal", [False, True])
def test_allot_refuses_things_that_are_fair_but_wasteful(monkeypatch, optimal):
    monkeypatch.setattr(
        allotment, "nash", lambda values, _: [RuleResult(each_takes(min)(values), [1, 1], optimal)]
    )
    with pytest.raises(CertificateError, match="efficient"):
        allot(OPPOSITES, "nash")


def test_allot_refuses_chores_that_are_fair_but_wasteful(monkeypatch):
    monkeypatch.setattr(allotment, "balanced", lambda costs, _: [RuleResult(each_takes(max)(costs), [1, 1])])
    with pytest.raises(CertificateError, match="efficient"):
        allot(OPPOSITES, "balanced", chores=True)


@pytest.mark.parametrize(
    ("rule", "step", "pick"), [("nash", "one_thing_each", min), ("balanced", "one_chore_each", max)]
)
def test_allot_refuses_one_each_when_both_would_swap(monkeypatch, rule, step, pick):
    monkeypatch.setattr(allotment, step, each_takes(pick))
    with pytest.raises(CertificateError, match="efficient"):
        allot(OPPOSITES, rule, chores=rule == "balanced", one_each=True)


@pytest.mark.parametrize(
    ("rule", "step", "result"),
    [
        ("nash", "nash", [RuleResult([[0, 1], []], [1, 1], optimal=True)]),
        ("balanced", "balanced", [RuleResult([[0, 1], []], [1, 1])]),
        ("take-turns", "take_turns", [[0, 1], []]),
    ],
)
def test_allot_refuses_what_is_efficient_but_unfair(monkeypatch, rule, step, result):
    monkeypatch.setattr(allotment, step, lambda *_, **__: result)
    with pytest.raises(CertificateError, match="by more than one item"):
        allot([[1, 1], [1, 1]], rule, chores=rule == "balanced")
