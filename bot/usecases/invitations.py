"""Who may be put in a round, and how many messages one person may cause."""

from collections.abc import Sequence

from bot.content import phrases
from bot.domain.records import DAY
from bot.domain.terms import Person, Terms
from bot.errors import InputError
from bot.handling.exchange import Exchange
from bot.kinds import kind_of
from bot.limits import MAX_MEMBERS
from bot.storage import people


def check_size(terms: Terms, members: int) -> None:
    """The limits of a round in chat, which a sheet does not have."""
    beds = kind_of(terms).start.beds(terms)
    if beds is not None and beds < terms.fewest_members:
        raise InputError("A split needs at least two beds. Put commas between rooms: Loft, Box.", "rooms")
    if members + len(terms.sitting) > MAX_MEMBERS:
        raise InputError(f"A round can have up to {MAX_MEMBERS} people.", "people")


async def check_none_declined(exchange: Exchange, invited: Sequence[Person]) -> None:
    others = {person.id for person in invited} - {exchange.origin.author}
    if declining := await people.decliners(exchange.connection, exchange.origin.place.realm, others):
        names = phrases.listing([person.name for person in invited if person.id in declining])
        raise InputError(
            f"{names} asked not to be named in rounds. Leave them out, or name nobody and let people join.",
            "people",
        )


async def count_towards_limits(exchange: Exchange, *, rounds: int = 0, messaged: int) -> None:
    origin, settings = exchange.origin, exchange.settings
    day = int(exchange.now // DAY)
    rounds_today, messaged_today = await people.count_use(
        exchange.connection, origin.place.realm, origin.author, day, rounds, messaged
    )
    if rounds and rounds_today > settings.evenhand_rounds_per_day:
        limit = f"start {phrases.count(settings.evenhand_rounds_per_day, 'round')}"
    elif messaged_today > settings.evenhand_people_per_day:
        limit = f"have me message {settings.evenhand_people_per_day} people"
    else:
        return
    raise InputError(f"One person can {limit} a day. The count starts again at midnight UTC.")
