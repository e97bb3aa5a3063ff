"""Takes out of a reply what is said beside the values: questions, reasons, times, and a most or a total."""

import re
from collections.abc import Iterator
from itertools import pairwise

from bot.reading.english import words
from bot.reading.numerals import from_words
from bot.reading.replies.clauses import count, split_at_breaks
from bot.reading.replies.context import Context
from bot.reading.replies.tokens import BREAK, LABELS, Kind, Token

_SUBJECT = r"(?:i|you|u|we|they|it|he|she|there|that|this|these|those|my|any\w+|every\w+|some\w+|people)"
_AUXILIARY = r"(?:do|does|did|is|are|can|could|should|would|will)(?:n?t)?"
_QUESTION = re.compile(rf"(?:wh(?:at|y|o|en|ere)s?|hows?|{_AUXILIARY} {_SUBJECT})\b")
# In the middle of a sentence these ask nothing: `the loft is 1200`.
_QUESTION_AT_THE_START = re.compile(
    r"(?:(?:hey|hi|so|ok|also|wait|sorry|hmm|um|oh|just|i|im|and|but) )*(?:if|which|suppos\w+|wonder\w*"
    r"|does|doesnt|did|is|isnt|are|was|has|(?:can|could|should|would|will) (?:the|_|\d+))\b"
)
# These look like questions, but ask for a change.
_REQUEST = re.compile(
    r"(?:how|what) about\b|(?:can|could|would|will) (?:(?:you|u) (?:please |pls )?(?:put|set|do)"
    r"|(?:you|u|i|we) (?:please |pls |just )?"
    r"(?:make|change|update|switch|swap|bump|raise|lower|drop|add|go))\b"
)
_ENDS = ("?", ".", "!", "\n")
_REASONS = ("because", "cos", "coz", "cause", "cuz", "bc", "since")
_BEFORE_A_TIME = ("at", "by", "till", "til", "until", "after", "before", "in", "me")
_TIMES = re.compile(r"[ap]m|o|oclock|(?:sec|second|min|minute|hour|hr|day|night|week|month|year|yr|time)s?")
_MEASURES = re.compile(
    r"people|sq(?:m|ft|uare)?|ft|feet|met(?:re|er)s?|[cm]m|inch(?:es)?|kgs?|kilos?|lbs?|litres?|mbps|watts?"
)
_COMPARING = words.MORE | words.LESS | {"%", "percent"}
_NO_OFFER = re.compile(
    r"\bno way\b|\d is (?:way |far |a bit )?(?:too|mad|crazy|insane|steep|a joke)\b"
    r"|\bpay(?:ing)? \S+ (?:right now|now|atm|at the moment|currently)\b"
)
_CLEARLY_AN_AMOUNT = re.compile(r"\d{3}|hundred|thousand|grand|[^\w .]|k$")
_YEAR = re.compile(r"(?:in|from|since|until) (?:1[89]|20)\d\d")


def without_talk(tokens: list[Token], context: Context) -> list[Token]:
    pieces = split_at_breaks(list(_without_questions(tokens, context)))
    pieces = [_without_counts(_without_reason(piece, context), context) for piece in pieces]
    stated = [_without_reports(piece) for piece in pieces]
    valued = {token.rooms for piece in stated if count(piece, Kind.FIGURE) for token in piece}
    # Among values, `the loft has a bath 1400` is one more.
    return [
        token
        for piece, rest in zip(pieces, stated, strict=True)
        for token in (piece if valued and any(t.rooms not in valued for t in piece) else rest)
    ]


def _without_questions(tokens: list[Token], context: Context) -> Iterator[Token]:
    """A question runs to the end of its sentence."""
    ends = [place + 1 for place, token in enumerate(tokens) if token.text in _ENDS]
    for start, end in pairwise([0, *ends]):
        sentence = tokens[start:end]
        asked = _start_of_question(sentence)
        question = sentence[asked:]
        yield from sentence[:asked]
        is_whole_answer = count(question, Kind.FIGURE) >= len(context.rooms) > 1
        if is_whole_answer and not any(token.word == "if" for token in question):
            yield from (Token(Kind.UNKNOWN, "?"), *question)  # `is 1200 1000 800 ok?` is worth proposing
        elif question:
            yield BREAK


def _start_of_question(sentence: list[Token]) -> int:
    said = ["_" if token.kind in LABELS else token.word for token in sentence]
    last_figure = max((p for p, token in enumerate(sentence) if token.kind is Kind.FIGURE), default=0)
    for place, previous in enumerate([BREAK, *sentence[:-1]]):
        if previous.kind in (Kind.BREAK, Kind.FIGURE, Kind.FILLER, Kind.UNKNOWN, Kind.COLON):
            ahead = " ".join(said[place : place + 5])
            may_open = not place or (place == last_figure + 1 and said[-1] == "?" and last_figure > 1)
            asks = _QUESTION.match(ahead) or (may_open and _QUESTION_AT_THE_START.match(ahead))
            if asks and not _REQUEST.match(ahead):
                return place
    return len(sentence)


