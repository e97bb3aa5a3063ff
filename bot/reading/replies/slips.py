"""Replies in which every word is known, but which may not mean what they say. These are only proposed."""

from itertools import pairwise

from bot.reading.english import words
from bot.reading.replies.clauses import count, split_at_breaks
from bot.reading.replies.context import Context
from bot.reading.replies.guesses import has_dashes_for_signs, has_minus_for_less
from bot.reading.replies.literal import Findings
from bot.reading.replies.tokens import LABELS, Kind, Token

_COUNTS_AND_HOURS = {str(number) for number in range(1, 25)}


def may_be_a_slip(tokens: list[Token], found: Findings, context: Context) -> bool:
    if has_dashes_for_signs(tokens, context) or has_minus_for_less(tokens, context):
        return True
    if not found.given:
        return False
    if _has_a_room_number_as_a_value(tokens, found, context):
        return True
    if _has_a_room_number_as_thousands(tokens, found, context):
        return True
    solid = [token for token in tokens if token.kind is not Kind.BREAK or token.text == "?"]
    figures = [place for place, token in enumerate(solid) if token.kind is Kind.FIGURE]
    fillers = {token.word for token in tokens if token.kind is Kind.FILLER} - words.THANKS
    is_asking = solid[-1].text == "?"
    has_tiny = any(context.is_tiny(value) for room, value in found.given.items() if room in context.rooms)
    if len(figures) == 1 and fillers:  # one figure in a sentence may be no value at all
        is_talk = bool(fillers & words.CHATTY) or _may_be_a_count(solid, figures[0], fillers)
        return is_talk or is_asking or has_tiny or found.by_position
    if found.doubts and (has_tiny or (count(tokens, Kind.NUMBERING) and not count(tokens, Kind.NAME))):
        return True
    is_first_answer = len(found.given) == len(context.missing) >= len(context.rooms)
    takes_back = any(token.word in words.CORRECTIONS for token in solid[figures[0] : figures[-1]])
    return (is_asking and not is_first_answer) or (takes_back and not count(tokens, *LABELS))


def _may_be_a_count(tokens: list[Token], place: int, fillers: set[str]) -> bool:
    """`bins go out at 7` and `table for 6`. Without a rent, such a figure is no stranger than any other."""
    follows_for = place > 0 and tokens[place - 1].word == "for"
    return tokens[place].text in _COUNTS_AND_HOURS and (follows_for or not fillers <= words.ASSIGNING)


def _has_a_room_number_as_a_value(tokens: list[Token], found: Findings, context: Context) -> bool:
    """`rooms 1 and 2 850`, or `1 1250` alone. A full list of bare amounts is taken at its word."""
    rents = [value for room, value in found.given.items() if room in context.rooms]
    numbers = [context.amount(token.text) for token in _unnamed(tokens) if _is_a_room_number(token, context)]
    if not any(number in rents and context.is_tiny(number) for number in numbers):
        return False
    has_words = any(token.text.isalpha() or token.text == "&" or token.kind in LABELS for token in tokens)
    is_full_list = count(tokens, Kind.FIGURE) == len(found.given) and not found.by_position
    return has_words or not (is_full_list or all(map(context.is_tiny, rents)))


def _has_a_room_number_as_thousands(tokens: list[Token], found: Findings, context: Context) -> bool:
    """`2 800` was read as 2800, but stands beside `room 1 900`, or is far above the rent."""
    leads = [
        one.text
        for one, two in pairwise(_unnamed(tokens))
        if _is_a_room_number(one, context)
        and not two.text.startswith("0")
        and context.amount(f"{one.text} {two.text}") in found.given.values()
    ]
    if not 0 < len(leads) == len(set(leads)):
        return False
    may_be_a_list = context.finder.has_number(context.rooms) and len(found.given) < len(context.rooms)
    if not (may_be_a_list or any(token.kind in LABELS or token.word == "all" for token in tokens)):
        return False  # plain amounts, with spaces for thousands
    known = [value for value in context.after(found.given).earlier[: len(context.rooms)] if value is not None]
    goes_by_numbers = any(t.kind is Kind.NUMBERING or context.finder.has_number(t.rooms) for t in tokens)
    return goes_by_numbers or context.is_far_above_rent(sum(known), len(known))


def _is_a_room_number(token: Token, context: Context) -> bool:
    return token.text in _COUNTS_AND_HOURS and int(token.text) <= len(context.rooms)


def _unnamed(tokens: list[Token]) -> list[Token]:
    return [token for piece in split_at_breaks(tokens) if not count(piece, *LABELS) for token in piece]
