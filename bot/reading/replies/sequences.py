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

AmountOrDoubt = int | InputError
Run = Sequence[str]  # figures with only spaces between them

_DIGITS = re.compile(r"\d(?:[\d.,'٫ ]*\d)?")
_LAST_DIGITS = re.compile(r"(?<![\d.,'٫])\d[\d.,'٫ ]*$")
_GROUP_AHEAD = re.compile(r"\d{3}(?!\d)")
_LEADING_ZERO = re.compile(r"0\d")
_THOUSANDS = re.compile(r"\D*\d{1,2},\d{3}\D*")
_COMMA_THEN_SPACED = re.compile(r"\d{3},[1-9] \d{3}(?!\d)")  # as in `400,1 250`
_LARGEST = 1000 * MAX_AMOUNT  # past the limit, so that such an amount is refused whole


@dataclass(frozen=True)
class _Grouping:
    """One way to cut the digits into amounts."""

    pieces: tuple[str, ...]
    strained: bool  # it takes an unusual habit of typing, such as two kinds of separator


def read_sequence(
    runs: Sequence[Run],
    read: Callable[[str], AmountOrDoubt],
    *,
    counts: Collection[int],
    total: int | None,
    currency: str,
    only_commas: bool,
    extras: int = 0,
) -> list[AmountOrDoubt]:
    """The amounts, preferring one of the `counts` of them. Raises if two groupings are as good.

    `only_commas` says that no other separator was typed, so a bare comma is the author's habit.
    The last `extras` amounts of a full list may be small beside the total.
    """
    groupings = _groupings(runs, total, currency, only_commas)
    if len(groupings) > 1:
        groupings = _likeliest(groupings, read, counts, total, extras)
    if len(groupings) > 1:
        typed = next((run for run in runs if len(run) > 1 or "," in run[0]), runs[0])
        raise InputError(
            f"I can't tell where one number ends in {quote(' '.join(typed))}. "
            "Leave out the thousands marks, and put a comma and a space between numbers: 1200, 950."
        )
    return [read(piece) for piece in groupings[0].pieces]


def _groupings(runs: Sequence[Run], total: int | None, currency: str, only_commas: bool) -> list[_Grouping]:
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
    has_commas = any("," in figure for figure in figures)
    candidates = [
        _Grouping(tuple(by_spaces), strained=mixed_spaces),
        _Grouping(tuple(joined), strained=len(runs) == 1 and total is None),
        _Grouping(tuple(by_both), strained=mixed_commas),
        _Grouping(tuple(by_size), strained=total is None or (mixed_commas and has_commas)),
    ]
    if len(runs) == 1 and _COMMA_THEN_SPACED.search(typed := " ".join(figures)):
        candidates.append(_Grouping(tuple(_split_commas(typed)), strained=False))
    distinct: dict[tuple[str, ...], _Grouping] = {}
    for candidate in candidates:
        if not any(map(_LEADING_ZERO.match, candidate.pieces)):
            distinct.setdefault(candidate.pieces, candidate)
    return list(distinct.values()) or [_Grouping(tuple(joined), strained=False)]


def _likeliest(
    groupings: list[_Grouping],
    read: Callable[[str], AmountOrDoubt],
    counts: Collection[int],
    total: int | None,
    extras: int,
) -> list[_Grouping]:
    undisputed = set(groupings[0].pieces).intersection(*(grouping.pieces for grouping in groupings))

    def is_natural(grouping: _Grouping) -> bool:
        if total is None or grouping.strained:
            return not grouping.strained
        rooms = grouping.pieces[: max(counts) - extras] if extras else grouping.pieces
        values = (read(piece) for piece in set(rooms) - undisputed)
        return not any(
            is_huge(value, total) or is_tiny(value, total, max(counts))
            for value in values
            if isinstance(value, int)
        )

    natural = list(filter(is_natural, groupings))
    fitting = [grouping for grouping in groupings if len(grouping.pieces) in counts]
    if best := [grouping for grouping in fitting if grouping in natural]:
        return best
    return (natural + fitting) or groupings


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
    return digits is not None and (as_whole(digits[0]) is not None or as_decimal(digits[0]) is not None)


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
