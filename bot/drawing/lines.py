"""Line charts. Each line is named at its end, so that nobody has to match colours to a key."""

from itertools import cycle
from statistics import fmean

from matplotlib.ticker import MaxNLocator

from bot.content.charts import LineChart
from bot.drawing.fonts import label_parts
from bot.drawing.page import BODY, GAP, MARGIN, MUTED, SMALL, WIDTH, Page, shortened, width_of
from bot.money import format_money, minor_per_major

# Okabe and Ito's colour-blind-safe set, with Paul Tol's indigo and wine for its yellow and black.
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#332288", "#56b4e9", "#d55e00", "#882255")
_GRID = "#dee3ea"
_MOST_DOTTED_STEPS = 12
_NAME_WIDTH = 230
_LEAST_WIDTH, _LEAST_HEIGHT = 360, 420  # of the plot
_PIXELS_PER_TICK = 80


def draw_lines(chart: LineChart) -> Page:
    roomy = len(chart.lines) <= len(SERIES)
    style, pitch, leader = (BODY, 86, 30) if roomy else (SMALL, 32, 80)
    numbered = sorted(enumerate(chart.lines, 1), key=lambda entry: -entry[1].amounts[-1])
    paths = [line.amounts for _, line in numbered]
    names = [shortened(label_parts(line.label, number), style, _NAME_WIDTH) for number, line in numbered]
    finals = [format_money(path[-1], chart.currency) for path in paths]
    name_width = max(width_of(name, style) for name in names)
    final_width = max(width_of(final, style.bold) for final in finals)
    # With room to spare, a line's last amount stands under its name. Otherwise it stands beside it.
    label_width = max(name_width, final_width) if roomy else name_width + GAP + final_width

    height = max(_LEAST_HEIGHT, len(paths) * pitch)
    ticks = money_ticks(
        min(map(min, paths)), max(map(max, paths)), chart.currency, height // _PIXELS_PER_TICK
    )
    left = MARGIN + max(width_of(label, SMALL) for label in ticks.values()) + GAP
    beside = leader + GAP + label_width + MARGIN
    right = max(left + _LEAST_WIDTH, WIDTH - beside)  # huge amounts widen the picture
    page = Page(chart.title, right + beside)
    top, last_step = page.bottom + GAP, max(1, max(map(len, paths)) - 1)
    page.bottom = top + height + GAP + 10

    def x(step: int) -> float:
        return left + (right - left) * step / last_step

    def y(amount: int) -> float:
        return top + height * (max(ticks) - amount) / (max(ticks) - min(ticks))

    for amount, label in ticks.items():
        page.line([left, right], [y(amount)] * 2, 2, _GRID)
        page.text(left - GAP, y(amount), label, SMALL, MUTED, ha="right")
    room_for = int((right - left) // (width_of(f"Step {last_step}", SMALL) + GAP))
    for step in _round_numbers(0, last_step, room_for):
        if step <= last_step:
            page.line([x(step)] * 2, [top + height, top + height + 10], 2, _GRID)
            page.text(x(step), page.bottom, f"Step {step}" if step else "Start", SMALL, MUTED, ha="center")

    reach = pitch / 2 - GAP
    middles = spread([y(path[-1]) for path in paths], pitch, top + reach, top + height - reach)
    dots = {"marker": "o", "markersize": 12 if roomy else 8, "markeredgewidth": 0}
    dotted = None if roomy and last_step <= _MOST_DOTTED_STEPS else [-1]
    key = right + leader
    for path, name, final, middle, colour in zip(paths, names, finals, middles, cycle(SERIES)):
        xs, ys = [x(step) for step in range(len(path))], [y(amount) for amount in path]
        page.line([xs[-1], key], [ys[-1], middle], 1, MUTED)  # grey, or it would read as one more step
        page.line(xs, ys, 5 if roomy else 3, colour, markevery=dotted, **dots)
        page.bar(key, key + 8, middle, pitch - (22 if roomy else 8), colour)
        page.text(key + GAP, middle - (18 if roomy else 0), name, style)
        if roomy:
            page.text(key + GAP, middle + 18, final, style.bold)
        else:
            page.text(page.width - MARGIN, middle, final, style.bold, ha="right")
    return page


def _round_numbers(lowest: int, highest: int, gaps: int) -> list[int]:
    locator = MaxNLocator(max(gaps, 1), steps=[1, 2, 5, 10], integer=True, min_n_ticks=1)
    return sorted({round(tick) for tick in locator.tick_values(lowest, highest)})


def money_ticks(lowest: int, highest: int, currency: str, gaps: int) -> dict[int, str]:
    """Round amounts that span the range, with cents only if any needs them."""
    unit = minor_per_major(currency)
    margin = unit if lowest == highest else 0
    amounts = _round_numbers(lowest - margin, highest + margin, gaps)
    labels = {amount: format_money(amount, currency) for amount in amounts}
    if unit == 1 or any(amount % unit for amount in amounts):
        return labels
    return {amount: label.rpartition(".")[0] for amount, label in labels.items()}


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
