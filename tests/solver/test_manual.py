"""The pages on mechanisms, house rules, the solver and the library stay true."""

import doctest
import re
from decimal import Decimal
from pathlib import Path

import solver
from solver import ESTATE_MECHANISMS, MAX_AGENTS, MECHANISMS, compare, divide
from solver.houses.pricer import HOUSE_SEARCH_CELLS
from solver.inputs import MAX_CELLS
from solver.mechanisms import MAX_BLEND_DENOMINATOR, MAX_TRACE_AGENTS

PAGE = Path(__file__).parents[2] / "docs" / "mechanisms.md"
HOUSE_PAGE = PAGE.with_name("house-rules.md")
SOLVER_PAGE = PAGE.with_name("solver.md")
LIBRARY_PAGE = PAGE.with_name("library.md")


def table(first_heading, page=PAGE):
    """The body rows of the first table whose header starts with this cell."""
    blocks = page.read_text(encoding="utf-8").split("\n\n")
    lines = next(block for block in blocks if block.startswith(f"| {first_heading} |")).splitlines()
    return [[cell.strip(" `") for cell in line.strip("|").split("|")] for line in lines[2:]]


def cents(cells):
    return [int(100 * Decimal(cell.strip("*"))) for cell in cells]


def test_the_house_has_the_prices_shown_under_every_mechanism():
    people = [cells for _, *cells in table("Person")]
    values = [cents(cells) for cells in people]
    in_bold = tuple(tuple(room for room, cell in enumerate(cells) if "**" in cell) for cells in people)
    shown = {id: cents(cells) for id, *cells in table("Mechanism")}

    assert list(shown) == list(MECHANISMS)
    for id, figures in shown.items():
        division = divide(values, -450_000, id, setting="rent")
        bundles, payments = division.bundles, division.payments
        prices = [payment for _, payment in sorted(zip(bundles, payments, strict=True))]
        gain = min(row[room] - prices[room] for row, (room,) in zip(values, bundles, strict=True))
        views = [compare(row, agent, bundles, payments) for agent, row in enumerate(values)]
        assert bundles == in_bold
        assert figures == [*prices, gain, min(other.margin for view in views for other in view)]


def test_the_limits_are_those_enforced():
    limits = [MAX_AGENTS, MECHANISMS["robust"].max_agents, MAX_TRACE_AGENTS, MAX_CELLS, MAX_BLEND_DENOMINATOR]
    assert [int(limit.replace(",", "")) for _, limit in table("What", LIBRARY_PAGE)] == limits


def test_the_allowance_and_the_estate_mechanisms_are_those_in_force():
    assert f"at most {HOUSE_SEARCH_CELLS:,} choices" in SOLVER_PAGE.read_text(encoding="utf-8")
    assert [id for id, _ in table("Id", HOUSE_PAGE)] == list(ESTATE_MECHANISMS)


def test_every_public_name_is_described():
    named = re.findall(r"`(?:solver\.)?(\w+)[`(]", LIBRARY_PAGE.read_text(encoding="utf-8"))
    assert set(solver.__all__) - set(named) == set()


def test_the_library_examples_run():
    result = doctest.testfile(str(LIBRARY_PAGE), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed
