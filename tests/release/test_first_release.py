"""Rounds that the first release began are finished by today's code.

Each house has its own channel and people, such as `openana`. `git show 725909b:tests/release/record.py`
shows how they were left.
"""

import pytest

from tests.release import recordings, screens
from tests.release.recordings import KEY
from tests.scenarios.steps import VALUES, heard, last, public

# The quick suite has these platforms press the buttons.
everywhere = pytest.mark.parametrize(
    "platform", ["terminal", *(pytest.param(name, marks=pytest.mark.slow) for name in ("discord", "slack"))]
)
with_buttons = pytest.mark.parametrize("platform", ["discord", "slack"])
with_each_key = pytest.mark.parametrize(
    "key", [pytest.param(None, id="clear"), pytest.param(KEY, id="encrypted", marks=pytest.mark.slow)]
)


@pytest.fixture
def key():
    return None


@pytest.fixture
def pictures():
    return False


@pytest.fixture
async def rig(platform, database_url, key, pictures):
    notes = recordings.load(f"format_1/{recordings.family_of(database_url)}", database_url)
    options = {"evenhand_pictures": pictures, "evenhand_encryption_key": key}
    async with (
        recordings.an_hour_later(database_url, notes, **options) as world,
        screens.restored(platform, world, notes[platform]["screen"]) as rig,
    ):
        rig.rounds = notes[platform]["rounds"]
        await rig.settle()
        yield rig


async def say(rig, who, *texts):
    for typed in texts:
        await rig.dm(who, typed)


def has_split(rig, house, **rents):
    shown = public(rig, house)
    return all(f"{house}{name}: {share}.00" in shown for name, share in rents.items())


@everywhere
@with_each_key
@pytest.mark.parametrize("pictures", [True])
async def test_waiting_jobs_are_done_and_waiting_messages_are_sent(rig):
    assert has_split(rig, "closing", ana="Loft, $1,040", ben="Garden, $980", cy="Box, $980")
    assert has_split(rig, "rerun", ana="Loft, $1,250", ben="Garden, $900", cy="Box, $850")
    assert "Confirmed, and you were the last" in heard(rig, "closingcy")
    assert "You get Garden and pay $980.00" in heard(rig, "doneben")
    assert "Accepted by doneana and doneben" in public(rig, "done")
    files = "".join(sheet for seen in rig.private("doneben") for sheet in seen.files.values())
    assert '"doneben","1110.00","1050.00","840.00"' in files + heard(rig, "doneben")
    if rig.platform != "terminal":
        assert any(seen.pictures for seen in rig.private("doneben"))


@everywhere
async def test_rounds_in_every_stage_are_finished_by_typing(rig):
    await say(rig, "openben", "confirm")
    await say(rig, "opency", "same", "confirm")
    assert has_split(rig, "open", ana="Loft, $1,040", ben="Garden, $980", cy="Box, $980")

    [items], [expired] = rig.rounds["items"], rig.rounds["expired"]
    await rig.command("itemsben", f"/split join #{items}", "items")
    await say(rig, "itemsben", "246, 100, 80", "confirm")
    await rig.command("itemsana", f"/split close #{items}", "items")
    assert has_split(rig, "items", ana="Sofa and TV, pays €83", ben="Desk, receives €183")

    await rig.command("expiredana", f"/split reopen #{expired}", "expired")
    await say(rig, "expiredcy", VALUES["cy"])
    for name in VALUES:
        await say(rig, f"expired{name}", "confirm")
    assert has_split(rig, "expired", ana="Loft, $1,040", ben="Garden, $980", cy="Box, $980")

    await say(rig, "donecy", "accept")
    assert "Everyone has accepted" in public(rig, "done")

    await say(rig, "cancelledben", "export")
    files = "".join(sheet for seen in rig.private("cancelledben") for sheet in seen.files.values())
    assert '"1110.00","1050.00","840.00"' in files + heard(rig, "cancelledben")

    await say(rig, "twiceben", f"#{rig.rounds['twice'][1]}")
    assert "Garden: $1,050.00" in last(rig, "twiceben")

    await rig.command("ana", "/split-rent rent: 900 rooms: A, B people: @ana @shy")
    assert "asked not to be named" in last(rig, "ana")


def posted(messages, label):
    """The newest of these with the button. The release posted them, unless the upgrade added to them."""
    return [seen for seen in messages if label in seen.buttons][-1]


@with_buttons
@with_each_key
async def test_the_buttons_that_the_release_posted_still_work(rig):
    async def press(who, label, house=None):
        await rig.press(who, label, posted(rig.group(house) if house else rig.private(who), label))

    await press("openben", "Confirm")
    await press("opency", "About the same")
    assert "Box: $1,000.00" in last(rig, "opency")
    await press("opency", "Enter my values", "open")
    await rig.submit("opency", room0="1000", room1="1000", room2="1000")
    await press("opency", "Confirm")
    assert has_split(rig, "open", ana="Loft, $1,040", ben="Garden, $980", cy="Box, $980")

    await press("itemsben", "Join", "items")
    await rig.wait(60)  # Discord's DMs are opened slowly, and the upgrade has just sent many
    assert "What is each item worth to you" in heard(rig, "itemsben")

    await press("donecy", "My breakdown", "done")
    assert "You get Box and pay $980.00" in last(rig, "donecy")
    await press("donecy", "Accept", "done")
    assert "Everyone has accepted" in public(rig, "done")

    await press("twiceben", f"#{rig.rounds['twice'][0]}")
    assert "Garden: $1,050.00" in last(rig, "twiceben")

    await press("draftana", "Open the form")
    assert (rig.form("draftana")["money"], rig.form("draftana")["rooms"]) == ("lots", "Attic, Cellar")
