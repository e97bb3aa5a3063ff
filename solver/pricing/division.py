"""From what people typed to certified payments: the one entry for chat and the command line."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import chain

from solver.budgets import Budgets
from solver.certificate import Certificate, certify
from solver.errors import CertificateError, ProblemError
from solver.inputs import (
    Exact,
    Matrix,
    Setting,
    check_beds,
    check_setting,
    checked_budgets,
    checked_capacities,
    checked_values,
    exact_numbers,
    whole_number,
)
from solver.mechanisms import Mechanism, checked_mechanism
from solver.pricing.offers import PricingInputs, RoundedSplit
from solver.pricing.pricer import BudgetMiss, NegativeCause, Pricer
from solver.pricing.regrouping import Bundle, Columns
from solver.progress import Progress, silent, stage
from solver.steps import Step


@dataclass(frozen=True)
class Division:
    """A certified split in whole minor units.

    `bundles` and `payments` are by agent, and a negative payment is money received. `unassigned`
    names an object once for each empty bed or spare copy. `max_envy` is 0, or 1 where rounding
    forces it. `avoids_negative` names a mechanism under which nobody is paid to take a room, if
    somebody is under this one. `trace` speaks of priced columns, and `columns` holds the objects
    that each stands for.

    `moved_by_budgets` adds up the rises in payment over the same call without budgets. When a budget
    is broken, `budget_miss` says whether no envy-free split fits, only one of less total value does,
    or a search was cut short. `least_overrun` is false if the budgets' split was chosen without
    trying every equally good set of objects or bundles. `negative_cause` says why somebody is paid
    to take a room. docs/solver.md states what each answer proves.
    """

    mechanism: str
    bundles: tuple[Bundle, ...]
    payments: tuple[int, ...]
    unassigned: tuple[int, ...]
    max_envy: int
    within_budgets: bool
    shaped_by_budgets: bool
    avoids_negative: str | None
    columns: Columns
    trace: tuple[Step, ...] = field(repr=False)
    moved_by_budgets: int = 0
    budget_miss: BudgetMiss | None = None
    least_overrun: bool = True
    negative_cause: NegativeCause | None = None


def divide(
    values: Matrix,
    money: int,
    mechanism: str | Mechanism,
    *,
    setting: Setting,
    capacities: Sequence[int] | None = None,
    budgets: Budgets | None = None,
    start: Sequence[Exact] | None = None,
    level: bool = True,
    seed: int = 0,
    trace: bool = False,
    progress: Progress | None = None,
) -> Division:
    """Divide rooms or items and `money` (minus the rent, or the pot) so that nobody envies.

    `values` is agents by objects, in minor units. In the "rent" setting everyone gets a bed, and
    values are levelled unless `level` is false. In "one" everyone gets an object while they last.
    In "any" values add up, and each copy goes to whoever values it most. `capacities` counts beds
    or copies; `values` and `start` are for one of them. `start` holds prices or floor areas for a
    market mechanism to set out from. `progress` is told a rising percentage, as (done, 100).

    Raises ProblemError for bad or oversized input, and CertificateError rather than return a split
    that fails its check.

    >>> division = divide([[300, 200, 50], [246, 100, 80]], 0, "minimal-share", setting="any")
    >>> division.bundles, division.payments
    (((0, 1), (2,)), (133, -133))
    """
    inputs = checked_inputs(values, money, setting, capacities, budgets, start, level, seed)
    found = checked_mechanism(mechanism, len(inputs.values), has_start=start is not None, trace=trace)
    if setting == "rent":
        check_beds(len(inputs.values), inputs.capacities)
    report = progress or silent
    pricer = Pricer(inputs, report)
    split = pricer.split(found, trace=trace, progress=stage(report, 40, 90))
    certificate = certify(
        inputs.values,
        inputs.money,
        split.bundles,
        split.payments,
        setting=setting,
        capacities=inputs.capacities,
    )
    division = as_division(inputs, pricer, found, split, certificate)
    report(100, 100)
    return division


def checked_inputs(
    values: Matrix,
    money: int,
    setting: Setting,
    capacities: Sequence[int] | None,
    budgets: Budgets | None,
    start: Sequence[Exact] | None,
    level: bool,
    seed: int,
) -> PricingInputs:
    rows = checked_values(values)
    agents, objects = len(rows), len(rows[0])
    check_setting(setting)
    capacities = checked_capacities(capacities, objects, agents)
    return PricingInputs(
        values=rows,
        money=whole_number(money, "money"),
        setting=setting,
        capacities=capacities,
        budgets=checked_budgets(budgets, agents),
        start=None if start is None else _checked_start(start, objects, setting),
        levelled=level and setting == "rent",
        seed=whole_number(seed, "seed"),
    )


def as_division(
    inputs: PricingInputs, pricer: Pricer, mechanism: Mechanism, split: RoundedSplit, certificate: Certificate
) -> Division:
    """Refuse a split that failed its check, and add to any other what is known of the alternatives."""
    refuse_faults(certificate)
    is_paid_to_stay = inputs.setting == "rent" and pricer.pays_somebody(split)
    avoids_negative = pricer.mechanism_without_negative(mechanism) if is_paid_to_stay else None
    cause = pricer.negative_cause(split, is_avoidable=bool(avoids_negative)) if is_paid_to_stay else None
    budget_miss = pricer.budget_miss(split)
    unassigned = Counter(dict(enumerate(inputs.capacities))) - Counter(chain.from_iterable(split.bundles))
    return Division(
        mechanism=mechanism.id,
        bundles=split.bundles,
        payments=split.payments,
        unassigned=tuple(unassigned.elements()),
        max_envy=int(certificate.max_envy),
        within_budgets=budget_miss is None,
        shaped_by_budgets=split.shaped_by_budgets,
        avoids_negative=avoids_negative,
        columns=split.columns,
        trace=split.steps,
        moved_by_budgets=split.moved_by_budgets,
        budget_miss=budget_miss,
        least_overrun=split.is_proven_best,
        negative_cause=cause,
    )


def refuse_faults(certificate: Certificate) -> None:
    if not certificate.holds:
        raise CertificateError(" ".join(fault.message for fault in certificate.faults))


def _checked_start(start: Sequence[Exact], objects: int, setting: Setting) -> tuple[Fraction, ...]:
    prices = exact_numbers(start, "starting prices")
    if len(prices) != objects:
        raise ProblemError(f"Give one starting price for each room or item: {objects}, not {len(prices)}.")
    if min(prices) < 0:
        raise ProblemError("A starting price cannot be negative.")
    if setting == "rent" and not any(prices):
        raise ProblemError("At least one starting price must be above zero.")
    return prices
