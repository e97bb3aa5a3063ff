"""Repairs that drop the words which say nothing about a value, and save the few that only seem not to."""

from dataclasses import replace
from itertools import pairwise

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.rules import ANSWERED_RENT, Example, repair
from bot.reading.replies.patterns import either, in_a_row, word_in
from bot.reading.replies.tokens import COMMA, OPINIONS, TextToken, Tokens, TokenType

_IDLE = (TokenType.UNKNOWN, TokenType.FILLER, TokenType.LIMIT, TokenType.RANK, TokenType.AVOIDED, *OPINIONS)


@repair(in_a_row(TokenType.FIGURE, TokenType.UNKNOWN), Example("loft 120o", None))
def letters_in_a_figure(tokens: Tokens, _: Context) -> Tokens:
    """Marks letters that touch a figure. Dropping them would leave some other amount."""
    return [
        replace(token, type=TokenType.GARBLED)
        if before.type is TokenType.FIGURE and token.type is TokenType.UNKNOWN and token.glued
        else token
        for before, token in pairwise([COMMA, *tokens])
    ]


@repair(word_in(reply_words.UP_TO), Example("bump the loft up to 1300", "loft 1300", ANSWERED_RENT))
def up_to(tokens: Tokens, _: Context) -> Tokens:
    """Once any limit has been taken out, `up to` leads to a new value, as `to` does."""
    return [TextToken(TokenType.TO, "to") if token.word in reply_words.UP_TO else token for token in tokens]


@repair(word_in(reply_words.EXCEPT), Example("1100 each except box 800", "1100 1100 800"))
def exceptions(tokens: Tokens, _: Context) -> Tokens:
    """An exception starts a piece of its own."""
    return [
        COMMA if token.word in reply_words.EXCEPT and token.type is not TokenType.GARBLED else token
        for token in tokens
    ]


@repair(
    either(_IDLE, word_in([reply_words.TIMES_SIGN])),
    Example("loft 1200 no I really meant 1300", "loft 1300"),
    Example("loft 1200 x", "loft 1200"),
)
def idle_words(tokens: Tokens, _: Context) -> Tokens:
    return [token for token in tokens if token.type not in _IDLE and token.word != reply_words.TIMES_SIGN]