def _without_reports(piece: list[Token]) -> list[Token]:
    """`ben said 1300` and `1000 is too much` give no value, so their figures become unknown words."""
    kept = []
    is_report = count(piece, Kind.FIGURE) == 1 and bool(_NO_OFFER.search(" ".join(t.word for t in piece)))
    for before, token in pairwise([BREAK, *piece]):
        if token.kind not in LABELS and token.word in words.REPORTS and before.word not in ("should", "to"):
            is_report = True
        elif token.word in words.VALUING and before.word != "way":
            is_report = False
        is_fact = token.kind is Kind.FIGURE and (is_report or _YEAR.fullmatch(f"{before.word} {token.text}"))
        kept.append(Token(Kind.UNKNOWN, token.text) if is_fact else token)
        is_report = is_report and not is_fact
    return kept


def _without_reason(piece: list[Token], context: Context) -> list[Token]:
    """`because it has 2 windows`, unless it holds what may be a value."""
    start = next((place for place, token in enumerate(piece) if token.word in _REASONS), None)
    if start is None or not count(piece[:start], Kind.FIGURE):
        return piece
    figures = (token for token in piece[start:] if token.kind is Kind.FIGURE)
    return [*piece[:start], BREAK] if all(context.is_tiny(context.amount(f.text)) for f in figures) else piece


def _without_counts(piece: list[Token], context: Context) -> list[Token]:
    """`back at 5` and `it has 2 windows` hold no amount, so their figures become unknown words."""
    is_talk = bool(count(piece, Kind.UNKNOWN))
    compares = any(token.word in _COMPARING for token in piece)
    is_rent = all(room in context.rooms for token in piece for room in token.rooms)
    kept = list(piece)
    for place, (before, token) in enumerate(pairwise([BREAK, *piece])):
        after = piece[place + 1] if place + 1 < len(piece) else BREAK
        if (token.text, after.text) == ("100", "%"):  # `100% mine`
            kept[place : place + 2] = [Token(Kind.UNKNOWN, "100%")] * 2
        if token.kind not in (Kind.FIGURE, Kind.SPELT):
            continue
        if after.kind not in LABELS and _MEASURES.fullmatch(after.word):  # of any size: `250 sq ft`
            kept[place] = Token(Kind.UNKNOWN, token.text)
        if _CLEARLY_AN_AMOUNT.search(token.text):
            continue
        amount = context.amount(str(from_words(token.word)) if token.kind is Kind.SPELT else token.text)
        is_small = is_rent and not compares and context.is_tiny(amount)
        is_alone = Kind.FIGURE not in (before.kind, after.kind)
        is_before_a_noun = after.kind is Kind.UNKNOWN and not after.glued
        if (
            (before.word in _BEFORE_A_TIME and (is_talk or is_small))
            or (place > 1 and before.kind is Kind.COLON and kept[place - 2] is not piece[place - 2])  # 5:30
            or (after.kind not in LABELS and _TIMES.fullmatch(after.word))
            or (is_before_a_noun and (is_small or before.word == "a"))
            or (is_small and is_talk and is_alone)
        ):
            kept[place] = Token(Kind.UNKNOWN, token.text)
    return kept


def take_total(tokens: list[Token]) -> tuple[list[Token], Token | None]:
    """The figure of a `total 3000` or `= 3000` that follows the values and is none of them."""
    solid = [place for place, t in enumerate(tokens) if t.kind not in (Kind.BREAK, Kind.FILLER, Kind.COLON)]
    if count(tokens, Kind.FIGURE) < 3:
        return tokens, None
    before, *last = (tokens[place] for place in solid[-3:])
    figure = next((token for token in last if token.kind is Kind.FIGURE), None)
    says_total = any(token.kind not in LABELS and token.word in words.TOTALS for token in last)
    stands_apart = last[0] is not figure or solid[-2] - solid[-3] > 1
    if figure and says_total and before.kind is Kind.FIGURE and stands_apart:
        return [*tokens[: solid[-3] + 1], BREAK], figure
    return tokens, None


def take_limit(tokens: list[Token]) -> tuple[list[Token], Token | None]:
    """The figure of a `my max is 1100` that belongs to no room, and so may be a budget."""
    if not 0 < count(tokens, Kind.LIMIT) <= 3:
        return tokens, None
    pieces = []
    for piece in split_at_breaks(tokens):
        start = next((place for place, token in enumerate(piece) if token.kind is Kind.LIMIT), 0)
        follows_values = count(piece[:start], Kind.FIGURE) and count(piece[start:], Kind.FIGURE)
        is_own = follows_values and not count(piece[start - 1 :], *LABELS)
        pieces += [[*piece[:start], BREAK], piece[start:]] if is_own else [piece]
    limits = [
        p for p in pieces if count(p, Kind.LIMIT) and count(p, Kind.FIGURE) == 1 and not count(p, *LABELS)
    ]
    if len(limits) != 1 or any(token.word in ("not", "cant", "dont") for token in limits[0]):
        return tokens, None
    rest = [token for piece in pieces if piece is not limits[0] for token in piece]
    return rest, next(token for token in limits[0] if token.kind is Kind.FIGURE)
