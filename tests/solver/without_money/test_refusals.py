"""Bad and oversized problems get a plain sentence before any rule runs."""

import pytest

from solver import ProblemError
from solver.without_money import allot, allotment, check_size, rota
from solver.without_money.inputs import MAX_COPIES, MAX_ITEMS, MAX_PEOPLE, MAX_VALUE, MAX_WEEKS


@pytest.mark.parametrize(
    ("values", "options", "message"),
    [
        ([[1]] * (MAX_PEOPLE + 1), {}, "at most 50 people can take part, not 51"),
        ([[1] * (MAX_ITEMS + 1)], {}, "at most 200 different things or chores can be divided, not 201"),
        ([[1, 1]], {"capacities": [MAX_COPIES, 1]}, "at most 2,000 things or chores"),
        ([[1]], {"capacities": [10**5000]}, "at most 2,000 things or chores"),
        ([[MAX_VALUE + 1]], {}, "use a smaller scale"),
        ([], {}, "at least one person"),
        ([[]], {}, "at least one thing or chore"),
        (None, {}, "one row for each person"),
        ([1, 2], {}, "whole numbers"),
        ([[1.5]], {}, "whole numbers"),
        ([["1"]], {}, "whole numbers"),
        ([[1, -1]], {}, "zero or more"),
        ([[1, 2], [1]], {}, "same number of values"),
        ([[1, 2]], {"capacities": [1]}, "one entry for each"),
        ([[1, 2]], {"capacities": [1, 0]}, "at least one of each"),
        ([[1]], {"seed": None}, "seed"),
        ([[1]], {"rule": "balanced"}, "for things without money must be nash or take-turns"),
        ([[1]], {"rule": "maximin"}, "must be nash or take-turns"),
        ([[1]], {"chores": True}, "for chores without money must be balanced or take-turns"),
    ],
)
def test_allot_refuses_before_any_rule_runs(monkeypatch, values, options, message):
    monkeypatch.setattr(allotment, "_efficient_results", lambda *_, **__: pytest.fail("A rule ran."))
    with pytest.raises(ProblemError, match=message):
        allot(values, **{"rule": "nash", **options})


@pytest.mark.parametrize("weeks", [0, -1, MAX_WEEKS + 1, 10**30])
def test_a_rota_covers_a_year_at_most(weeks):
    with pytest.raises(ProblemError, match="from 1 to 52 weeks"):
        rota([[0]], [1], weeks)


def test_a_rota_that_is_too_full_names_the_most_weeks_that_fit():
    check_size(4, [70, 7], weeks=25)
    with pytest.raises(ProblemError, match=r"this one has 2,002\. Set the number of weeks to 25 at most"):
        check_size(4, [70, 7], weeks=26)


def test_a_problem_at_every_limit_is_divided():
    values = [[MAX_VALUE - person * item for item in range(MAX_ITEMS)] for person in range(MAX_PEOPLE)]
    result = allot(values, "take-turns", capacities=[MAX_COPIES // MAX_ITEMS] * MAX_ITEMS)
    assert set(map(len, result.bundles)) == {MAX_COPIES // MAX_PEOPLE}
