"""Makes a guess, by repairing a reply's tokens and then reading them literally.

A guess therefore obeys the same rules as a plain reply.
"""

from dataclasses import replace

from bot.reading.english import reply_words
from bot.reading.replies.context import Context
from bot.reading.replies.guessing import figures, layout, noise, opinions, retractions, spelling
from bot.reading.replies.guessing.equations import Equations
from bot.reading.replies.guessing.relations import add_relation, is_relation
from bot.reading.replies.guessing.rules import Example, GuessingRule
from bot.reading.replies.literal import Findings, is_not_a_number, read_literally
from bot.reading.replies.patterns import either, in_a_row, preceded_by, word_in
from bot.reading.replies.tokens import COMMA, LABELS, PLAIN, Tokens, TokenType, count, only, split_at_breaks
from bot.reading.replies.typos import is_huge

_MOST_TOKENS = 800  # enough for a sentence about each of 100 items
_MOST_SECOND_THOUGHTS = 8  # places at which a reply is tried as two

# Each repair is given what the one before it left.
REPAIRS = (
    # 1. Find the names and the figures, since every later step counts them. A figure is taken for a name
    #    only if the reply has no other names, so the misspelt ones come first.
    spelling.names_in_other_words,
    spelling.misspelt_budget,
    spelling.numbers_in_words,
    spelling.figures_as_names,
    # 2. Make use of the words that step 3 drops. An opinion counts only beside a name, so step 1 is first.
    opinions.opinions_as_figures,
    opinions.paying_to_avoid,
    noise.letters_in_a_figure,
    noise.up_to,
    noise.exceptions,
    # 3. Drop the words that say nothing, so that later patterns need not allow for them.
    noise.idle_words,
    # 4. Drop the amounts that were taken back, before step 5 judges the figures and step 6 counts them.
    retractions.retracted_amounts,
    # 5. Put the figures in the round's own unit. Dashes go first, so that any minus sign left is a real one.
    figures.dashes_for_signs,
    figures.minus_for_less,
    figures.money_for_points,
    figures.shares_of_the_rent,
    # 6. Move the breaks until each piece has a name and its amount. An amount is shared last, once it is
    #    clear which names have none.
    layout.missing_commas,
    layout.amount_after_a_comment,
    layout.or_between_names,
    layout.names_beside_as_many_amounts,
    layout.names_joined_by_and,
)

# Where a second reply may start, in one that cannot be read as a whole.
SECOND_THOUGHT = GuessingRule(
    "second_thought",
    either(
        word_in(reply_words.CORRECTIONS),
        preceded_by(TokenType.BREAK),
        in_a_row(preceded_by(TokenType.FIGURE), LABELS),
    ),
    (
        Example("1200 1000 800 actually make the box 750", "1200 1000 750"),
        Example("1200 1000 800, 750 for the box", "1200 1000 750"),
        Example("1200 1000 800 box 750", "1200 1000 750"),
    ),
)


def best_guess(tokens: Tokens, context: Context) -> Findings | None:
    if len(tokens) > _MOST_TOKENS or any(map(is_not_a_number, tokens)):
        return None
    has_lost_a_figure = any(token.text[0].isdecimal() for token in only(tokens, TokenType.UNKNOWN))
    for repair in REPAIRS:
        tokens = repair.apply(tokens, context)
    found = _read(tokens, context) or _read_as_two_replies(tokens, context)
    # In `ben said 1200, 1000, 800`, the figures that are left have moved up a place.
    return None if found and found.by_position and has_lost_a_figure else found


def _read(tokens: Tokens, context: Context) -> Findings | None:
    """Reads the plain pieces literally, and works out the values that the others give by way of them."""
    equations = Equations(context)
    plain: Tokens = []
    named: list[int] = []
    for piece in split_at_breaks(tokens):
        if is_relation(piece):
            is_understood = add_relation(piece, named, equations)
            if not is_understood and count(piece, TokenType.FIGURE):
                return None
        elif count(piece, TokenType.FIGURE, TokenType.NO_BUDGET) or piece[0].text == "?":
            plain += only(piece, *PLAIN)  # a lone `?` stays, since it may be a gap in a list
        else:
            plain.append(COMMA)
        named += [room for token in piece for room in token.rooms]
    found = read_literally(plain, context)
    if found.doubts or (found.by_position and len(found.given) == 1):
        return None
    given = equations.solve(found.given)
    if given is None:
        return None
    found = replace(found, given=given)
    return found if _is_worth_proposing(found, context) else None


def _is_worth_proposing(found: Findings, context: Context) -> bool:
    values, total = found.given.values(), context.expected.total
    if context.expected.is_never_negative and any(value < 0 for value in values):
        return False
    if total and found.by_position and any(is_huge(value, total) for value in values):
        return False
    return not found.is_empty


def _read_as_two_replies(tokens: Tokens, context: Context) -> Findings | None:
    """The second must name its rooms, and it corrects the first."""
    starts = [place for place in range(1, len(tokens)) if SECOND_THOUGHT.pattern.ends(tokens, {place})]
    for start in starts[:_MOST_SECOND_THOUGHTS]:
        if not count(tokens[start:], *LABELS):
            break
        first = _read([*tokens[:start], COMMA], context)
        if first and (second := _read(tokens[start:], context.after(first.given))):
            budget = first.budget if second.budget is None else second.budget
            return replace(second, given=first.given | second.given, budget=budget)
    return None
