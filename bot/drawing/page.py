"""A matplotlib figure that is laid out in pixels from its top left corner, and the look of all charts."""

import io
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import FancyBboxPatch
from matplotlib.text import Text
from matplotlib.transforms import Affine2D
from PIL import Image

from bot.drawing.fonts import SEPARATOR, families_for, legible

# A phone shows the pictures at a little under half size.
WIDTH, MARGIN, GAP = 800, 40, 20
INK, MUTED = "#1b2230", "#606a7a"
_DPI = 72  # so that a point is a pixel
_LEFT_TO_RIGHT = "\u200e"  # or a name in Arabic or Hebrew would turn its whole line round
# Fitting letters to the pixel grid doubles the time to draw them, and a phone rescales the picture anyway.
rcParams["text.hinting"] = "none"


class Style(NamedTuple):
    size: int
    weight: str = "normal"

    @property
    def bold(self) -> "Style":
        return Style(self.size, "bold")

    def font(self, text: str) -> FontProperties:
        return FontProperties(family=families_for(text), size=self.size, weight=self.weight)


TITLE, BODY, SMALL = Style(36, "bold"), Style(28), Style(22)


@lru_cache(maxsize=1024)
def width_of(text: str, style: Style) -> float:
    text = legible(text) or ""
    return float(RendererAgg(1, 1, _DPI).get_text_width_height_descent(text, style.font(text), False)[0])


def shortened(parts: Sequence[str], style: Style, most: float) -> str:
    """The parts on one line. The longest gives up its end until they fit."""
    parts = list(parts)
    while (width := width_of(SEPARATOR.join(parts), style)) > most and max(map(len, parts)) > 2:
        longest = max(parts, key=len)
        keep = min(int(len(longest) * max(most / width, 0.8)), len(longest) - 2)
        parts[parts.index(longest)] = longest[:keep].rstrip() + "…"
    return SEPARATOR.join(parts)


class Page:
    """Whatever is added later covers what came before, unless it is given a `zorder` below zero."""

    def __init__(self, title: str, width: float = WIDTH) -> None:
        self.figure = Figure(dpi=_DPI, facecolor="white")  # opaque, for light and dark themes alike
        self.width = round(width)
        self._from_top = Affine2D().scale(1, -1)
        rows = [""]
        for word in title.split():
            if rows[-1] and width_of(f"{rows[-1]} {word}", TITLE) > width - 2 * MARGIN:
                rows.append("")
            rows[-1] = f"{rows[-1]} {word}".strip()
        for number, row in enumerate(rows):
            self.text(MARGIN, 55 + 50 * number, shortened([row], TITLE, width - 2 * MARGIN), TITLE)
        self.bottom: float = 45 + 50 * len(rows)  # of all that is drawn so far

    def text(self, x: float, middle: float, text: str, style: Style, colour: str = INK, **more: Any) -> None:
        text = _LEFT_TO_RIGHT + (legible(text) or "")
        # Left to itself, matplotlib reads whatever stands between two dollar signs as a formula.
        literal: dict[str, Any] = {"parse_math": False, "usetex": False, "fontproperties": style.font(text)}
        self._add(Text(round(x), round(middle + 0.35 * style.size), text, color=colour, **literal, **more))

    def bar(self, left: float, right: float, middle: float, height: float, colour: str) -> None:
        rounded = f"round,pad=0,rounding_size={min(6, height / 4, (right - left) / 2)}"
        corner = (left, middle - height / 2)
        self._add(FancyBboxPatch(corner, right - left, height, rounded, facecolor=colour, linewidth=0))

    def line(self, xs: Sequence[float], ys: Sequence[float], width: float, colour: str, **more: Any) -> None:
        self._add(Line2D(xs, ys, linewidth=width, color=colour, **more))

    def _add(self, artist: Artist) -> None:
        artist.set(transform=self._from_top, zorder=min(artist.zorder, 0))
        self.figure.add_artist(artist)

    def png(self) -> bytes:
        height = round(self.bottom + MARGIN)
        self._from_top.translate(0, height)
        self.figure.set_size_inches(self.width / _DPI, height / _DPI)
        canvas = FigureCanvasAgg(self.figure)
        canvas.draw()
        pixels = Image.frombytes("RGBA", canvas.get_width_height(), bytes(canvas.buffer_rgba()))
        # A palette makes the file a third of the size, in a third of the time.
        picture = io.BytesIO()
        pixels.convert("RGB").quantize(method=Image.Quantize.FASTOCTREE).save(
            picture, "PNG", compress_level=3
        )
        return picture.getvalue()
