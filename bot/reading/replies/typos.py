"""Values that are allowed, but far enough from the rest to be worth a second look."""

from collections.abc import Sequence
from statistics import median_low


def is_huge(value: int, total: int) -> bool:
    return value > 2 * total


def is_tiny(value: int, total: int, rooms: int) -> bool:
    return 0 < value * rooms * 8 < total


def likely_typos(values: Sequence[int | None], total: int | None, extras: int = 0) -> tuple[int, ...]:
    """The indexes of values that look like a slipped digit or sign. The last `extras` are not judged."""
    values = values[: len(values) - extras]
    given = {index: value for index, value in enumerate(values) if value is not None}
    sizes = [abs(value) for value in given.values() if value]
    if not sizes:
        return ()
    typical = median_low(sizes)
    if total is None:  # a car and a kettle may share a round, so only a wild value stands out
        return tuple(
            index for index, value in given.items() if len(sizes) > 2 and abs(value) >= 500 * typical
        )

    def is_odd(value: int) -> bool:
        far_above = value > total and value >= 5 * typical
        far_below = 0 < 7 * value <= typical <= total
        return (
            value < 0 or is_huge(value, total) or is_tiny(value, total, len(values)) or far_above or far_below
        )

    return tuple(index for index, value in given.items() if is_odd(value))
