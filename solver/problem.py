"""The fair allocation problem of Ünver (2007), section 2."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from solver.errors import ProblemError
from solver.inputs import Exact, Matrix, checked_budgets, checked_values, exact_numbers, whole_number


@dataclass(frozen=True, init=False, repr=False)
class Problem:
    """Agents who each get one object and its share of a money endowment.

    `values` has a row of whole numbers for each agent. When agents outnumber objects, dummy
    objects worth 0 are appended. `money` is the endowment, so minus the rent. `start` is the money
    distribution from which a market mechanism sets out: a share for every object, dummies included,
    adding up to `money`. `budgets` holds the most that each agent can pay, or None for no limit.

    >>> Problem([[5], [3]], 10).values
    ((5, 0), (3, 0))
    """

    values: tuple[tuple[int, ...], ...]
    money: int
    start: tuple[Fraction, ...] | None
    budgets: tuple[int | None, ...] | None

    def __init__(
        self,
        values: Matrix,
        money: int,
        start: Sequence[Exact] | None = None,
        budgets: Sequence[int | None] | None = None,
    ) -> None:
        rows = checked_values(values)
        money = whole_number(money, "money")
        dummies = len(rows) - len(rows[0])
        if dummies < 0:
            raise ProblemError("There are more objects than agents; `divide` chooses which ones to use.")
        shares = None if start is None else exact_numbers(start, "starting shares")
        if shares is not None and len(shares) != len(rows):
            raise ProblemError("There must be one starting share for each object, dummies included.")
        if shares is not None and sum(shares) != money:
            raise ProblemError("The starting shares must add up to the money endowment.")
        object.__setattr__(self, "values", tuple(row + (0,) * dummies for row in rows))
        object.__setattr__(self, "money", money)
        object.__setattr__(self, "start", shares)
        object.__setattr__(self, "budgets", checked_budgets(budgets, len(rows)))

    def demands(self, shares: Sequence[int | Fraction]) -> tuple[tuple[int, ...], ...]:
        """The demand graph at `shares`: for each agent, the objects that they like best.

        >>> Problem([[5, 1], [3, 3]], 0).demands([0, 0])
        ((0,), (0, 1))
        """
        if len(shares) != len(self.values):
            raise ProblemError("There must be one share for each object, dummies included.")
        demands = []
        for row in self.values:
            utilities = [value + share for value, share in zip(row, shares, strict=True)]
            best = max(utilities)
            demands.append(tuple(obj for obj, utility in enumerate(utilities) if utility == best))
        return tuple(demands)
