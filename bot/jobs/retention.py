"""The hourly deletion of data whose time is up."""

import asyncio
import logging
from collections.abc import Mapping, Sequence

from bot.delivery.messenger import Busy, Messenger
from bot.domain import stages
from bot.domain.records import DAY, LIVE, Round
from bot.engine.engine import Engine
from bot.jobs import timers
from bot.storage import erasing, removals, rounds

_log = logging.getLogger(__name__)
_ASKING_SECONDS = 10  # splits and timers wait meanwhile


async def sweep(engine: Engine, messengers: Mapping[str, Messenger]) -> None:
    now, days, served = engine.clock(), engine.settings.evenhand_retention_days, list(messengers)
    async with engine.database.transaction() as connection:
        await erasing.sweep(connection, served, now, days)
        overdue = await removals.overdue(connection, served, now)
        stranded = [
            round_.id
            async for round_ in rounds.due_elsewhere(connection, served, now)
            if _is_past_keeping(round_, now, days)
        ]
    # No timer runs for a platform that has lost its credentials, but its values must still go.
    for number in stranded:
        async with engine.unit_of_work() as unit:
            if (round_ := await unit.lock(number)) and _is_past_keeping(round_, now, days):
                stages.drop_job(round_)
                if round_.status == "open":
                    stages.end(stages.EXPIRE, round_, round_.expires_at, days)
                timers.erase_values(round_)
                await erasing.leave_no_copy(unit.connection)
    await _settle_removals(engine, messengers, overdue)


async def _settle_removals(
    engine: Engine, messengers: Mapping[str, Messenger], overdue: Sequence[removals.Removal]
) -> None:
    """Erase the communities that the bot is still absent from.

    The platform has the last word, because the bot may have come back unnoticed.
    """
    give_up_at = asyncio.get_running_loop().time() + _ASKING_SECONDS
    for removal in overdue:
        try:
            async with asyncio.timeout_at(give_up_at):
                is_back = await messengers[removal.platform].is_installed(removal.realm, removal.community)
        except Busy:
            continue  # the next sweep asks again
        except TimeoutError:
            return
        async with engine.database.transaction() as connection:
            if is_back:
                await removals.undo(connection, removal.realm, [removal.community])
            elif await removals.carry_out(connection, removal):
                _log.info("erased after a week without the bot", extra={"platform": removal.platform})


def _is_past_keeping(round_: Round, now: float, days: int) -> bool:
    erase_at = round_.expires_at + days * DAY if round_.status in LIVE else round_.erase_at
    return erase_at is not None and erase_at <= now
