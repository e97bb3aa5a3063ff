"""A member giving, changing and confirming values."""

from collections.abc import Mapping, Sequence

from bot.content import phrases
from bot.content.markup import code
from bot.domain.records import Member, Round, Terms
from bot.engine import round_lookup
from bot.engine.requests import Request
from bot.engine.unit_of_work import Turn
from bot.errors import InputError
from bot.messages import questions
from bot.reading.amounts import read_amount
from bot.reading.typed.commands import take_round_number
from bot.reading.typed.replies import Reply, read_reply
from bot.usecases import common, guided_values, membership

_CLOCK_SKEW = 3  # seconds by which our clock may be ahead of the platform's


def _read(terms: Terms, text: str, earlier: Sequence[int | None], budget: int | None) -> Reply:
    names = [room.name for room in terms.rooms]
    rent = terms.money if terms.is_rent else None
    return read_reply(text, names, terms.currency, earlier=earlier, budget=budget, rent=rent)


def _save(
    turn: Turn,
    round_: Round,
    member: Member,
    values: Sequence[int | None],
    budget: int | None,
    request: Request,
) -> None:
    # A form or a button has no time of its own, yet an older DM that comes late must not undo it.
    member.typed_at = max(member.typed_at, request.typed_at or turn.now - _CLOCK_SKEW)
    if (list(values), budget) != (member.values, member.budget):
        member.values, member.budget, member.confirmed = list(values), budget, False
        member.revision += 1
    member.taps, member.in_doubt = None, False
    common.keep_alive(turn, round_)


def _is_late(member: Member, request: Request) -> bool:
    return request.typed_at is not None and request.typed_at < member.typed_at


async def answer(turn: Turn, round_: Round, request: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    text = request.argument if request.number is None else take_round_number(request.argument)[1]
    reply = _read(round_.terms, text, member.values, member.budget)
    member.unreachable = False
    if not reply.understood:
        turn.reply(common.next_question(round_, member, "I found no amounts in that."))
    elif _is_late(member, request):
        merged = [
            late if kept is None else kept for kept, late in zip(member.values, reply.values, strict=True)
        ]
        _save(turn, round_, member, merged, reply.budget if member.budget is None else member.budget, request)
        opening = "An earlier message of yours reached me late. Where they differ, I kept the newer one."
        turn.reply(common.read_back(round_, member, opening))
    else:
        _save(turn, round_, member, reply.values, reply.budget, request)
        if reply.question:
            # They meant to change something, so the round must not close on what they had before.
            member.in_doubt, member.confirmed = True, False
        turn.reply(common.read_back(round_, member, doubt=reply.question))


async def fill(turn: Turn, round_: Round, request: Request) -> None:
    """The values form. Where anyone may join, sending it joins."""
    values, budget = _read_form(round_.terms, request.fields)
    member = round_.member(turn.origin.author) or await membership.enrol(turn, round_)
    _save(turn, round_, member, values, budget, request)
    turn.reply(common.read_back(round_, member))


def _read_form(terms: Terms, fields: Mapping[str, str]) -> tuple[list[int | None], int | None]:
    values: list[int | None] = [None] * len(terms.rooms)
    for index, room in enumerate(terms.rooms):
        if text := fields.get(f"room{index}"):
            try:
                values[index] = read_amount(text, terms.currency, monthly=terms.is_rent)
            except InputError as error:
                raise InputError(f"{room.name}: {error}", f"room{index}") from None
    for key, text in fields.items():
        if key.startswith("list"):
            listed = _read(terms, text, values, None)
            if listed.question or not listed.understood:
                raise InputError(listed.question or "Put an amount after each name.", key)
            values = list(listed.values)
    if not fields.get("budget"):
        return values, None
    limit = _read(terms, f"budget {fields['budget']}", values, None)
    if limit.question or list(limit.values) != values or not limit.understood:
        raise InputError(limit.question or "Give the budget as one amount, or leave it empty.", "budget")
    return values, limit.budget


async def review(turn: Turn, round_: Round, _: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    member.in_doubt = False
    turn.reply(common.read_back(round_, member) if member.has_values else common.prompt(turn, round_, member))


async def without_form(turn: Turn, round_: Round, request: Request) -> None:
    """The values form was asked for, but did not open."""
    await (review if round_.member(turn.origin.author) else membership.join)(turn, round_, request)


async def confirm(turn: Turn, round_: Round, request: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    outdated = _is_late(member, request) or (request.pointer and request.argument != str(member.revision))
    if member.answer is None:
        turn.reply(common.next_question(round_, member, "There is nothing to confirm yet."))
    elif outdated or (member.in_doubt and request.argument == "assent"):
        turn.reply(common.read_back(round_, member, "Before I confirm, please check what I have now."))
    else:
        member.confirmed, member.taps = True, None
        common.keep_alive(turn, round_)
        common.close_if_complete(turn, round_)
        turn.reply(questions.confirmed(round_))
    member.in_doubt = False


async def cheapest(turn: Turn, round_: Round, request: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    if not round_.terms.is_rent:
        raise InputError("That is for rent. Here, give 0 for anything that you don't care about.")
    _save(turn, round_, member, [phrases.equal_share(round_)] * len(member.values), member.budget, request)
    opening = "I gave every room the same value for you, so nobody will pay less than you do."
    turn.reply(common.read_back(round_, member, opening))


async def decide(turn: Turn, round_: Round, request: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    member.taps, member.confirmed = [], False
    _ask_next(turn, round_, member, member.taps, request)


async def tap(turn: Turn, round_: Round, request: Request) -> None:
    member = round_lookup.member_of(round_, turn.origin)
    word, _, asked = request.argument.partition(" ")
    if member.taps is None:
        raise InputError(f"I have no question open. For help with the numbers, type {code('decide')}.")
    # A second press of the same button answers a question that has gone, so it only repeats the current one.
    if asked in ("", str(len(member.taps))):
        if word == "undo":
            del member.taps[-1:]
        elif word in ("a", "b", "same"):
            member.taps.append(word)
    _ask_next(turn, round_, member, member.taps, request)


def _ask_next(turn: Turn, round_: Round, member: Member, taps: list[str], request: Request) -> None:
    share = phrases.equal_share(round_) if round_.terms.is_rent else 0
    step = guided_values.replay(round_.terms, share, taps)
    if isinstance(step, guided_values.Choice):
        turn.reply(questions.choice(round_, member, step.room, step.price, step.other_price))
        return
    _save(turn, round_, member, step, member.budget, request)
    member.taps = taps[:]  # kept until they confirm or type, so that the last tap can be undone too
    turn.reply(common.read_back(round_, member, "Your choices come to about these numbers."))
