"""A referee that shares no method with the solver: optimisation over the envy-free polytope."""

from functools import cache
from math import inf

from scipy.optimize import Bounds, LinearConstraint, milp


def largest_bound(values, money, assignment, terms, *, budgets=None):
    """The largest t such that some envy-free shares make every term at least t; None if there are none.

    A term is a constant and a mapping from objects to the coefficients of their shares.
    """
    size = len(values)
    rows, limits = [], []

    def at_least(constant, coefficients, bound_coefficient):
        rows.append((*(-coefficients.get(obj, 0) for obj in range(size)), bound_coefficient))
        limits.append(float(constant))

    for margin in margin_terms(values, assignment):
        at_least(*margin, 0)
    for term in terms:
        at_least(*term, 1)
    for own, budget in zip(assignment, budgets or [None] * size, strict=True):
        if budget is not None:
            at_least(budget, {own: 1}, 0)
    return _largest_last_variable(tuple(rows), tuple(limits), money)


@cache
def _largest_last_variable(rows, limits, money):
    """Small problems full of ties ask the same programs over and over, so the answers are kept."""
    size = len(rows[0]) - 1
    # With no whole variables `milp` solves what `linprog` does, and spends less on reading its arguments.
    constraints = [*rows, (1,) * size + (0,)], [-inf] * len(rows) + [money], [*limits, money]
    result = milp([0] * size + [-1], constraints=LinearConstraint(*constraints), bounds=Bounds())
    assert result.status in (0, 2), result.message
    return -result.fun if result.status == 0 else None


def margin_terms(values, assignment):
    return [
        (row[own] - value, {own: 1, other: -1})
        for row, own in zip(values, assignment, strict=True)
        for other, value in enumerate(row)
        if other != own
    ]


def utility_terms(values, assignment):
    return [(row[own], {own: 1}) for row, own in zip(values, assignment, strict=True)]
