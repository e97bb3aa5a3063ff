"""Emptying the outbox: claim, send, record. A message may go twice after a crash, but is never lost."""

import asyncio
import logging
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from bot import logs, metrics
from bot.delivery import failures, fallbacks, slots
from bot.delivery.messenger import Busy, Messenger, Refused
from bot.domain.records import DAY
from bot.engine.engine import Engine
from bot.errors import InputError
from bot.storage import outbox
from bot.storage.outbox import Claim
from bot.storage.sent_messages import Sent

_log = logging.getLogger(__name__)
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 300  # seconds between attempts
_MOST_DOUBLINGS = 15  # well past the longest pause, and far short of overflowing a float
_FEWEST_ATTEMPTS = 5  # before giving up, even on a message that waited out a long outage of ours
_SHARE_OF_LEASE = 0.8  # an attempt ends before its lease does, so two processes never send at once


@dataclass(frozen=True)
class _Attempt:
    claim: Claim
    retry_at: float | None = None
    sent: Sent | None = None


class Courier:
    def __init__(self, engine: Engine, messengers: Mapping[str, Messenger], at_once: int) -> None:
        self._engine = engine
        self._messengers = messengers
        self._at_once = at_once
        self._finished: list[_Attempt] = []
        self.sending: set[asyncio.Task[None]] = set()

    @property
    def is_idle(self) -> bool:
        return not self.sending and not self._finished

    async def exchange(self, *, take_more: bool = True) -> None:
        """In one transaction, record the attempts that have ended and claim as many new messages."""
        engine, lease = self._engine, self._engine.settings.evenhand_lease_seconds
        free = self._at_once - len(self.sending) if take_more else 0
        if not self._finished and not free:
            return
        async with engine.database.transaction() as connection:
            # Read after the wait for the database, or a message sent meanwhile could be claimed again.
            now, ended = engine.clock(), self._finished[:]
            cut_off = asyncio.get_running_loop().time() + lease * _SHARE_OF_LEASE
            done = [attempt for attempt in ended if attempt.retry_at is None]
            await slots.record(connection, [(attempt.claim, attempt.sent) for attempt in done], now)
            await outbox.remove(connection, [attempt.claim.id for attempt in done])
            for attempt in ended:
                if attempt.retry_at is not None:
                    await outbox.postpone(connection, attempt.claim, attempt.retry_at)
            until = now + lease
            claims = await outbox.claim(connection, list(self._messengers), now, until, free) if free else []
        del self._finished[: len(ended)]
        for claim in claims:
            task = asyncio.create_task(self._attempt(claim, cut_off))
            self.sending.add(task)
            task.add_done_callback(self._ended)

    def _ended(self, task: asyncio.Task[None]) -> None:
        self.sending.discard(task)
        self._engine.messages_queued.set()
        if not task.cancelled() and (error := task.exception()):
            _log.error("delivery failed, and will be tried again", exc_info=error)

    async def _attempt(self, claim: Claim, cut_off: float) -> None:
        engine, platform = self._engine, claim.delivery.place.platform
        try:
            async with asyncio.timeout_at(cut_off):
                sent = await fallbacks.deliver(self._messengers[platform], claim, engine.clock())
        except Refused as refusal:
            await self._give_up(claim, str(refusal))
        except Busy as busy:
            await self._try_later(claim, busy)
        except TimeoutError:
            await self._try_later(claim, Busy("timeout"))
        except Exception:
            _log.exception("sending failed", extra=_about(claim))
            await self._try_later(claim, Busy("error"))
        else:
            metrics.DELIVERIES.labels(platform, "sent").inc()
            self._finished.append(_Attempt(claim, sent=sent))

    async def _try_later(self, claim: Claim, busy: Busy) -> None:
        now, reason = self._engine.clock(), str(busy)
        fewest = _FEWEST_ATTEMPTS if busy.patience >= DAY else 1
        if now - claim.queued_at > busy.patience and claim.attempts > fewest:
            await self._give_up(claim, reason)
            return
        cause = busy.__context__ and logs.codes_of(busy.__context__)
        _log.warning("will retry", extra=_about(claim) | {"reason": reason, "cause": cause})
        metrics.DELIVERIES.labels(claim.delivery.place.platform, "retried").inc()
        doublings = min(claim.attempts - 1, _MOST_DOUBLINGS)
        pause = min(_FIRST_PAUSE * 2**doublings, _LONGEST_PAUSE)
        self._finished.append(_Attempt(claim, retry_at=now + max(busy.retry_after, pause)))

    async def _give_up(self, claim: Claim, reason: str) -> None:
        _log.info("not delivered", extra=_about(claim) | {"reason": reason})
        metrics.DELIVERIES.labels(claim.delivery.place.platform, "refused").inc()
        if failures.matters(claim):
            with suppress(InputError):  # its round cannot be read, so there is nowhere to note it
                async with self._engine.unit_of_work() as unit:
                    await failures.record(unit, claim)
        self._finished.append(_Attempt(claim))


def _about(claim: Claim) -> dict[str, object]:
    delivery = claim.delivery
    return {
        "platform": delivery.place.platform,
        "kind": delivery.kind,
        "round": delivery.round_id,
        "attempts": claim.attempts,
    }
