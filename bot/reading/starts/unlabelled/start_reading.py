"""A start while it is being read. Each rule cuts out what it understands, and the list is what is left."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from bot.domain.terms import Room
from bot.errors import InputError
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.rooms import BRACKETED, mask, read_rooms, split_list
from bot.reading.starts.people import read_entries
from bot.reading.starts.unlabelled.typed_amounts import RentPart, TypedAmount
from bot.reading.text import fold, listed, quote, squeeze
from bot.reading.vocabulary import Vocabulary

# What a pattern sees where text was cut. A list can carry on after a gap, but not after a stop.
# Nobody can type either, because `fold` turns full-width characters into plain ones.
GAP = "\N{FULLWIDTH LOW LINE}"
STOP = "\N{FULLWIDTH VERTICAL LINE}"
CUT = GAP + STOP  # for a character class

# Parts of patterns.
WORD_START = rf"(?<![^\s,;{CUT}])"
ENTRY_START = rf"[^\s,;{CUT}]"

PUNCTUATION = " \t\n,;"
MOST_MATCHES = 120  # of one pattern, so that a long text takes no longer than a long list
_UNCUT = re.compile(f"[^{CUT}]+")


@dataclass(frozen=True)
class SaidSize:
    """Words such as `3 bed flat` or `2 rooms`."""

    position: int
    typed: str
    count: int
    counts_rooms: bool  # as `3 rooms` does, and `3 bed flat` does not
    may_be_an_entry: bool  # as in `2 things, Sofa`


class StartReading:
    """The typed text, what is left of it, and what the rules have found so far.

    The typed text never changes. Patterns search two copies of it, in which every character keeps its
    position. Here the rent and the people have been cut:

        typed    3000 "Big one", Box (dark) @ana
        folded   ｜｜｜｜ "big one", box (dark) ｜｜｜｜
        masked   ｜｜｜｜ ＂＂＂＂＂＂＂＂＂, box ［［［［［［ ｜｜｜｜

    Nearly all of them search the masked copy, so that quotes and notes are safe from them.
    """

    def __init__(self, typed: str, vocabulary: Vocabulary, labelled: Mapping[str, str]) -> None:
        self.typed = typed
        self.folded = fold(typed)
        self.masked = mask(typed)
        self.vocabulary = vocabulary
        self.labelled = labelled

        self.fields: dict[str, str] = {}
        self.doubts: list[str] = []

        # What one rule leaves for a later one.
        self.left_out: dict[int, str] = {}  # by position
        self.said_heads: int | None = None
        self.said_size: SaidSize | None = None
        self.words_for_each: dict[int, str] = {}  # such as `pp` and `per room`, by position
        self.amounts: list[TypedAmount] = []  # those that may be a part of the rent
        self.rent_parts: list[RentPart] = []
        self.is_list_guessed = False

    @property
    def is_rent(self) -> bool:
        return self.vocabulary.has_house_options

    @property
    def lacks_a_rent(self) -> bool:
        return self.is_rent and not self.field("money")

    def field(self, key: str) -> str:
        """Its text, whether that was labelled or has been guessed."""
        return self.labelled.get(key) or self.fields.get(key, "")

    def find(self, pattern: re.Pattern[str]) -> list[re.Match[str]]:
        return list(islice(pattern.finditer(self.masked), MOST_MATCHES))

    def pieces(self, start: int, end: int) -> list[str]:
        """What was typed there, as the pieces that earlier cuts have left."""
        return [self.typed[piece.start() : piece.end()] for piece in _UNCUT.finditer(self.masked, start, end)]

    def typed_after(self, position: int) -> str:
        """Up to the next cut."""
        piece = _UNCUT.match(self.masked, position)
        return self.typed[position : piece.end()] if piece else ""

    def cut(self, start: int, end: int, mark: str = GAP) -> str:
        """Hides a part of the text from later rules, and returns what was typed there."""
        typed = squeeze(" ".join(self.pieces(start, end))).strip(PUNCTUATION)
        marks = mark * (end - start)
        self.folded = self.folded[:start] + marks + self.folded[end:]
        self.masked = self.masked[:start] + marks + self.masked[end:]
        return typed

    def leave_out(self, start: int, end: int, mark: str = GAP) -> None:
        """Cuts text that no field will hold. The organiser is told."""
        self.left_out[start] = self.cut(start, end, mark)

    def open_bracket(self, start: int, end: int) -> None:
        """Lets later rules see what would otherwise be a note."""
        if self.masked[start] == BRACKETED:
            self.masked = self.masked[:start] + self.folded[start:end] + self.masked[end:]
            self.cut(start, start + 1)
            self.cut(end - 1, end)

    def entries(self, text: str) -> list[str]:
        """The entries of a list."""
        return split_list(text, rf"[,;\n\t]+| {self.vocabulary.joiner} ")

    def rooms(self) -> tuple[Room, ...]:
        """The rooms so far. A list that can't be read gives none, and is refused when the fields are read."""
        with suppress(InputError):
            return read_rooms(self.field("rooms"), self.vocabulary)
        return ()

    def heads(self) -> int:
        """How many people are named so far, or 0 if they can't be read."""
        with suppress(InputError):
            return sum(entry.heads for entry in read_entries(self.field("people")))
        return 0

    def beds(self) -> int:
        return sum(room.beds for room in self.rooms())


def count_of(typed: str) -> int:
    """The number for a match of `SMALL_COUNT`."""
    return NUMBER_WORDS.get(typed) or int(typed)


def quoted(texts: Iterable[str], most: int = 4) -> str:
    return listed(list(map(quote, texts)), most)
