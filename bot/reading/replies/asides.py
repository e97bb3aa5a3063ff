"""Takes out of a reply what is said beside the values: questions, reasons, times, sizes and hearsay.

A figure that is no value becomes an unknown word, so the rest of its reply can only be proposed.
"""

from collections.abc import Iterator
from itertools import pairwise

from bot.reading.english import reply_asides
from bot.reading.numerals import from_words
from bot.reading.replies.context import Context
from bot.reading.replies.tokens import (
    COMMA,
    FILLERS,
    LABELS,
    TextToken,
    Tokens,
    TokenType,
    count,
    only,
    split_at_breaks,
)

_SENTENCE_ENDS = ("?", ".", "!", "\n")
_BEFORE_A_QUESTION = (TokenType.BREAK, TokenType.FIGURE, *FILLERS, TokenType.UNKNOWN, TokenType.COLON)


def without_asides(tokens: Tokens, context: Context) -> Tokens:
    pieces = split_at_breaks(list(_without_questions(tokens, context)))
    pieces = [_without_counts(_without_reason(piece, context), context) for piece in pieces]
    unreported = [_without_reports(piece) for piece in pieces]
    valued = {token.rooms for piece in unreported if count(piece, TokenType.FIGURE) for token in piece}
    kept: Tokens = []
    for piece, without_reports in zip(pieces, unreported, strict=True):
        # Among values, `the loft has a bath 1400` is one more, unless the loft has its value elsewhere.
        is_one_more_value = valued and any(token.rooms not in valued for token in piece)
        kept += piece if is_one_more_value else without_reports
    return kept


def _without_questions(tokens: Tokens, context: Context) -> Iterator[TextToken]:
    """Drops each question, which runs to the end of its sentence."""
    ends = [place + 1 for place, token in enumerate(tokens) if token.text in _SENTENCE_ENDS]
    for start, end in pairwise([0, *ends]):
        sentence = tokens[start:end]
        asked = _start_of_question(sentence)
        question = sentence[asked:]
        yield from sentence[:asked]
        is_whole_answer = count(question, TokenType.FIGURE) >= len(context.rooms) > 1
        if is_whole_answer and not any(token.word == reply_asides.IF for token in question):
            yield TextToken(TokenType.UNKNOWN, "?")  # `is 1200 1000 800 ok?` is worth proposing
            yield from question
        elif question:
            yield COMMA


def _start_of_question(sentence: Tokens) -> int:
    """The place of the question's first token, or the sentence's length if it asks nothing."""
    said = [reply_asides.ANY_NAME if token.type in LABELS else token.word for token in sentence]
    figures = [place for place, token in enumerate(sentence) if token.type is TokenType.FIGURE]
    openings = [0]
    if said[-1] == "?" and figures and figures[-1] > 1:
        openings.append(figures[-1] + 1)  # `1200 1000 800 is parking included?`
    for place, previous in enumerate([COMMA, *sentence[:-1]]):
        if previous.type not in _BEFORE_A_QUESTION:
            continue
        ahead = " ".join(said[place : place + 5])
        opens_a_question = place in openings and reply_asides.QUESTION_AT_THE_START.match(ahead)
        if (opens_a_question or reply_asides.QUESTION.match(ahead)) and not reply_asides.REQUEST.match(ahead):
            return place
    return len(sentence)


def _without_reason(piece: Tokens, context: Context) -> Tokens:
    """Drops `because it has 2 windows` after a figure, unless it holds what may be a value."""
    start = next((place for place, token in enumerate(piece) if token.word in reply_asides.REASONS), None)
    if start is None or not count(piece[:start], TokenType.FIGURE):
        return piece
    if all(context.is_tiny(context.amount(figure.text)) for figure in only(piece[start:], TokenType.FIGURE)):
        return [*piece[:start], COMMA]
    return piece


