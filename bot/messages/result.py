"""The public result. Nothing here can see anyone's values."""

from collections.abc import Iterator, Sequence

from bot.content import phrases
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Message
from bot.domain.records import Round, Split
from bot.kinds import kind_of
from bot.messages import buttons
from bot.messages.card import subject

_SPLITS_IN_HISTORY = 5


def result(round_: Round) -> Message:
    split = round_.splits[-1]
    explanation = kind_of(split.terms).explanation
    before = round_.splits[-2] if split.rerun_by else None
    rerun = None
    if split.rerun_by and before:
        rerun = (
            f"{mention(split.rerun_by)} reran the split with {phrases.method_name(split.mechanism)}, "
            f"in place of {phrases.method_name(before.mechanism)}."
        )
    text = phrases.lines(
        bold(f"The {'new ' if rerun else ''}split (#{round_.id})"),
        *_allocation(split, before),
        *explanation.totals(split),
        "",
        rerun,
        *explanation.promise(split),
    )
    actions = [buttons.for_split(round_, "accept", "Accept"), buttons.for_anyone(round_, "breakdown")]
    if split.has_steps:
        actions.append(buttons.for_anyone(round_, "story"))
    return Message(text, tuple(actions), explanation.chart(split))


def _allocation(split: Split, before: Split | None) -> Iterator[str]:
    terms, say = split.terms, kind_of(split.terms).explanation
    for seat, (person, held, amount) in enumerate(split.rows):
        row = f"{mention(person)}: {say.gets(terms, held)}, {bold(say.pays(terms, amount))}"
        if before:
            had = "" if before.bundles[seat] == held else f"{say.gets(terms, before.bundles[seat])}, "
            row += f" (before: {had}{say.pays(terms, before.payments[seat])})"
        yield row


def history(rounds: Sequence[Round], *, in_full: bool) -> Message:
    rows = []
    for round_ in rounds:
        state = {"done": "finished", "closing": "open"}.get(round_.status, round_.status)
        rows.append(f"{bold(subject(round_))} ({state}, started {moment(round_.started_at)})")
        skipped = 0 if in_full else max(0, len(round_.splits) - _SPLITS_IN_HISTORY)
        if skipped:
            command = code(f"/split history #{round_.id}")
            rows.append(f"For the first {phrases.count(skipped, 'split')}, type {command}.")
        for number, split in enumerate(round_.splits[skipped:], skipped + 1):
            terms, say = split.terms, kind_of(split.terms).explanation
            shares = "; ".join(
                f"{person.name}: {say.gets(terms, held, 3)}, {say.pays(terms, amount)}"
                for person, held, amount in split.rows
            )
            current = ", current" if split is round_.result else ""
            rows.append(f"• Split {number} ({split.mechanism}{current}): {shares}")
    return Message(phrases.lines(*rows) or "There have been no rounds here yet.")
