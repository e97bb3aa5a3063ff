"""The public result. Nothing here can see anyone's values."""

from collections.abc import Iterator, Sequence

from bot.content import phrases
from bot.content.layout import row_lines
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Button, Message, Row
from bot.domain.records import Round
from bot.domain.split import Split
from bot.kinds import kind_of
from bot.messages import buttons, disclosures
from bot.messages.card import subject

_SPLITS_IN_HISTORY = 5
_WEEKS_POSTED = 8  # a year of them would fill the channel


def result(round_: Round, number: int = 0) -> Message:
    """The latest split, or the one with this number."""
    splits = round_.splits[: number or None]
    split, explanation = splits[-1], kind_of(splits[-1].terms).explanation
    before = splits[-2] if split.rerun_by else None
    rerun = ""
    if split.rerun_by and before:
        rerun = (
            f"{mention(split.rerun_by)} reran the split with {phrases.method_name(split.mechanism)}, "
            f"in place of {phrases.method_name(before.mechanism)}."
        )
    return Message(
        phrases.lines(
            *explanation.totals(split),
            _terms(split) or None,
            *_rota(split),
            "",
            *explanation.promise(split),
            *disclosures.about_the_answers(split),
        ).lstrip("\n"),
        result_buttons(round_),
        explanation.chart(split),
        pings=tuple(person.id for person, _, _ in split.household),
        title=f"The {'new ' if rerun else ''}split (#{round_.id})",
        lead=rerun,
        rows=tuple(_allocation(split, before)),
        tone="done",
        final_status="This split no longer stands.",
    )


def result_buttons(round_: Round) -> tuple[Button, ...]:
    if round_.result is None:
        return ()
    has_story = round_.result.has_steps and round_.has_all_values
    offered = (
        (not round_.is_erased, buttons.for_anyone(round_, "breakdown")),
        (has_story and len(round_.story_consents) < len(round_.members), buttons.for_anyone(round_, "story")),
    )
    return *buttons.verdicts(round_), *(button for works, button in offered if works)


def _terms(split: Split) -> str:
    return row_lines(disclosures.of_split(split))


def _allocation(split: Split, before: Split | None) -> Iterator[Row]:
    terms, say = split.terms, kind_of(split.terms).explanation
    for seat, (person, held, amount) in enumerate(split.household):
        notes = [say.makeup(split, seat) if seat < len(split.people) else "kept"]
        if before and seat < len(split.people):
            had, paid = before.bundles[seat], before.payments[seat]
            was = say.pays(terms, paid) if had == held else say.part(terms, had, paid)
            notes.append(f"before: {was or 'the same'}")
        pays = say.pays(terms, amount)
        value = say.gets(terms, held) + (pays and f", {bold(pays)}")
        yield Row(mention(person), value, " ".join(f"({note})" for note in notes if note))


def _rota(split: Split) -> Iterator[str]:
    for week, bundles in enumerate(split.rota[:_WEEKS_POSTED], 1):
        yield bold(f"Week {week}")
        for person, held in zip(split.people, bundles, strict=True):
            yield f"• {person.name}: {kind_of(split.terms).explanation.gets(split.terms, held)}"
    if split.rota:
        yield f"{code('/split export')} gives all {len(split.rota)} weeks, for a spreadsheet or a calendar."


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
                f"{person.name}: {say.part(terms, held, amount, 3)}"
                for person, held, amount in split.household
            )
            current = ", current" if split is round_.result else ""
            rows.append(f"• Split {number} ({split.mechanism}{current}): {shares}")
            rows += _terms(split).splitlines()
    return Message(phrases.lines(*rows) or "There have been no rounds here yet.")
