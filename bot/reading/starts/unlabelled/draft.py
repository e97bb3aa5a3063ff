"""A start while it is being read. Each step cuts out what it understands, and the list is what is left."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice

from bot.domain.terms import Room
from bot.errors import InputError
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.rooms import mask, read_rooms, split_list
from bot.reading.starts.people import read_entries
from bot.reading.text import fold, listed, quote, squeeze
from bot.reading.vocabulary import Vocabulary

# These stand where text was cut. A list can carry on after a gap, but not after a stop.
GAP, STOP = "\x03", "\x04"
CUT = GAP + STOP
PUNCTUATION = " \t\n,;"
COUNT = rf"(?:\d\d?|{'|'.join(NUMBER_WORDS)})"
MOST_MATCHES = 120  # of one pattern, so that a long text takes no longer than a long list


class Draft:
    def __init__(self, text: str, vocabulary: Vocabulary, labelled: Mapping[str, str]) -> None:
        self.text = text
        self.masked = mask(text)  # patterns search this, so quotes and notes are safe from them
        self.vocabulary = vocabulary
        self.labelled = labelled
        self.fields: dict[str, str] = {}
        self.doubts: list[str] = []
        self.left_out: dict[int, str] = {}  # by position

    def field(self, key: str) -> str:
        return self.labelled.get(key) or self.fields.get(key, "")

    def find(self, pattern: re.Pattern[str]) -> list[re.Match[str]]:
        return list(islice(pattern.finditer(self.masked), MOST_MATCHES))

    def cut(self, start: int, end: int, mark: str = GAP) -> str:
        """Returns what was typed there. All other text keeps its position."""
        typed, filler = self.text[start:end], mark * (end - start)
        self.text = self.text[:start] + filler + self.text[end:]
        self.masked = self.masked[:start] + filler + self.masked[end:]
        return squeeze(re.sub(f"[{CUT}]+", " ", typed)).strip(PUNCTUATION)

    def leave_out(self, start: int, end: int, mark: str = GAP) -> None:
        self.left_out[start] = self.cut(start, end, mark)

    def open_bracket(self, start: int, end: int) -> None:
        """Lets the steps see what would otherwise be a note."""
        if self.masked[start] == "\x02":
            self.masked = self.masked[:start] + fold(self.text[start:end]) + self.masked[end:]
            self.cut(start, start + 1)
            self.cut(end - 1, end)

    def entries(self, text: str) -> list[str]:
        return split_list(text.replace(GAP, ","), rf"[,;\n\t]+| {self.vocabulary.joiner} ")

    # Where these two fail, `read_setup` meets the same error and reports it.
    def rooms(self) -> tuple[Room, ...]:
        with suppress(InputError):
            return read_rooms(self.field("rooms"), self.vocabulary)
        return ()

    def heads(self) -> int:
        with suppress(InputError):
            return sum(entry.heads for entry in read_entries(self.field("people")))
        return 0


def count_of(typed: str) -> int:
    return NUMBER_WORDS.get(typed) or int(typed)


def quoted(texts: Iterable[str], most: int = 4) -> str:
    return listed(list(map(quote, texts)), most)
