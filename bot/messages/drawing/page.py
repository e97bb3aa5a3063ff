"""What every chart starts from: a canvas with the title on it."""

from bot.messages.drawing.canvas import Canvas
from bot.messages.drawing.text import wrap
from bot.messages.drawing.theme import GAP, MARGIN, TITLE

MAX_TITLE_LINES = 3


def titled_page(title: str, width: int, body_height: int) -> tuple[Canvas, int]:
    """The canvas, and the height at which the body starts."""
    lines = wrap(title, TITLE, width - 2 * MARGIN, MAX_TITLE_LINES)
    title_top = MARGIN * 3 // 4
    body_top = title_top + len(lines) * TITLE.line_height + GAP
    canvas = Canvas(width, body_top + body_height + MARGIN)
    for index, line in enumerate(lines):
        canvas.text(MARGIN, title_top + index * TITLE.line_height, line, TITLE)
    return canvas, body_top
