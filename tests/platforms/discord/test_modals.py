import pytest
from simcord.components import validate_modal

from bot.content.parts import Field, Form, Pointer
from bot.kinds import STARTS
from bot.messages.forms import setup_form
from bot.platforms.discord import modals
from tests.rigs import discord_screen as screen


def shown(*fields, intro=""):
    form = Form("A title that runs on well past forty-five characters", Pointer("values", 1), fields, intro)
    return validate_modal(modals.build(form, 1, on_card=False).to_dict())


def mentions(count):
    return " ".join(f"<@{number + 1}>" for number in range(count))


@pytest.mark.parametrize("start", STARTS.values(), ids=STARTS)
async def test_the_setup_forms_fit(start):
    form = setup_form(start, Pointer("setup"), {"each": "one", "mechanism": "maximin"}, modals.CAPACITY)
    assert list(screen.controls(shown(*form.fields))) == [field.key for field in form.fields]


async def test_a_long_label_keeps_its_full_name_and_its_hint():
    name = "🏠" * 30 + "x" * 30
    [label] = shown(Field("room0", name, hint="own bathroom"))["components"]
    assert (label["label"], label["description"]) == ("🏠" * 22 + "…", name)
    assert label["component"]["placeholder"] == "own bathroom"


async def test_the_intro_is_shown_whole_where_there_is_room():
    assert shown(Field("a", "A"), intro="Why *not*?")["components"][0]["content"] == "Why \\*not\\*?"


async def test_a_full_form_keeps_the_start_of_its_intro():
    fields = [Field(key, key) for key in "abcde"]
    labels = shown(*fields, intro=f"What is it worth? A share is $1.50. {'x' * 70}.")["components"]
    assert [label.get("description") for label in labels] == ["What is it worth? A share is $1.50."] + [
        None
    ] * 4


@pytest.mark.parametrize(
    ("value", "kind"),
    [
        ("", screen.USER_SELECT),
        (mentions(25), screen.USER_SELECT),
        (mentions(26), screen.TEXT_INPUT),
        ("<@1> and ben", screen.TEXT_INPUT),
        ("<@&1>", screen.TEXT_INPUT),
        (f"<@{10**30}>", screen.TEXT_INPUT),
    ],
)
async def test_prefilled_people_come_back_unchanged(value, kind):
    control = screen.controls(shown(Field("people", "Who", value, control="people")))["people"]
    assert control["type"] == kind
    submitted = [{"type": 18, "component": screen.filled(control, screen.prefilled(control))}]
    assert modals.read_fields(submitted) == {"people": value}


async def test_no_two_forms_share_an_id(rig):
    """https://github.com/discord/discord-api-docs/issues/7554"""
    await rig.command("ana", "/split-rent rent: 2000 rooms: Loft, Box people: @ana @ben")
    opened = set()
    for loft in ("1100", "1200"):
        await rig.press("ben", "Enter my values", on=rig.group()[0])
        opened.add(rig.forms["ben"][0]["custom_id"])
        await rig.submit("ben", room0=loft, room1="900")
    assert len(opened) == 2 and "Loft: $1,200.00" in rig.private("ben")[-1].text
