"""A member giving, changing and confirming values."""

from collections.abc import Mapping, Sequence

from bot.domain.records import Member, Proposal, Round
from bot.domain.terms import Terms
from bot.engine.requests import ASSENT, BOTH, Request
from bot.engine.turn import Turn
from bot.errors import InputError, errors_at
from bot.kinds import kind_of
from bot.messages import questions
from bot.reading.typed.replies import Reply
from bot.usecases import common, membership, talk

_CLOCK_SKEW = 3  # seconds by which our clock may be ahead of the platform's
_ONE_BUDGET = "Give the budget as one amount, or leave it empty."


def save_values(
    turn: Turn,
    round_: Round,
    member: Member,
    values: Sequence[int | None],
    budget: int | None,
    request: Request,
) -> None:
    # A form or a button has no time of its own, yet an older DM that comes late must not undo it.
    member.typed_at = max(member.typed_at, request.typed_at or turn.now - _CLOCK_SKEW)
    if not round_.terms.budgets:
        budget = member.budget
    if (list(values), budget) != (member.values, member.budget):
        member.values, member.budget, member.confirmed = list(values), budget, False
        member.revision += 1
    member.taps, member.proposal, member.in_doubt = None, None, False
    common.keep_alive(turn, round_)


def is_late(member: Member, request: Request) -> bool:
    return request.typed_at is not None and request.typed_at < member.typed_at


async def fill(turn: Turn, round_: Round, request: Request) -> None:
    """The values form. Where anyone may join, sending it joins."""
    values, budget = _read_form(round_.terms.seen_by(turn.origin.author), request.fields)
    member = round_.member(turn.origin.author) or await membership.enrol(turn, round_)
    # A DM that shows older values must follow. A prompt can wait until they confirm, which saves a call.
    had_values = member.has_values
    save_values(turn, round_, member, values, budget, request)
    turn.converse(round_, questions.read_back(round_, member), mirrored=had_values)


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
            _check_sure(listed, "Put one plain number after each name, and nothing else.", key)
            values = list(listed.values)
    if not fields.get("budget"):
        return values, None
    limit = reading.reply(terms, f"budget {fields['budget']}", values, None)
    _check_sure(limit, _ONE_BUDGET, "budget")
    if list(limit.values) != values:
        raise InputError(_ONE_BUDGET, "budget")
    return values, limit.budget


def _check_sure(reply: Reply, advice: str, key: str) -> None:
    """A form is still there to be fixed, so nothing in it is guessed at."""
    if reply.question or not reply.understood:
        raise InputError(reply.question if reply.question and reply.is_unclear else advice, key)


async def review(turn: Turn, round_: Round, _: Request) -> None:
    member = turn.member_of(round_)
    member.in_doubt = False
    if member.proposal:
        step = questions.proposal(round_, member)
    elif member.has_values:
        step = questions.read_back(round_, member)
    else:
        step = common.prompt(turn, round_, member)
    turn.converse(round_, step, mirrored=False)


async def without_form(turn: Turn, round_: Round, request: Request) -> None:
    """The values form was asked for, but did not open."""
    await (review if round_.member(turn.origin.author) else membership.join)(turn, round_, request)


async def confirm(turn: Turn, round_: Round, request: Request) -> None:
    """The word `confirm` or its button, or a bare yes, which answers whatever was asked last."""
    member, is_bare_yes = turn.member_of(round_), request.argument == ASSENT
    outdated = is_late(member, request) or (request.pointer and request.argument != str(member.revision))
    # With no full answer saved, a proposal is all that there is to confirm.
    if member.proposal and not outdated and (request.argument in (ASSENT, BOTH) or member.answer is None):
        _take(turn, round_, member, member.proposal, request)
        if is_bare_yes or member.answer is None:
            turn.converse(round_, questions.read_back(round_, member))
            return
    if member.answer is None or (is_bare_yes and questions.open_choice(round_, member)):
        turn.converse(round_, questions.follow_up(round_, member, "There is nothing to confirm yet."))
    elif outdated or (member.in_doubt and is_bare_yes):
        opening = "Before I confirm, please check what I have now."
        turn.converse(round_, questions.follow_up(round_, member, opening))
    else:
        _confirm(turn, round_, member)
    member.in_doubt = False


def _confirm(turn: Turn, round_: Round, member: Member) -> None:
    is_repeat = member.confirmed  # then an edit would change nothing, and look like no answer
    member.confirmed, member.taps = True, None
    common.keep_alive(turn, round_)
    if common.has_enough_members(round_) and not round_.unconfirmed:
        common.close(turn, round_)
    if member.proposal:
        opening = "Confirmed, without the change below, which still needs a yes."
        turn.converse(round_, questions.proposal(round_, member, opening))
    else:
        turn.converse(round_, questions.confirmed(round_, member), in_place=not is_repeat)


def _take(turn: Turn, round_: Round, member: Member, proposal: Proposal, request: Request) -> None:
    taps = member.taps
    save_values(turn, round_, member, *proposal.applied_to(member), request)
    if member.answer is None:
        member.taps = taps


def _is_about_the_open_proposal(member: Member, request: Request) -> bool:
    return request.argument == str(member.revision) if request.pointer else not is_late(member, request)


async def take(turn: Turn, round_: Round, request: Request) -> None:
    """The Yes button under "Did you mean this?"."""
    member, opening = turn.member_of(round_), "That was about an earlier message, so I changed nothing."
    if member.proposal and _is_about_the_open_proposal(member, request):
        _take(turn, round_, member, member.proposal, request)
        opening = ""
    turn.converse(round_, questions.follow_up(round_, member, opening))


async def reject(turn: Turn, round_: Round, request: Request) -> None:
    """The No button, or a typed no."""
    member, opening = turn.member_of(round_), "All right. I changed nothing."
    if member.proposal and _is_about_the_open_proposal(member, request):
        member.proposal = None
        turn.converse(round_, questions.follow_up(round_, member, opening))
    else:
        talk.respond(turn, round_, member, opening)


async def cheapest(turn: Turn, round_: Round, request: Request) -> None:
    member = turn.member_of(round_)
    values = kind_of(round_.terms).question.cheapest(round_, member.person.id)
    if values is None:
        raise InputError("That is for rent. Here, give 0 for anything that you don't care about.")
    save_values(turn, round_, member, values, member.budget, request)
    # Others may pay less for a shorter stay, a kept room, or a room that this member cannot have.
    is_plain = not (round_.terms.parties or round_.terms.kept)
    outcome = "nobody will pay less than you do" if is_plain else "no room on your list will be priced lower"
    opening = f"I gave every room the same value for you, so apart from rounding {outcome}."
    turn.converse(round_, questions.read_back(round_, member, opening))
