"""Time `solver.solve` beside Spliddit's method, in one process and on the same flats.

Spliddit's method is a best assignment and then a linear program for the maximin prices; here that
is SciPy's `linear_sum_assignment` and a sparse HiGHS model. Exits with status 1 if a threshold is
missed. With `--sheet N` it prints one such flat as CSV instead, for timing `evenhand solve`.
"""

import argparse
import csv
import sys
from collections.abc import Callable
from functools import partial
from random import Random
from statistics import median
from time import perf_counter

import numpy as np
from scipy.optimize import linear_sum_assignment, linprog  # type: ignore[import-untyped]
from scipy.sparse import coo_array  # type: ignore[import-untyped]

from solver import Outcome, Problem, solve

Values = list[list[int]]

FLATS_BY_SIZE = {5: 201, 25: 51, 100: 15}
DIRECT_THRESHOLDS = {5: 10.0, 25: 2.0, 100: 1.0}
THRESHOLDS = {  # least median speed-up over the linear program
    "maximal-share": DIRECT_THRESHOLDS,
    "minimal-share": DIRECT_THRESHOLDS,
    "maximin": DIRECT_THRESHOLDS,
    "compromise": {5: 2.0, 25: 0.2, 100: 0.05},
}
SLOW_ROUTE_SIZE, SLOW_ROUTE_FLATS, SLOW_ROUTE_SECONDS = 50, 5, 1.0


def random_flat(size: int, random: Random) -> tuple[Values, int]:
    """Each room has a base price, and each member's opinion moves it a little. Returns values and rent."""
    base = [random.randint(50_000, 150_000) for _ in range(size)]
    return [[price + random.randint(-10_000, 10_000) for price in base] for _ in range(size)], sum(base)


def spliddit_prices(values: Values, rent: int) -> list[float]:
    """Maximise the lowest utility over envy-free prices. The variables are the prices, then that utility."""
    matrix, size = np.array(values), len(values)
    agents, rooms = linear_sum_assignment(matrix, maximize=True)
    own_value = matrix[agents, rooms]
    envier, envied = np.nonzero(rooms[:, None] != np.arange(size))
    envy_rows, utility_rows = np.arange(len(envier)), len(envier) + np.arange(size)
    constraints = coo_array(
        (
            np.concatenate([np.ones(len(envier)), -np.ones(len(envier)), np.ones(2 * size)]),
            (
                np.concatenate([envy_rows, envy_rows, utility_rows, utility_rows]),
                np.concatenate([rooms[envier], envied, rooms, np.full(size, size)]),
            ),
        )
    )
    result = linprog(
        c=[0] * size + [-1],
        A_ub=constraints,
        b_ub=np.concatenate([own_value[envier] - matrix[envier, envied], own_value]),
        A_eq=[[1] * size + [0]],
        b_eq=[rent],
        bounds=(None, None),
        method="highs",
    )
    return [float(price) for price in result.x[:size]]


def solved(values: Values, rent: int, mechanism: str, budgets: list[int] | None = None) -> Outcome:
    return solve(Problem(values, -rent, budgets=budgets), mechanism)


def seconds(run: Callable[[], object]) -> float:
    began = perf_counter()
    run()
    return perf_counter() - began


def race(size: int, flats: int) -> bool:
    """Print each mechanism's median time and speed-up at one size; return whether all are fast enough."""
    random = Random(size)
    baseline: list[float] = []
    times: dict[str, list[float]] = {mechanism: [] for mechanism in THRESHOLDS}
    for _ in range(flats):
        values, rent = random_flat(size, random)
        # Untimed: this warms both sides up, and shows that they solve the same problem.
        exact = [-float(share) for share in solved(values, rent, "maximin").shares]
        np.testing.assert_allclose(spliddit_prices(values, rent), exact, rtol=0, atol=0.01)
        baseline.append(seconds(partial(spliddit_prices, values, rent)))
        for mechanism, taken in times.items():
            taken.append(seconds(partial(solved, values, rent, mechanism)))

    print(f"n = {size}, {flats} flats: linear program {median(baseline) * 1000:.2f} ms")
    verdicts = []
    for mechanism, taken in times.items():
        speed_up = median(theirs / ours for theirs, ours in zip(baseline, taken, strict=True))
        threshold = THRESHOLDS[mechanism][size]
        figures = f"{median(taken) * 1000:8.2f} ms {speed_up:6.2f}x"
        verdicts.append(report(mechanism, figures, f"{threshold:g}x", speed_up >= threshold))
    return all(verdicts)


def time_slow_routes() -> bool:
    """Print the slowest run of `robust`, and of budgets that bind; return whether both meet the threshold."""
    random = Random(SLOW_ROUTE_SIZE)
    runs: dict[str, list[Callable[[], Outcome]]] = {"robust": [], "budgets": [], "budgets, all tied": []}
    for _ in range(SLOW_ROUTE_FLATS):
        values, rent = random_flat(SLOW_ROUTE_SIZE, random)
        free = solved(values, rent, "maximin")
        budgets = [int(-free.shares[room]) + random.randint(-200, 2000) for room in free.assignment]
        budgets[0] = int(-free.shares[free.assignment[0]]) - 1
        # When everyone agrees, every assignment is a best one and the budgets must choose among them.
        alike = [values[0]] * SLOW_ROUTE_SIZE
        runs["robust"].append(partial(solved, values, rent, "robust"))
        runs["budgets"].append(partial(solved, values, rent, "maximin", budgets))
        runs["budgets, all tied"].append(partial(solved, alike, rent, "maximin", budgets))

    print(f"n = {SLOW_ROUTE_SIZE}, slowest of {SLOW_ROUTE_FLATS} flats, importing networkx included")
    verdicts = []
    for name, calls in runs.items():
        slowest = max(map(seconds, calls))
        figures = f"{slowest * 1000:8.2f} ms        "
        verdicts.append(report(name, figures, f"{SLOW_ROUTE_SECONDS:g} s", slowest < SLOW_ROUTE_SECONDS))
    return all(verdicts)


def report(name: str, figures: str, threshold: str, is_met: bool) -> bool:
    print(f"  {name:18}{figures}  threshold {threshold:6}{'met' if is_met else 'MISSED'}")
    return is_met


def print_sheet(size: int) -> None:
    values, _ = random_flat(size, Random(size))
    writer = csv.writer(sys.stdout)
    writer.writerow(["name", *(f"Room {room}" for room in range(size))])
    writer.writerows([f"Person {person}", *row] for person, row in enumerate(values))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sheet", type=int, metavar="N", help="print a flat for N people as CSV")
    if size := parser.parse_args().sheet:
        print_sheet(size)
        return 0
    results = [race(size, flats) for size, flats in FLATS_BY_SIZE.items()] + [time_slow_routes()]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
