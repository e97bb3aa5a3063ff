"""Finds the figures of a reply that are about all of it: a total of the values, or a limit on paying."""

from bot.reading.english import reply_asides
from bot.reading.replies.tokens import (
    COMMA,
    FILLERS,
    LABELS,
    TextToken,
    Tokens,
    TokenType,
    count,
    join_pieces,
    only,
    split_at_breaks,
)

_MOST_LIMITS = 3  # words such as `max` in a reply that gives one limit
_PADDING = (TokenType.BREAK, TokenType.COLON, *FILLERS)


def take_total(tokens: Tokens) -> tuple[Tokens, TextToken | None]:
    """The tokens without a closing `total 3000` or `3000 altogether`, and the figure of that total."""
    if count(tokens, TokenType.FIGURE) < 3:
        return tokens, None
    solid_places = [place for place, token in enumerate(tokens) if token.type not in _PADDING]
    last_value, first, second = solid_places[-3:]
    if tokens[last_value].type is not TokenType.FIGURE:
        return tokens, None
    values = [*tokens[: last_value + 1], COMMA]
    if _says_total(tokens[first]) and tokens[second].type is TokenType.FIGURE:
        return values, tokens[second]
    stands_apart = first > last_value + 1  # in `1000 800 total`, the 800 may be a value
    if tokens[first].type is TokenType.FIGURE and _says_total(tokens[second]) and stands_apart:
        return values, tokens[first]
    return tokens, None


def _says_total(token: TextToken) -> bool:
    return token.type not in LABELS and token.word in reply_asides.TOTALS


def take_limit(tokens: Tokens) -> tuple[Tokens, TextToken | None]:
    """The tokens without a `my max is 1100` that belongs to no room, and the figure of that limit."""
    if not 0 < count(tokens, TokenType.LIMIT) <= _MOST_LIMITS:
        return tokens, None
    pieces = [part for piece in split_at_breaks(tokens) for part in _split_before_a_limit(piece)]
    places = [place for place, piece in enumerate(pieces) if _is_a_limit(piece)]
    if len(places) != 1:
        return tokens, None
    limit = pieces.pop(places[0])
    if any(token.word in reply_asides.DENIALS for token in limit):
        return tokens, None
    return join_pieces(pieces), only(limit, TokenType.FIGURE)[0]


def _split_before_a_limit(piece: Tokens) -> list[Tokens]:
    """Parts `1200 1000 800 max 1100` into the values and the limit."""
    start = next((place for place, token in enumerate(piece) if token.type is TokenType.LIMIT), 0)
    values, limit = piece[:start], piece[start:]
    both_have_figures = count(values, TokenType.FIGURE) and count(limit, TokenType.FIGURE)
    if both_have_figures and not count([values[-1], *limit], *LABELS):
        return [[*values, COMMA], limit]
    return [piece]


def _is_a_limit(piece: Tokens) -> bool:
    has_one_figure = count(piece, TokenType.FIGURE) == 1
    return has_one_figure and count(piece, TokenType.LIMIT) > 0 and not count(piece, *LABELS)
