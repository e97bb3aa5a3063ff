"""Repairs for names and numbers that were typed in some other way."""

from itertools import pairwise

from bot.reading.english import reply_words
from bot.reading.english.words import ORDINALS
from bot.reading.numerals import from_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.rules import ANSWERED_RENT, Example, repair
from bot.reading.replies.patterns import either, in_a_row
from bot.reading.replies.tokens import TextToken, Tokens, TokenType, only
from bot.reading.text import closest

_MOST_MISSPELT = 40  # words looked up among the names, which is slow


@repair(
    either(TokenType.UNKNOWN, TokenType.RANK),
    Example("lfot 1200", "loft 1200"),
    Example("the second 900, the last 700", "garden 900, box 700"),
)
def names_in_other_words(tokens: Tokens, context: Context) -> Tokens:
    """A word much like a name is that name, unless the reply has it. With no name at all, a rank is one."""
    named = {token.rooms for token in tokens if token.rooms}
    unknown = list(dict.fromkeys(token.word for token in only(tokens, TokenType.UNKNOWN)))
    meant = {word: context.finder.misspelt(word) for word in unknown[:_MOST_MISSPELT]}

    def as_a_name(token: TextToken) -> TextToken:
        if token.type is TokenType.UNKNOWN and (rooms := meant.get(token.word)) and rooms not in named:
            return TextToken(TokenType.NAME, token.text, rooms, partial=True)
        if token.type is TokenType.RANK and not named:
            rooms = context.finder.by_number(_number_of(token, context), called_a_room=True)
            return TextToken(TokenType.NAME, token.text, rooms)
        return token

    return [as_a_name(token) for token in tokens]


def _number_of(rank: TextToken, context: Context) -> int:
    if rank.word == reply_words.LAST:
        return len(context.rooms)
    if rank.word in ORDINALS:
        return ORDINALS.index(rank.word) + 1
    return int(rank.word[:-2])  # `2nd`


@repair(in_a_row(TokenType.UNKNOWN), Example("budgt 900", "budget 900"))
def misspelt_budget(tokens: Tokens, _: Context) -> Tokens:
    return [
        TextToken(TokenType.BUDGET, token.text)
        if token.type is TokenType.UNKNOWN and closest(token.word, [reply_words.BUDGET], 0.8)
        else token
        for token in tokens
    ]


@repair(in_a_row(TokenType.SPELT), Example("loft twelve hundred, box nine fifty", "loft 1200, box 950"))
def numbers_in_words(tokens: Tokens, _: Context) -> Tokens:
    return [
        TextToken(TokenType.FIGURE, str(from_words(token.word))) if token.type is TokenType.SPELT else token
        for token in tokens
    ]


@repair(
    in_a_row(TokenType.FIGURE),
    Example("1100 for 2", "garden 1100"),
    Example("change 800 to 750", "box 750", ANSWERED_RENT),
    Example("1000 for all 3", "1000 each"),
)
def figures_as_names(tokens: Tokens, context: Context) -> Tokens:
    """Where no room is named in words, a figure may be a room's number, its value, or the count of rooms."""
    if any(not context.finder.has_number(name.rooms) for name in only(tokens, TokenType.NAME)):
        return tokens
    amounts = {figure.text: context.amount(figure.text) for figure in only(tokens, TokenType.FIGURE)}
    has_rents = any(isinstance(amount, int) and not context.is_tiny(amount) for amount in amounts.values())
    repaired = list(tokens)
    for place, (token, after) in enumerate(pairwise(tokens)):
        if token.type is not TokenType.FIGURE:
            continue
        amount = amounts[token.text]
        if place and tokens[place - 1].word == reply_words.ALL and token.text == str(len(context.rooms)):
            repaired[place] = TextToken(TokenType.UNKNOWN, token.text)
        elif has_rents and context.is_tiny(amount) and token.text.isdecimal():
            if rooms := context.finder.by_number(int(token.text), called_a_room=True):
                repaired[place] = TextToken(TokenType.NAME, token.text, rooms)
        elif after.word in reply_words.BECOMES and context.earlier.count(amount) == 1:
            repaired[place] = TextToken(TokenType.NAME, token.text, (context.earlier.index(amount),))
    return repaired
