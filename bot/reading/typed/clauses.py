"""Groups a reply's tokens into clauses such as `attic 800`, and spots the ones that can't be trusted."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from bot.errors import InputError
from bot.reading.text import fold, quote
from bot.reading.typed.tokens import Kind, Token
from bot.reading.words import EVERY, LIMITS, NOUNS, TOTALS

LABELS = (Kind.NAME, Kind.NUMBERING, Kind.REST, Kind.BUDGET)
_PUNCTUATION = (Kind.COLON, Kind.DASH)


@dataclass
class Figures:
    """Figures with only spaces between them."""

    texts: list[str]
    doubt: InputError | None = None


@dataclass
class Clause:
    """The part of a reply between two breaks."""

    tokens: list[Token]
    parts: list[Token | Figures] = field(default_factory=list)  # its labels and its runs of figures
    stray: Token | None = None  # a word that may change what a figure or a name means

    @property
    def labels(self) -> list[Token]:
        return [part for part in self.parts if isinstance(part, Token)]

    @property
    def runs(self) -> list[Figures]:
        return [part for part in self.parts if isinstance(part, Figures)]

    @property
    def says_each(self) -> bool:
        return any(token.kind is Kind.FILLER and token.text in EVERY for token in self.tokens)

    @property
    def is_field(self) -> bool:
        return len(self.tokens) > 1 and self.tokens[0].kind in LABELS and self.tokens[1].kind is Kind.COLON

    @property
    def is_blank_field(self) -> bool:
        return self.is_field and len(self.tokens) == 2

    def pairs(self) -> list[tuple[Token, Figures]]:
        """Each label with the figures next to it, or nothing if any part is left over."""
        pairs = []
        for first, second in zip(self.parts[::2], self.parts[1::2], strict=False):
            label, figures = (first, second) if isinstance(first, Token) else (second, first)
            if isinstance(label, Token) and isinstance(figures, Figures):
                pairs.append((label, figures))
        return pairs if 2 * len(pairs) == len(self.parts) else []


@dataclass(frozen=True)
class Afterthought:
    """A `max 1100` or `total 3000` that follows the values and is none of them."""

    word: Token
    figure: Token


def take_afterthought(tokens: list[Token]) -> tuple[list[Token], Afterthought | None]:
    solid = [
        place for place, token in enumerate(tokens) if token.kind not in (Kind.BREAK, Kind.FILLER, Kind.COLON)
    ]
    # With a single amount before it, as in `800, max 900`, it may be the top of a range.
    if sum(token.kind is Kind.FIGURE for token in tokens) < 3:
        return tokens, None
    before, word, figure = (tokens[place] for place in solid[-3:])
    is_marked = word.kind not in LABELS and fold(word.text) in LIMITS | TOTALS
    if is_marked and before.kind is figure.kind is Kind.FIGURE:
        return tokens[: solid[-3] + 1], Afterthought(word, figure)
    return tokens, None


def read_clauses(tokens: Sequence[Token], *, negatives: bool) -> list[Clause]:
    """With `negatives`, values below zero are normal, so a loose dash may be a minus sign."""
    clauses: list[Clause] = []
    shape = "".join(
        {Kind.FIGURE: "9", Kind.DASH: "-", Kind.BREAK: ""}.get(token.kind, "a") for token in tokens
    )
    if not negatives and re.fullmatch(r"9(?:-9){2,}", shape):  # no range has three ends
        tokens = [replace(token, kind=Kind.BREAK) if token.kind is Kind.DASH else token for token in tokens]
    for group in _between_breaks(tokens):
        clause = _clause(group, negatives)
        # `Master` on one line and `1200` on the next
        if clauses and len(clauses[-1].parts) == len(clauses[-1].labels) == 1 and _starts_bare(clause):
            clause = _clause(clauses.pop().tokens + group, negatives)
        clauses.append(clause)
    _share_amounts(clauses)
    return clauses


def _starts_bare(clause: Clause) -> bool:
    return bool(clause.runs) and not clause.labels


def _between_breaks(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    group: list[Token] = []
    for token, following in pairwise([*tokens, Token(Kind.BREAK, "")]):
        if token.kind is Kind.NUMBERING and following.kind is Kind.NAME and not token.text[0].isalpha():
            continue  # `1. Attic 800`
        # `1200 1000 800 budget 900` needs no comma.
        starts_budget = token.kind is Kind.BUDGET and following.kind is not Kind.BREAK
        if group and (token.kind in (Kind.BREAK, Kind.NO_BUDGET) or (starts_budget and _has_figure(group))):
            yield group
            group = []
        if token.kind not in (Kind.BREAK, Kind.NO_BUDGET):
            group.append(token)
    if group:
        yield group


def _has_figure(tokens: list[Token]) -> bool:
    return any(token.kind is Kind.FIGURE for token in tokens[-4:])


def _clause(tokens: list[Token], negatives: bool) -> Clause:
    clause = Clause(tokens, stray=_stray_word(tokens))
    edge = Token(Kind.BREAK, "")
    padded = [edge, edge, *tokens, edge, edge]
    for place, token in enumerate(tokens):
        earlier, before, _, after, later = padded[place : place + 5]
        if token.kind in LABELS:
            if not (token.partial and before.kind is Kind.NAME and before.rooms == token.rooms):
                clause.parts.append(token)
        elif token.kind is Kind.FIGURE:
            last = clause.parts[-1] if clause.parts else None
            if isinstance(last, Figures) and earlier.kind is Kind.FIGURE and _links_two(before):
                last.doubt = last.doubt or _linked_doubt(
                    (" " * (not before.glued)).join((earlier.text, before.text, token.text)), before
                )
            elif isinstance(last, Figures) and before.kind is Kind.FIGURE and not last.doubt:
                last.texts.append(token.text)
                if token.glued and before.text[-1].isalpha() and token.text[0].isdecimal():  # `1k2`
                    last.texts[-2:] = [before.text + token.text]
            else:
                doubt = _sign_doubt(before, token, after, later) if negatives else None
                clause.parts.append(Figures([token.text], doubt))
    return clause


def _links_two(token: Token) -> bool:
    return token.kind in _PUNCTUATION or token.text == "to"


def _linked_doubt(typed: str, link: Token) -> InputError:
    if link.kind is Kind.COLON:
        return InputError(f"I can't tell what {quote(typed)} stands for. Put a name before each amount.")
    return InputError(
        f"{quote(typed)} looks like a range. Pick one number, or put a comma between two amounts."
    )


def _sign_doubt(before: Token, figure: Token, after: Token, later: Token) -> InputError | None:
    dash_before = before.text == "-" or (before.text == "–" and figure.glued)
    dash_after = after.text == "-" and after.glued and later.kind is Kind.BREAK
    if figure.text[0] in "-–+" or not (dash_before or dash_after or figure.text[0] == "("):
        return None
    number = re.sub(r"[()]", "", figure.text)[:20]
    return InputError(
        f"Is that {number} or minus {number}? Type {number} with nothing around it, or -{number}."
    )


def _stray_word(tokens: list[Token]) -> Token | None:
    """A word such as `more`, or an unknown one that touches a figure or comes between it and its label."""
    if relative := next((token for token in tokens if token.kind is Kind.RELATIVE), None):
        return relative
    labelled = any(token.kind in LABELS for token in tokens)
    solid = [token for token in tokens if not (labelled and token.kind in _PUNCTUATION)]
    for first, second in pairwise(solid):
        if first.kind is Kind.FIGURE and second.kind is Kind.UNKNOWN:
            return second
        if first.kind is Kind.UNKNOWN and (second.kind is Kind.FIGURE or second.partial):
            return first
    parts_seen, unpaired = 0, False
    for before, token in pairwise([Token(Kind.BREAK, ""), *tokens]):
        if token.kind in LABELS or (token.kind is Kind.FIGURE and before.kind is not Kind.FIGURE):
            parts_seen += 1
            unpaired = parts_seen % 2 == 1
        elif token.kind is Kind.UNKNOWN and labelled and unpaired:
            return token
    return None


def _share_amounts(clauses: list[Clause]) -> None:
    """Gives `Loft` its amount in `Loft and Box 800 each`."""
    shared: Figures | None = None
    for clause in reversed(clauses):
        only_a_name = len(clause.parts) == 1 and clause.labels and not clause.is_blank_field
        if shared and only_a_name:
            clause.parts.append(shared)
        elif clause.says_each and len(clause.parts) == 2 and len(clause.runs) == 1 and not clause.stray:
            shared = clause.runs[0]
        else:
            shared = None


def loose_word(tokens: list[Token], *, whole_list: bool) -> Token | None:
    """A word that may name a room. Only a whole list can have small talk before and after it."""
    if whole_list:
        figures = [place for place, token in enumerate(tokens) if token.kind is Kind.FIGURE]
        tokens = tokens[figures[0] : figures[-1]]
    names_a_thing = not whole_list and not any(token.text in EVERY for token in tokens)
    for token in tokens:
        if token.kind in (Kind.UNKNOWN, Kind.RELATIVE) or (names_a_thing and token.text in NOUNS):
            return token
    return None


def has_gap(tokens: list[Token]) -> bool:
    """`1200, ?, 800` skips a room, and `3/4` may be a fraction, so neither is the start of a list."""
    shape = "".join("9" if token.kind is Kind.FIGURE else token.text[:1] for token in tokens)
    return bool(re.search(r"(?:^|[,;\n])[-–—?,;]+[,;\n]*9|9\?9|9/9", shape))
