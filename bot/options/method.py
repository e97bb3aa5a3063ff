"""The options for how a round is run: its method, starting prices, budgets and deadline."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from bot.content import phrases
from bot.content.parts import Choices, Row
from bot.domain.methods import Method, find_method
from bot.domain.plan import Plan
from bot.domain.renames import room_sources
from bot.domain.terms import Terms
from bot.errors import InputError
from bot.money import format_money
from bot.options.option import Amounts, Flag, Listed, Option, OptionContext, Unit, if_changed, rows
from bot.reading.amounts import write_amount
from bot.reading.commands.arguments import read_mechanism
from bot.reading.starts.options import read_budgets, says_none
from bot.reading.starts.prices import read_starting_prices


def choices(methods: Iterable[Method]) -> Choices:
    return tuple((method.id, method.title) for method in methods)


# Each kind makes its own of this, with `mechanism_among`.
MECHANISM = Option(
    key="mechanism",
    name="mechanism",
    other_labels=("method", "rule", "algorithm"),
    hint="Which fair split to pick",
    form_hint="",
    title="Which fair split should I pick?",
    control="choice",
    takes_other_text=True,  # a blend is typed with its weight
    flag=Flag("ID", "see docs/mechanisms.md"),
    read=lambda text, context: read_mechanism(text),
    put=None,
    write=lambda plan: plan.mechanism,
    if_emptied=None,
    announce=if_changed(
        lambda plan: plan.mechanism, lambda plan: f"The method is now {phrases.method_name(plan.mechanism)}."
    ),
)


def mechanism_among(methods: Sequence[Method]) -> Option[str]:
    return replace(
        MECHANISM, choices=choices(methods), read=lambda text, context: read_mechanism(text, methods)
    )


def _read_starting_prices(text: str, context: OptionContext) -> tuple[int, ...] | None:
    terms = context.terms
    return None if says_none(text) else read_starting_prices(text, terms.rooms_without_extras, terms.currency)


def _start_changed_by(terms: Terms, change: Callable[[int], int]) -> Terms:
    return replace(terms, start=tuple(map(change, terms.start))) if terms.start else terms


def _start_following_rooms(before: Terms, after: Terms) -> Terms:
    if after.start is None:
        return after
    sources = room_sources(before.rooms_without_extras, after.rooms_without_extras)
    if None in sources:
        raise InputError("The list has changed, so give the starting prices again, or “start: none”.")
    return replace(after, start=tuple(after.start[source] for source in sources if source is not None))


def starting_prices(unit: Unit, price: Callable[[Terms, int], str]) -> Option[tuple[int, ...] | None]:
    """`price` gives one of the organiser's numbers as the group sees it."""

    def named(terms: Terms) -> list[str]:
        pairs = zip(terms.rooms, terms.start or (), strict=False)
        return [f"{room.name} {price(terms, number)}" for room, number in pairs]

    def show(plan: Plan, listed: Listed) -> list[Row]:
        if not plan.terms.start:
            return []
        note = "" if find_method(plan.mechanism).is_market else "(not used by this method)"
        return [Row("Starting prices", listed(named(plan.terms)), note)]

    return Option(
        key="start",
        name="start",
        other_labels=("starting prices", "start prices", "prices", "sizes", "areas"),
        hint="Starting prices or floor areas, in the same order",
        form_hint="List prices or floor areas, in the same order",
        title="Starting prices",
        flag=Flag("A,B,...", "starting prices or floor areas, in column order", needs_sheet=True),
        read=_read_starting_prices,
        put=lambda terms, start: replace(terms, start=start),
        write=lambda plan: "; ".join(
            write_amount(one, plan.terms.currency) for one in plan.terms.start or ()
        ),
        goes_with=("rooms",),
        follow=_start_following_rooms,
        amounts=Amounts(unit, _start_changed_by),
        show=show,
        card_part="last",
        announce=if_changed(
            lambda plan: plan.terms.start,
            lambda plan: f"The starting prices are now {phrases.listing(named(plan.terms)) or 'gone'}.",
        ),
    )


STARTING_PRICES = starting_prices("money", lambda terms, price: format_money(price, terms.currency))

BUDGETS = Option(
    key="budgets",
    name="budgets",
    hint="Whether members may set a private budget",
    form_hint="",
    title="Private budgets",
    control="choice",
    choices=(("on", "Allowed"), ("off", "Off")),
    read=lambda text, context: read_budgets(text),
    put=lambda terms, budgets: replace(terms, budgets=budgets is not False),
    write=lambda plan: "" if plan.terms.budgets else "off",
    if_emptied="default",
    show=lambda plan, listed: rows("Budgets", "" if plan.terms.budgets else "off"),
    card_part="last",
    announce=if_changed(
        lambda plan: plan.terms.budgets,
        lambda plan: "Budgets are now allowed." if plan.terms.budgets else "Budgets are now off.",
    ),
)

DEADLINE = Option(
    key="deadline",
    name="deadline",
    other_labels=("due", "until", "by"),
    hint="Such as 48h, or friday 18:00",
    title="Deadline",
    # It stays text until the use case reads it, which takes the clock and the author's time zone.
    read=lambda text, context: text,
    put=None,
    write=lambda plan: "",
)
