"""A message as lines of text."""

from bot.messages.charts import BarChart, Chart
from bot.messages.markup import plain
from bot.messages.parts import Button, Message
from bot.messages.phrases import shorten
from bot.money import format_money

_BAR_WIDTH = 30
_STEPS_SHOWN = 6


def as_lines(message: Message) -> list[str]:
    lines = [line for line in plain(message.text).splitlines() if line.strip()]
    if message.chart:
        lines += _chart(message.chart)
    if message.buttons:
        lines.append("> " + " | ".join(map(_button, message.buttons)))
    return lines


def _button(button: Button) -> str:
    """The words to type, and the label where it adds something."""
    says_it = button.typed.casefold().endswith(button.label.casefold())
    return f"`{button.typed}`" if says_it else f"{button.label}: `{button.typed}`"


def _chart(chart: Chart) -> list[str]:
    if not isinstance(chart, BarChart):
        rows = []
        for line in chart.lines:
            prices = [format_money(amount, chart.currency) for amount in line.amounts]
            if len(prices) > _STEPS_SHOWN:
                prices[_STEPS_SHOWN - 2 : -1] = ["…"]
            rows.append(f"  {line.label}: {' → '.join(prices)}")
        return [chart.title, *rows]
    bars = [*chart.bars, *([chart.reference] if chart.reference else [])]
    longest = max(abs(bar.amount) for bar in bars) or 1
    return [chart.title] + [
        f"  {('█' if bar.amount > 0 else '░') * (abs(bar.amount) * _BAR_WIDTH // longest):<{_BAR_WIDTH}}"
        f" {shorten(bar.label, 30)}: {bar.caption}"
        for bar in bars
    ]
