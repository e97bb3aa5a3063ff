"""What `divide_house` promises, on houses with any mix of rules, against brute force and linear programs."""

from collections import Counter
from fractions import Fraction
from itertools import product
from math import ceil, floor

import pytest
from pytest import approx

from solver import MECHANISMS, ProblemError, divide, divide_house
from solver.houses.limits import LimitSearch
from solver.pricing import pricer
from tests.solver.houses.referee import (
    TOLERANCE,
    Referee,
    at,
    best_seatings,
    check,
    divided_houses,
    draw_crowded_house,
    draw_house,
    envy_free_seatings,
    exact_prices,
    houses,
    is_accepted,
    may_take,
    referees,
    rents,
    rooms_of,
    seatings,
)

NO_LIMITS = {"lowest": None, "highest": None}
# The referee is slow, and most houses end in the commonest way. It judges this many of each outcome.
REFEREED = 12
# Seeds that draw a rare case, which spare a test the hundreds between them. It checks that they still do.
ONLY_A_LESSER_SEATING_FITS = [214, 253, 301]
SHAPED_BY_LIMITS_AND_BUDGETS = [214, 376, 414, 446, 516, 663]
SEARCH_NEEDS_SEVERAL_TRIES = [483, 492, 494]
SEARCH_MUST_CUT = [66, 84, 109, 111, 136, 193, 215, 279, 326, 359, 372, 423, 428, 430, 440, 462, 512, 524]


def overrun(house, division):
    pairs = zip(division.payments, house.get("budgets") or (), strict=False)
    return max([0, *(paid - budget for paid, budget in pairs if budget is not None)])


def is_within(house, division):
    return all(house.get("lowest", rent) <= rent <= house.get("highest", rent) for rent in rents(division))


def test_a_house_is_divided_exactly_when_its_terms_are_accepted():
    refusals = Counter()
    for house in map(draw_house, range(150)):
        try:
            check(house)
        except ProblemError as error:
            with pytest.raises(ProblemError) as again:
                divide_house(**house)
            assert str(again.value) == str(error)
            assert ("robust" in str(error)) == bool(seatings(house))
            refusals["robust" in str(error)] += 1
        else:
            assert rooms_of(divide_house(**house)) in best_seatings(house)
    assert min(refusals[True], refusals[False]) >= 3


def test_payments_add_up_and_nobody_envies_a_room_that_they_could_take():
    for house, division in divided_houses():
        referee, exact = Referee(house, division, rooms_of(division)), exact_prices(division)
        assert sum(division.payments) == house["rent"]
        assert min(at(exact, referee.margins), default=0) >= 0
        assert -min([0, *at(division.room_prices, referee.margins)]) == division.max_envy <= 1
        assert all(abs(a - b) < 1 for a, b in zip(sorted(exact), sorted(division.room_prices), strict=True))
        assert division.within_limits == is_within(house, division) == (division.limits_miss is None)
        assert division.within_budgets == (overrun(house, division) == 0) == (division.budget_miss is None)


def test_a_payment_is_a_room_a_common_part_by_weight_and_extras_at_the_second_bid():
    for house, division in divided_houses():
        extras = [0] * len(house["heads"])
        for extra, bids in enumerate(zip(*house.get("bids", ()), strict=True)):
            owner, price = division.extra_owners[extra], division.extra_prices[extra]
            assert price == sorted([0, 0, *bids])[-2]
            assert (owner is None) == (max(bids) <= 0)
            if owner is not None:
                assert bids[owner] == max(bids)
                extras[owner] += price
        assert list(division.payments) == [a + b for a, b in zip(rents(division), extras, strict=True)]

        left, common = max(0, house["rent"] - sum(extras)), house["common"]
        total = floor(common * left) if isinstance(common, Fraction) else min(common, left)
        weights = [heads * nights for heads, nights in zip(house["heads"], house["nights"], strict=True)]
        assert sum(division.common) == total
        for part, weight in zip(division.common, weights, strict=True):
            assert abs(part - Fraction(total * weight, sum(weights))) < 1


def test_a_house_with_no_rules_is_divided_as_any_rent_is():
    for house in houses(range(100)):
        options = {name: house.get(name) for name in ("capacities", "budgets", "start", "seed")}
        plain = divide(house["values"], -house["rent"], house["mechanism"], setting="rent", **options)
        division = divide_house(house["values"], house["rent"], house["mechanism"], **options)
        assert vars(plain).items() <= vars(division).items()


