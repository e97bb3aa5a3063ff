"""Couples, stays, sitting tenants, extras, limits and heirs: starting, asking, editing and refusing."""

from decimal import Decimal

import pytest

from tests.scenarios.steps import FLAT, answer, card, finish, heard, last, marks, prices, public, splits

COUPLE = "/split-rent rent: 3000 rooms: Master, Mid, Box (single) people: @ana+@al @ben @cy"
EVERYTHING = (
    "/split-rent rent: 1400 for 7 nights rooms: Master, Mid, Twin x2, Attic extras: Parking "
    "people: @ana+@al @ben (3 nights) @cy @dee keep: @dee Attic 200 common: 60% lowest: 0 highest: 900"
)
HEIRS = "/split-items items: House, Boat people: @ana 50% @ben @cy"


async def test_a_plain_round_shows_none_of_it(rig):
    await finish(rig)
    seen = (public(rig) + heard(rig, "ana") + heard(rig, "ben")).lower()
    assert [word for word in ("couple", "common", "sitting", "extra", "night", "limit") if word in seen] == []


async def test_the_card_the_prompt_and_the_result_show_every_term(rig):
    await rig.command("ana", EVERYTHING)
    terms = (
        "Sharing a room: ana + al",
        "Nights: ben 3 of 7",
        "Common part: 60% of the rent after kept rooms and extras (shared per person per night)",
        "Sitting tenants: dee keeps Attic at $200.00",
        "Extras to bid for: Parking",
        "Lowest rent: $0.00",
        "Highest rent: $900.00",
    )
    assert "$1,400.00 for 7 nights" in card(rig).text and list(marks(card(rig))) == ["ana", "ben", "cy"]
    shown = [card(rig).text, last(rig, "cy")]
    await answer(rig, ana="600 500 40 budget 700", ben="200 180 100 0", cy="400 380 250 25")
    assert [term for text in (*shown, splits(rig)[-1].text) for term in terms if term not in text] == []
    assert sum(price for _, price in prices(rig).values()) == 1400
    assert prices(rig)["ana"][1] <= 700 and prices(rig)["dee"] == ("Attic", 200)
    assert "+ $25.00 for Parking." in last(rig, "ana") and "You bid $25.00." in last(rig, "cy")


async def test_each_member_is_told_what_they_value_and_their_even_share(rig):
    await rig.command("ana", EVERYTHING)
    # 60% of 1200 is shared 14 to 3 to 7, and the rest equally.
    assert "the two of you together for 7 nights? If all rooms were alike, you would pay $580.00" in last(
        rig, "ana"
    )
    assert "you for your 3 nights? If all rooms were alike, you would pay $250.00" in last(rig, "ben")
    assert (
        "• Twin" not in last(rig, "ana")
        and "• Twin" in last(rig, "ben")
        and "• Attic" not in last(rig, "ben")
    )


async def test_five_couples_and_a_single_pay_by_the_head(rig):
    couples = ["ana", "ben", "cy", "dee", "eve"]
    people = " ".join(f"@{name} x2" for name in couples)
    await rig.command("ana", f"/split-rent rent: 2200 rooms: 6 common: 100% people: {people} @fay")
    await answer(rig, **dict.fromkeys([*couples, "fay"], "cheapest"))
    assert [price for _, price in prices(rig).values()] == [400] * 5 + [200]


async def test_a_room_that_only_a_couple_can_get_is_pointed_out(rig):
    await rig.command("ana", "/split-rent rent: 2000 rooms: Master, Box (single) people: @ana x2 @ben")
    assert "Sure to go to couples: Master" in card(rig).text


