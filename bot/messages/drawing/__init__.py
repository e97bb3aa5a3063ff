"""Draws charts as PNG pictures that read well on a phone."""

from bot.content.charts import BarChart, Chart
from bot.messages.drawing.bars import draw_bars
from bot.messages.drawing.lines import draw_lines

__all__ = ["draw"]


def draw(chart: Chart) -> bytes:
    """The chart as a PNG. Safe to call from several threads; keep it off the event loop."""
    canvas = draw_bars(chart) if isinstance(chart, BarChart) else draw_lines(chart)
    return canvas.png()
