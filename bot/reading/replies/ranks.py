"""Replies that put the rooms in order, which does not say by how much one beats another."""

from bot.money import minor_per_major
from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.literal import Findings
from bot.reading.replies.tokens import Tokens, TokenType, count, only
from bot.reading.vocabulary import Expected

_MARKS = [str(mark) for mark in range(1, 11)]


def gives_an_order(tokens: Tokens, context: Context) -> bool:
    """`loft > box`, `loft 1st`, `1. loft 2. box`, and for a rent `loft 1, box 2` or `loft 9/10, box 3/10`."""
    named = {name.rooms for name in only(tokens, TokenType.NAME)}
    says_so = any(token.word in reply_words.ORDERING for token in tokens)
    if figures := [figure.text for figure in only(tokens, TokenType.FIGURE)]:
        are_marks = all(figure in _MARKS and context.is_tiny(context.amount(figure)) for figure in figures)
        return are_marks and (len(named) > 1 or says_so) and not count(tokens, TokenType.COLON)
    if not named or count(tokens, TokenType.SPELT):
        return False
    is_ranked = count(tokens, TokenType.RANK) > 0 and count(tokens, TokenType.UNKNOWN) <= len(named)
    is_listed = len(named) > 1 and (says_so or count(tokens, TokenType.NUMBERING) > 0)
    return is_ranked or is_listed


def are_places(found: Findings, context: Context) -> bool:
    """Whether the values are 1, 2, 3 and so on, in any order."""
    places = [minor_per_major(context.currency) * (place + 1) for place in range(len(context.names))]
    return len(places) > 1 and sorted(found.given.values()) == places


def question(expected: Expected) -> str:
    if not expected.points:
        return f"That gives me an order, but not how much each {expected.noun} is worth to you."
    meaning = "you dislike it more" if expected.chores else "it matters more to you"
    return f"That looks like ranks. I need points, where a higher number means that {meaning}."
