"""One of a few choices, typed in words: by its place, or by words that only its label has."""

import re
from collections.abc import Sequence

from bot.reading.english.words import NUMBER_WORDS, ORDINALS, word_set
from bot.reading.replies.remarks import plain_words

_LONGEST = 200  # characters
_PADDING = word_set("""
    at choice choose def definitely for go guess have hmm i id ill is its like number ok option pick please
    pls prefer probably rather round sure take tbh thanks the think um want with would
""")  # fmt: skip
_PLACES = {
    **NUMBER_WORDS,
    **{word: place for place, word in enumerate(ORDINALS, 1)},
    **{str(place): place for place in range(1, 10)},
    **{"1st": 1, "former": 1, "2nd": 2, "latter": 2, "3rd": 3},
}
_TIE = re.compile(r"(?:either|both|equal|tie|(?:dont|do not) (?:mind|care)|no preference)(?: \w+){0,2}")


def read_choice(text: str, choices: Sequence[tuple[str, str]]) -> str | None:
    """The word of the choice, given each one's word and label. None unless just one fits."""
    if len(text) > _LONGEST or "?" in text:
        return None
    said = [word for word in _words(text) if word not in _PADDING]
    said = said[:-1] if len(said) > 1 and said[-1] == "one" else said  # `the second one`
    typed = "same" if _TIE.fullmatch(" ".join(said)) else " ".join(said)
    if any(word == typed for word, _ in choices):
        return typed
    fitting = {word for word, label in choices if said and _has_all(_words(label), said)}
    if 0 < (place := _PLACES.get(typed, 0)) <= len(choices):
        # Between Room 2 and Room 3, `2` may be either. Only a first or second place can be meant as one.
        fitting |= {choices[place - 1][0]} if place < 3 or not fitting else set()
    return fitting.pop() if len(fitting) == 1 else None


def _words(text: str) -> list[str]:
    """`$1,050.00` is the one word 1050."""
    return plain_words(re.sub(r"(?<=\d)(?:,(?=\d{3})|\.00\b)", "", text)).split()


def _has_all(label: list[str], said: list[str]) -> bool:
    return all(
        any(known == word or (len(word) > 2 and word.isalpha() and known.startswith(word)) for known in label)
        for word in said
    )
