import asyncio
import subprocess
import sys

import pytest

from bot.content.charts import Bar, BarChart
from bot.delivery import pictures
from bot.delivery.messenger import Refused
from bot.delivery.pictures import picture_of
from bot.drawing import draw
from tests.rigs.terminal import TerminalRig


def chart(amount):
    return BarChart("Who pays", "alt", (Bar("Ana", amount, str(amount)),))


@pytest.fixture(autouse=True)
def new_helper():
    """One that writes its log where this test can read it."""
    pictures._stop_helper()
    yield
    pictures._stop_helper()


async def test_charts_asked_for_together_each_get_their_own_picture():
    charts = [chart(amount) for amount in range(5)]
    assert await asyncio.gather(*map(picture_of, charts)) == [draw(each) for each in charts]


@pytest.mark.slow
async def test_a_helper_that_was_killed_is_replaced():
    picture = await picture_of(chart(5))
    pictures._helper().kill()
    assert await picture_of(chart(5)) == picture


async def test_a_chart_that_cannot_be_drawn_is_refused_and_its_amounts_are_not_logged(capfd):
    with pytest.raises(Refused):
        await picture_of(chart("my 1234.56"))
    log = capfd.readouterr().err
    assert "could not draw a chart" in log and "1234.56" not in log
    assert (await picture_of(chart(5))).startswith(b"\x89PNG")


async def test_the_terminal_gets_its_charts_without_a_helper(world):
    async with TerminalRig(world) as rig:
        await rig.restart(evenhand_pictures=True)
        await rig.command("ana", "/split-rent 2000 Loft, Box @ana @ben")
        for who, values in (("ana", "1200, 800"), ("ben", "1100, 900")):
            await rig.dm(who, values)
            await rig.dm(who, "confirm")
        assert any(message.chart for _, _, message, _ in rig.shown)
    assert pictures._helper.cache_info().currsize == 0


def test_the_bot_loads_no_matplotlib_and_its_helper_ends_when_it_crashes():
    script = (
        "import os, sys; import bot.serving.process; from bot.delivery import pictures; "
        "print(pictures._helper().poll(), 'matplotlib' in sys.modules, flush=True); os._exit(1)"
    )
    # The helper shares the error pipe, so this returns only when both have ended.
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    assert (done.stdout, done.stderr) == ("None False\n", "")
