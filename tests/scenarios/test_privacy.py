"""Values and budgets reach their owner alone, and are deleted when promised."""

import csv
import io
import logging
import re

from sqlalchemy import select

from bot import logs
from bot.storage.models import metadata
from tests.rigs.rig import DAY
from tests.scenarios.steps import (
    FLAT,
    SPLIT,
    VALUES,
    answer,
    card,
    confirmed,
    finish,
    heard,
    last,
    prices,
    public,
    splits,
)

PLANTED = {
    "ana": ("1487.31", "913.57", "702.93", "1777.19"),
    "ben": ("1163.77", "1071.43", "851.29", "1666.83"),
    "cy": ("1019.61", "997.39", "1033.47", "1555.71"),
}


def everything(messages):
    return "\n".join(
        f"{seen.text} {seen.buttons} {[alt for _, alt in seen.pictures]} {seen.files}" for seen in messages
    )


def traces(who, text):
    """A planted amount in any of its spellings, minor units included."""
    text = re.sub(r"(?<=\d)[,.](?=\d)", "", text)
    words = set(re.findall(r"\w+", text))
    return [amount for amount in PLANTED[who] if amount.replace(".", "") in words]


async def plant(rig):
    await rig.command("ana", FLAT)
    for who, (*values, budget) in PLANTED.items():
        await rig.dm(who, f"{'; '.join(values)}; budget {budget}")
        await rig.press(who, "Change my values")
        await rig.submit(who, room0=f"{values[0]} or so, maybe 2")
        await rig.dm(who, "confirm")


async def stored(rig):
    async with rig.world.database.reading() as connection:
        rows = [list(map(tuple, await connection.execute(select(table)))) for table in metadata.sorted_tables]
    return str(rows).replace(",", ", ")  # a list of amounts is not one long number


def sheets(rig, who):
    """Where a file cannot be sent, its rows follow the message's first line."""
    messages = [
        seen
        for seen in rig.private(who)
        if re.match("The result of|Your own values", seen.text) or seen.files
    ]
    texts = [next(iter(seen.files.values()), None) or seen.text.partition("\n")[2] for seen in messages]
    return [list(csv.reader(io.StringIO(text.lstrip("\ufeff")))) for text in texts if text]


async def test_planted_values_reach_nobody_else_and_no_log(rig, caplog):
    caplog.set_level(logging.DEBUG)
    await rig.restart(evenhand_pictures=True)
    await plant(rig)
    await rig.command("ana", "/split rerun robust")
    assert len(splits(rig)) == 2
    for who in (*PLANTED, "boss", "eve"):
        for words in ("status", "result", "breakdown", "history", "export"):
            await rig.command(who, f"/split {words}")
    await rig.command("ana", "/split reopen")

    log = "\n".join(map(logs.JsonFormatter().format, caplog.records))
    log += "\n".join(str(vars(record)) for record in caplog.records if record.name.startswith("bot"))
    for owner in PLANTED:
        assert traces(owner, everything(rig.private(owner))) == list(PLANTED[owner])
        assert traces(owner, everything(rig.group()) + log) == []
        for other in {*PLANTED, "boss", "eve"} - {owner}:
            assert traces(owner, everything(rig.private(other))) == []


async def test_names_stay_text(rig):
    names = ["@everyone", "<!channel>", "*x*", "`a` _b_ ~c~"]
    await rig.command("ana", "/split-rent")
    await rig.submit("ana", money="4000", rooms="\n".join(names), people="@ana @ben @cy @dee")
    await answer(rig, ana="4 1 1 1", ben="1 4 1 1", cy="1 1 4 1", dee="1 1 1 4")
    assert [room for room, _ in prices(rig).values()] == names
    assert "everyone" not in [name for seen in rig.group() + rig.private("ben") for name in seen.pings]


async def test_export_is_safe_in_a_spreadsheet_and_holds_only_ones_own_values(rig):
    await rig.command("ana", "/split-rent")
    await rig.submit("ana", money="3000", rooms="=SUM\nGarden\n+Box", people="@ana @ben @cy")
    await answer(rig, **VALUES)
    for who in ("ben", "eve"):
        await rig.command(who, "/split export")
    result, own = sheets(rig, "ben")
    assert [row[:3] for row in result[1:]] == [
        ["ana", "'=SUM", "1040.00"],
        ["ben", "Garden", "980.00"],
        ["cy", "'+Box", "980.00"],
    ]
    assert own == [
        ["person", "'=SUM", "Garden", "'+Box", "budget"],
        ["ben", "1110.00", "1050.00", "840.00", ""],
    ]
    assert sheets(rig, "eve") == [result]


async def test_forget_says_what_it_will_do_and_then_does_it(rig):
    await plant(rig)
    await rig.command("ana", FLAT)
    await answer(rig, ben="; ".join(PLANTED["ben"][:3]))
    await rig.command("ben", "/split forget")
    assert "answer again in #2" in last(rig, "ben")
    assert "The split stays in #1, but a rerun" in last(rig, "ben")
    assert traces("ben", await stored(rig))

    await rig.press("ben", "Yes, delete them")
    assert traces("ben", await stored(rig)) == []
    assert traces("cy", await stored(rig))
    assert confirmed(card(rig, 2)) == []
    await rig.command("ben", "/split breakdown #1")
    assert "have been deleted" in last(rig, "ben")
    await rig.command("ana", "/split rerun maximin #1")
    assert "have been deleted" in last(rig, "ana")


async def test_values_go_when_the_prompt_said_and_results_stay(rig):
    await rig.restart(evenhand_retention_days=3)
    await plant(rig)
    assert "delete them 3 days after" in heard(rig, "ben")
    await rig.wait(3 * DAY - 60)
    assert traces("ben", await stored(rig))
    await rig.wait(120)
    assert [who for who in PLANTED if traces(who, await stored(rig))] == []
    await rig.command("ben", "/split result")
    assert last(rig, "ben") == splits(rig)[0].text


async def test_refusals_are_private(rig):
    await finish(rig)
    before = public(rig)
    for words in ("breakdown", "accept", "leave", "values", "reopen"):
        await rig.command("eve", f"/split {words}")
    assert len(rig.private("eve")) == 5
    assert public(rig) == before
    assert prices(rig) == SPLIT
