"""The options for what is divided: the list itself, and how it may be handed out."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from bot.content import phrases
from bot.content.parts import Row
from bot.domain.plan import Plan
from bot.domain.renames import room_sources
from bot.domain.terms import Room, Setting, Terms
from bot.errors import InputError
from bot.options.option import Listed, Option, OptionContext, if_changed
from bot.reading.rooms import read_rooms, write_rooms
from bot.reading.starts.options import read_cash, read_each, read_weeks

_NAMES_ANNOUNCED = 12


def _put_rooms(terms: Terms, rooms: tuple[Room, ...]) -> Terms:
    return replace(terms, rooms=(*rooms, *(room for room in terms.rooms if room.is_extra)))


# Each kind makes its own of this, with `list_of`.
ROOMS = Option(
    key="rooms",
    name="rooms",
    other_labels=("rooms", "room", "bedrooms", "items", "item", "things", "chores"),
    hint="",
    control="lines",
    read=lambda text, context: read_rooms(text, context.vocabulary),
    put=_put_rooms,
    write=lambda plan: write_rooms(plan.terms.rooms_without_extras),
    card_part="top",
)


def list_of(
    noun: str,
    *,
    example: str,
    hint: str,
    label: Callable[[Room], str],
    note: Callable[[Terms], str] = lambda terms: "",
) -> Option[tuple[Room, ...]]:
    """The list of rooms, items or chores. `label` is for an announcement, and `note` for the card."""

    def show(plan: Plan, listed: Listed) -> list[Row]:
        names = [
            phrases.with_copies(room.name, room.beds) + (" (single)" if room.is_single else "")
            for room in plan.terms.rooms_without_extras
        ]
        return [Row(f"{noun.title()}s", listed(names), note(plan.terms))]

    def announce(before: Plan, after: Plan) -> list[str]:
        sentences, rooms = [], after.terms.rooms_without_extras
        if rooms != before.terms.rooms_without_extras:
            sentences.append(
                f"The {noun}s are now {phrases.listing(list(map(label, rooms)), _NAMES_ANNOUNCED)}."
            )
        if renamed := _renamed(before.terms, after.terms):
            sentences.append(f"{phrases.listing(renamed, _NAMES_ANNOUNCED)}.")
        return sentences

    return replace(
        ROOMS,
        name=f"{noun}s",
        hint=hint,
        title=f"{noun.title()}s",
        if_missing=f"What is there to divide? Add it like “{noun}s: {example}”.",
        show=show,
        announce=announce,
    )


def _renamed(before: Terms, after: Terms) -> list[str]:
    return [
        f"{before.rooms[source].name} is now called {room.name}"
        for room, source in zip(after.rooms, room_sources(before.rooms, after.rooms), strict=True)
        if source is not None and before.rooms[source].name.casefold() != room.name.casefold()
    ]


def _each_among(settings: Mapping[str, Setting], refusal: str) -> Callable[[str, OptionContext], Setting]:
    def read(text: str, context: OptionContext) -> Setting:
        answer = read_each(text)
        if answer is None or answer not in settings:
            raise InputError(refusal)
        return settings[answer]

    return read


_ALLOWANCES = {"one": "one item", "any": "any number of items"}

EACH = Option(
    key="each",
    name="each",
    hint="Whether it is one item each",
    form_hint="No, unless you say otherwise",
    title="Is it one each?",
    control="choice",
    choices=(("any", "No, one person may get several"), ("one", "Yes, at most one each")),
    read=_each_among(
        {"one": "one", "any": "any"}, "How many items may one person get? Type “each: one” or “each: any”."
    ),
    put=lambda terms, setting: replace(terms, setting=setting),
    write=lambda plan: plan.terms.setting,
    if_emptied="any",
    announce=if_changed(
        lambda plan: plan.terms.setting,
        lambda plan: f"Each person can now get {_ALLOWANCES[plan.terms.setting]}.",
    ),
)


def each_is_always(answer: str, setting: Setting, refusal: str) -> Option[Setting]:
    """For a kind with no choice in the matter. It takes the one true answer, and refuses any other."""
    return replace(EACH, offered_in=(), read=_each_among({answer: setting}, refusal), write=lambda plan: "")


WEEKS = Option(
    key="weeks",
    name="weeks",
    hint="For a rota, such as 4. Every chore then comes up each week",
    title="For how many weeks?",
    read=lambda text, context: read_weeks(text) or 1,
    put=lambda terms, weeks: replace(terms, weeks=weeks),
    write=lambda plan: str(plan.terms.weeks) if plan.terms.weeks > 1 else "",
    announce=if_changed(
        lambda plan: plan.terms.weeks,
        lambda plan: f"It now covers {phrases.count(plan.terms.weeks, 'week')}.",
    ),
)


def cash_switch(usual: str, if_paid: str = "") -> Option[bool]:
    """Whether members pay each other. `usual` is the answer by default, and `if_paid` is for the card."""

    def show(plan: Plan, listed: Listed) -> list[Row]:
        words = if_paid if plan.terms.cash else "nobody pays"
        return [Row("Money", words)] if words else []

    return Option(
        key="cash",
        name="money",
        other_labels=("cash",),
        hint="Whether cash may change hands",
        form_hint=f"{usual.title()}, unless you say otherwise",
        title="May cash change hands?",
        control="choice",
        choices=(("yes", "Yes, pay each other to even it out"), ("no", "No, nobody pays anything")),
        read=lambda text, context: read_cash(text),
        put=lambda terms, cash: replace(terms, cash=cash),
        write=lambda plan: "yes" if plan.terms.cash else "no",
        if_emptied=usual,
        show=show,
        card_part="top",
        announce=if_changed(
            lambda plan: plan.terms.cash,
            lambda plan: "Cash may now change hands." if plan.terms.cash else "Now nobody pays anything.",
        ),
    )


CASH = cash_switch("yes")