async def test_companions_and_sitting_tenants_are_told_why_they_are_not_asked(rig):
    await rig.command("ana", EVERYTHING)
    for who, reason in (("al", "ana answers for you"), ("dee", "You keep your room")):
        await rig.command(who, "/split join")
        assert reason in last(rig, who)
    assert list(marks(card(rig))) == ["ana", "ben", "cy"]


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("rooms: Big, Box (single), Twin x2 people: @ana x2 @ben x2", "only 1 room that they can take"),
        ("rooms: Big, Box (single) people: @ana x2 @ben mechanism: robust", "without end"),
        ("rooms: 2 people: @ana @ben (2 nights)", "How long do the others stay?"),
        ("rooms: 2 people: @ana @ben (9 nights) per: week", "stays 9 nights, but the rent is for 7"),
        ("rooms: 2 people: @ana 70% @ben 30%", "Shares are for heirs"),
        ("rooms: Loft, Box people: @ana @ben keep: @ben Loft", "At what rent"),
        ("rooms: Loft, Box people: @ana @ben keep: @ben Attic 900", "not among the rooms"),
        ("rooms: Loft, Box people: @ana @ben keep: @ben Loft 3100", "more than the whole rent"),
        ("rooms: Loft, Box, Den keep: @ana Loft 900, @ben Loft 900", "More people keep Loft"),
        ("rooms: Loft, Box extras: Loft people: @ana @ben", "not as both"),
        ("rooms: 2 extras: Parking x2 people: @ana @ben", "Parking 1, Parking 2"),
        ("rooms: 2 people: @ana @ben lowest: 900 highest: 800", "can't be above the highest"),
        ("rooms: 2 people: @ana @ben common: 3100", "can't be more than"),
    ],
)
async def test_a_house_that_cannot_work_is_refused_before_anyone_is_asked(rig, options, reason):
    await rig.command("ana", f"/split-rent rent: 3000 {options}")
    assert reason in last(rig, "ana") and not rig.group() and not rig.private("ben")


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("@ana 50% @ben 40%", "come to 90%"),
        ("@ana 100% @ben", "nothing for the rest"),
        ("@ana 60% @ben 40% each: one", "values that add up"),
        ("@ana 60% @ben 40% mechanism: maximin", "top-bid, second-bid"),
        ("@ana 60% @ben 40% budgets: on", "Leave budgets out"),
        ("@ana x2 @ben", "only in a rent split"),
    ],
)
async def test_so_is_an_estate(rig, options, reason):
    await rig.command("ana", f"/split-items items: House, Boat people: {options}")
    assert reason in last(rig, "ana") and not rig.group()


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize(
    ("start", "lead"),
    [
        ("rooms: Master x2, Box people: @ana & @al @ben", "“add: @ana+@al”"),
        ("rooms: Master x2, Box people: @ana+@al @ben", "list it without x2"),
        ("rooms: Master x2, Box (single) people: @ana+@al @ben", "List a double room without x2"),
        ("rooms: Loft, Box people: @ana @ben ben keeps Loft", "“keep: @cy Loft 1100”"),
        ("rooms: Master (couple), Box people: @ana @ben", "“add: @ana+@al”"),
        ("rooms: Master, Box people: @ana @al @ben", "“@ana+@al”"),
        ("rooms: Loft (Cy keeps this), Box, Den people: @ana @ben @cy", "“keep: @cy Loft 1100”"),
        ("rooms: Loft, Box, Parking people: @ana @ben", "“extras: Parking”"),
    ],
)
async def test_a_start_leads_to_the_option_that_it_lacks(rig, start, lead):
    await rig.command("ana", f"/split-rent rent: 3000 {start}")
    assert lead in heard(rig, "ana")


async def test_following_the_hint_keeps_the_couple_together(rig):
    await rig.command("ana", "/split-rent rent: 3000 rooms: Master x2, Box people: @ana & @al @ben")
    await rig.command("ana", "/split edit rooms: Master, Box add: @ana+@al")
    assert list(marks(card(rig))) == ["ana", "ben"] and "ana answers for you" in last(rig, "al")
    assert "Sharing a room: now ana + al. Common part: now 50% of the rent" in public(rig)


async def test_an_edit_changes_only_what_it_names(rig):
    await rig.command("ana", EVERYTHING)
    await rig.dm("ben", "200 180 100 15")
    before = card(rig).text
    await rig.command("ana", "/split edit rent: 1500 rooms: Top floor, Master, Mid, Twin x2, Atic")
    after = before.replace("1,400", "1,500").replace("Rooms: ", "Rooms: Top floor, ").replace("Attic", "Atic")
    assert card(rig).text.split("⏳")[0] == after.split("⏳")[0]
    assert "Parking (extra): $15.00" in last(rig, "ben") and "Still missing: Top floor." in last(rig, "ben")


@pytest.mark.parametrize("start", [EVERYTHING, HEIRS, "/split-rent rent: 0 rooms: 2 people: @ana @ben"])
async def test_the_edit_form_sent_back_as_it_came_changes_nothing(chat_rig, start):
    await chat_rig.command("ana", start)
    await chat_rig.command("ana", "/split edit")
    await chat_rig.submit("ana")
    assert "That changes nothing." in last(chat_rig, "ana")


async def test_the_start_form_takes_every_option_with_people_by_name(rig):
    await rig.command("ana", "/split-rent")
    options = {"add": "Ana+Zed, Ben (3 nights)", "keep": "Cy Box 100", "extras": "Parking", "lowest": "0"}
    if "more" in rig.form("ana"):
        options = {"more": " ".join(f"{key}: {text}" for key, text in options.items())}
    await rig.submit("ana", money="800/week", rooms="Loft, Den, Box", people="@ana @ben @cy", **options)
    shown = card(rig).text.lower()
    for term in (
        "$800.00 a week",
        "ana + zed",
        "ben 3 of 7",
        "cy keeps box at $100",
        "parking",
        "lowest rent",
    ):
        assert term in shown


