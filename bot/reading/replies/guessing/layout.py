"""Repairs that put each name in one piece with its amount."""

import re
from itertools import pairwise

from bot.money import minor_per_major
from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.relations import is_relation
from bot.reading.replies.guessing.rules import ANSWERED_RENT, Example, repair
from bot.reading.replies.patterns import (
    any_number_of,
    anything_but,
    in_a_row,
    in_either_order,
    one_or_more,
    the_end,
    the_start,
    word_in,
)
from bot.reading.replies.tokens import (
    COMMA,
    LABELS,
    RELATIVES,
    TextToken,
    Tokens,
    TokenType,
    count,
    join_pieces,
    only,
    split_at_breaks,
    without,
)

_NAME_AND_FIGURE = in_a_row(TokenType.NAME, TokenType.FIGURE)
_NEXT_ENTRY = (TokenType.NAME, TokenType.REMAINDER)
_NAMES_BESIDE_FIGURES = in_either_order(one_or_more(TokenType.NAME), one_or_more(TokenType.FIGURE))
_SOLID = (*LABELS, TokenType.FIGURE, *RELATIVES)


@repair(
    in_a_row(TokenType.FIGURE, _NEXT_ENTRY), Example("loft 1200 garden 100 less", "loft 1200, garden 1100")
)
def missing_commas(tokens: Tokens, _: Context) -> Tokens:
    """In a piece that opens with a name and its amount, each later amount ends an entry too."""
    repaired = []
    for piece in split_at_breaks(tokens):
        names_come_first = _NAME_AND_FIGURE.fits(piece[:2])
        for before, token in pairwise([COMMA, *piece]):
            if names_come_first and before.type is TokenType.FIGURE and token.type in _NEXT_ENTRY:
                repaired.append(COMMA)
            repaired.append(token)
    return repaired


@repair(
    in_a_row(LABELS, any_number_of(anything_but(*LABELS, TokenType.FIGURE)), TokenType.BREAK),
    Example("the garden is lovely, 1400", "garden 1400"),
)
def amount_after_a_comment(tokens: Tokens, _: Context) -> Tokens:
    """A name without an amount takes the one that comes next, if that has no name."""
    pieces: list[Tokens] = []
    for piece in split_at_breaks(tokens):
        if not (pieces and _awaits_an_amount(pieces[-1])):
            pieces.append(piece)
        elif count(piece, TokenType.FIGURE) == 1 and not count(piece, *LABELS):
            pieces[-1] = _run_together(pieces[-1], piece)
        elif piece[0].type is not TokenType.BREAK:  # an empty piece must not come between the two
            pieces.append(piece)
    return join_pieces(pieces)


def _awaits_an_amount(piece: Tokens) -> bool:
    return count(piece, *LABELS) == 1 and not count(piece, TokenType.FIGURE) and not is_relation(piece)


def _run_together(piece: Tokens, following: Tokens) -> Tokens:
    """One piece, without the break that ended the first."""
    return piece[:-1] + following


@repair(in_a_row(LABELS, word_in(reply_words.OR)), Example("loft or garden 1100", "loft 1100, garden 1100"))
def or_between_names(tokens: Tokens, _: Context) -> Tokens:
    """It lists them, as `and` does."""
    return [
        TextToken(TokenType.BREAK, "and") if before.type in LABELS and token.word in reply_words.OR else token
        for before, token in pairwise([COMMA, *tokens])
    ]


@repair(
    in_a_row(TokenType.NAME, any_number_of(anything_but(*_SOLID)), TokenType.NAME),
    Example("box, loft, garden: 800, 1200, 1000", "1200 1000 800"),
    Example("800 and 1200 for the box and the loft", "box 800, loft 1200"),
)
def names_beside_as_many_amounts(tokens: Tokens, _: Context) -> Tokens:
    solid = only(tokens, *_SOLID)
    half = count(solid, TokenType.NAME)
    if len(solid) != 2 * half or not _NAMES_BESIDE_FIGURES.fits(solid):
        return tokens
    return join_pieces([[*pair, COMMA] for pair in zip(solid[:half], solid[half:], strict=True)])


@repair(
    word_in(reply_words.AND),
    Example("loft and garden 1100", "loft 1100, garden 1100"),
    Example("swap loft and box", "800 1000 1200", ANSWERED_RENT),
)
def names_joined_by_and(tokens: Tokens, _: Context) -> Tokens:
    """They share their one amount. With none, they are in the same relation."""
    pieces = split_at_breaks(tokens)
    for place in reversed(range(len(pieces) - 1)):  # backwards, so that an amount passes along a list
        piece, following = pieces[place], pieces[place + 1]
        has_a_name_each = count(piece, *LABELS) == count(following, *LABELS) == 1
        if piece[-1].word not in reply_words.AND or not has_a_name_each:
            continue
        figures = only(piece + following, TokenType.FIGURE)
        if not figures:
            pieces[place : place + 2] = [_run_together(piece, following)]
        elif len(figures) == 1 and not is_relation(piece) and not is_relation(following):
            without_one = following if count(piece, TokenType.FIGURE) else piece
            without_one.insert(0, figures[0])
    return join_pieces(pieces)


@repair(
    in_a_row(the_start(), one_or_more((TokenType.FIGURE, TokenType.BREAK, TokenType.DASH)), the_end()),
    Example("1 900, 2 800", "loft 900, garden 800"),
    Example("1.900\n2.800\n3.700", "900 800 700"),
)
def numbered_list(tokens: Tokens, context: Context) -> Tokens:
    """Every other figure is a room's number. Such a reply looks plain, so this runs before it is read."""
    figures, size = without(tokens, TokenType.BREAK, TokenType.DASH), len(context.names)
    if len(figures) > 2 * size:
        return tokens
    if len(figures) == size <= count(tokens, TokenType.BREAK):
        parts = (part for figure in figures for part in re.split(r"\.(?=\d{3}$)", figure.text))
        figures = [TextToken(TokenType.FIGURE, part) for part in parts]
    numbers, amounts = [figure.text for figure in figures[::2]], figures[1::2]
    from_one = [str(number) for number in range(1, len(amounts) + 1)]
    if len(amounts) < 2 or len(figures) == size or sorted(numbers) != sorted(from_one):
        return tokens
    if _suit_the_rent_as_thousands(numbers, amounts, context):
        return tokens
    listed = []
    for number, amount in zip(numbers, amounts, strict=True):
        rooms = context.finder.by_number(int(number), called_a_room=True) or (int(number) - 1,)
        listed += [TextToken(TokenType.NAME, number, rooms), amount, COMMA]
    return listed


def _suit_the_rent_as_thousands(numbers: list[str], figures: Tokens, context: Context) -> bool:
    """Whether `1 900, 2 800` makes sense as 1900 and 2800."""
    thousands = 1000 * minor_per_major(context.currency) * sum(map(int, numbers))
    amounts = (context.amount(figure.text) for figure in figures)
    together = thousands + sum(amount for amount in amounts if isinstance(amount, int))
    return bool(context.expected.total) and not context.is_far_above_rent(together, len(figures))
