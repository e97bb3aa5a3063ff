"""Things without money: keepsakes, offices and the like, for which nobody pays anybody."""

from collections.abc import Sequence
from dataclasses import replace

from bot.domain.methods import FOR_THINGS
from bot.domain.records import Round
from bot.domain.split import Split
from bot.kinds import points
from bot.kinds.items import ITEMS
from bot.kinds.kind import Answers
from bot.kinds.points_explanation import PointsExplanation
from bot.reading.vocabulary import Expected

_SCALE = (("Not at all", 0), ("A little", 1), ("Fairly", 3), ("A lot", 6), ("Most of all", 10))


def _warning(round_: Round, _: str, values: Sequence[int]) -> str:
    return "" if any(values) else "You gave everything a 0, so you may get nothing."


class _Explanation(PointsExplanation):
    lot = "things"
    whole = "everything"
    verb = "get"
    nothing = "no item"
    silent_as = "wanting every item equally"
    missing_as = "the lowest number that they gave"

    def bound_on_envy(self, split: Split) -> str:
        if split.terms.setting == "one":
            spare = ", but not one that is left over" if split.unassigned else ""
            return f"By the numbers you each gave, you may prefer an item that someone else got{spare}."
        return (
            "By the numbers you each gave, if you would rather have someone else's things, that comes down "
            "to one item: without it, theirs would be no better than yours."
        )

    def reason(self, split: Split, seat: int, other: int, item: int) -> str:
        name, copies = split.terms.rooms[item].name, split.bundles[other].count(item)
        cause = f"one of their {copies} copies of {name}" if copies > 1 else name
        return f", but only because of {cause}"


THINGS = replace(
    ITEMS,
    name="things",
    has_money=False,
    question=replace(
        ITEMS.question,
        text=lambda round_, _: (
            "How much does each item matter to you? Give more to what matters more, and 0 to what you "
            f"don't want. {points.ANY_SCALE}"
        ),
        example=points.example,
        guide=lambda round_, _: points.by_rating(round_.terms, "item", "want", _SCALE),
        warning=_warning,
        answers=Answers(
            adding_up=points.ANY_SCALE,
            zero="A 0 says that you don't want an item. It does not rule out your getting it.",
            given_away=points.GIVEN_AWAY,
            outcome="Nobody pays. I hand out the items so that any envy comes down to a single item.",
        ),
    ),
    reading=points.PointsReading(lambda terms: Expected("item", points=True)),
    solving=points.PointsSolving(FOR_THINGS, "nash", is_for_chores=False),
    explanation=_Explanation(),
)
