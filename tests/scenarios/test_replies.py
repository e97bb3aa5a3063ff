"""A doubtful reply waits for a yes, and talk changes nothing."""

import re

import pytest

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
    marks,
    prices,
)


async def say(rig, who, *texts):
    for text in texts:
        await rig.dm(who, text)
    return last(rig, who)


async def test_a_proposal_changes_nothing_until_yes_and_outlives_a_restart(rig):
    await rig.command("ana", FLAT)
    assert (await say(rig, "ben", "40% 35% 25%")).startswith("Did you mean this for #1?\nLoft: $1,200.00")
    assert marks(card(rig))["ben"] == "yet to answer"
    await rig.restart()
    await rig.press("ben", "Yes")
    assert "Box: $750.00" in last(rig, "ben") and marks(card(rig))["ben"] == "yet to confirm"


async def test_a_yes_keeps_both_the_values_and_the_budget(rig):
    await rig.command("ana", FLAT)
    shown = await say(rig, "ben", "1200 1000 800 but my max is 1100", "who sees this?", "yeah that's right")
    assert "Your values for #1\nLoft: $1,200.00" in shown and "Budget: at most $1,100.00" in shown
    assert confirmed(card(rig)) == []


async def test_a_no_drops_the_proposal_and_the_confirmation_stands_throughout(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ben=VALUES["ben"])
    assert "Loft: $1,500.00 (was $1,110.00)" in await say(rig, "ben", "lfot 1500")
    assert confirmed(card(rig)) == ["ben"]
    await rig.press("ben", "No")
    await rig.dm("ben", "yes")
    await answer(rig, ana=VALUES["ana"], cy=VALUES["cy"])
    assert prices(rig) == SPLIT


async def test_a_later_reply_corrects_part_of_a_proposal(rig):
    await rig.command("ana", FLAT)
    shown = await say(rig, "ben", "40% 35% 25%", "no, box 700", "yes")
    assert "Your values for #1\nLoft: $1,200.00\nGarden: $1,050.00\nBox: $700.00" in shown


async def test_an_old_yes_button_takes_no_newer_proposal(chat_rig):
    rig = chat_rig
    await rig.command("ana", FLAT)
    await rig.dm("ben", "lfot 1200")
    first = rig.private("ben")[-1]
    await rig.dm("ben", "lfot 1300")
    await rig.press("ben", "Yes", on=first)
    assert "That was about an earlier message" in heard(rig, "ben")
    assert "Your values" not in heard(rig, "ben")


async def test_confirm_goes_straight_through_and_says_what_it_left_out(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ana="hmm loft 1400, gardn 900, box 700")
    assert "first, I leave it out" in await say(rig, "ben", VALUES["ben"], "lfot 1500")
    shown = await say(rig, "ben", "confirm")
    assert "without the change below" in shown and confirmed(card(rig)) == ["ana", "ben"]
    await answer(rig, cy=VALUES["cy"])
    assert prices(rig) == SPLIT and "I left that change out" in heard(rig, "ben")


@pytest.mark.parametrize(
    "step", [("ana", "/split edit rooms: Box, Attic, Loft"), ("ben", "/split forget confirm")]
)
async def test_a_proposal_goes_with_an_edit_or_with_the_values(rig, step):
    await rig.command("ana", FLAT)
    await rig.dm("ben", "40% 35% 25%")
    await rig.command(*step)
    assert "nothing to confirm" in await say(rig, "ben", "yes")


async def test_questions_are_answered_and_a_confirmation_stands(rig):
    await rig.command("ana", FLAT)
    await answer(rig, ben=VALUES["ben"])
    for question, reply in {
        "can the others see this?": "nobody else",
        "do they need to add up to 3000?": "need not add up to the rent",
        "what's a budget": "the most that you can pay",
        "why do I pay so much?": "Nothing is decided yet",
        "how do I change it?": "until the round closes",
        "what happens if I put 0 for the box?": "does not rule a room out",
        "who are we waiting for?": "Yet to confirm: ana and cy",
        "does the loft have 2 windows?": "I changed nothing",
        "gonna look at the loft at 5": "I changed nothing",
        "loft 1200-1300": "range",
    }.items():
        assert reply in await say(rig, "ben", question)
        assert confirmed(card(rig)) == ["ben"]
    await answer(rig, ana=VALUES["ana"], cy=VALUES["cy"])
    assert prices(rig) == SPLIT


async def test_questions_are_answered_after_the_split(rig):
    await finish(rig)
    shown = await say(rig, "ana", "why do I pay so much?")
    assert "You get Loft and pay $1,040.00" in shown and "The method is" in shown
    assert "an admin reopens the round" in await say(rig, "ben", "can I change my numbers?")
    assert "nobody else" in await say(rig, "ben", "can ana see what I put")
    assert await say(rig, "cy", "thanks!") == "You're welcome."


async def test_an_answer_suits_the_kind_of_round(rig):
    await rig.command("ana", "/split-items items: Sofa, TV people: @ana @ben budgets: off")
    assert "need not add up to anything" in await say(rig, "ben", "must they add up?")
    assert "no budgets" in await say(rig, "ben", "what is a budget?")
    assert "Budgets are off" in await say(rig, "ben", "300 200, I can't pay more than 100")
    assert rig.private("ben")[-1].buttons[0] == "Confirm"


@pytest.mark.platforms_take_turns
@pytest.mark.parametrize("text", ["loft > garden > box", "no idea tbh", "loft 1200 or 1300"])
async def test_what_cannot_be_read_gets_the_form_and_help(rig, text):
    await rig.command("ana", FLAT)
    shown = await say(rig, "ben", text)
    assert re.search(r"Loft, Garden and Box\.\sReply with 3 amounts in that order", shown)
    assert rig.private("ben")[-1].buttons[:2] == ["Enter my values", "Help me decide"]


async def test_not_minding_is_a_wish_for_the_cheapest_room(rig):
    await rig.command("ana", FLAT)
    assert "nobody will pay less" in await say(rig, "ben", "don't care, whichever is cheapest")
    assert "Did you mean this for #1?\nLoft: $1,000.00" in await say(rig, "cy", "any room is fine")


async def test_help_me_decide_takes_words_and_outlasts_talk(rig):
    await rig.command("ana", FLAT)
    by_letters = await say(rig, "ben", "decide", "a", "b", "a")
    talk = ("is this private?", "ok", "budget 1200", "hmm", "900-1000")
    assert await say(rig, "cy", "decide", "loft", *talk, "2", "1", "thanks", "undo", "a")
    assert by_letters in heard(rig, "cy")


async def test_a_held_reply_outlasts_talk_and_takes_a_bare_number(rig):
    await rig.command("ana", FLAT)
    await rig.command("ana", "/split-rent 1000 Attic, Cellar @ana @dee")
    for text in (VALUES["ana"], "ok", "can dee see this?", "confirm", "no", "loft > box"):
        assert "Which round is that for?" in await say(rig, "ana", text)
    assert "Your values for #1\nLoft: $1,400.00" in await say(rig, "ana", "1")
    await rig.dm("ana", "ok")
    assert confirmed(card(rig)) == ["ana"]


async def test_with_two_rounds_talk_is_not_held_and_a_yes_finds_its_proposal(rig):
    await rig.command("ana", FLAT)
    await rig.command("ana", "/split-items Sofa, TV @ana @dee")
    shown = await say(rig, "ana", "do they have to add up?")
    assert "For #1: " in shown and "For #2: " in shown and "Which round" not in shown
    assert "Your values for #1 so far\nLoft: $1,200.00" in await say(rig, "ana", "#1 lfot 1200", "yes")
