"""A member giving, changing and confirming values."""

from collections.abc import Mapping, Sequence

from bot.domain.records import Member, Proposal, Round
from bot.domain.terms import Terms
from bot.errors import InputError, errors_at
from bot.handling.exchange import Exchange
from bot.handling.requests import ASSENT, BOTH, Request
from bot.kinds import kind_of
from bot.messages import questions
from bot.reading.replies.results import Reply, Sure, Talk
from bot.usecases import common, membership, talk

_CLOCK_SKEW = 3  # seconds by which our clock may be ahead of the platform's
_ONE_NUMBER_EACH = "Put one plain number after each name, and nothing else."
_ONE_BUDGET = "Give the budget as one amount, or leave it empty."


def save_values(
    exchange: Exchange,
    round_: Round,
    member: Member,
    values: Sequence[int | None],
    budget: int | None,
    request: Request,
) -> None:
    # A form or a button has no time of its own, yet an older DM that comes late must not undo it.
    member.typed_at = max(member.typed_at, request.typed_at or exchange.now - _CLOCK_SKEW)
    if not round_.terms.budgets:
        budget = member.budget
    if (list(values), budget) != (member.values, member.budget):
        member.values, member.budget, member.confirmed = list(values), budget, False
        member.revision += 1
    member.taps, member.proposal, member.in_doubt = None, None, False
    common.keep_alive(exchange, round_)


def is_late(member: Member, request: Request) -> bool:
    return request.typed_at is not None and request.typed_at < member.typed_at


async def fill(exchange: Exchange, round_: Round, request: Request) -> None:
    """The values form. Where anyone may join, sending it joins."""
    values, budget = _read_form(round_.terms.seen_by(exchange.origin.author), request.fields)
    member = round_.member(exchange.origin.author) or await membership.enrol(exchange, round_)
    # A DM that shows older values must follow. A prompt can wait until they confirm, which saves a call.
    had_values = member.has_values
    save_values(exchange, round_, member, values, budget, request)
    exchange.converse(round_, questions.read_back(round_, member), mirrored=had_values)


def _read_form(terms: Terms, fields: Mapping[str, str]) -> tuple[list[int | None], int | None]:
    reading = kind_of(terms).reading
    values: list[int | None] = [None] * len(terms.rooms)
    for index, room in enumerate(terms.rooms):
        if text := fields.get(f"room{index}"):
            with errors_at(f"room{index}", prefix=room.name):
                values[index] = reading.value(terms, text)
    for key, text in fields.items():
        if key.startswith("list"):
            listed = reading.reply(terms, text, values, None)
            values = list(_only_if_sure(listed, _ONE_NUMBER_EACH, key).values)
    if not fields.get("budget"):
        return values, None
    typed = reading.reply(terms, f"budget {fields['budget']}", values, None)
    limit = _only_if_sure(typed, _ONE_BUDGET, "budget")
    if list(limit.values) != values:
        raise InputError(_ONE_BUDGET, "budget")
    return values, limit.budget


def _only_if_sure(reply: Reply, advice: str, key: str) -> Sure:
    """Refuses any other reading. A form is still there to be fixed, so nothing in it is guessed at."""
    if isinstance(reply, Sure):
        return reply
    doubt = None if isinstance(reply, Talk) else reply.doubt
    raise InputError(doubt or advice, key)


async def review(exchange: Exchange, round_: Round, _: Request) -> None:
    member = exchange.member_of(round_)
    member.in_doubt = False
    if member.proposal:
        step = questions.proposal(round_, member)
    elif member.has_values:
        step = questions.read_back(round_, member)
    else:
        step = common.prompt(exchange, round_, member)
    exchange.converse(round_, step, mirrored=False)


async def without_form(exchange: Exchange, round_: Round, request: Request) -> None:
    """The values form was asked for, but did not open."""
    await (review if round_.member(exchange.origin.author) else membership.join)(exchange, round_, request)


async def confirm(exchange: Exchange, round_: Round, request: Request) -> None:
    """The word `confirm` or its button, or a bare yes, which answers whatever was asked last."""
    member, is_bare_yes = exchange.member_of(round_), request.argument == ASSENT
    outdated = is_late(member, request) or (request.pointer and request.argument != str(member.revision))
    # With no full answer saved, a proposal is all that there is to confirm.
    if member.proposal and not outdated and (request.argument in (ASSENT, BOTH) or member.answer is None):
        _take(exchange, round_, member, member.proposal, request)
        if is_bare_yes or member.answer is None:
            exchange.converse(round_, questions.read_back(round_, member))
            return
    if member.answer is None or (is_bare_yes and questions.open_choice(round_, member)):
        exchange.converse(round_, questions.follow_up(round_, member, "There is nothing to confirm yet."))
    elif outdated or (member.in_doubt and is_bare_yes):
        opening = "Before I confirm, please check what I have now."
        exchange.converse(round_, questions.follow_up(round_, member, opening))
    else:
        _confirm(exchange, round_, member)
    member.in_doubt = False


def _confirm(exchange: Exchange, round_: Round, member: Member) -> None:
    is_repeat = member.confirmed  # then an edit would change nothing, and look like no answer
    member.confirmed, member.taps = True, None
    common.keep_alive(exchange, round_)
    if common.has_enough_members(round_) and not round_.unconfirmed:
        common.close(exchange, round_)
    if member.proposal:
        opening = "Confirmed, without the change below, which still needs a yes."
        exchange.converse(round_, questions.proposal(round_, member, opening))
    else:
        exchange.converse(round_, questions.confirmed(round_, member), in_place=not is_repeat)


def _take(exchange: Exchange, round_: Round, member: Member, proposal: Proposal, request: Request) -> None:
    taps = member.taps
    save_values(exchange, round_, member, *proposal.applied_to(member), request)
    if member.answer is None:
        member.taps = taps


def _is_about_the_open_proposal(member: Member, request: Request) -> bool:
    return request.argument == str(member.revision) if request.pointer else not is_late(member, request)


async def take(exchange: Exchange, round_: Round, request: Request) -> None:
    """The Yes button under "Did you mean this?"."""
    member, opening = exchange.member_of(round_), "That was about an earlier message, so I changed nothing."
    if member.proposal and _is_about_the_open_proposal(member, request):
        _take(exchange, round_, member, member.proposal, request)
        opening = ""
    exchange.converse(round_, questions.follow_up(round_, member, opening))


async def reject(exchange: Exchange, round_: Round, request: Request) -> None:
    """The No button, or a typed no."""
    member, opening = exchange.member_of(round_), "All right. I changed nothing."
    if member.proposal and _is_about_the_open_proposal(member, request):
        member.proposal = None
        exchange.converse(round_, questions.follow_up(round_, member, opening))
    else:
        talk.respond(exchange, round_, member, opening)


async def cheapest(exchange: Exchange, round_: Round, request: Request) -> None:
    member = exchange.member_of(round_)
    values = kind_of(round_.terms).question.cheapest(round_, member.person.id)
    if values is None:
        raise InputError("That is for rent. Here, give 0 for anything that you don't care about.")
    save_values(exchange, round_, member, values, member.budget, request)
    # Others may pay less for a shorter stay, a kept room, or a room that this member cannot have.
    is_plain = not (round_.terms.parties or round_.terms.kept)
    outcome = "nobody will pay less than you do" if is_plain else "no room on your list will be priced lower"
    opening = f"I gave every room the same value for you, so apart from rounding {outcome}."
    exchange.converse(round_, questions.read_back(round_, member, opening))
