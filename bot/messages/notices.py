"""What the bot says when something is in the way, or before something that cannot be undone."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.layout import as_text
from bot.content.markup import code, invitation, mention
from bot.content.parts import Button, Message, Pointer
from bot.domain.records import LIVE, Member, Round
from bot.domain.terms import Person
from bot.messages import buttons, commands
from bot.messages.card import subject

_STARTS = [code(f"/{start.name}") for start in commands.START_COMMANDS.values()]
TRY_AGAIN = "Something went wrong on my side. Please try that again in a moment."
HOW_TO_START = f"Start one in your group's chat with {' or '.join(_STARTS)}."


def not_now(round_: Round) -> str:
    """Why something cannot be done at this stage of a round."""
    name = f"Round #{round_.id}"
    return {
        "open": f"{name} has no split yet. {code('/split status')} shows what it is waiting for.",
        "closing": f"{name} has just closed, and its split is on the way.",
        "done": (
            f"{name} already has its split. If you don't agree with it, type {code('/split object')}. "
            f"An admin can {code('/split reopen')} it."
        ),
        "cancelled": f"{name} was cancelled.",
        "expired": f"{name} expired. An admin can {code('/split reopen')} it.",
    }[round_.status]


def admins_only(round_: Round) -> str:
    return f"Only {mention(round_.organiser)}, who started #{round_.id}, or an admin here can do that."


def not_a_member(round_: Round, person_id: str) -> str:
    organiser = mention(round_.organiser)
    way_out = f"If that is wrong, tell {organiser}."
    for party in round_.roster:
        if person_id in (companion.id for companion in party.companions):
            return f"{mention(party.person)} answers for you in #{round_.id}. {way_out}"
        if person_id == party.person.id:
            return f"You keep your room and its rent in #{round_.id}, so I need nothing from you. {way_out}"
    if round_.status != "open":
        return f"You were not in round #{round_.id}."
    if round_.open_joining:
        return f"You are not in round #{round_.id} yet. Type {code('/split join')} first."
    return f"You are not in round #{round_.id}. {organiser} can add you with {code('/split edit')}."


def name_the_round(rounds: Sequence[Round], action: str) -> str:
    if any(entry.name == action for entry in commands.SUBCOMMANDS):
        how = f"Add its number, like {code(f'/split {action} #{rounds[0].id}')}."
    else:
        how = f"Start your message with its number, like {code(f'#{rounds[0].id}')}."
    return phrases.lines(f"Which round? {how}", *(f"• {subject(round_)}" for round_ in rounds))


def fix_the_form(problem: str, pointer: Pointer, typed: str) -> Message:
    return Message(problem, (Button("Open the form", pointer, typed, primary=True),))


KEPT_AFTER_FORGETTING = (
    "Your name stays in your rounds, and so does what each split gave you and had you pay. "
    "Our messages stay in your chat, and backups of my database keep what they held."
)


def before_forgetting(rounds: Sequence[Round], owner: str) -> Message:
    def numbers(some: list[Round]) -> str:
        return phrases.listing([f"#{round_.id}" for round_ in some], 8)

    live = [round_ for round_ in rounds if round_.status in LIVE]
    done = [round_ for round_ in rounds if round_.status == "done"]
    text = phrases.lines(
        "This deletes your values, budgets and breakdowns from every round, for good.",
        f"• You would have to answer again in {numbers(live)}, or leave." if live else None,
        f"• The split stays in {numbers(done)}, but a rerun would need a reopening and your values again."
        if done
        else None,
        KEPT_AFTER_FORGETTING,
    )
    pointer = Pointer("forget", owner=owner, argument="confirm")
    go_ahead = Button("Yes, delete them", pointer, "/split forget confirm", danger=True)
    return Message(text, (go_ahead, buttons.never_mind("Keep them")), title="Delete your values?")


def before_leaving(round_: Round, member: Member, stay: Button) -> Message:
    text = "I would delete your values for it"
    text += "." if round_.open_joining else ", tell the group, and ask the others to confirm again."
    go_ahead = buttons.for_member(round_, member, "Yes, leave", "leave", buttons.SURE)
    return Message(text, (go_ahead, stay), title=f"Leave round #{round_.id}?")


def before_cancelling(round_: Round) -> Message:
    go_ahead = buttons.for_admin(round_, "Yes, cancel it", "cancel", buttons.SURE)
    text = "That ends it for everyone, and a cancelled round cannot be reopened."
    return Message(text, (go_ahead, buttons.never_mind("Keep it")), title=f"Cancel round #{round_.id}?")


def left(round_: Round) -> Message:
    text = (
        f"You have left #{round_.id}, and I deleted your values for it. "
        f"To stop people naming you in rounds, type {code('/split decline')}."
    )
    return Message(text, (buttons.for_anyone(round_, "join"),), final_status="")


def cannot_reach(round_: Round, person: Person) -> Message:
    return Message(
        f"I can't DM {mention(person)} about #{round_.id}. They can use Enter my values and My breakdown "
        "on the group card, which are just as private."
    )


def cannot_post(round_: Round, what: str) -> Message:
    return Message(
        f"I couldn't post the {what} of #{round_.id} in the group. If that is a channel, {invitation()}. "
        f"Then, or in a group DM, type {code('/split status')} there or press a button on the card, "
        "and I'll try again."
    )


def pass_on(round_: Round, post: Message) -> Message:
    return Message(f"I couldn't post this to the group of #{round_.id}. Please pass it on:\n{as_text(post)}")
