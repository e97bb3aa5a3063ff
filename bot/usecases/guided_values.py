"""The "Help me decide" questions, which find each value by a binary search over the member's choices.

Only the taps are stored. Every question is found by replaying them, so undo is a replay with one fewer.
"""

from bot.content.markup import code
from bot.domain.records import Member, Round
from bot.engine.requests import Request
from bot.engine.turn import Turn
from bot.errors import InputError
from bot.kinds import kind_of
from bot.messages import questions
from bot.usecases.answer import save_values


async def begin(turn: Turn, round_: Round, request: Request) -> None:
    member = turn.member_of(round_)
    member.taps, member.confirmed = [], False
    _ask_next(turn, round_, member, member.taps, request)


async def tap(turn: Turn, round_: Round, request: Request) -> None:
    member = turn.member_of(round_)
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
    guide = kind_of(round_.terms).question.guide(round_)
    steps, unused, ties = guide.steps, iter(taps), []
    in_place = request.action == "tap"
    for room in range(guide.rooms):
        low, high = -1, len(steps)
        while high - low > 1:
            middle = (low + high) // 2
            if (word := next(unused, None)) is None:
                offers = guide.offers(room, steps[middle])
                question = questions.choice(round_, member, room, guide.rooms, offers)
                turn.converse(round_, question, in_place=in_place, mirrored=False)
                return
            low, high = {"a": (middle, high), "b": (low, middle), "same": (middle, middle)}[word]
        ties.append((steps[max(low, 0)] + steps[min(high, len(steps) - 1)]) // 2)
    save_values(turn, round_, member, guide.values(ties), member.budget, request)
    member.taps = taps[:]  # kept until they confirm or type, so that the last tap can be undone too
    outcome = questions.read_back(round_, member, "Your choices come to about these numbers.")
    turn.converse(round_, outcome, in_place=in_place)