def _without_reports(piece: Tokens) -> Tokens:
    """Hides the figures of `ben said 1300`, `1000 is too much` and `built in 1990`."""
    is_reporting = _refuses_its_figure(piece)
    kept = []
    for before, token in pairwise([COMMA, *piece]):
        reports = token.type not in LABELS and token.word in reply_asides.REPORTS
        if reports and before.word not in reply_asides.BEFORE_A_WISH:
            is_reporting = True
        elif token.word in reply_asides.VALUING and before.word != reply_asides.BEFORE_A_REFUSAL:
            is_reporting = False
        if token.type is TokenType.FIGURE and (is_reporting or _is_a_year(before, token)):
            kept.append(_as_unknown(token))
            is_reporting = False  # a report covers one figure
        else:
            kept.append(token)
    return kept


def _refuses_its_figure(piece: Tokens) -> bool:
    if count(piece, TokenType.FIGURE) != 1:
        return False
    return bool(reply_asides.NO_OFFER.search(" ".join(token.word for token in piece)))


def _is_a_year(before: TextToken, figure: TextToken) -> bool:
    return bool(reply_asides.YEAR.fullmatch(f"{before.word} {figure.text}"))


def _without_counts(piece: Tokens, context: Context) -> Tokens:
    """Hides the numbers of `back at 5:30`, `it has 2 windows`, `250 sq ft` and `100% mine`."""
    judge = _AmountOrCount(piece, context)
    hidden: dict[int, TextToken] = {}  # by place
    for place, (before, token) in enumerate(pairwise([COMMA, *piece])):
        after = piece[place + 1] if place + 1 < len(piece) else COMMA
        if (token.text, after.text) == ("100", "%"):
            hidden[place] = hidden[place + 1] = TextToken(TokenType.UNKNOWN, "100%")
        elif token.type in (TokenType.FIGURE, TokenType.SPELT):
            follows_a_hidden_hour = before.type is TokenType.COLON and place - 2 in hidden
            if judge.is_no_amount(before, token, after, follows_an_hour=follows_a_hidden_hour):
                hidden[place] = _as_unknown(token)
    return [hidden.get(place, token) for place, token in enumerate(piece)]


class _AmountOrCount:
    """Tells the times, sizes and counts in one piece of a reply from its amounts."""

    def __init__(self, piece: Tokens, context: Context) -> None:
        self._context = context
        self._is_talk = count(piece, TokenType.UNKNOWN) > 0
        # An extra, a difference and a percentage are all small beside a rent.
        self._may_be_small = any(
            token.word in reply_asides.COMPARING or any(room not in context.rooms for room in token.rooms)
            for token in piece
        )

    def is_no_amount(
        self, before: TextToken, number: TextToken, after: TextToken, *, follows_an_hour: bool
    ) -> bool:
        unit = "" if after.type in LABELS else after.word
        if reply_asides.MEASURES.fullmatch(unit):
            return True
        if reply_asides.CLEARLY_AN_AMOUNT.search(number.text):
            return False
        if follows_an_hour or reply_asides.AFTER_A_TIME.fullmatch(unit):
            return True
        is_too_small = self._is_too_small(number)
        is_a_time = before.word in reply_asides.BEFORE_A_TIME and (self._is_talk or is_too_small)
        is_before_a_noun = after.type is TokenType.UNKNOWN and not after.glued
        is_a_count = is_before_a_noun and (is_too_small or before.word == reply_asides.BEFORE_A_COUNT)
        is_alone = TokenType.FIGURE not in (before.type, after.type)
        return is_a_time or is_a_count or (is_too_small and self._is_talk and is_alone)

    def _is_too_small(self, number: TextToken) -> bool:
        text = str(from_words(number.word)) if number.type is TokenType.SPELT else number.text
        return not self._may_be_small and self._context.is_tiny(self._context.amount(text))


def _as_unknown(token: TextToken) -> TextToken:
    return TextToken(TokenType.UNKNOWN, token.text)
