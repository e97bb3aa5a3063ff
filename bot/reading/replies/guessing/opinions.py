"""Repairs for feelings that stand in for an amount, or turn its sign."""

from dataclasses import replace

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.rules import CHORES, ITEMS, THINGS, Example, repair
from bot.reading.replies.patterns import in_a_row
from bot.reading.replies.tokens import (
    COMMA,
    LABELS,
    OPINIONS,
    TextToken,
    Tokens,
    TokenType,
    count,
    only,
    split_at_breaks,
)

_SHORTEST_SCALE = 10_00  # ten points


@repair(
    in_a_row(OPINIONS),
    Example("don't want the sofa or the watch", "sofa 0, watch 0", ITEMS),
    Example("love the piano, watch 40, hate the sofa", "piano 100, watch 40, sofa 0", THINGS),
    Example("hate the bins, don't mind dishes", "bins 10, dishes 0", CHORES),
    Example("box zero", "box 0"),
)
def opinions_as_figures(tokens: Tokens, context: Context) -> Tokens:
    """An opinion becomes what it is worth, and so do the bare names that are listed after it."""
    worth = _worth_of_opinions(tokens, context)
    listed = [COMMA if _is_or(token) else token for token in tokens]
    repaired: Tokens = []
    carried: TextToken | None = None  # the figure of the last opinion
    for piece in split_at_breaks(listed):
        opinion = next(iter(only(piece, *OPINIONS)), None)
        value = _value_of(opinion, piece, worth, context) if opinion else None
        if opinion and value is not None:
            carried = context.figure(value)
            piece[piece.index(opinion)] = carried
        elif count(piece, TokenType.FIGURE):
            carried = None
        elif carried and not opinion and count(piece, *LABELS) == 1 and not count(piece, TokenType.UNKNOWN):
            piece.insert(0, carried)
        repaired += piece
    return repaired if count(repaired, TokenType.FIGURE) > count(tokens, TokenType.FIGURE) else tokens


def _is_or(token: TextToken) -> bool:
    return token.word in reply_words.OR_AND_NOR and token.type not in LABELS


def _value_of(opinion: TextToken, piece: Tokens, worth: dict[TokenType, int], context: Context) -> int | None:
    """None if the piece has an amount already, names nothing, or has an opinion that sets no amount."""
    rooms = [room for token in piece for room in token.rooms]
    if opinion.word in reply_words.ZERO:
        return 0
    if count(piece, TokenType.FIGURE) or not count(piece, *LABELS):
        return None
    if opinion.type is TokenType.UNWANTED and rooms and min(rooms) not in context.rooms:
        return 0  # an extra
    return worth.get(opinion.type)


def _worth_of_opinions(tokens: Tokens, context: Context) -> dict[TokenType, int]:
    """In points, a strong feeling is the top of the scale. In money, it says too little."""
    expected = context.expected
    if expected.chores:
        worth = {TokenType.UNBOTHERED: 0, TokenType.LOVED: 0}
        if expected.points:
            top = _top_of_the_scale(tokens, context)
            worth |= {TokenType.HATED: top, TokenType.UNWANTED: top}
        return worth
    if expected.total is not None:
        return {}  # an unwanted room is still worth some rent
    worth = {TokenType.UNBOTHERED: 0, TokenType.UNWANTED: 0}
    if expected.points:
        worth |= {TokenType.HATED: 0, TokenType.LOVED: _top_of_the_scale(tokens, context)}
    return worth


def _top_of_the_scale(tokens: Tokens, context: Context) -> int:
    """The first of 10, 100, 1000 and so on that none of the member's numbers is above."""
    typed = [context.amount(figure.text) for figure in only(tokens, TokenType.FIGURE)]
    highest = max((value for value in (*typed, *context.earlier) if isinstance(value, int)), default=0)
    top = _SHORTEST_SCALE
    while top < highest:
        top *= 10
    return top


@repair(in_a_row(TokenType.AVOIDED), Example("I'd pay 50 to get rid of the sofa", "sofa -50", ITEMS))
def paying_to_avoid(tokens: Tokens, context: Context) -> Tokens:
    """The amount is below zero, except among chores, where more already means worse."""
    if context.expected.chores:
        return tokens
    repaired: Tokens = []
    for piece in split_at_breaks(tokens):
        repaired += map(_below_zero, piece) if count(piece, TokenType.AVOIDED) else piece
    return repaired


def _below_zero(token: TextToken) -> TextToken:
    return replace(token, text=f"-{token.text.lstrip('-')}") if token.type is TokenType.FIGURE else token
