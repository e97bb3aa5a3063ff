"""Reminding, extending, closing, cancelling, rerunning and reopening a round."""

from bot.content import phrases
from bot.content.markup import code, mention, moment
from bot.content.parts import Message
from bot.domain import stages
from bot.domain.records import HOUR, Job, Round
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.handling.unit_of_work import choices_slot
from bot.kinds import checks, kind_of
from bot.limits import MAX_SPLITS
from bot.messages import announcements, buttons, moving_out, notices
from bot.reading.commands.arguments import read_mechanism
from bot.reading.text import fold, quote
from bot.usecases import common, invitations


async def remind(exchange: Exchange, round_: Round, _: Request) -> None:
    if not exchange.is_admin(round_):
        exchange.member_of(round_)
    if not round_.unconfirmed:
        raise InputError(f"Everyone in #{round_.id} has confirmed, so there is nobody to remind.")
    if round_.reminded_at and exchange.now < round_.reminded_at + HOUR:
        raise InputError(
            f"They have just had a reminder. The next can go at {moment(round_.reminded_at + HOUR)}."
        )
    await invitations.count_towards_limits(exchange, messaged=len(round_.unconfirmed))
    common.remind(exchange, round_)
    exchange.reply(f"I'm reminding {phrases.members(round_.unconfirmed)}.")


async def extend(exchange: Exchange, round_: Round, request: Request) -> None:
    base = max(exchange.now, round_.deadline or 0)
    text = request.argument.removeprefix("deadline:").strip() or "24h"
    if round_.overdue:
        exchange.retire(round_, choices_slot(round_.organiser.id), round_.organiser)
    zone = common.set_deadline(exchange, round_, text, base)
    exchange.reply(f"Done. {announcements.deadline_note(round_, zone)}")
    news = f"{mention(exchange.author)} moved the deadline of #{round_.id}."
    exchange.post(round_, Message(f"{news} {announcements.deadline_note(round_, None)}"))


async def close(exchange: Exchange, round_: Round, request: Request) -> None:
    if fold(request.argument) not in ("", "now", "anyway"):
        raise InputError(
            f"I don't know {quote(request.argument)}. Did you mean {code('/split close anyway')}?"
        )
    if len(round_.members) < round_.terms.fewest_members:
        raise InputError(f"A split needs at least two people. Wait for more, or {code('/split cancel')}.")
    if round_.unanswered and fold(request.argument) != "anyway":
        exchange.reply(announcements.cannot_close(round_, "Not yet."))
    elif len(round_.unanswered) == len(round_.members):
        raise InputError(
            f"Nobody has answered in full, so there is too little to go on. Wait, or {code('/split cancel')}."
        )
    else:
        common.close(exchange, round_)
        exchange.reply(f"I closed #{round_.id}. The split is on its way.")


async def cancel(exchange: Exchange, round_: Round, request: Request) -> None:
    if request.pointer and request.argument != buttons.SURE:
        exchange.reply(notices.before_cancelling(round_))
        return
    stages.end(stages.CANCEL, round_, exchange.now, exchange.settings.evenhand_retention_days)
    news = Message(f"{mention(exchange.author)} cancelled #{round_.id}. Nothing more is needed.")
    exchange.reply(f"I cancelled #{round_.id}.")
    exchange.post(round_, news)
    common.stop_asking(exchange, round_, news)


def check_solvable(round_: Round) -> None:
    if round_.job:
        raise InputError(f"I'm still working on #{round_.id}. Try again in a moment.")
    if not round_.has_all_values:
        raise InputError(
            f"Some of the values for #{round_.id} have been deleted. "
            f"An admin can {code('/split reopen')} it, and I'll ask for them again."
        )


def _check_split_limit(round_: Round) -> None:
    if len(round_.splits) >= MAX_SPLITS:
        raise InputError(
            f"Round #{round_.id} has had {MAX_SPLITS} splits, which is the most. Start a new one."
        )


def read_method(round_: Round, text: str) -> str:
    mechanism = read_mechanism(text, kind_of(round_.terms).start.methods)
    checks.check_round(round_.terms, round_.people, mechanism)
    return mechanism


async def rerun(exchange: Exchange, round_: Round, request: Request) -> None:
    if round_.is_settled:
        raise InputError(f"Everyone has accepted this split, so a rerun needs {code('/split reopen')} first.")
    check_solvable(round_)
    _check_split_limit(round_)
    if not request.argument:
        exchange.reply(announcements.rerun_menu(round_))
        return
    mechanism = read_method(round_, request.argument.removeprefix("mechanism:").removeprefix("with "))
    if mechanism == round_.mechanism:
        raise InputError(f"That method made the current split. {code('/split rerun')} lists the others.")
    await invitations.count_towards_limits(exchange, messaged=len(round_.members))
    round_.job = Job("split", mechanism, exchange.author)
    is_unused = checks.ignores_starting_prices(mechanism, round_.terms)
    unused = " That method takes no starting prices." if is_unused else ""
    exchange.reply(f"I'm rerunning #{round_.id} with {phrases.method_name(mechanism)}.{unused}")


async def reopen(exchange: Exchange, round_: Round, _: Request) -> None:
    _check_split_limit(round_)
    await invitations.count_towards_limits(exchange, messaged=len(round_.members))
    news = f"{mention(exchange.author)} reopened #{round_.id}."
    if round_.status == "done":
        seen = kind_of(round_.terms).explanation.seen
        news += f" Its split no longer stands. Everyone has now seen {seen}, which may sway new answers."
    stages.reopen(round_, exchange.now)
    exchange.reply(
        moving_out.after_reopening(round_, "Done. I asked everyone to check their values and confirm.")
    )
    exchange.post(round_, Message(news))
    common.ask_again(exchange, round_, news, {member.person.id for member in round_.members})
