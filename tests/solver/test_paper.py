"""Ünver (2007), "Market Mechanisms for Fair Allocation of Indivisible Objects and Money"."""

from fractions import Fraction
from itertools import pairwise, product
from random import Random

import pytest
from hypothesis import given

from solver import Problem, Step, find_mechanism, solve
from tests.solver.strategies import ALL_MECHANISMS, MARKET_MECHANISMS, fewer_examples, problems

EXAMPLE_2 = Problem(
    [
        [37, 62, 13, 14, 12],
        [-34, -47, 1, -10, -24],
        [58, -26, 34, 47, 58],
        [0, 47, 24, 56, 72],
        [-36, 47, -50, 12, 47],
        [2, 16, -81, -104, -69],
    ],
    600,
)


def numbered(*numbers):
    """The paper counts agents and objects from 1."""
    return tuple(number - 1 for number in numbers)


def test_example_2_step_by_step():
    outcome = solve(EXAMPLE_2, "blend:1/2", trace=True)

    everything = numbered(1, 2, 3, 4, 5, 6)
    assert outcome.steps == (
        Step(
            shares=(100, 100, 100, 100, 100, 100),
            underdemanded=numbered(4, 6),
            overdemanded=numbered(2, 5),
            perfectly_demanded=numbered(1, 3),
            undersupplied=numbered(1, 4, 5, 6),
            oversupplied=(),
            perfectly_supplied=numbered(2, 3),
            x=16,
            y=14,
            z=1,
            alpha=2,
            beta=1,
            gamma=-3,
        ),
        Step(
            shares=(101, 97, 101, 102, 97, 102),
            underdemanded=numbered(3, 4, 6),
            overdemanded=numbered(2, 5),
            perfectly_demanded=numbered(1),
            undersupplied=numbered(1, 4, 5, 6),
            oversupplied=numbered(2),
            perfectly_supplied=numbered(3),
            x=11,
            y=10,
            z=10,
            alpha=4,
            beta=2,
            gamma=-7,
        ),
        Step((103, 90, 105, 106, 90, 106), perfectly_demanded=everything, perfectly_supplied=everything),
    )
    assert outcome.shares == (103, 90, 105, 106, 90, 106)
    assert outcome.assignment == numbered(2, 3, 1, 4, 5, 6)


@pytest.mark.parametrize(
    ("shares", "demands"),
    [
        ((100, 100, 100, 100, 100, 100), [[2], [3], [1, 5], [5], [2, 5], [2]]),
        ((101, 97, 101, 102, 97, 102), [[2], [3, 6], [1], [5], [2, 5], [2]]),
        ((103, 90, 105, 106, 90, 106), [[2], [3, 6], [1], [4, 5], [2, 5], [2, 6]]),
    ],
)
def test_example_2_demand_graphs(shares, demands):
    assert EXAMPLE_2.demands(shares) == tuple(numbered(*objects) for objects in demands)


def closed_form(mechanism, step):
    """Example 1's α, β and γ."""
    under, perfect, over = len(step.underdemanded), len(step.perfectly_demanded), len(step.overdemanded)
    size, x, y, z = len(step.shares), step.x, step.y, step.z
    if mechanism == "maximal-share":
        return over * min(x, y) / size, over * min(x, y) / size, -(under + perfect) * min(x, y) / size
    if mechanism == "minimal-share":
        return (over + perfect) * min(x, z) / size, -under * min(x, z) / size, -under * min(x, z) / size
    alpha = min(over * x / (over + under), over * y / under, z)
    return alpha, 0, max(-under * x / (over + under), -y, -under * z / over)


@pytest.mark.parametrize("mechanism", ["maximal-share", "compromise", "minimal-share"])
@fewer_examples
@given(problem=problems(8, with_start=True))
def test_steps_follow_the_closed_forms_of_example_1(mechanism, problem):
    for step in solve(problem, mechanism, trace=True).steps[:-1]:
        assert (step.alpha, step.beta, step.gamma) == closed_form(mechanism, step)


