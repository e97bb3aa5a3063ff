"""What a division says about budgets and negative rent, against every possible split."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from math import ceil
from random import Random

import pytest

from solver import MECHANISMS, divide
from solver.pricing import pricer
from tests.solver.linear_programs import largest_bound
from tests.solver.strategies import total_value

# The referee is slow, and most requests end in the commonest way. It judges this many of each outcome.
REFEREED = 30


def small_request(seed, settings=("rent", "one", "any")):
    random = Random(seed)
    setting, agents = random.choice(settings), random.choice([2, 2, 3])
    objects = random.randint(1, 3) if setting == "any" else random.randint(agents - (setting == "one"), 4)
    capacities = [1] * objects
    capacities[0] = random.choice([1, 1, 2])
    unit = random.choice([1, 6, 6])
    values = [[unit * random.randint(-1, 2) for _ in capacities] for _ in range(agents)]
    if random.random() < 0.3:
        values[1] = values[0]
    each = unit * random.randint(0, 2)
    return {
        "values": values,
        "money": -each * agents - random.choice([0, 0, 1]),
        "mechanism": random.choice(list(MECHANISMS)),
        "setting": setting,
        "capacities": capacities,
        "budgets": [random.choice([None, each - 1, each, each, each + 1, each + unit]) for _ in values],
        "seed": seed,
    }


@cache
def divided_requests():
    """Small requests, each with its division. The tests share them, and change neither."""
    return [(request, divide(**request)) for request in map(small_request, range(400))]


def seatings(request):
    """Every allocation that can be envy-free, as a matrix in which agent i has column i."""
    values, agents = request["values"], range(len(request["values"]))
    copies = [obj for obj, capacity in enumerate(request["capacities"]) for _ in range(capacity)]
    if request["setting"] == "any":
        allocations = [
            [[obj for obj, owner in zip(copies, owners, strict=True) if owner == agent] for agent in agents]
            for owners in product(agents, repeat=len(copies))
        ]
    else:
        lots = [[obj] for obj in copies] + [[]] * (len(agents) - len(copies))
        allocations = [order for used in combinations(lots, len(agents)) for order in permutations(used)]
    matrices = {
        tuple(tuple(sum(row[obj] for obj in bundle) for bundle in bundles) for row in values)
        for bundles in allocations
    }
    return [
        matrix
        for matrix in sorted(matrices)
        if worth(matrix) == max(total_value(matrix, order) for order in permutations(agents))
    ]


def worth(matrix):
    return total_value(matrix, range(len(matrix)))


def best_of(matrices):
    return [matrix for matrix in matrices if worth(matrix) == max(map(worth, matrices))]


def bound(matrix, request, terms, **options):
    found = largest_bound(matrix, request["money"], range(len(matrix)), terms, **options)
    return None if found is None else Fraction(found).limit_denominator(1000)


def least_overrun(matrix, request):
    terms = [(budget, {agent: 1}) for agent, budget in enumerate(request["budgets"]) if budget is not None]
    return -bound(matrix, request, [*terms, (0, {})])


def gain_terms(matrix, request):
    levels = [Fraction(sum(row), len(row)) * (request["setting"] == "rent") for row in matrix]
    return [(row[agent] - levels[agent], {agent: 1}) for agent, row in enumerate(matrix)]


def test_a_missed_budget_is_described_truly():
    seen = Counter()
    for request, division in divided_requests():
        seen[division.budget_miss] += 1
        pairs = zip(division.payments, request["budgets"], strict=True)
        overrun = max([0, *(paid - budget for paid, budget in pairs if budget is not None)])
        assert (division.budget_miss is None) == division.within_budgets == (overrun == 0)
        assert division.least_overrun
        if overrun and seen[division.budget_miss] <= REFEREED:
            overruns = {matrix: least_overrun(matrix, request) for matrix in seatings(request)}
            assert overrun <= ceil(min(map(overruns.get, best_of(overruns))))
            assert division.budget_miss == ("none_fits" if all(overruns.values()) else "lesser_fits")
    assert min(seen[None], seen["none_fits"], seen["lesser_fits"]) >= 5


def test_a_split_shaped_by_budgets_is_the_best_that_fits_for_whoever_gains_least():
    contested = 0
    for request, division in divided_requests():
        if not (division.shaped_by_budgets and division.within_budgets):
            continue
        lowest = {
            bound(matrix, request, gain_terms(matrix, request), budgets=request["budgets"])
            for matrix in best_of(seatings(request))
        }
        contested += len(lowest) > 1
        matrix = [[sum(row[obj] for obj in lot) for lot in division.bundles] for row in request["values"]]
        shares = [division.trace[-1].shares[division.columns.index(lot)] for lot in division.bundles]
        reached = min(
            gain + share for (gain, _), share in zip(gain_terms(matrix, request), shares, strict=True)
        )
        assert reached == max(lowest - {None}, default=reached)
    assert contested >= 10


def test_moved_by_budgets_adds_up_the_rises_over_the_split_without_them():
    moved = 0
    for request, division in divided_requests():
        free = divide(**request | {"budgets": None})
        rises = [max(0, a - b) for a, b in zip(division.payments, free.payments, strict=True)]
        assert (division.moved_by_budgets, free.moved_by_budgets) == (sum(rises), 0)
        moved += any(rises)
    assert moved > 40


def test_a_search_that_is_cut_short_claims_nothing_more(monkeypatch):
    requests, complete = zip(*divided_requests(), strict=True)
    monkeypatch.setattr(pricer, "SEARCH_ALLOWANCE", 2)
    hurried = [divide(**request) for request in requests]

    for full, short in zip(complete, hurried, strict=True):
        assert short.budget_miss in ("cut_short", full.budget_miss) or not short.least_overrun
        assert short.budget_miss not in ("none_fits", "lesser_fits") or short.budget_miss == full.budget_miss
        assert short.payments == full.payments or not short.least_overrun
    assert {short.least_overrun for short in hurried if short.budget_miss == "cut_short"} == {True, False}


def test_too_many_bundles_to_try_are_cut_short_unless_the_budgets_cannot_add_up():
    values = [[2**item for item in range(20)]] * 2
    division = divide(values, 0, "maximin", setting="any", budgets=[-(2**21), None])
    assert (division.budget_miss, division.least_overrun) == ("cut_short", False)
    assert divide(values, -1, "maximin", setting="any", budgets=[0, 0]).budget_miss == "none_fits"


def rerun(request, id):
    return divide(**request | {"mechanism": id} | ({} if MECHANISMS[id].is_market else {"start": None}))


def test_negative_rent_is_explained_truly():
    seen = Counter()
    for seed in range(500):
        request, random = small_request(seed, ["rent"]), Random(-seed)
        request["values"] = [[3 * value for value in row] for row in request["values"]]
        if random.random() < 0.5:
            request["budgets"] = None
        if MECHANISMS[request["mechanism"]].is_market and random.random() < 0.5:
            request["start"] = [random.choice([1, 2, 9]) for _ in request["capacities"]]
        division = divide(**request)
        cause = division.negative_cause
        seen[cause] += 1
        assert (cause is None) == (min(division.payments) >= 0)
        if cause is None or seen[cause] > REFEREED:
            continue

        avoiding = [id for id in MECHANISMS if min(rerun(request, id).payments) >= 0]
        assert division.avoids_negative == next(iter(avoiding), None)
        unstarted = {id: rerun(request | {"start": None}, id) for id in MECHANISMS}
        assert (cause == "start") == (
            "start" in request and any(min(other.payments) >= 0 for other in unstarted.values())
        )
        rents = [(0, {agent: -1}) for agent in range(len(division.payments))]
        exists = any(bound(matrix, request, rents) >= 0 for matrix in best_of(seatings(request)))
        assert (cause == "values") == (not exists and not avoiding and cause != "start")
        if cause == "budgets":
            assert exists
            assert division.shaped_by_budgets or unstarted["maximal-share"].shaped_by_budgets
        if cause == "method":
            assert not (exists and division.shaped_by_budgets)
    assert set(seen) == {None, "values", "start", "budgets", "method"}


def test_a_sofa_and_a_tv_fit_only_if_one_goes_to_someone_who_values_it_less():
    division = divide([[300, 300], [290, 290]], 0, "minimal-share", setting="any", budgets=[0, 0])
    assert (division.budget_miss, division.least_overrun) == ("lesser_fits", True)


@pytest.mark.parametrize("seed", range(10))
def test_two_tied_items_fit_budgets_of_nothing(seed):
    division = divide([[100, 100]] * 2, 0, "minimal-share", setting="any", budgets=[0, 0], seed=seed)
    assert (division.payments, division.budget_miss) == ((0, 0), None)


def test_only_the_two_cheaper_rooms_fit():
    division = divide([[800, 500, 490]] * 2, -1000, "maximal-share", setting="rent", budgets=[550, 550])
    assert division.budget_miss == "lesser_fits"


def test_starting_prices_are_named_as_the_cause_of_negative_rent():
    values = [[100, 900, 0], [900, 100, 0], [0, 1000, 0]]
    assert divide(values, -1000, "maximal-share", setting="rent", start=[4, 2, 1]).negative_cause == "start"
    assert sorted(divide(values, -1000, "maximal-share", setting="rent").payments) == [0, 100, 900]


@pytest.mark.parametrize("seed", range(6))
def test_values_are_not_blamed_for_negative_rent_that_came_with_budgets(seed):
    values = [[200, 400, 400], [0, 0, 1000], [0, 0, 1000]]
    division = divide(values, -1000, "maximal-share", setting="rent", budgets=[600, None, 600], seed=seed)
    assert division.within_budgets
    assert division.negative_cause == ("budgets" if division.shaped_by_budgets else None)