async def test_a_new_rent_for_a_new_period_asks_for_new_values(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ben="1110 1050 840")
    await rig.command("ana", "/split edit rent: 700/week")
    assert marks(card(rig))["ben"] == "yet to answer" and "The rent is now $700.00 a week." in public(rig)
    await rig.command("ana", "/split edit rent: 750")
    assert "$750.00 a week" in card(rig).text


async def test_when_someone_moves_out_the_others_can_keep_rooms_rents_and_extras(rig):
    await rig.command("ana", f"{COUPLE} extras: Parking")
    await answer(rig, ana="1500 1300 100", ben="1130 1000 800 150", cy="1050 950 900 0")
    before = prices(rig)
    await rig.command("ana", "/split reopen")
    assert "“keep: others”" in heard(rig, "ana")
    await rig.command("ana", "/split remove @cy")
    await rig.press("ana", "Let the others keep theirs")
    assert "1 place left" in card(rig).text and "as keeping Mid and Parking" in last(rig, "ben")
    await rig.command("dee", "/split join")
    await answer(rig, dee="800")
    assert prices(rig) == {"ana": before["ana"], "ben": before["ben"], "dee": before["cy"]}


async def test_only_an_admin_can_take_up_the_offer_after_someone_leaves(rig):
    await finish(rig)
    await rig.command("ana", "/split reopen")
    await rig.command("cy", "/split leave")
    await rig.press("ben", "Let the others keep theirs")
    assert "Only ana" in last(rig, "ben") and "Sitting" not in card(rig).text


async def test_a_couple_who_leave_come_back_as_a_couple(rig):
    await rig.command("ben", COUPLE)
    await rig.command("ana", "/split leave")
    assert "Common part: none now." in public(rig) and "Sharing" not in card(rig).text
    await rig.command("ben", "/split edit rent: 3100")
    await rig.command("ana", "/split join")
    assert "Sharing a room: ana + al" in card(rig).text


async def test_limits_that_no_fair_split_meets_are_reported(rig):
    await rig.command("ana", f"{FLAT} mechanism: maximin highest: 1100")
    await answer(rig, ana="1400 900 700", ben="1200 1050 750", cy="1090 1000 910")
    assert "No fair room prices keep every rent within the limits" in splits(rig)[-1].text
    assert prices(rig)["ana"][1] > 1100


async def test_a_lowest_rent_of_zero_pays_nobody(rig):
    await rig.command(
        "ana", "/split-rent rent: 1000 rooms: 3 mechanism: maximin lowest: 0 people: @ana @ben @cy"
    )
    await answer(rig, ana="0 1000 0", ben="500 100 400", cy="0 1000 0")
    assert dict(prices(rig).values()) == {"Room 1": 0, "Room 2": 1000, "Room 3": 0}


async def test_the_story_of_a_house_ends_on_its_room_prices(rig):
    await rig.command("ana", COUPLE)
    await answer(rig, ana="1500 1300", ben="1130 1000 800", cy="1050 950 900")
    for who in ("ana", "ben", "cy"):
        await rig.command(who, "/split story")
    told = rig.group()[-1].text
    assert "the rooms alone" in told and f"Master to ${prices(rig)['ana'][1] - Decimal(750)}" in told


async def test_heirs_are_offered_their_own_methods_and_no_budget(rig):
    await rig.command("ana", HEIRS)
    assert "Shares: ana 50%, ben 25% and cy 25%" in card(rig).text and "udget" not in last(rig, "ben")
    await answer(rig, ana="800 100", ben="1000 60", cy="600 200")
    assert "ben: House, pays $700.00" in splits(rig)[-1].text
    assert "your 25% is worth $300.00 to you" in last(rig, "ben")
    await rig.command("ana", "/split rerun")
    assert rig.private("ana")[-1].buttons == ["Items at the runner-up's value"]
    await rig.command("ana", "/split rerun second-bid")
    assert "ben: House, pays $575.00" in splits(rig)[-1].text


async def test_the_share_of_an_heir_who_leaves_is_spread_in_plain_sight(rig):
    await rig.command("ana", HEIRS)
    await rig.command("cy", "/split leave")
    assert "Shares: now ana 2/3 and ben 1/3." in public(rig)
    await rig.command("ana", "/split edit people: @ana @ben")
    assert "Shares" not in card(rig).text and "(minimal-share)" in card(rig).text
