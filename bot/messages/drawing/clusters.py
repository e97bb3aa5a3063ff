"""Cleans text and splits it into clusters: a letter with its marks, or one whole emoji."""

import unicodedata

from bot.messages.drawing.fonts import font_for

JOINER = "\u200d"
NON_JOINER = "\u200c"
EMOJI_SELECTOR = "\ufe0f"
REPLACEMENT = "\ufffd"
VIRAMA_CLASS = 9
MAX_MARKS = 4  # a taller stack of accents would run into the line above


def clean(text: str) -> str:
    """One line of text in which every character can be drawn."""
    words = (unicodedata.normalize("NFC", word) for word in text.split())
    kept: list[str] = []
    marks = 0
    for character in "".join(_drawable(each) for each in " ".join(words)):
        marks = marks + 1 if is_mark(character) else 0
        if marks <= MAX_MARKS:
            kept.append(character)
    return "".join(kept).strip()


def clusters(text: str) -> list[str]:
    found: list[str] = []
    for character in text:
        if found and _continues(found[-1], character):
            found[-1] += character
        else:
            found.append(character)
    return found


def is_mark(character: str) -> bool:
    return unicodedata.category(character).startswith("M")


def is_invisible(character: str) -> bool:
    return character in (JOINER, NON_JOINER, EMOJI_SELECTOR)


def is_skin_tone(character: str) -> bool:
    return "\U0001f3fb" <= character <= "\U0001f3ff"


def _drawable(character: str) -> str:
    if is_invisible(character):
        return character
    if unicodedata.category(character) in ("Cc", "Cf"):
        return ""
    if font_for(character):
        return character
    if is_mark(character):
        return ""
    # Decorated display names such as 𝓐𝓷𝓪 have a plain spelling.
    plain = unicodedata.normalize("NFKC", character)
    return plain if all(font_for(each) for each in plain) else REPLACEMENT


def _continues(cluster: str, character: str) -> bool:
    if is_mark(character) or is_invisible(character) or is_skin_tone(character):
        return True
    if cluster[-1] == JOINER:
        return unicodedata.category(character) == "So"
    if unicodedata.combining(cluster[-1]) == VIRAMA_CLASS:
        return unicodedata.category(character) == "Lo"
    return len(cluster) == 1 and _is_flag_half(cluster) and _is_flag_half(character)


def _is_flag_half(character: str) -> bool:
    return "\U0001f1e6" <= character <= "\U0001f1ff"
