"""Repairs for figures that are not what they seem: dashes, changes, money for points, and percentages."""

import re
from dataclasses import replace

from bot.money import minor_per_major
from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.rules import ANSWERED_RENT, CHORES, THINGS, Example, repair
from bot.reading.replies.patterns import figure_starting_with, in_a_row, word_in
from bot.reading.replies.tokens import FILLERS, LABELS, TextToken, Tokens, TokenType, count, only, without

_NAME_AND_NEGATIVE = in_a_row(TokenType.NAME, figure_starting_with("-"))
_MORE_OR_LESS = reply_words.MORE | reply_words.LESS


@repair(
    figure_starting_with("-", "–"),
    Example("Loft -1200 Garden -1000 Box -800", "1200 1000 800"),
    Example("dishes -4, bins -7", "dishes 4, bins 7", CHORES),
)
def dashes_for_signs(tokens: Tokens, context: Context) -> Tokens:
    if not has_dashes_for_signs(tokens, context):
        return tokens
    return [
        replace(token, text=token.text.lstrip("-–")) if token.type is TokenType.FIGURE else token
        for token in tokens
    ]


def has_dashes_for_signs(tokens: Tokens, context: Context) -> bool:
    """Whether every figure is below zero, where nobody would mean that."""
    figures = [figure.text for figure in only(tokens, TokenType.FIGURE)]
    if context.takes_signs or not figures or not all(text[0] in "-–" for text in figures):
        return False
    if context.expected.is_never_negative:
        return True
    is_laid_out = count(tokens, *LABELS) > 0 or [token.text for token in tokens].count("\n") > 1
    if not is_laid_out or count(tokens, TokenType.COLON):
        return False
    return all(_is_rent_sized(text[1:], context) for text in figures)


def _is_rent_sized(figure: str, context: Context) -> bool:
    """Whether it is between a third of an equal share and three times one."""
    amount, total = context.amount(figure), context.expected.total or 0
    if not isinstance(amount, int):
        return False
    for_every_room = amount * len(context.rooms)
    return total <= 3 * for_every_room and for_every_room <= 3 * total


@repair(figure_starting_with("-"), Example("box -50", "box 750", ANSWERED_RENT))
def minus_for_less(tokens: Tokens, context: Context) -> Tokens:
    if not has_minus_for_less(tokens, context):
        return tokens
    repaired = []
    for token in tokens:
        if token.type is TokenType.FIGURE:
            repaired += [TextToken(TokenType.LESS, "minus"), TextToken(TokenType.FIGURE, token.text[1:])]
        else:
            repaired.append(token)
    return repaired


def has_minus_for_less(tokens: Tokens, context: Context) -> bool:
    """Whether the reply is only a room that has a value, and an amount below zero to take off it."""
    solid = without(tokens, TokenType.BREAK, *FILLERS)
    if context.takes_signs or not _NAME_AND_NEGATIVE.fits(solid):
        return False
    return any(context.earlier[room] for room in solid[0].rooms)


@repair(figure_starting_with("$", "£", "€"), Example("piano $50, sofa $20", "piano 50, sofa 20", THINGS))
def money_for_points(tokens: Tokens, context: Context) -> Tokens:
    if not context.expected.points:
        return tokens
    return [
        replace(token, text=re.sub(r"^[$£€]", "", token.text)) if token.type is TokenType.FIGURE else token
        for token in tokens
    ]


@repair(word_in(reply_words.PERCENT), Example("40% 35% 25%", "1200 1050 750"))
def shares_of_the_rent(tokens: Tokens, context: Context) -> Tokens:
    """With a percentage in the reply, every figure up to 100 is one. `10% more` is left alone."""
    total = context.expected.total
    if total is None or any(token.word in _MORE_OR_LESS for token in tokens):
        return tokens
    hundred = 100 * minor_per_major(context.currency)
    repaired = []
    for token in tokens:
        share = context.amount(token.text) if token.type is TokenType.FIGURE else None
        if isinstance(share, int) and share <= hundred:
            repaired.append(context.figure(total * share // hundred))
        elif token.word not in reply_words.PERCENT:
            repaired.append(token)
    return repaired
