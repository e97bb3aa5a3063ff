"""Every recipe in the manual gives the result that it shows, on every platform."""

import re
from pathlib import Path

import pytest

from tests.scenarios.steps import answer, splits

PAGE = (Path(__file__).parents[2] / "docs" / "recipes.md").read_text(encoding="utf-8")
RECIPES = dict(re.findall(r"^## ([^\n]+)\n[^#]*?```text\n(.*?)```", PAGE, re.M | re.S))


def test_every_example_on_the_page_is_played():
    assert len(RECIPES) == PAGE.count("```text") > 5


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize("title", RECIPES)
async def test_recipe(rig, title):
    for line in RECIPES[title].splitlines():
        who, _, text = line.partition(": ")
        if line.startswith("[group] "):
            shown = re.escape(line.removeprefix("[group] ")).replace(r"\?", r"\d")
            assert re.search(f"^{shown}$", splits(rig)[-1].text, re.M), splits(rig)[-1].text
        elif text.startswith("/"):
            await rig.command(who, text)
        else:
            await answer(rig, **{who: text})
