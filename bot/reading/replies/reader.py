"""Reads a member's reply, and says whether it is sure, proposed, unclear or talk.

Asides are taken out first. What is left is sure if every word is understood and nothing in it looks like a
slip. Otherwise the best guess is proposed, and where there is none, the member is told what is needed.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from bot.domain.records import Proposal
from bot.errors import InputError
from bot.reading.amounts import ForeignCurrency, foreign_doubt
from bot.reading.currencies import find_currency, spellings
from bot.reading.english import reply_words
from bot.reading.english.words import NOT_CURRENCIES
from bot.reading.replies import ranks
from bot.reading.replies.asides import without_asides
from bot.reading.replies.chatter import is_chatter
from bot.reading.replies.context import Context
from bot.reading.replies.guessing.guess import best_guess
from bot.reading.replies.guessing.layout import numbered_list
from bot.reading.replies.guessing.opinions import opinions_as_figures
from bot.reading.replies.literal import Findings, read_literally
from bot.reading.replies.patterns import in_a_row, word_in
from bot.reading.replies.results import AboutValues, Proposed, Reply, Sure, Talk, Unclear
from bot.reading.replies.scanner import Scanner
from bot.reading.replies.slips import may_be_a_slip
from bot.reading.replies.tokens import PLAIN, TextToken, Tokens, TokenType, count
from bot.reading.replies.totals import take_limit, take_total
from bot.reading.replies.units import POINTS_CURRENCY, OtherPeriod, check_period
from bot.reading.text import check_length, clean, quote
from bot.reading.vocabulary import Expected

_RANGE = in_a_row(word_in([reply_words.BETWEEN]), TokenType.FIGURE)


@dataclass(frozen=True, repr=False, kw_only=True)
class _Verdict:
    """What is sure, what is only a guess, and what there is to ask."""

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
        tokens = without_asides(scanned, context)
        if ranks.gives_an_order(tokens, context):
            raise InputError(ranks.question(expected))
        if is_chatter(tokens, context):
            return Talk()
        kept_every_figure = count(tokens, TokenType.FIGURE) == count(scanned, TokenType.FIGURE)
        _check_units(scanned if kept_every_figure else tokens, context)
    except InputError as doubt:
        return Unclear(values=tuple(earlier), budget=budget, doubt=str(doubt))
    return _reply(_judge(tokens, context), context, budget)


def _judge(tokens: Tokens, context: Context) -> _Verdict:
    """Judges the values, and then any total or limit that was given beside them."""
    tokens, total = take_total(tokens)
    without_limit, limit = take_limit(tokens)
    verdict = _judge_values(without_limit, context)
    if total and verdict.is_sure and (limit or not verdict.sure.is_empty):
        verdict = _checked_against(total, verdict, context)
    if limit is None:
        return verdict
    most = context.amount(limit.text)
    if isinstance(most, int) and most >= 0 and not (verdict.sure.by_position or verdict.guess.by_position):
        return replace(verdict, guess=replace(verdict.guess, budget=most))
    return _judge_limit_as_a_value(tokens, context)


def _checked_against(total: TextToken, verdict: _Verdict, context: Context) -> _Verdict:
    if context.amount(total.text) == sum(verdict.sure.given.values()):
        return verdict
    doubt = f"Those don't add up to {quote(total.text)}. They don't have to, but check for a slip."
    return replace(verdict, doubt=doubt)


def _judge_limit_as_a_value(tokens: Tokens, context: Context) -> _Verdict:
    """In `1200, 1000, 800 max` the last amount completes the list, and in `800, max 900` it ends a range."""
    guess = best_guess(tokens, context)
    if guess is None or guess.by_position:
        guess = Findings()
    doubt = "Is one of those the most you can pay? Type that like “budget 900”, apart from your values."
    return _Verdict(guess=guess, doubt=None if guess.given else doubt)


def _judge_values(typed: Tokens, context: Context) -> _Verdict:
    """Takes the literal reading if it can be trusted, or else a guess, or else whatever part was clear."""
    tokens = numbered_list.apply(typed, context)
    guessed_a_list = tokens != typed and not _is_a_rent_with_numbered_rooms(context)
    plain = _in_plain_words(tokens, context)
    literal = read_literally(plain, context)
    if context.expected.points and ranks.are_places(literal, context):
        least = "is the chore that you mind least" if context.expected.chores else "matters least"
        return _Verdict(guess=literal, doubt=f"{ranks.question(context.expected)} So your 1 {least}.")
    is_plain = all(token.type in PLAIN for token in plain)
    is_slip = guessed_a_list or may_be_a_slip(plain, literal, context)
    means_what_it_says = is_plain and not is_slip
    if means_what_it_says and not literal.doubts:
        return _Verdict(sure=literal)
    has_a_range = _RANGE.occurs_in(tokens)
    guess = None if has_a_range else best_guess(tokens, context)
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


def _which(context: Context) -> str:
    return f"Which {context.expected.noun} is that for? Type its name and the {context.expected.unit}."


def _check_units(tokens: Tokens, context: Context) -> None:
    """Refuses another period or currency. Wherever it stands, it may be meant for every amount."""
    for token in tokens:
        if token.type is TokenType.PERIOD:
            check_period(token.text, context.expected)
        elif token.type is TokenType.FIGURE:
            if isinstance(doubt := context.amount(token.text), ForeignCurrency | OtherPeriod):
                raise doubt
        elif token.type is TokenType.UNKNOWN and not context.expected.points:
            is_own = token.word in spellings(context.currency) or token.word in NOT_CURRENCIES
            if not is_own and find_currency(token.word) not in (None, context.currency):
                raise foreign_doubt(token.text, context.currency)


def _in_plain_words(tokens: Tokens, context: Context) -> Tokens:
    """Rewrites `loft 1200 max` and `don't want anything else`, which leave no doubt beside other amounts."""
    rejects_some = count(tokens, TokenType.FIGURE) and count(tokens, TokenType.UNWANTED)
    if rejects_some and not context.expected.chores and not count(tokens, TokenType.LOVED, TokenType.HATED):
        tokens = opinions_as_figures.apply(tokens, context)
    return [replace(token, type=TokenType.FILLER) if _is_a_hedge(token) else token for token in tokens]


def _is_a_hedge(token: TextToken) -> bool:
    return token.type is TokenType.LIMIT and token.word in reply_words.HEDGES


def _is_a_rent_with_numbered_rooms(context: Context) -> bool:
    return bool(context.expected.total) and all(context.finder.has_number([room]) for room in context.rooms)
