"""A house that cannot be divided is refused with the reason, before values are asked for where possible."""

from fractions import Fraction
from itertools import combinations

import pytest

from solver import MECHANISMS, ProblemError, divide_house
from tests.solver.houses.referee import check, is_accepted, seatings

HOUSE = {
    "values": [[50, 40, 30, 20], [60, 30, 30, 10], [45, 45, 25, 25]],
    "rent": 121,
    "mechanism": "maximal-share",
    "capacities": [1, 1, 1, 1],
    "heads": [1, 1, 1],
    "singles": [],
}
OPTIONS = [
    {"heads": [2, 4, 1]},
    {"nights": [1, 2, 7]},
    {"singles": [0, 1]},
    {"capacities": [1, 1, 2, 3]},
    {"common": Fraction(1, 2)},
    {"bids": [[200, 0], [150, 0], [150, 0]]},
    {"lowest": 38},
    {"highest": 45},
    {"rent": 0},
    {"budgets": [40, None, 35]},
    {"start": [4, 3, 2, 1]},
    {"trace": True},
    {"level": False},
    *({"mechanism": id} for id in [*MECHANISMS, "blend:1/3"]),
]


def test_every_pair_and_triple_of_options_works_or_is_refused_at_the_start():
    for first, second, third in combinations([{}, *OPTIONS], 3):
        if "mechanism" in second:
            continue  # the third is a mechanism too, and would replace it
        house = HOUSE | first | second | third
        if is_accepted(house):
            assert sum(divide_house(**house).payments) == house["rent"]
        else:
            is_unbounded = max(house["heads"]) > 1 and house["mechanism"] == "robust"
            has_unused_start = "start" in house and house["mechanism"] in ("maximin", "robust")
            assert is_unbounded or has_unused_start or not seatings(house)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"heads": [2, 2, 2], "singles": [0, 1]}, "3 couples or families, but only 2 rooms"),
        ({"heads": [2, 1, 1], "capacities": [2] * 4}, "a couple or family, but no room"),
        ({"heads": [2, 1, 1], "singles": [0, 1], "mechanism": "robust"}, "Choose another mechanism"),
        ({"heads": [1] * 5, "values": [[0] * 4] * 5}, r"more people \(5\) than beds \(4\)"),
        ({"heads": [1, 0, 1]}, "at least one person"),
        ({"singles": [4]}, "does not exist"),
        ({"capacities": [1, 1, 1, 0]}, "at least one bed"),
        ({"mechanism": "top-bid"}, "no such mechanism"),
        ({"mechanism": "maximin", "start": [1] * 4}, "no starting prices"),
        ({"lowest": 41, "highest": 40}, "cannot be above the highest"),
        ({"highest": 40.5}, "whole number"),
    ],
)
def test_terms_that_no_values_could_save_are_refused_at_the_start(change, words):
    with pytest.raises(ProblemError, match=words):
        check(HOUSE | change)
    with pytest.raises(ProblemError, match=words):
        divide_house(**HOUSE | change)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"values": None}, "one row for each person"),
        ({"values": [[1, 2, 3, None]] * 3}, "must value every room"),
        ({"values": [[1, 2, 3, 4.5]] * 3}, "whole numbers"),
        ({"heads": [1, 1]}, "one entry for each member"),
        ({"nights": [1, 0, 1]}, "at least one"),
        ({"nights": [1]}, "each member's nights"),
        ({"rent": -1}, "cannot be negative"),
        ({"common": -1}, "cannot be negative"),
        ({"common": Fraction(3, 2)}, "from 0% to 100%"),
        ({"common": 0.5}, "whole number"),
        ({"bids": [[1], [1], []]}, "one bid for each extra"),
        ({"bids": 3}, "one row for each member"),
    ],
)
def test_malformed_input_is_refused_with_the_reason(change, words):
    with pytest.raises(ProblemError, match=words):
        divide_house(**HOUSE | change)
