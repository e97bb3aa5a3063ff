"""Every rule keeps its promises, judged by brute force on problems that are full of ties."""

from collections import Counter
from fractions import Fraction
from itertools import chain, product
from math import prod
from random import Random

import pytest

from solver.without_money import RULES, allot, certificate, market, search
from tests.solver.without_money.brute_force import (
    best_nash_score,
    can_be_improved,
    divisions,
    envy_is_within_one_item,
    nash_score,
    own_worths,
    tied_problem,
    worth,
)

PROBLEMS = 150
USES = [(rule.id, False) for rule in RULES.values() if rule.for_things] + [
    (rule.id, True) for rule in RULES.values() if rule.for_chores
]
every_use = pytest.mark.parametrize(("rule", "chores"), USES)
any_or_one_each = pytest.mark.parametrize("one_each", [False, True], ids=["any", "one each"])

# The market balances here before it reaches the greatest product. The published cases name its source.
MARKET_FALLS_SHORT = [
    [17, 150, 136, 105, 69, 157, 86, 83, 90, 107],
    [28, 182, 163, 63, 40, 165, 11, 82, 136, 130],
    [86, 145, 143, 45, 74, 108, 122, 56, 111, 110],
    [26, 146, 124, 82, 75, 187, 62, 163, 61, 74],
]


@every_use
@any_or_one_each
def test_the_promises_hold(rule, chores, one_each):
    for seed in range(PROBLEMS):
        values, copies = tied_problem(seed)
        result = allot(values, rule, chores=chores, capacities=copies, one_each=one_each, seed=seed)
        every = divisions(len(values), copies, one_each)

        assert result.bundles in every, seed
        assert Counter(chain(*result.bundles, result.left_over)) == dict(enumerate(copies)), seed
        assert envy_is_within_one_item(values, result.bundles, chores), seed
        assert (result.rule, result.fell_back, result.efficient) == (rule, False, rule != "take-turns"), seed
        assert not (result.efficient and can_be_improved(values, result.bundles, every, chores)), seed
        for (row, lot), item in product(zip(values, result.bundles, strict=True), result.left_over):
            assert row[item] >= worth(row, lot) if chores else row[item] <= worth(row, lot), seed


@any_or_one_each
def test_nash_serves_most_people_and_then_has_the_greatest_product(one_each):
    for seed in range(PROBLEMS):
        values, copies = tied_problem(seed)
        result = allot(values, "nash", capacities=copies, one_each=one_each, seed=seed)
        best = best_nash_score(values, copies, divisions(len(values), copies, one_each))
        assert result.optimal, seed
        assert nash_score(values, copies, result.bundles) == best, seed


def test_nash_has_the_greatest_product_where_the_search_must_go_deep():
    """People nearly agree, so the bound rules out little. The referee lists every reachable total."""
    for seed in range(20):
        random = Random(seed)
        common = [random.randint(1, 9) for _ in range(11)]
        values = [[value + random.choice([0, 0, 1]) for value in common] for _ in range(3)]
        totals = {(0, 0, 0)}
        for x, y, z in zip(*values, strict=True):
            totals = {new for a, b, c in totals for new in ((a + x, b, c), (a, b + y, c), (a, b, c + z))}
        result = allot(values, "nash", seed=seed)
        assert result.optimal, seed
        assert prod(own_worths(values, result.bundles)) == max(map(prod, totals)), seed


def test_one_chore_each_has_the_least_sum_of_shares():
    for seed in range(PROBLEMS):
        costs, copies = tied_problem(seed)
        totals = [sum(cost * n for cost, n in zip(row, copies, strict=True)) or 1 for row in costs]
        burdens = {
            each: sum(map(Fraction, own_worths(costs, each), totals))
            for each in divisions(len(costs), copies, one_each=True)
        }
        result = allot(costs, "balanced", chores=True, capacities=copies, one_each=True, seed=seed)
        assert burdens[result.bundles] == min(burdens.values()), seed


@pytest.mark.parametrize(("rule", "chores"), [("nash", False), ("balanced", True)])
def test_larger_groups_get_the_full_promise(monkeypatch, rule, chores):
    monkeypatch.setattr(search, "MAX_WORK", 20_000)
    for seed in range(40):
        random = Random(seed)
        copies = [random.choice([1, 1, 4, 7]) for _ in range(random.randint(3, 25))]
        scale = random.choice([range(1, 4), range(11), range(1, 1000), [0, 0, 0, 0, 1, 5]])
        values = [[random.choice(scale) for _ in copies] for _ in range(random.randint(6, 15))]
        result = allot(values, rule, chores=chores, capacities=copies, seed=seed)
        assert result.efficient, seed
        assert envy_is_within_one_item(values, result.bundles, chores), seed


