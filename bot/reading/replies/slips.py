"""Finds the replies in which every word is known, but which may not mean what they say."""

from itertools import pairwise

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.figures import has_dashes_for_signs, has_minus_for_less
from bot.reading.replies.literal import Findings
from bot.reading.replies.tokens import (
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

_COUNTS_AND_HOURS = {str(number) for number in range(1, 25)}


def may_be_a_slip(tokens: Tokens, found: Findings, context: Context) -> bool:
    """Whether `found`, the literal reading of the tokens, is only worth proposing."""
    if has_dashes_for_signs(tokens, context) or has_minus_for_less(tokens, context):
        return True
    if not found.given:
        return False
    if _has_a_room_number_as_a_value(tokens, found, context):
        return True
    if _has_a_room_number_as_thousands(tokens, found, context):
        return True
    if count(tokens, TokenType.FIGURE) == 1 and _fillers(tokens):
        return _is_talk_about_one_figure(tokens, found, context)
    return (
        _may_be_a_misread_list(tokens, found, context)
        or _asks_about_a_change(tokens, found, context)
        or _corrects_a_bare_amount(tokens)
    )


def _is_talk_about_one_figure(tokens: Tokens, found: Findings, context: Context) -> bool:
    """`so I pay 1200 for the loft`. One figure in a sentence may be no value at all."""
    return (
        not _fillers(tokens).isdisjoint(reply_words.CHATTY)
        or _may_be_a_count(tokens)
        or _is_asking(tokens)
        or _has_a_tiny_rent(found, context)
        or found.by_position
    )


def _may_be_a_count(tokens: Tokens) -> bool:
    """`bins go out at 7` and `table for 6`. Without a rent, such a figure is no stranger than any other."""
    solid = _without_breaks_but_questions(tokens)
    place = next(place for place, token in enumerate(solid) if token.type is TokenType.FIGURE)
    follows_for = place > 0 and solid[place - 1].word == reply_words.FOR
    only_assigns = _fillers(tokens) <= reply_words.ASSIGNING
    return solid[place].text in _COUNTS_AND_HOURS and (follows_for or not only_assigns)


def _may_be_a_misread_list(tokens: Tokens, found: Findings, context: Context) -> bool:
    """Beside a doubt, a tiny rent may be a room's number, and a room's number may be an amount."""
    goes_by_numbers = count(tokens, TokenType.NUMBERING) > 0 and not count(tokens, TokenType.NAME)
    return bool(found.doubts) and (goes_by_numbers or _has_a_tiny_rent(found, context))


def _asks_about_a_change(tokens: Tokens, found: Findings, context: Context) -> bool:
    """`loft 1300?`. A whole first answer is taken even with a question mark."""
    is_first_answer = len(found.given) == len(context.missing) >= len(context.rooms)
    return _is_asking(tokens) and not is_first_answer


def _corrects_a_bare_amount(tokens: Tokens) -> bool:
    """`1200 1000 no 950` has two values, not three."""
    figures = [place for place, token in enumerate(tokens) if token.type is TokenType.FIGURE]
    return not count(tokens, *LABELS) and count(tokens[figures[0] : figures[-1]], TokenType.CORRECTION) > 0


def _has_a_room_number_as_a_value(tokens: Tokens, found: Findings, context: Context) -> bool:
    """`rooms 1 and 2 850`, or `1 1250` alone. A full list of bare amounts is taken at its word."""
    rents = _rents(found, context)
    numbers = [context.amount(token.text) for token in _unnamed(tokens) if _is_a_room_number(token, context)]
    if not any(number in rents and context.is_tiny(number) for number in numbers):
        return False
    has_words = any(token.text.isalpha() or token.text == "&" or token.type in LABELS for token in tokens)
    is_full_list = count(tokens, TokenType.FIGURE) == len(found.given) and not found.by_position
    return has_words or not (is_full_list or all(map(context.is_tiny, rents)))


def _has_a_room_number_as_thousands(tokens: Tokens, found: Findings, context: Context) -> bool:
    """`2 800` was read as 2800, but stands beside `room 1 900`, or is far above the rent."""
    numbers = [
        number.text
        for number, hundreds in pairwise(_unnamed(tokens))
        if _is_a_room_number(number, context)
        and not hundreds.text.startswith("0")
        and context.amount(f"{number.text} {hundreds.text}") in found.given.values()
    ]
    if not numbers or len(set(numbers)) < len(numbers):  # a list names no room twice
        return False
    may_be_a_list = context.finder.has_number(context.rooms) and len(found.given) < len(context.rooms)
    if not (may_be_a_list or any(token.type in LABELS or token.word == reply_words.ALL for token in tokens)):
        return False  # plain amounts, with spaces for thousands
    if any(token.type is TokenType.NUMBERING or context.finder.has_number(token.rooms) for token in tokens):
        return True
    known = [value for value in context.after(found.given).earlier[: len(context.rooms)] if value is not None]
    return context.is_far_above_rent(sum(known), len(known))


def _is_a_room_number(token: TextToken, context: Context) -> bool:
    return token.text in _COUNTS_AND_HOURS and int(token.text) <= len(context.rooms)


def _rents(found: Findings, context: Context) -> list[int]:
    return [value for room, value in found.given.items() if room in context.rooms]


def _has_a_tiny_rent(found: Findings, context: Context) -> bool:
    return any(map(context.is_tiny, _rents(found, context)))


def _fillers(tokens: Tokens) -> set[str]:
    """Those that make a reply a sentence, which thanks do not."""
    return {token.word for token in only(tokens, *FILLERS)} - reply_words.THANKS


def _is_asking(tokens: Tokens) -> bool:
    return _without_breaks_but_questions(tokens)[-1].text == "?"


def _without_breaks_but_questions(tokens: Tokens) -> Tokens:
    return [token for token in tokens if token.type is not TokenType.BREAK or token.text == "?"]


def _unnamed(tokens: Tokens) -> Tokens:
    return join_pieces([piece for piece in split_at_breaks(tokens) if not count(piece, *LABELS)])
