"""Rent: each member gets one bed, or as a couple one room, and together they pay the rent."""

from dataclasses import replace

from bot.content.markup import code
from bot.domain.methods import FOR_PRICES
from bot.domain.terms import Terms
from bot.kinds.kind import Kind, Start
from bot.kinds.money import MoneyReading
from bot.kinds.rent_explanation import RentExplanation, rent_per_period
from bot.kinds.rent_question import QUESTION
from bot.kinds.rent_solving import SOLVING
from bot.limits import MAX_ROOMS
from bot.money import bare_number, format_money
from bot.options import house, listing, method, money, people
from bot.options.option import labels_of
from bot.reading.vocabulary import Expected, Vocabulary

_EXAMPLE = "Loft, Garden, Box"
_ROOMS = replace(
    listing.list_of(
        "room",
        example=_EXAMPLE,
        hint="Such as: Loft (own bathroom), Box (single), Twin x2",
        label=QUESTION.label,
    ),
    tips=(
        f"{code('Box (single)')} is never for a couple. {code('Twin x2')} is two beds, for any two people.",
    ),
)


def _starting_price(terms: Terms, number: int) -> str:
    """Numbers that do not add up to the rent may be floor areas, so they get no currency."""
    total = sum(price * room.beds for price, room in zip(terms.start or (), terms.rooms, strict=False))
    return (
        format_money(number, terms.currency) if total == terms.money else bare_number(number, terms.currency)
    )


_OPTIONS = (
    money.TOTAL_RENT,
    _ROOMS,
    people.PEOPLE,
    method.mechanism_among(FOR_PRICES),
    method.DEADLINE,
    money.CURRENCY,
    method.starting_prices("proportions", _starting_price),
    method.BUDGETS,
    people.COUPLES_AND_NIGHTS,
    people.REMOVE,
    money.PER,
    house.COMMON,
    house.KEEP,
    house.EXTRAS,
    house.LOWEST,
    house.HIGHEST,
    listing.each_is_always("one", "rent", "With rent, everyone gets one bed. Leave “each” out."),
)

_START = Start(
    name="rent",
    description="Split the rent so that nobody would swap rooms",
    example=(("money", "3000"), ("rooms", _EXAMPLE), ("people", "@ana @ben @cy")),
    blank=Terms("rent", 0, "USD", ()),
    options=_OPTIONS,
    methods=FOR_PRICES,
    vocabulary=Vocabulary(
        noun="room",
        example=_EXAMPLE,
        joiner="(?:and|&)",
        most=MAX_ROOMS,
        counted_as="beds",
        two_copies="beds in one room",
        may_lead_with_count=False,
        labelled_example="rent: 3000 rooms: Loft, Box",
        labels=labels_of(_OPTIONS),
        has_house_options=True,
    ),
    form_title="Split the rent",
    form_hint="deadline: 48h add: Ana+Al extras: Parking keep: Cy Loft 1100 lowest: 0",
    edit_examples="“rent: 3200”, “rooms: Loft, Box”",
    beds=lambda terms: terms.beds,
    title=lambda round_: f"Rent split #{round_.id}: {rent_per_period(round_.terms)}",
    summary=lambda terms, listed: f"{format_money(terms.money, terms.currency)} for {listed}",
)


def _expected(terms: Terms) -> Expected:
    extras, beds = sum(room.is_extra for room in terms.rooms), tuple(room.beds for room in terms.rooms)
    return Expected("room", terms.money or None, signed=False, period=terms.period, extras=extras, beds=beds)


RENT = Kind(
    name="rent",
    start=_START,
    question=QUESTION,
    reading=MoneyReading(_expected),
    solving=SOLVING,
    explanation=RentExplanation(),
    has_tenants=True,
)
