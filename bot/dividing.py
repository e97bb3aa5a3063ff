"""The one call to the solver, shared by chat and `evenhand solve`."""

from collections.abc import Callable, Sequence

import solver
from bot.domain.records import Person, Split, Terms

DEFAULT_FOR_RENT = "maximal-share"
DEFAULT_FOR_ITEMS = "minimal-share"


def divide(
    terms: Terms,
    values: Sequence[Sequence[int]],
    budgets: Sequence[int | None],
    mechanism: str,
    seed: int,
    *,
    level: bool = True,
    trace: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> solver.Division:
    """The solver returns only what has passed its certificate."""
    return solver.divide(
        values,
        terms.endowment,
        mechanism,
        setting=terms.setting,
        capacities=[room.beds for room in terms.rooms],
        budgets=budgets if any(budget is not None for budget in budgets) else None,
        start=terms.start if solver.find_mechanism(mechanism).is_market else None,
        level=level,
        seed=seed,
        trace=trace,
        progress=progress,
    )


def public_part(terms: Terms, people: Sequence[Person], division: solver.Division) -> Split:
    return Split(
        terms,
        division.mechanism,
        tuple(people),
        division.bundles,
        division.payments,
        division.unassigned,
        division.max_envy,
        division.within_budgets,
        division.shaped_by_budgets,
        division.avoids_negative,
    )


def shortfall(terms: Terms, values: Sequence[int], people: int) -> int:
    """How much worse off than by staying out these values allow their owner to end up."""
    capacities = [room.beds for room in terms.rooms]
    return solver.shortfall(
        values, terms.endowment, setting=terms.setting, capacities=capacities, agents=people
    )


def start_refusal(mechanism: str, terms: Terms) -> str | None:
    if terms.start is None or solver.find_mechanism(mechanism).is_market:
        return None
    return f"{mechanism} takes no starting prices. Leave them out, or choose a method such as compromise."
