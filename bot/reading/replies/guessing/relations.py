"""Rules for values that are given by way of others: `100 less than the loft`, `the same`, `what's left`.

A rule's pattern must fit the whole outline of a piece. No outline fits two, so their order does not matter.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.equations import Equations
from bot.reading.replies.guessing.rules import ANSWERED_RENT, Example, GuessingRule
from bot.reading.replies.patterns import Pattern, either, in_a_row, in_either_order
from bot.reading.replies.tokens import (
    MORE_OR_LESS,
    RELATIVES,
    TextToken,
    Tokens,
    TokenType,
    count,
    only,
    without,
)

NAME, REST, FIGURE = TokenType.NAME, TokenType.REST, TokenType.FIGURE
SAME, MULTIPLE, REMAINDER = TokenType.SAME, TokenType.MULTIPLE, TokenType.REMAINDER
NAME_OR_REST = (NAME, REST)
DIFFERENCE = in_either_order(FIGURE, MORE_OR_LESS)  # `100 more`, `up 100`
_NAME_WITH_THE_REST = in_either_order(NAME, REST)


@dataclass(frozen=True, repr=False)
class _Statement:
    """What one piece says, whatever the order of its words."""

    named: list[int]  # the rooms in it
    named_before: list[int]  # the rooms in earlier pieces
    rest: list[int]  # the rooms that `the rest` would stand for
    mentions_the_rest: bool
    difference: int  # below zero for `less`
    times: Fraction


_Meaning = Callable[[_Statement, Equations], bool]  # adds the equations, or says False if it cannot


@dataclass(frozen=True)
class Relation(GuessingRule):
    add: _Meaning


def _relation(pattern: Pattern, *examples: Example) -> Callable[[_Meaning], Relation]:
    return lambda add: Relation(add.__name__, pattern, examples, add)


@_relation(
    either(
        in_a_row(NAME_OR_REST, DIFFERENCE, NAME),
        in_a_row(NAME_OR_REST, (SAME, MULTIPLE), NAME),
        in_a_row(FIGURE, MORE_OR_LESS, NAME, NAME),
        in_a_row(NAME_OR_REST, NAME, MORE_OR_LESS, FIGURE),
        in_a_row(NAME_OR_REST, NAME, SAME),
        in_a_row(NAME, MORE_OR_LESS, NAME, FIGURE),
    ),
    Example("loft 1200, the rest 300 less than the loft", "1200 900 900"),
    Example("loft 1200, box half the loft", "loft 1200, box 600"),
    Example("box 800, 400 more for the loft than the box", "loft 1200, box 800"),
    Example("box 800, loft is box plus 400", "loft 1200, box 800"),
    Example("box 800, garden and box the same", "garden 800, box 800"),
    Example("box 800, loft more than box by 400", "loft 1200, box 800"),
)
def comparison(said: _Statement, equations: Equations) -> bool:
    """The first room, or the rest, is measured against the last room."""
    for room in said.rest if said.mentions_the_rest else said.named[:1]:
        equations.link(room, said.named[-1], plus=said.difference, times=said.times)
    return True


@_relation(
    either(in_either_order(NAME_OR_REST, DIFFERENCE), in_a_row(MORE_OR_LESS, NAME_OR_REST, FIGURE)),
    Example("box 100 less", "box 700", ANSWERED_RENT),
    Example("add 50 to everything", "1250 1050 850", ANSWERED_RENT),
    Example("bump the loft up by 50", "loft 1250", ANSWERED_RENT),
    Example("raise the loft by 50", "loft 1250", ANSWERED_RENT),
    Example("loft 1200, box 300 less", "loft 1200, box 900"),
    Example("loft 300 more", "1200 900 900"),
)
def change(said: _Statement, equations: Equations) -> bool:
    for room in said.named or said.rest:
        equations.shift(room, said.difference, said.named_before)
    return True


@_relation(
    in_a_row(FIGURE, TokenType.FROM, NAME, NAME),
    Example("move 100 from the box to the loft", "1300 1000 700", ANSWERED_RENT),
)
def move(said: _Statement, equations: Equations) -> bool:
    giver, taker = said.named
    equations.shift(giver, -said.difference, said.named_before)
    equations.shift(taker, said.difference, said.named_before)
    return True


@_relation(
    in_either_order(NAME, SAME),
    Example("loft 1100, garden the same", "loft 1100, garden 1100"),
    Example("loft 1100, same for the garden", "loft 1100, garden 1100"),
)
def same_as_the_last(said: _Statement, equations: Equations) -> bool:
    if not said.named_before:
        return False
    equations.link(said.named[0], said.named_before[-1])
    return True


@_relation(
    either(
        REMAINDER,
        in_either_order(NAME_OR_REST, REMAINDER),
        _NAME_WITH_THE_REST,
        in_either_order(REST, SAME),
    ),
    Example("loft 1400, split what's left", "1400 800 800"),
    Example("loft 1400, garden 900, box whatever's left", "1400 900 700"),
    Example("loft 1400, garden 900, the rest for the box", "1400 900 700"),
    Example("loft 1400, the others equal", "1400 800 800"),
)
def what_is_left(said: _Statement, equations: Equations) -> bool:
    equations.share_what_is_left(said.named or said.rest)
    return True


@_relation(
    in_either_order(TokenType.SWAP, in_a_row(NAME, NAME)),
    Example("swap the loft with the box", "800 1000 1200", ANSWERED_RENT),
    Example("loft and box are the wrong way round", "800 1000 1200", ANSWERED_RENT),
)
def swap(said: _Statement, equations: Equations) -> bool:
    return equations.swap(*said.named)


RELATIONS = (comparison, change, move, same_as_the_last, what_is_left, swap)


def is_relation(piece: Tokens) -> bool:
    """Whether it has more in it than names and amounts. It may still fit no rule."""
    outline = _outline(piece)
    return bool(without(outline, NAME, REST, FIGURE)) or _NAME_WITH_THE_REST.fits(outline)


def add_relation(piece: Tokens, named_before: list[int], equations: Equations) -> bool:
    """Adds what the piece says to the equations. False if no rule can read it."""
    outline = _outline(piece)
    if count(outline, *MORE_OR_LESS) > 1 and outline[0].type in MORE_OR_LESS:
        del outline[0]  # `bump it up` says so twice
    difference = _difference(outline, equations.context)
    if count(outline, FIGURE) and not difference:
        return False
    named = [token.rooms[0] for token in piece if len(token.rooms) == 1]
    if not named and any(token.word in reply_words.EVERY for token in piece):
        outline = [TextToken(REST, "the rest"), *without(outline, REST)]
    multiples = [reply_words.MULTIPLES[token.word] for token in piece if token.word in reply_words.MULTIPLES]
    said = _Statement(
        named=named,
        named_before=named_before,
        rest=equations.context.rest([*named_before, *named]),
        mentions_the_rest=count(outline, REST) > 0,
        difference=difference,
        times=multiples[0] if multiples else Fraction(1),
    )
    relation = next((relation for relation in RELATIONS if relation.pattern.fits(outline)), None)
    return relation is not None and relation.add(said, equations)


def _outline(piece: Tokens) -> Tokens:
    """The tokens that shape a relation. `+50` counts as `plus 50`, and `room 2` as a name."""
    outline = []
    for token in piece:
        if token.type is FIGURE and token.text.startswith("+"):
            outline += [TextToken(TokenType.MORE, "+"), TextToken(FIGURE, token.text.lstrip("+"))]
        elif token.type in (NAME, TokenType.NUMBERING) and len(token.rooms) != 1:
            outline.append(replace(token, type=TokenType.UNKNOWN))  # which no pattern allows
        elif token.type is TokenType.NUMBERING:
            outline.append(replace(token, type=NAME))
        elif token.type in (NAME, REST, FIGURE, REMAINDER, *RELATIVES):
            outline.append(token)
    return without(outline, TokenType.CONNECTIVE)


def _difference(outline: Tokens, context: Context) -> int:
    amounts = (context.amount(figure.text) for figure in only(outline, FIGURE))
    size = next((amount for amount in amounts if isinstance(amount, int)), 0)
    return -size if count(outline, TokenType.LESS) else size
