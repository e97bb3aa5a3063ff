"""One of a few choices, typed in words: by its place, or by words that only its label has."""

import re
from collections.abc import Sequence

from bot.reading.english.reply_remarks import AFTER_A_PLACE, AROUND_A_CHOICE, PLACES, TIE
from bot.reading.replies.remarks import plain_words

_LONGEST = 200  # characters


def read_choice(text: str, choices: Sequence[tuple[str, str]]) -> str | None:
    """The word of the choice, given each one's word and label. None unless just one fits."""
    if len(text) > _LONGEST or "?" in text:
        return None
    said = [word for word in _words(text) if word not in AROUND_A_CHOICE]
    if len(said) > 1 and said[-1] == AFTER_A_PLACE:
        said.pop()
    typed = "same" if TIE.fullmatch(" ".join(said)) else " ".join(said)
    if any(word == typed for word, _ in choices):
        return typed
    fitting = {word for word, label in choices if said and _has_all(_words(label), said)}
    place = PLACES.get(typed, 0)
    # Between Room 2 and Room 3, `2` may be either. Only a first or second place can be meant as one.
    if 0 < place <= len(choices) and (place < 3 or not fitting):
        word_in_that_place, _ = choices[place - 1]
        fitting.add(word_in_that_place)
    return fitting.pop() if len(fitting) == 1 else None


def _words(text: str) -> list[str]:
    """`$1,050.00` is the one word 1050."""
    return plain_words(re.sub(r"(?<=\d)(?:,(?=\d{3})|\.00\b)", "", text)).split()


def _has_all(label: list[str], said: list[str]) -> bool:
    return all(
        any(known == word or (len(word) > 2 and word.isalpha() and known.startswith(word)) for known in label)
        for word in said
    )
