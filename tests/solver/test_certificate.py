from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import CertificateError, Comparison, ProblemError, certify, compare, divide, shortfall
from solver.pricing import offers
from tests.solver.strategies import best_assignments, matrices, total_value

VALUES = [[700, 300], [600, 400]]
IN_ORDER = [(0,), (1,)]


def faults(*arguments, **options):
    return [(fault.kind, fault.agents, fault.amount) for fault in certify(*arguments, **options).faults]


def test_a_fair_split_holds():
    certificate = certify(VALUES, -1000, IN_ORDER, [650, 350])
    assert certificate.holds
    assert certificate.max_envy == 0


def test_a_missing_cent_is_caught():
    assert faults(VALUES, -1000, IN_ORDER, [650, 349]) == [("sum", (), -1)]


def test_envy_names_both_agents_and_keeps_the_amount_out_of_logs():
    assert faults(VALUES, -1000, IN_ORDER, [561, 439])[0] == ("envy", (1, 0), 78)
    assert "78" not in repr(certify(VALUES, -1000, IN_ORDER, [561, 439]).faults)


def test_one_unit_of_envy_passes_only_between_tied_agents():
    assert faults([[701, 300], [601, 400]], -1000, IN_ORDER, [600, 400]) == [("envy", (1, 0), 1)]
    tied = certify([[701, 300], [701, 300]], -1000, IN_ORDER, [700, 300])
    assert tied.holds
    assert tied.max_envy == 1


def test_a_tie_elsewhere_excuses_nobody():
    values = [[50, 50, 0], [50, 50, 0], [41, 0, 40]]
    assert faults(values, -60, [(0,), (1,), (2,)], [20, 20, 20]) == [("envy", (2, 0), 1)]


def test_ties_excuse_neither_two_units_nor_unrounded_payments():
    assert faults([[99, 99]] * 2, -100, IN_ORDER, [51, 49]) == [("envy", (0, 1), 2)]
    assert faults([[99, 99]] * 2, -100, IN_ORDER, [Fraction(101, 2), Fraction(99, 2)]) == [
        ("envy", (0, 1), 1)
    ]


def test_paying_more_than_a_room_is_worth_counts_only_under_the_assumption():
    assert ("rationality", (0,), 50) in faults(VALUES, -1000, IN_ORDER, [750, 250])
    assert certify([[400, 0], [300, 100]], -1000, IN_ORDER, [650, 350]).holds


def test_a_better_spare_room_is_caught():
    assert faults([[5, 1, 0], [1, 5, 9]], 0, IN_ORDER, [0, 0]) == [("efficiency", (1,), 4)]


def test_an_item_with_the_wrong_owner_is_caught_though_nobody_envies():
    values = [[9, 1, 0], [0, 2, 9]]
    assert faults(values, 0, [(0, 1), (2,)], [0, 0], setting="any") == [("efficiency", (1, 0), 1)]


@pytest.mark.parametrize(
    ("setting", "bundles"),
    [("one", [(0,), (0,)]), ("one", [(0, 1), ()]), ("rent", [(0,), ()]), ("any", [(0,), ()])],
)
def test_impossible_allocations_are_caught(setting, bundles):
    assert faults([[0, 0]] * 2, 0, bundles, [0, 0], setting=setting)[0][0] == "allocation"


@pytest.mark.parametrize(
    ("bundles", "payments"),
    [
        ([(0,)], [0, 0]),
        (IN_ORDER, [0]),
        ([(0,), (2,)], [0, 0]),
        ([(0,), (-1,)], [0, 0]),
        (IN_ORDER, [0.5, 0]),
    ],
)
def test_malformed_splits_are_refused(bundles, payments):
    with pytest.raises(ProblemError):
        certify(VALUES, 0, bundles, payments)


@settings(max_examples=150)
@given(data=st.data(), agents=st.integers(1, 4), spare=st.integers(0, 2))
def test_efficiency_agrees_with_brute_force_whatever_the_payments(data, agents, spare):
    values = data.draw(matrices(agents, agents + spare))
    assignment = tuple(data.draw(st.permutations(range(agents + spare)))[:agents])
    payments = data.draw(st.lists(st.integers(-9, 9), min_size=agents, max_size=agents))
    best = best_assignments(values)

    found = faults(values, -sum(payments), [(obj,) for obj in assignment], payments)
    gains = [amount for kind, _, amount in found if kind == "efficiency"]
    assert bool(gains) == (assignment not in best)
    assert all(0 < gain <= total_value(values, best[0]) - total_value(values, assignment) for gain in gains)


def test_divide_returns_nothing_that_fails_the_certificate(monkeypatch):
    monkeypatch.setattr(offers, "round_payments", lambda *_: (500, 500))
    with pytest.raises(CertificateError, match="Agent 1 envies agent 0"):
        divide(VALUES, -1000, "maximin", setting="rent")


def test_compare_adds_up_bundles_and_counts_an_empty_one_as_nothing():
    view = compare([30, 20, 5], 1, [(0, 1), (2,), ()], [40, -15, -25])

    assert view == (Comparison(0, value_gap=45, price_gap=55), Comparison(2, value_gap=-5, price_gap=-10))
    assert [other.margin for other in view] == [10, -5]


@pytest.mark.parametrize(
    ("row", "money", "setting", "capacities", "agents", "expected"),
    [
        ([600, 400], -1000, "rent", None, 2, 0),
        ([600, 300], -1000, "rent", None, 2, 100),
        ([900, 300], -1000, "rent", [1, 2], 2, 400),
        ([-50], 20, "one", None, 3, 30),
        ([-50, 10, 90], 0, "one", None, 2, 40),
        ([-50, 10, 90], 0, "any", None, 2, 0),
        ([-50, 10, 90], 0, "any", [3, 1, 1], 2, 50),
    ],
)
def test_shortfall(row, money, setting, capacities, agents, expected):
    assert shortfall(row, money, setting=setting, capacities=capacities, agents=agents) == expected


@given(row=st.lists(st.integers(-9, 9), min_size=3, max_size=6), money=st.integers(-20, 20))
def test_shortfall_is_the_worst_case_over_the_objects_used(row, money):
    worst = max(-sum(used) - money for used in combinations(row, 3))
    assert shortfall(row, money, setting="one", agents=3) == max(0, worst)