@every_use
@any_or_one_each
def test_a_persons_scale_changes_nothing(rule, chores, one_each):
    for seed in range(60):
        values, copies = tied_problem(seed)
        scaled = [[value * (1 + 3 * person) for value in row] for person, row in enumerate(values)]
        options = {"chores": chores, "capacities": copies, "one_each": one_each, "seed": seed}
        assert allot(scaled, rule, **options) == allot(values, rule, **options), seed


@every_use
@any_or_one_each
def test_the_seed_and_not_the_order_of_names_breaks_a_tie(rule, chores, one_each):
    holders = Counter(
        allot([[5], [5], [5]], rule, chores=chores, one_each=one_each, seed=seed).bundles.index((0,))
        for seed in range(300)
    )
    assert all(70 < holders[person] < 130 for person in range(3))


@every_use
@pytest.mark.parametrize("value", [0, 3])
def test_people_who_agree_share_copies_evenly(rule, chores, value):
    result = allot([[value]] * 3, rule, chores=chores, capacities=[7])
    assert sorted(map(len, result.bundles)) == [2, 2, 3]


@pytest.mark.parametrize("chores", [False, True])
def test_turns_are_taken_in_the_order_reported(chores):
    for seed in range(50):
        random = Random(seed)
        values = [random.sample(range(1, 50), 8) for _ in range(3)]
        result = allot(values, "take-turns", chores=chores, seed=seed)
        left = set(range(8))
        for person in (result.order * 3)[:8]:
            pick = (min if chores else max)(left, key=values[person].__getitem__)
            assert pick in result.bundles[person], seed
            left.remove(pick)
        assert not left


def test_the_searchs_bound_is_the_greatest_product_within_reach():
    for seed in range(1000):
        random = Random(seed)
        floors = [random.randint(0, 7) for _ in range(random.randint(1, 4))]
        room, amount = [random.randint(0, 4) for _ in floors], random.randint(0, 12)
        ends = product(*(range(low, low + extra + 1) for low, extra in zip(floors, room, strict=True)))
        greatest = max(prod(end) for end in ends if sum(end) <= sum(floors) + amount)
        assert search.level_product(floors, room, amount) == greatest, seed


def test_a_search_that_is_cut_short_leaves_the_markets_result_and_its_promise(monkeypatch):
    monkeypatch.setattr(search, "MAX_WORK", 0)
    cut_short = 0
    for seed in range(PROBLEMS):
        values, copies = tied_problem(seed)
        result = allot(values, "nash", capacities=copies, seed=seed)
        every = divisions(len(values), copies)
        best = best_nash_score(values, copies, every)
        served, shares = nash_score(values, copies, result.bundles)
        cut_short += not result.optimal

        assert (result.rule, result.efficient, served) == ("nash", True, best[0]), seed
        assert shares == best[1] or not result.optimal, seed
        assert envy_is_within_one_item(values, result.bundles, chores=False), seed
        assert not can_be_improved(values, result.bundles, every, chores=False), seed
    assert cut_short > PROBLEMS // 6


def test_an_optimum_too_hard_to_certify_gives_way_to_the_markets_result(monkeypatch):
    best = allot(MARKET_FALLS_SHORT, "nash")
    monkeypatch.setattr(certificate, "MAX_WORK", 0)
    result = allot(MARKET_FALLS_SHORT, "nash")
    assert (result.rule, result.efficient, result.optimal) == ("nash", True, False)
    assert result.bundles != best.bundles


@pytest.mark.parametrize(("rule", "chores"), [("nash", False), ("balanced", True)])
def test_a_market_that_runs_out_of_steps_falls_back_to_turns_and_says_so(monkeypatch, rule, chores):
    monkeypatch.setattr(market, "MAX_STEPS", 0)
    result = allot(MARKET_FALLS_SHORT, rule, chores=chores, seed=3)
    turns = allot(MARKET_FALLS_SHORT, "take-turns", chores=chores, seed=3)
    assert (result.rule, result.fell_back, result.efficient) == ("take-turns", True, False)
    assert (result.bundles, result.order) == (turns.bundles, turns.order)
    assert not result.optimal
