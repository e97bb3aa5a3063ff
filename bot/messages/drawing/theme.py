"""Colours, type and spacing. A phone shows the pictures at a little under half size."""

from enum import Enum

from bot.messages.drawing.fonts import BOLD, Style

WIDTH = 800
MARGIN = 40
GAP = 20

TITLE = Style(36, BOLD)
BODY = Style(28)
BODY_BOLD = Style(28, BOLD)
SMALL = Style(22)
SMALL_BOLD = Style(22, BOLD)

# Opaque, so that the picture reads the same in light and dark themes.
PAPER = (255, 255, 255)


class Colour(Enum):
    INK = (27, 34, 48)
    MUTED = (96, 106, 122)
    RULE = (222, 227, 234)
    TRACK = (239, 242, 246)
    # Okabe and Ito's colour-blind-safe set, with Paul Tol's wine and indigo for its yellow and black.
    BLUE = (0, 114, 178)
    ORANGE = (230, 159, 0)
    GREEN = (0, 158, 115)
    PINK = (204, 121, 167)
    SKY = (86, 180, 233)
    VERMILION = (213, 94, 0)
    INDIGO = (51, 34, 136)
    WINE = (136, 34, 85)


POSITIVE = Colour.SKY
NEGATIVE = Colour.ORANGE
SERIES = (
    *(Colour.BLUE, Colour.ORANGE, Colour.GREEN, Colour.PINK),
    *(Colour.INDIGO, Colour.SKY, Colour.VERMILION, Colour.WINE),
)
