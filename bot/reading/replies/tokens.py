"""Cuts a reply into names, figures, words and breaks, in one pass from left to right."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from bot.reading.amounts import LETTER, figure_pattern
from bot.reading.currencies import SIGNS
from bot.reading.english import words
from bot.reading.english.counting import IN_WORDS
from bot.reading.replies.names import RoomFinder, room_finder
from bot.reading.replies.units import ANY_PERIOD
from bot.reading.text import fold, squeeze, unwrap_phone_links


class Kind(Enum):
    NAME = auto()  # of a room; `rooms` has every room that it may mean
    NUMBERING = auto()  # `2)` or `room 2`, with `rooms` as for a name
    REST = auto()  # `the rest`
    BUDGET = auto()
    NO_BUDGET = auto()
    FIGURE = auto()
    BREAK = auto()
    COLON = auto()
    DASH = auto()
    FILLER = auto()
    PERIOD = auto()  # `per week`, away from any figure
    LIMIT = auto()  # `max`, `can't afford more than`
    # The rest can only be guessed at.
    UNWANTED = auto()  # `don't want`, `nothing`
    UNBOTHERED = auto()  # `don't mind`
    AVOIDED = auto()  # `to get rid of`
    LOVED = auto()
    HATED = auto()
    SPELT = auto()  # `twelve hundred`
    RANK = auto()  # `2nd`, `last`
    REMAINDER = auto()  # `whatever's left`
    RELATIVE = auto()  # `more`, `not`, `%`
    UNKNOWN = auto()


LABELS = (Kind.NAME, Kind.NUMBERING, Kind.REST, Kind.BUDGET)
PLAIN = (*LABELS, Kind.NO_BUDGET, Kind.FIGURE, Kind.BREAK, Kind.COLON, Kind.DASH, Kind.FILLER, Kind.PERIOD)


@dataclass(frozen=True)
class Token:
    kind: Kind
    text: str
    rooms: tuple[int, ...] = ()
    partial: bool = False  # a name that was cut short
    glued: bool = False  # no space before it

    @cached_property
    def word(self) -> str:
        """As in the lists of words."""
        return fold(self.text).replace("'", "")


BREAK = Token(Kind.BREAK, ",")

_COUNT = "|".join(words.NUMBER_WORDS)
_BUDGET = r"(?:(?:my|max|maximum) ){0,2}(?:budget|limit)"
_PHRASES = re.compile(
    rf"(?:(?P<NO_BUDGET>(?:no|without|remove|clear|delete|drop|cancel) (?:the |a )?{_BUDGET}"
    rf"|{_BUDGET}(?: is)?[ :=]{{1,3}}(?:none|no limit|no(?!,? \W?\d)|off|unlimited|any|n/a))"
    rf"|(?P<BUDGET>{_BUDGET})"
    r"|(?P<REST>(?:all )?(?:the )?(?:rest|others)|(?:everything|anything|all) else)"
    r"|(?P<FILLER>thank you|all right|or so|or thereabouts|give or take|more or less|at least"
    r"|across the board|scratch that|sounds? (?:good|fair|right)))"
    rf"(?!{LETTER})"
)
_NOT = r"(?:do not|don'?t|not|wouldn'?t)(?: really| that| too)?"
_CANNOT = rf"(?:can'?t|cannot|can not|couldn'?t|won'?t|{_NOT}(?: able to| want to| wanna)?)"
_PAY = r"(?:afford|pay|spend|do|go|manage|stretch)"
# Unlike the phrases above, these give way to the start of a name, as in `max` for `Max's room`.
_WORDINGS = re.compile(
    rf"(?:(?P<PERIOD>{ANY_PERIOD})"
    rf"|(?P<LIMIT>{_CANNOT}(?: really)? {_PAY}(?:ing)?"
    r"(?: to pay)?(?: any(?:thing)?)? (?:more than|higher than|over|above|past|beyond)"
    rf"|(?:can )?only {_PAY}|(?:the )?most i(?: can| could|'?d) {_PAY}|afford|(?:can'?t|cannot) exceed"
    r"|(?:no|not|nothing) (?:more than|over|above)|(?:stay|keep it|keep me|be|pay) (?:under|below)"
    r"|(?:(?:up|stretch) to|less than|under|below)(?= \W?\d)"
    r"|max(?:imum)?|tops|at (?:the )?most|cap(?:ped)?|ceiling)"
    rf"|(?P<UNWANTED>{_NOT} (?:want|need|interested|keen)|no (?:interest|use)|nothing|zero|nil|worthless)"
    rf"|(?P<UNBOTHERED>{_NOT} (?:mind|care|bothered|fussed)|(?:for )?free)"
    r"|(?P<AVOIDED>(?:to not|not to) (?:have|get|take|do|be stuck with)|to (?:avoid|get rid of|be rid of))"
    r"|(?P<RELATIVE>(?:wrong|other) way round)"
    r"|(?P<LOVED>love|adore|enjoy|must have)|(?P<HATED>hate|loathe|detest|dread|can'?t stand)"
    r"|(?P<REMAINDER>(?:whatever|what)(?:'?s| is)? (?:left(?: ?over)?|remains)|remainder|balance|left ?over)"
    rf"|(?P<REST>(?:other|remaining)(?: (?:{_COUNT}|[2-9](?= ?[^\d.,]|$)))?(?: ones?)?"
    r"|any of (?:it|them))"
    rf"|(?P<SPELT>{IN_WORDS})"
    rf"|(?P<RANK>\d{{1,2}}(?:st|nd|rd|th)|{'|'.join(words.ORDINALS)}|last))"
    rf"(?!{LETTER})"
)
_OTHER = re.compile(
    r"(?P<skip>(?:(?<![^\s:]):[a-z\d_+-]{1,40}:(?!\d)|:[a-z_][a-z\d_-]{1,40}:(?!\d))|<a?:\w{1,40}:\d{1,24}>"
    r"|<@!?\w{1,24}>|[-=]>|<3(?!\d)|(?<!\S)[:;]-?[()dp](?!\S))"
    r"|(?P<BREAK>[,;.!?/|&\t•·])|(?P<COLON>[:=])|(?P<DASH>[-–—~])"
    r"|(?P<RELATIVE>(?<=\d) ?\* ?(?=\d))"
)
_WORD = re.compile(rf"{LETTER}+")
_CONTRACTION = re.compile(
    rf"(?:{LETTER}+n't|(?:i|it|that|let|what|who|here|there|they|you|we)'[a-z]{{1,2}})\b"
)
# What may follow a number of points without changing it. A lone `8/10` may be two numbers.
_SCALE = re.compile(
    r"(?<=\d) ?(?:%|percent\b|points?\b|pts?\b|stars?\b|out of \d+)"
    r"|(?<![\d/])(?!^\d+/\d+$)(\d+)/(?:5|10|100)(?![\d/])",
    re.I,
)
_NUMBERED = re.compile(r"\(?#?(\d{1,3})(?:\)|(?P<weak>\.(?= )|:(?=\d))| ?[:=])(?![-–]\s)(?= *\S)")
_CALLED_BY_NUMBER = re.compile(
    rf"(?:(?:bed)?room|rm|item|number|no\.|#) ?#?(\d{{1,3}}(?![.,']?\d)|(?:{_COUNT})\b(?! hundred| thousand))"
    r"(?=\D{0,12}\d|$)"
)
_NUMBER_AND_AMOUNT = re.compile(r"(\d+) (?=\W?\d[\d.,]*k? ?(?:[,;] |$))")
_TWO_NUMBERS = re.compile(r" ?\d{1,2} \d")
# The beds and the note, when the room is copied from the prompt.
_ECHO = re.compile(
    rf"(?: [x×]\d{{1,3}}\b)?(?: ?\((?=[^()]{{0,100}}{LETTER})[^()]{{1,100}}\)(?= ?[:=]| \W?\d))?"
)
_FIXED_SPACE = re.compile(r"(?<=\d)[\xa0\u2009\u202f](?=\d{3}(?!\d))")


class Scanner:
    def __init__(self, names: Sequence[str], currency: str, *, points: bool = False) -> None:
        self._names, self._points = tuple(names), points
        self._exact = {squeeze(name): room for room, name in enumerate(names)}
        self._figure = figure_pattern(currency)
        self._listed: set[int] = set()
        self._next_number = 1

    @cached_property
    def finder(self) -> RoomFinder:
        return room_finder(self._names)

    def scan(self, text: str) -> list[Token]:
        lines = [self._split_label(line) for line in text.split("\n")]
        self._listed = {room for room, _ in lines if room is not None}
        tokens: list[Token] = []
        for room, rest in lines:
            rest = _SCALE.sub(r"\1", rest) if self._points else rest
            if room is not None:
                tokens += [Token(Kind.NAME, self._names[room], (room,)), Token(Kind.COLON, ":")]
            if room is not None and self._figure.fullmatch(figure := fold(rest).strip()):
                tokens.append(Token(Kind.FIGURE, figure))
            else:
                tokens += self._scan_line(unwrap_phone_links(rest), labelled=room is not None)
            tokens.append(Token(Kind.BREAK, "\n"))
        return tokens

    def _split_label(self, line: str) -> tuple[int | None, str]:
        """A form's `Name: amount` line is exact, whatever the name looks like."""
        label, colon, rest = line.rpartition(":")
        room = self._exact.get(squeeze(label)) if colon else None
        return (None, line) if room is None else (room, rest)

    def _scan_line(self, typed: str, *, labelled: bool) -> Iterator[Token]:
        if re.search(r"\d \d", typed):  # plain spaces part the amounts, so the fixed ones group digits
            typed = _FIXED_SPACE.sub("'", typed)
        typed = re.sub(r"[^\S\t]+", " ", typed).strip()
        line = fold(typed)
        position, previous = 0, Kind.NAME if labelled else Kind.BREAK
        while position < len(line):
            if line[position] == " ":
                position += 1
                continue
            kind, end, rooms, partial = self._next(line, position, previous)
            if kind is not None:
                text = line[position:end] if kind in (Kind.FIGURE, Kind.FILLER) else typed[position:end]
                glued = position > 0 and line[position - 1] not in " ("
                if kind is Kind.FIGURE and line[position - 1 : position] + line[end : end + 1] == "()":
                    text = f"({text})"
                yield Token(kind, text, rooms, partial, glued)
                previous = kind
            position = end

    def _next(self, line: str, start: int, previous: Kind) -> tuple[Kind | None, int, tuple[int, ...], bool]:
        """The token at `start`: its kind (None for decoration), end, rooms and whether it is partial."""
        name, phrase = self.finder.in_full(line, start), _PHRASES.match(line, start)
        # A room called Budget takes the word, unless a line of the form has dealt with that room.
        if name and phrase and phrase.end() + self._listed.issuperset(name.rooms) > name.end:
            name = None
        if name:
            echo = _ECHO.match(line, name.end)
            return Kind.NAME, echo.end() if echo else name.end, name.rooms, False
        if phrase:
            return Kind[str(phrase.lastgroup)], phrase.end(), (), False
        if numbering := self._numbering(line, start, previous):
            return Kind.NUMBERING, *numbering, False
        word, wording = _WORD.match(line, start), _WORDINGS.match(line, start)
        starts_entry = _starts_entry(line, start, previous)
        part = self.finder.in_part(line, word, starts_entry=starts_entry) if word else None
        if wording and not (part and part.end >= wording.end()) and not self._runs_into_a_name(wording):
            return Kind[str(wording.lastgroup)], wording.end(), (), False
        if end := self._figure_end(line, start):
            return Kind.FIGURE, end, (), False
        if contraction := _CONTRACTION.match(line, start):
            return _kind_of_word(contraction[0].replace("'", "")), contraction.end(), (), False
        if word:
            if part is None:
                return _kind_of_word(word[0]), word.end(), (), False
            # In `bed 3 900`, with only a Bedroom 2 in the flat, the amount is not 3900.
            misnumbered = self.finder.has_number(part.rooms) and _TWO_NUMBERS.match(line, part.end)
            if misnumbered and not line[part.end - 1].isdecimal():
                return Kind.NAME, misnumbered.end() - 2, (), True
            return Kind.NAME, part.end, part.rooms, True
        if other := _OTHER.match(line, start):
            return Kind.__members__.get(str(other.lastgroup)), other.end(), (), False
        return _kind_of_sign(line[start]), start + 1, (), False

    def _runs_into_a_name(self, wording: re.Match[str]) -> bool:
        """`50 for free weights` is not for free."""
        later_words = (space.end() + wording.start() for space in re.finditer(" ", wording[0]))
        names = (self.finder.in_full(wording.string, start) for start in later_words)
        return wording[0].startswith("for ") and any(name and name.end >= wording.end() for name in names)

    def _numbering(self, line: str, start: int, previous: Kind) -> tuple[int, tuple[int, ...]] | None:
        if previous is Kind.NAME:
            return None
        if called := _CALLED_BY_NUMBER.match(line, start):
            rooms = self.finder.by_number(
                words.NUMBER_WORDS.get(called[1]) or int(called[1]), called_a_room=True
            )
            if rooms or called.end() < len(line) or previous is Kind.BREAK:  # not `each room 900`
                return called.end(), rooms
        labelled = _NUMBER_AND_AMOUNT.match(line, start) if previous is Kind.BREAK else None
        if labelled and labelled[1] in self.finder.numeric:
            return labelled.end(), (self.finder.numeric[labelled[1]],)
        numbered = _NUMBERED.match(line, start)
        if not numbered or previous in (Kind.NUMBERING, Kind.COLON):
            return None
        number = int(numbered[1])
        in_sequence = number == self._next_number
        if not in_sequence and (numbered["weak"] or not self.finder.by_number(number, called_a_room=False)):
            return None
        if numbered[0].startswith("(") and not re.match(
            r" ?[^\s,;(]", line[numbered.end() : numbered.end() + 2]
        ):
            return None
        self._next_number = number + 1
        return numbered.end(), self.finder.by_number(number, called_a_room=False)

    def _figure_end(self, line: str, start: int) -> int | None:
        if line[start] in "-–" and start and (line[start - 1].isalnum() or line[start - 1] in "-–"):
            return None  # `800-900` and `Loft-900` hold no minus sign
        figure = self._figure.match(line, start)
        if figure is None:
            return None
        for position in range(figure.end("digits") + 1, figure.end()):
            name = self.finder.in_full(line, position) if line[position - 1] in " /" else None
            if name and name.end >= figure.end():  # `J 900 K 800`: that K is a room
                return position - 1
        return figure.end()


def _kind_of_word(word: str) -> Kind:
    if word in words.JOINERS:
        return Kind.BREAK
    if word in words.FILLERS or word in words.EVERY or word in words.CHORE_VERBS:
        return Kind.FILLER
    return Kind.RELATIVE if word in words.RELATIVE else Kind.UNKNOWN


def _kind_of_sign(char: str) -> Kind | None:
    if char in words.RELATIVE_SIGNS:
        return Kind.RELATIVE
    return Kind.UNKNOWN if char.isnumeric() or re.match(f"[{SIGNS}∞٫]", char) else None


def _starts_entry(line: str, start: int, previous: Kind) -> bool:
    return previous is Kind.BREAK or (previous is Kind.FIGURE and line[start - 1] == " ")
