"""The options of a real house: a common part, sitting tenants, extras and limits."""

from collections.abc import Callable
from dataclasses import replace

from bot.content import phrases
from bot.content.markup import code, mention
from bot.content.parts import Row
from bot.domain import weights
from bot.domain.plan import Plan
from bot.domain.terms import Room, Terms, everyone_in
from bot.money import format_money
from bot.options.option import Amounts, Flag, Listed, Option, OptionContext, rows
from bot.options.people import handles_in, write_handle
from bot.reading.amounts import write_amount
from bot.reading.rooms import write_rooms
from bot.reading.starts.keeps import Keeping, read_keeps, tenants_in
from bot.reading.starts.options import read_common, read_extras, read_limit


def _written(amount: int | None, terms: Terms) -> str:
    return "" if amount is None else write_amount(amount, terms.currency)


def _changed(amount: int | None, change: Callable[[int], int]) -> int | None:
    return None if amount is None else change(amount)


def _set_apart(terms: Terms, *, has_extras: bool) -> str:
    """What is paid for apart from the rooms that the members divide."""
    parts = {"kept rooms": bool(terms.kept), "extras": has_extras}
    return phrases.listing([words for words, applies in parts.items() if applies])


def _write_common(plan: Plan) -> str:
    terms = plan.terms
    return (
        _written(terms.common_amount, terms)
        if terms.common_share is None
        else phrases.share(terms.common_share)
    )


def _show_common(plan: Plan, listed: Listed) -> list[Row]:
    terms = plan.terms
    if terms.is_plain:
        return []
    part = weights.common_part(terms, plan.payers)
    if not part and weights.are_equal(terms, plan.payers):
        return []
    if isinstance(part, int):
        amount = format_money(part, terms.currency)
    else:
        others = _set_apart(terms, has_extras=any(room.is_extra for room in terms.rooms))
        amount = f"{phrases.share(part)} of the rent" + (f" after {others}" if others else "")
    by_night = any(terms.party(one).nights for one in plan.payers)
    return [
        Row("Common part", amount, "(shared per person per night)" if by_night else "(shared per person)")
    ]


COMMON = Option(
    key="common",
    name="common",
    hint="The part that is paid by the head, such as 50% or 1200",
    title="Part paid by the head",
    flag=Flag("PART", "the part paid by the head, such as 50% or 1200"),
    tips=(f"{code('common: 50%')} is the part of the rent that is shared by people and nights.",),
    read=lambda text, context: read_common(text, context.terms.currency, context.terms.period),
    put=lambda terms, common: replace(terms, common_share=common.share, common_amount=common.amount),
    write=_write_common,
    if_emptied="default",
    amounts=Amounts(
        "money per period",
        lambda terms, change: replace(terms, common_amount=_changed(terms.common_amount, change)),
    ),
    show=_show_common,
)


def _read_keeps(text: str, context: OptionContext) -> Keeping:
    terms = context.terms
    return read_keeps(text, terms.currency, terms.rooms_without_extras, terms.period)


def _write_kept(plan: Plan) -> str:
    terms, known = plan.terms, everyone_in(plan.roster)

    def name(room: Room) -> str:
        return write_rooms([Room(room.name)]).removesuffix(" x1")

    return ", ".join(
        f"{write_handle(kept.person, known)} {name(terms.rooms[kept.room])} {_written(kept.rent, terms)}"
        for kept in terms.kept
    )


def _kept_changed_by(terms: Terms, change: Callable[[int], int]) -> Terms:
    return replace(terms, kept=tuple(replace(kept, rent=change(kept.rent)) for kept in terms.kept))


def _show_kept(plan: Plan, listed: Listed) -> list[Row]:
    terms = plan.terms
    tenants = [
        f"{mention(person)} keeps {phrases.bundle(terms, held)} at {format_money(rent, terms.currency)}"
        for person, held, rent in terms.sitting
    ]
    return rows("Sitting tenants", listed(tenants))


KEEP = Option(
    key="keep",
    name="keep",
    other_labels=("keeps", "keeping"),
    hint="Who keeps a room, and at what rent, such as: @cy Loft 1100",
    title="Sitting tenants",
    tips=(f"{code('keep: @cy Loft 1100')} lets a sitting tenant keep a room at that rent.",),
    read=_read_keeps,
    put=None,
    handles=lambda text: (handle for tenant in tenants_in(text) for handle in handles_in(tenant)),
    write=_write_kept,
    amounts=Amounts("money per period", _kept_changed_by),
    show=_show_kept,
)


def _put_extras(terms: Terms, extras: tuple[Room, ...]) -> Terms:
    return replace(
        terms, rooms=(*terms.rooms_without_extras, *(replace(one, is_extra=True) for one in extras))
    )


def _extras_to_bid_for(terms: Terms) -> list[str]:
    return [terms.rooms[index].name for index in terms.asked("") if terms.rooms[index].is_extra]


def _show_extras(plan: Plan, listed: Listed) -> list[Row]:
    note = "(to the highest bidder, at the second-highest bid)"
    return rows("Extras to bid for", listed(_extras_to_bid_for(plan.terms)), note)


EXTRAS = Option(
    key="extras",
    name="extras",
    other_labels=("extra",),
    hint="What is bid for apart from the rooms, such as: Parking, Study",
    title="Extras",
    flag=Flag("A,B,...", "the columns that are bid for apart from rooms", needs_sheet=True),
    tips=(f"{code('extras: Parking')} goes to the highest bidder, at the second-highest bid.",),
    read=lambda text, context: read_extras(text, context.vocabulary),
    put=_put_extras,
    write=lambda plan: write_rooms([room for room in plan.terms.rooms if room.is_extra]),
    show=_show_extras,
)


def _read_limit(text: str, context: OptionContext) -> int | None:
    return read_limit(text, context.terms.currency, context.terms.period)


def _show_limit(label: str, amount: int | None, terms: Terms) -> list[Row]:
    if amount is None:
        return []
    uncounted = _set_apart(terms, has_extras=bool(_extras_to_bid_for(terms)))
    return [
        Row(label, format_money(amount, terms.currency), f"(not counting {uncounted})" if uncounted else "")
    ]


LOWEST = Option(
    key="lowest",
    name="lowest",
    other_labels=("lowest rent", "min", "min rent", "minimum", "minimum rent"),
    hint="The least that anyone should pay, such as 0",
    title="Lowest rent",
    flag=Flag("AMOUNT", "the least that any one rent should be"),
    tips=(f"{code('lowest: 0')} and {code('highest: 1200')} are limits on any one rent.",),
    read=_read_limit,
    put=lambda terms, amount: replace(terms, lowest=amount),
    write=lambda plan: _written(plan.terms.lowest, plan.terms),
    amounts=Amounts(
        "money per period", lambda terms, change: replace(terms, lowest=_changed(terms.lowest, change))
    ),
    show=lambda plan, listed: _show_limit("Lowest rent", plan.terms.lowest, plan.terms),
)

HIGHEST = Option(
    key="highest",
    name="highest",
    other_labels=("highest rent", "max", "max rent", "maximum", "maximum rent"),
    hint="The most that anyone should pay, such as 1200",
    title="Highest rent",
    flag=Flag("AMOUNT", "the most that any one rent should be"),
    read=_read_limit,
    put=lambda terms, amount: replace(terms, highest=amount),
    write=lambda plan: _written(plan.terms.highest, plan.terms),
    amounts=Amounts(
        "money per period", lambda terms, change: replace(terms, highest=_changed(terms.highest, change))
    ),
    show=lambda plan, listed: _show_limit("Highest rent", plan.terms.highest, plan.terms),
)
