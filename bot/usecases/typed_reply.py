"""A DM that is no command. What is sure is saved, what is doubtful is proposed, and talk is answered."""

from dataclasses import replace

from bot.content.layout import joined
from bot.domain.records import Member, Proposal, Round
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.messages import questions
from bot.reading.commands.arguments import take_round_number
from bot.reading.replies.choices import read_choice
from bot.reading.replies.remarks import opens_with_no, read_remark
from bot.reading.replies.results import AboutValues, Proposed, Talk, Unclear
from bot.usecases import answer, guided_values, talk


def choice_in(round_: Round, member: Member, text: str) -> str | None:
    """The choice that the text makes in "Help me decide", if a question of it is open."""
    ask = questions.open_choice(round_, member)
    return read_choice(text, ask.choices) if ask else None


def is_talk(round_: Round, member: Member, text: str, *, or_unreadable: bool) -> bool:
    """Whether it is talk. With `or_unreadable`, so is any reply that has nothing to save or propose."""
    if _equal_values(round_, member, text):
        return False
    reply = talk.reading_of(round_, member, text)
    if isinstance(reply, Talk):
        return True
    return or_unreadable and not (reply.stated or reply.states_budget or isinstance(reply, Proposed))


async def handle(exchange: Exchange, round_: Round, request: Request) -> None:
    text = request.argument if request.number is None else take_round_number(request.argument)[1]
    if not round_.member(exchange.origin.author) and (lead := talk.answer_to(exchange, round_, text)):
        exchange.reply(lead)
        return
    member = exchange.member_of(round_)
    member.unreachable = False
    if word := choice_in(round_, member, text):
        await guided_values.tap(exchange, round_, replace(request, action="tap", argument=word))
        return
    reply = talk.reading_of(round_, member, text)
    if isinstance(reply, Talk) and (values := _equal_values(round_, member, text)):
        if read_remark(text) == "cheapest":
            await answer.cheapest(exchange, round_, request)
            return
        reply = Proposed(values=tuple(member.values), budget=member.budget, proposal=Proposal(tuple(values)))
    if isinstance(reply, Talk):
        talk.respond(exchange, round_, member, talk.opening(exchange, round_, text))
    elif answer.is_late(member, request):
        _fill_gaps(exchange, round_, member, reply, request)
    else:
        _act_on(exchange, round_, member, reply, replace(request, argument=text))


def _equal_values(round_: Round, member: Member, text: str) -> list[int] | None:
    if read_remark(text) not in ("cheapest", "indifferent"):
        return None
    return kind_of(round_.terms).question.cheapest(round_, member.person.id)


def _fill_gaps(
    exchange: Exchange, round_: Round, member: Member, reply: AboutValues, request: Request
) -> None:
    pairs = zip(member.values, reply.values, strict=True)
    values = [late if kept is None else kept for kept, late in pairs]
    budget = reply.budget if member.budget is None else member.budget
    answer.save_values(exchange, round_, member, values, budget, request)
    opening = "An earlier message of yours reached me late. Where they differ, I kept the newer one."
    exchange.converse(round_, questions.read_back(round_, member, opening))


def _act_on(exchange: Exchange, round_: Round, member: Member, reply: AboutValues, request: Request) -> None:
    """Saves what is sure, keeps what is proposed, and tells the member where they stand."""
    proposal, taps = _still_open(member, reply, request.argument), member.taps
    opening = _opening(exchange, round_, member, reply, proposal, request.argument)
    if proposal and not round_.terms.budgets:
        proposal = Proposal(proposal.values)
    answer.save_values(exchange, round_, member, reply.values, reply.budget, request)
    if not (reply.stated and member.answer):
        member.taps = taps  # only a full answer of their own ends "Help me decide"
    if proposal and proposal.changes(member):
        member.proposal = proposal
        member.revision += 1
    doubt = reply.doubt if isinstance(reply, Proposed | Unclear) else None
    member.in_doubt = bool(doubt) and not member.proposal
    if member.proposal:
        message = questions.proposal(round_, member, joined(opening, doubt or ""))
    elif doubt and not reply.stated and (ask := questions.open_choice(round_, member)):
        message = replace(questions.choice(round_, member, ask), lead=joined(opening, doubt))
    else:
        message = questions.read_back(round_, member, opening, doubt)
    exchange.converse(round_, message)


def _opening(
    exchange: Exchange,
    round_: Round,
    member: Member,
    reply: AboutValues,
    proposal: Proposal | None,
    text: str,
) -> str:
    """The answer to any question beside the values, and a word on whatever was not taken as typed."""
    proposes_budget = proposal is not None and proposal.budget is not None
    gives_budget = proposes_budget or reply.budget not in (None, member.budget)
    is_budget_refused = reply.unused_budget or (gives_budget and not round_.terms.budgets)
    return joined(
        talk.answer_to(exchange, round_, text) if "?" in text and reply.stated else "",
        "Budgets are off in this round, so I left yours out." if is_budget_refused else "",
        "Those look like ranks, but I took them as amounts." if reply.looks_like_ranks else "",
    )


def _still_open(member: Member, reply: AboutValues, text: str) -> Proposal | None:
    """The new proposal, with whatever the reply leaves standing of the one before."""
    blank = Proposal((None,) * len(member.values))
    old = member.proposal or blank
    new = reply.proposal if isinstance(reply, Proposed) else blank
    # `no, the box is 700` corrects one part of a long proposal, but replaces a short one.
    if opens_with_no(text) and sum(value is not None for value in (*old.values, old.budget)) < 2:
        old = blank
    values = tuple(
        later if later is not None or room in reply.stated else earlier
        for room, (earlier, later) in enumerate(zip(old.values, new.values, strict=True))
    )
    settles_budget = reply.states_budget or new.budget is not None or new.drops_budget
    merged = replace(new if settles_budget else old, values=values)
    return None if merged == blank else merged
