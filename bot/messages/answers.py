"""Short answers to the questions that members ask most, before and after the split."""

from bot.content import phrases
from bot.content.markup import code, mention, moment
from bot.domain.records import LIVE, Round
from bot.kinds import kind_of
from bot.messages import notices
from bot.reading.replies.topics import Topic


def answer(topic: Topic, round_: Round, person_id: str, retention_days: int) -> str:
    kind = kind_of(round_.terms)
    own = kind.question.answers
    match topic:
        case "privacy":
            return (
                f"I show your numbers to nobody else, not even the organiser. {own.given_away} "
                "Whoever runs this bot can read its database, from which I delete them "
                f"{phrases.count(retention_days, 'day')} after the round ends."
            )
        case "adding up":
            return own.adding_up
        case "budget":
            return own.budget if own.budget and round_.terms.budgets else "This round has no budgets."
        case "lying":
            return (
                "Lying can pay, and it can cost you. What I promise about a split holds only for true values."
            )
        case "zero":
            return own.zero
        case "change":
            return _how_to_change(round_, kind.noun)
        case "waiting":
            return _waiting_for(round_)
        case "price":
            method = f"The method is {phrases.method_name(round_.mechanism)}."
            outcome = f"{own.outcome} {method}"
            return f"Nothing is decided yet. {outcome}" if round_.status in LIVE else outcome
        case "values" if round_.status == "open":
            return kind.question.text(round_, person_id)
        case "values":
            return notices.not_now(round_)


def _how_to_change(round_: Round, noun: str) -> str:
    if round_.status == "open":
        return (
            "You can change your values until the round closes, even after confirming. "
            f"Send me the {noun}'s name and the new number, or type {code('/split values')}."
        )
    if round_.status != "done":
        return notices.not_now(round_)
    return (
        f"Values can change only if {mention(round_.organiser)} or an admin reopens the round, and the group "
        f"then sees who changed theirs. To ask for that, type {code('/split object reopen')}."
    )


def _waiting_for(round_: Round) -> str:
    if round_.status != "open":
        return notices.not_now(round_)
    due = f" The deadline is {moment(round_.deadline)}." if round_.deadline and not round_.overdue else ""
    if not round_.unconfirmed:
        return f"I'm waiting for more people to join, or for an admin to close the round.{due}"
    waiting = phrases.members(round_.unconfirmed, 8)
    return f"I post the split to the group when the round closes. Yet to confirm: {waiting}.{due}"
