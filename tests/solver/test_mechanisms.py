from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, settings

from solver import MECHANISMS, Problem, ProblemError, certify, find_mechanism, solve
from tests.solver.linear_programs import largest_bound, margin_terms, utility_terms
from tests.solver.strategies import (
    ALL_MECHANISMS,
    MARKET_MECHANISMS,
    best_assignments,
    fewer_examples,
    largest_envy,
    problems,
    seeds,
    utilities,
)


@pytest.mark.parametrize("mechanism", ALL_MECHANISMS)
@fewer_examples
@given(problem=problems(5), seed=seeds)
def test_outcome_is_exact_envy_free_efficient_and_rational(mechanism, problem, seed):
    outcome = solve(problem, mechanism, seed=seed)
    values, assignment, shares = problem.values, outcome.assignment, outcome.shares

    assert all(isinstance(share, Fraction) for share in shares)
    assert sum(shares) == problem.money
    assert largest_envy(values, assignment, shares) == 0
    assert assignment in best_assignments(values)
    for row, utility in zip(values, utilities(values, assignment, shares), strict=True):
        assert utility >= 0 or sum(row) + problem.money < 0
    bundles, payments = [(obj,) for obj in assignment], [-shares[obj] for obj in assignment]
    assert certify(values, problem.money, bundles, payments).holds


@fewer_examples
@given(problem=problems(), seed=seeds)
def test_seed_settles_the_assignment_and_never_the_shares(problem, seed):
    outcomes = {id: solve(problem, id, seed=seed) for id in ALL_MECHANISMS}

    assert len({outcome.assignment for outcome in outcomes.values()}) == 1
    for id, outcome in outcomes.items():
        assert solve(problem, id, seed=seed + 1).shares == outcome.shares


@pytest.mark.parametrize("mechanism", MARKET_MECHANISMS)
@fewer_examples
@given(problem=problems(10, with_start=True))
def test_direct_route_agrees_exactly_with_stepping(mechanism, problem):
    stepped = solve(problem, mechanism, trace=True)

    assert solve(problem, mechanism).shares == stepped.shares == stepped.steps[-1].shares
    assert largest_envy(problem.values, stepped.assignment, stepped.shares) == 0


@pytest.mark.parametrize("mechanism", MARKET_MECHANISMS)
def test_an_envy_free_start_is_kept(mechanism):
    problem = Problem([[700, 300], [550, 450]], -1000, start=[-610, -390])
    assert [step.shares for step in solve(problem, mechanism, trace=True).steps] == [(-610, -390)]


@pytest.mark.parametrize(("mechanism", "sign"), [("maximal-share", -1), ("minimal-share", 1)])
@fewer_examples
@given(problem=problems(with_start=True))
def test_egalitarian_mechanisms_match_their_linear_programs(mechanism, sign, problem):
    outcome = solve(problem, mechanism)
    start = problem.start or [0] * len(outcome.shares)

    terms = [(-sign * share, {obj: sign}) for obj, share in enumerate(start)]
    best = largest_bound(problem.values, problem.money, outcome.assignment, terms)
    reached = min(sign * (end - began) for end, began in zip(outcome.shares, start, strict=True))
    assert float(reached) == pytest.approx(best, abs=1e-6)


@given(problems())
def test_maximin_matches_its_linear_program(problem):
    outcome = solve(problem, "maximin")

    terms = utility_terms(problem.values, outcome.assignment)
    best = largest_bound(problem.values, problem.money, outcome.assignment, terms)
    assert float(min(utilities(problem.values, outcome.assignment, outcome.shares))) == pytest.approx(
        best, abs=1e-6
    )


@settings(max_examples=40)
@given(problems(4))
def test_maximin_is_leximin_because_nobody_can_gain_unless_the_worst_off_loses(problem):
    outcome = solve(problem, "maximin")
    reached = utilities(problem.values, outcome.assignment, outcome.shares)
    terms = utility_terms(problem.values, outcome.assignment)

    keep_the_minimum = [float(value - min(reached)) + 1e-7 for value, _ in terms]
    for term, utility in zip(terms, reached, strict=True):
        best = largest_bound(
            problem.values, problem.money, outcome.assignment, [term], budgets=keep_the_minimum
        )
        assert float(utility) == pytest.approx(best, abs=1e-4)


