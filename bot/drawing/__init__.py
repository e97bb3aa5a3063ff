"""Charts as PNG pictures. This loads matplotlib, so import it only when there is something to draw."""

from bot.content.charts import BarChart, Chart
from bot.drawing.bars import draw_bars
from bot.drawing.lines import draw_lines


def draw(chart: Chart) -> bytes:
    return (draw_bars(chart) if isinstance(chart, BarChart) else draw_lines(chart)).png()
