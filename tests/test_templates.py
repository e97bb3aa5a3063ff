"""No template reaches a reader unfilled: the source holds none, and every rig would refuse one."""

import ast
import re
from pathlib import Path

import pytest

from bot.content.parts import Button, Message, Pointer, Row
from tests.scenarios.conftest import opened
from tests.scenarios.steps import answer, public

ROOT = Path(__file__).parents[1]
START = "/split-rent rent: 3000 rooms: Loft, Box people: @ana @ben"
TEMPLATE = "{kind.explanation.seen_before}"
REFUSAL = re.escape(f"the bot sent an unfilled template: {TEMPLATE}")
every_platform = pytest.mark.parametrize("platform", ["terminal", "discord", "slack"])

# A name and then an attribute, an index or a call. Ruff's RUF027 finds a bare name, but not all of these.
_EXPRESSION = re.compile(r"\{[A-Za-z_]\w*[.\[(][^{}]*\}")


def unfilled_in(source):
    """Of an f-string, only the parts outside its braces are constants. A docstring is never sent."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    constants = [node.value for node in nodes if isinstance(node, ast.Constant) and node not in docstrings]
    return [found for text in constants if isinstance(text, str) for found in _EXPRESSION.findall(text)]


def test_no_string_in_the_source_lacks_its_f():
    files = [file for folder in ("bot", "solver") for file in (ROOT / folder).rglob("*.py")]
    assert files
    assert [(file, found) for file in files for found in unfilled_in(file.read_text("utf-8"))] == []


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ('say("after seeing {kind.explanation.seen}.")', ["{kind.explanation.seen}"]),
        ('say(f"{who} pays " "{money(amounts[0])}")', ["{money(amounts[0])}"]),
        ('say(f"after seeing {kind.explanation.seen}.")', []),
        (r'match(r"\d{1,3}")', []),
    ],
)
def test_the_search_tells_a_missing_f_from_other_braces(source, found):
    assert unfilled_in(source) == found


async def queue(world, message, *, is_private):
    """As a use case would, for the first round."""
    async with world.engine.unit_of_work() as unit:
        round_ = await unit.lock(1)
        if is_private:
            unit.dm(round_, round_.organiser, message)
        else:
            unit.post(round_, message)


@every_platform
async def test_a_platforms_rig_refuses_a_template_in_any_part_of_a_message(platform, sqlite_url):
    messages = [
        Message(f"Nobody changed their values after seeing {TEMPLATE}."),
        Message("Hello", title=TEMPLATE),
        Message("Hello", rows=(Row("ana", TEMPLATE),)),
        Message("Hello", small_print=TEMPLATE),
        Message("Hello", (Button(TEMPLATE, Pointer("values", 1), "/split values"),)),
    ]
    async with opened(platform, sqlite_url) as rig:
        await rig.command("ana", START)
        for message in messages:
            for is_private in (False, True):
                await queue(rig.world, message, is_private=is_private)
                with pytest.raises(AssertionError, match=REFUSAL):
                    await rig.settle()


async def test_the_paper_rig_refuses_a_template(stage):
    await stage.start()
    await queue(stage.world, Message(TEMPLATE), is_private=False)
    with pytest.raises(AssertionError, match=REFUSAL):
        await stage.settle()


@every_platform
async def test_braces_that_someone_typed_are_shown_as_typed(platform, sqlite_url):
    async with opened(platform, sqlite_url) as rig:
        rig.templates.allow("{top_floor}")
        await rig.command("ana", "/split-rent")
        await rig.submit("ana", money="3000", rooms='"Loft {top_floor}"\nBox', people="@ana @ben")
        await answer(rig, ana="2000, 1000", ben="1500, 1500")
        assert "ana: Loft {top_floor}, $1,500.00" in public(rig).splitlines()
