"""The bundled fonts: which one draws a character, and measuring and drawing with it."""

import threading
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont, features

from bot.messages.drawing.coverage import covers

_NOTO = Path(str(files("manimgx_fonts")))
_SCRIPTS = (
    *("Arabic", "Hebrew", "Devanagari", "Bengali", "Thai", "Tamil", "Telugu", "Gujarati", "Gurmukhi"),
    *("Kannada", "Malayalam", "Oriya", "Sinhala", "Khmer", "Lao", "Myanmar", "Ethiopic"),
    *("Armenian", "Georgian"),
)
SANS = _NOTO / "NotoSans[wght].ttf"
EMOJI = _NOTO / "NotoEmoji[wght].ttf"
CJK = Path(str(files("noto_cjk_sans_jp_regular"))) / "NotoSansCJKjp-Regular.otf"
FONTS = (
    SANS,
    *(_NOTO / f"NotoSans{script}[wght].ttf" for script in _SCRIPTS),
    EMOJI,
    _NOTO / "NotoSansSymbols[wght].ttf",
    CJK,
)

# Every open size of the CJK font costs about 9 MB, so fallback fonts open at one size and are scaled down.
FALLBACK_SIZE = 56
REGULAR = 400
BOLD = 620

# A FreeType face must not be used by two threads at once.
_faces_lock = threading.Lock()


@dataclass(frozen=True)
class Style:
    size: int
    weight: int = REGULAR

    @property
    def line_height(self) -> int:
        return round(self.size * 1.4)


@dataclass(frozen=True)
class Run:
    """Text in one font and one direction."""

    text: str
    font: Path
    right_to_left: bool


@cache
def can_shape() -> bool:
    """Pillow joins and reorders letters only if it finds the FriBiDi library on the host."""
    return bool(features.check_feature("raqm"))


@lru_cache(maxsize=4096)
def font_for(characters: str) -> Path | None:
    """The first font that has all of these characters."""
    return next((font for font in FONTS if all(covers(font, each) for each in characters)), None)


@lru_cache(maxsize=512)
def advance(run: Run, style: Style) -> float:
    with _faces_lock:
        face = _face_for(run, style)
        return face.getlength(run.text, direction=_direction(run)) * style.size / face.size


def rasterise(run: Run, style: Style) -> tuple[Image.Image, int, int]:
    """The run's ink, and the offset of its top left corner from the start of the baseline."""
    width = advance(run, style)
    with _faces_lock:
        face = _face_for(run, style)
        scale = style.size / face.size
        # Generous margins cost less than asking for the ink's bounds, which loads every glyph again.
        left, top = style.size // 2, style.size * 3 // 2
        size = round(width) + 2 * left, top + style.size
        ink = Image.new("L", (round(size[0] / scale), round(size[1] / scale)))
        origin = round(left / scale), round(top / scale)
        ImageDraw.Draw(ink).text(origin, run.text, 255, face, anchor="ls", direction=_direction(run))
    return ink.resize(size, Image.Resampling.LANCZOS), -left, -top


def _direction(run: Run) -> str | None:
    if not can_shape():
        return None
    return "rtl" if run.right_to_left else "ltr"


def _face_for(run: Run, style: Style) -> ImageFont.FreeTypeFont:
    if run.font == SANS:
        return _open_face(SANS, style, can_shape())
    weight = REGULAR if run.font == CJK else style.weight
    return _open_face(run.font, Style(FALLBACK_SIZE, weight), can_shape())


@lru_cache(maxsize=64)
def _open_face(font: Path, style: Style, shaped: bool) -> ImageFont.FreeTypeFont:
    engine = ImageFont.Layout.RAQM if shaped else ImageFont.Layout.BASIC
    face = ImageFont.truetype(font, style.size, layout_engine=engine)
    if style.weight != REGULAR:
        face.set_variation_by_axes([style.weight])
    return face
