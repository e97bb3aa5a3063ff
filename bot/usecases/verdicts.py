"""Accepting a split, or objecting to it."""

from contextlib import suppress

from bot.content.layout import in_pages, leftover
from bot.content.markup import code, mention
from bot.content.parts import Message
from bot.domain.records import REOPENING, Round
from bot.errors import InputError, Outdated
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.messages import objections, result
from bot.reading.text import fold
from bot.usecases import admin, invitations

_SLOT = "objections"


def check_same_split(round_: Round, request: Request) -> None:
    if round_.job and round_.job.kind == "split":
        raise InputError(f"A new split of #{round_.id} is on its way. Have a look at that first.")
    if request.pointer and request.argument.partition(" ")[0] not in ("", str(len(round_.splits))):
        raise Outdated(f"That was about an earlier split. {code('/split result')} shows the current one.")


def withdraw_clicked(exchange: Exchange, round_: Round, request: Request) -> None:
    """A replaced split that could not be edited at the time is edited through a press of its buttons."""
    handle = exchange.origin.handle
    if request.action not in ("accept", "object") or not handle or handle.on_card or handle.on_private:
        return
    for number, split in enumerate(round_.splits, 1):
        if request.pointer and request.argument == str(number) and split is not round_.result:
            exchange.touch_up_clicked(leftover(in_pages(result.result(round_, number))[-1]) or Message())


async def accept(exchange: Exchange, round_: Round, request: Request) -> None:
    person = exchange.member_of(round_).person
    check_same_split(round_, request)
    if round_.objections.pop(person.id, None) is not None:
        exchange.dm(round_, round_.organiser, objections.for_organiser(round_), _SLOT, "touch_up")
    if person.id not in round_.accepted:
        round_.accepted.append(person.id)
        if round_.is_settled:
            exchange.post(
                round_, Message(f"Everyone has accepted the split of #{round_.id}. That's settled.")
            )
    exchange.reply(f"You have accepted the split of #{round_.id}.")


async def object_(exchange: Exchange, round_: Round, request: Request) -> None:
    person = exchange.member_of(round_).person
    check_same_split(round_, request)
    wish = _wish(round_, request.argument.partition(" ")[2] if request.pointer else request.argument)
    earlier, is_organiser = round_.objections.get(person.id), person.id == round_.organiser.id
    round_.objections[person.id] = wish or earlier or ""
    round_.accepted = [other for other in round_.accepted if other != person.id]
    if round_.objections[person.id] != earlier and not is_organiser:
        await invitations.count_towards_limits(exchange, messaged=1)
        news = objections.for_organiser(round_)
        exchange.dm(round_, round_.organiser, news, _SLOT, "new" if earlier is None else "update")
    if wish and not is_organiser:
        asked = f"I have asked {mention(round_.organiser)} for {objections.wish_words(wish)}"
        exchange.reply(f"{asked}, and the card shows it. The split stands until they act.")
    else:
        exchange.reply(objections.offer(round_, is_organiser=is_organiser))


def _wish(round_: Round, text: str) -> str:
    """Other words, such as a reason, still make an objection. They may hold values, so are not kept."""
    if fold(text) in (REOPENING, "reopening"):
        return REOPENING
    wish = ""
    with suppress(InputError):
        wish = admin.read_method(round_, text)
    if wish in ("", round_.mechanism):
        return ""
    admin.check_solvable(round_)
    return wish
