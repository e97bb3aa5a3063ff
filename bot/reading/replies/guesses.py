"""The likeliest meaning of a reply that cannot be taken at its word. It is only ever proposed.

Each repair rewrites the tokens as a more careful person would have typed them. What is left is then read
literally, so a guess obeys the same rules as a plain reply.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from bot.money import minor_per_major
from bot.reading.english import words
from bot.reading.numerals import from_words
from bot.reading.replies.clauses import count, split_at_breaks
from bot.reading.replies.context import Context
from bot.reading.replies.literal import Findings, is_not_a_number, read_literally
from bot.reading.replies.relations import Relations, is_relation
from bot.reading.replies.tokens import BREAK, LABELS, PLAIN, Kind, Token
from bot.reading.replies.typos import is_huge
from bot.reading.text import closest

_MOST_TOKENS = 800  # enough for a sentence about each of 100 items
_MOST_MISSPELT = 40  # words looked up among the names, which is slow
_OPINIONS = (Kind.UNWANTED, Kind.UNBOTHERED, Kind.LOVED, Kind.HATED)
_TELLING_FILLERS = words.EVERY | words.CORRECTIONS | {"to"}
_PUNCTUATION = (Kind.COLON, Kind.DASH)


def guess(tokens: list[Token], context: Context) -> Findings | None:
    if len(tokens) > _MOST_TOKENS or any(map(is_not_a_number, tokens)):
        return None
    has_lost_a_figure = any(token.kind is Kind.UNKNOWN and token.text[0].isdecimal() for token in tokens)
    repairs = (_spell, _name_by_figure, opinions_as_figures, _negate, _drop_noise, _drop_retracted)
    for repair in (*repairs, _plain_figures, _punctuate, _join_up, _share_names):
        tokens = repair(tokens, context)
    found = _read(tokens, context) or _read_in_turn(tokens, context)
    # In `12oo 1000 800`, the figures that are left have moved up a place.
    return None if found and found.by_position and has_lost_a_figure else found


def _read(tokens: list[Token], context: Context) -> Findings | None:
    relations, plain, named = Relations(context), [], list[int]()
    for piece in split_at_breaks(tokens):
        if not is_relation(piece):
            plain += piece if count(piece, Kind.FIGURE, Kind.NO_BUDGET) or piece[0].text == "?" else [BREAK]
        elif not relations.add(piece, named) and count(piece, Kind.FIGURE):
            return None
        named += [room for token in piece for room in token.rooms]
    found = read_literally([token for token in plain if token.kind in PLAIN], context)
    given = relations.solve(found.given)
    if found.doubts or given is None or (found.by_position and len(found.given) == 1):
        return None
    total = context.expected.total
    if context.expected.is_never_negative and any(value < 0 for value in given.values()):
        return None
    if total and found.by_position and any(is_huge(value, total) for value in given.values()):
        return None
    return replace(found, given=given) if given or found.budget is not None or found.drops_budget else None


def _read_in_turn(tokens: list[Token], context: Context) -> Findings | None:
    """`1200 1000 800, actually box 750` is two replies, of which the second corrects the first."""
    starts = [
        place
        for place, (before, token) in enumerate(pairwise(tokens), 1)
        if token.word in words.CORRECTIONS
        or before.kind is Kind.BREAK
        or (before.kind is Kind.FIGURE and token.kind in LABELS)
    ]
    for place in starts[:8]:
        first = _read([*tokens[:place], BREAK], context)
        is_named = count(tokens[place:], *LABELS)
        if first and is_named and (second := _read(tokens[place:], context.after(first.given))):
            budget = first.budget if second.budget is None else second.budget
            return replace(second, given=first.given | second.given, budget=budget)
    return None


def _spell(tokens: list[Token], context: Context) -> list[Token]:
    """Misspelt names, numbers in words, and `the second one`."""
    unknown = list(dict.fromkeys(token.word for token in tokens if token.kind is Kind.UNKNOWN))
    named = {token.rooms for token in tokens}
    meant = {word: context.finder.misspelt(word) for word in unknown[:_MOST_MISSPELT]}

    def spelt(token: Token) -> Token:
        if token.kind is Kind.UNKNOWN and (rooms := meant.get(token.word)) and rooms not in named:
            return Token(Kind.NAME, token.text, rooms, partial=True)
        if token.kind is Kind.UNKNOWN and closest(token.word, ["budget"], 0.8):
            return Token(Kind.BUDGET, token.text)
        if token.kind is Kind.SPELT:
            return Token(Kind.FIGURE, str(from_words(token.word)))
        if token.kind is Kind.RANK and not any(named):
            return Token(
                Kind.NAME, token.text, context.finder.by_number(_place(token, context), called_a_room=True)
            )
        return token

    return list(map(spelt, tokens))


def _place(rank: Token, context: Context) -> int:
    if rank.word in words.ORDINALS:
        return words.ORDINALS.index(rank.word) + 1
    return len(context.rooms) if rank.word == "last" else int(rank.word[:-2])


def _name_by_figure(tokens: list[Token], context: Context) -> list[Token]:
    """A figure may stand for a room: its number in `1100 for 2`, or its value in `change 800 to 750`."""
    amounts = [context.amount(token.text) if token.kind is Kind.FIGURE else None for token in tokens]
    has_rents = any(isinstance(amount, int) and not context.is_tiny(amount) for amount in amounts)
    has_names = any(t.kind is Kind.NAME and not context.finder.has_number(t.rooms) for t in tokens)
    named = list(tokens)
    for place, (token, after) in enumerate(pairwise(tokens)):
        amount, rooms = amounts[place], tuple[int, ...]()
        if amount is None or has_names:
            continue
        if place and (tokens[place - 1].word, token.text) == ("all", str(len(context.rooms))):
            named[place] = Token(Kind.UNKNOWN, "of them")
        elif has_rents and context.is_tiny(amount) and token.text.isdecimal():
            rooms = context.finder.by_number(int(token.text), called_a_room=True)
        elif after.word in ("to", "should") and context.earlier.count(amount) == 1:
            rooms = (context.earlier.index(amount),)
        if rooms:
            named[place] = Token(Kind.NAME, token.text, rooms)
    return named


def _negate(tokens: list[Token], context: Context) -> list[Token]:
    """`50 to get rid of the sofa` is -50, unless more already means worse."""
    return [
        replace(token, text=f"-{token.text.lstrip('-')}")
        if token.kind is Kind.FIGURE and count(piece, Kind.AVOIDED) and not context.expected.chores
        else token
        for piece in split_at_breaks(tokens)
        for token in piece
    ]


def opinions_as_figures(tokens: list[Token], context: Context) -> list[Token]:
    """`don't want the sofa` is 0. With points, a strong feeling is the top of the scale in use."""
    expected = context.expected
    figures = (context.amount(token.text) for token in tokens if token.kind is Kind.FIGURE)
    highest = max((v for v in (*figures, *context.earlier) if isinstance(v, int)), default=0)
    top = next(10**power for power in range(3, 20) if 10**power >= highest) if expected.points else None
    if expected.chores:
        worth = {Kind.UNBOTHERED: 0, Kind.LOVED: 0, Kind.HATED: top, Kind.UNWANTED: top}
    elif expected.total is None:
        worth = {
            Kind.UNBOTHERED: 0,
            Kind.UNWANTED: 0,
            Kind.HATED: 0 if expected.points else None,
            Kind.LOVED: top,
        }
    else:
        worth = {}  # an unwanted room is still worth some rent
    result: list[Token] = []
    carried: Token | None = None  # over the list in `don't want the sofa, the TV or the desk`
    for piece in split_at_breaks(
        [BREAK if t.word in ("or", "nor") and t.kind not in LABELS else t for t in tokens]
    ):
        opinion = next((token for token in piece if token.kind in _OPINIONS), None)
        is_zero = opinion and opinion.word in ("zero", "nil", "nothing", "worthless")
        value = 0 if is_zero else worth.get(opinion.kind) if opinion else None
        rooms = [room for token in piece for room in token.rooms]
        if opinion and opinion.kind is Kind.UNWANTED and rooms and min(rooms) not in context.rooms:
            value = 0  # an extra
        if count(piece, Kind.FIGURE) and not is_zero:
            carried = None
        elif opinion and value is not None and (is_zero or count(piece, *LABELS)):
            carried = context.figure(value)
            piece = [carried if token is opinion else token for token in piece]
        elif carried and not opinion and count(piece, *LABELS) == 1 and not count(piece, Kind.UNKNOWN):
            piece = [carried, *piece]
        result += piece
    return result if count(result, Kind.FIGURE) > count(tokens, Kind.FIGURE) else tokens


def _drop_noise(tokens: list[Token], _: Context) -> list[Token]:
    """Words that are not understood go, unless one is inside a figure, as in `1e9` or `12oo`."""
    kept = []
    for before, token in pairwise([BREAK, *tokens]):
        if token.kind is Kind.UNKNOWN and token.glued and before.kind is Kind.FIGURE:
            kept.append(replace(token, kind=Kind.RELATIVE))
        elif token.word == "up to":
            kept.append(Token(Kind.FILLER, "to"))
        elif token.word in ("except", "apart"):
            kept.append(BREAK)
        elif token.kind not in (Kind.UNKNOWN, Kind.LIMIT, Kind.RANK, Kind.AVOIDED, *_OPINIONS):
            is_hedge = token.kind is Kind.FILLER and token.word not in _TELLING_FILLERS
            kept += [] if is_hedge or token.word == "x" else [token]
    return kept


def _drop_retracted(tokens: list[Token], _: Context) -> list[Token]:
    """The amount that is taken back in `750, not 800`, `from 800 to 750` and `800, no wait, 750`."""
    letters = {"not": "n", "instead": "n", "from": "n", "to": "t"} | dict.fromkeys(words.CORRECTIONS, "c")
    kinds = {
        Kind.FIGURE: "9",
        Kind.BREAK: ",",
        **dict.fromkeys(LABELS, "N"),
        **dict.fromkeys(_PUNCTUATION, ","),
    }
    shape = "".join(
        kinds.get(t.kind) or letters.get(t.word) or ("+" if t.word in words.MORE | words.LESS else "_")
        for t in tokens
    )
    retracted = re.finditer(
        r"n9(?=[,ct]*9)|(?<=9),?n9|n(?!9|N)|9,*c[,c]*(?=9(?!,?9)|9,9,*$)|\+(?=N?(?:n9)?t9)", shape
    )
    dropped = {place for match in retracted for place in range(*match.span())}
    return [token for place, token in enumerate(tokens) if place not in dropped]


def _plain_figures(tokens: list[Token], context: Context) -> list[Token]:
    """Dashes that are no minus signs, money where points are wanted, and shares of the rent."""
    if has_dashes_for_signs(tokens, context):
        tokens = [replace(t, text=t.text.lstrip("-–")) if t.kind is Kind.FIGURE else t for t in tokens]
    elif has_minus_for_less(tokens, context):
        place = next(place for place, token in enumerate(tokens) if token.kind is Kind.FIGURE)
        less = Token(Kind.RELATIVE, "minus"), Token(Kind.FIGURE, tokens[place].text[1:])
        return [*tokens[:place], *less, *tokens[place + 1 :]]
    if context.expected.points:
        return [
            replace(t, text=re.sub(r"^[$£€]", "", t.text)) if t.kind is Kind.FIGURE else t for t in tokens
        ]
    is_percent = [token.word in ("%", "percent") for token in tokens]
    if (
        context.expected.total is None
        or not any(is_percent)
        or any(t.word in words.MORE | words.LESS for t in tokens)
    ):
        return tokens
    return list(_shares([t for t, sign in zip(tokens, is_percent, strict=True) if not sign], context))


def _shares(tokens: list[Token], context: Context) -> Iterator[Token]:
    whole = 100 * minor_per_major(context.currency)
    for token in tokens:
        share = context.amount(token.text) if token.kind is Kind.FIGURE else None
        is_share = isinstance(share, int) and share <= whole
        yield (
            context.figure((context.expected.total or 0) * share // whole)
            if isinstance(share, int) and is_share
            else token
        )


def has_dashes_for_signs(tokens: list[Token], context: Context) -> bool:
    """Nobody means to value every room far below zero, as in `Loft -1200 Box -800`."""
    figures = [token.text for token in tokens if token.kind is Kind.FIGURE]
    if context.takes_signs or not figures or not all(text[0] in "-–" for text in figures):
        return False
    if context.expected.is_never_negative:
        return True
    total, sizes = context.expected.total or 0, (context.amount(text[1:]) for text in figures)
    is_rent_sized = all(
        isinstance(size, int) and total <= 3 * size * len(context.rooms) <= 9 * total for size in sizes
    )
    is_laid_out = count(tokens, *LABELS) or sum(token.text == "\n" for token in tokens) > 1
    return is_rent_sized and bool(is_laid_out) and not count(tokens, Kind.COLON)


def has_minus_for_less(tokens: list[Token], context: Context) -> bool:
    """`box -50`, for a room that has a value, more likely takes 50 off it."""
    solid = [token for token in tokens if token.kind not in (Kind.BREAK, Kind.FILLER)]
    if context.takes_signs or [token.kind for token in solid] != [Kind.NAME, Kind.FIGURE]:
        return False
    return solid[1].text[0] == "-" and any(context.earlier[room] for room in solid[0].rooms)


def _punctuate(tokens: list[Token], _: Context) -> list[Token]:
    """`loft 1200 garden 100 less` has two clauses."""
    result = []
    for piece in split_at_breaks(tokens):
        leads_with_names = [token.kind for token in piece[:2]] == [Kind.NAME, Kind.FIGURE]
        for before, token in pairwise([BREAK, *piece]):
            is_next = (
                leads_with_names and before.kind is Kind.FIGURE and token.kind in (Kind.NAME, Kind.REMAINDER)
            )
            result += [BREAK, token] if is_next else [token]
    return result


def _join_up(tokens: list[Token], _: Context) -> list[Token]:
    """`the loft is lovely, 1400` is one clause, and `loft or garden` is a list."""
    joined: list[list[Token]] = []
    for piece in split_at_breaks(tokens):
        last = joined[-1] if joined else []
        awaits_amount = count(last, *LABELS) == 1 and not count(last, Kind.FIGURE) and not is_relation(last)
        if awaits_amount and count(piece, Kind.FIGURE) == 1 and not count(piece, *LABELS):
            joined[-1] = last[:-1] + piece
        elif piece[0].kind is not Kind.BREAK or not awaits_amount:
            joined.append(piece)
    flat = [token for piece in joined for token in piece]
    return [
        Token(Kind.BREAK, "and") if token.word == "or" and before.kind in LABELS else token
        for before, token in pairwise([BREAK, *flat])
    ]


def _share_names(tokens: list[Token], _: Context) -> list[Token]:
    """`loft and garden 1000`, `swap loft and box`, and a list of names beside as many amounts."""
    solid = [token for token in tokens if token.kind in (*LABELS, Kind.FIGURE, Kind.RELATIVE)]
    half = len(solid) // 2
    halves = [{token.kind for token in part} for part in (solid[:half], solid[half:])]
    if half > 1 and len(solid) == 2 * half and {Kind.NAME} in halves and {Kind.FIGURE} in halves:
        return [token for pair in zip(solid[:half], solid[half:], strict=True) for token in (*pair, BREAK)]
    pieces = split_at_breaks(tokens)
    for place in reversed(range(len(pieces) - 1)):
        piece, following = pieces[place : place + 2]
        if (
            piece[-1].word not in ("and", "&", "/")
            or count(piece, *LABELS) != 1
            or count(following, *LABELS) != 1
        ):
            continue
        figures = [token for token in (*piece, *following) if token.kind is Kind.FIGURE]
        if not figures:
            pieces[place : place + 2] = [piece[:-1] + following]
        elif len(figures) == 1 and not is_relation(piece) and not is_relation(following):
            (following if count(piece, Kind.FIGURE) else piece).insert(0, figures[0])
    return [token for piece in pieces for token in piece]
