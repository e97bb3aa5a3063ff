"""What arrives from Discord: its timing, its repeats and who is in it."""

import asyncio

import pytest
from simcord.backend import serializers

from bot.messages.notices import TRY_AGAIN
from bot.platforms.discord import inbound
from tests.rigs.discord import CLICK, COMMAND
from tests.rigs.discord_typing import command_data

START = "/split-rent rent: 2000 rooms: Loft, Box people: @ana @ben"


def command(rig, text, who="ana"):
    return rig.interaction(who, COMMAND, rig.channel("flat"), command_data(rig.mentions(text)))


async def acknowledged(record):
    async with asyncio.timeout(3):
        while not record.responded:  # noqa: ASYNC110 - simcord signals nothing
            await asyncio.sleep(0.005)


@pytest.fixture
def events(rig, monkeypatch):
    """Everything that reaches the engine."""
    seen, handle = [], rig.world.engine.handle

    async def note(event):
        seen.append(event)
        return await handle(event)

    monkeypatch.setattr(rig.world.engine, "handle", note)
    return seen


async def test_a_command_is_acknowledged_while_the_database_is_busy(rig):
    """https://github.com/interactions-py/interactions.py/issues/1021"""
    record, payload = command(rig, START)
    async with rig.world.database.transaction():
        rig.backend.emit("INTERACTION_CREATE", payload)
        await acknowledged(record)
        rig.world.skipped += 10
        draining = asyncio.create_task(rig.bot.drain())
        assert not (await asyncio.wait([draining], timeout=0.02))[0]
    await draining
    await rig.settle()
    assert len(rig.group()) == 1 and not record.loading


async def test_a_form_that_is_slow_to_read_gives_way_to_a_button(rig, monkeypatch):
    assert inbound._READING_SECONDS <= 2
    with monkeypatch.context() as patch:
        patch.setattr(inbound, "_READING_SECONDS", 0.01)
        patch.setattr(rig.world.engine, "form_for", lambda *_: asyncio.Event().wait())
        await rig.command("ana", "/split-rent rent: 2000")
    assert rig.form("ana") is None
    await rig.press("ana", "Open the form")
    assert rig.form("ana")["money"] == "2000"


async def test_a_form_that_discord_refuses_gives_way_to_a_button(rig):
    await rig.command("ana", START)
    rig.env.inject_error("POST", "/interactions/*", status=400, code=50035)
    await rig.press("ben", "Enter my values", on=rig.group()[0])
    assert rig.form("ben") is None and rig.private("ben")[-1].message.is_ephemeral
    await rig.press("ben", rig.private("ben")[-1].buttons[0])
    assert "room0" in rig.form("ben")


async def test_a_command_that_arrives_too_late_is_answered_by_dm(rig):
    _, payload = command(rig, "/split help")
    await rig.wait(4)
    rig.backend.emit("INTERACTION_CREATE", payload)
    await rig.settle()
    assert {seen.message.channel_id for seen in rig.private("ana")} == {rig.dm_channel("ana")}


@pytest.mark.parametrize(("text", "cards"), [(START, 1), ("/split-rent", 0)])
async def test_an_interaction_delivered_twice_counts_once(rig, text, cards):
    _, payload = command(rig, text, "cy")
    for _ in range(2):
        rig.backend.emit("INTERACTION_CREATE", payload)
        await rig.settle()
    assert len(rig.group()) == len(rig.private("cy")) == cards


async def test_a_dm_delivered_twice_is_answered_once(rig):
    message = await rig.dm("ana", "help")
    answers = rig.private("ana")
    rig.backend.emit("MESSAGE_CREATE", serializers.message_payload(rig.backend, message))
    await rig.settle()
    assert rig.private("ana") == answers != []


async def test_each_edit_of_a_dm_counts_even_after_a_restart(rig):
    await rig.command("ana", START)
    message = await rig.dm("ben", "1100, 900")
    await rig.restart()
    for amount in ("1,234", "1,456"):
        await rig.edit_dm(message, f"{amount}; 700")
        assert amount in rig.private("ben")[-1].text


async def test_link_previews_and_bots_are_not_events(rig, events):
    message = await rig.dm("ana", "help")
    rig.backend.emit("MESSAGE_UPDATE", serializers.message_payload(rig.backend, message))
    await rig.dm("robo", "help")
    assert [event.origin.author for event in events] == [str(rig.person("ana"))]


