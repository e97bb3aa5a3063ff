"""One transaction: the rounds that it touches, and the messages that go out if it commits."""

from dataclasses import dataclass, replace

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.layout import in_pages
from bot.content.parts import Button, Message
from bot.domain.records import LIVE, Place, Round
from bot.domain.terms import Person
from bot.messages.card import card
from bot.messages.result import result, result_buttons
from bot.settings import Settings
from bot.storage import outbox, rounds, sent_messages
from bot.storage.outbox import Delivery, DeliveryKind, Mode

_RESULT = "result"


def answer_slot(person_id: str) -> str:
    """The one DM that asks a member for their values, reads them back, or ends the round for them."""
    return f"answer {person_id}"


def choices_slot(person_id: str) -> str:
    """A person's latest DM with any other buttons."""
    return f"choices {person_id}"


@dataclass
class _Tracked:
    """A round, and how it stood when it was locked."""

    round_: Round
    state: str
    participants: set[str]
    card: Message | None
    phase: object
    result_buttons: tuple[Button, ...]


def _card(round_: Round) -> Message | None:
    """A round is closing for only a moment, so its card is not updated for that."""
    return None if round_.status == "closing" else card(round_)


def _phase(round_: Round) -> object:
    """When this changes, the buttons that were sent before are out of date."""
    return round_.status in LIVE, round_.version, len(round_.splits)


class UnitOfWork:
    def __init__(self, connection: AsyncConnection, settings: Settings, now: float) -> None:
        self.connection = connection
        self.settings = settings
        self.now = now
        self._tracked: dict[int, _Tracked] = {}
        self._replies: list[Delivery] = []
        self._others: list[Delivery] = []

    @property
    def zone(self) -> str:
        """In which a typed time of day is read."""
        return self.settings.evenhand_timezone

    def track(self, round_: Round) -> Round:
        """Changes to a locked round are saved from here on, and its messages follow them."""
        self._tracked[round_.id] = _Tracked(
            round_,
            rounds.encode(round_),
            round_.participants,
            _card(round_),
            _phase(round_),
            result_buttons(round_),
        )
        return round_

    async def lock(self, round_id: int) -> Round | None:
        round_ = await rounds.by_id(self.connection, round_id, lock=True)
        return round_ and self.track(round_)

    def resend_card(self, round_: Round) -> None:
        self._tracked[round_.id].card = None

    def dm(self, round_: Round, person: Person, message: Message, slot: str = "", mode: Mode = "new") -> None:
        member = round_.member(person.id)
        if member and member.unreachable and round_.handle and round_.handle.only_way:
            return  # they share no server with the bot, and Discord counts each refusal against it
        whole = Delivery("dm", round_.place, message, person, round_id=round_.id, slot=slot, mode=mode)
        self._others += self._in_pages(whole)

    def step(self, round_: Round, person: Person, message: Message, mode: Mode = "new") -> None:
        """The DM that takes over from the last one in this person's part in the round."""
        self.dm(round_, person, message, answer_slot(person.id), mode)

    def post(self, round_: Round, message: Message, slot: str = "", mode: Mode = "new") -> None:
        kind: DeliveryKind = "result" if slot == _RESULT else "post"
        whole = Delivery(kind, round_.place, message, None, round_.handle, round_.id, slot=slot, mode=mode)
        self._others += self._in_pages(whole)

    def post_result(self, round_: Round) -> None:
        self.post(round_, result(round_), _RESULT)

    def send(self, place: Place, person: Person | None, message: Message) -> None:
        """To a person or a channel, about no round."""
        self._others += self._in_pages(Delivery("dm" if person else "post", place, message, person))

    def retire(self, round_: Round, slot: str, person: Person | None = None) -> None:
        """Take the buttons off the message in this slot."""
        if person:
            self.dm(round_, person, Message(), slot, "retire")
        else:
            self.post(round_, Message(), slot, "retire")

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
                cards.append(self._card_delivery(round_, current))
            if _phase(round_) != tracked.phase:
                await self._retire_the_rest(round_)
            elif result_buttons(round_) != tracked.result_buttons and _RESULT not in round_.missed:
                self.post(round_, result(round_), _RESULT, "touch_up")
        await outbox.add(self.connection, self._replies + cards + self._others, self.now)

    def _card_delivery(self, round_: Round, message: Message) -> Delivery:
        clicked = round_.card_handle
        handle = clicked if clicked and clicked.expires_at > self.now else round_.handle
        by_handle = card(round_, needs_clicks=True)
        return Delivery("card", round_.place, message, None, handle, round_.id, by_handle=by_handle)

    async def _retire_the_rest(self, round_: Round) -> None:
        renewed = {delivery.key for delivery in self._replies + self._others} | {(round_.id, "card")}
        for slot, sent in (await sent_messages.of_round(self.connection, round_.id)).items():
            if sent.leftover and (round_.id, slot) not in renewed:
                self.retire(round_, slot, sent.recipient)

    def _in_pages(self, whole: Delivery) -> list[Delivery]:
        """The last page has the buttons, and so takes the slot."""
        message = whole.message if self.settings.evenhand_pictures else replace(whole.message, chart=None)
        *leading, last = map(whole.carrying, in_pages(message))
        if not leading:
            return [last]
        if whole.mode == "touch_up":
            # A result's earlier pages are unchanged. One page of any other message would make no sense.
            return [last if whole.kind == "result" else replace(last, mode="retire")]
        first, *middle = (replace(page, slot="", mode="new") for page in leading)
        return [first, *(replace(page, mode="new", replaces=False) for page in (*middle, last))]
