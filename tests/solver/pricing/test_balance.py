from collections import Counter
from itertools import permutations
from random import Random

import pytest

from solver import MECHANISMS, divide


@pytest.mark.parametrize("mechanism", MECHANISMS)
@pytest.mark.parametrize("value", [100, -100, 0])
@pytest.mark.parametrize("capacities", [[1, 1, 1, 1], [4], [5, 3]])
def test_identical_items_among_like_minded_people_move_no_cash(mechanism, value, capacities):
    values = [[value] * len(capacities)] * 4
    for seed in range(4):
        division = divide(values, 0, mechanism, setting="any", capacities=capacities, seed=seed)
        assert division.payments == (0, 0, 0, 0)
        assert set(map(len, division.bundles)) == {sum(capacities) // 4}


@pytest.mark.parametrize(
    "values",
    [
        [[3, 3, 2, 2, 2]] * 2,
        [[-30, -30, -20, -20, -20]] * 2,
        [[50, -50, 20, 20]] * 2,
        [[60, 30, 30], [59, 30, 30]],
    ],
)
def test_unequal_tied_items_are_evened_out(values):
    for seed in range(20):
        assert divide(values, 0, "minimal-share", setting="any", seed=seed).payments == (0, 0)


def test_no_move_or_swap_of_tied_items_makes_two_bundles_more_even():
    for seed in range(200):
        random = Random(seed)
        row = [random.randint(-9, 20) for _ in range(random.randint(1, 9))]
        bundles = divide([row] * random.randint(2, 4), 0, "maximin", setting="any", seed=seed).bundles
        for ours, theirs in permutations([[0, *(row[obj] for obj in bundle)] for bundle in bundles], 2):
            assert not any(0 < a - b < sum(ours) - sum(theirs) for a in ours for b in theirs)


def test_the_odd_item_does_not_follow_joining_order():
    divisions = [divide([[9]] * 3, 0, "maximin", setting="any", capacities=[4], seed=s) for s in range(1500)]
    assert all(sorted(map(len, division.bundles)) == [1, 1, 2] for division in divisions)
    winners = Counter(division.bundles.index((0, 0)) for division in divisions)
    assert all(430 < winners[agent] < 570 for agent in range(3))
