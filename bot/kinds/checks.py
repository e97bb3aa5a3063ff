"""Whether a round's terms, people and method fit together."""

from collections.abc import Sequence

from bot.content import phrases
from bot.domain.methods import find_method
from bot.domain.terms import Person, Terms
from bot.errors import InputError
from bot.kinds import kind_of


def suits(terms: Terms, mechanism: str) -> bool:
    offered = kind_of(terms).solving.methods(terms)
    is_blend = mechanism.startswith("blend") and any(method.is_market for method in offered)
    return is_blend or mechanism in (method.id for method in offered)


def check_round(terms: Terms, people: Sequence[Person], mechanism: str) -> None:
    kind = kind_of(terms)
    beds = kind.start.beds(terms)
    if beds is not None and len(people) > beds:
        raise InputError(_too_few_beds(terms, len(people), beds), "rooms")
    kind.solving.check(terms, people, mechanism)
    if not suits(terms, mechanism):
        offered = ", ".join(method.id for method in kind.solving.methods(terms))
        raise InputError(
            f"The method {mechanism} is for another kind of split. Here you can pick one of: {offered}.",
            "mechanism",
        )


def _too_few_beds(terms: Terms, people: int, beds: int) -> str:
    room = terms.rooms[0]
    return (
        f"There are {people} people but only {phrases.count(beds, 'free bed' if terms.kept else 'bed')}. "
        "If two are a couple, join them like “@ana+@al”, and they get a whole room. "
        f"If any two may share a room, mark it like this: {room.name} x{room.beds + 1}."
    )


def ignores_starting_prices(mechanism: str, terms: Terms) -> bool:
    """Whether there are starting prices that this method would not use."""
    return terms.start is not None and not find_method(mechanism).is_market
