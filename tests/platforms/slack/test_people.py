"""Names and admin rights."""

import pytest

from bot.platforms.cache import Cache
from bot.platforms.slack import directory
from tests.platforms.slack.steps import START, finish, text_of


def is_cancelled(rig):
    return "cancelled" in rig.group()[0].text


async def test_only_an_admin_of_this_workspace_manages_rounds(rig):
    guest = rig.workspace.user("guest")
    guest.is_admin, guest.team_id = True, "T9999999999"
    await rig.command("ana", START)
    for who in ("ben", "guest"):
        await rig.command(who, "/split cancel")
    assert not is_cancelled(rig)
    await rig.command("boss", "/split cancel")
    assert is_cancelled(rig)


@pytest.mark.parametrize("outage", [False, True])
async def test_admin_rights_lapse_within_a_minute(rig, outage):
    await rig.command("ana", START)
    await rig.command("boss", "/split extend 48h")
    rig.workspace.user("boss").is_admin = False
    rig.slack.fail("users.info", 500, times=int(outage))
    await rig.wait(61)
    await rig.command("boss", "/split cancel")
    assert not is_cancelled(rig)


async def test_bots_and_deactivated_people_are_refused(rig):
    rig.workspace.user("gone").deleted = True
    await rig.command("ana", "/split-rent 3000 Loft, Box @ana @robo")
    assert "is a bot" in rig.private("ana")[-1].text
    await rig.command("ana", "/split-rent 3000 Loft, Box @ana @gone")
    assert "can't find" in rig.private("ana")[-1].text
    assert rig.group() == []


async def test_a_round_asks_about_each_person_once(rig):
    await rig.command("ana", START)
    await finish(rig)
    assert rig.slack.calls["users.info"] == 2


@pytest.mark.parametrize("failure", ["silence", 429])
async def test_fifty_slow_names_fall_back_to_those_in_the_mentions(rig, failure):
    rig.slack.fail("users.info", failure, times=50)
    people = " ".join(f"@p{number}" for number in range(50))
    ack = await rig.act(rig.payloads.command("p0", f"/split-rent rent: 5000 rooms: Bed x50 people: {people}"))
    assert ack.seconds < 2.4
    assert "p1, p2" in rig.group()[0].text


async def test_someone_picked_in_a_form_is_still_named_when_slack_is_slow(rig, monkeypatch):
    monkeypatch.setattr(directory, "_WAIT_SECONDS", 0.01)
    rig.slack.fail("users.info", "silence", times=2)
    await rig.command("ana", "/split-rent")
    await rig.submit("ana", money="3000", rooms="Loft, Box", people="@ana @ben")
    assert "ben: yet to answer" in text_of(rig.group())


def test_a_cache_forgets_its_oldest_entries():
    cache = Cache(lambda: 0, size=2)
    for key in "abac":
        cache.put(key, key.upper())
    assert [cache.get(key) for key in "abc"] == ["A", None, "C"]
