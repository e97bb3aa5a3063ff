"""The definitions, applied to every possible division. This shares no code with the solver."""

from fractions import Fraction
from functools import cache
from itertools import combinations_with_replacement, product
from math import prod
from random import Random


def divisions(people, capacities, one_each=False):
    """Every way to hand out all the copies or, with `one_each`, as many as there are hands for."""
    return _listed_divisions(people, tuple(capacities), one_each)


@cache
def _listed_divisions(people, capacities, one_each):
    return list(_each_division(people, capacities, one_each))


def _each_division(people, capacities, one_each):
    if one_each:
        for picks in product([None, *range(len(capacities))], repeat=people):
            fits = all(picks.count(item) <= copies for item, copies in enumerate(capacities))
            if fits and picks.count(None) == max(0, people - sum(capacities)):
                yield tuple(() if pick is None else (pick,) for pick in picks)
        return
    for owners in product(*(combinations_with_replacement(range(people), n) for n in capacities)):
        yield tuple(
            tuple(item for item, takers in enumerate(owners) for taker in takers if taker == person)
            for person in range(people)
        )


def worth(row, lot):
    return sum(map(row.__getitem__, lot))


def own_worths(values, bundles):
    return tuple(map(worth, values, bundles))


def nash_score(values, capacities, bundles):
    """How many get something they value, and the product of their shares of their own totals."""
    shares = [
        Fraction(worth(row, lot), sum(value * n for value, n in zip(row, capacities, strict=True)))
        for row, lot in zip(values, bundles, strict=True)
        if worth(row, lot)
    ]
    return len(shares), prod(shares)


def best_nash_score(values, capacities, rivals):
    distinct = {own_worths(values, rival): rival for rival in rivals}
    return max(nash_score(values, capacities, rival) for rival in distinct.values())


def envy_is_within_one_item(values, bundles, chores):
    def is_content(row, own, other):
        larger, smaller = (own, other) if chores else (other, own)
        return any(
            worth(row, larger[:i] + larger[i + 1 :]) <= worth(row, smaller) for i in range(len(larger) + 1)
        )

    return all(
        is_content(row, own, other) for row, own in zip(values, bundles, strict=True) for other in bundles
    )


def can_be_improved(values, bundles, rivals, chores):
    now = own_worths(values, bundles)
    return any(
        then != now and all(b <= a if chores else b >= a for a, b in zip(now, then, strict=True))
        for then in (own_worths(values, rival) for rival in rivals)
    )


def tied_problem(seed):
    """A small problem that is full of ties: copies, zeros, people who agree, and often too few items."""
    random = Random(seed)
    people, capacities = random.randint(1, 5), []
    for _ in range(random.randint(1, 6)):
        if room := {1: 6, 2: 9, 3: 7, 4: 5, 5: 4}[people] - sum(capacities):
            capacities.append(min(room, random.choice([1, 1, 1, 2, 3])))
    scale = random.choice([[0, 1], [0, 0, 1, 2], [1, 2], [0, 1, 2, 3, 4], range(1, 30), [0, 1, 7, 10**15]])
    values = []
    for _ in range(people):
        if values and random.random() < 0.3:
            factor = random.choice([1, 1, 2])
            values.append([factor * value for value in random.choice(values)])
        else:
            values.append([random.choice(scale) for _ in capacities])
    return values, capacities
