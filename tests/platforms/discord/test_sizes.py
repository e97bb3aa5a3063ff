"""The largest rounds, with names that double when escaped. The rig fails on any body over a limit."""

import re

import pytest

from bot.limits import MAX_ITEMS, MAX_MEMBERS, MAX_NAME, MAX_ROOMS


def names(count):
    letters = "abcdefghij"
    return [f"{letters[n // 10]}{letters[n % 10]}{'*_~|' * 15}"[: MAX_NAME - 1] + "z" for n in range(count)]


def said(messages):
    return "\n".join(message.text for message in messages)


async def fill_in(rig, who, amounts):
    await rig.press(who, "Enter my values", on=rig.group()[0])
    boxes = {key: text for key, text in rig.form(who).items() if key != "budget"}
    amounts = iter(amounts)
    await rig.submit(
        who,
        **{
            key: "\n".join(f"{row}{next(amounts)}" for row in text.split("\n")) for key, text in boxes.items()
        },
    )
    await rig.press(who, "Confirm")


@pytest.mark.slow
async def test_fifty_members_and_fifty_rooms(rig):
    rooms, people = names(MAX_ROOMS), [f"p{number}" for number in range(MAX_MEMBERS)]
    await rig.command("p0", f"/split-rent rent: 50000 rooms: {', '.join(rooms)} people: @{' @'.join(people)}")
    await rig.wait(3 * MAX_MEMBERS)
    await fill_in(rig, "p0", range(1000, 1000 + MAX_ROOMS))
    for seat, who in enumerate(people[1:], 1):
        await rig.dm(who, "; ".join(str(900 + (room * seat) % 199) for room in range(MAX_ROOMS)))
        await rig.dm(who, "confirm")
    before = len(rig.private("p0"))
    await rig.press("p0", "My breakdown")
    result, breakdown = said(rig.group()[1:]), said(rig.private("p0")[before:])
    assert all(room in result and room in breakdown for room in rooms)
    assert set(people) <= set(re.findall(r"p\d+", result))


async def test_a_hundred_items(rig):
    items = names(MAX_ITEMS)
    await rig.command("ana", f"/split-items items: {','.join(items)} people: @ana @ben")
    await fill_in(rig, "ana", range(100, 100 + MAX_ITEMS))
    await fill_in(rig, "ben", range(100 + MAX_ITEMS, 100, -1))
    assert "The split is ready" in rig.group()[0].text
    assert all(item in said(rig.private("ana")) for item in items)


async def test_a_list_too_long_for_a_form_is_edited_by_options(rig):
    await rig.command("ana", f"/split-items items: {','.join(names(MAX_ITEMS))} people: @ana @ben")
    await rig.command("ana", "/split edit")
    assert rig.form("ana") is None and "What should change?" in rig.private("ana")[-1].text
    await rig.command("ana", "/split edit items: Sofa, TV")
    assert "Sofa" in rig.group()[0].text
