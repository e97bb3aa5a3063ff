"""A unit of work on behalf of one person, who gets the replies."""

from collections.abc import Mapping
from dataclasses import replace

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.content.parts import Message
from bot.domain.records import Member, Round
from bot.domain.terms import Person
from bot.errors import InputError
from bot.handling import round_lookup
from bot.handling.events import Origin, Profile
from bot.handling.unit_of_work import UnitOfWork, answer_slot, choices_slot
from bot.messages import notices
from bot.settings import Settings
from bot.setup.contacts import Contacts
from bot.storage.outbox import Delivery


class Exchange(UnitOfWork):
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

    @property
    def contacts(self) -> Contacts:
        by_handle = {handle: profile.person for handle, profile in self.profiles.items()}
        bots = [profile.person for profile in self.profiles.values() if profile.is_bot]
        return Contacts(by_handle, self.author, bots)

    @property
    def zone(self) -> str:
        profile = self.profiles.get(self.origin.author)
        return profile.zone if profile and profile.zone else super().zone

    def is_admin(self, round_: Round) -> bool:
        profile = self.profiles.get(self.origin.author)
        manages = bool(profile and profile.manages) and self.origin.place.community == round_.place.community
        return manages or self.origin.author == round_.organiser.id

    def member_of(self, round_: Round) -> Member:
        if member := round_.member(self.origin.author):
            return member
        raise InputError(notices.not_a_member(round_, self.origin.author))

    async def visit(self, number: int) -> Round:
        """Lock a round that the author may see. In its channel, also post what the group missed."""
        origin = self.origin
        round_ = round_lookup.visible(origin, await self.lock(number), number)
        if origin.handle and origin.place == round_.place:
            round_.handle = origin.handle
            if origin.handle.on_card:
                round_.card_handle = origin.handle
            if "card" in round_.missed:
                self.resend_card(round_)
            if "result" in round_.missed and round_.result:
                self.post_result(round_)
            round_.missed = []
        return round_

    @property
    def has_posted_result(self) -> bool:
        return any(delivery.kind == "result" for delivery in self._others)

    @property
    def is_in_channel(self) -> bool:
        """Whether replies show in a channel, for the author alone, and may be gone after a reload."""
        return not self.origin.direct and self.origin.handle is not None

    @property
    def awaits_reply(self) -> bool:
        """Whether the author would see something unfinished if there were no reply."""
        handle = self.origin.handle
        return handle is None or handle.is_thinking or handle.on_private

    def reply(
        self, message: Message | str, *, keeps_clicked: bool = False, slot: tuple[Round, str] | None = None
    ) -> None:
        """The first reply takes the place of a private message whose button was pressed."""
        message = Message(message) if isinstance(message, str) else message
        whole = self._answer(message, keeps_clicked=keeps_clicked)
        if not slot and message.buttons and (about := self._tracked.get(message.buttons[0].pointer.round_id)):
            slot = about.round_, choices_slot(self.origin.author)
        self._replies += self._in_pages(_in_slot(whole, *slot) if slot and not self.is_in_channel else whole)

    def converse(
        self, round_: Round, message: Message, *, in_place: bool = False, mirrored: bool = True
    ) -> None:
        """Show the next step in giving values, in place of the last one.

        A typed reply is answered below it, unless `in_place`. A step taken in the channel is `mirrored`
        in the member's DM, so that the DM does not go on asking.
        """
        slot, handle = answer_slot(self.origin.author), self.origin.handle
        whole = self._answer(message)
        if self.is_in_channel:
            self._replies += self._in_pages(whole)
            if mirrored:
                self.step(round_, self.author, message, "touch_up")
        else:
            edits = handle.on_private if handle else in_place
            self._replies += self._in_pages(
                replace(_in_slot(whole, round_, slot), mode="update" if edits else "new")
            )

    def touch_up_clicked(self, message: Message) -> None:
        """Edit the public message whose button was pressed."""
        whole = replace(self._answer(message), replaces=True, mode="touch_up", interaction="")
        self._others.append(whole)

    def _answer(self, message: Message, *, keeps_clicked: bool = False) -> Delivery:
        origin, handle = self.origin, self.origin.handle
        has_place = handle is not None and (handle.is_thinking or (handle.on_private and not keeps_clicked))
        return Delivery(
            "reply" if self.is_in_channel else "dm",
            origin.place,
            replace(message, how_to_type="") if self.is_in_channel else message,
            self.author,
            handle,
            replaces=has_place and not self._replies,
            interaction=origin.event_id,
        )


def _in_slot(whole: Delivery, round_: Round, slot: str) -> Delivery:
    return replace(whole, place=round_.place, round_id=round_.id, slot=slot)
