"""What the bot says to admins, and to the group about what admins did."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Message
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.domain.terms import Person
from bot.kinds import kind_of
from bot.messages import buttons, disclosures, start_hints
from bot.money import format_money


def started(round_: Round, zone: str | None, hints: Sequence[str] = ()) -> Message:
    text = f"Round #{round_.id} has started. "
    text += (
        "Everyone who joins is asked privately for their values."
        if round_.open_joining
        else "I'm asking everyone privately for their values."
    )
    named = (person.id for party in round_.roster for person in party.everyone)
    if round_.organiser.id not in named:
        text += f" You are not in it yourself: if you should be, type {code('/split join')}."
    return Message(
        phrases.lines(
            text, deadline_note(round_, zone), *start_hints.in_words(hints, f"use {code('/split edit')}")
        )
    )


def deadline_note(round_: Round, zone: str | None) -> str | None:
    if round_.deadline is None:
        return None
    return f"The deadline is {moment(round_.deadline)}." + (
        f" I read the time in the {zone} time zone." if zone else ""
    )


def changes(before: Plan, after: Plan) -> list[str]:
    """A sentence for each way in which an edit's plan differs from the round as it stands."""
    kind = kind_of(after.terms)
    # Where nobody pays any more, it goes without saying that there are no budgets.
    options = kind.start.options if kind.has_money else kind.options
    sentences = [sentence for one in options if one.announce for sentence in one.announce(before, after)]
    old_rows, new_rows = (
        [row for one in options if not one.announce for row in one.show(plan, phrases.listing)]
        for plan in (before, after)
    )
    return sentences + disclosures.differences(old_rows, new_rows)


def no_longer_asked(round_: Round, person: Person, admin: Person) -> Message:
    """For a member whom an edit took out, or made a sitting tenant or a companion."""
    what = f"took you out of #{round_.id}"
    for tenant, held, rent in round_.terms.sitting:
        if tenant.id == person.id:
            amount = format_money(rent, round_.terms.currency)
            what = f"set you down in #{round_.id} as keeping {phrases.bundle(round_.terms, held)} at {amount}"
    for party in round_.roster:
        if person.id in (companion.id for companion in party.companions):
            what = f"said that {mention(party.person)} answers for you in #{round_.id}"
    return Message(f"{mention(admin)} {what}, so I deleted your values for it.")


def cannot_close(round_: Round, opening: str) -> Message:
    """The admin's choices when a round cannot close by itself."""
    wait = buttons.for_admin(round_, "Wait another day", "extend", "24h")
    if len(round_.members) < round_.terms.fewest_members:
        text = f"{opening} Round #{round_.id} needs at least two people. You can wait, or cancel it."
        return Message(text, (wait, buttons.for_admin(round_, "Cancel the round", "cancel")))
    if not round_.unanswered:
        joined = phrases.count(len(round_.members), "member")
        text = (
            f"{opening} {joined} joined #{round_.id}. You can wait for more, or close it with those who did."
        )
        return Message(text, (wait, buttons.for_admin(round_, "Close now", "close")))
    missing, say = phrases.members(round_.unanswered), kind_of(round_.terms).explanation
    partial = [member for member in round_.unanswered if member.has_any_value]
    counted = [
        f"Whoever gave no value counts as {say.silent_as}." if len(partial) < len(round_.unanswered) else "",
        f"A value missing from a partial answer counts as {say.missing_as}." if partial else "",
    ]
    text = phrases.lines(
        f"{opening} I have no full answer in #{round_.id} from {missing}. You can:",
        "• wait longer;",
        "• remove them, and the others confirm again;",
        f"• close anyway, though the split may not be fair to them. {' '.join(filter(None, counted))}",
    )
    remove = buttons.for_admin(round_, "Remove them", "remove", "missing")
    return Message(text, (wait, remove, buttons.for_admin(round_, "Close anyway", "close", "anyway")))


def rerun_menu(round_: Round) -> Message:
    offered = kind_of(round_.terms).solving.methods(round_.terms)
    rows = [
        f"• {bold(mechanism.title)}: {kind_of(round_.terms).explanation.rule(mechanism.id)}"
        + (" (in use now)" if mechanism.id == round_.mechanism else "")
        for mechanism in offered
    ]
    text = phrases.lines(
        kind_of(round_.terms).explanation.about_methods,
        *rows,
        "The whole group sees a rerun, and each one shows a little more about people's values.",
    )
    others = (mechanism for mechanism in offered if mechanism.id != round_.mechanism)
    choices = tuple(buttons.for_admin(round_, other.title, "rerun", other.id) for other in others)
    return Message(text, choices, title=f"Try another method for #{round_.id}")
