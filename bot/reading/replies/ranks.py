"""Replies that put the rooms in order, which does not say by how much one beats another."""

from bot.money import minor_per_major
from bot.reading.replies.clauses import count
from bot.reading.replies.context import Context
from bot.reading.replies.literal import Findings
from bot.reading.replies.tokens import Kind, Token
from bot.reading.vocabulary import Expected

_ORDERING = (">", "<", "then", "prefer", "best", "favourite", "favorite", "worst")
_MARKS = [str(mark) for mark in range(1, 11)]


def gives_an_order(tokens: list[Token], context: Context) -> bool:
    """`loft > box`, `loft 1st`, `1. loft 2. box`, and for a rent `loft 1, box 2` or `loft 9/10, box 3/10`."""
    named = {token.rooms for token in tokens if token.kind is Kind.NAME}
    figures = [token.text for token in tokens if token.kind is Kind.FIGURE]
    if figures:
        are_marks = all(figure in _MARKS and context.is_tiny(context.amount(figure)) for figure in figures)
        is_worded = len(named) > 1 or any(token.word in _ORDERING for token in tokens)
        return are_marks and is_worded and not count(tokens, Kind.COLON)
    in_order = count(tokens, Kind.NUMBERING) or any(token.word in _ORDERING for token in tokens)
    is_ranked = bool(named and count(tokens, Kind.RANK)) and not count(tokens, Kind.UNKNOWN) > len(named)
    return not count(tokens, Kind.SPELT) and (is_ranked or (len(named) > 1 and bool(in_order)))


def are_places(found: Findings, context: Context) -> bool:
    places = [minor_per_major(context.currency) * (place + 1) for place in range(len(context.names))]
    return len(places) > 1 and sorted(found.given.values()) == places


def question(expected: Expected) -> str:
    if not expected.points:
        return f"That gives me an order, but not how much each {expected.noun} is worth to you."
    meaning = "you dislike it more" if expected.chores else "it matters more to you"
    return f"That looks like ranks. I need points, where a higher number means that {meaning}."
