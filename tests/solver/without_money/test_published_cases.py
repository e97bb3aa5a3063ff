"""Problems from other people's data and programs, each beside its source on GitHub."""

from math import prod

import pytest

from solver.without_money import allot
from tests.solver.without_money.brute_force import (
    can_be_improved,
    divisions,
    envy_is_within_one_item,
    own_worths,
)

SEEDS = range(8)

THINGS = {  # the values, and the greatest product
    # Real Spliddit problems, from the folder spliddit/ of
    # HannaYzade/fair-division-among-couples-and-small-groups at 3bfd42a.
    "4_7_103052": (
        [
            [50, 200, 50, 0, 600, 100, 0],
            [0, 0, 0, 0, 357, 643, 0],
            [29, 402, 0, 0, 569, 0, 0],
            [55, 304, 354, 60, 107, 117, 3],
        ],
        73_203_235_200,
    ),
    "4_10_103693": (
        [
            [150, 17, 110, 91, 79, 183, 30, 101, 163, 76],
            [148, 119, 13, 207, 78, 124, 61, 31, 152, 67],
            [109, 58, 185, 0, 152, 17, 40, 78, 193, 168],
            [103, 44, 14, 61, 196, 136, 186, 180, 22, 58],
        ],
        33_311_239_416,
    ),
    "5_8_94090": (
        [
            [134, 277, 211, 0, 173, 138, 67, 0],
            [292, 53, 17, 0, 212, 293, 133, 0],
            [199, 366, 366, 0, 0, 69, 0, 0],
            [125, 125, 125, 125, 125, 125, 125, 125],
            [1000, 0, 0, 0, 0, 0, 0, 0],
        ],
        19_199_216_250_000,
    ),
    # giovannipuccetti/MinCovTarget, SPDcounterexample.m, by Puccetti, Rüschendorf and Vanduffel.
    # Their run of Spliddit's integer program stops at 10,971,954,000.
    "missed by the integer program": (
        [
            [17, 150, 136, 105, 69, 157, 86, 83, 90, 107],
            [28, 182, 163, 63, 40, 165, 11, 82, 136, 130],
            [86, 145, 143, 45, 74, 108, 122, 56, 111, 110],
            [26, 146, 124, 82, 75, 187, 62, 163, 61, 74],
        ],
        10_977_630_300,
    ),
    # mlhetland/Allocations.jl at 45045ce, test/tests.jl, the test set MNW.
    "Allocations.jl": ([[1, 2, 3], [4, 3, 1]], 21),
}

CHORES = {  # the costs, the copies, and everyone's own cost in each division that keeps both promises
    # erelsgl/fairpy at 4633ae6, tests/test_goods_chores.py, test_DoubleRoundRobin_BadChores.
    "fairpy": ([[1, 5, 1, 0], [5, 4, 7, 6], [4, 0, 2, 0]], [1, 1, 1, 1], {(0, 5, 2), (1, 0, 2), (1, 5, 0)}),
    # The costs are from sharmaeklavya2/theoremdep-source,
    # includes/fair-division/non-existence/prop-but-not-mefs.md.
    "theoremdep": (
        [[30, 20, 10], [20, 30, 10], [30, 20, 10]],
        [1, 1, 1],
        {(10, 20, 20), (20, 10, 30), (20, 20, 10), (30, 10, 20)},
    ),
    "our own, with repeats": (
        [[2, 9, 5], [3, 6, 4], [1, 8, 7]],
        [5, 1, 2],
        {
            *((5, 4, 13), (5, 6, 12), (5, 10, 5), (6, 8, 10), (7, 4, 12), (7, 6, 11), (7, 10, 4)),
            *((7, 13, 3), (8, 8, 9), (9, 4, 11), (9, 6, 10), (9, 8, 5), (9, 10, 3), (10, 6, 5)),
            *((10, 9, 4), (11, 8, 4), (12, 6, 4), (13, 8, 3), (14, 4, 5)),
        },
    ),
}


@pytest.mark.parametrize(("values", "greatest"), THINGS.values(), ids=THINGS)
def test_nash_proves_the_greatest_product(values, greatest):
    for seed in SEEDS:
        result = allot(values, "nash", seed=seed)
        assert prod(own_worths(values, result.bundles)) == greatest
        assert result.optimal
        assert result.efficient


@pytest.mark.parametrize(("costs", "copies", "allowed"), CHORES.values(), ids=CHORES)
def test_balanced_keeps_both_promises(costs, copies, allowed):
    for seed in SEEDS:
        result = allot(costs, "balanced", chores=True, capacities=copies, seed=seed)
        assert own_worths(costs, result.bundles) in allowed
        assert result.efficient


@pytest.mark.parametrize(("costs", "copies", "allowed"), CHORES.values(), ids=CHORES)
def test_the_brute_force_of_the_other_tests_finds_the_same_lists(costs, copies, allowed):
    every = divisions(len(costs), copies)
    fair = [bundles for bundles in every if envy_is_within_one_item(costs, bundles, chores=True)]
    kept = [bundles for bundles in fair if not can_be_improved(costs, bundles, every, chores=True)]
    assert {own_worths(costs, bundles) for bundles in kept} == allowed