def test_each_mechanism_keeps_its_promise_over_the_rooms_that_members_may_take():
    seen = Counter()
    for house in houses(range(120), limits=0, budgets=0):
        division = divide_house(**house | {"start": None})
        referee, members = Referee(house, division, rooms_of(division)), range(len(house["heads"]))
        terms = {
            "maximal-share": [(0, {member: 1}) for member in members],
            "minimal-share": [(0, {member: -1}) for member in members],
            "maximin": referee.gains,
            "robust": referee.margins,
        }.get(house["mechanism"])
        if terms:
            assert at(exact_prices(division), terms) == approx(referee.leximin(terms), abs=TOLERANCE)
            seen[house["mechanism"]] += len(referee.margins) < len(members) * (len(members) - 1)
    assert len(+seen) == 4


def test_nothing_depends_on_what_stands_in_for_a_barred_room(monkeypatch):
    def outcome(house):
        division = divide_house(**house, trace=True)
        return sorted(exact_prices(division)), division.budget_miss, division.limits_miss, division.trace

    with_couples = [house for house in houses(range(200)) if max(house["heads"]) > 1]
    before = list(map(outcome, with_couples))
    monkeypatch.setattr("solver.houses.division.BARRED_FACTOR", 10**9)
    for house, expected in zip(with_couples, before, strict=True):
        unread = [
            [value if may_take(house, member, room) else None for room, value in enumerate(row)]
            for member, row in enumerate(house["values"])
        ]
        assert outcome(house | {"values": unread}) == expected


def test_limits_leave_a_split_that_meets_them_and_else_give_the_leximin_one_that_does():
    seen = Counter()
    for house in houses([*range(160), *ONLY_A_LESSER_SEATING_FITS], limits=1, budgets=0):
        division, free = divide_house(**house), divide_house(**house | NO_LIMITS)
        seen[outcome := division.limits_miss or division.shaped_by_limits] += 1
        if is_within(house, free) or not division.within_limits:
            assert (division.bundles, division.payments) == (free.bundles, free.payments)
            assert not division.shaped_by_limits
        if is_within(house, free) or seen[outcome] > REFEREED:
            continue
        best = referees(house, division, best_seatings(house))
        reached = [gains for referee in best if (gains := referee.leximin(referee.gains, referee.limits))]
        assert division.within_limits == division.shaped_by_limits == bool(reached)
        if reached:
            gains = at(exact_prices(division), Referee(house, division, rooms_of(division)).gains)
            assert gains == approx(max(reached), abs=TOLERANCE)
        else:
            every = referees(house, division, envy_free_seatings(house))
            fits = any(referee.allows(referee.limits) for referee in every)
            assert division.limits_miss == ("lesser_fits" if fits else "none_fits")
    assert min(seen[key] for key in (True, False, "none_fits", "lesser_fits")) >= 2


def test_budgets_cover_the_whole_payment_and_give_way_to_limits():
    seen = Counter()
    for house, division in divided_houses():
        if "budgets" not in house:
            continue
        free = divide_house(**house | {"budgets": None})
        assert division.within_limits >= free.within_limits
        rises = [max(0, a - b) for a, b in zip(division.payments, free.payments, strict=True)]
        assert division.moved_by_budgets == sum(rises)
        seen[division.budget_miss] += 1
        if division.budget_miss in (None, "cut_short") or seen[division.budget_miss] > REFEREED:
            continue
        best = referees(house, division, best_seatings(house))
        within = [found for referee in best if (found := referee.overrun(referee.limits)) is not None]
        least = min(referee.overrun() for referee in best)
        if division.least_overrun:
            assert 0 < overrun(house, division) <= ceil(min(within, default=least) - TOLERANCE)
        if division.budget_miss == "limits":
            assert least < 1
        else:
            every = referees(house, division, envy_free_seatings(house))
            assert least > TOLERANCE
            assert (division.budget_miss == "lesser_fits") == any(one.allows(one.budgets) for one in every)
    assert min(seen[key] for key in (None, "none_fits", "lesser_fits", "limits")) >= 1


def test_a_split_shaped_by_budgets_is_the_leximin_one_within_them_and_the_limits():
    seen = Counter()
    rare = houses(SHAPED_BY_LIMITS_AND_BUDGETS, limits=0.8, budgets=1)
    for house, division in [*divided_houses(), *((house, divide_house(**house)) for house in rare)]:
        if not division.shaped_by_budgets:
            continue
        own, prices = Referee(house, division, rooms_of(division)), exact_prices(division)
        if min(at(prices, own.budgets + own.limits)) >= 0:
            best = referees(house, division, best_seatings(house))
            reached = [one.leximin(one.gains, one.budgets + one.limits) or [-1e9] for one in best]
            assert at(prices, own.gains) == approx(max(reached), abs=TOLERANCE)
            seen[division.shaped_by_limits] += 1
    assert min(seen[True], seen[False]) >= 2


