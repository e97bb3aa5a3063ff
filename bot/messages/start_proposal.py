"""How a doubtful start was read, shown to its organiser before anyone else hears of it."""

from collections.abc import Mapping

from bot.content import phrases
from bot.content.markup import moment
from bot.content.parts import Button, Message, Pointer, Row
from bot.domain.records import Round
from bot.kinds import kind_of
from bot.messages import card, disclosures, forms, start_hints
from bot.money import format_money
from bot.reading.starts.setup import Setup


def start_proposal(
    round_: Round, fields: Mapping[str, str], setup: Setup, start: Pointer, fix: Pointer
) -> Message:
    terms, kind = round_.terms, kind_of(round_.terms)
    rent = f"{format_money(terms.money, terms.currency)} {phrases.per(terms, 'a')}"
    rows = (
        *([Row("Rent", rent)] if kind.start.vocabulary.needs_money else []),
        *kind.start.facts(terms, " · ".join(card.room_names(terms))),
        Row("People", phrases.members(round_.members) or "whoever presses Join"),
        *disclosures.of_round(round_),
        *([Row("Deadline", moment(round_.deadline))] if round_.deadline else []),
    )
    return Message(
        phrases.lines(*start_hints.in_words(setup.hints, "choose Fix"), "I have messaged nobody yet."),
        (
            Button("Start", start, forms.setup_command(kind, fields), primary=True),
            Button("Fix", fix, f"/{kind.start.command.name}"),
        ),
        title="Is this what you meant?",
        lead=phrases.lines(*setup.doubts),
        rows=rows,
        tone="waiting",
    )
