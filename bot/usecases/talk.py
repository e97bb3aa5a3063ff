"""Questions and chatter, which get an answer and change nothing."""

from dataclasses import replace

from bot.content.layout import joined
from bot.content.markup import code
from bot.domain.records import Member, Round
from bot.errors import Outdated
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import kind_of
from bot.messages import answers, notices, questions
from bot.messages.breakdown import breakdown
from bot.reading.replies.remarks import read_remark
from bot.reading.replies.results import Reply, Talk
from bot.reading.replies.topics import read_topic


def reading_of(round_: Round, member: Member, text: str) -> Reply:
    terms = round_.terms.seen_by(member.person.id)
    return kind_of(terms).reading.reply(terms, text, member.values, member.budget)


def answer_to(exchange: Exchange, round_: Round, text: str) -> str:
    """Empty unless the text asks one of the common questions."""
    topic, days = read_topic(text), exchange.settings.evenhand_retention_days
    return answers.answer(topic, round_, exchange.origin.author, days) if topic else ""


def opening(exchange: Exchange, round_: Round, text: str) -> str:
    if answer := answer_to(exchange, round_, text):
        return answer
    match read_remark(text):
        case "thanks":
            return "You're welcome."
        case "unsure":
            return "If numbers are hard to pick, Help me decide finds them from a few simple choices."
    if "?" in text:
        return f"I can't answer that one, so I changed nothing. {code('/split help')} says what I can do."
    return "I found no values of yours in that, so I changed nothing."


def respond(exchange: Exchange, round_: Round, member: Member, lead: str) -> None:
    """Sends the lead and then the open step, so that a later "ok" is about what is on the screen."""
    if member.confirmed and not member.proposal:
        exchange.reply(f"{lead}\nYour values for #{round_.id} are still confirmed.")
    else:
        member.in_doubt = False
        exchange.converse(round_, questions.follow_up(round_, member, lead))


async def after_closing(exchange: Exchange, round_: Round, request: Request) -> None:
    member, text = round_.member(exchange.origin.author), request.argument
    if member and round_.result and read_topic(text) == "price":
        explained = breakdown(round_, member)
        exchange.reply(replace(explained, text=joined(explained.text, answer_to(exchange, round_, text))))
    elif member and not isinstance(reading_of(round_, member, text), Talk):
        raise Outdated(notices.not_now(round_))
    elif read_topic(text) or read_remark(text) == "thanks":
        exchange.reply(opening(exchange, round_, text))
    else:
        raise Outdated(notices.not_now(round_))
