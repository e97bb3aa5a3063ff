"""Finds the round's rooms in a reply: by full name, or by the start of a name or of a word in it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from bot.reading.amounts import LETTER
from bot.reading.english.reply_words import FILLERS, JOINERS, NOUNS, RELATIVE
from bot.reading.text import closest, fold

_PIECE = re.compile(rf"{LETTER}+|\d+|\S")
_WORD = re.compile(rf"{LETTER}+|\d+")
_NEXT_WORD = re.compile(rf" ?({LETTER}+|\d+(?![.,']?\d))")
_AMOUNT_AHEAD = re.compile(r"[ :=]{0,3}\W?\d")
_NAME_END = rf"(?!(?<={LETTER}){LETTER})(?!(?<=\d)[.,']?\d)"
# A name that could be part of a list of amounts counts only before a colon.
_LIKE_AN_AMOUNT = re.compile(r"[ -@\[-`{-~£¥€]+|\W?\d[\d., ]*k")
_LABEL_END = r"(?= ?[:=])"


@dataclass(frozen=True)
class Mention:
    rooms: tuple[int, ...]  # more than one if the words fit several
    end: int


class _Alternatives:
    """Patterns for many names, tried longest first."""

    def __init__(self, rooms_by_pattern: dict[str, list[int]]) -> None:
        patterns = sorted(rooms_by_pattern, key=len, reverse=True)
        self._rooms = [tuple(rooms_by_pattern[pattern]) for pattern in patterns]
        groups = "|".join(f"{pattern}()" for pattern in patterns) or "(?!)"
        self._pattern = re.compile(f"(?:{groups}){_NAME_END}")

    def match(self, line: str, start: int) -> Mention | None:
        found = self._pattern.match(line, start)
        return Mention(self._rooms[found.lastindex - 1], found.end()) if found and found.lastindex else None


class RoomFinder:
    """Finds one round's rooms in folded text."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        literal, loose = defaultdict(list), defaultdict(list)
        self._by_word_start: dict[str, set[int]] = defaultdict(set)
        self._by_initials: dict[str, set[int]] = defaultdict(set)
        self._by_number: dict[int, set[int]] = defaultdict(set)
        self._spellings: dict[str, set[int]] = defaultdict(set)
        for room, name in enumerate(map(fold, names)):
            words = _WORD.findall(name)
            self._index_words(room, words)
            if _LIKE_AN_AMOUNT.fullmatch(name):
                literal[re.escape(name) + _LABEL_END].append(room)
            elif name.strip():
                literal[_pattern(_PIECE.findall(name), " ")].append(room)
                if re.search(LETTER, name):
                    loose[_pattern(words, "[-_'./&( ]")].append(room)
        self._literal, self._loose = _Alternatives(literal), _Alternatives(loose)
        self.numeric = {name: room for room, name in enumerate(map(fold, names)) if name.isdecimal()}

    def _index_words(self, room: int, words: list[str]) -> None:
        for word in words:
            if word.isdecimal():
                self._by_number[int(word)].add(room)
                continue
            if word not in FILLERS:
                self._spellings[word].add(room)
            for length in range(min(3, len(word)), len(word) + 1):
                self._by_word_start[word[:length]].add(room)
        if words and not words[0].isdecimal():
            self._by_initials[words[0][:1]].add(room)
            self._by_initials[words[0][:2]].add(room)

    def in_full(self, line: str, start: int) -> Mention | None:
        found = filter(None, (self._literal.match(line, start), self._loose.match(line, start)))
        return max(found, key=lambda mention: mention.end, default=None)

    def in_part(self, line: str, word: re.Match[str], *, starts_entry: bool) -> Mention | None:
        end = word.end()
        is_everyday = word[0] in FILLERS or word[0] in JOINERS or word[0] in RELATIVE
        is_label = starts_entry and (len(word[0]) == 1 or word[0] in NOUNS) and _AMOUNT_AHEAD.match(line, end)
        if is_everyday and not is_label:
            return None
        rooms = self._by_word_start.get(word[0])
        if not rooms and _AMOUNT_AHEAD.match(line, end):
            rooms = self._by_initials.get(word[0])
        if not rooms:
            return None
        while following := _NEXT_WORD.match(line, end):
            fewer = rooms & self._rooms_with(following[1])
            if not fewer:
                break
            rooms, end = fewer, following.end()
        return Mention(tuple(sorted(rooms)), end)

    def _rooms_with(self, word: str) -> set[int]:
        if word.isdecimal():
            return self._by_number.get(int(word), set()) if len(word) < 10 else set()
        return self._by_word_start.get(word, set())

    def by_number(self, number: int, *, called_a_room: bool) -> tuple[int, ...]:
        """The rooms that `2:` or `room 2` may mean: the one with a 2 in its name, or the second one."""
        named = self._by_number.get(number, set())
        if called_a_room and self._by_number:
            return tuple(sorted(named))
        return tuple(sorted(named | ({number - 1} if 1 <= number <= len(self._names) else set())))

    def has_number(self, rooms: Sequence[int]) -> bool:
        return any(char.isdecimal() for room in rooms for char in self._names[room])

    def misspelt(self, word: str) -> tuple[int, ...]:
        """The rooms that have a word much like this one."""
        shuffled = (known for known in self._spellings if sorted(known) == sorted(word))
        spelling = next(shuffled, None) or closest(word, self._spellings, 0.66 if len(word) == 3 else 0.72)
        return tuple(sorted(self._spellings[spelling])) if spelling and len(word) > 1 else ()


def _pattern(pieces: list[str], gap: str) -> str:
    parts = [re.escape(pieces[0])]
    for before, piece in pairwise(pieces):
        # `Flat 1 2` is not `Flat 12`.
        parts += [gap, "{1,3}" if before.isdecimal() and piece.isdecimal() else "{0,3}", re.escape(piece)]
    return "".join(parts)


@lru_cache(maxsize=64)
def room_finder(names: tuple[str, ...]) -> RoomFinder:
    return RoomFinder(names)
