"""Whatever moves money, apart from values and budgets, said where the group can see it."""

from collections.abc import Iterator, Sequence

from bot.content import phrases
from bot.content.parts import Row
from bot.domain import weights
from bot.domain.methods import find_method
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds import kind_of


def of_round(round_: Round, most: int | None = None) -> list[Row]:
    return terms_in_force(round_.terms, round_.mechanism, weights.payers(round_), most)


def of_split(split: Split) -> list[Row]:
    return terms_in_force(split.terms, split.mechanism, [person.id for person in split.people])


def terms_in_force(terms: Terms, mechanism: str, payers: Sequence[str], most: int | None = None) -> list[Row]:
    """The organiser's choices. A plain round has none."""
    kind = kind_of(terms)
    rows = kind.start.terms(terms, payers, most)
    if terms.start:
        unused = "" if find_method(mechanism).is_market else "(not used by this method)"
        rows.append(Row("Starting prices", starting_prices(terms, most), unused))
    if kind.solving.takes_budgets and not terms.budgets:
        rows.append(Row("Budgets", "off"))
    return rows


def differences(before: Sequence[Row], after: Sequence[Row]) -> list[str]:
    gone = [row for row in before if row.label not in (other.label for other in after)]
    return [
        *(f"{row.label}: now {row.value}{row.note and ' '}{row.note}." for row in after if row not in before),
        *(f"{row.label}: none now." for row in gone),
    ]


def starting_prices(terms: Terms, most: int | None = None) -> str:
    show = kind_of(terms).start.starting_price
    prices = zip(terms.rooms, terms.start or (), strict=False)
    return phrases.listing([f"{room.name} {show(terms, price)}" for room, price in prices], most)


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