async def test_confirm_does_not_overtake_the_values_before_it(rig):
    await rig.command("ana", START)
    await asyncio.gather(rig.dm("ben", "1100, 900"), rig.dm("ben", "confirm"))
    assert "ben: confirmed" in rig.group()[0].text


async def test_answers_in_the_bots_own_dm_are_ordinary_messages(rig, events):
    await rig.command("ana", START)
    await rig.command("ben", "/split status", None)
    await rig.press("ben", "Enter my values", on=rig.private("ben")[-1])
    await rig.submit("ben", room0="1100", room1="900")
    await rig.press("ben", "Confirm")
    assert [event.origin.direct for event in events[1:]] == [True] * 3
    assert not any(seen.message.is_ephemeral for seen in rig.private("ben"))


async def test_a_dm_between_two_people_is_a_group(rig, events):
    rig.make_group_dm("pair")
    rig.backend.get_channel(rig.channel("pair")).type = 1
    await rig.command("ana", "/split help", "pair")
    origin = events[0].origin
    assert (origin.direct, origin.place.community) == (False, str(rig.channel("pair")))
    assert rig.private("ana") and not rig.group("pair")


async def test_only_the_cards_own_buttons_and_forms_are_on_the_card(rig, events):
    await rig.command("ana", START)
    await rig.press("ben", "Enter my values", on=rig.group()[0])
    await rig.submit("ben", room0="1100", room1="900")
    await rig.press("ben", "Confirm")
    await rig.press("ben", "Leave", on=rig.group()[0])
    assert [event.origin.handle.on_card for event in events] == [False, True, False, True]


async def test_people_are_looked_up_in_the_server(rig, events):
    ben, robo, boss = (str(rig.person(name)) for name in ("ben", "robo", "boss"))
    rig.backend.get_member(rig.guild.id, int(ben)).nick = "Benny"
    stranger = str(rig.backend.make_user("stranger").id)
    await rig.command("boss", "/split help")
    found = await events[0].origin.look_up([boss, ben, robo, stranger, "42", "9" * 30, "ben", "²"])
    assert {key: (one.person.name, one.is_bot, one.manages) for key, one in found.items()} == {
        boss: ("boss", False, True),
        ben: ("Benny", False, False),
        robo: ("robo", True, False),
    }


async def test_people_that_discord_resolved_cost_no_call(rig):
    _, payload = command(rig, START)
    ben = serializers.user_payload(rig.backend.users[rig.person("ben")])
    payload["data"]["resolved"] = {"users": {ben["id"]: ben}, "members": {ben["id"]: {"nick": None}}}
    rig.backend.emit("INTERACTION_CREATE", payload)
    await rig.settle()
    assert "ben" in rig.group()[0].text
    assert not [call for call in rig.env.http_requests if "/members/" in call.path]


async def test_a_failed_look_up_does_not_pass_for_an_unknown_person(rig):
    rig.env.inject_error("GET", "/guilds/*/members/*", status=503)
    await rig.command("ana", START)
    assert [seen.text for seen in rig.private("ana")] == [TRY_AGAIN] and not rig.group()


@pytest.mark.parametrize("failing", ["form_for", "handle"])
async def test_a_fault_is_logged_and_admitted_privately(rig, monkeypatch, caplog, failing):
    async def fail(*_):
        raise RuntimeError

    monkeypatch.setattr(rig.world.engine, failing, fail)
    await rig.command("ana", "/split help")
    assert [seen.text for seen in rig.private("ana")] == [TRY_AGAIN] and not rig.group()
    assert [record.exc_info[0] for record in caplog.records if record.exc_info] == [RuntimeError]


async def test_a_fault_with_a_dm_is_admitted(rig, monkeypatch):
    async def fail(_):
        raise RuntimeError

    monkeypatch.setattr(rig.world.engine, "handle", fail)
    await rig.dm("ana", "1100, 900")
    assert [seen.text for seen in rig.private("ana")] == [TRY_AGAIN]


async def test_an_unreadable_button_is_still_answered(rig):
    await rig.command("ana", START)
    data = {"component_type": 2, "custom_id": "from another program"}
    await rig.interact("cy", CLICK, rig.channel("flat"), data, rig.group()[0].message)
    assert [seen.text for seen in rig.private("cy")] == [TRY_AGAIN]
