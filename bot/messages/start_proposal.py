"""How a doubtful start was read, shown to its organiser before anyone else hears of it."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.markup import moment
from bot.content.parts import Button, Message, Pointer, Row
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.kinds import kind_of
from bot.messages import disclosures, forms, start_hints
from bot.reading.starts.fields import RawFields


def start_proposal(round_: Round, raw: RawFields, hints: Sequence[str], go: Pointer, fix: Pointer) -> Message:
    start = kind_of(round_.terms).start
    rows = (
        # Commas and `and` would hide where the list was cut.
        *disclosures.rows_at(("title", "top"), Plan.of_round(round_), " · ".join),
        Row("People", phrases.members(round_.members) or "whoever presses Join"),
        *disclosures.of_round(round_),
        *([Row("Deadline", moment(round_.deadline))] if round_.deadline else []),
    )
    return Message(
        phrases.lines(*start_hints.in_words(hints, "choose Fix"), "I have messaged nobody yet."),
        (
            Button("Start", go, forms.setup_command(start, raw.fields), primary=True),
            Button("Fix", fix, f"/split-{start.name}"),
        ),
        title="Is this what you meant?",
        lead=phrases.lines(*raw.doubts),
        rows=rows,
        tone="waiting",
    )