@pytest.mark.parametrize("mechanism", ALL_MECHANISMS)
def test_section_5_has_to_pay_someone_to_take_a_room(mechanism):
    assert solve(Problem([[2, 16], [2, 16]], -10), mechanism).shares == (2, -12)


def decomposition_by_definition(demands):
    """Section 3.1, from a list of every maximal market assignment."""
    everything = set(range(len(demands)))
    choices = product(*[(None, *objects) for objects in demands])
    assignments = [{agent: obj for agent, obj in enumerate(choice) if obj is not None} for choice in choices]
    assignments = [links for links in assignments if len(set(links.values())) == len(links)]
    most = max(map(len, assignments))
    maximal = [links for links in assignments if len(links) == most]
    ud = {obj for links in maximal for obj in everything - set(links.values())}
    us = {agent for links in maximal for agent in everything - set(links)}
    od = {obj for agent in us for obj in demands[agent]} - ud
    os = {agent for agent in everything - us if ud.intersection(demands[agent])}
    return [tuple(sorted(part)) for part in (ud, od, everything - ud - od, us, os, everything - us - os)]


def decomposition_of(step):
    objects = [step.underdemanded, step.overdemanded, step.perfectly_demanded]
    return [*objects, step.undersupplied, step.oversupplied, step.perfectly_supplied]


def test_decomposition_of_every_demand_graph_on_three_agents():
    rows = [row for row in product([0, 1], repeat=3) if any(row)]
    for values in product(rows, repeat=3):
        problem = Problem(values, 0)
        first = solve(problem, "compromise", trace=True).steps[0]
        assert decomposition_of(first) == decomposition_by_definition(problem.demands(first.shares))


@pytest.mark.parametrize("mechanism", MARKET_MECHANISMS)
@fewer_examples
@given(problem=problems(5, with_start=True))
def test_decomposition_meets_its_definition_at_every_step(mechanism, problem):
    for step in solve(problem, mechanism, trace=True).steps:
        assert decomposition_of(step) == decomposition_by_definition(problem.demands(step.shares))


def assert_path_obeys_section_4_1(problem, mechanism):
    steps = solve(problem, mechanism, trace=True).steps
    size, blend = len(problem.values), find_mechanism(mechanism).blend
    assert steps[0].shares == (problem.start or (Fraction(problem.money, size),) * size)
    assert len(steps) <= size**2
    for step, following in pairwise(steps):
        table = [
            [value + share for value, share in zip(row, step.shares, strict=True)] for row in problem.values
        ]

        def least_gap(agents, objects, table=table, step=step):
            gaps = (max(table[agent]) - table[agent][obj] for agent in agents for obj in objects)
            return min(gaps, default=step.x)

        assert step.x == least_gap(step.undersupplied, step.underdemanded) > 0
        assert step.y == least_gap(step.undersupplied, step.perfectly_demanded) > 0
        assert step.z == least_gap(step.perfectly_supplied, step.underdemanded) > 0
        alpha, beta, gamma = step.alpha, step.beta, step.gamma
        assert min(step.x - (alpha - gamma), step.y - (beta - gamma), step.z - (alpha - beta)) == 0
        assert beta == (blend * alpha if blend >= 0 else -blend * gamma)
        assert alpha > 0 > gamma
        assert sum(following.shares) == problem.money
        for obj, (before, after) in enumerate(zip(step.shares, following.shares, strict=True)):
            change = alpha if obj in step.underdemanded else gamma if obj in step.overdemanded else beta
            assert after - before == change


@pytest.mark.parametrize("mechanism", MARKET_MECHANISMS)
@fewer_examples
@given(problem=problems(7, with_start=True))
def test_every_step_obeys_the_equations(mechanism, problem):
    assert_path_obeys_section_4_1(problem, mechanism)


@pytest.mark.parametrize("mechanism", MARKET_MECHANISMS)
def test_a_long_path_obeys_the_equations(mechanism):
    random = Random(2007)
    base = [random.randint(500, 1500) for _ in range(12)]
    values = [[price + random.randint(-100, 100) for price in base] for _ in base]
    assert_path_obeys_section_4_1(Problem(values, -sum(base)), mechanism)
