"""Help, status, history and exports; and seeing and explaining a split."""

from dataclasses import replace

from bot.content import phrases
from bot.content.markup import code
from bot.domain.records import Job, Round
from bot.errors import InputError
from bot.handling import round_lookup
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.messages import exports, help_pages, notices, result
from bot.messages.breakdown import breakdown
from bot.messages.status import status as status_of
from bot.messages.story import STORY_SLOT, story_request
from bot.reading.text import fold
from bot.storage import rounds
from bot.usecases import admin, verdicts

_ROUNDS_IN_HISTORY = 10


async def help_(exchange: Exchange, request: Request) -> None:
    exchange.reply(help_pages.page(fold(request.argument), exchange.settings))


async def dismiss(exchange: Exchange, _: Request) -> None:
    exchange.reply("All right. I changed nothing.")


async def status(exchange: Exchange, request: Request) -> None:
    if request.number is None:
        found = round_lookup.current(await round_lookup.nearby(exchange.connection, exchange.origin))
        numbers = [round_.id for round_ in found]
    else:
        numbers = [request.number]
    if not numbers:
        raise InputError(f"There is no round here. {notices.HOW_TO_START}")
    for number in sorted(numbers):
        exchange.reply(status_of(await exchange.visit(number), exchange.origin.author))


async def show_result(exchange: Exchange, round_: Round, _: Request) -> None:
    if exchange.has_posted_result:
        exchange.reply("Here it comes, for the whole group.")
    else:
        exchange.reply(replace(result.result(round_), pings=(), final_status=""))


async def show_breakdown(exchange: Exchange, round_: Round, _: Request) -> None:
    exchange.reply(breakdown(round_, exchange.member_of(round_)), keeps_clicked=True)


async def agree_to_story(exchange: Exchange, round_: Round, request: Request) -> None:
    member = exchange.member_of(round_)
    verdicts.check_same_split(round_, request)
    split = round_.splits[-1]
    if not split.has_steps:
        raise InputError(
            "This split was worked out directly, not step by step, so there are no steps to show."
        )
    admin.check_solvable(round_)
    if member.person.id in round_.story_consents and len(round_.story_consents) == len(round_.members):
        raise InputError("I have already posted the steps to the group.")
    if member.person.id not in round_.story_consents:
        if not round_.story_consents:
            exchange.post(round_, story_request(round_, member.person), STORY_SLOT)
        round_.story_consents.append(member.person.id)
    waiting = [other for other in round_.members if other.person.id not in round_.story_consents]
    if waiting:
        exchange.reply(
            f"Noted. I'll post the steps once I also have a yes from {phrases.members(waiting, 8)}."
        )
    else:
        round_.job = Job("story", split.mechanism)
        exchange.reply("Everyone has agreed, so the steps are on their way to the group.")


async def history(exchange: Exchange, request: Request) -> None:
    if request.number is not None:
        found = await rounds.by_id(exchange.connection, request.number, lock=False)
        exchange.reply(
            result.history([round_lookup.visible(exchange.origin, found, request.number)], in_full=True)
        )
        return
    recent = sorted(
        await round_lookup.nearby(exchange.connection, exchange.origin), key=lambda round_: -round_.id
    )
    exchange.reply(result.history(recent[:_ROUNDS_IN_HISTORY], in_full=False))
    if older := recent[_ROUNDS_IN_HISTORY:]:
        numbers = phrases.listing([f"#{round_.id}" for round_ in older])
        exchange.reply(f"Before those came {numbers}. To see one: {code(f'/split history #{older[0].id}')}")


async def export(exchange: Exchange, round_: Round, _: Request) -> None:
    member = round_.member(exchange.origin.author)
    if round_.result:
        exchange.reply(exports.result_sheet(round_, round_.result))
        for message in exports.rota_files(round_, round_.result):
            exchange.reply(message)
    if member and member.has_values:
        exchange.reply(exports.values_sheet(round_, member))
    elif not round_.result:
        raise InputError(notices.not_now(round_))
