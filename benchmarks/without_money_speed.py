"""Time `allot` beside Spliddit's method, in one process and on the same problems.

Spliddit's method for things is the integer program of Caragiannis et al. (2016), here on SciPy's
HiGHS. Times are CPU time, and those of `allot` include its certificate. Exits with status 1 if a
threshold is missed. With `--limits` it times the largest problems that are accepted instead.
"""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from math import prod
from random import Random
from statistics import median
from time import process_time
from typing import TypeVar

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp  # type: ignore[import-untyped]
from scipy.sparse import block_array, block_diag, eye_array, kron  # type: ignore[import-untyped]

from solver.inputs import Matrix
from solver.without_money import allot, rota
from solver.without_money.inputs import MAX_COPIES, MAX_ITEMS, MAX_PEOPLE, MAX_VALUE

Result = TypeVar("Result")

POINTS = 1000
TASTES = {"unrelated": 1.0, "similar": 0.3}  # how much of a value is the person's own opinion
PROGRAM_SECONDS = 10
SPEED_UP, THINGS_SECONDS, CHORES_SECONDS = 20, 2, 1


def random_points(people: int, items: int, opinion: float, random: Random) -> Matrix:
    """Everyone spreads 1,000 points, as Spliddit asks, by a mix of common worth and their own opinion."""
    worth = [random.random() for _ in range(items)]
    rows = []
    for _ in range(people):
        liking = [(1 - opinion) * common + opinion * random.random() for common in worth]
        row = [int(POINTS * each / sum(liking)) for each in liking]
        for item in random.sample(range(items), POINTS - sum(row)):
            row[item] += 1
        rows.append(row)
    return rows


def problems(people: int, items: int, taste: str, count: int) -> list[Matrix]:
    random = Random(f"{people} {items} {taste}")
    return [random_points(people, items, TASTES[taste], random) for _ in range(count)]


def spliddit_bundles(values: Matrix) -> tuple[Matrix, bool]:
    """Maximise a sum of logarithms, each kept under the chords from k to k + 1 for odd k.

    The variables are who gets what, each person's points, and their logarithm. The paper writes the
    points out in every chord; a variable for them gives the same program in a sparser form.
    Returns the best lots found, and whether HiGHS finished in time.
    """
    people, items = len(values), len(values[0])
    odd = np.arange(1, POINTS, 2)
    slopes = np.log(odd + 1) - np.log(odd)
    each = eye_array(people)
    matrix = block_array(
        [
            [kron(np.ones((1, people)), eye_array(items)), None, None],
            [block_diag([np.array([row], dtype=float) for row in values]), -each, None],
            [None, kron(each, -slopes[:, None]), kron(each, np.ones((len(odd), 1)))],
        ]
    )
    exact, chords = [1] * items + [0] * people, np.tile(np.log(odd) - odd * slopes, people)
    sizes = [people * items, people, people]
    result = milp(
        c=np.repeat([0, 0, -1], sizes),
        integrality=np.repeat([1, 0, 0], sizes),
        bounds=Bounds(np.repeat([0, 1, 0], sizes), np.repeat([1, POINTS, np.inf], sizes)),
        constraints=LinearConstraint(matrix, [*exact, *[-np.inf] * len(chords)], [*exact, *chords]),
        options={"time_limit": PROGRAM_SECONDS},
    )
    if result.x is None:
        return [[] for _ in values], False
    chosen = result.x[: people * items].reshape(people, items) > 0.5
    return [np.flatnonzero(row).tolist() for row in chosen], result.success


def product(values: Matrix, bundles: Matrix) -> int:
    return prod(sum(row[item] for item in lot) for row, lot in zip(values, bundles, strict=True))


def timed(run: Callable[[], Result]) -> tuple[Result, float]:
    began = process_time()
    return run(), process_time() - began


