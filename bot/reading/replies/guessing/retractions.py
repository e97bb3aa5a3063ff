"""The repair for amounts that a reply gives and then takes back."""

from bot.reading.replies.context import Context
from bot.reading.replies.guessing.rules import ANSWERED_RENT, Example, GuessingRule, repair
from bot.reading.replies.patterns import (
    any_number_of,
    followed_by,
    in_a_row,
    maybe,
    not_followed_by,
    preceded_by,
    the_end,
)
from bot.reading.replies.tokens import LABELS, MORE_OR_LESS, PAUSES, Tokens, TokenType

FIGURE, CORRECTION, TO = TokenType.FIGURE, TokenType.CORRECTION, TokenType.TO
NOT_OR_FROM = (TokenType.NOT, TokenType.FROM)
_FIGURE_AND_CORRECTION = in_a_row(
    FIGURE, any_number_of(PAUSES), CORRECTION, any_number_of((*PAUSES, CORRECTION))
)

# What a pattern matches is dropped. No two of them match at the same place, so their order does not matter.
RETRACTIONS = (
    GuessingRule(
        "old_amount_before_the_new",
        in_a_row(NOT_OR_FROM, FIGURE, followed_by(any_number_of((*PAUSES, CORRECTION, TO)), FIGURE)),
        (Example("box not 800, 750", "box 750"), Example("box from 800 to 750", "box 750")),
    ),
    GuessingRule(
        "old_amount_after_the_new",
        in_a_row(preceded_by(FIGURE), maybe(PAUSES), NOT_OR_FROM, FIGURE),
        (Example("box 750, not 800", "box 750"), Example("box 750 instead of 800", "box 750")),
    ),
    GuessingRule(
        "old_amount_left_unsaid",
        in_a_row(NOT_OR_FROM, not_followed_by((FIGURE, *LABELS))),
        (Example("box 750 instead", "box 750"),),
    ),
    GuessingRule(
        "amount_corrected_at_once",
        in_a_row(_FIGURE_AND_CORRECTION, followed_by(FIGURE, not_followed_by(maybe(PAUSES), FIGURE))),
        (Example("box 800 no wait 750", "box 750"),),
    ),
    GuessingRule(
        "amount_corrected_inside_a_list",
        in_a_row(
            _FIGURE_AND_CORRECTION, followed_by(FIGURE, PAUSES, FIGURE, any_number_of(PAUSES), the_end())
        ),
        (Example("1200, 1000 no 950, 800", "1200 950 800"),),
    ),
    GuessingRule(
        "direction_before_a_whole_amount",
        in_a_row(MORE_OR_LESS, followed_by(maybe(LABELS), maybe(NOT_OR_FROM, FIGURE), TO, FIGURE)),
        (
            Example("raise the loft to 1300", "loft 1300", ANSWERED_RENT),
            Example("box down from 800 to 750", "box 750", ANSWERED_RENT),
        ),
    ),
)


@repair(in_a_row((*NOT_OR_FROM, CORRECTION, *MORE_OR_LESS)), Example("loft 1200 not 1300", "loft 1200"))
def retracted_amounts(tokens: Tokens, _: Context) -> Tokens:
    """Drops each match of a retraction, from left to right."""
    kept, place = [], 0
    while place < len(tokens):
        if end := _end_of_retraction(tokens, place):
            place = end
        else:
            kept.append(tokens[place])
            place += 1
    return kept


def _end_of_retraction(tokens: Tokens, start: int) -> int | None:
    for retraction in RETRACTIONS:
        if end := retraction.pattern.longest_from(tokens, start):
            return end
    return None
