"""Getting one message through, by the first way that the platform allows."""

import asyncio
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import replace

from bot.content.layout import as_text
from bot.content.markup import pages
from bot.content.parts import Message, Sheet
from bot.delivery.messenger import Busy, Gone, Messenger, Outgoing, Refused
from bot.delivery.pictures import picture_of
from bot.domain.records import Handle
from bot.storage.outbox import Claim
from bot.storage.sent_messages import Sent

# Where there is another way, a busy one gets this many attempts, and none that would wait longer than this.
_ATTEMPTS_ON_ONE_WAY = 3
_LONGEST_WAIT = 10  # seconds
_DRAWING_SECONDS = 8


async def deliver(messenger: Messenger, claim: Claim, now: float) -> Sent | None:
    """Returns where the message now is, or None if nothing was sent. Raises `Refused` when no way is left."""
    delivery, ways = claim.delivery, _Ways(messenger, claim, now)
    if delivery.mode == "retire":
        return None
    if delivery.target:
        return await ways.edit(delivery.target)
    if delivery.kind == "card":
        # In a big group, a burst of edits would otherwise meet the platform's rate limit.
        return None if claim.is_outdated and claim.in_slot else await ways.show_card()
    return await ways.show()


class _Ways:
    def __init__(self, messenger: Messenger, claim: Claim, now: float) -> None:
        self._messenger, self._claim, self._now = messenger, claim, now
        self._delivery = delivery = claim.delivery
        self._place = delivery.place
        self._handle = self._if_fresh(delivery.handle)
        # Discord bans an address after too many refusals, so a known one is not asked for.
        self._may_post = not (delivery.handle and delivery.handle.only_way)
        self._outgoing = Outgoing(
            delivery.message,
            delivery.nonce,
            follows=claim.in_slot.address if claim.in_slot else "",
            is_card=delivery.kind == "card",
            is_quiet=delivery.kind == "leftover" or delivery.mode == "touch_up",
        )

    def _if_fresh(self, handle: Handle | None) -> Handle | None:
        return handle if handle and handle.expires_at > self._now else None

    @contextmanager
    def _or_next_way(self) -> Iterator[None]:
        try:
            yield
        except Refused:
            pass
        except Busy as busy:
            if self._claim.attempts < _ATTEMPTS_ON_ONE_WAY and busy.retry_after <= _LONGEST_WAIT:
                raise

    def _or_handle(self) -> AbstractContextManager[None]:
        """Pass over a refusal if there is a handle to try next.

        With no handle to try, the platform's own reason for refusing is what gets logged.
        """
        return suppress(Refused) if self._handle else nullcontext()

    async def show(self) -> Sent | None:
        delivery, in_slot = self._delivery, self._claim.in_slot
        if delivery.mode != "touch_up":
            await self._draw()
        if delivery.replaces and self._handle:
            with self._or_next_way():
                return await self._messenger.answer(self._place, self._handle, "in_place", self._outgoing)
        if delivery.mode != "new" and in_slot:
            with self._or_next_way():
                return await self.edit(in_slot)
        if delivery.mode == "touch_up":
            return None
        try:
            return await self._send(self._outgoing)
        except Refused:
            if delivery.message.sheet is None:
                raise
            return await self._send_as_text(delivery.message.sheet)

    async def _draw(self) -> None:
        """Add the chart's picture, if it comes in time.

        The text says all that the picture does, so it does not wait long for one.
        """
        message = self._delivery.message
        if message.chart and self._messenger.takes_pictures:
            with suppress(Refused, TimeoutError):
                picture = await asyncio.wait_for(picture_of(message.chart), _DRAWING_SECONDS)
                self._outgoing = replace(self._outgoing, picture=picture)
            if not (self._outgoing.picture or as_text(message)):
                raise Refused("drawing")

    async def edit(self, sent: Sent) -> Sent:
        recipient = self._delivery.recipient
        outgoing = replace(self._outgoing, kept_picture=sent.picture if self._outgoing.message.chart else "")
        if sent.address and recipient:
            await self._messenger.edit_direct(self._place, recipient, sent.address, outgoing)
        elif sent.address:
            await self._messenger.edit_group(self._place, sent.address, outgoing)
        elif handle := self._if_fresh(sent.handle):
            await self._messenger.answer(self._place, handle, "in_place", outgoing)
        else:
            raise Refused("cannot_edit")
        return sent

    async def _send(self, outgoing: Outgoing) -> Sent:
        messenger, place, handle = self._messenger, self._place, self._handle
        if (recipient := self._delivery.recipient) is None:
            if self._may_post:
                with self._or_handle():
                    return await messenger.send_group(place, outgoing)
            return await self._post_by_handle(outgoing)
        if handle:
            with self._or_next_way():
                return await messenger.answer(place, handle, "author", outgoing)
        sent = await messenger.send_direct(place, recipient, outgoing)
        if handle and (sheet := outgoing.message.sheet):
            with suppress(Refused, Busy):
                note = Outgoing(Message(f"I sent you {sheet.name} by DM."), f"{outgoing.nonce[:20]}note")
                await messenger.answer(place, handle, "author", note)
        return sent

    async def _send_as_text(self, sheet: Sheet) -> Sent:
        for number, page in enumerate(pages(f"{self._delivery.message.text}\n{sheet.text}")):
            sent = await self._send(Outgoing(Message(page), f"{self._delivery.nonce[:20]}{number:04}"))
        return sent

    async def _post_by_handle(self, outgoing: Outgoing) -> Sent:
        if self._handle is None:
            raise Refused("cannot_post")
        return await self._messenger.answer(self._place, self._handle, "group", outgoing)

    async def show_card(self) -> Sent:
        card = self._claim.in_slot
        if self._may_post and card and card.address:
            try:
                return await self.edit(card)
            except Gone:
                card = None
            except Refused:
                pass
        if self._may_post and not (card and card.address):
            # This also replaces a card that only clicks could update, once the bot has been invited.
            with self._or_handle():
                return await self._messenger.send_group(self._place, self._outgoing)
        outgoing = replace(self._outgoing, message=self._delivery.by_handle or self._delivery.message)
        if card is None:
            return await self._post_by_handle(outgoing)
        clicked = self._handle if self._handle and self._handle.on_card else None
        for handle in filter(None, (clicked, self._if_fresh(card.handle))):
            with suppress(Refused):
                await self._messenger.answer(self._place, handle, "in_place", outgoing)
                return card
        raise Refused("stale_card")
