from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import MECHANISMS, compare, divide, find_mechanism, shortfall
from tests.solver.strategies import ALL_MECHANISMS, best_assignments, matrices, seeds, total_value


@st.composite
def requests(draw, settings=("rent", "one", "any")):
    setting = draw(st.sampled_from(settings))
    capacities = draw(st.lists(st.sampled_from([1, 1, 2]), min_size=1, max_size=4))
    agents = draw(st.integers(1, min(4, sum(capacities)) if setting == "rent" else 4))
    return {
        "values": draw(matrices(agents, len(capacities))),
        "money": draw(st.integers(-60, 60)),
        "setting": setting,
        "capacities": capacities,
        "budgets": draw(
            st.none() | st.lists(st.none() | st.integers(-5, 25), min_size=agents, max_size=agents)
        ),
        "seed": draw(seeds),
    }


def most_value(values, capacities, setting):
    copies = [obj for obj, capacity in enumerate(capacities) for _ in range(capacity)]
    if setting == "any":
        return sum(max(row[obj] for row in values) for obj in copies)
    square = [[row[obj] for obj in copies] + [0] * (len(values) - len(copies)) for row in values]
    return total_value(square, best_assignments(square)[0])


@settings(max_examples=200)
@given(request=requests(), mechanism=st.sampled_from(ALL_MECHANISMS))
def test_every_division_keeps_its_promises(request, mechanism):
    division = divide(mechanism=mechanism, **request)
    values, money, setting, capacities = (
        request[key] for key in ("values", "money", "setting", "capacities")
    )
    bundles, payments = division.bundles, division.payments

    assert all(type(payment) is int for payment in payments)
    assert sum(payments) == -money
    assert Counter(chain(*bundles, division.unassigned)) == dict(enumerate(capacities))
    assert sorted(division.columns) == sorted(bundles)
    worth = [sum(row[obj] for obj in bundle) for row, bundle in zip(values, bundles, strict=True)]
    assert sum(worth) == most_value(values, capacities, setting)
    margins = [
        other.margin for agent, row in enumerate(values) for other in compare(row, agent, bundles, payments)
    ]
    assert division.max_envy == -min([0, *margins]) <= 1
    for row, value, payment in zip(values, worth, payments, strict=True):
        assert payment <= value or shortfall(
            row, money, setting=setting, capacities=capacities, agents=len(values)
        )
    pairs = zip(payments, request["budgets"] or [None] * len(values), strict=True)
    assert division.within_budgets == all(budget is None or paid <= budget for paid, budget in pairs)
    assert division.within_budgets or division.shaped_by_budgets


@settings(max_examples=30)
@given(requests())
def test_a_rerun_moves_nobody_without_budgets(request):
    request["budgets"] = None
    assert len({divide(mechanism=id, **request).bundles for id in ALL_MECHANISMS}) == 1


@pytest.mark.parametrize(
    ("setting", "values"),
    [("rent", [[9, 5, 1]] * 3), ("rent", [[9, 5, 1, 0]] * 3), ("one", [[9]] * 3), ("any", [[9]] * 3)],
)
def test_ties_do_not_follow_joining_order(setting, values):
    divisions = [divide(values, -15, "maximal-share", setting=setting, seed=seed) for seed in range(300)]
    winners = Counter(division.bundles.index((0,)) for division in divisions)
    assert all(70 < winners[agent] < 130 for agent in range(3))


def test_a_shared_room_is_valued_and_priced_per_bed():
    division = divide(
        [[400, 700], [450, 500], [420, 520]], -1500, "maximin", setting="rent", capacities=[2, 1]
    )

    assert division.bundles == ((1,), (0,), (0,))
    assert division.columns == ((0,), (0,), (1,))
    assert division.payments[1] == division.payments[2]


def test_spare_beds_have_no_effect_on_prices():
    with_spare = divide(
        [[700, 10, 400], [500, 300, 450]], -1000, "maximin", setting="rent", capacities=[1, 3, 1]
    )
    without = divide([[700, 400], [500, 450]], -1000, "maximin", setting="rent")

    assert with_spare.payments == without.payments
    assert with_spare.unassigned == (1, 1, 1)
    assert with_spare.columns == ((0,), (2,))


def test_people_without_an_item_are_paid_instead():
    division = divide([[90], [60], [30]], 30, "minimal-share", setting="one")

    assert division.bundles == ((0,), (), ())
    assert division.payments == (30, -30, -30)
    assert division.columns == ((0,), (), ())


def test_whoever_minds_a_chore_least_is_paid_to_do_it():
    division = divide([[-40], [-100]], 0, "maximin", setting="any")
    assert (division.bundles, division.payments) == (((0,), ()), (-20, 20))


