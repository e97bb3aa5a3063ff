"""A row that is damaged, or was written by a newer release, is left as it is and stops nobody else."""

import json

import pytest
from prometheus_client import REGISTRY
from sqlalchemy import select, text, update

from bot.domain.records import DAY
from bot.storage import people
from bot.storage.documents import FORMAT, SET_ASIDE_SECONDS
from bot.storage.models import drafts, outbox, rounds
from tests.rigs.paper import PLACE, Stage

SPOILERS = {
    "cut short": lambda document: document[:-40],
    "another shape": lambda document: '{"members": 7}',
    "no object": lambda document: "[2000]",
    "newer": lambda document: json.dumps(json.loads(document) | {"format": FORMAT + 1, "pets": 2}),
}


@pytest.fixture(params=SPOILERS)
def spoil(request):
    return SPOILERS[request.param]


async def stored(stage, column):
    async with stage.world.database.reading() as connection:
        return (await connection.execute(select(column.table.c.id, column).order_by("id"))).all()


async def store(stage, column, row, document):
    async with stage.world.database.transaction() as connection:
        await connection.execute(
            update(column.table).where(column.table.c.id == row), {column.name: document}
        )


async def spoil_first(stage, column, spoil):
    """Returns the row's id, and its document before and after."""
    row, document = (await stored(stage, column))[0]
    await store(stage, column, row, spoil(document))
    return row, document, spoil(document)


def counted(table):
    labels = ({"table": table, "reason": reason} for reason in ("damaged", "newer"))
    return sum(REGISTRY.get_sample_value("evenhand_unreadable_rows_total", each) or 0 for each in labels)


def logged(caplog):
    return [(entry.table, entry.row) for entry in caplog.records if "unreadable" in entry.message]


async def test_other_messages_go_out_even_to_the_same_person(stage, messenger, spoil, caplog):
    await stage.tell("ana", "help", "help")
    await stage.tell("ben", "help")
    row, _, spoilt = await spoil_first(stage, outbox.c.delivery, spoil)
    before = counted("outbox")
    await stage.worker.finish()
    assert (len(messenger.sent["ana"]), len(messenger.sent["ben"])) == (1, 1)
    assert (logged(caplog), counted("outbox") - before) == ([("outbox", row)], 1)
    assert await stored(stage, outbox.c.delivery) == [(row, spoilt)]


async def test_a_message_goes_out_once_it_can_be_read(stage, messenger):
    await stage.tell("ana", "help")
    row, document, _ = await spoil_first(stage, outbox.c.delivery, SPOILERS["newer"])
    await stage.wait(0)
    await stage.wait(SET_ASIDE_SECONDS + 1)
    await store(stage, outbox.c.delivery, row, document)
    await stage.wait(SET_ASIDE_SECONDS + 1)
    assert (len(messenger.sent["ana"]), await stored(stage, outbox.c.delivery)) == (1, [])


async def test_an_unreadable_message_is_kept_no_longer_than_values_are(stage):
    await stage.tell("ana", "help")
    await spoil_first(stage, outbox.c.delivery, SPOILERS["cut short"])
    await stage.wait(0)
    await stage.wait((stage.engine.settings.evenhand_retention_days - 1) * DAY)
    assert len(await stored(stage, outbox.c.delivery)) == 1
    await stage.wait(2 * DAY)
    assert await stored(stage, outbox.c.delivery) == []


async def test_other_rounds_finish_and_the_round_is_never_rewritten(stage, messenger, spoil, caplog):
    await stage.close_without_solving()
    row, document, spoilt = await spoil_first(stage, rounds.c.state, spoil)
    before = counted("rounds")
    await stage.worker.finish()
    assert (logged(caplog), counted("rounds") - before) == ([("rounds", row)], 1)

    await stage.say("ana", "/split status", "/split cancel", "/split cancel #1", "1500, 1500")
    assert messenger.times("ana", "I can't open round #1") == 4
    await stage.close_without_solving()
    await stage.worker.finish()
    assert messenger.times("group", "The split (#2)") == 1
    assert (await stored(stage, rounds.c.state))[0] == (row, spoilt)
    assert not any(entry.exc_info for entry in caplog.records)  # an error's text would quote the values

    await store(stage, rounds.c.state, row, document)
    await stage.wait(SET_ASIDE_SECONDS + 1)
    assert messenger.times("group", "The split (#1)") == 1


async def test_forgetting_admits_to_a_round_that_it_could_not_open(stage, messenger, spoil):
    await stage.start_and_answer()
    await spoil_first(stage, rounds.c.state, spoil)
    await stage.say("ana", "/split forget confirm")
    assert messenger.times("ana", "except in #1, which I can't open") == 1


async def test_bytes_that_are_no_text_spoil_only_their_own_row(world, messenger):
    stage = Stage(world, messenger)
    await stage.tell("ana", "help")
    await stage.tell("ben", "help")
    async with world.database.transaction() as connection:
        await connection.execute(text("UPDATE outbox SET delivery = CAST(x'7bff7d' AS TEXT) WHERE id = 1"))
    await stage.worker.finish()
    assert (len(messenger.sent["ana"]), len(messenger.sent["ben"])) == (0, 1)


async def test_an_unreadable_draft_opens_as_an_empty_form(database):
    async with database.transaction() as connection:
        await people.save_draft(connection, PLACE, "ana", "rent", {"rooms": "Loft"}, now=0)
        assert await people.draft(connection, PLACE.realm, "ana", "rent") == {"rooms": "Loft"}
        await connection.execute(update(drafts).values(fields='{"rooms": '))
        assert await people.draft(connection, PLACE.realm, "ana", "rent") == {}
