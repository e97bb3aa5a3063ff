"""Bar charts. A few bars each sit under their label; many get one slim row each."""

import math
from dataclasses import dataclass, replace

from bot.content.charts import Bar, BarChart
from bot.messages.drawing.canvas import Canvas
from bot.messages.drawing.fonts import Style
from bot.messages.drawing.page import titled_page
from bot.messages.drawing.text import shorten, shorten_label, width_of, wrap_label
from bot.messages.drawing.theme import (
    BODY,
    BODY_BOLD,
    GAP,
    MARGIN,
    NEGATIVE,
    POSITIVE,
    SMALL,
    SMALL_BOLD,
    WIDTH,
    Colour,
)

MAX_ROOMY_BARS = 12
MAX_SINGLE_COLUMN_BARS = 60
CONTENT_WIDTH = WIDTH - 2 * MARGIN
MAX_CAPTION_WIDTH = CONTENT_WIDTH * 2 // 3

ROOMY_THICKNESS = 30
ROOMY_PADDING = 6  # between a label and its bar
SLIM_THICKNESS = 20
SLIM_ROW_HEIGHT = 34
MIN_SLIM_TRACK = 200
MIN_BAR_LENGTH = 4
REFERENCE_HEIGHT = 52


@dataclass(frozen=True)
class Track:
    """The stretch of the page that the bars share, and the amounts at its ends."""

    left: int
    width: int
    lowest: int
    highest: int

    @classmethod
    def spanning(cls, chart: BarChart, left: int, width: int) -> "Track":
        amounts = [0, *(bar.amount for bar in chart.bars)]
        if chart.reference:
            amounts.append(chart.reference.amount)
        if max(map(abs, amounts)) <= 1:
            # A cent of rounding must not fill the picture.
            return cls(left, width, 0, 10 * width)
        return cls(left, width, min(amounts), max(amounts))

    def x(self, amount: int) -> int:
        return self.left + round((amount - self.lowest) * self.width / (self.highest - self.lowest))


def draw_bars(chart: BarChart) -> Canvas:
    return _draw_roomy(chart) if len(chart.bars) <= MAX_ROOMY_BARS else _draw_slim(chart)


def _draw_roomy(chart: BarChart) -> Canvas:
    captions = [shorten(bar.caption, BODY_BOLD, MAX_CAPTION_WIDTH) for bar in chart.bars]
    caption_width = max((width_of(caption, BODY_BOLD) for caption in captions), default=0)
    labels = [wrap_label(bar.label, BODY, CONTENT_WIDTH) for bar in chart.bars]
    header_height = REFERENCE_HEIGHT if chart.reference else 0
    text_height = sum(map(len, labels)) * BODY.line_height
    bars_height = len(labels) * (ROOMY_PADDING + ROOMY_THICKNESS + GAP) - GAP
    canvas, top = titled_page(chart.title, WIDTH, header_height + text_height + bars_height)
    track = Track.spanning(chart, MARGIN, CONTENT_WIDTH - caption_width - GAP)
    if chart.reference:
        _name_reference(canvas, chart.reference, track, MARGIN, top, BODY)
    top += header_height

    for bar, lines, caption in zip(chart.bars, labels, captions, strict=True):
        text_top = top
        for line in lines:
            canvas.text(MARGIN, top, line, BODY)
            top += BODY.line_height
        top += ROOMY_PADDING
        caption_top = top - (BODY.line_height - ROOMY_THICKNESS) // 2 - 1
        canvas.text(WIDTH - MARGIN - width_of(caption, BODY_BOLD), caption_top, caption, BODY_BOLD)
        _draw_bar(canvas, bar, track, top, ROOMY_THICKNESS)
        if chart.reference:
            x = track.x(chart.reference.amount)
            label_right = MARGIN + max(width_of(line, BODY) for line in lines)
            # The line gives way to words.
            if x > label_right + GAP // 2:
                _dash_reference(canvas, x, text_top - 9, top)
            canvas.rectangle(x - 2, top - 5, x + 2, top + ROOMY_THICKNESS + 5, Colour.INK)
        top += ROOMY_THICKNESS + GAP
    return canvas


