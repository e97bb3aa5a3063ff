"""Cuts a reply into names, figures, words and breaks, in one pass from left to right."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from bot.reading.amounts import LETTER, figure_pattern
from bot.reading.currencies import SIGNS
from bot.reading.english import reply_phrases, reply_words
from bot.reading.english.counting import IN_WORDS
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.replies.names import Mention, RoomFinder, room_finder
from bot.reading.replies.tokens import FILLERS, TextToken, Tokens, TokenType
from bot.reading.text import fold, squeeze, unwrap_phone_links


@dataclass(slots=True)
class _Cut:
    """The next token of a line, before its text is taken."""

    type: TokenType | None  # None for decoration, such as an emoji
    end: int
    rooms: tuple[int, ...] = ()
    partial: bool = False


class _Phrases:
    """A pattern for each of several types of token. The first that matches wins."""

    def __init__(self, patterns: dict[TokenType, str], *, whole_words: bool = True) -> None:
        groups = "|".join(f"(?P<{type_.name}>{pattern})" for type_, pattern in patterns.items())
        self._pattern = re.compile(f"(?:{groups})(?!{LETTER})" if whole_words else groups)

    def cut(self, line: str, start: int) -> _Cut | None:
        found = self._pattern.match(line, start)
        return _Cut(TokenType[str(found.lastgroup)], found.end()) if found else None


_STRONG_PHRASES = _Phrases(
    {
        TokenType.NO_BUDGET: reply_phrases.NO_BUDGET,
        TokenType.BUDGET: reply_phrases.BUDGET,
        TokenType.REST: reply_phrases.THE_REST,
        TokenType.EVERY: reply_phrases.EVERY,
        TokenType.FILLER: reply_phrases.FILLER,
    }
)
# Unlike the phrases above, these give way to the start of a name, as in `max` for `Max's room`.
_WEAK_PHRASES = _Phrases(
    {
        TokenType.PERIOD: reply_phrases.PERIOD,
        TokenType.LIMIT: reply_phrases.LIMIT,
        TokenType.UNWANTED: reply_phrases.UNWANTED,
        TokenType.UNBOTHERED: reply_phrases.UNBOTHERED,
        TokenType.AVOIDED: reply_phrases.AVOIDED,
        TokenType.SWAP: reply_phrases.SWAP,
        TokenType.LOVED: reply_phrases.LOVED,
        TokenType.HATED: reply_phrases.HATED,
        TokenType.REMAINDER: reply_phrases.REMAINDER,
        TokenType.REST: reply_phrases.THE_OTHER_ONES,
        TokenType.SPELT: IN_WORDS,
        TokenType.RANK: reply_phrases.RANK,
    }
)
_PUNCTUATION = _Phrases(
    {
        TokenType.BREAK: r"[,;.!?/|&\t•·]",
        TokenType.COLON: r"[:=]",
        TokenType.DASH: r"[-–—~]",
        TokenType.QUALIFIER: r"(?<=\d) ?\* ?(?=\d)",
    },
    whole_words=False,
)
_WORDS_OF_TYPE = {
    TokenType.BREAK: reply_words.JOINERS,
    TokenType.EVERY: reply_words.EVERY,
    TokenType.CORRECTION: reply_words.CORRECTIONS,
    TokenType.TO: reply_words.TO,
    TokenType.FILLER: reply_words.FILLERS | reply_words.CHORE_VERBS,
    TokenType.MORE: reply_words.MORE,
    TokenType.LESS: reply_words.LESS,
    TokenType.SAME: reply_words.SAME,
    TokenType.MULTIPLE: frozenset(reply_words.MULTIPLES),
    TokenType.SWAP: reply_words.SWAPS,
    TokenType.NOT: reply_words.NOT,
    TokenType.FROM: reply_words.FROM,
    TokenType.CONNECTIVE: reply_words.CONNECTIVES,
    TokenType.QUALIFIER: reply_words.QUALIFIERS | reply_words.RELATIVE_SIGNS,
}
# A word that is in two lists has the type of the first.
_TYPE_OF_WORD = {word: type_ for type_, words in reversed(_WORDS_OF_TYPE.items()) for word in words}

_DECORATION = re.compile(
    r"(?<![^\s:]):[a-z\d_+-]{1,40}:(?!\d)|:[a-z_][a-z\d_-]{1,40}:(?!\d)"  # an emoji by its name
    r"|<a?:\w{1,40}:\d{1,24}>|<@!?\w{1,24}>"  # a server's own emoji, or a mention
    r"|[-=]>|<3(?!\d)|(?<!\S)[:;]-?[()dp](?!\S)"  # an arrow, a heart or a smiley
)
_STRAY_SIGN = re.compile(f"[{SIGNS}∞٫]")
_WORD = re.compile(rf"{LETTER}+")
_CONTRACTION = re.compile(
    rf"(?:{LETTER}+{reply_phrases.NEGATIVE_ENDING}|{reply_phrases.OTHER_CONTRACTION})\b"
)
# The `points` of `8 points` and the `/10` of `8/10`. Alone on its line, `8/10` may be two numbers.
_SCALE = re.compile(
    rf"(?<=\d) ?(?:{reply_phrases.SCALE})|(?<![\d/])(?!^\d+/\d+$)(?P<points>\d+)/(?:5|10|100)(?![\d/])", re.I
)
# `2)`, `(2)` or `2:`. The weak forms, `2.` and the `2:` of `2:800`, count only in a list that runs from 1.
_LIST_NUMBER = re.compile(
    r"\(?#?(?P<number>\d{1,3})(?:\)|(?P<weak>\.(?= )|:(?=\d))| ?[:=])(?![-–]\s)(?= *\S)"
)
_ENTRY = re.compile(r" ?[^\s,;(]")
_ROOM_BY_NUMBER = re.compile(rf"{reply_phrases.ROOM_BY_NUMBER}(?=\D{{0,12}}\d|$)")
_NUMBER_BEFORE_AN_AMOUNT = re.compile(r"(?P<number>\d+) (?=\W?\d[\d.,]*k? ?(?:[,;] |$))")
_SMALL_NUMBER_BEFORE_ANOTHER = re.compile(r" ?\d{1,2}(?= \d)")
# The beds and the note, when the room is copied from the prompt.
_ECHO = re.compile(
    rf"(?: [x×]\d{{1,3}}\b)?(?: ?\((?=[^()]{{0,100}}{LETTER})[^()]{{1,100}}\)(?= ?[:=]| \W?\d))?"
)
_FIXED_SPACE = re.compile(r"(?<=\d)[\xa0\u2009\u202f](?=\d{3}(?!\d))")


class Scanner:
    """Scans one reply."""

    def __init__(self, names: Sequence[str], currency: str, *, points: bool = False) -> None:
        self._names, self._points = tuple(names), points
        self._room_by_exact_name = {squeeze(name): room for room, name in enumerate(names)}
        self._figure = figure_pattern(currency)
        self._rooms_on_form_lines: set[int] = set()
        self._next_list_number = 1

    @cached_property
    def _finder(self) -> RoomFinder:
        return room_finder(self._names)

    def scan(self, text: str) -> Tokens:
        lines = [self._split_label(line) for line in text.split("\n")]
        self._rooms_on_form_lines = {room for room, _ in lines if room is not None}
        tokens: Tokens = []
        for room, rest in lines:
            if self._points:
                rest = _SCALE.sub(r"\g<points>", rest)
            if room is None:
                tokens += self._scan_line(rest, previous=TokenType.BREAK)
            else:
                tokens += self._scan_form_line(room, rest)
            tokens.append(TextToken(TokenType.BREAK, "\n"))
        return tokens

    def _split_label(self, line: str) -> tuple[int | None, str]:
        """The room of a form's `Name: amount` line, whatever the name looks like, and what follows it."""
        label, colon, rest = line.rpartition(":")
        room = self._room_by_exact_name.get(squeeze(label)) if colon else None
        return (None, line) if room is None else (room, rest)

    def _scan_form_line(self, room: int, rest: str) -> Iterator[TextToken]:
        yield TextToken(TokenType.NAME, self._names[room], (room,))
        yield TextToken(TokenType.COLON, ":")
        if self._figure.fullmatch(figure := fold(rest).strip()):
            yield TextToken(TokenType.FIGURE, figure)
        else:
            yield from self._scan_line(rest, previous=TokenType.NAME)

    def _scan_line(self, typed: str, previous: TokenType) -> Iterator[TextToken]:
        typed = unwrap_phone_links(typed)
        if re.search(r"\d \d", typed):  # plain spaces part the amounts, so the fixed ones group digits
            typed = _FIXED_SPACE.sub("'", typed)
        typed = re.sub(r"[^\S\t]+", " ", typed).strip()
        line, start = fold(typed), 0
        while start < len(line):
            if line[start] == " ":
                start += 1
                continue
            cut = self._cut(line, start, previous)
            if cut.type is not None:
                is_folded = cut.type is TokenType.FIGURE or cut.type in FILLERS
                text = (line if is_folded else typed)[start : cut.end]
                before = line[start - 1] if start else " "
                if cut.type is TokenType.FIGURE and before == "(" and line.startswith(")", cut.end):
                    text = f"({text})"
                yield TextToken(cut.type, text, cut.rooms, cut.partial, glued=before not in " (")
                previous = cut.type
            start = cut.end

    def _cut(self, line: str, start: int, previous: TokenType) -> _Cut:
        """The token at `start`. The surer a way of reading it, the earlier it is tried."""
        if cut := self._full_name_or_phrase(line, start) or self._numbering(line, start, previous):
            return cut
        word, short_name = _WORD.match(line, start), None
        if word:
            short_name = self._finder.in_part(line, word, starts_entry=_starts_entry(line, start, previous))
        if cut := self._weak_phrase(line, start, short_name) or self._cut_figure(line, start):
            return cut
        if contraction := _CONTRACTION.match(line, start):
            return _cut_word(contraction)
        if short_name:
            return self._cut_short_name(line, short_name)
        return _cut_word(word) if word else _cut_sign(line, start)

    def _full_name_or_phrase(self, line: str, start: int) -> _Cut | None:
        """The longer of the two."""
        name, phrase = self._finder.in_full(line, start), _STRONG_PHRASES.cut(line, start)
        if name is None or (phrase and phrase.end > name.end):
            return phrase
        # A room called Budget takes the word, unless a line of the form has dealt with that room.
        if phrase and phrase.end == name.end and self._rooms_on_form_lines.issuperset(name.rooms):
            return phrase
        echo = _ECHO.match(line, name.end)
        return _Cut(TokenType.NAME, echo.end() if echo else name.end, name.rooms)

    def _weak_phrase(self, line: str, start: int, short_name: Mention | None) -> _Cut | None:
        phrase = _WEAK_PHRASES.cut(line, start)
        if phrase is None or (short_name and short_name.end >= phrase.end):
            return None
        if line.startswith(f"{reply_words.FOR} ", start):  # `50 for free weights` is not for free
            later_words = (place + 1 for place in range(start, phrase.end) if line[place] == " ")
            names = (self._finder.in_full(line, place) for place in later_words)
            if any(name and name.end >= phrase.end for name in names):
                return None
        return phrase

    def _cut_short_name(self, line: str, name: Mention) -> _Cut:
        # In `bed 3 900`, with only a Bedroom 2 in the flat, the 3 belongs to a name that fits no room.
        if self._finder.has_number(name.rooms) and not line[name.end - 1].isdecimal():
            wrong_number = _SMALL_NUMBER_BEFORE_ANOTHER.match(line, name.end)
            if wrong_number:
                return _Cut(TokenType.NAME, wrong_number.end(), partial=True)
        return _Cut(TokenType.NAME, name.end, name.rooms, partial=True)

    def _numbering(self, line: str, start: int, previous: TokenType) -> _Cut | None:
        if previous is TokenType.NAME:
            return None
        return (
            self._room_by_number(line, start, previous)
            or self._name_in_digits(line, start, previous)
            or self._list_number(line, start, previous)
        )

    def _room_by_number(self, line: str, start: int, previous: TokenType) -> _Cut | None:
        """`room 2`, but not the end of `each room 900`."""
        found = _ROOM_BY_NUMBER.match(line, start)
        if found is None:
            return None
        number = NUMBER_WORDS.get(found["number"]) or int(found["number"])
        rooms = self._finder.by_number(number, called_a_room=True)
        if rooms or found.end() < len(line) or previous is TokenType.BREAK:
            return _Cut(TokenType.NUMBERING, found.end(), rooms)
        return None

    def _name_in_digits(self, line: str, start: int, previous: TokenType) -> _Cut | None:
        """`101 900`, where a room is called 101."""
        found = _NUMBER_BEFORE_AN_AMOUNT.match(line, start) if previous is TokenType.BREAK else None
        if found and found["number"] in self._finder.numeric:
            return _Cut(TokenType.NUMBERING, found.end(), (self._finder.numeric[found["number"]],))
        return None

    def _list_number(self, line: str, start: int, previous: TokenType) -> _Cut | None:
        """The `2)` of `2) 900`."""
        found = _LIST_NUMBER.match(line, start)
        if found is None or previous in (TokenType.NUMBERING, TokenType.COLON):
            return None
        number = int(found["number"])
        rooms = self._finder.by_number(number, called_a_room=False)
        if number != self._next_list_number and (found["weak"] or not rooms):
            return None
        if found[0].startswith("(") and not _ENTRY.match(line, found.end()):
            return None  # `(5)` with nothing after it is an amount
        self._next_list_number = number + 1
        return _Cut(TokenType.NUMBERING, found.end(), rooms)

    def _cut_figure(self, line: str, start: int) -> _Cut | None:
        if line[start] in "-–" and start and (line[start - 1].isalnum() or line[start - 1] in "-–"):
            return None  # `800-900` and `Loft-900` hold no minus sign
        figure = self._figure.match(line, start)
        if figure is None:
            return None
        for position in range(figure.end("digits") + 1, figure.end()):
            name = self._finder.in_full(line, position) if line[position - 1] in " /" else None
            if name and name.end >= figure.end():  # `J 900 K 800`: that K is a room
                return _Cut(TokenType.FIGURE, position - 1)
        return _Cut(TokenType.FIGURE, figure.end())


def _cut_word(word: re.Match[str]) -> _Cut:
    return _Cut(_TYPE_OF_WORD.get(word[0].replace("'", ""), TokenType.UNKNOWN), word.end())


def _cut_sign(line: str, start: int) -> _Cut:
    if decoration := _DECORATION.match(line, start):
        return _Cut(None, decoration.end())
    if punctuation := _PUNCTUATION.cut(line, start):
        return punctuation
    sign = line[start]
    if sign in reply_words.RELATIVE_SIGNS:
        return _Cut(_TYPE_OF_WORD[sign], start + 1)
    may_be_an_amount = sign.isnumeric() or _STRAY_SIGN.match(sign)
    return _Cut(TokenType.UNKNOWN if may_be_an_amount else None, start + 1)


def _starts_entry(line: str, start: int, previous: TokenType) -> bool:
    return previous is TokenType.BREAK or (previous is TokenType.FIGURE and line[start - 1] == " ")
