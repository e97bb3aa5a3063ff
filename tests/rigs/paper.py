"""The engine and worker behind a platform that only records, for tests of timing and failure."""

import asyncio
from collections import defaultdict
from itertools import count

from bot.content.layout import as_text
from bot.content.markup import plain
from bot.domain.records import Place
from bot.domain.terms import Person
from bot.handling.events import Command, Origin, Profile, Typed
from bot.jobs.worker import Worker
from bot.storage import outbox, rounds
from bot.storage.sent_messages import Sent
from tests.rigs.templates import Templates

PLACE = Place("paper", "realm", "community", "group")
_event_ids = count()


class PaperMessenger:
    """A conversation is "group" or a person's name. Its trouble is an error to raise or a hook to await."""

    platform = "paper"
    takes_pictures = True

    def __init__(self):
        self.sent = defaultdict(list)
        self.edits = defaultdict(list)
        self.nonces = defaultdict(list)  # of every attempt
        self.troubles = {}
        self.card = None
        self.templates = Templates()
        self._changed = asyncio.Event()

    async def _attempt(self, conversation, outgoing):
        self.nonces[conversation].append(outgoing.nonce)
        self.templates.look_at(outgoing.message)
        self._changed.set()
        trouble = self.troubles.get(conversation)
        if isinstance(trouble, Exception):
            raise trouble
        if trouble:
            await trouble()
        self._changed.set()
        return plain(as_text(outgoing.message))

    async def send_direct(self, place, recipient, outgoing):
        self.sent[recipient.id].append(await self._attempt(recipient.id, outgoing))
        return Sent(outgoing.nonce)

    async def send_group(self, place, outgoing):
        text = await self._attempt("group", outgoing)
        self.sent["group"].append(text)
        if outgoing.is_card:
            self.card = text
        return Sent(outgoing.nonce)

    async def edit_direct(self, place, recipient, address, outgoing):
        self.edits[recipient.id].append(await self._attempt(recipient.id, outgoing))

    async def edit_group(self, place, address, outgoing):
        self.edits["group"].append(text := await self._attempt("group", outgoing))
        if outgoing.is_card:
            self.card = text

    def times(self, conversation, words):
        return sum(words in text for text in self.sent[conversation])

    async def until(self, condition):
        async with asyncio.timeout(60):
            while not condition():
                self._changed.clear()
                await self._changed.wait()


async def _look_up(names):
    return {name: Profile(Person(name, name)) for name in names}


class Stage:
    """What one process holds. Two stages on one database and messenger are two processes."""

    def __init__(self, world, messenger):
        self.world, self.messenger = world, messenger
        self.engine = world.engine
        self.worker = Worker(world.engine, [messenger])

    def event(self, who, text):
        """A command in the group, or else a DM, typed now."""
        origin = Origin(str(next(_event_ids)), PLACE, who, _look_up, direct=not text.startswith("/"))
        if origin.direct:
            return Typed(origin, text, self.world.clock())
        name, _, rest = text[1:].partition(" ")
        return Command(origin, name, rest)

    async def tell(self, who, *texts):
        """Commits, and leaves the answers waiting."""
        for text in texts:
            await self.engine.handle(self.event(who, text))

    async def say(self, who, *texts):
        await self.tell(who, *texts)
        await self.settle()

    async def settle(self):
        await self.worker.settle()
        self.messenger.templates.check()

    async def wait(self, seconds):
        self.world.skipped += seconds
        await self.settle()

    async def start(self, organiser="ana"):
        await self.say(organiser, "/split-rent rent: 3000 rooms: Loft, Box people: <@ana> <@ben>")

    async def start_and_answer(self):
        await self.start()
        await self.say("ana", "2000, 1000")
        await self.say("ben", "1600, 1400")

    async def close_without_solving(self):
        await self.start_and_answer()
        await self.tell("ana", "confirm")
        await self.tell("ben", "confirm")

    async def round(self, number=1):
        async with self.world.database.reading() as connection:
            return await rounds.by_id(connection, number, lock=False)

    async def waiting(self):
        async with self.world.database.reading() as connection:
            return (await outbox.backlog(connection, [PLACE.platform]))[0]
