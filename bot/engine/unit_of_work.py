"""One transaction: the rounds that it touches, and the messages that go out if it commits."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.markup import pages
from bot.content.parts import Message
from bot.domain.records import Member, Person, Round
from bot.engine import round_lookup
from bot.engine.events import Origin, Profile
from bot.errors import InputError
from bot.messages import notices
from bot.messages.card import card
from bot.messages.result import result
from bot.settings import Settings
from bot.storage import outbox, rounds
from bot.storage.outbox import Delivery, DeliveryKind


@dataclass
class _Tracked:
    round_: Round
    state: str
    participants: set[str]
    card: Message | None  # as the group last saw it


def _card(round_: Round) -> Message | None:
    """A round is closing for only a moment, so its card is not updated for that."""
    return None if round_.status == "closing" else card(round_)


class UnitOfWork:
    def __init__(self, connection: AsyncConnection, settings: Settings, now: float) -> None:
        self.connection = connection
        self.settings = settings
        self.now = now
        self._tracked: dict[int, _Tracked] = {}
        self._replies: list[Delivery] = []
        self._others: list[Delivery] = []

    def track(self, round_: Round) -> Round:
        """Changes to a locked round are saved from here on, and its card follows them."""
        self._tracked[round_.id] = _Tracked(round_, rounds.encode(round_), round_.participants, _card(round_))
        return round_

    async def lock(self, round_id: int) -> Round | None:
        round_ = await rounds.by_id(self.connection, round_id, lock=True)
        return round_ and self.track(round_)

    def resend_card(self, round_: Round) -> None:
        self._tracked[round_.id].card = None

    def dm(self, round_: Round, person: Person, message: Message) -> None:
        self._others += self._in_parts(Delivery("dm", round_.place, message, person, round_id=round_.id))

    def post(self, round_: Round, message: Message, kind: DeliveryKind = "post") -> None:
        self._others += self._in_parts(Delivery(kind, round_.place, message, None, round_.handle, round_.id))

    def post_result(self, round_: Round) -> None:
        self.post(round_, result(round_), "result")

    @property
    def has_job(self) -> bool:
        return any(tracked.round_.job for tracked in self._tracked.values())

    async def flush(self) -> None:
        cards = []
        for tracked in self._tracked.values():
            round_ = tracked.round_
            if (state := rounds.encode(round_)) != tracked.state:
                await rounds.save(self.connection, round_, state, tracked.participants)
            if (current := _card(round_)) and current != tracked.card:
                cards.append(Delivery("card", round_.place, current, None, round_.handle, round_.id))
        # Discord turns the first answer to a command into its private reply, so replies go first.
        await outbox.add(self.connection, self._replies + cards + self._others, self.now)

    def _in_parts(self, whole: Delivery) -> list[Delivery]:
        """A picture travels alone, so that the text arrives even where uploads do not."""
        message = whole.message
        *leading, last = pages(message.text)
        parts = [Message(page, pings=message.pings) for page in leading]
        parts.append(replace(message, text=last, chart=None))
        if message.chart and self.settings.evenhand_pictures:
            parts.append(Message("", chart=message.chart))
        return [whole.carrying(part) for part in parts]


class Turn(UnitOfWork):
    """A unit of work on behalf of one person, who gets the replies."""

    def __init__(
        self,
        connection: AsyncConnection,
        settings: Settings,
        now: float,
        origin: Origin,
        profiles: Mapping[str, Profile],
    ) -> None:
        super().__init__(connection, settings, now)
        self.origin = origin
        self.profiles = profiles

    @property
    def author(self) -> Person:
        """Only the actions in `LOOKS_UP` know the name. For the others it is the id."""
        profile = self.profiles.get(self.origin.author)
        return profile.person if profile else Person(self.origin.author, self.origin.author)

    def is_admin(self, round_: Round) -> bool:
        profile = self.profiles.get(self.origin.author)
        manages = bool(profile and profile.manages) and self.origin.place.community == round_.place.community
        return manages or self.origin.author == round_.organiser.id

    def member_of(self, round_: Round) -> Member:
        if member := round_.member(self.origin.author):
            return member
        raise InputError(notices.not_a_member(round_))

    async def visit(self, number: int) -> Round:
        """Lock a round that the author may see. In its channel, also post what the group missed."""
        origin = self.origin
        round_ = round_lookup.visible(origin, await self.lock(number), number)
        if origin.handle and origin.place == round_.place:
            round_.handle = origin.handle
            if "card" in round_.missed:
                self.resend_card(round_)
            if "result" in round_.missed and round_.result:
                self.post_result(round_)
            round_.missed = []
        return round_

    @property
    def has_posted_result(self) -> bool:
        return any(delivery.kind == "result" for delivery in self._others)

    def reply(self, message: Message | str) -> None:
        origin = self.origin
        message = Message(message) if isinstance(message, str) else message
        kind: DeliveryKind = "dm" if origin.direct else "reply"
        self._replies += self._in_parts(Delivery(kind, origin.place, message, self.author, origin.handle))
