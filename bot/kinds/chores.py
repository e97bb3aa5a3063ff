"""Chores without money, once or as a rota of several weeks."""

from collections.abc import Sequence
from dataclasses import replace

from bot.content import phrases
from bot.domain.methods import FOR_CHORES, FOR_PRICES
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Room, Terms
from bot.kinds import points
from bot.kinds.kind import Answers, Kind, Question, Start
from bot.kinds.points_explanation import PointsExplanation
from bot.limits import MAX_ITEMS
from bot.options import listing, method, money, people
from bot.options.option import labels_of
from bot.reading.vocabulary import Expected, Vocabulary

_EXAMPLE = "Dishes x7, Bins"
_METHODS = (*FOR_CHORES, *FOR_PRICES)
_SCALE = (("Hardly", 1), ("A little", 2), ("Fairly", 4), ("A lot", 7), ("Most of all", 10))


def _label(room: Room) -> str:
    return room.name if room.beds == 1 else f"{room.name} (one turn of {room.beds})"


_OPTIONS = (
    listing.list_of(
        "chore",
        example=_EXAMPLE,
        hint=f"Such as: {_EXAMPLE}, Bathroom",
        label=_label,
        note=lambda terms: f"(each week, for {terms.weeks} weeks)" if terms.weeks > 1 else "",
    ),
    people.PEOPLE,
    listing.WEEKS,
    listing.cash_switch("no", if_paid="whoever does a chore is paid by the others"),
    method.mechanism_among(_METHODS),
    method.DEADLINE,
    money.CURRENCY_WITHOUT_TOTAL,
    method.BUDGETS,
    people.ADD,
    people.REMOVE,
    # These two are read only so that the refusal can say why.
    replace(method.STARTING_PRICES, offered_in=()),
    listing.each_is_always(
        "any", "any", "Every chore has to be done, so one person may get several. Leave “each” out."
    ),
)

_START = Start(
    name="chores",
    description="Share out chores fairly, once or as a rota",
    example=(("rooms", _EXAMPLE), ("people", "@ana @ben")),
    blank=Terms("any", 0, "USD", (), cash=False, chores=True),
    options=_OPTIONS,
    methods=_METHODS,
    vocabulary=Vocabulary(
        noun="chore",
        example=_EXAMPLE,
        joiner="and",
        most=MAX_ITEMS,
        counted_as="chores",
        two_copies="turns of it",
        may_lead_with_count=True,
        labelled_example=f"chores: {_EXAMPLE}",
        labels=labels_of(_OPTIONS),
    ),
    form_title="Split some chores",
    form_hint="deadline: 48h mechanism: take-turns",
    edit_examples=f"“weeks: 4”, “chores: {_EXAMPLE}”",
    beds=lambda terms: None,
    title=lambda round_: f"Chore split #{round_.id}",
    summary=lambda terms, listed: listed,
)


def _warning(round_: Round, _: str, values: Sequence[int]) -> str:
    free = [room.name for room, value in zip(round_.terms.rooms, values, strict=True) if not value]
    if not free:
        return ""
    return f"A 0 counts as no work, so you may get all of {phrases.listing(free, 4)} on top of your share."


_QUESTION = Question(
    depends_on_sharing=False,
    topic=lambda terms: "some chores",
    text=lambda round_, _: (
        f"How much do you dislike doing each chore once? Give more to what is worse. {points.ANY_SCALE}"
    ),
    label=_label,
    example=points.example,
    guide=lambda round_, _: points.by_rating(round_.terms, "chore", "dislike", _SCALE),
    cheapest=lambda round_, _: None,
    warning=_warning,
    budget_note=lambda round_, person_id, budget: "",
    answers=Answers(
        adding_up=points.ANY_SCALE,
        zero="A 0 counts as no work at all, so you may get every turn of that chore on top of your share.",
        given_away=points.GIVEN_AWAY,
        outcome="Nobody pays. I share out the chores so that any envy comes down to a single chore.",
    ),
)


class _Explanation(PointsExplanation):
    lot = "chores"
    whole = "all the work"
    verb = "do"
    nothing = "no chores"
    silent_as = "disliking every chore equally"
    missing_as = "the highest number that they gave"

    def bound_on_envy(self, split: Split) -> str:
        span = f", and for the {split.terms.weeks} weeks as a whole" if split.rota else ""
        return (
            f"By the numbers you each gave{span}, if you would rather have someone else's chores, that comes "
            "down to one chore: without your worst, yours would be no heavier than theirs."
        )

    def reason(self, split: Split, seat: int, other: int, item: int) -> str:
        name, turns = split.terms.rooms[item].name, split.bundles[seat].count(item)
        if turns > 1:
            return f", but only because of one of your {turns} turns of {name}"
        return f", but only because you have {name}"


CHORES = Kind(
    name="chores",
    start=_START,
    question=_QUESTION,
    reading=points.PointsReading(lambda terms: Expected("chore", points=True, chores=True)),
    solving=points.PointsSolving(FOR_CHORES, "balanced", is_for_chores=True),
    explanation=_Explanation(),
    has_money=False,
)
