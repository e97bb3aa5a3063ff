"""Every action, who may take it and when, and the checks that run before each one."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import get_args

from bot.content.markup import code
from bot.domain import stages
from bot.domain.records import Round, Status
from bot.engine import pending_replies
from bot.errors import InputError, Outdated
from bot.handling import round_lookup
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import STARTS
from bot.messages import help_pages, notices
from bot.usecases import (
    admin,
    answer,
    edit,
    forget,
    guided_values,
    membership,
    results,
    start,
    talk,
    typed_reply,
    verdicts,
)

_OPEN: tuple[Status, ...] = ("open",)
_DONE: tuple[Status, ...] = ("done",)


@dataclass(frozen=True)
class Action:
    run: Callable[[Exchange, Round, Request], Awaitable[None]]
    stages: tuple[Status, ...]
    for_admins: bool = False
    in_dm: bool = False  # part of giving values, so a DM with no round named means an open one
    any_version: bool = False  # means the same after the round has changed
    otherwise: Callable[[Exchange, Round, Request], Awaitable[None]] | None = None  # at any other stage


ON_A_ROUND = {
    "answer": Action(typed_reply.handle, _OPEN, in_dm=True, otherwise=talk.after_closing),
    "confirm": Action(answer.confirm, _OPEN, in_dm=True),
    "take": Action(answer.take, _OPEN),
    "reject": Action(answer.reject, _OPEN, in_dm=True),
    "tap": Action(guided_values.tap, _OPEN, in_dm=True),
    "cheapest": Action(answer.cheapest, _OPEN, in_dm=True, any_version=True),
    "decide": Action(guided_values.begin, _OPEN, in_dm=True, any_version=True),
    "review": Action(answer.review, _OPEN, in_dm=True, any_version=True),
    "values": Action(answer.without_form, _OPEN, any_version=True),
    "fill": Action(answer.fill, _OPEN),
    "join": Action(membership.join, _OPEN),
    "leave": Action(membership.leave, _OPEN, any_version=True),
    "remind": Action(admin.remind, _OPEN),
    "result": Action(results.show_result, _DONE),
    "breakdown": Action(results.show_breakdown, _DONE),
    "accept": Action(verdicts.accept, _DONE),
    "object": Action(verdicts.object_, _DONE),
    "story": Action(results.agree_to_story, _DONE),
    "export": Action(results.export, get_args(Status)),
    "edit": Action(edit.edit, _OPEN, for_admins=True),
    "remove": Action(edit.remove, _OPEN, for_admins=True),
    "extend": Action(admin.extend, _OPEN, for_admins=True),
    "close": Action(admin.close, stages.CLOSE.sources, for_admins=True),
    "cancel": Action(admin.cancel, stages.CANCEL.sources, for_admins=True),
    "rerun": Action(admin.rerun, _DONE, for_admins=True),
    "reopen": Action(admin.reopen, stages.REOPEN.sources, for_admins=True),
}
_ON_NO_ROUND: dict[str, Callable[[Exchange, Request], Awaitable[None]]] = {
    **dict.fromkeys(STARTS, start.start),
    "help": results.help_,
    "dismiss": results.dismiss,
    "status": results.status,
    "history": results.history,
    "forget": forget.forget,
    "decline": membership.decline,
    "allow": membership.allow,
}
# These need their author's name or rights.
LOOKS_UP = {*STARTS, "join", "values", "fill", "remind"} | {
    name for name, action in ON_A_ROUND.items() if action.for_admins
}


async def perform(exchange: Exchange, request: Request) -> None:
    if request.pointer and request.pointer.owner not in ("", exchange.origin.author):
        raise InputError("That one was meant for someone else.")
    if request.action == "held":
        request = await pending_replies.release(exchange, request)
    if run := _ON_NO_ROUND.get(request.action):
        await run(exchange, request)
        return
    action = ON_A_ROUND.get(request.action)
    if action is None:
        raise InputError(f"I don't know that button. {code('/split help')} lists what I can do.")
    candidates: list[Round] = []
    if action.in_dm and request.number is None:
        routed = await pending_replies.route(exchange, request)
        if routed is None:
            return
        request, candidates = routed
        action = ON_A_ROUND[request.action]
    if not candidates and await _is_newcomer(exchange, request):
        exchange.reply(help_pages.welcome("You are in no round yet."))
        return
    if candidates:
        round_ = exchange.track(candidates[0])
    else:
        round_ = await exchange.visit(
            await round_lookup.pick(exchange.connection, exchange.origin, request, action.stages)
        )
    if action.otherwise and round_.status not in action.stages:
        await action.otherwise(exchange, round_, request)
        return
    _check(exchange, round_, request, action)
    await action.run(exchange, round_, request)


async def _is_newcomer(exchange: Exchange, request: Request) -> bool:
    """Whether this is a DM from someone who has never been in a round."""
    is_chatter = request.action == "answer" and request.number is None
    return is_chatter and not await round_lookup.nearby(exchange.connection, exchange.origin)


def _check(exchange: Exchange, round_: Round, request: Request, action: Action) -> None:
    if action.for_admins and not exchange.is_admin(round_):
        raise InputError(notices.admins_only(round_))
    if round_.status not in action.stages:
        raise Outdated(notices.not_now(round_))
    if request.pointer and request.pointer.version not in (0, round_.version) and not action.any_version:
        raise Outdated(
            f"Round #{round_.id} has changed since then, so I did nothing. "
            f"{code('/split status')} shows where it stands."
        )