def _draw_slim(chart: BarChart) -> Canvas:
    count = len(chart.bars)
    # Columns keep a long list from becoming a ribbon that chat apps shrink to nothing.
    columns = math.ceil(math.sqrt(count / MAX_SINGLE_COLUMN_BARS))
    rows = math.ceil(count / columns)
    captions = [shorten(bar.caption, SMALL_BOLD, CONTENT_WIDTH // 2) for bar in chart.bars]
    caption_width = max(width_of(caption, SMALL_BOLD) for caption in captions)
    shared_width = CONTENT_WIDTH - caption_width - 2 * GAP
    longest_label = max(width_of(bar.label, SMALL) for bar in chart.bars)
    label_width = min(longest_label, max(shared_width - MIN_SLIM_TRACK, shared_width * 3 // 5))
    first_track = Track.spanning(chart, MARGIN + label_width + GAP, shared_width - label_width)
    header_height = REFERENCE_HEIGHT if chart.reference else 0
    canvas, top = titled_page(chart.title, columns * WIDTH, header_height + rows * SLIM_ROW_HEIGHT)

    for column in range(columns):
        left = column * WIDTH + MARGIN
        track = replace(first_track, left=first_track.left + column * WIDTH)
        y = top + header_height
        for index in range(column * rows, min(count, (column + 1) * rows)):
            bar, caption = chart.bars[index], captions[index]
            canvas.text(left, y, shorten_label(bar.label, SMALL, label_width), SMALL)
            canvas.text(left + CONTENT_WIDTH - width_of(caption, SMALL_BOLD), y, caption, SMALL_BOLD)
            _draw_bar(canvas, bar, track, y + 6, SLIM_THICKNESS)
            y += SLIM_ROW_HEIGHT
        if chart.reference:
            _name_reference(canvas, chart.reference, track, left, top, SMALL)
            x = track.x(chart.reference.amount)
            canvas.rectangle(x - 1, top + header_height - 10, x + 2, y, Colour.INK)
    return canvas


def _draw_bar(canvas: Canvas, bar: Bar, track: Track, top: int, thickness: int) -> None:
    bottom = top + thickness
    canvas.bar(track.left, top, track.left + track.width, bottom, Colour.TRACK)
    zero = track.x(0)
    left, right = sorted((zero, track.x(bar.amount)))
    if right - left >= MIN_BAR_LENGTH:
        canvas.bar(left, top, right, bottom, POSITIVE if bar.amount > 0 else NEGATIVE)
    else:
        canvas.bar(zero, top, zero + MIN_BAR_LENGTH, bottom, Colour.MUTED)
    if zero - track.left >= MIN_BAR_LENGTH:
        canvas.rectangle(zero - 1, top - 3, zero + 1, bottom + 3, Colour.MUTED)


def _name_reference(canvas: Canvas, reference: Bar, track: Track, left: int, top: int, style: Style) -> None:
    """Writes the reference's name over its line, and a pin at the line's head."""
    x = track.x(reference.amount)
    name = shorten(f"{reference.label}: {reference.caption}", style, CONTENT_WIDTH)
    width = width_of(name, style)
    start = max(left, min(x - width // 2, left + CONTENT_WIDTH - width))
    canvas.text(start, top + BODY.line_height - style.line_height - 6, name, style, Colour.MUTED)
    canvas.dot((x, top + REFERENCE_HEIGHT - 11), 12, Colour.INK)


def _dash_reference(canvas: Canvas, x: int, top: int, bottom: int) -> None:
    for y in range(top, bottom - 7, 12):
        canvas.rectangle(x - 1, y, x + 1, y + 7, Colour.INK)
