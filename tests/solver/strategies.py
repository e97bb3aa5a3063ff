"""Random problems, heavy on ties, and brute-force referees for them."""

from fractions import Fraction
from itertools import permutations

from hypothesis import settings
from hypothesis import strategies as st

from solver import MECHANISMS, Problem

BLENDS = ["blend:1/2", "blend:-2/3", "blend:999/1000"]
ALL_MECHANISMS = [*MECHANISMS, *BLENDS]
MARKET_MECHANISMS = [id for id, mechanism in MECHANISMS.items() if mechanism.is_market] + BLENDS

# For a test that runs several mechanisms, which share most of their code.
fewer_examples = settings(max_examples=30)

seeds = st.integers(0, 1000)


@st.composite
def matrices(draw, agents, objects):
    """Values from a range that is often tiny, with rows and columns that often repeat."""
    random = draw(st.randoms(use_true_random=True))
    spread = random.choice([1, 2, 5, 40, 10_000])
    rows = [[random.randint(-spread // 2, spread) for _ in range(objects)] for _ in range(agents)]
    if random.random() < 0.25:
        rows = [random.choice(rows) for _ in rows]
    if random.random() < 0.25:
        columns = random.choices(range(objects), k=objects)
        rows = [[row[column] for column in columns] for row in rows]
    return rows


@st.composite
def problems(draw, max_agents=6, *, with_start=False):
    agents = draw(st.integers(1, max_agents))
    objects = max(1, agents - draw(st.sampled_from([0, 0, 0, 1, 2])))
    money = draw(st.integers(-60, 60))
    start = None
    if with_start and draw(st.booleans()):
        parts = draw(st.sampled_from([1, 1, 3, 7]))
        start = [Fraction(draw(st.integers(-20, 20)), parts) for _ in range(agents - 1)]
        start.append(money - sum(start))
    return Problem(draw(matrices(agents, objects)), money, start)


def total_value(values, assignment):
    return sum(row[obj] for row, obj in zip(values, assignment, strict=True))


def best_assignments(values):
    every = list(permutations(range(len(values[0])), len(values)))
    best = max(total_value(values, assignment) for assignment in every)
    return [assignment for assignment in every if total_value(values, assignment) == best]


def utilities(values, assignment, shares):
    return [row[obj] + shares[obj] for row, obj in zip(values, assignment, strict=True)]


def largest_envy(values, assignment, shares):
    own = utilities(values, assignment, shares)
    return max(
        value + share - utility
        for row, utility in zip(values, own, strict=True)
        for value, share in zip(row, shares, strict=True)
    )
