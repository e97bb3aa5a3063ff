"""What the docs say of dividing without money stays true."""

from pathlib import Path

from solver import without_money
from solver.without_money.inputs import MAX_COPIES, MAX_ITEMS, MAX_PEOPLE, MAX_VALUE, MAX_WEEKS
from solver.without_money.market import MAX_STEPS

DOCS = Path(__file__).parents[3] / "docs"
PAGE = (DOCS / "without-money.md").read_text(encoding="utf-8")
SOLVER_PAGE = (DOCS / "solver.md").read_text(encoding="utf-8")
LIBRARY_PAGE = (DOCS / "library.md").read_text(encoding="utf-8")


def table(section, page=PAGE):
    """The body rows of the first table under this heading."""
    blocks = page.split(f"## {section}\n")[1].split("\n\n")
    lines = next(block for block in blocks if block.lstrip().startswith("|")).strip().splitlines()
    return [[cell.strip(" `") for cell in line.strip("|").split("|")] for line in lines[2:]]


def test_every_rule_and_public_name_is_described():
    assert [id for id, *_ in table("Rules and promises")] == list(without_money.RULES)
    described = {name.split("(")[0] for name, _ in table("Without money", LIBRARY_PAGE)}
    assert described == set(without_money.__all__)


def test_the_limits_are_those_enforced():
    limits = [MAX_PEOPLE, MAX_ITEMS, MAX_COPIES, MAX_WEEKS, MAX_VALUE]
    assert [limit for _, limit in table("Limits")] == [f"{limit:,}" for limit in limits]
    assert f"a limit of {MAX_STEPS:,} steps" in SOLVER_PAGE
