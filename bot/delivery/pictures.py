"""Drawing charts without holding up events."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor

from bot.content.charts import Chart
from bot.delivery.messenger import Refused

_log = logging.getLogger(__name__)
# One thread, so that a burst of splits is drawn in turn and in little memory.
_DRAWING_THREAD = ThreadPoolExecutor(1, "drawing")


async def picture_of(chart: Chart) -> bytes:
    try:
        return await asyncio.get_running_loop().run_in_executor(_DRAWING_THREAD, _draw, chart)
    except Exception:
        _log.exception("drawing failed")
        raise Refused("drawing") from None


def _draw(chart: Chart) -> bytes:
    # Imported here, so that a bot without pictures never loads matplotlib.
    from bot.drawing import draw

    return draw(chart)
