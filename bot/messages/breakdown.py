"""One member's private explanation. It is rebuilt from their values each time, and never stored."""

from dataclasses import replace

from bot.content.parts import Message
from bot.domain.records import Member, Round
from bot.kinds import kind_of


def breakdown(round_: Round, member: Member) -> Message:
    split = round_.splits[-1]
    terms, kind, seat = split.terms, kind_of(split.terms), split.seat_of(member.person.id)
    if member.person.id in round_.silent:
        gets = kind.explanation.gets(terms, split.bundles[seat])
        return Message(
            f"Round #{round_.id} closed without your answer, so I counted you as liking every {kind.noun} "
            f"equally. Your part: {gets}, {kind.explanation.pays(terms, split.payments[seat])}. "
            "If that is not fair to you, ask the organiser to reopen the round."
        )
    if member.answer is None:
        return Message(f"Your values for #{round_.id} have been deleted, and your breakdown with them.")
    body = kind.explanation.breakdown(split, seat, member.answer, member.budget)
    return replace(body, title=f"Your breakdown (#{round_.id})")
