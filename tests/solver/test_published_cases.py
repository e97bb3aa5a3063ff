"""Answers from other people's papers and programs. Each case in the JSON file names its source."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

from solver import Problem, compare, divide, solve

CASES = json.loads(Path(__file__).with_name("published_cases.json").read_text(), parse_float=Fraction)
published = pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])


def cents(amounts):
    return [100 * amount for amount in amounts]


@published
def test_exact_prices(case):
    outcome = solve(Problem(case["values"], -case["rent"], budgets=case.get("budgets")), case["mechanism"])

    assert outcome.within_budgets == case.get("within_budgets", True)
    for obj, price in enumerate(case.get("prices", [])):
        assert abs(price + outcome.shares[obj]) < Fraction(1, 200)


@published
def test_payments_in_cents(case):
    """The sources do not level, which matters where values do not add up to the rent."""
    values = [cents(row) for row in case["values"]]
    division = divide(
        values,
        -100 * case["rent"],
        case["mechanism"],
        setting="rent",
        budgets=cents(case["budgets"]) if "budgets" in case else None,
        level=case.get("level", True),
    )

    assert sum(division.payments) == 100 * case["rent"]
    assert division.within_budgets == case.get("within_budgets", True)
    for obj, price in enumerate(cents(case.get("prices", []))):
        assert abs(division.payments[division.bundles.index((obj,))] - price) <= 1
    if "smallest_margin" in case:
        views = [compare(row, agent, division.bundles, division.payments) for agent, row in enumerate(values)]
        assert min(other.margin for view in views for other in view) == 100 * case["smallest_margin"]
