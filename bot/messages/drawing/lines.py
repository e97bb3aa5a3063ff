"""Line charts. Each line is named at its end, so that nobody has to match colours to a key."""

from dataclasses import dataclass
from itertools import cycle
from statistics import fmean

from bot.content.charts import Line, LineChart
from bot.messages.drawing.axes import money_ticks, step_ticks
from bot.messages.drawing.canvas import Canvas, Point
from bot.messages.drawing.page import titled_page
from bot.messages.drawing.text import width_of, wrap
from bot.messages.drawing.theme import BODY, BODY_BOLD, GAP, MARGIN, SERIES, SMALL, SMALL_BOLD, WIDTH, Colour
from bot.money import format_money

MAX_ROOMY_LINES = len(SERIES)
MAX_DOTTED_STEPS = 12
MIN_PLOT_WIDTH = 360
MIN_PLOT_HEIGHT = 420
MAX_NAME_WIDTH = 230
ROOMY_ROW_HEIGHT = 36
PIXELS_PER_TICK = 90
KEY_WIDTH = 8


@dataclass(frozen=True)
class Plot:
    left: int
    top: int
    width: int
    height: int
    lowest: int
    highest: int
    last_step: int

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    def x(self, step: int) -> float:
        return self.left + self.width * step / max(1, self.last_step)

    def y(self, amount: int) -> float:
        return self.bottom - self.height * (amount - self.lowest) / (self.highest - self.lowest)

    def points(self, line: Line) -> list[Point]:
        """A line that stops early keeps its last amount to the end."""
        points = [(self.x(step), self.y(amount)) for step, amount in enumerate(line.amounts)]
        return points if points[-1][0] == self.right else [*points, (self.right, points[-1][1])]


class EndLabels:
    """The column of names and final amounts: one above the other for a few lines, else side by side."""

    def __init__(self, lines: list[Line], currency: str) -> None:
        self.roomy = len(lines) <= MAX_ROOMY_LINES
        self._name_style, self._amount_style = (BODY, BODY_BOLD) if self.roomy else (SMALL, SMALL_BOLD)
        self._amounts = [format_money(line.amounts[-1], currency) for line in lines]
        amount_width = max(width_of(amount, self._amount_style) for amount in self._amounts)
        name_limit = max(MAX_NAME_WIDTH, amount_width)
        self._names = [
            wrap(line.label, self._name_style, name_limit, 2 if self.roomy else 1) for line in lines
        ]
        name_width = max(width_of(row, self._name_style) for name in self._names for row in name)
        self.width = max(name_width, amount_width) if self.roomy else name_width + GAP + amount_width
        rows = max(map(len, self._names)) + 1
        self.pitch = rows * ROOMY_ROW_HEIGHT + 14 if self.roomy else SMALL.line_height + 1

    def draw(self, canvas: Canvas, index: int, left: int, middle: int, colour: Colour) -> None:
        name, amount = self._names[index], self._amounts[index]
        height = (len(name) + 1) * ROOMY_ROW_HEIGHT if self.roomy else SMALL.line_height
        top = middle - height // 2
        canvas.bar(left, top + 5, left + KEY_WIDTH, top + height - 3, colour)
        left += GAP
        if self.roomy:
            for row in name:
                canvas.text(left, top, row, BODY)
                top += ROOMY_ROW_HEIGHT
            canvas.text(left, top, amount, BODY_BOLD)
        else:
            canvas.text(left, top, name[0], SMALL)
            canvas.text(left + self.width - width_of(amount, SMALL_BOLD), top, amount, SMALL_BOLD)


def draw_lines(chart: LineChart) -> Canvas:
    lines = sorted((line for line in chart.lines if line.amounts), key=lambda line: -line.amounts[-1])
    if not lines:
        return titled_page(chart.title, WIDTH, 0)[0]
    labels = EndLabels(lines, chart.currency)
    height = max(MIN_PLOT_HEIGHT, len(lines) * labels.pitch)
    lowest, highest = min(min(line.amounts) for line in lines), max(max(line.amounts) for line in lines)
    ticks = money_ticks(lowest, highest, chart.currency, height // PIXELS_PER_TICK + 1)
    left = MARGIN + max(width_of(label, SMALL) for label in ticks.values()) + GAP
    leader_width = 30 if labels.roomy else 80
    right_of_plot = leader_width + GAP + labels.width + MARGIN
    # Huge amounts widen the picture rather than squeeze the lines.
    width = max(MIN_PLOT_WIDTH, WIDTH - left - right_of_plot)
    canvas, top = titled_page(chart.title, left + width + right_of_plot, GAP + height + SMALL.line_height + 6)
    last_step = max(len(line.amounts) for line in lines) - 1
    plot = Plot(left, top + GAP, width, height, min(ticks), max(ticks), last_step)
    _draw_axes(canvas, plot, ticks)

    ends = [plot.y(line.amounts[-1]) for line in lines]
    middles = spread(
        ends, labels.pitch, plot.top - GAP + labels.pitch // 2, plot.bottom + GAP - labels.pitch // 2
    )
    key_x = plot.right + leader_width
    for index, (line, middle, colour) in enumerate(zip(lines, middles, cycle(SERIES))):
        points = plot.points(line)
        # Grey, or it would read as one more change of price.
        canvas.stroke([points[-1], (key_x, middle)], 1, Colour.MUTED)
        canvas.stroke(points, 5 if labels.roomy else 3, colour)
        for point in points if labels.roomy and last_step <= MAX_DOTTED_STEPS else points[-1:]:
            canvas.dot(point, 12 if labels.roomy else 8, colour)
        labels.draw(canvas, index, key_x, round(middle), colour)
    return canvas


def spread(wanted: list[float], pitch: int, top: float, bottom: float) -> list[float]:
    """Positions near the wanted ones, which ascend, but at least `pitch` apart and within bounds."""
    # Taking the pitches out leaves positions that need only ascend: pool neighbours that do not.
    pools: list[list[float]] = []
    for index, position in enumerate(wanted):
        pools.append([position - index * pitch])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    latest_start = bottom - (len(wanted) - 1) * pitch
    starts = [max(top, min(fmean(pool), latest_start)) for pool in pools for _ in pool]
    return [start + index * pitch for index, start in enumerate(starts)]


def _draw_axes(canvas: Canvas, plot: Plot, ticks: dict[int, str]) -> None:
    for amount, label in ticks.items():
        y = round(plot.y(amount))
        canvas.rectangle(plot.left, y - 1, plot.right, y + 1, Colour.RULE)
        left = plot.left - GAP - width_of(label, SMALL)
        canvas.text(left, y - SMALL.line_height // 2, label, SMALL, Colour.MUTED)
    widest = width_of(f"Step {plot.last_step}", SMALL)
    for step, label in step_ticks(plot.last_step, plot.width // (widest + GAP)).items():
        x = round(plot.x(step))
        canvas.rectangle(x - 1, plot.bottom, x + 1, plot.bottom + 10, Colour.RULE)
        canvas.text(x - width_of(label, SMALL) // 2, plot.bottom + 16, label, SMALL, Colour.MUTED)
