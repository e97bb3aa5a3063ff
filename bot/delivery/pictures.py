"""Having charts drawn by a helper process. On a thread, matplotlib would hold up every event."""

import asyncio
import atexit
import logging
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from subprocess import PIPE, Popen

from bot.content.charts import Chart
from bot.delivery.messenger import Refused

_log = logging.getLogger(__name__)
_ONE_AT_A_TIME = ThreadPoolExecutor(1, "pictures")


async def picture_of(chart: Chart) -> bytes:
    return await asyncio.get_running_loop().run_in_executor(_ONE_AT_A_TIME, _ask_helper, chart)


@cache
def _helper() -> Popen[bytes]:
    """The process that draws. Started on first use, so that a bot without pictures never loads matplotlib."""
    # -P keeps the working directory out of its imports. In its own session, Ctrl-C does not reach it.
    return Popen([sys.executable, "-P", "-m", "bot.drawing"], stdin=PIPE, stdout=PIPE, start_new_session=True)


def _ask_helper(chart: Chart) -> bytes:
    for _ in range(2):  # it may have been killed since the last chart
        try:
            helper = _helper()
            assert helper.stdin and helper.stdout
            pickle.dump(chart, helper.stdin)
            helper.stdin.flush()
            picture: bytes = pickle.load(helper.stdout)
            return picture
        except (OSError, EOFError, pickle.UnpicklingError):
            _log.exception("drawing failed")
            _stop_helper()
    raise Refused("drawing")


@atexit.register
def _stop_helper() -> None:
    if _helper.cache_info().currsize:
        with suppress(OSError), _helper() as helper:
            helper.kill()
        _helper.cache_clear()
