from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import Problem, divide, solve
from tests.solver.linear_programs import largest_bound, utility_terms
from tests.solver.strategies import (
    ALL_MECHANISMS,
    best_assignments,
    largest_envy,
    matrices,
    problems,
    seeds,
    utilities,
)


@st.composite
def budgeted_problems(draw):
    """Budgets near the going prices, so that they bind, in an order unrelated to the assignment."""
    problem = draw(problems(4))
    prices = draw(st.permutations([-share for share in solve(problem, "robust").shares]))
    nudges = st.sampled_from([None, -2, -1, 0, 0, 1, 1, 2, 5])
    budgets = [None if (nudge := draw(nudges)) is None else int(price) + nudge for price in prices]
    return Problem(problem.values, problem.money, budgets=budgets)


def overrun(outcome, budgets):
    pairs = zip(outcome.assignment, budgets, strict=True)
    return max(-outcome.shares[obj] - budget for obj, budget in pairs if budget is not None)


def most_room(values, money, assignment, budgets):
    """The most that everyone with a budget can be under it, which is negative for an overrun."""
    terms = [
        (budget, {obj: 1}) for obj, budget in zip(assignment, budgets, strict=True) if budget is not None
    ]
    cap = (1, {})  # only the sign matters above 0, and this keeps the program bounded
    return largest_bound(values, money, assignment, [*terms, cap])


@settings(max_examples=120)
@given(problem=budgeted_problems(), mechanism=st.sampled_from(ALL_MECHANISMS), seed=seeds)
def test_against_every_best_assignment(problem, mechanism, seed):
    values, money, budgets = problem.values, problem.money, problem.budgets
    outcome = solve(problem, mechanism, seed=seed)
    free = solve(Problem(values, money), mechanism, seed=seed)

    if budgets is None or overrun(free, budgets) <= 0:
        assert outcome == free
        return
    assert outcome.shaped_by_budgets
    assert sum(outcome.shares) == money
    assert largest_envy(values, outcome.assignment, outcome.shares) == 0
    assignments = best_assignments(values)
    lowest_utilities = [
        largest_bound(values, money, assignment, utility_terms(values, assignment), budgets=budgets)
        for assignment in assignments
    ]
    feasible = [utility for utility in lowest_utilities if utility is not None]
    assert outcome.within_budgets == bool(feasible) == (overrun(outcome, budgets) <= 0)
    if feasible:
        reached = min(utilities(values, outcome.assignment, outcome.shares))
        assert float(reached) == pytest.approx(max(feasible), abs=1e-6)
    else:
        least = -max(most_room(values, money, assignment, budgets) for assignment in assignments)
        assert float(overrun(outcome, budgets)) == pytest.approx(least, abs=1e-6)


@given(problem=budgeted_problems(), seed=seeds)
def test_nobody_moves_unless_budgets_force_it(problem, seed):
    outcome = solve(problem, "maximin", seed=seed)
    seeded = solve(Problem(problem.values, problem.money), "maximin", seed=seed).assignment

    pairs = zip(seeded, problem.budgets or [None] * len(seeded), strict=True)
    if all(budget is None or -outcome.shares[obj] <= budget for obj, budget in pairs):
        assert outcome.assignment == seeded


@pytest.mark.parametrize("mechanism", ALL_MECHANISMS)
@pytest.mark.parametrize("budgets", [(700, 300), (300, 700)])
def test_tied_values_are_seated_by_budget(mechanism, budgets):
    for seed in range(6):
        division = divide([[700, 300]] * 2, -1000, mechanism, setting="rent", budgets=budgets, seed=seed)
        assert division.payments == budgets
        assert division.within_budgets


def test_loose_budgets_leave_maximin_alone():
    values = [[300, 300, 200, 400], [400, 600, 200, 0], [400, 200, 0, 600], [100, 600, 300, 200]]
    outcome = solve(Problem(values, -1200, budgets=[1200] * 4), "maximin")

    assert outcome.shares == (-225, -425, -125, -425)
    assert not outcome.shaped_by_budgets


def test_an_overrun_is_spread_as_thinly_as_envy_allows():
    outcome = solve(Problem([[900, 100], [100, 900]], -1001, budgets=[300, 600]), "compromise", trace=True)

    assert outcome.shares == (Fraction(-701, 2), Fraction(-1301, 2))
    assert not outcome.within_budgets
    assert [step.shares for step in outcome.steps] == [outcome.shares]


def test_the_odd_unit_falls_on_whoever_can_afford_it():
    for seed in range(10):
        division = divide(
            [[0] * 3] * 3, -10000, "maximin", setting="rent", budgets=[3333, 3334, 3333], seed=seed
        )
        assert division.payments == (3333, 3334, 3333)
        assert division.within_budgets


def test_budgets_choose_between_sets_of_rooms_that_tie():
    """Rooms 1 and 2 tie for the second person, but the first would envy room 1 at a price that low."""
    values = [[600, 400, 0], [0, 400, 400]]
    for seed in range(10):
        division = divide(values, -1000, "maximin", setting="rent", budgets=[900, 200], seed=seed)
        assert division.within_budgets
        assert division.bundles == ((0,), (2,))


@settings(max_examples=60)
@given(data=st.data(), agents=st.integers(2, 3), seed=seeds)
def test_with_spare_rooms_budgets_fit_whenever_any_best_assignment_lets_them(data, agents, seed):
    values = [[600 * (value % 3) for value in row] for row in data.draw(matrices(agents, agents + 2))]
    budgets = [600 * data.draw(st.integers(0, 3)) for _ in values]
    money = -600 * agents
    division = divide(values, money, "maximal-share", setting="rent", budgets=budgets, seed=seed)

    rooms = [
        most_room([[row[obj] for obj in assignment] for row in values], money, range(agents), budgets)
        for assignment in best_assignments(values)
    ]
    reached = max(0, *(paid - budget for paid, budget in zip(division.payments, budgets, strict=True)))
    assert reached == pytest.approx(max(0, -max(rooms)), abs=1e-6)
    assert division.within_budgets == (reached == 0)
