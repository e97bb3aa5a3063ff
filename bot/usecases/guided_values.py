"""The "Help me decide" questions, which find each value from the member's choices.

Only the taps are stored. Every question is found by replaying them, so undo is a replay with one fewer.
"""

from bot.content.markup import code
from bot.domain.records import Member, Round
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.kinds.guides import Ask
from bot.messages import questions
from bot.usecases.answer import save_values


async def begin(exchange: Exchange, round_: Round, request: Request) -> None:
    member = exchange.member_of(round_)
    member.taps, member.confirmed, member.proposal = [], False, None
    _ask_next(exchange, round_, member, member.taps, request)


async def tap(exchange: Exchange, round_: Round, request: Request) -> None:
    member = exchange.member_of(round_)
    word, _, asked = request.argument.partition(" ")
    if member.taps is None:
        raise InputError(f"I have no question open. For help with the numbers, type {code('decide')}.")
    member.proposal = None
    # A second press of the same button answers a question that has gone, so it only repeats the current one.
    if asked in ("", str(len(member.taps))):
        if word == "undo":
            del member.taps[-1:]
        elif word in _words_on_offer(round_, member, member.taps):
            member.taps.append(word)
    _ask_next(exchange, round_, member, member.taps, request)


def _next(round_: Round, member: Member, taps: list[str]) -> Ask | list[int]:
    return kind_of(round_.terms).question.guide(round_, member.person.id)(taps)


def _words_on_offer(round_: Round, member: Member, taps: list[str]) -> list[str]:
    step = _next(round_, member, taps)
    return [choice.word for choice in step.choices] if isinstance(step, Ask) else []


def _ask_next(exchange: Exchange, round_: Round, member: Member, taps: list[str], request: Request) -> None:
    step, in_place = _next(round_, member, taps), request.action == "tap"
    if isinstance(step, Ask):
        exchange.converse(round_, questions.choice(round_, member, step), in_place=in_place, mirrored=False)
        return
    save_values(exchange, round_, member, step, member.budget, request)
    member.taps = taps[:]  # kept until they confirm or type, so that the last tap can be undone too
    outcome = questions.read_back(round_, member, "Your choices come to about these numbers.")
    exchange.converse(round_, outcome, in_place=in_place)