def test_a_search_that_must_try_other_seatings_finds_the_least_overrun_and_then_leximin(monkeypatch):
    cuts, cut, compared = [], LimitSearch._parts, 0
    monkeypatch.setattr(LimitSearch, "_parts", lambda *arguments: cuts.append(1) or cut(*arguments))
    for house in map(draw_crowded_house, SEARCH_MUST_CUT):
        cuts.clear()
        division = divide_house(**house)
        assert cuts
        best = [one for one in referees(house, division, best_seatings(house)) if one.allows(one.limits)]
        assert division.within_limits == bool(best)
        if division.shaped_by_limits and division.shaped_by_budgets:
            own, prices = Referee(house, division, rooms_of(division)), exact_prices(division)
            least = -min([0, *at(prices, own.budgets)])
            assert least == approx(min(one.overrun(one.limits) for one in best), abs=TOLERANCE)
            reached = [
                one.leximin(one.gains, one.limits + [(budget + least, by) for budget, by in one.budgets])
                for one in best
            ]
            assert at(prices, own.gains) == approx(max(filter(None, reached)), abs=TOLERANCE)
            compared += 1
    assert compared >= 5


def test_spare_rooms_that_are_all_alike_use_up_no_search():
    division = divide_house([[100] * 20] * 10, 1000, "maximin", nights=[2] + [1] * 9, common=110, highest=105)
    assert division.limits_miss == "none_fits"


def test_a_search_that_is_cut_short_claims_nothing_more(monkeypatch):
    rare = houses(SEARCH_NEEDS_SEVERAL_TRIES, limits=1)
    complete = [*divided_houses(), *((house, divide_house(**house)) for house in rare)]
    monkeypatch.setattr(pricer, "SEARCH_ALLOWANCE", 1)
    hurried = [divide_house(**house) for house, _ in complete]
    for (_, full), short in zip(complete, hurried, strict=True):
        assert short.limits_miss in (None, "cut_short", full.limits_miss)
        assert short.budget_miss in (None, "cut_short", full.budget_miss)
    for short in hurried[-len(SEARCH_NEEDS_SEVERAL_TRIES) :]:
        assert short.limits_miss == "cut_short"


def test_a_payment_to_a_member_is_explained_truly():
    seen = Counter()
    for house, division in divided_houses():
        seen[cause := division.negative_cause] += 1
        assert (cause is None) == (min(division.payments) >= 0)
        if cause is None or seen[cause] > REFEREED:
            continue
        reruns = {
            id: house | {"mechanism": id} | ({} if mechanism.is_market else {"start": None})
            for id, mechanism in MECHANISMS.items()
        }
        avoiding = [
            id
            for id, rerun in reruns.items()
            if is_accepted(rerun) and min(divide_house(**rerun).payments) >= 0
        ]
        assert division.avoids_negative == next(iter(avoiding), None)
        exists = any(one.allows(one.payments) for one in referees(house, division, best_seatings(house)))
        assert cause != "values" or not (exists or avoiding)
        assert cause not in ("budgets", "limits") or exists
    assert min(seen["values"], seen["method"], seen["start"]) >= 1


def test_limits_are_met_to_the_unit_on_amounts_too_large_for_a_float():
    big = 10**30
    values = [[14 * big, 9 * big, 7 * big], [12 * big, 10 * big, 7 * big], [11 * big, 10 * big, 9 * big]]
    least = divide_house(values, 30 * big, "minimal-share")
    highest = ceil(max(exact_prices(least)))
    assert max(divide_house(values, 30 * big, "maximin", highest=highest).payments) == highest
    assert divide_house(values, 30 * big, "maximin", highest=highest - 2).limits_miss == "none_fits"


def test_limits_can_decide_who_takes_which_of_two_tied_rooms():
    # The rooms differ by 40 and the common parts by 60, so the two rents are 20 or 100 apart.
    house = {"values": [[40, 0]] * 2, "rent": 200, "mechanism": "maximin", "heads": [2, 1], "common": 180}
    for seed, (lowest, highest) in product(range(4), [(90, 110), (90, None), (None, 110)]):
        assert divide_house(**house, lowest=lowest, highest=highest, seed=seed).payments == (110, 90)
        assert divide_house(**house, lowest=91, highest=highest, seed=seed).limits_miss == "none_fits"


def test_limits_choose_between_sets_of_rooms_that_tie():
    # In room 3 the first member would pay as much as the second, who likes it as well as their own.
    values = [[0, 0, 0, 0], [0, 300, 0, 300], [0, 0, 300, 0]]
    for seed in range(6):
        assert divide_house(values, 300, "maximin", highest=150, seed=seed).payments == (0, 150, 150)


@pytest.mark.parametrize(("bids", "cause"), [([[30], [30], [30]], "method"), ([[30], [30], [40]], "values")])
def test_values_are_not_blamed_for_a_payment_to_a_member_when_a_draw_gave_out_an_extra(bids, cause):
    values = [[0, 0, 0, 300], [0, 100, 100, 600], [0, 0, 100, 600]]
    assert divide_house(values, 300, "maximin", bids=bids).negative_cause == cause