def test_ana_takes_the_sofa_and_the_tv():
    division = divide([[30000, 20000, 5000], [24600, 10000, 8000]], 0, "minimal-share", setting="any")
    assert (division.bundles, division.payments) == (((0, 1), (2,)), (13300, -13300))


@settings(max_examples=50)
@given(request=requests(["rent"]), shift=st.integers(-500, 500), mechanism=st.sampled_from(ALL_MECHANISMS))
def test_lowballing_every_room_changes_nothing(request, shift, mechanism):
    honest = divide(mechanism=mechanism, **request)
    request["values"] = [[value + shift for value in request["values"][0]], *request["values"][1:]]
    assert divide(mechanism=mechanism, **request) == honest


@pytest.mark.parametrize("options", [{"setting": "rent", "level": False}, {"setting": "one"}])
def test_without_levelling_low_values_sway_maximin(options):
    values = [[600, 200], [400, 600]]
    assert divide(values, -1000, "maximin", setting="rent").payments == (550, 450)
    assert divide(values, -1000, "maximin", **options).payments == (500, 500)


def test_floor_areas_are_scaled_to_the_rent_over_the_occupied_beds():
    values = [[900, 100, 0], [100, 900, 0]]
    division = divide(
        values, -1000, "compromise", setting="rent", start=[Decimal("18.6"), Fraction(62, 5), 50]
    )
    assert division.payments == (600, 400)


def test_occupied_beds_that_all_start_at_nothing_start_equal():
    division = divide([[900, 100, 0], [100, 900, 0]], -1000, "compromise", setting="rent", start=[0, 0, 5])
    assert division.payments == (500, 500)


def test_list_prices_are_added_up_by_bundle_and_shifted():
    values = [[300, 200, 0], [0, 0, 90], [0, 0, 0]]
    division = divide(values, 30, "compromise", setting="any", start=[100, 50, 60])
    assert division.payments == (70, -20, -80)


@given(request=requests(), mechanism=st.sampled_from(ALL_MECHANISMS))
def test_trace_runs_from_equal_shares_to_the_result(request, mechanism):
    traced, plain = divide(mechanism=mechanism, trace=True, **request), divide(mechanism=mechanism, **request)
    agents = len(traced.payments)

    assert (traced.bundles, traced.payments) == (plain.bundles, plain.payments)
    assert plain.trace == traced.trace[-1:]
    if find_mechanism(mechanism).is_market and not traced.shaped_by_budgets:
        assert traced.trace[0].shares == (Fraction(request["money"], agents),) * agents
        assert all(step.overdemanded and step.underdemanded for step in traced.trace[:-1])
    else:
        assert len(traced.trace) == 1
    for bundle, payment in zip(traced.bundles, traced.payments, strict=True):
        assert abs(traced.trace[-1].shares[traced.columns.index(bundle)] + payment) < 1


def test_a_mechanism_that_avoids_negative_rent_is_named():
    values = [[1000, 0, 0], [1000, 0, 0], [0, 0, 1000]]
    assert divide(values, -1000, "maximin", setting="rent").avoids_negative == "maximal-share"
    assert divide(values, -1000, "maximal-share", setting="rent").avoids_negative is None
    assert divide(values, -1000, "maximin", setting="one").avoids_negative is None


@settings(max_examples=60)
@given(request=requests(["rent"]), mechanism=st.sampled_from(ALL_MECHANISMS))
def test_avoids_negative_agrees_with_running_every_mechanism(request, mechanism):
    request["money"] = -abs(request["money"])
    division = divide(mechanism=mechanism, **request)

    without = [id for id in MECHANISMS if min(divide(mechanism=id, **request).payments) >= 0]
    assert division.avoids_negative == (without[0] if without and min(division.payments) < 0 else None)


@pytest.mark.parametrize(("mechanism", "setting"), [*((id, "rent") for id in MECHANISMS), ("maximin", "any")])
def test_fifty_people_and_a_hundred_objects_with_budgets_trace_and_progress(mechanism, setting):
    random = Random(50)
    values = [[random.randint(0, 100_000) for _ in range(100)] for _ in range(50)]
    reports = []
    division = divide(
        values,
        -5_000_000,
        mechanism,
        setting=setting,
        budgets=[random.randint(100_000, 400_000) for _ in values],
        trace=True,
        progress=lambda done, total: reports.append(Fraction(done, total)),
    )

    assert sum(division.payments) == 5_000_000
    assert len(reports) > 10
    assert reports == sorted(set(reports))
    assert reports[-1] == 1


def test_five_hundred_people():
    random = Random(500)
    values = [random.choices(range(100_000), k=500) for _ in range(500)]
    division = divide(values, -25_000_001, "maximin", setting="rent")
    assert sum(division.payments) == 25_000_001
    assert division.max_envy == 0
