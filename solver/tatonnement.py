"""The discrete algorithm of Ünver (2007), section 4.1, for the whole family of market mechanisms.

The shares of underdemanded objects rise by α, those of overdemanded objects change by γ < 0 and the
rest by β, until somebody demands a new object. `blend` picks the mechanism: β = blend·α from 0 to
1, and β = -blend·γ from -1 to 0. Every step takes an object out of PD or grows the market
assignment, so there are at most n² steps, and O(n³) operations on whole numbers in all.
"""

from collections.abc import Callable
from fractions import Fraction
from math import gcd
from typing import NamedTuple

from solver.assignment import NOBODY
from solver.decomposition import Decomposition, Position
from solver.market import Market, Shares
from solver.progress import Progress
from solver.steps import Step, last_step, shares_after


class _StepSizes(NamedTuple):
    """One step's x, y, z, β - γ and α - β, as numerators over `scale`."""

    x: int
    y: int
    z: int
    fall: int
    rise: int
    scale: int


_Observer = Callable[[Decomposition, _StepSizes], None]


def clearing_shares(
    market: Market,
    start: Shares | None,
    blend: Fraction,
    progress: Progress,
    observe: _Observer | None = None,
) -> Shares:
    """Step from `start`, or from equal shares, to the first distribution that clears the market."""
    position = Position.unmatched(market.values, *market.starting_point(start))
    agents = len(market.values)
    for matched in range(1, agents + 1):
        _step_until_link(Decomposition(position), blend, observe)
        progress(matched, agents)
    return market.shifted_to_money(position.shares, position.scale)


def recorded_steps(
    market: Market, start: Shares | None, blend: Fraction, progress: Progress
) -> tuple[Step, ...]:
    """Every money distribution that `clearing_shares` passes through, the first and last included."""
    steps: list[Step] = []

    def record(decomposition: Decomposition, sizes: _StepSizes) -> None:
        shares = shares_after(steps[-1]) if steps else market.shifted_to_money(*market.starting_point(start))
        steps.append(_as_step(shares, decomposition, sizes))

    end = clearing_shares(market, start, blend, progress, record)
    return (*steps, last_step(end))


def _step_until_link(sets: Decomposition, blend: Fraction, observe: _Observer | None) -> None:
    """Take steps until an undersupplied agent demands an underdemanded object."""
    size = len(sets.position.shares)
    weight = blend.denominator - abs(blend.numerator)
    lean_up, lean_down = size * max(blend.numerator, 0), size * max(-blend.numerator, 0)
    # `fall`, `rise`, x, y and z count in `parts` of the position's unit, so a step rescales no list.
    fall, rise, parts = 0, 0, 1
    while x := sets.next_link.gap * parts - fall - rise:
        y = z = x
        if sets.fall_needed:
            if not (y := min(sets.fall_needed.values()) * parts - fall):
                sets.add_overdemanded()
                continue
            if not (z := min(sets.rise_needed.values()) * parts - rise):
                sets.add_underdemanded()
                continue

        # β - γ and α - β are in this ratio when β follows the blend and the sum is kept (equation 3).
        fall_rate = len(sets.underdemanded) * weight + lean_up
        rise_rate = len(sets.overdemanded) * weight + lean_down
        # The gap that closes first ends the step (equation 1).
        gap, rate = x, fall_rate + rise_rate
        if y * rate < gap * fall_rate:
            gap, rate = y, fall_rate
        if z * rate < gap * rise_rate:
            gap, rate = z, rise_rate

        if observe:
            scale = sets.position.scale * parts * rate
            observe(sets, _StepSizes(x * rate, y * rate, z * rate, gap * fall_rate, gap * rise_rate, scale))
        fall, rise, parts = fall * rate + gap * fall_rate, rise * rate + gap * rise_rate, parts * rate
        factor = gcd(parts, fall, rise)
        fall, rise, parts = fall // factor, rise // factor, parts // factor
    sets.finish(fall, rise, parts)


def _as_step(shares: Shares, sets: Decomposition, sizes: _StepSizes) -> Step:
    holders = sets.position.holders
    under, perfect, over = sets.underdemanded, sets.fall_needed, sets.overdemanded
    beta = Fraction(len(over) * sizes.fall - len(under) * sizes.rise, len(shares) * sizes.scale)
    return Step(
        shares,
        underdemanded=tuple(sorted(under)),
        perfectly_demanded=tuple(sorted(perfect)),
        overdemanded=tuple(sorted(over)),
        undersupplied=tuple(sorted(sets.unmatched_agents + [holders[obj] for obj in over])),
        perfectly_supplied=tuple(sorted(holders[obj] for obj in perfect)),
        oversupplied=tuple(sorted(holders[obj] for obj in under if holders[obj] != NOBODY)),
        x=Fraction(sizes.x, sizes.scale),
        y=Fraction(sizes.y, sizes.scale),
        z=Fraction(sizes.z, sizes.scale),
        alpha=beta + Fraction(sizes.rise, sizes.scale),
        beta=beta,
        gamma=beta - Fraction(sizes.fall, sizes.scale),
    )
