"""A start that took a guess to read. It waits as a draft, which its organiser alone can start or fix."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from hashlib import sha256

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.parts import Pointer
from bot.domain.records import Round
from bot.errors import Outdated
from bot.handling.events import Origin
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import STARTS, kind_of
from bot.messages.start_proposal import start_proposal
from bot.reading.starts.fields import RawFields
from bot.storage import people
from bot.usecases import forms


def _ticket(fields: Mapping[str, str]) -> str:
    """Ties the button to the draft that was shown, which a later command replaces."""
    return forms.START + sha256(json.dumps(dict(fields), sort_keys=True).encode()).hexdigest()[:12]


async def propose(exchange: Exchange, round_: Round, raw: RawFields, hints: Sequence[str]) -> None:
    origin, action = exchange.origin, kind_of(round_.terms).start.name
    await people.save_draft(
        exchange.connection,
        origin.place,
        origin.author,
        forms.slot(Pointer(action)),
        raw.fields,
        exchange.now,
    )
    go, fix = (
        Pointer(action, owner=origin.author, argument=word) for word in (_ticket(raw.fields), forms.FIX)
    )
    exchange.reply(start_proposal(round_, raw, hints, go, fix))


def is_taken_up(request: Request) -> bool:
    return request.action in STARTS and request.argument.startswith(forms.START)


async def with_draft(connection: AsyncConnection, origin: Origin, request: Request) -> Request:
    """A press of Start, as the labelled command that it stands for."""
    slot = forms.slot(Pointer(request.action))
    draft = await people.draft(connection, origin.place.realm, origin.author, slot)
    if _ticket(draft) != request.argument:
        raise Outdated("That has been started already, or you have typed another since. I did nothing.")
    return replace(request, fields=draft)


async def use_up(exchange: Exchange, request: Request) -> None:
    """So that a second press, even at the same moment, starts no second round."""
    origin, slot = exchange.origin, forms.slot(Pointer(request.action))
    was_there = await people.drop_draft(exchange.connection, origin.place.realm, origin.author, slot)
    if is_taken_up(request) and not was_there:
        raise Outdated("That has been started already. I did nothing.")
