"""A stand-in for text shaping on hosts where Pillow can only place glyphs one after another."""

import unicodedata
from functools import cache

from bot.messages.drawing.clusters import clusters, is_invisible, is_mark, is_skin_tone
from bot.messages.drawing.coverage import covers
from bot.messages.drawing.fonts import Run

_MIRRORED = str.maketrans("()[]{}<>«»", ")(][}{><»«")
_ARABIC_FORM_BLOCKS = (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD))
_FORM_BY_JOINS = {(True, True): "<medial>", (True, False): "<final>", (False, True): "<initial>"}
_LAM = "ل"
# Vowel signs of Indic scripts that are typed after their consonant and written before it.
_LEADING_VOWELS = "िিেৈਿિେெேைെേൈෙෛេែៃေြ"


def shape_by_hand(run: Run) -> Run:
    """The run with its characters joined and in the order in which to place them."""
    if run.right_to_left:
        joined = _join_arabic(clusters(run.text))
        text = "".join(reversed(joined)).translate(_MIRRORED)
    else:
        text = "".join(_vowel_first(cluster) for cluster in clusters(run.text))
    kept = (each for each in text if not is_invisible(each) and not is_skin_tone(each))
    return Run("".join(each if covers(run.font, each) else _plain(each) for each in kept), run.font, False)


def _plain(character: str) -> str:
    return unicodedata.normalize("NFKC", character)[::-1]


def _vowel_first(cluster: str) -> str:
    # Some vowels are written on both sides of their consonant; decomposing parts the halves.
    parts = "".join(unicodedata.normalize("NFD", each) if is_mark(each) else each for each in cluster)
    return "".join(sorted(parts, key=lambda character: character not in _LEADING_VOWELS))


@cache
def _arabic_forms() -> dict[tuple[str, str], str]:
    """Unicode keeps a character for each joined form of a letter, and for lam with alef."""
    forms = {}
    for character in map(chr, _ARABIC_FORM_BLOCKS):
        if decomposition := unicodedata.decomposition(character):
            form, *codes = decomposition.split()
            forms["".join(chr(int(code, 16)) for code in codes), form] = character
    return forms


def _join_arabic(letters: list[str]) -> list[str]:
    forms = _arabic_forms()
    units: list[tuple[str, str]] = []  # a letter or ligature, and its marks
    for cluster in letters:
        if units and units[-1][0] == _LAM and (_LAM + cluster[0], "<final>") in forms:
            units[-1] = _LAM + cluster[0], units[-1][1] + cluster[1:]
        else:
            units.append((cluster[0], cluster[1:]))

    def joins_next(index: int) -> bool:
        if not 0 <= index < len(units) - 1 or any(map(is_invisible, units[index][1])):
            return False
        return (units[index][0], "<initial>") in forms and (units[index + 1][0], "<final>") in forms

    joined = []
    for index, (letter, marks) in enumerate(units):
        form = _FORM_BY_JOINS.get((joins_next(index - 1), joins_next(index)), "<isolated>")
        # These fonts' marks overhang to the right, so they go before their letter.
        joined.append(marks + forms.get((letter, form), letter))
    return joined
