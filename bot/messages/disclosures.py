"""Whatever moves money, apart from values and budgets, said where the group can see it."""

from collections.abc import Iterator, Sequence
from functools import partial

from bot.content import phrases
from bot.content.parts import Row
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.domain.split import Split
from bot.kinds import kind_of
from bot.options.option import CardPart, Listed


def of_round(round_: Round, most: int | None = None) -> list[Row]:
    """The organiser's choices, with at most so many names in a row. A plain round has none."""
    return rows_at(("terms", "last"), Plan.of_round(round_), partial(phrases.listing, most=most))


def of_split(split: Split) -> list[Row]:
    return rows_at(("terms", "last"), Plan.of_split(split), phrases.listing)


def rows_at(parts: Sequence[CardPart], plan: Plan, listed: Listed) -> list[Row]:
    """What the options show in these parts of a card."""
    options = kind_of(plan.terms).options
    return [
        row
        for part in parts
        for option in options
        if option.card_part == part
        for row in option.show(plan, listed)
    ]


def differences(before: Sequence[Row], after: Sequence[Row]) -> list[str]:
    gone = [row for row in before if row.label not in (other.label for other in after)]
    return [
        *(f"{row.label}: now {row.value}{row.note and ' '}{row.note}." for row in after if row not in before),
        *(f"{row.label}: none now." for row in gone),
    ]


def about_the_answers(split: Split) -> Iterator[str]:
    """Whose values were missing, unconfirmed, or given after seeing prices."""
    kind = kind_of(split.terms)
    if split.silent:
        counted = kind.explanation.silent_as if split.gaps_filled else f"valuing every {kind.noun} at zero"
        lacked = "did not answer" if split.gaps_filled else "gave no full answer"
        yield (
            f"{phrases.people(split.silent)} {lacked}, so I counted them as {counted}. "
            "The guarantee does not cover them."
        )
    if split.partial:
        yield (
            f"{phrases.people(split.partial)} gave values for only some {kind.noun}s. I used those, and "
            f"counted each missing one as {kind.explanation.missing_as}. The guarantee does not cover them."
        )
    if split.changed:
        who = phrases.people(split.changed)
        yield f"{who} entered or changed values after seeing {kind.explanation.seen}."
    elif split.changed is not None:
        yield f"Nobody changed their values after seeing {kind.explanation.seen}."
    if split.unconfirmed:
        again = "" if split.changed is None else " again"
        yield f"{phrases.people(split.unconfirmed)} did not confirm{again}, so I used the values that I had."
