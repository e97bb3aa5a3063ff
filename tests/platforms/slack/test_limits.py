"""Sizes and escaping. The fake refuses whatever passes one of Slack's limits, and the rig then fails."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.content.markup import bold, mention, pages, plain
from bot.content.parts import Button, Field, Form, Message, Pointer
from bot.domain.terms import Person
from bot.platforms.slack import blocks, modals
from tests.platforms.slack.steps import answer, text_of
from tests.rigs import slack_blocks
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import Payloads


def names(many):
    return [f"{chr(65 + n // 26)}{chr(97 + n % 26)} R&D ".ljust(60, "w") for n in range(many)]


@pytest.mark.slow
async def test_fifty_members_and_fifty_long_names(rig):
    rooms, people = names(50), [f"p{n}".ljust(60, "x") for n in range(50)]
    mentions = " ".join(f"@{who}" for who in people)
    await rig.command(people[0], f"/split-rent rent: 50000 rooms: {', '.join(rooms)} people: {mentions}")
    await rig.press(people[0], "Enter my values")
    assert not await rig.submit(people[0], **{f"room{n}": str(900 + 3 * n) for n in range(50)})
    await rig.press(people[0], "Confirm")
    for seat, who in enumerate(people[1:]):
        await answer(rig, who, "; ".join(str(900 + (seat * n) % 199) for n in range(50)))
    posted, breakdown = text_of(rig.group()[1:]), text_of(rig.private(people[7]))
    assert all(name in posted for name in rooms + people)
    assert sorted(rig.group()[0].pings) == sorted(people)
    assert all(room in breakdown.partition("Your breakdown")[2] for room in rooms)


@pytest.mark.parametrize("many", [98, 99, 100])
async def test_a_hundred_items_fit_a_form(rig, many):
    await rig.command("ana", f"/split-items items: {', '.join(names(many))} people: @ana @ben")
    await rig.press("ana", "Enter my values")
    filled = {
        key: "\n".join(f"{line}5" for line in text.split("\n"))
        for key, text in rig.form("ana").items()
        if key != "budget"
    }
    assert not await rig.submit("ana", **filled)
    assert text_of(rig.private("ana")).count(": $5.00") == many


@pytest.mark.parametrize(
    "name", ["<!channel>", "@everyone", "*x*", "a &amp; b", ":nosuch:", "a.com", "<b|c>"]
)
async def test_a_room_name_stays_text(rig, name):
    await rig.command("ana", "/split-rent")
    assert not await rig.submit("ana", money="3000", rooms=f'"{name}"\nBox', people="@ana @ben")
    await answer(rig, "ana", "1837, 1163")
    await answer(rig, "ben", "1600, 1400")
    assert f"ana: {name}, $1,600.00" in rig.group()[-1].text
    assert {name for message in rig.group() for name in message.pings} == {"ana", "ben"}


def test_a_group_message_notifies_only_those_it_means_to():
    ana, ben = Person("U00000000A", "ana"), Person("U00000000B", "ben")
    message = Message(f"{mention(ana)} and {mention(ben)}", pings=(ben.id,))
    content = blocks.content(message, blocks.ELSEWHERE, public=True)
    assert slack_blocks.pings(content["text"], content["blocks"]) == [ben.id]


@pytest.mark.parametrize(
    "piece", ["&", '"\n', "😀", f"{bold('a')} ", f"{mention(Person('U00000000A', 'a'))},"]
)
def test_the_fullest_page_fits_a_message(piece):
    """https://github.com/slackapi/bolt-js/issues/2509"""
    page = pages(piece * 5000)[0]
    row = tuple(Button("x" * 90, Pointer("tap", argument=str(n)), "") for n in range(8))
    content = blocks.content(Message(page, row), blocks.DIRECT, public=False)
    slack_blocks.check_message(content["text"], content["blocks"])
    assert plain(page).startswith(content["text"][0].replace("&amp;", "&"))


def test_a_long_home_tab_says_what_it_leaves_out():
    view = blocks.home([Message("A round", (Button("Go", Pointer("values", n), ""),)) for n in range(80)])
    slack_blocks.check_view(view, "home")
    assert slack_blocks.read(view["blocks"], {}).endswith("And 31 more.")


def there_and_back(field):
    view = modals.modal(Form("A title that is too long for Slack", Pointer("rent"), (field,)), "")
    slack_blocks.check_view(view, "modal")
    return view, modals.answers(Payloads(FakeSlack()).submission("ana", {}, view)["view"])


@given(st.sampled_from(["\n", ", ", " ", ""]), st.integers(0, 100))
def test_text_longer_than_a_box_comes_back_whole(joint, many):
    text = joint.join(name.replace(" ", "-") for name in names(many))
    assert there_and_back(Field("rooms", "Rooms", text, control="lines"))[1] == {"rooms": text}


def test_people_who_were_not_found_stay_as_text_beside_the_picker():
    view, fields = there_and_back(Field("people", "Who", "<@U00000000A> @bob", control="people"))
    assert [block["element"]["type"] for block in view["blocks"]] == [
        "multi_users_select",
        "plain_text_input",
    ]
    assert fields == {"people": "<@U00000000A> @bob"}


@pytest.mark.parametrize(
    ("keys", "field", "shown"), [("a b more", "b", "b"), ("a more", "z", "more"), ("a b", "", "a")]
)
def test_an_error_goes_under_a_field_that_the_form_has(keys, field, shown):
    form = Form("Title", Pointer("rent"), tuple(Field(key, key) for key in keys.split()), "Intro")
    assert modals.error_in(modals.modal(form, ""), "Wrong", field)["errors"] == {shown: "Wrong"}
