"""Sets a line of text in any mix of scripts, and makes it fit a width."""

import math
import re
from bisect import bisect_right
from functools import lru_cache
from itertools import groupby
from pathlib import Path

from bot.messages.drawing import fonts
from bot.messages.drawing.clusters import EMOJI_SELECTOR, clean, clusters, is_invisible
from bot.messages.drawing.coverage import covers
from bot.messages.drawing.direction import embedding_levels, left_to_right
from bot.messages.drawing.fonts import Run, Style
from bot.messages.drawing.unshaped import shape_by_hand

ELLIPSIS = "…"
SEPARATOR = " · "  # between a person and their room

_PLAIN_LATIN = re.compile("[ -~·À-ÿ…]+")


def runs(text: str) -> list[Run]:
    """The text as runs to draw from left to right."""
    if _PLAIN_LATIN.fullmatch(text):
        return [Run(text.strip(), fonts.SANS, right_to_left=False)]
    pieces = clusters(clean(text))
    placed: list[tuple[int, Path, str]] = []
    font = fonts.SANS
    for level, cluster in zip(embedding_levels(pieces), pieces, strict=True):
        font = _choose_font(cluster, font)
        placed.append((level, font, "".join(c for c in cluster if covers(font, c) or is_invisible(c))))
    ordered = left_to_right(
        [
            (level, Run("".join(cluster for *_, cluster in group), font, level % 2 == 1))
            for (level, font), group in groupby(placed, key=lambda piece: piece[:2])
        ]
    )
    return ordered if fonts.can_shape() else [shape_by_hand(run) for run in ordered]


@lru_cache(maxsize=512)
def width_of(text: str, style: Style) -> int:
    return math.ceil(sum(fonts.advance(run, style) for run in runs(text)))


def shorten(text: str, style: Style, width: int) -> str:
    if width_of(text, style) <= width:
        return text
    pieces = clusters(clean(text))
    return "".join(pieces[: _fitting_count(pieces, style, width, ELLIPSIS)]).rstrip() + ELLIPSIS


def shorten_label(label: str, style: Style, width: int) -> str:
    """Shares the width out, so that a long name does not push out the room that follows it."""
    name, separator, room = label.partition(SEPARATOR)
    if not separator or width_of(label, style) <= width:
        return shorten(label, style, width)
    shared = width - width_of(SEPARATOR.strip(), style) - style.size * 2 // 3  # two spaces, generously
    name = shorten(name, style, max(shared // 2, shared - width_of(room, style)))
    return name + separator + shorten(room, style, shared - width_of(name, style))


def wrap(text: str, style: Style, width: int, max_lines: int) -> list[str]:
    """Breaks at spaces where there are any, and ends with an ellipsis if the lines run out."""
    lines: list[str] = []
    rest = clean(text)
    while len(lines) < max_lines - 1 and width_of(rest, style) > width:
        pieces = clusters(rest)
        count = max(1, _fitting_count(pieces, style, width))
        spaces = [index for index, piece in enumerate(pieces[: count + 1]) if piece == " "]
        if spaces and spaces[-1] > count // 2:
            count = spaces[-1]
        lines.append("".join(pieces[:count]))
        rest = "".join(pieces[count:]).lstrip()
    return [*lines, shorten(rest, style, width)]


def wrap_label(label: str, style: Style, width: int) -> list[str]:
    """At most two lines, with the start of both the name and the room."""
    name, separator, room = label.partition(SEPARATOR)
    if not separator or width_of(label, style) <= width:
        return wrap(label, style, width, max_lines=2)
    return [shorten(name, style, width), shorten(room, style, width)]


def _fitting_count(pieces: list[str], style: Style, width: int, suffix: str = "") -> int:
    def width_with(count: int) -> int:
        return width_of("".join(pieces[:count]) + suffix, style)

    return bisect_right(range(1, len(pieces) + 1), width, key=width_with)


def _choose_font(cluster: str, previous: Path) -> Path:
    base = cluster[0]
    if EMOJI_SELECTOR in cluster and covers(fonts.EMOJI, base):
        return fonts.EMOJI
    visible = "".join(character for character in cluster if not is_invisible(character))
    # Several scripts share some signs, and a word is shaped only if it stays in one font.
    if base > "\u0590" and base != ELLIPSIS and all(covers(previous, each) for each in visible):
        return previous
    return fonts.font_for(visible) or fonts.font_for(base) or fonts.SANS
