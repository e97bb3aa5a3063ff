"""Which of the system's fonts can draw a name, and what to write when none can."""

import unicodedata
from contextlib import suppress
from functools import cache
from pathlib import Path

from matplotlib.font_manager import FontEntry, findSystemFonts, fontManager
from matplotlib.ft2font import FT2Font

from bot.reading.text import squeeze

SEPARATOR = " · "  # between the parts of a label
_BUNDLED = "DejaVu Sans"  # matplotlib's own. Its others hold mathematical signs and placeholder boxes.
_JOINERS = "\u200c\u200d"  # invisible, but they change the shapes of letters
_SAMPLES = {
    "Arabic": "ع", "Hebrew": "ש", "Chinese": "阁", "Japanese": "あ", "Korean": "김",
    "Devanagari": "क", "Bengali": "ক", "Tamil": "த", "Thai": "ส", "Ethiopic": "ሰ",
}  # fmt: skip


@cache
def _faces() -> list[FontEntry]:
    """One regular face of each family, the best first."""
    files = set(findSystemFonts())
    # matplotlib keeps its list of fonts on disk, and does not notice those installed since.
    for file in files - {face.fname for face in fontManager.ttflist}:
        with suppress(OSError, RuntimeError, ValueError):  # such as colour emoji, which it cannot scale
            fontManager.addfont(file)
    regular = {
        face.name: face
        for face in fontManager.ttflist
        if (face.style, face.weight) == ("normal", 400)
        and (face.name == _BUNDLED or (face.fname in files and "Resort" not in face.name))
        and Path(face.fname).exists()
    }
    order = sorted(regular, key=lambda name: (not name.startswith("Noto Sans"), name != _BUNDLED, name))
    return [regular[name] for name in order]


def main_family() -> str:
    return "Noto Sans" if _faces()[0].name == "Noto Sans" else _BUNDLED


@cache
def _family_by_character(*, every_font: bool) -> dict[int, str]:
    families: dict[int, str] = {}
    for face in reversed(_faces()):
        if every_font or face.name == main_family():
            with suppress(OSError, RuntimeError):
                families |= dict.fromkeys(FT2Font(face.fname, face_index=face.index).get_charmap(), face.name)
    return families


def _family(character: str) -> str | None:
    """The best font that has this character.

    Reading every font is slow, so that waits for a character which the main one lacks.
    """
    code = ord(character)
    return _family_by_character(every_font=False).get(code) or _family_by_character(every_font=True).get(code)


def families_for(text: str) -> list[str]:
    return list(dict.fromkeys([main_family(), *filter(None, map(_family, text))]))


def legible(text: str) -> str | None:
    """The text without any emoji or other sign that no font has. None if a letter or digit is missing."""
    kept = ""
    for character in squeeze(text):
        category = unicodedata.category(character)
        if category in ("Cc", "Cf") and character not in _JOINERS:
            continue
        plainer = unicodedata.normalize("NFKC", character)  # 𝓐 is an A
        if found := next((form for form in (character, plainer) if all(map(_family, form))), None):
            kept += found
        elif category[0] in "LNM" and "VARIATION" not in unicodedata.name(character, ""):
            return None
    return kept.strip(f" {_JOINERS}") or None


def label_parts(label: str, line: int) -> list[str]:
    """A label's parts, as they can be drawn.

    A name that cannot be drawn becomes its line's number. The message beside the picture has it all.
    """
    name, *others = map(legible, label.split(SEPARATOR))
    return [name or f"Line {line}", *filter(None, others)]


def missing_scripts() -> list[str]:
    return [script for script, sample in _SAMPLES.items() if not _family(sample)]
