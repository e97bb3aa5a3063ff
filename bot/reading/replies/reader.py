"""Reads a member's reply, and says whether it is sure, proposed, unclear or talk.

Talk is taken out first. What is left is sure if every word is understood and nothing in it looks like a
slip. Otherwise the best guess is proposed, and where there is none, the member is told what is needed.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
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
from bot.reading.replies.results import AboutValues, Proposed, Reply, Sure, Talk, Unclear
from bot.reading.replies.slips import may_be_a_slip
from bot.reading.replies.tokens import BREAK, LABELS, PLAIN, Kind, Scanner, Token
from bot.reading.replies.units import POINTS_CURRENCY, OtherPeriod, check_period
from bot.reading.text import check_length, clean, quote
from bot.reading.vocabulary import Expected

_HEDGES = ("max", "maximum", "tops", "at most", "at the most")  # beside a room, they leave its value alone
_ABOUT_PAYING = ("pay", "rent")


@dataclass(frozen=True, repr=False, kw_only=True)
class _Verdict:
    sure: Findings = field(default_factory=Findings)
    guess: Findings = field(default_factory=Findings)
    doubt: str | None = None

    @property
    def is_sure(self) -> bool:
        return self.guess.is_empty and not self.doubt


def read_reply(
    text: str,
    names: Sequence[str],
    currency: str,
    expected: Expected,
    *,
    earlier: Sequence[int | None],
    budget: int | None,
) -> Reply:
    """Reads the text against the rooms' `names`, and the values and `budget` that the member gave before."""
    context = Context(names, POINTS_CURRENCY if expected.points else currency, expected, earlier)
    try:
        check_length(text)
        scanned = Scanner(names, context.currency, points=expected.points).scan(clean(text))
        tokens = asides.without_talk(scanned, context)
        if ranks.gives_an_order(tokens, context):
            raise InputError(ranks.question(expected))
        if _is_chatter(tokens, context):
            return Talk()
        kept_every_figure = count(tokens, Kind.FIGURE) == count(scanned, Kind.FIGURE)
        _check_units(scanned if kept_every_figure else tokens, context)
    except InputError as doubt:
        return Unclear(values=tuple(earlier), budget=budget, doubt=str(doubt))
    return _reply(_judge(tokens, context), context, budget)


def _judge(tokens: list[Token], context: Context) -> _Verdict:
    """Judges the values, and then any total or limit that was given beside them."""
    tokens, total = asides.take_total(tokens)
    without_limit, limit = asides.take_limit(tokens)
    verdict = _judge_values(without_limit, context)
    if total and verdict.is_sure and not (verdict.sure.is_empty and limit is None):
        verdict = _checked_against(total, verdict, context)
    if limit is None:
        return verdict
    most = context.amount(limit.text)
    if isinstance(most, int) and most >= 0 and not (verdict.sure.by_position or verdict.guess.by_position):
        return replace(verdict, guess=replace(verdict.guess, budget=most))
    return _judge_without_a_limit(tokens, context)


def _checked_against(total: Token, verdict: _Verdict, context: Context) -> _Verdict:
    if context.amount(total.text) == sum(verdict.sure.given.values()):
        return verdict
    doubt = f"Those don't add up to {quote(total.text)}. They don't have to, but check for a slip."
    return replace(verdict, doubt=doubt)


def _judge_without_a_limit(tokens: list[Token], context: Context) -> _Verdict:
    """In `1200, 1000, 800 max` the last amount completes the list, and in `800, max 900` it ends a range."""
    guess = guesses.guess(tokens, context)
    if guess is None or guess.by_position:
        guess = Findings()
    doubt = "Is one of those the most you can pay? Type that like “budget 900”, apart from your values."
    return _Verdict(guess=guess, doubt=None if guess.given else doubt)


def _judge_values(tokens: list[Token], context: Context) -> _Verdict:
    tokens, was_numbered = _with_list_numbers(tokens, context)
    plain = _in_plain_words(tokens, context)
    literal = read_literally(plain, context)
    if context.expected.points and ranks.are_places(literal, context):
        least = "is the chore that you mind least" if context.expected.chores else "matters least"
        return _Verdict(guess=literal, doubt=f"{ranks.question(context.expected)} So your 1 {least}.")
    is_plain = all(token.kind in PLAIN for token in plain)
    is_slip = was_numbered or may_be_a_slip(plain, literal, context)
    means_what_it_says = is_plain and not is_slip
    if means_what_it_says and not literal.doubts:
        return _Verdict(sure=literal)
    has_a_range = _has_a_range(tokens)
    guess = None if has_a_range else guesses.guess(tokens, context)
    if guess and (not means_what_it_says or len(guess.given) > len(literal.given)):
        return _Verdict(guess=guess)
    if not literal.doubts:
        return _Verdict(doubt=_which(context))
    doubt = str(literal.doubts[0])
    if means_what_it_says:
        return _Verdict(sure=literal, doubt=doubt)
    if is_slip or has_a_range or literal.by_position or not literal.given:
        return _Verdict(doubt=doubt)
    # The clauses that were clear may still be coloured by the others.
    return _Verdict(guess=literal, doubt="I could read only part of that.")


def _reply(verdict: _Verdict, context: Context, budget: int | None) -> Reply:
    sure, guess = verdict.sure, verdict.guess
    if verdict.is_sure and sure.is_empty:
        return Talk()
    unused_budget = False
    if not context.expected.takes_budget:
        unused_budget = sure.budget is not None or guess.budget is not None
        sure, guess = Findings(sure.given), Findings(guess.given)
    settled = AboutValues(
        values=tuple(context.after(sure.given).earlier),
        budget=sure.budget if sure.states_budget else budget,
        stated=frozenset(sure.given),
        states_budget=sure.states_budget,
        unused_budget=unused_budget,
        looks_like_ranks=ranks.are_places(sure, context),
    )
    if not guess.is_empty:
        values = tuple(guess.given.get(room) for room in range(len(context.names)))
        proposal = Proposal(values, guess.budget, guess.drops_budget)
        return Proposed(**vars(settled), proposal=proposal, doubt=verdict.doubt)
    return Unclear(**vars(settled), doubt=verdict.doubt) if verdict.doubt else Sure(**vars(settled))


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
