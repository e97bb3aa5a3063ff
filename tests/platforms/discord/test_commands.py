import re

from bot.messages.commands import SUBCOMMANDS
from bot.platforms.discord import commands
from tests.rigs.discord import AUTOCOMPLETE


def registrations(rig):
    return [call for call in rig.env.http_requests if call.method == "PUT"]


def everything(nodes):
    return [found for node in nodes for found in (node, *everything(node.get("options", ())))]


def test_the_definitions_are_within_discords_limits():
    for command in commands.definitions():
        nodes = everything([command])
        assert sum(len(node["name"]) + len(node["description"]) for node in nodes) <= 8000
        for node in nodes:
            names = [option["name"] for option in node.get("options", ())]
            assert re.fullmatch(r"[a-z-]{1,32}", node["name"]) and 1 <= len(node["description"]) <= 100
            assert len(set(names)) == len(names) <= 25


async def test_the_commands_are_offered_in_servers_and_group_dms(rig):
    registered = {name: command for (name, _), command in rig.backend.commands[None].items()}
    assert list(registered) == ["split-rent", "split-items", "split"]
    assert [option["name"] for option in registered["split"]["options"]] == [one.name for one in SUBCOMMANDS]
    for command in registered.values():
        assert (command["integration_types"], command["contexts"]) == ([0, 1], [0, 1, 2])


async def test_commands_are_registered_again_only_when_they_differ(rig):
    stored = list(rig.backend.commands[None].values())
    for node in everything(stored):
        for dropped_by_discord in [key for key in ("autocomplete", "options") if not node.get(key, True)]:
            del node[dropped_by_discord]
    await rig.restart()
    assert len(registrations(rig)) == 1
    stored[0]["options"][0]["description"] = "An older wording"
    await rig.restart()
    assert len(registrations(rig)) == 2


async def test_the_bot_serves_although_registering_fails(rig, caplog):
    """https://github.com/Rapptz/discord.py/issues/9439"""
    rig.backend.commands[None].popitem()
    rig.env.inject_error("PUT", "/applications/*/commands", status=400, code=30034)
    await rig.restart()
    await rig.command("ana", "/split help")
    assert "/split-rent" in rig.private("ana")[0].text
    assert [record.reason for record in caplog.records if record.msg == "commands not registered"] == [
        "30034"
    ]


async def test_mechanisms_are_suggested_as_they_are_typed(rig):
    option = {"type": 3, "name": "mechanism", "value": "Maxi", "focused": True}
    data = {"name": "split", "options": [{"type": 1, "name": "rerun", "options": [option]}]}
    record = await rig.interact("ana", AUTOCOMPLETE, rig.channel("flat"), data)
    assert {choice["value"] for choice in record.autocomplete_choices} == {"maximal-share", "maximin"}


def test_options_arrive_under_their_keys_and_none_is_lost():
    given = [{"type": 3, "name": name, "value": name.upper()} for name in ("rent", "pot", "items", "round")]
    command = commands.read_command(
        None, {"name": "split", "options": [{"type": 1, "name": "edit", "options": given}]}
    )
    assert (command.name, command.text) == ("split", "edit")
    assert command.options == {"money": "RENT", "rest": "pot: POT", "rooms": "ITEMS", "round": "ROUND"}
