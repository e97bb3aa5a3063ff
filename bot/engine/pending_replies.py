"""A DM names no round. With several open, it is held until its author says which one they meant."""

import secrets

from bot.domain.records import Member, Round
from bot.engine.requests import Request
from bot.engine.turn import Turn
from bot.errors import Outdated
from bot.messages import questions
from bot.storage import people, rounds

_LATEST = "held"


def _expects(member: Member, action: str) -> bool:
    if action == "confirm":
        return member.answer is not None and not member.confirmed
    return member.taps is not None if action == "tap" else True


async def open_rounds_for(turn: Turn, request: Request) -> list[Round]:
    """Locked, but not yet tracked."""
    origin = turn.origin
    live = await rounds.lock_of_person(turn.connection, origin.place.realm, origin.author, live_only=True)
    joined = [
        (round_, member)
        for round_ in live.unless_newest_is_unreadable()
        if round_.status == "open" and (member := round_.member(origin.author))
    ]
    expecting = [round_ for round_, member in joined if _expects(member, request.action)]
    return expecting or [round_ for round_, _ in joined]


async def hold(turn: Turn, request: Request, candidates: list[Round]) -> None:
    origin, ticket = turn.origin, secrets.token_hex(4)
    held = {"action": request.action, "argument": request.argument, "typed_at": str(request.typed_at or 0)}
    held["asked_in"] = str(candidates[0].id)
    await people.save_draft(turn.connection, origin.place, origin.author, f"held {ticket}", held, turn.now)
    await people.save_draft(
        turn.connection, origin.place, origin.author, _LATEST, {"ticket": ticket}, turn.now
    )
    # The question belongs to no one round, so it is kept with the first.
    question = questions.which_round(candidates, origin.author, ticket)
    turn.reply(question, slot=(candidates[0], f"held {ticket}"))


async def release(turn: Turn, choice: Request) -> Request:
    """The held request, now with its round."""
    key = (turn.connection, turn.origin.place.realm, turn.origin.author)
    ticket = choice.argument or (await people.draft(*key, _LATEST)).get("ticket")
    held = await people.draft(*key, f"held {ticket}")
    if not held:
        raise Outdated(
            f"I'm holding no message for #{choice.number}. Send it again, starting with #{choice.number}."
        )
    await people.drop_draft(*key, f"held {ticket}")
    if not choice.pointer and "asked_in" in held:
        asked_in = await rounds.by_id(turn.connection, int(held["asked_in"]), lock=False)
        if asked_in:
            turn.retire(asked_in, f"held {ticket}", turn.author)
    return Request(held["action"], held["argument"], choice.number, typed_at=float(held["typed_at"]) or None)
