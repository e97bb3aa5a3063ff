import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from solver import Problem, ProblemError, divide, solve

VALUES = [[7351, 2649], [6173, 3827]]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"values": []}, "at least one person"),
        ({"values": [[], []]}, "at least one room"),
        ({"values": None}, "one row for each person"),
        ({"values": [7351, 2649]}, "whole numbers"),
        ({"values": [[7351, 2649], [6173]]}, "same number of values"),
        ({"values": [[7351.5, 2649], [6173, 3827]]}, "whole numbers"),
        ({"values": [["7351", 2649], [6173, 3827]]}, "whole numbers"),
        ({"values": [[7351], [6173]]}, r"more people \(2\) than beds \(1\)"),
        ({"money": 10.5}, "whole number"),
        ({"seed": None}, "whole number"),
        ({"mechanism": "cheapest"}, "no such mechanism"),
        ({"setting": "some"}, "setting"),
        ({"capacities": [1]}, "one entry for each room"),
        ({"capacities": [2, 0]}, "at least one bed"),
        ({"capacities": [10**12, 1]}, "at most 500,000"),
        ({"budgets": [7351]}, "one entry for each person"),
        ({"budgets": [7351.5, None]}, "whole numbers"),
        ({"start": [1]}, "one starting price for each"),
        ({"start": [1, -1]}, "negative"),
        ({"start": [0, 0]}, "above zero"),
        ({"start": [0.5, 1]}, "fractions or decimals"),
        ({"start": [Decimal("NaN"), Decimal("Infinity")]}, "fractions or decimals"),
        ({"start": [1, 1], "mechanism": "maximin"}, "takes no starting prices"),
        ({"values": [[1]] * 501}, "At most 500 people"),
        ({"values": [[1]] * 201, "mechanism": "robust"}, "at most 200 people"),
        ({"values": [[1]] * 101, "trace": True}, "at most 100 people"),
    ],
)
def test_divide_names_the_cause_and_nobodys_values(change, cause):
    arguments = {"values": VALUES, "money": -10000, "mechanism": "compromise", "setting": "rent", **change}
    with pytest.raises(ProblemError, match=cause) as refusal:
        divide(**arguments)
    assert not any(str(value) in str(refusal.value) for row in VALUES for value in row)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([[1, 2]], 0), "more objects than agents"),
        (([[1], [2]], 10, [10]), "dummies included"),
        ((VALUES, 10, [5, 6]), "add up to the money"),
    ],
)
def test_malformed_problems_are_refused(arguments, cause):
    with pytest.raises(ProblemError, match=cause):
        Problem(*arguments)


def test_solve_refuses_a_start_that_the_mechanism_would_ignore():
    with pytest.raises(ProblemError, match="takes no starting prices"):
        solve(Problem(VALUES, 10, [5, 5]), "robust")


def test_a_problem_does_not_print_its_values():
    assert "7351" not in repr(Problem(VALUES, 0))


def test_importing_the_solver_loads_nothing_heavy():
    check = "import sys, solver; print(*sorted({'bot', 'networkx', 'numpy', 'scipy'} & set(sys.modules)))"
    root = Path(__file__).parents[2]
    result = subprocess.run(
        [sys.executable, "-c", check], cwd=root, capture_output=True, text=True, check=True
    )
    assert result.stdout.strip() == ""
