"""Notices values that are really ranks or ratings. Read as amounts, ranks give everyone their last choice."""

import re
from collections.abc import Sequence

from bot.errors import InputError
from bot.reading.english.sheets import RANK_IN_WORDS
from bot.reading.sheets.cells import SheetRow, is_blank
from bot.reading.sheets.doubts import FAR, ValueRows
from bot.reading.sheets.layout import WHY_NOT_RANKS, Layout
from bot.reading.text import fold, quote

_BARE = re.compile(r"\d+(?:[.,]0+)?")
_ORDINAL = re.compile(rf"{RANK_IN_WORDS}|#\d+")
_TOP_RATING = 10
_ADVICE = "Type what each is worth, with the most for the best."


def check_ordinals(layout: Layout) -> None:
    for row in layout.people:
        cells = [str(row[column])[:20] for column in layout.rooms if row[column] != ""]
        if cells and all(_ORDINAL.fullmatch(fold(cell)) for cell in cells):
            raise InputError(f"The values in {row.place} look like ranks, {WHY_NOT_RANKS} {_ADVICE}")


def check_ranks(
    layout: Layout, values: ValueRows, unit: int, rent: int | None, points: bool, remarks: list[str]
) -> None:
    """Refuses ranks where the other amounts show that they are no money, and otherwise remarks on them."""
    count = len(layout.rooms)
    numbers = [_bare_numbers(layout, row, own, unit) for row, own in zip(layout.people, values, strict=True)]
    ranked = [seat for seat, own in enumerate(numbers) if _are_ranks(own) and sum(own) * unit != rent]
    everyone = len(ranked) == len(values) > 1
    real_money = FAR * count * unit
    if everyone:
        whose = "The values"
        is_sure = rent >= real_money if rent else all(len(set(own)) == len(own) for own in numbers)
    elif ranked and not points and max(map(max, values)) >= real_money:
        whose = f"The values of {quote(layout.names[ranked[0]])} in {layout.people[ranked[0]].place}"
        is_sure = len(set(numbers[ranked[0]])) == count and bool(rent or count > 2)
    else:
        are_small = all(own and own[-1] <= max(count, _TOP_RATING) for own in numbers)
        if rent and rent >= _TOP_RATING * real_money and are_small and max(map(max, values)):
            remarks.append(f"The values look like ranks or ratings, but I read them as money. {_ADVICE}")
        return
    if is_sure and not points:
        raise InputError(
            f"{whose} look like ranks, {WHY_NOT_RANKS} {_ADVICE} "
            "If they really are amounts, type them with a currency sign."
        )
    remarks.append(
        f"{whose} look like ranks. I read them as {'points' if points else 'money'}, so 1 is the least."
    )


def _bare_numbers(layout: Layout, row: SheetRow, values: Sequence[int], unit: int) -> list[int]:
    """A person's values in order, or nothing unless all are whole numbers with no sign of money."""
    cells = [str(row[column]) for column in layout.rooms]
    filled = [(cell, value) for cell, value in zip(cells, values, strict=True) if not is_blank(cell)]
    return (
        sorted(value // unit for _, value in filled)
        if all(_BARE.fullmatch(cell) for cell, _ in filled)
        else []
    )


def _are_ranks(numbers: list[int]) -> bool:
    """Whether sorted numbers could be ranks, which may tie, as in 1, 2, 2, 4, and may stop early."""
    return (
        bool(numbers) and numbers[-1] > 1 and all(1 <= rank <= place for place, rank in enumerate(numbers, 1))
    )
