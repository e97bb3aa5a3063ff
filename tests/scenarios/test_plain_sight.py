"""Whatever moves money is shown to the group, apart from values and budgets."""

import pytest

from tests.scenarios.steps import FLAT, answer, card, heard, last, marks, prices, public, splits

HONEST = {"ana": "1400, 900, 700", "ben": "1200, 1050, 750", "cy": "1090, 1000, 910"}


def lines_of_the_split(rig):
    return splits(rig)[-1].text.splitlines()


async def test_starting_prices_show_everywhere(rig):
    shown = "Loft $1,400.00, Garden $950.00 and Box $650.00"
    await rig.command("cy", f"{FLAT} start: 1400, 950, 650")
    assert f"Starting prices: {shown}" in card(rig).text
    assert shown in last(rig, "ben")
    await answer(rig, **HONEST)
    assert prices(rig)["cy"][1] < 700
    assert shown in splits(rig)[-1].text
    await rig.command("ben", "/split history")
    assert shown in last(rig, "ben")
    await rig.command("ben", "/split export")
    assert any(shown in text for seen in rig.private("ben") for text in (seen.text, *seen.files.values()))
    await rig.command("cy", "/split rerun maximin")
    assert f"{shown} (not used by this method)" in splits(rig)[-1].text


async def test_floor_areas_are_not_shown_as_money_and_follow_their_rooms(rig):
    await rig.command("ana", f"{FLAT} start: 20, 15.5, 10")
    assert "Loft 20, Garden 15.5 and Box 10" in card(rig).text
    await rig.command("ana", "/split edit rooms: Box, Loft, Garden")
    assert "Box 10, Loft 20 and Garden 15.5" in card(rig).text


async def test_the_result_says_how_much_rent_a_budget_moved(rig):
    await rig.command("ana", FLAT)
    await rig.dm("cy", f"{HONEST['cy']} budget 700")
    for words in ("onto your housemates", "will see how much", "may equal your budget"):
        assert words in last(rig, "cy")
    assert "under half" not in last(rig, "cy")
    await rig.dm("cy", "budget 1")
    assert "under half of an equal share, which is $1,000.00" in last(rig, "cy")
    await answer(rig, **HONEST | {"cy": "budget 700"})
    assert prices(rig)["cy"] == ("Box", 700)
    assert prices(rig)["ana"] == ("Loft", 1130 + 195)
    assert prices(rig)["ben"][1] <= 980
    assert "Budgets moved $195.00 of rent onto others" in splits(rig)[-1].text


async def test_budgets_can_be_switched_off_and_on(rig):
    await rig.command("ana", f"{FLAT} budgets: off")
    assert "Budgets: off" in card(rig).text
    assert "add `budget`" not in last(rig, "cy")
    await rig.dm("cy", f"{HONEST['cy']} budget 1")
    assert "Budgets are off in this round" in last(rig, "cy")
    await rig.command("ana", "/split edit budgets: on")
    await rig.dm("cy", "budget 700")
    await rig.command("ana", "/split edit budgets: off")
    assert "Budgets are now off" in public(rig)
    assert "700" not in last(rig, "cy")
    await answer(rig, **HONEST)
    assert prices(rig)["cy"] == ("Box", 890)
    assert "Budgets: off" in splits(rig)[-1].text


async def test_after_a_reopening_the_result_names_who_changed_and_who_did_not_confirm(rig):
    await rig.command("ana", FLAT)
    await answer(rig, **HONEST)
    assert "seeing prices" not in splits(rig)[-1].text
    await rig.command("ana", "/split reopen")
    await answer(rig, ana="loft 1300")
    await rig.command("ana", "/split close")
    for step in ("/split rerun maximin", None):
        assert "ana entered or changed values after seeing prices." in lines_of_the_split(rig)
        assert "ben and cy did not confirm again, so I used the values that I had." in lines_of_the_split(rig)
        if step:
            await rig.command("ana", step)

    await rig.command("ana", "/split reopen")
    await rig.command("ana", "/split close")
    assert "ana entered or changed values" in splits(rig)[-1].text
    await rig.command("ana", "/split reopen")
    await answer(rig, **HONEST)
    assert "Nobody changed their values after seeing prices." in lines_of_the_split(rig)
    assert "did not confirm" not in splits(rig)[-1].text


