"""A DM names no round. With several open, it is held until its author says which one they meant."""

import secrets
from dataclasses import replace
from typing import NamedTuple

from bot.domain.records import Member, Round
from bot.errors import Outdated
from bot.handling.exchange import Exchange
from bot.handling.requests import ASSENT, Request
from bot.messages import questions
from bot.reading.replies.choices import read_choice
from bot.storage import people, rounds
from bot.usecases import talk, typed_reply

_LATEST = "held"


class _Seat(NamedTuple):
    """One of the author's open rounds, and the author as a member of it."""

    round_: Round
    member: Member


class _WhichRound(NamedTuple):
    ticket: str
    rounds: list[Round]


async def route(exchange: Exchange, request: Request) -> tuple[Request, list[Round]] | None:
    """The request to carry out, with its round if one is open, locked but not yet tracked.

    None if it has been dealt with here, by holding it or by answering it.
    """
    seats = await _open_seats(exchange)
    if len(seats) < 2:
        return request, [round_ for round_, _ in seats]
    text, asked = request.argument, await _open_question(exchange, seats)
    numbers = [(str(round_.id), "") for round_ in asked.rounds] if asked else []
    if request.action == "answer" and (number := read_choice(text, numbers)):
        held = await release(exchange, Request("held", number=int(number)))
        return held, [round_ for round_, _ in seats if round_.id == held.number]
    expecting = [round_ for round_, member in seats if _expects(round_, member, request)]
    is_yes_or_no = request.action == "reject" or (request.action, text) == ("confirm", ASSENT)
    if len(expecting) == 1 and not (asked and is_yes_or_no):
        return request, expecting
    # Only a reply with something to save may take the place of a held one.
    are_talk = (
        typed_reply.is_talk(seat.round_, seat.member, text, or_unreadable=bool(asked)) for seat in seats
    )
    if request.action == "answer" and all(are_talk):
        _respond(exchange, seats, _opening(exchange, seats, text), asked)
    elif (asked and request.action in ("confirm", "reject")) or (is_yes_or_no and not expecting):
        _respond(exchange, seats, "I changed nothing.", asked)
    else:
        await _hold(exchange, request, seats, expecting or [round_ for round_, _ in seats])
    return None


async def _open_seats(exchange: Exchange) -> list[_Seat]:
    origin = exchange.origin
    live = await rounds.lock_of_person(exchange.connection, origin.place.realm, origin.author, live_only=True)
    return [
        _Seat(round_, member)
        for round_ in live.unless_newest_is_unreadable()
        if round_.status == "open" and (member := round_.member(origin.author))
    ]


def _expects(round_: Round, member: Member, request: Request) -> bool:
    match request.action:
        case "confirm":
            return bool(member.proposal) or (member.answer is not None and not member.confirmed)
        case "reject":
            return bool(member.proposal)
        case "tap":
            return member.taps is not None
        case "answer":
            return bool(typed_reply.choice_in(round_, member, request.argument))
    return True


def _progress(seats: list[_Seat]) -> str:
    """A mark of how far the author is in each round. Once it changes, the question is out of date."""
    marks = []
    for round_, member in seats:
        taps = len(member.taps) if member.taps else member.taps  # stored marks spell these `None` and `[]`
        marks.append(f"{round_.id}:{member.revision}:{member.confirmed}:{taps}")
    return " ".join(marks)


async def _open_question(exchange: Exchange, seats: list[_Seat]) -> _WhichRound | None:
    key = (exchange.connection, exchange.origin.place.realm, exchange.origin.author)
    latest = await people.draft(*key, _LATEST)
    # The first release recorded only the ticket.
    if not latest or latest.get("progress", _progress(seats)) != _progress(seats):
        return None
    offered = [r for r, _ in seats if "rounds" not in latest or str(r.id) in latest["rounds"].split()]
    is_held = await people.draft(*key, f"held {latest['ticket']}")
    return _WhichRound(latest["ticket"], offered) if is_held else None


def _opening(exchange: Exchange, seats: list[_Seat], text: str) -> str:
    """The answer to some talk, with a line for each round if their answers differ."""
    openings = {round_.id: talk.opening(exchange, round_, text) for round_, _ in seats}
    if len(set(openings.values())) == 1:
        return openings.popitem()[1]
    return "\n".join(f"For #{number}: {opening}" for number, opening in openings.items())


def _respond(exchange: Exchange, seats: list[_Seat], opening: str, asked: _WhichRound | None) -> None:
    if asked:
        _ask(exchange, seats, asked, opening)
    else:
        exchange.reply(opening)


async def _hold(exchange: Exchange, request: Request, seats: list[_Seat], candidates: list[Round]) -> None:
    origin, ticket = exchange.origin, secrets.token_hex(4)
    held = {"action": request.action, "argument": request.argument, "typed_at": str(request.typed_at or 0)}
    held["asked_in"] = str(seats[0].round_.id)
    latest = {
        "ticket": ticket,
        "progress": _progress(seats),
        "rounds": " ".join(str(r.id) for r in candidates),
    }
    for slot, fields in ((f"held {ticket}", held), (_LATEST, latest)):
        await people.save_draft(exchange.connection, origin.place, origin.author, slot, fields, exchange.now)
    _ask(exchange, seats, _WhichRound(ticket, candidates))


def _ask(exchange: Exchange, seats: list[_Seat], asked: _WhichRound, opening: str = "") -> None:
    """Asks which round was meant. The question belongs to no one round, so it is kept with the first."""
    question = questions.which_round(asked.rounds, exchange.origin.author, asked.ticket)
    exchange.reply(replace(question, lead=opening), slot=(seats[0].round_, f"held {asked.ticket}"))


async def release(exchange: Exchange, choice: Request) -> Request:
    """The held request, now with its round."""
    key = (exchange.connection, exchange.origin.place.realm, exchange.origin.author)
    ticket = choice.argument or (await people.draft(*key, _LATEST)).get("ticket")
    held = await people.draft(*key, f"held {ticket}")
    if not held:
        raise Outdated(
            f"I'm holding no message for #{choice.number}. Send it again, starting with #{choice.number}."
        )
    await people.drop_draft(*key, f"held {ticket}")
    if not choice.pointer and "asked_in" in held:
        asked_in = await rounds.by_id(exchange.connection, int(held["asked_in"]), lock=False)
        if asked_in:
            exchange.retire(asked_in, f"held {ticket}", exchange.author)
    return Request(held["action"], held["argument"], choice.number, typed_at=float(held["typed_at"]) or None)
