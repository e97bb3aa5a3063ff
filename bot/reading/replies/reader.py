"""A member's reply. Its reading is sure, a proposal that waits for a yes, or nothing.

Talk is taken out first. What is left is sure if every word is understood and nothing in it looks like a
slip. Otherwise the best guess is proposed, and where there is none, the member is told what is needed.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from bot.domain.records import Proposal
from bot.errors import InputError
from bot.money import minor_per_major
from bot.reading.amounts import ForeignCurrency, foreign_doubt
from bot.reading.currencies import find_currency, spellings
from bot.reading.english import words
from bot.reading.replies import asides, guesses, ranks
from bot.reading.replies.clauses import count, split_at_breaks
from bot.reading.replies.context import Context
from bot.reading.replies.literal import Findings, is_not_a_number, read_literally
from bot.reading.replies.slips import may_be_a_slip
from bot.reading.replies.tokens import BREAK, LABELS, PLAIN, Kind, Scanner, Token
from bot.reading.replies.units import POINTS_CURRENCY, OtherPeriod, check_period
from bot.reading.text import check_length, clean, quote
from bot.reading.vocabulary import Expected

_HEDGES = ("max", "maximum", "tops", "at most", "at the most")  # beside a room, they leave its value alone
_ABOUT_PAYING = ("pay", "rent")


@dataclass(frozen=True, repr=False)
class Reply:
    values: tuple[int | None, ...]  # the earlier values, with whatever is sure
    budget: int | None
    understood: bool  # False for chatter, which changes nothing
    question: str | None = None  # what is in doubt; every proposal has one
    proposal: Proposal | None = None
    stated: frozenset[int] = frozenset()  # the rooms whose values it gave for sure
    ranks: bool = False  # it gives bare amounts that look like an order
    states_budget: bool = False  # it sets or removes the budget for sure
    unused_budget: bool = False  # it gives a budget where there are none

    @property
    def is_unclear(self) -> bool:
        """Whether there is more to ask than "Did you mean this?"."""
        return self.question not in (None, DID_YOU_MEAN)


DID_YOU_MEAN = "Did you mean this?"


def read_reply(
    text: str,
    names: Sequence[str],
    currency: str,
    expected: Expected,
    *,
    earlier: Sequence[int | None],
    budget: int | None,
) -> Reply:
    context = Context(names, POINTS_CURRENCY if expected.points else currency, expected, earlier)
    unchanged = Reply(tuple(earlier), budget, understood=True)
    try:
        check_length(text)
        scanned = Scanner(names, context.currency, points=expected.points).scan(clean(text))
        tokens = asides.without_talk(scanned, context)
        if ranks.gives_an_order(tokens, context):
            return replace(unchanged, question=ranks.question(expected))
        if _is_chatter(tokens, context):
            return replace(unchanged, understood=False)
        _check_units(
            scanned if count(tokens, Kind.FIGURE) == count(scanned, Kind.FIGURE) else tokens, context
        )
    except InputError as doubt:
        return replace(unchanged, question=str(doubt))
    return _read(tokens, context, unchanged)


def _read(tokens: list[Token], context: Context, unchanged: Reply) -> Reply:
    tokens, total = asides.take_total(tokens)
    without_limit, limit = asides.take_limit(tokens)
    sure, guess, question = _weigh(without_limit, context)
    most = context.amount(limit.text) if limit else None
    if limit and (sure.by_position or guess.by_position or not isinstance(most, int) or most < 0):
        # In `1200, 1000, 800 max` the last amount completes the list, and in `800, max 900` it ends a range.
        whole = guesses.guess(tokens, context)
        sure, guess, most = Findings(), whole if whole and not whole.by_position else Findings(), None
        question = (
            "Is one of those the most you can pay? Type that like “budget 900”, apart from your values."
        )
        question = DID_YOU_MEAN if guess.given else question
    if isinstance(most, int):
        guess.budget = most
    if not (sure.given or guess.given or question or _has_budget(sure) or _has_budget(guess)):
        return replace(unchanged, understood=False)
    if total and not question and context.amount(total.text) != sum(sure.given.values()):
        question = f"Those don't add up to {quote(total.text)}. They don't have to, but check for a slip."
    return _reply(sure, guess, question, context, unchanged)


def _weigh(tokens: list[Token], context: Context) -> tuple[Findings, Findings, str | None]:
    """What is sure, what is only a guess, and the question to ask."""
    tokens, was_numbered = _with_list_numbers(tokens, context)
    plain = _in_plain_words(tokens, context)
    literal = read_literally(plain, context)
    if context.expected.points and ranks.are_places(literal, context):
        least = "is the chore that you mind least" if context.expected.chores else "matters least"
        return Findings(), literal, f"{ranks.question(context.expected)} So your 1 {least}."
    is_plain = all(token.kind in PLAIN for token in plain)
    is_slip = was_numbered or may_be_a_slip(plain, literal, context)
    if is_plain and not literal.doubts and not is_slip:
        return literal, Findings(), None
    guess = None if _has_a_range(tokens) else guesses.guess(tokens, context)
    question = str(literal.doubts[0]) if literal.doubts else None
    if guess and (not is_plain or is_slip or len(guess.given) > len(literal.given)):
        return Findings(), guess, DID_YOU_MEAN
    if is_plain and not is_slip:
        return literal, Findings(), question
    # The clauses that were clear may still be coloured by the others.
    is_clear = literal.doubts and not is_slip and not literal.by_position and not _has_a_range(tokens)
    if is_clear and literal.given:
        return Findings(), literal, question if is_plain else "I could read only part of that."
    return Findings(), Findings(), question or _which(context)


def _reply(
    sure: Findings, guess: Findings, question: str | None, context: Context, unchanged: Reply
) -> Reply:
    unused = not context.expected.takes_budget and (sure.budget, guess.budget) != (None, None)
    if not context.expected.takes_budget:
        sure, guess = Findings(sure.given), Findings(guess.given)
    proposal = None
    if guess.given or _has_budget(guess):
        values = tuple(map(guess.given.get, range(len(context.names))))
        proposal = Proposal(values, guess.budget, guess.drops_budget)
    if question == DID_YOU_MEAN and not proposal:
        question = None
    kept_budget = None if sure.drops_budget else unchanged.budget
    return Reply(
        tuple(context.after(sure.given).earlier),
        kept_budget if sure.budget is None else sure.budget,
        understood=True,
        question=question or (DID_YOU_MEAN if proposal else None),
        proposal=proposal,
        stated=frozenset(sure.given),
        ranks=ranks.are_places(sure, context),
        states_budget=_has_budget(sure),
        unused_budget=unused,
    )


def _has_budget(found: Findings) -> bool:
    return found.budget is not None or found.drops_budget


def _has_a_range(tokens: list[Token]) -> bool:
    return any(one.word == "between" and two.kind is Kind.FIGURE for one, two in pairwise(tokens))


def _which(context: Context) -> str:
    return f"Which {context.expected.noun} is that for? Type its name and the {context.expected.unit}."


def _is_chatter(tokens: list[Token], context: Context) -> bool:
    figures = count(tokens, Kind.FIGURE, Kind.SPELT)
    if count(tokens, Kind.NO_BUDGET) or any(map(is_not_a_number, tokens)):
        return False
    if not figures:
        fields = (p for p in split_at_breaks(tokens) if p[0].kind in LABELS and count(p[1:2], Kind.COLON))
        return not any(fields) and not guesses.guess(tokens, context)
    unknown = [token.word for token in tokens if token.kind is Kind.UNKNOWN]
    if count(tokens, *LABELS, Kind.LIMIT, Kind.RANK):
        return False
    if figures == 1 and len(context.missing) != 1 and any(token.text == "?" for token in tokens):
        return True  # `so I'd pay 1200?`
    if figures > 1 or len(unknown) + any(token.word in _ABOUT_PAYING for token in tokens) < 2:
        return False
    return not any(map(context.finder.misspelt, unknown[:10]))  # `my old place was 900`


def _check_units(tokens: list[Token], context: Context) -> None:
    """`per week` or `in euros`, wherever it stands, may be meant for every amount."""
    for token in tokens:
        if token.kind is Kind.PERIOD:
            check_period(token.text, context.expected)
        elif token.kind is Kind.FIGURE:
            if isinstance(doubt := context.amount(token.text), ForeignCurrency | OtherPeriod):
                raise doubt
        elif token.kind is Kind.UNKNOWN and not context.expected.points:
            is_own = token.word in spellings(context.currency) or token.word in words.NOT_CURRENCIES
            if not is_own and find_currency(token.word) not in (None, context.currency):
                raise foreign_doubt(token.text, context.currency)


def _in_plain_words(tokens: list[Token], context: Context) -> list[Token]:
    """`loft 1200 max` and `don't want anything else` leave no doubt beside other amounts."""
    if count(tokens, Kind.FIGURE) and count(tokens, Kind.UNWANTED) and not context.expected.chores:
        tokens = (
            tokens if count(tokens, Kind.LOVED, Kind.HATED) else guesses.opinions_as_figures(tokens, context)
        )
    return [
        replace(token, kind=Kind.FILLER) if token.kind is Kind.LIMIT and token.word in _HEDGES else token
        for token in tokens
    ]


def _with_list_numbers(tokens: list[Token], context: Context) -> tuple[list[Token], bool]:
    """Reads `1 900, 2 800` as a numbered list, and says whether that is a guess."""
    solid = [token for token in tokens if token.kind not in (Kind.BREAK, Kind.DASH)]
    if len(solid) > 2 * len(context.names) or count(solid, Kind.FIGURE) != len(solid):
        return tokens, False
    if count(tokens, Kind.BREAK) >= len(solid) == len(context.names):  # `1.900` above `2.800`
        solid = [Token(Kind.FIGURE, part) for t in solid for part in re.split(r"\.(?=\d{3}$)", t.text)]
    numbers, amounts = [token.text for token in solid[::2]], [context.amount(t.text) for t in solid[1::2]]
    wanted = [str(number + 1) for number in range(len(amounts))]
    if len(amounts) < 2 or sorted(numbers) != sorted(wanted) or len(solid) == len(context.names):
        return tokens, False
    thousands = 1000 * minor_per_major(context.currency) * sum(map(int, numbers))
    joined = thousands + sum(amount for amount in amounts if isinstance(amount, int))
    total = context.expected.total
    if total and not context.is_far_above_rent(joined, len(amounts)):
        return tokens, False  # 1900 and 2800 suit the rent
    listed: list[Token] = []
    for number, figure in zip(numbers, solid[1::2], strict=True):
        rooms = context.finder.by_number(int(number), called_a_room=True) or (int(number) - 1,)
        listed += [Token(Kind.NAME, number, rooms), figure, BREAK]
    return listed, not (total and all(context.finder.has_number([room]) for room in context.rooms))
