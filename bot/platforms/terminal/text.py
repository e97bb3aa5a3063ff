"""A message as lines of text."""

import math

from bot.content.charts import BarChart, Chart
from bot.content.markup import plain
from bot.content.parts import Button, Message
from bot.content.phrases import shorten
from bot.money import format_money

_BAR_WIDTH = 30
_STEPS_SHOWN = 6


def as_lines(message: Message, width: int | None = None) -> list[str]:
    """Buttons that do not fit in `width` together get a line each."""
    lines = [line for line in plain(message.text).splitlines() if line.strip()]
    if message.chart:
        lines += _chart(message.chart)
    buttons = [_button(button) for button in message.buttons]
    if buttons and len(row := " | ".join(buttons)) + len("> ") <= (width or math.inf):
        buttons = [row]
    return lines + [f"> {button}" for button in buttons]


def _button(button: Button) -> str:
    """The words to type, and the label where it adds something."""
    says_it = button.typed.casefold().endswith(button.label.casefold())
    colon = "" if button.label.endswith("?") else ":"
    return f"`{button.typed}`" if says_it else f"{button.label}{colon} `{button.typed}`"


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
