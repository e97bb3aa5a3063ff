"""Amounts typed in a row, where a comma or a space may part two of them or group the digits of one.

Only five habits are tried, each in one pass, so the time is linear whatever is typed.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from bot.errors import InputError
from bot.limits import MAX_AMOUNT
from bot.money import minor_per_major
from bot.reading.numerals import MOST_CHARACTERS, as_decimal, as_whole
from bot.reading.replies.typos import is_huge, is_tiny
from bot.reading.text import quote

Amount = int | InputError
Run = Sequence[str]  # figures with only spaces between them

_DIGITS = re.compile(r"\d(?:[\d.,'٫ ]*\d)?")
_LAST_DIGITS = re.compile(r"(?<![\d.,'٫])\d[\d.,'٫ ]*$")
_GROUP_AHEAD = re.compile(r"\d{3}(?!\d)")
_LEADING_ZERO = re.compile(r"0\d")
_THOUSANDS = re.compile(r"\D*\d{1,2},\d{3}\D*")
_COMMA_THEN_SPACED = re.compile(r"\d{3},[1-9] \d{3}(?!\d)")  # as in `400,1 250`
_LARGEST = 1000 * MAX_AMOUNT  # past the limit, so that such an amount is refused whole


@dataclass(frozen=True)
class _Reading:
    pieces: tuple[str, ...]
    strained: bool  # it takes an unusual habit of typing, such as two kinds of separator


def read_sequence(
    runs: Sequence[Run],
    read: Callable[[str], Amount],
    *,
    counts: Collection[int],
    total: int | None,
    currency: str,
    only_commas: bool,
    extras: int = 0,
) -> list[Amount]:
    """The amounts, preferring a reading with one of the `counts`. Raises if two readings are as good.

    `only_commas` says that no other separator was typed, so a bare comma is the author's habit.
    The last `extras` amounts of a full list may be small beside the total.
    """
    readings = _readings(runs, total, currency, only_commas)
    if len(readings) > 1:
        readings = _likeliest(readings, read, counts, total, extras)
    if len(readings) > 1:
        typed = next((run for run in runs if len(run) > 1 or "," in run[0]), runs[0])
        raise InputError(
            f"I can't tell where one number ends in {quote(' '.join(typed))}. "
            "Leave out the thousands marks, and put a comma and a space between numbers: 1200, 950."
        )
    return [read(piece) for piece in readings[0].pieces]


def _readings(runs: Sequence[Run], total: int | None, currency: str, only_commas: bool) -> list[_Reading]:
    figures = [figure for run in runs for figure in run]
    joined = [piece for run in runs for piece in _split_unreadable(_join(run, " ", _LARGEST))]
    by_spaces = _split_unreadable(figures)
    by_both = [piece for figure in figures for piece in _split_commas(figure)]
    ceiling = 2 * total // minor_per_major(currency) if total else 0
    by_size = [
        piece
        for run in runs
        for figure in _join(run, " ", ceiling)
        for piece in _join(_split_commas(figure), ",", ceiling)
    ]
    mixed_spaces = len(runs) > 1 and len(by_spaces) > len(joined)
    mixed_commas = not only_commas or bool(_THOUSANDS.fullmatch(figures[-1]))
    candidates = [
        (by_spaces, mixed_spaces),
        (joined, len(runs) == 1 and total is None),
        (by_both, mixed_commas),
        (by_size, total is None or (mixed_commas and any("," in figure for figure in figures))),
    ]
    if len(runs) == 1 and _COMMA_THEN_SPACED.search(typed := " ".join(figures)):
        candidates.append((_split_commas(typed), False))
    readings: dict[tuple[str, ...], _Reading] = {}
    for pieces, strained in candidates:
        if not any(map(_LEADING_ZERO.match, pieces)):
            readings.setdefault(tuple(pieces), _Reading(tuple(pieces), strained))
    return list(readings.values()) or [_Reading(tuple(joined), False)]


def _likeliest(
    readings: list[_Reading],
    read: Callable[[str], Amount],
    counts: Collection[int],
    total: int | None,
    extras: int,
) -> list[_Reading]:
    undisputed = set(readings[0].pieces).intersection(*(reading.pieces for reading in readings))

    def is_natural(reading: _Reading) -> bool:
        if total is None or reading.strained:
            return not reading.strained
        rooms = reading.pieces[: max(counts) - extras] if extras else reading.pieces
        values = (read(piece) for piece in set(rooms) - undisputed)
        return not any(
            is_huge(value, total) or is_tiny(value, total, max(counts))
            for value in values
            if isinstance(value, int)
        )

    natural = list(filter(is_natural, readings))
    fitting = [reading for reading in readings if len(reading.pieces) in counts]
    if best := [reading for reading in fitting if reading in natural]:
        return best
    return natural + fitting or readings


def _join(pieces: Run, mark: str, ceiling: int) -> list[str]:
    """Joins groups of three digits to the number before them, while it stays under the ceiling."""
    joined: list[str] = []
    for piece in pieces:
        before = _LAST_DIGITS.search(joined[-1][-MOST_CHARACTERS:]) if joined else None
        if before and _GROUP_AHEAD.match(piece):
            size = as_whole(before[0] + mark + piece[:3])
            if size is not None and size <= (_LARGEST if piece.startswith("0") else ceiling):
                joined[-1] += mark + piece
                continue
        joined.append(piece)
    return joined


def _is_number(figure: str) -> bool:
    digits = _DIGITS.search(figure)
    return digits is not None and (as_whole(digits[0]), as_decimal(digits[0])) != (None, None)


def _split_commas(figure: str) -> list[str]:
    return re.split(r"(?<=\d),(?=\d)", figure)


def _split_unreadable(figures: Run) -> list[str]:
    return [piece for figure in figures for piece in _pieces_of(figure)]


def _pieces_of(figure: str) -> Iterator[str]:
    """`1200,1000` cannot be one amount, so its comma parts two."""
    pieces = _split_commas(figure)
    long_decimals = len(pieces) == 2 and re.match(r"\d{3}", pieces[1]) and not _is_grouped(figure)
    if (not _is_number(figure) or long_decimals) and not any(map(_LEADING_ZERO.match, pieces)):
        yield from pieces
    else:
        yield figure


def _is_grouped(figure: str) -> bool:
    return bool(re.fullmatch(r"\D*[1-9]\d{0,2},\d{3}(?:\.\d+)?\D*", figure))
