"""A drawing surface with smooth edges and one byte to a pixel.

The palette holds a ramp from the paper to each colour. That takes a quarter of the memory of
full colour, and encodes several times faster.
"""

import io
import math
from collections.abc import Sequence
from functools import cache

from PIL import Image, ImageDraw

from bot.messages.drawing import fonts
from bot.messages.drawing.fonts import Style
from bot.messages.drawing.text import runs
from bot.messages.drawing.theme import PAPER, Colour

Point = tuple[float, float]

SHADES = 256 // len(Colour)
OVERSAMPLING = 3

_RAMP_STARTS = {colour: index * SHADES for index, colour in enumerate(Colour)}
_SHADE_BY_COVERAGE = [round(coverage * (SHADES - 1) / 255) for coverage in range(256)]
_INKED_BY_COVERAGE = bytes(255 if shade else 0 for shade in _SHADE_BY_COVERAGE)
_PALETTE = bytes(
    round(paper + (ink - paper) * shade / (SHADES - 1))
    for colour in Colour
    for shade in range(SHADES)
    for paper, ink in zip(PAPER, colour.value, strict=True)
)


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self._image = Image.new("L", (width, height))

    def text(self, left: int, top: int, text: str, style: Style, colour: Colour = Colour.INK) -> None:
        """Writes one line, `style.line_height` tall."""
        baseline = top + round(style.size * 1.06)
        pen = float(left)
        for run in runs(text):
            ink, offset_x, offset_y = fonts.rasterise(run, style)
            self._stamp(ink, round(pen) + offset_x, baseline + offset_y, colour)
            pen += fonts.advance(run, style)

    def rectangle(self, left: int, top: int, right: int, bottom: int, colour: Colour) -> None:
        self._image.paste(_RAMP_STARTS[colour] + SHADES - 1, (left, top, right, bottom))

    def bar(self, left: int, top: int, right: int, bottom: int, colour: Colour) -> None:
        """A rectangle with soft corners."""
        width, height = right - left, bottom - top
        radius = min(width // 2, height // 5)
        self.rectangle(left + radius, top, right - radius, bottom, colour)
        if radius:
            left_cap, right_cap = _caps(radius, height)
            self._stamp(left_cap, left, top, colour)
            self._stamp(right_cap, right - radius, top, colour)

    def stroke(self, points: Sequence[Point], thickness: float, colour: Colour) -> None:
        """A line through the points, with round ends and joints."""
        reach = math.ceil(thickness / 2) + 1
        xs, ys = zip(*points, strict=True)
        left, top = int(min(xs)) - reach, int(min(ys)) - reach
        width, height = math.ceil(max(xs)) + reach - left, math.ceil(max(ys)) + reach - top
        ink = Image.new("L", (width * OVERSAMPLING, height * OVERSAMPLING))
        pen = ImageDraw.Draw(ink)
        enlarged = [((x - left) * OVERSAMPLING, (y - top) * OVERSAMPLING) for x, y in points]
        pen.line(enlarged, 255, round(thickness * OVERSAMPLING))
        for point in enlarged:
            pen.circle(point, (thickness * OVERSAMPLING - 1) / 2, 255)
        self._stamp(ink.reduce(OVERSAMPLING), left, top, colour)

    def dot(self, centre: Point, diameter: float, colour: Colour) -> None:
        self.stroke([centre, centre], diameter, colour)

    def png(self) -> bytes:
        """Finishes the picture."""
        self._image.putpalette(_PALETTE)
        encoded = io.BytesIO()
        self._image.save(encoded, "PNG", compress_level=1)
        return encoded.getvalue()

    def _stamp(self, ink: Image.Image, left: int, top: int, colour: Colour) -> None:
        # Several times faster than Image.point, which rebuilds its table on every call.
        coverage = ink.tobytes()
        shades = Image.frombytes("L", ink.size, coverage.translate(_ramp(colour)))
        inked = Image.frombytes("L", ink.size, coverage.translate(_INKED_BY_COVERAGE))
        self._image.paste(shades, (left, top), inked)


@cache
def _ramp(colour: Colour) -> bytes:
    return bytes(_RAMP_STARTS[colour] + shade for shade in _SHADE_BY_COVERAGE)


@cache
def _caps(radius: int, height: int) -> tuple[Image.Image, Image.Image]:
    pill = Image.new("L", (4 * radius * OVERSAMPLING, height * OVERSAMPLING))
    ImageDraw.Draw(pill).rounded_rectangle(
        (0, 0, pill.width - 1, pill.height - 1), radius * OVERSAMPLING, 255
    )
    left_cap = pill.reduce(OVERSAMPLING).crop((0, 0, radius, height))
    return left_cap, left_cap.transpose(Image.Transpose.FLIP_LEFT_RIGHT)
