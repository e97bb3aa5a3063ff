"""The arithmetic of "Help me decide": five choices place each value on a ladder of 31 rungs.

A room is compared with the last room, since for rent only differences matter. An item is compared with cash.
Nothing is stored but the taps, so undo is a replay with one fewer.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.domain.records import Terms

# Half the price gap between two rooms, in about hundredths of an equal share. Close calls get finer steps.
_HALF_GAPS = (1, 2, 3, 4, 6, 8, 10, 13, 16, 20, 25, 30, 40, 55, 75)
_CASH = (-500, -200, -100, -50, -20, -10, -5, 0, 5, 10, 15, 20, 30, 40, 50, 75, 100, 125, 150, 200, 250, 300,
         400, 500, 750, 1000, 1500, 2000, 3000, 5000, 10000)  # fmt: skip
_CASH_UNIT = 100  # minor units: a dollar, or a hundred yen


@dataclass(frozen=True)
class Choice:
    room: int
    price: int  # of that room; for an item, the cash offered in its place
    other_price: int = 0  # of the last room


def _round_number(at_most: int) -> int:
    """The largest of 1, 2, 5, 10, 20... that fits."""
    power: int = 10 ** (len(str(max(at_most, 1))) - 1)
    return max(digit * power for digit in (1, 2, 5) if digit * power <= max(at_most, 1))


def replay(terms: Terms, share: int, taps: Sequence[str]) -> Choice | list[int]:
    """The next question, or at last a value for each room. `a` takes the room or item, `b` the other."""
    unit = _round_number(share // 100)
    if terms.is_rent:
        ladder = sorted(2 * unit * sign * gap for gap in _HALF_GAPS for sign in (-1, 1))
        ladder.insert(len(_HALF_GAPS), 0)
    else:
        ladder = [cash * _CASH_UNIT for cash in _CASH]
    remaining, found = iter(taps), []
    for room in range(len(terms.rooms) - terms.is_rent):
        low, high = -1, len(ladder)
        while high - low > 1:
            middle = (low + high) // 2
            tap, rung = next(remaining, None), ladder[middle]
            if tap is None:
                centre = share // unit * unit
                return (
                    Choice(room, centre + rung // 2, centre - rung // 2)
                    if terms.is_rent
                    else Choice(room, rung)
                )
            low, high = {"a": (middle, high), "b": (low, middle), "same": (middle, middle)}[tap]
        found.append((ladder[max(low, 0)] + ladder[min(high, len(ladder) - 1)]) // 2)
    if not terms.is_rent:
        return found
    gaps = [*found, 0]
    # Lift all values until the average bed is worth an equal share, rounding up to a tidy number.
    lift = share * terms.beds - sum(gap * room.beds for gap, room in zip(gaps, terms.rooms, strict=True))
    base = -(-lift // (terms.beds * unit)) * unit
    return [base + gap for gap in gaps]
