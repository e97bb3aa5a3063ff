"""Tells talk from an attempt to give values."""

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.guess import best_guess
from bot.reading.replies.literal import is_not_a_number
from bot.reading.replies.patterns import in_a_row
from bot.reading.replies.tokens import LABELS, Tokens, TokenType, count, only, split_at_breaks

_FIELD = in_a_row(LABELS, TokenType.COLON)
_MOST_MISSPELT = 10  # words looked up among the names, which is slow


def is_chatter(tokens: Tokens, context: Context) -> bool:
    if count(tokens, TokenType.NO_BUDGET) or any(map(is_not_a_number, tokens)):
        return False
    numbers = count(tokens, TokenType.FIGURE, TokenType.SPELT)
    if numbers == 0:
        has_a_field = any(_FIELD.fits(piece[:2]) for piece in split_at_breaks(tokens))
        return not has_a_field and not best_guess(tokens, context)
    if numbers > 1 or count(tokens, *LABELS, TokenType.LIMIT, TokenType.RANK):
        return False
    if len(context.missing) != 1 and any(token.text == "?" for token in tokens):
        return True  # `so I'd pay 1200?`
    return _is_about_something_else(tokens, context)


def _is_about_something_else(tokens: Tokens, context: Context) -> bool:
    """`my old place was 900` has unknown words around its one number, and none is a misspelt name."""
    unknown = [token.word for token in only(tokens, TokenType.UNKNOWN)]
    enough = 1 if any(token.word in reply_words.ABOUT_PAYING for token in tokens) else 2
    return len(unknown) >= enough and not any(map(context.finder.misspelt, unknown[:_MOST_MISSPELT]))
