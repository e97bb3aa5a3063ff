"""Replies in which every word is known, but which may not mean what they say. These are only proposed."""

from bot.reading import words
from bot.reading.typed.clauses import count
from bot.reading.typed.context import Context
from bot.reading.typed.guesses import has_dashes_for_signs, has_minus_for_less
from bot.reading.typed.literal import Findings
from bot.reading.typed.tokens import LABELS, Kind, Token

_COUNTS_AND_HOURS = {str(number) for number in range(1, 25)}


def may_be_a_slip(tokens: list[Token], found: Findings, context: Context) -> bool:
    """Bare amounts never are."""
    if has_dashes_for_signs(tokens, context) or has_minus_for_less(tokens, context):
        return True
    if not found.given:
        return False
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
