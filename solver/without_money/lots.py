"""What a rule hands to the certificate, and the small steps that the rules share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solver.inputs import Matrix

Lots = list[list[int]]


@dataclass(frozen=True, repr=False)
class RuleResult:
    """A rule's lots, which it claims to be efficient, before they are certified.

    `weights` has a positive number for each agent, which helps the certificate to prove that.
    `optimal` says that their product was proved the greatest.
    """

    lots: Lots
    weights: Sequence[int] = ()
    optimal: bool = False


def part_of(values: Matrix, agents: Iterable[int], items: Sequence[int]) -> list[list[int]]:
    return [[values[agent][item] for item in items] for agent in agents]


def totals_of(values: Matrix, capacities: Sequence[int]) -> list[int]:
    """Each agent's value for everything, or 1 in place of 0, so that it can divide."""
    return [sum(value * n for value, n in zip(row, capacities, strict=True)) or 1 for row in values]


def hand_out_zeros(values: Matrix, capacities: Sequence[int], items: Iterable[int], lots: Lots) -> None:
    """Add each copy of `items` to the shortest lot among those of agents who rate it at zero."""
    for item in items:
        indifferent = [lot for row, lot in zip(values, lots, strict=True) if not row[item]]
        for _ in range(capacities[item]):
            min(indifferent, key=len).append(item)
