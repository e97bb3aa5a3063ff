"""Telling a worker when something is due, while asking the database as seldom as it can.

The worker's own process wakes it for new work, and the database says when the next timer or retry is due.
Only a web process hands work over, so a worker polls only where there is one.
"""

import logging
import secrets
from collections.abc import Sequence

from bot.engine.engine import Engine
from bot.storage import processes
from bot.storage.database import DATABASE_ERRORS

_log = logging.getLogger(__name__)
_ALONE_SECONDS = 600  # between check-ins; long enough for a serverless database to fall asleep
_IN_COMPANY_SECONDS = 10
_LATE_SECONDS = 20  # past its next check-in, a process counts as dead


class Lookout:
    def __init__(self, engine: Engine, platforms: Sequence[str], *, expects_web: bool) -> None:
        self._engine, self._platforms, self._expects_web = engine, platforms, expects_web
        self._name = secrets.token_hex(8)
        self._outlook = processes.Outlook(due_at=0, others=0, receivers=0)
        self._is_stale = True
        self._looked_at = self._check_in_at = 0.0
        self._announced: tuple[processes.Duty, float] | None = None

    def look_again(self) -> None:
        """Forget the last look. Work has been done, which may have changed what is due next."""
        self._is_stale = True

    async def is_work_due(self) -> bool:
        engine, now = self._engine, self._engine.clock()
        # Another process may have died with work in hand.
        may_inherit = self._outlook.others and now >= self._looked_at + engine.settings.evenhand_lease_seconds
        if self._is_stale or may_inherit or self._duty == "polling" or now >= self._check_in_at:
            self._is_stale, self._looked_at = False, now
            try:
                async with engine.database.reading() as connection:
                    self._outlook = await processes.outlook(connection, self._name, self._platforms, now)
            except DATABASE_ERRORS:
                self._is_stale = True
                raise
        return self._outlook.due_at <= now

    async def check_in(self) -> None:
        """Record that this worker is alive: when it is time, or when this worker's duty has changed."""
        now, duty = self._looked_at, self._duty
        pause = _IN_COMPANY_SECONDS if duty == "polling" or self._outlook.others else _ALONE_SECONDS
        if now >= self._check_in_at or (duty, pause) != self._announced:
            duties = dict.fromkeys(self._platforms, duty)
            async with self._engine.database.transaction(is_private=False) as connection:
                await processes.check_in(connection, self._name, duties, now + pause + _LATE_SECONDS)
            self._check_in_at, self._announced = now + pause, (duty, pause)

    async def check_out(self) -> None:
        try:
            async with self._engine.database.transaction(is_private=False) as connection:
                await processes.check_out(connection, self._name)
        except DATABASE_ERRORS:
            _log.warning("could not check out", exc_info=True)

    @property
    def _duty(self) -> processes.Duty:
        return "polling" if self._expects_web or self._outlook.receivers else "resting"
