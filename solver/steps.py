"""The record of a market mechanism's path, in the terms of Ünver (2007), sections 3.1 and 4.1."""

from dataclasses import dataclass
from fractions import Fraction

from solver.market import Shares


@dataclass(frozen=True)
class Step:
    """One money distribution, its Gallai-Edmonds decomposition, and the move away from it.

    `x`, `y` and `z` are the least utility gaps from US to UD, from US to PD and from PS to UD.
    The shares of UD, PD and OD then change by `alpha`, `beta` and `gamma`. On the last step the
    market clears: everything is in PD and PS, and the six numbers are 0.
    """

    shares: Shares
    underdemanded: tuple[int, ...] = ()
    perfectly_demanded: tuple[int, ...] = ()
    overdemanded: tuple[int, ...] = ()
    undersupplied: tuple[int, ...] = ()
    perfectly_supplied: tuple[int, ...] = ()
    oversupplied: tuple[int, ...] = ()
    x: Fraction = Fraction(0)
    y: Fraction = Fraction(0)
    z: Fraction = Fraction(0)
    alpha: Fraction = Fraction(0)
    beta: Fraction = Fraction(0)
    gamma: Fraction = Fraction(0)


def last_step(shares: Shares) -> Step:
    everything = tuple(range(len(shares)))
    return Step(shares, perfectly_demanded=everything, perfectly_supplied=everything)


def shares_after(step: Step) -> Shares:
    shares = list(step.shares)
    for objects, change in (
        (step.underdemanded, step.alpha),
        (step.perfectly_demanded, step.beta),
        (step.overdemanded, step.gamma),
    ):
        if change:
            for obj in objects:
                shares[obj] += change
    return tuple(shares)