async def test_after_a_reopening_without_money_the_result_speaks_of_a_split_and_not_of_prices(rig):
    await rig.command("ana", "/split-items items: Clock, Quilt money: no people: @ana @ben")
    await answer(rig, ana="70, 30", ben="40, 60")
    await rig.command("ana", "/split reopen")
    for who in ("ana", "ben"):
        await rig.dm(who, "confirm")
    assert "Nobody changed their values after seeing a split." in lines_of_the_split(rig)


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize("detour", [["/split leave", "/split join"], ["/split forget confirm"]])
async def test_starting_afresh_does_not_hide_a_change(rig, detour):
    await rig.command("ana", FLAT)
    await answer(rig, **HONEST)
    await rig.command("ana", "/split reopen")
    for command in detour:
        await rig.command("ben", command)
    await answer(rig, **HONEST | {"ben": "1100, 1050, 850"})
    assert "\nben entered or changed values" in splits(rig)[-1].text


async def test_a_silent_member_is_not_left_with_every_chore_unpaid(rig):
    await rig.command("ana", "/split-items items: Lawn, Bins, Sofa people: @ana @ben @cy")
    await answer(rig, ana="-80, -10, 100", ben="-20, -40, 50")
    await rig.command("ana", "/split close anyway")
    text = splits(rig)[-1].text
    assert "cy: no item" in text
    assert "ben: Lawn" in text
    assert "at zero, or at the others' lowest value if that is below zero" in text
    assert "the others' lowest value" in last(rig, "cy")


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize("rooms", ["Loft, Garden, Box", "Garden, Shed, Loft, Box", "Loft, Patio, Box"])
async def test_a_rename_keeps_values(rig, rooms):
    await rig.command("ana", "/split-rent rent: 3000 rooms: Loft, Gardn, Box people: @ana @ben @cy")
    await answer(rig, ben=HONEST["ben"])
    await rig.command("ana", f"/split edit rooms: {rooms}")
    name = "Patio" if "Patio" in rooms else "Garden"
    assert f"Gardn is now called {name}" in public(rig)
    assert f"{name}: $1,050.00" in last(rig, "ben")


async def test_a_partial_answer_is_used_and_never_called_no_answer(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ana=HONEST["ana"], ben=HONEST["ben"])
    await rig.dm("cy", HONEST["cy"])
    await rig.command("ana", "/split edit rooms: Loft, Garden, Box, Shed")
    assert marks(card(rig))["ben"] == "yet to finish"
    await answer(rig, ana="shed 100", cy="shed 100")
    await rig.command("ana", "/split close anyway")
    assert prices(rig)["ben"][0] == "Garden"
    assert "ben gave values for only some rooms" in splits(rig)[-1].text
    assert "did not answer" not in public(rig)
    assert "without your answer" not in heard(rig, "ben")
    await rig.command("ben", "/split forget confirm")
    await rig.command("ana", "/split rerun maximin")
    assert "have been deleted" in last(rig, "ana")


async def test_the_prompt_and_the_help_say_what_prices_reveal_and_what_lying_does(rig):
    await rig.command("ana", FLAT)
    assert "can equal your numbers" in last(rig, "ben")
    await rig.command("ben", "/split help values")
    assert "can pay, and it can cost you" in last(rig, "ben")


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize(
    ("start", "replies", "truth"),
    [
        ("/split-items items: Sofa, TV", ["300 300 budget 0", "290 290 budget 0"], "less valued way would"),
        ("/split-items items: Sofa, TV", ["100 100 budget 0"] * 2, "No money changes hands"),
        ("/split-rent rent: 1000 rooms: 3", ["800 500 490 budget 550"] * 2, "less valued set of rooms would"),
        ("/split-rent rent: 900 rooms: Master x2, Box", ["500 600"] * 2, "Master (1 of 2 beds)"),
    ],
)
async def test_what_is_said_of_budgets_and_spare_beds_is_true(rig, start, replies, truth):
    await rig.command("ana", f"{start} people: @ana @ben")
    await answer(rig, ana=replies[0], ben=replies[1])
    assert truth in splits(rig)[-1].text
    assert "No fair split" not in public(rig) + heard(rig, "ana") + heard(rig, "ben")


async def test_a_spare_room_is_not_counted_against_the_rent(rig):
    await rig.command("ana", "/split-rent 2000 Big, Mid, Box @ana @ben")
    await rig.dm("ana", "1100 900 500")
    assert "short of the rent" not in last(rig, "ana")
    assert "If the beds that you value least are the ones taken" in last(rig, "ana")


async def test_a_search_that_was_cut_short_does_not_claim_that_nothing_fits(rig):
    await rig.command("ana", "/split-items items: 16 people: @ana @ben")
    values = " ".join(str(2**item) for item in range(16))
    await answer(rig, ana=f"{values} budget 0", ben=f"{values} budget 0")
    assert "but I did not try them all" in splits(rig)[-1].text
    assert "No fair split" not in public(rig) + heard(rig, "ana") + heard(rig, "ben")