def margins(problem, outcome):
    return {
        (own, other): row[own] + outcome.shares[own] - value - outcome.shares[other]
        for row, own in zip(problem.values, outcome.assignment, strict=True)
        for other, value in enumerate(row)
        if other != own
    }


@given(problems().filter(lambda problem: len(problem.values) > 1))
def test_robust_has_the_largest_smallest_margin(problem):
    outcome = solve(problem, "robust")

    terms = margin_terms(problem.values, outcome.assignment)
    best = largest_bound(problem.values, problem.money, outcome.assignment, terms)
    assert float(min(margins(problem, outcome).values())) == pytest.approx(best, abs=1e-6)


@given(problems(7))
def test_robust_is_lexicographically_best(problem):
    """Were the tightest margins into and out of some set unequal, shifting it would raise the smaller."""
    margin = margins(problem, solve(problem, "robust"))
    objects = set(range(len(problem.values)))

    for size in range(1, len(objects)):
        for inside in combinations(objects, size):
            crossing = [(a, b) for a in inside for b in objects.difference(inside)]
            assert min(margin[a, b] for a, b in crossing) == min(margin[b, a] for a, b in crossing)


def test_robust_still_widens_other_margins_when_two_beds_are_identical():
    outcome = solve(Problem([[50, 50, 20], [50, 50, 20], [30, 30, 60]], -120), "robust")
    assert outcome.shares == (-40, -40, -40)


def test_registry_is_in_menu_order():
    assert list(MECHANISMS) == ["maximal-share", "minimal-share", "compromise", "maximin", "robust"]
    assert [mechanism.is_market for mechanism in MECHANISMS.values()] == [True, True, True, False, False]


@pytest.mark.parametrize("id", [*ALL_MECHANISMS, "blend:-999/1000", "blend:0"])
def test_wording_fits_menus_and_sentences(id):
    mechanism = find_mechanism(id)

    assert mechanism.id == id
    assert 2 <= len(mechanism.title.split()) <= 6
    assert len(mechanism.title) <= 30
    for clause in (mechanism.for_rent, mechanism.for_items):
        assert clause == clause.lower()
        assert not clause.endswith(".")
        assert len(clause) <= 100


@pytest.mark.parametrize(
    ("typed", "id"),
    [
        ("blend:0.5", "blend:1/2"),
        ("blend:2/4", "blend:1/2"),
        ("blend:-.25", "blend:-1/4"),
        ("blend:-1", "blend:-1"),
        ("blend:+1.0", "blend:1"),
        (" Maximin ", "maximin"),
    ],
)
def test_ids_are_canonical(typed, id):
    assert find_mechanism(typed).id == id


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "fair",
        None,
        "blend",
        "blend:",
        "blend:2",
        "blend:1/0",
        "blend:nan",
        "blend:1e-999999",
        "blend:1/1001",
    ],
)
def test_unknown_ids_are_refused(typed):
    with pytest.raises(ProblemError):
        find_mechanism(typed)


@fewer_examples
@given(problems(with_start=True))
def test_blends_at_the_ends_and_middle_are_the_named_mechanisms(problem):
    for blend, name in [
        ("blend:1", "maximal-share"),
        ("blend:0", "compromise"),
        ("blend:-1", "minimal-share"),
    ]:
        assert solve(problem, blend) == solve(problem, name)


@pytest.mark.parametrize("mechanism", ALL_MECHANISMS)
def test_amounts_beyond_float_precision_stay_exact(mechanism):
    huge = 10**30
    outcome = solve(Problem([[huge + 1, huge], [huge, huge]], -huge - 1), mechanism)

    assert outcome.assignment == (0, 1)
    assert sum(outcome.shares) == -huge - 1
    assert 0 <= outcome.shares[1] - outcome.shares[0] <= 1
