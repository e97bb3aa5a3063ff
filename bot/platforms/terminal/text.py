"""A message as lines of text."""

import math
import time

from bot.content.charts import BarChart, Chart
from bot.content.layout import as_text
from bot.content.markup import Span, spans
from bot.content.parts import Button, Message
from bot.content.phrases import count, shorten
from bot.domain.records import DAY, HOUR
from bot.money import format_money

_BAR_WIDTH = 30
_STEPS_SHOWN = 6


def as_lines(message: Message, width: int | None = None) -> list[str]:
    """Buttons that do not fit in `width` together get a line each."""
    text = "".join(map(_written, spans(as_text(message))))
    lines = [line for line in text.splitlines() if line.strip()]
    if message.chart:
        lines += _chart(message.chart)
    buttons = [_button(button) for button in message.buttons if button.typed]
    if buttons and len(row := " | ".join(buttons)) + len("> ") <= (width or math.inf):
        buttons = [row]
    return lines + [f"> {button}" for button in buttons]


def _written(span: Span) -> str:
    if span.kind == "moment":
        return f"{span.text} ({_from_now(int(span.key) - time.time())})"
    return f"`{span.text}`" if span.kind == "code" else span.text


def _from_now(seconds: float) -> str:
    for unit, length in (("day", DAY), ("hour", HOUR), ("minute", 60)):
        if abs(seconds) >= 1.5 * length:
            amount = count(round(abs(seconds) / length), unit)
            return f"in {amount}" if seconds > 0 else f"{amount} ago"
    return "about now"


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
