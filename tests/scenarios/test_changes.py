"""Second thoughts: editing, leaving, accepting and reopening."""

from tests.scenarios.steps import (
    FLAT,
    MAXIMIN,
    SPLIT,
    VALUES,
    answer,
    card,
    finish,
    heard,
    last,
    marks,
    prices,
    public,
    splits,
)


async def test_a_new_rent_keeps_values_but_not_confirmations(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ana=VALUES["ana"], ben=VALUES["ben"])
    await rig.command("ana", "/split edit rent: 3300")
    assert "The rent is now $3,300.00" in public(rig)
    assert "Loft: $1,110.00" in last(rig, "ben")
    await answer(rig, cy=VALUES["cy"])
    assert not splits(rig)
    for who in ("ana", "ben"):
        await rig.press(who, "Confirm")
    assert prices(rig) == {who: (room, price + 100) for who, (room, price) in SPLIT.items()}


async def test_values_follow_their_rooms_names(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ben=VALUES["ben"])
    await rig.command("ana", "/split edit rooms: box, Attic, Loft, Garden x2 add: @dee")
    assert "box: $840.00\nLoft: $1,110.00\nStill missing: Attic and Garden." in last(rig, "ben")
    assert "ana is splitting" in last(rig, "dee")
    await rig.command("ana", "/split edit currency: EUR")
    assert "840" not in last(rig, "ben")


async def test_the_edit_form_starts_from_the_round(rig):
    await rig.command("ana", f"{FLAT} start: 1200, 920, 880")
    await rig.command("ana", "/split edit")
    assert rig.form("ana")["people"] == "@ana @ben @cy"
    await rig.submit("ana", people="@ana @ben @dee")
    assert rig.group()[-1].text == "ana changed #1. Added: dee. Removed: cy."


async def test_a_refused_edit_changes_nothing(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ben=VALUES["ben"])
    before = public(rig)
    for change, reason in {
        "rent: 3300 add: @dee": "only 3 beds",
        "remove: @eve": "eve is not in #1",
        "remove: @ben @cy": "at least two",
        "rent: 3000": "changes nothing",
    }.items():
        await rig.command("ana", f"/split edit {change}")
        assert reason in last(rig, "ana")
    assert public(rig) == before


async def test_leaving_asks_the_others_again_and_can_be_undone(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ana=VALUES["ana"], ben=VALUES["ben"])
    await rig.command("cy", "/split leave")
    assert "cy left #1" in last(rig, "ben")
    assert marks(card(rig)) == {"ana": "yet to confirm", "ben": "yet to confirm"}
    await rig.command("eve", "/split join")
    assert "ana can add you" in last(rig, "eve")
    await rig.press("cy", "Join")
    await answer(rig, **VALUES)
    assert prices(rig) == SPLIT


async def test_an_organiser_who_left_themselves_out_can_join(rig):
    await rig.command("ana", "/split-rent 3000 Loft, Garden, Box @ben @cy")
    assert "You are not in it yourself" in last(rig, "ana")
    await rig.command("ana", "/split join")
    await answer(rig, **VALUES)
    assert prices(rig) == SPLIT


async def test_acceptances_are_cleared_by_a_rerun_and_lock_the_split_once_complete(rig):
    await finish(rig)
    await rig.press("ben", "Accept")
    await rig.press("eve", "Accept")
    assert marks(card(rig)) == {"ana": "yet to accept", "ben": "accepted", "cy": "yet to accept"}
    await rig.command("ana", "/split rerun maximin")
    assert "Accepted by 0 of 3" in card(rig).text
    for who in VALUES:
        await rig.press(who, "Accept")
    assert "everyone has accepted" in card(rig).text
    await rig.command("ana", "/split rerun compromise")
    assert "needs `/split reopen`" in last(rig, "ana")
    assert prices(rig) == MAXIMIN


async def test_reopening_is_announced_and_withdraws_the_split(rig):
    await finish(rig)
    await rig.command("ana", "/split reopen")
    assert "Everyone has now seen prices" in rig.group()[-1].text
    await rig.command("ben", "/split result")
    assert "no split yet" in last(rig, "ben")
    await answer(rig, **VALUES | {"ben": "loft 1140"})
    assert prices(rig)["ana"] == ("Loft", 1060)
    await rig.command("ben", "/split history")
    assert "Split 2 (maximal-share, current)" in heard(rig, "ben")


async def test_a_new_period_asks_for_a_kept_rent_again(rig):
    await rig.command(
        "ana", "/split-rent rent: 750/week rooms: Loft, Garden, Box people: @ana @ben @cy keep: @cy Box 250"
    )
    asked = (
        "This round would be per month, but “keep: @cy Box 250” is per week, and I don't convert amounts. "
        "Make the change again, and give it per month too. "
        "If a figure stays the same, write “/month” after it."
    )
    await rig.command("ana", "/split edit rent: 3250/month")
    assert last(rig, "ana") == asked
    await rig.command("ana", "/split edit")
    await rig.submit("ana", money="3250/month")
    assert heard(rig, "ana").count(asked) == 2
    assert "$750.00 a week" in card(rig).text
    await rig.command("ana", "/split edit rent: 3250/month keep: @cy Box 1083")
    assert rig.group()[-1].text == (
        "ana changed #1. The rent is now $3,250.00 a month. Sitting tenants: now cy keeps Box at $1,083.00."
    )
    await answer(rig, ana="1200, 1000", ben="1200, 1000")
    assert prices(rig)["cy"] == ("Box", 1083)
    assert sum(price for _, price in prices(rig).values()) == 3250