def race(people: int, items: int, taste: str, count: int, threshold: int | None = None) -> bool:
    ours, theirs, ratios = [], [], []
    proven = finished = 0
    for values in problems(people, items, taste, count):
        (bundles, in_time), seconds = timed(partial(spliddit_bundles, values))
        theirs.append(seconds)
        result, seconds = timed(partial(allot, values, "nash"))
        ours.append(seconds)
        proven, finished = proven + result.optimal, finished + in_time
        ratios.append(product(values, result.bundles) / (product(values, bundles) or 1))
        assert result.efficient
        assert ratios[-1] >= 1 or not result.optimal, "The integer program beat a proven optimum."

    speed_up = median(slow / fast for slow, fast in zip(theirs, ours, strict=True))
    print(f"{people} x {items}, {taste} tastes, {count} problems")
    print(f"  program   {spread(theirs)}  finished {finished}")
    print(f"  nash      {spread(ours)}  proven {proven}, speed-up {speed_up:.1f}x")
    print(
        f"  product   greater in {sum(ratio > 1 for ratio in ratios)}, "
        f"smaller in {sum(ratio < 1 for ratio in ratios)}; "
        f"geometric mean at least {min(ratios) ** (1 / people):.2%} of the program's"
    )
    return threshold is None or report(f"{threshold}x, all proven", speed_up >= threshold and proven == count)


def time_alone(rule: str, people: int, items: int, taste: str, count: int, threshold: int) -> bool:
    runs = [
        timed(partial(allot, values, rule, chores=rule == "balanced"))
        for values in problems(people, items, taste, count)
    ]
    times = [seconds for _, seconds in runs]
    efficient, proven = sum(run.efficient for run, _ in runs), sum(run.optimal for run, _ in runs)
    print(f"{people} x {items}, {taste} tastes, {count} problems")
    print(f"  {rule:10}{spread(times)}  full promise {efficient}, proven {proven}")
    return report(f"under {threshold} s, full promise", max(times) < threshold and efficient == count)


def time_limits() -> None:
    """The most people, items and copies at once, on a small scale and on the largest."""
    copies = [MAX_COPIES // MAX_ITEMS] * MAX_ITEMS
    for top in (10, 1000, MAX_VALUE):
        random = Random(top)
        values = [[random.randint(1, top) for _ in copies] for _ in range(MAX_PEOPLE)]
        for rule, one_each in (("nash", False), ("nash", True), ("balanced", False), ("balanced", True)):
            run = partial(
                allot, values, rule, chores=rule == "balanced", capacities=copies, one_each=one_each
            )
            result, seconds = timed(run)
            name = f"{rule}, one each" if one_each else rule
            print(f"values to {top:.0e}  {name:20}{seconds:6.2f} s  full promise {result.efficient}")
    weeks = 50
    per_week = [1] * (MAX_COPIES // weeks)
    costs = random_points(MAX_PEOPLE, len(per_week), 1.0, Random(weeks))
    lots = allot(costs, "balanced", chores=True, capacities=[weeks] * len(per_week)).bundles
    print(f"a rota of {weeks} weeks {timed(partial(rota, lots, per_week, weeks))[1]:.2f} s")


def spread(times: list[float]) -> str:
    return f"median {median(times) * 1000:8.2f} ms, slowest {max(times) * 1000:8.1f} ms"


def report(threshold: str, is_met: bool) -> bool:
    print(f"  threshold {threshold}: {'met' if is_met else 'MISSED'}", flush=True)
    return is_met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limits", action="store_true", help="time the largest problems accepted")
    if parser.parse_args().limits:
        time_limits()
        return 0
    spliddit_bundles(problems(2, 4, "unrelated", 1)[0])  # untimed, to warm HiGHS up
    results = []
    for taste in TASTES:
        results += [
            race(3, 10, taste, 31, SPEED_UP),
            race(5, 18, taste, 31, SPEED_UP),
            race(10, 40, taste, 20),
            time_alone("nash", 20, 100, taste, 20, THINGS_SECONDS),
            time_alone("balanced", 15, 100, taste, 20, CHORES_SECONDS),
        ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
