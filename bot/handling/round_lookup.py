"""Which round a request is about, and whether its author may touch that round."""

from collections.abc import Sequence

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.domain.records import LIVE, Round, Status
from bot.errors import InputError
from bot.handling.events import Origin
from bot.handling.requests import Request
from bot.messages import notices
from bot.storage import rounds


def can_see(origin: Origin, round_: Round) -> bool:
    here, there = origin.place, round_.place
    if (here.platform, here.realm) != (there.platform, there.realm):
        return False
    if here == there:
        return True
    return origin.author in round_.participants and (origin.direct or here.community == there.community)


def visible(origin: Origin, round_: Round | None, number: int) -> Round:
    """A round that is somebody else's looks the same as one that does not exist."""
    if round_ is None or not can_see(origin, round_):
        raise InputError(f"I can't find a round #{number} here.")
    return round_


async def nearby(connection: AsyncConnection, origin: Origin) -> list[Round]:
    """Live rounds first, then the newest."""
    if origin.direct:
        found = await rounds.recent_of_person(connection, origin.place.realm, origin.author)
    else:
        found = await rounds.recent_in_channel(connection, origin.place)
    return found.unless_newest_is_unreadable()


def current(found: Sequence[Round]) -> list[Round]:
    """Leave out the rounds that had ended before the newest began."""
    newest = max(found, key=lambda round_: round_.id, default=None)
    return [
        round_
        for round_ in found
        if round_ is newest
        or round_.status in LIVE
        or (newest and (round_.ended_at or 0) > newest.started_at)
    ]


async def pick(
    connection: AsyncConnection, origin: Origin, request: Request, stages: Sequence[Status]
) -> int:
    """The number of the one round that the request can mean."""
    if request.number is not None:
        return request.number
    found = current(await nearby(connection, origin))
    if not found:
        where = "You are in no round." if origin.direct else "There is no round here."
        raise InputError(f"{where} {notices.HOW_TO_START}")
    in_stage = [round_ for round_ in found if round_.status in stages] or found[:1]
    if request.action == "join":
        likely = [round_ for round_ in in_stage if not round_.member(origin.author)]
    else:
        likely = [round_ for round_ in in_stage if origin.author in round_.participants]
    likely = likely or in_stage
    if len(likely) > 1:
        raise InputError(notices.name_the_round(likely, request.action))
    return likely[0].id
