"""Groups a reply's tokens into clauses such as `attic 800`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from bot.errors import InputError
from bot.reading.english.words import EVERY
from bot.reading.replies.tokens import LABELS, PLAIN, Kind, Token
from bot.reading.text import quote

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

    @property
    def is_plain(self) -> bool:
        """Whether every word in it is understood."""
        return all(token.kind in PLAIN for token in self.tokens)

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


def split_at_breaks(tokens: Sequence[Token]) -> list[list[Token]]:
    """Each piece ends with its break, so that the pieces join up again."""
    pieces: list[list[Token]] = [[]]
    for token in tokens:
        pieces[-1].append(token)
        if token.kind is Kind.BREAK:
            pieces.append([])
    return [piece for piece in pieces if piece]


def count(tokens: Sequence[Token], *kinds: Kind) -> int:
    return sum(token.kind in kinds for token in tokens)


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
    clause = Clause(tokens)
    edge = Token(Kind.BREAK, "")
    padded = [edge, edge, *tokens, edge, edge]
    for place, token in enumerate(tokens):
        earlier, before, _, after, later = padded[place : place + 5]
        last = clause.parts[-1] if clause.parts else None
        if token.kind in LABELS:
            if isinstance(last, Token) and (rooms := _named_by_both(last, token)):
                clause.parts[-1] = replace(last, rooms=rooms)
            else:
                clause.parts.append(token)
        elif token.kind is Kind.FIGURE:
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


def _named_by_both(first: Token, second: Token) -> tuple[int, ...]:
    """`mow the lawn` names `Lawn mowing` once."""
    return (
        tuple(room for room in first.rooms if room in second.rooms) if second.partial or first.partial else ()
    )


def _links_two(token: Token) -> bool:
    return token.kind in _PUNCTUATION or token.text == "to"


def _linked_doubt(typed: str, link: Token) -> InputError:
    if link.kind is Kind.COLON:
        return InputError(f"I can't tell what {quote(typed)} stands for. Put a name before each number.")
    return InputError(f"{quote(typed)} looks like a range. Pick one number, or put a comma between two.")


def _sign_doubt(before: Token, figure: Token, after: Token, later: Token) -> InputError | None:
    dash_before = before.text == "-" or (before.text == "–" and figure.glued)
    dash_after = after.text == "-" and after.glued and later.kind is Kind.BREAK
    if figure.text[0] in "-–+" or not (dash_before or dash_after or figure.text[0] == "("):
        return None
    number = re.sub(r"[()]", "", figure.text)[:20]
    return InputError(
        f"Is that {number} or minus {number}? Type {number} with nothing around it, or -{number}."
    )


def _share_amounts(clauses: list[Clause]) -> None:
    """Gives `Loft` its amount in `Loft and Box 800 each`."""
    shared: Figures | None = None
    for clause in reversed(clauses):
        only_a_name = len(clause.parts) == 1 and clause.labels and not clause.is_blank_field
        if shared and only_a_name:
            clause.parts.append(shared)
        elif clause.says_each and len(clause.parts) == 2 and len(clause.runs) == 1 and clause.is_plain:
            shared = clause.runs[0]
        else:
            shared = None


def has_gap(tokens: list[Token]) -> bool:
    """`1200, ?, 800` skips a room, and `3/4` may be a fraction, so neither is the start of a list."""
    shape = "".join("9" if token.kind is Kind.FIGURE else token.text[:1] for token in tokens)
    return bool(re.search(r"(?:^|[,;\n])[-–—?,;]+[,;\n]*9|9\?9|9/9", shape))
