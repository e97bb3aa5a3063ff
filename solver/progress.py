"""Progress reports from long computations."""

from collections.abc import Callable

Progress = Callable[[int, int], None]


def silent(done: int, total: int) -> None:
    """Report nothing."""


def stage(progress: Progress, first: int, last: int) -> Progress:
    """Map one stage's own count onto the percentages `first` to `last` of the whole run."""
    reported = first

    def report(done: int, total: int) -> None:
        nonlocal reported
        percent = first + (last - first) * done // total
        if percent > reported:
            reported = percent
            progress(percent, 100)

    return report
