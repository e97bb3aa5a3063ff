from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import floor

from hypothesis import given, settings
from hypothesis import strategies as st

from solver import divide, solve
from solver.pricing.rounding import round_payments
from tests.solver.strategies import ALL_MECHANISMS, best_assignments, largest_envy, problems, seeds


def envy_after(values, assignment, payments):
    shares = {obj: -payment for obj, payment in zip(assignment, payments, strict=True)}
    return largest_envy(values, assignment, [shares[obj] for obj in sorted(shares)])


def every_rounding(shares):
    fractional = [obj for obj, share in enumerate(shares) if share.denominator > 1]
    for raised in combinations(fractional, int(sum(share % 1 for share in shares))):
        yield [floor(share) + (obj in raised) for obj, share in enumerate(shares)]


@settings(max_examples=300)
@given(problem=problems(8), mechanism=st.sampled_from(ALL_MECHANISMS), seed=seeds)
def test_rounding_keeps_the_sum_and_leaves_the_least_envy_that_any_rounding_can(problem, mechanism, seed):
    outcome = solve(problem, mechanism, seed=seed)
    values, assignment, shares = problem.values, outcome.assignment, outcome.shares
    payments = round_payments(values, assignment, shares, None, seed)

    assert sum(payments) == -problem.money
    assert all(abs(payment + shares[obj]) < 1 for obj, payment in zip(assignment, payments, strict=True))
    least = min(largest_envy(values, assignment, rounded) for rounded in every_rounding(shares))
    assert envy_after(values, assignment, payments) == least <= 1


@given(problem=problems(5), mechanism=st.sampled_from(ALL_MECHANISMS))
def test_a_unique_best_assignment_leaves_no_envy(problem, mechanism):
    division = divide(problem.values, problem.money, mechanism, setting="one")
    assert division.max_envy == 0 or len(best_assignments(problem.values)) > 1


def blocks(sizes):
    """Groups of agents, each indifferent among its own rooms and far from wanting any other."""
    groups = [group for group, size in enumerate(sizes) for _ in range(size)]
    return [[100 * (mine == theirs) for theirs in groups] for mine in groups]


def test_largest_remainders_are_rounded_up_first():
    shares = (Fraction(-11, 10), Fraction(-15, 10), Fraction(-14, 10))
    assert round_payments(blocks([1, 1, 1]), range(3), shares, None, 0) == (1, 2, 1)


def test_a_smaller_remainder_goes_first_to_keep_two_beds_at_one_price():
    shares = (Fraction(-16, 10), Fraction(-16, 10), Fraction(-18, 10))
    assert round_payments(blocks([2, 1]), range(3), shares, None, 0) == (2, 2, 1)


def test_whole_tie_groups_are_found_that_take_exactly_the_odd_units():
    values = blocks([2] * 20 + [3, 7])
    for rent in range(5002, 5049):
        assert divide(values, -rent, "maximal-share", setting="rent", seed=rent).max_envy == 0


def test_one_unit_of_envy_is_reported_when_no_group_can_take_it():
    division = divide(blocks([2] * 25), -5025, "maximal-share", setting="rent")
    assert division.max_envy == 1
    assert Counter(division.payments) == {100: 25, 101: 25}


def test_the_odd_cent_does_not_follow_joining_order():
    divisions = [divide([[0] * 3] * 3, -10000, "maximin", setting="rent", seed=seed) for seed in range(300)]
    unlucky = Counter(division.payments.index(3334) for division in divisions)
    assert all(70 < unlucky[agent] < 130 for agent in range(3))
