"""Groups a reply's tokens into clauses such as `attic 800`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from bot.errors import InputError
from bot.reading.replies.patterns import any_number_of, either, in_a_row, mark, one_or_more, the_start
from bot.reading.replies.tokens import COMMA, LABELS, PLAIN, TextToken, Tokens, TokenType, count, without
from bot.reading.text import quote

_LINKS = (TokenType.COLON, TokenType.DASH, TokenType.TO)
# No range has three ends, so the dashes of `1200 - 1000 - 800` part a list.
_LIST_WITH_DASHES = in_a_row(
    TokenType.FIGURE, TokenType.DASH, TokenType.FIGURE, one_or_more(TokenType.DASH, TokenType.FIGURE)
)
_SEPARATOR = mark(",", ";", "\n")
_BLANK = mark("-", "–", "—", "?", ",", ";")
_GAP = either(
    # `1200, ?, 800` and `1200,, 800`
    in_a_row(
        either(the_start(), _SEPARATOR), one_or_more(_BLANK), any_number_of(_SEPARATOR), TokenType.FIGURE
    ),
    # `1200 ? 800` and `3/4`
    in_a_row(TokenType.FIGURE, mark("?", "/"), TokenType.FIGURE),
)


@dataclass
class Figures:
    """Figures with only spaces between them."""

    texts: list[str]
    doubt: InputError | None = None


@dataclass
class Clause:
    """A piece of a reply, with its labels and figures picked out."""

    tokens: Tokens
    parts: list[TextToken | Figures] = field(default_factory=list)  # its labels and its runs of figures

    @property
    def is_plain(self) -> bool:
        """Whether every word in it is understood."""
        return all(token.type in PLAIN for token in self.tokens)

    @property
    def labels(self) -> Tokens:
        return [part for part in self.parts if isinstance(part, TextToken)]

    @property
    def runs(self) -> list[Figures]:
        return [part for part in self.parts if isinstance(part, Figures)]

    @property
    def says_each(self) -> bool:
        return count(self.tokens, TokenType.EVERY) > 0

    @property
    def is_blank_field(self) -> bool:
        """`Loft:`, with nothing after it."""
        if len(self.tokens) != 2:
            return False
        return self.tokens[0].type in LABELS and self.tokens[1].type is TokenType.COLON

    @property
    def is_only_a_label(self) -> bool:
        return len(self.parts) == 1 and isinstance(self.parts[0], TextToken)

    def pairs(self) -> list[tuple[TextToken, Figures]]:
        """Each label with the figures next to it, or nothing if any part is left over."""
        pairs = []
        for first, second in zip(self.parts[::2], self.parts[1::2], strict=False):
            label, figures = (first, second) if isinstance(first, TextToken) else (second, first)
            if isinstance(label, TextToken) and isinstance(figures, Figures):
                pairs.append((label, figures))
        return pairs if 2 * len(pairs) == len(self.parts) else []


def read_clauses(tokens: Tokens, *, negatives: bool) -> list[Clause]:
    """With `negatives`, values below zero are normal, so a loose dash may be a minus sign."""
    if not negatives and _LIST_WITH_DASHES.fits(without(tokens, TokenType.BREAK)):
        tokens = [COMMA if token.type is TokenType.DASH else token for token in tokens]
    clauses: list[Clause] = []
    for group in _between_breaks(tokens):
        clause = _clause(group, negatives)
        # `Master` on one line and `1200` on the next
        if clauses and clauses[-1].is_only_a_label and clause.runs and not clause.labels:
            clause = _clause(clauses.pop().tokens + group, negatives)
        clauses.append(clause)
    _share_amounts(clauses)
    return clauses


def _between_breaks(tokens: Tokens) -> Iterator[Tokens]:
    group: Tokens = []
    for token, following in pairwise([*tokens, COMMA]):
        is_a_list_number = token.type is TokenType.NUMBERING and not token.text[0].isalpha()
        if is_a_list_number and following.type is TokenType.NAME:
            continue  # `1. Attic 800`
        # `1200 1000 800 budget 900` needs no comma.
        starts_budget = token.type is TokenType.BUDGET and following.type is not TokenType.BREAK
        is_a_break = token.type in (TokenType.BREAK, TokenType.NO_BUDGET)
        if group and (is_a_break or (starts_budget and _ends_near_a_figure(group))):
            yield group
            group = []
        if not is_a_break:
            group.append(token)
    if group:
        yield group


def _ends_near_a_figure(tokens: Tokens) -> bool:
    return count(tokens[-4:], TokenType.FIGURE) > 0


def _clause(tokens: Tokens, negatives: bool) -> Clause:
    clause = Clause(tokens)
    padded = [COMMA, COMMA, *tokens, COMMA, COMMA]
    for place, token in enumerate(tokens):
        if token.type in LABELS:
            _add_label(clause, token)
        if token.type is not TokenType.FIGURE:
            continue
        two_before, before, _, after, two_after = padded[place : place + 5]
        last = clause.parts[-1] if clause.parts else None
        if isinstance(last, Figures) and two_before.type is TokenType.FIGURE and before.type in _LINKS:
            last.doubt = last.doubt or _linked_doubt(two_before, before, token)
        elif isinstance(last, Figures) and before.type is TokenType.FIGURE and not last.doubt:
            if token.glued and before.text[-1].isalpha() and token.text[0].isdecimal():  # `1k2`
                last.texts[-1] = before.text + token.text
            else:
                last.texts.append(token.text)
        else:
            doubt = _sign_doubt(before, token, after, two_after) if negatives else None
            clause.parts.append(Figures([token.text], doubt))
    return clause


def _add_label(clause: Clause, label: TextToken) -> None:
    """Two parts of one name count once, so `mow the lawn` names `Lawn mowing`."""
    last = clause.parts[-1] if clause.parts else None
    if isinstance(last, TextToken) and (last.partial or label.partial):
        named_by_both = tuple(room for room in last.rooms if room in label.rooms)
        if named_by_both:
            clause.parts[-1] = replace(last, rooms=named_by_both)
            return
    clause.parts.append(label)


def _linked_doubt(first: TextToken, link: TextToken, second: TextToken) -> InputError:
    space = "" if link.glued else " "
    typed = space.join((first.text, link.text, second.text))
    if link.type is TokenType.COLON:
        return InputError(f"I can't tell what {quote(typed)} stands for. Put a name before each number.")
    return InputError(f"{quote(typed)} looks like a range. Pick one number, or put a comma between two.")


def _sign_doubt(
    before: TextToken, figure: TextToken, after: TextToken, two_after: TextToken
) -> InputError | None:
    dash_before = before.text == "-" or (before.text == "–" and figure.glued)
    dash_after = after.text == "-" and after.glued and two_after.type is TokenType.BREAK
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
        if shared and clause.is_only_a_label and not clause.is_blank_field:
            clause.parts.append(shared)
        elif clause.says_each and len(clause.parts) == 2 and len(clause.runs) == 1 and clause.is_plain:
            shared = clause.runs[0]
        else:
            shared = None


def has_gap(tokens: Tokens) -> bool:
    """Whether the figures skip a room or may be a fraction, and so are not the start of a list."""
    return _GAP.occurs_in(tokens)
