"""What a platform tells the engine. Text arrives as its author typed it, with mentions as `<@id>`."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field

from bot.content.parts import Pointer
from bot.domain.records import Handle, Place
from bot.domain.terms import Person


@dataclass(frozen=True)
class Profile:
    person: Person
    is_bot: bool = False
    manages: bool = False  # the server or workspace; asked only about an event's own author
    zone: str | None = None  # their time zone, where the platform tells


# From ids or bare names to profiles, leaving out any that it cannot find. It always finds the author.
LookUp = Callable[[Sequence[str]], Awaitable[Mapping[str, Profile]]]


@dataclass(frozen=True, repr=False)
class Origin:
    event_id: str  # the same when the platform delivers an event again
    place: Place
    author: str  # a person's id
    look_up: LookUp
    direct: bool = False  # from the author's own conversation with the bot, where nobody else reads
    handle: Handle | None = None  # without one, answers go by DM


@dataclass(frozen=True, repr=False)
class Command:
    origin: Origin
    name: str  # without the slash
    text: str = ""
    options: Mapping[str, str] = field(default_factory=dict)  # by `Option.key`, where the platform has them


@dataclass(frozen=True, repr=False)
class Typed:
    """A DM to the bot, or an edit of one."""

    origin: Origin
    text: str
    typed_at: float | None = None  # or edited, by the platform's clock; None where order is certain


@dataclass(frozen=True, repr=False)
class Click:
    origin: Origin
    pointer: Pointer


@dataclass(frozen=True, repr=False)
class Submission:
    origin: Origin
    pointer: Pointer
    fields: Mapping[str, str]  # by `Field.key`; people are mentions with spaces between
    stays_open: bool = False  # the platform can show an error in the form itself


Event = Command | Typed | Click | Submission
