"""The amounts in a sheet's cells. Unlike in a reply, the other cells can tell what `1.200` means."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from bot.errors import InputError
from bot.limits import MAX_AMOUNT
from bot.money import decimals, minor_per_major
from bot.reading.amounts import ForeignCurrency, figure_amount, match_figure, to_minor, too_large
from bot.reading.english.sheets import POINTS
from bot.reading.numerals import as_decimal, as_whole, decimal_places
from bot.reading.periods import take_period
from bot.reading.sheets.cells import Cell, NotAnAmount, SheetRow
from bot.reading.text import fold, quote

_PLAIN = re.compile(r"(-?[0-9]{1,12})(?:[.,]([0-9]{1,2}))?")
_DIGITS = re.compile(r"\d[\d.,' ]{0,40}\d")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_THREE_DECIMALS = re.compile(r"\d+([.,])\d{3}")
_FORCED_TEXT = re.compile(r"""="(.*)"|'([^']*)""")
_BRACKETED = re.compile(r"([^\d()+-]{0,4})\(([^()+-]+)\)([^\d()+-]{0,4})")
_TRAILING_MINUS = re.compile(r"([^\d+-]{0,4}\d(?:[\d.,' ]*\d)?)-")  # `1200,-` is a round amount instead
_COMPUTED = re.compile(r"-?\d{1,13}[.,]\d{6,30}")
_SCIENTIFIC = re.compile(r"-?\d(?:[.,](\d{1,20}))?e([-+]?\d{1,3})", re.IGNORECASE)
_COMPUTED_PLACES = 6  # nobody types this many decimals
_OTHER_MARK = {".": ",", ",": "."}
_POINTS = re.compile(rf"([-+]?[\d.,' ]*\d(?:e[-+]?\d+)?) ?(?:%|{POINTS})?")


class CellAmounts:
    def __init__(self, cells: Iterable[Cell], currency: str, *, delimiter: str, period: str | None) -> None:
        self._currency, self._delimiter, self._period = currency, delimiter, period
        self._unit, self._decimals = minor_per_major(currency), decimals(currency)
        self._decimal_marks: set[str] = set()
        self._undecided_marks: set[str] = set()
        self._has_long_decimals = False
        self._remarks: dict[str, str] = {}
        self._seen: dict[str, int] = {}
        for text in {cell for cell in cells if isinstance(cell, str) and not cell.isdecimal()}:
            self._learn_marks(text)

    @property
    def remarks(self) -> list[str]:
        return list(self._remarks.values())

    def _learn_marks(self, text: str) -> None:
        found = _DIGITS.search(fold(text[:100]))
        digits = found[0] if found else ""
        marks = [char for char in digits if char in ".,"]
        if not marks:
            return
        if _EITHER_WAY.fullmatch(digits):
            self._undecided_marks.add(marks[0])
        elif len(marks) > 1 and as_whole(digits) is not None:
            self._decimal_marks.add(_OTHER_MARK[marks[0]])
        elif marks.count(marks[-1]) == 1:
            self._decimal_marks.add(marks[-1])
            self._has_long_decimals |= decimal_places(digits) == 3

    def at(self, row: SheetRow, column: int) -> int:
        try:
            return self.read(row[column])
        except ForeignCurrency as error:
            raise row.error(column, f"{error} Or name the sheet's currency with --currency.") from None
        except InputError as error:
            raise row.error(column, error) from None

    def read(self, cell: Cell) -> int:
        if isinstance(cell, NotAnAmount):
            raise InputError(f"It holds {cell.cause}.")
        if isinstance(cell, Decimal):
            return self._from_number(cell)
        if (plain := _PLAIN.fullmatch(cell)) and len(fraction := plain[2] or "") <= self._decimals:
            return int(plain[1] + fraction.ljust(self._decimals, "0"))
        if cell not in self._seen:
            self._seen[cell] = self._from_text(cell)
        return self._seen[cell]

    def _from_text(self, cell: str) -> int:
        if forced := _FORCED_TEXT.fullmatch(cell):
            cell = forced[1] or forced[2] or ""
        taken = take_period(cell)
        if self._period and taken.period and taken.rest:
            if taken.period != self._period:
                raise InputError(
                    f"{quote(cell)} names another period. Type the amount for the {self._period}."
                )
            cell = taken.rest
        scientific = _SCIENTIFIC.fullmatch(cell)
        if scientific and len(scientific[1] or "") == 5 and int(scientific[2]) > 5:
            raise InputError(
                f"{quote(cell)} has lost digits, as in a narrow column. Type the amount in full."
            )
        if scientific or _COMPUTED.fullmatch(cell):
            return self._from_number(Decimal(cell.replace(",", ".")))
        if bracketed := _BRACKETED.fullmatch(cell):  # an accountant's minus sign
            cell = "-" + "".join(bracketed.groups())
        elif trailing := _TRAILING_MINUS.fullmatch(cell):
            self._remarks.setdefault("minus", f"I read {cell} as -{trailing[1]}, and others like it alike.")
            cell = "-" + trailing[1]
        figure = match_figure(cell, self._currency)
        digits = figure["digits"] if figure["scale"] else self._settle(figure["digits"])
        return figure_amount(figure, self._currency, monthly=self._period == "month", digits=digits)

    def _from_number(self, number: Decimal) -> int:
        if not number.is_finite() or abs(number) > MAX_AMOUNT:
            raise too_large(str(number))
        minor = number * self._unit
        if minor == int(minor):
            return int(minor)
        if number == round(number, _COMPUTED_PLACES - 1):
            return to_minor(Fraction(number), self._currency, str(number))
        self._remarks.setdefault(
            "rounded", f"I rounded {number}, and any like it, to {self._decimals} decimals."
        )
        return round(minor)

    def _settle(self, digits: str) -> str:
        """Rewrites digits that end in a mark and three more, so that they can be read only one way."""
        found = _THREE_DECIMALS.fullmatch(digits)
        if found is None:
            return digits
        mark = found[1]
        as_decimals, as_thousands = digits + "0", digits.replace(mark, "")
        if self._decimal_marks == {mark} and (self._has_long_decimals or self._decimals >= 3):
            return as_decimals
        if not _EITHER_WAY.fullmatch(digits):
            return digits
        if self._decimal_marks == {_OTHER_MARK[mark]}:
            return as_thousands
        # Where commas part the cells, a dot is nearly always a decimal point.
        likely_decimal = self._decimals >= 3 or (
            mark == "." and self._delimiter == "," and self._decimals > 0
        )
        if self._decimal_marks or len(self._undecided_marks) > 1 or likely_decimal:
            raise InputError(
                f"I can't tell if {quote(digits)} has thousands or decimals. "
                f"Type it as {as_thousands} or as {as_decimals}."
            )
        self._remarks.setdefault("thousands", f"I read {digits} as {as_thousands}, and others like it alike.")
        return as_thousands


class CellPoints(CellAmounts):
    """Numbers of zero or more on any scale, in hundredths. They are spelt like dollars without the sign."""

    def __init__(self, cells: Iterable[Cell], *, delimiter: str) -> None:
        super().__init__(cells, "USD", delimiter=delimiter, period=None)

    def read(self, cell: Cell) -> int:
        is_percentage = isinstance(cell, NotAnAmount) and cell.shown.endswith("%")
        points = super().read(str(cell) if is_percentage else cell)
        if points < 0:
            raise InputError(f"{quote(str(cell))} is below zero. Without money, type a number from 0 up.")
        return points

    def _from_text(self, cell: str) -> int:
        found = _POINTS.fullmatch(fold(cell[:100]).strip("=\"'"))
        if not found:
            raise InputError(f"I can't read {quote(cell)} as points. Type a plain number, with no currency.")
        digits = self._settle(found[1])
        if as_whole(digits) is None and (number := as_decimal(digits)) is not None:
            return self._from_number(Decimal(number.numerator) / number.denominator)
        return super()._from_text(digits)

    def _from_number(self, number: Decimal) -> int:
        if number.is_finite() and abs(number) <= MAX_AMOUNT and number != (rounded := round(number, 2)):
            if not rounded:
                raise InputError(f"{number:f} is too small to count. Use a larger scale, such as 0 to 100.")
            self._remarks.setdefault("rounded", f"I rounded {number}, and any like it, to 2 decimals.")
            number = rounded
        return super()._from_number(number)
