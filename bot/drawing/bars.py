"""Bar charts. A few bars have their names above them, and many have them beside."""

import math
from collections.abc import Callable
from typing import NamedTuple

from bot.content.charts import Bar, BarChart
from bot.drawing.fonts import SEPARATOR, label_parts
from bot.drawing.page import BODY, GAP, INK, MARGIN, MUTED, SMALL, WIDTH, Page, Style, shortened, width_of

POSITIVE, NEGATIVE = "#56b4e9", "#e69f00"  # from Okabe and Ito's colour-blind-safe set
_BEHIND_BARS = "#eff2f6"
_MOST_ROOMY = 12  # bars
_MOST_IN_ONE_COLUMN = 60
_NAME_WIDTH = 300  # beside a bar
_SHORTEST_TRACK = 200


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


def draw_bars(chart: BarChart) -> Page:
    roomy = len(chart.bars) <= _MOST_ROOMY
    style, thickness = (BODY, 30) if roomy else (SMALL, 20)
    indent = 0 if roomy else _NAME_WIDTH + GAP
    around = 2 * MARGIN + indent + GAP + max(width_of(bar.caption, style.bold) for bar in chart.bars)
    track = max(_SHORTEST_TRACK, WIDTH - around)  # huge amounts widen the picture
    width = max(track + around, 2 * MARGIN + width_of(_named(chart.reference), style))
    columns = math.ceil(math.sqrt(len(chart.bars) / _MOST_IN_ONE_COLUMN))
    rows = math.ceil(len(chart.bars) / columns)
    page = Page(chart.title, columns * width)
    top = page.bottom + (50 if chart.reference else 0)
    for column in range(columns):
        left, y = column * width + MARGIN, top
        right, start = left + width - 2 * MARGIN, left + indent
        x = _scale(chart, start, track)
        for line, bar in enumerate(chart.bars[column * rows : (column + 1) * rows], column * rows + 1):
            parts = label_parts(bar.label, line)
            if roomy:
                fits = width_of(SEPARATOR.join(parts), style) <= right - left
                name_rows = [parts] if fits or len(parts) == 1 else [parts[:1], parts[1:]]
                for row in name_rows:
                    name = shortened(row, style, right - left)
                    # The reference line passes behind the name, not through it.
                    page.bar(left - 4, left + width_of(name, style) + 4, y + 24, 40, "white")
                    page.text(left, y + 22, name, style)
                    y += 40
                middle, y = y + 21, y + 55
            else:
                middle, y = y + 17, y + 34
                page.text(left, middle, shortened(parts, style, _NAME_WIDTH), style)
            page.bar(start, start + track, middle, thickness, _BEHIND_BARS)
            low, high = sorted((x(0), x(bar.amount)))
            if abs(bar.amount) > 1:  # a rounded cent is no bar
                page.bar(low, high, middle, thickness, POSITIVE if bar.amount > 0 else NEGATIVE)
            across = [middle - thickness / 2 - 3, middle + thickness / 2 + 3]
            if x(0) > start or high - low < 2:
                page.line([x(0)] * 2, across, 2, MUTED)
            if chart.reference:
                page.line([x(chart.reference.amount)] * 2, across, 4, INK)
            page.text(right, middle, bar.caption, style.bold, ha="right")
        if chart.reference:
            column_box = _Box(left=left, top=top, right=right, bottom=y)
            _draw_reference(page, chart.reference, style, x(chart.reference.amount), column_box)
        page.bottom = max(page.bottom, y - (GAP if roomy else 0))
    return page


def _scale(chart: BarChart, start: float, track: float) -> Callable[[int], float]:
    """Where an amount lies. Zero is always in view, and an odd cent does not fill the picture."""
    amounts = [0, *(bar.amount for bar in (*chart.bars, chart.reference) if bar)]
    lowest, span = min(amounts), max(amounts) - min(amounts)
    return lambda amount: start + track * (amount - lowest) / span if span > 2 else start


def _named(reference: Bar | None) -> str:
    return f"{reference.label}: {reference.caption}" if reference else ""


def _draw_reference(page: Page, bar: Bar, style: Style, x: float, box: _Box) -> None:
    half = width_of(_named(bar), style) / 2
    centre = max(box.left + half, min(x, box.right - half))
    page.text(centre, box.top - 34, _named(bar), style, MUTED, ha="center")
    page.line([x, x], [box.top - 6, box.bottom - 14], 2, INK, dashes=(3, 3), zorder=-1)
    page.line([x], [box.top - 6], 2, INK, marker="o", markersize=10)
