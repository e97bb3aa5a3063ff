"""The options for who takes part, and on what footing."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from bot.content import phrases
from bot.content.markup import code, mention
from bot.content.parts import Row
from bot.domain import weights
from bot.domain.plan import Plan
from bot.domain.terms import Party, Person, Terms, everyone_in
from bot.errors import InputError
from bot.options.option import Amounts, Listed, Option, rows
from bot.reading.english.people import WORDS_FOR_ME
from bot.reading.starts.people import Entry, read_entries
from bot.reading.text import fold

_ROOMS_NAMED = 12


def called(handle: str, known: Sequence[Person]) -> Person | None:
    """The one known person with this id, first name or whole name.

    A form's text box takes no mentions, and someone who has left the server cannot be looked up.
    """
    for person in known:
        if person.id == handle:
            return person
    by_name = {person for person in known if fold(handle) in _short_names(person)}
    return by_name.pop() if len(by_name) == 1 else None


def _short_names(person: Person) -> tuple[str, str]:
    return fold(person.name).partition(" ")[0], fold(person.name).replace(" ", "")


def write_handle(person: Person, known: Sequence[Person]) -> str:
    """A first name where that will be read back as this person, since a form shows a mention as an id."""
    name = person.name.partition(" ")[0]
    with suppress(InputError):
        is_clear = read_entries(f"@{name}") == (Entry(name),) and name.lower() not in WORDS_FOR_ME
        if not person.id or (is_clear and called(name, known) == person):
            return f"@{name}"
    return f"<@{person.id}>"


def handles_in(text: str) -> list[str]:
    return [handle for entry in read_entries(text) for handle in (entry.handle, *entry.companions)]


def _write_people(plan: Plan) -> str:
    return "" if plan.open_joining else " ".join(f"<@{party.person.id}>" for party in plan.roster)


def _announce_people(before: Plan, after: Plan) -> list[str]:
    were, are = ({party.person.id: party.person for party in plan.roster} for plan in (before, after))
    joined = {companion.id for party in after.terms.parties for companion in party.companions}
    added = [person for person in are.values() if person.id not in were]
    removed = [person for person in were.values() if person.id not in are and person.id not in joined]
    return [
        f"{what}: {phrases.people(who)}." for what, who in (("Added", added), ("Removed", removed)) if who
    ]


PEOPLE = Option(
    key="people",
    name="people",
    other_labels=("members", "with", "who", "housemates", "flatmates", "roommates", "users"),
    hint="Mention each one, yourself too. Leave it out, and people press Join",
    edit_hint="Everyone who should be in it",
    form_hint="Leave empty, and people press Join",
    title="Who is in?",
    control="people",
    read=lambda text, context: read_entries(text),
    put=None,
    handles=handles_in,
    write=_write_people,
    if_emptied="",
    goes_with=("add",),
    announce=_announce_people,
)

REMOVE = Option(
    key="remove",
    name="remove",
    other_labels=("drop",),
    hint="People to remove",
    offered_in=("edit",),
    read=lambda text, context: read_entries(text),
    put=None,
    handles=handles_in,
    write=lambda plan: "",
)


def _write_footings(plan: Plan) -> str:
    """Those whom a plain list of people does not describe."""
    known = everyone_in(plan.roster)

    def written(party: Party) -> str:
        text = "+".join(write_handle(person, known) for person in party.everyone)
        if party.heads > len(party.everyone):
            text += f" x{party.heads}"
        if party.nights:
            text += f" ({phrases.count(party.nights, 'night')})"
        if party.share:
            text += f" {phrases.share(party.share)}"
        return text

    return ", ".join(written(party) for party in plan.roster if not party.is_plain)


# A form's list of people is a picker, so there this option takes what is typed after a mention.
ADD = Option(
    key="add",
    name="add",
    other_labels=("invite",),
    hint="People to add or restate, such as @ana+@al or @cy (2 nights)",
    offered_in=("edit",),
    read=lambda text, context: read_entries(text),
    put=None,
    handles=handles_in,
    write=_write_footings,
    if_emptied="",
    goes_with=("people",),
)


def _show_couples_and_nights(plan: Plan, listed: Listed) -> list[Row]:
    terms = plan.terms
    if not terms.parties:
        return []
    here = {party.person.id for party in plan.roster}
    parties = [party for party in terms.parties if party.person.id in here]
    return [
        *rows("Sharing a room", listed([_heads(party) for party in parties if party.heads > 1])),
        *rows("Nights", listed([_nights(terms, party) for party in parties if party.nights])),
        *_bound_to_couples(terms, plan.payers),
    ]


def _heads(party: Party) -> str:
    names = [mention(one) if one.id else one.name for one in party.everyone]
    return " + ".join(names) + ("" if len(names) == party.heads else f" ({party.heads} people)")


def _nights(terms: Terms, party: Party) -> str:
    whole, nights = weights.whole_nights(terms), party.nights or 0
    return f"{mention(party.person)} {nights}" + (f" of {whole}" if whole and nights <= whole else "")


def _bound_to_couples(terms: Terms, payers: Sequence[str]) -> list[Row]:
    """The rooms that only couples can end up in. Others risk nothing by overstating those."""
    couples = [one for one in payers if terms.party(one).heads > 1]
    if not couples or len(couples) == len(payers):
        return []
    open_to_them = (terms.rooms[index] for index in terms.asked(couples[0]))
    names = [room.name for room in open_to_them if not room.is_extra]
    if len(names) != len(couples):
        return []
    note = "(yet the others' values can raise what a couple pays there)"
    return [Row("Sure to go to couples", phrases.listing(names, _ROOMS_NAMED), note)]


def _nights_changed_by(terms: Terms, change: Callable[[int], int]) -> Terms:
    parties = (
        replace(party, nights=change(party.nights)) if party.nights else party for party in terms.parties
    )
    return replace(terms, parties=tuple(parties))


COUPLES_AND_NIGHTS = replace(
    ADD,
    form_hint="By name, such as: Ana+Al, Ben x2, Cy (2 nights)",
    title="Couples and shorter stays",
    offered_in=("form", "edit"),
    tips=(
        f"{code('@ana+@al')} or {code('@ana x2')} is a couple in a whole room. The first answers for both.",
        f"{code('@cy (2 nights)')} stays for less than the whole time.",
    ),
    amounts=Amounts("nights per period", _nights_changed_by),
    show=_show_couples_and_nights,
)


def _show_shares(plan: Plan, listed: Listed) -> list[Row]:
    terms = plan.terms
    if not terms.parties:
        return []
    pairs = zip(plan.payers, weights.shares_of(terms, plan.payers), strict=True)
    shares = [f"{mention(terms.party(one).person)} {phrases.share(share)}" for one, share in pairs if share]
    return rows("Shares", listed(shares))


SHARES = replace(
    ADD,
    form_hint="For heirs, by name, such as: Ana 50%, Ben 25%, Cy 25%",
    title="Unequal shares",
    offered_in=("form", "edit"),
    tips=(f"{code('@ana 50% @ben 25% @cy 25%')} gives heirs unequal shares of some items.",),
    show=_show_shares,
)
