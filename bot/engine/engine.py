"""Every event from every platform comes through here."""

import asyncio
import logging
import time
from collections.abc import AsyncIterator, Callable, Iterator, Mapping
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from typing import Any

from bot import metrics
from bot.content.markup import plain
from bot.content.parts import Form
from bot.domain.records import LIVE, Place, Round
from bot.domain.terms import Person
from bot.engine import actions
from bot.errors import InputError, Outdated
from bot.handling import round_lookup
from bot.handling.events import Event, Origin, Profile, Submission
from bot.handling.exchange import Exchange
from bot.handling.requests import Request, read_request
from bot.handling.unit_of_work import UnitOfWork
from bot.kinds import STARTS
from bot.messages import help_pages, status
from bot.options.option import Option
from bot.options.people import REMOVE
from bot.reading.english.people import WORDS_FOR_ME
from bot.reading.starts.fields import MORE, split_fields
from bot.reading.text import display_name
from bot.settings import Settings
from bot.storage import erasing, inbox, outbox, people, rounds
from bot.storage.database import DATABASE_ERRORS, Database
from bot.usecases import forms, proposed_starts, verdicts

_log = logging.getLogger(__name__)


class Engine:
    def __init__(
        self, database: Database, settings: Settings, clock: Callable[[], float] = time.time
    ) -> None:
        self.database = database
        self.settings = settings
        self.clock = clock
        # These wake this process's worker, which otherwise may not look for minutes.
        self.messages_queued = asyncio.Event()
        self.job_queued = asyncio.Event()

    async def form_for(self, event: Event, capacity: int) -> Form | None:
        """The form, of at most `capacity` fields, that answers a command or click. Changes nothing."""
        with suppress(InputError):
            request = read_request(event)
            if not forms.may_open(request):
                return None
            is_command = request.action in STARTS and not request.pointer
            if is_command and not forms.is_incomplete(request, self.settings.evenhand_currency):
                return None
            profiles = await _look_up(event.origin, request) if request.action == "edit" else {}
            async with self.database.reading() as connection:
                exchange = Exchange(connection, self.settings, self.clock(), event.origin, profiles)
                return await forms.build(exchange, request, capacity)
        return None

    async def handle(self, event: Event) -> InputError | None:
        """Commit the event's effects with its answers. Only a form that stays open gets an error back."""
        with metrics.EVENT_SECONDS.time():
            try:
                return await self._handle(event)
            except DATABASE_ERRORS:
                # A dropped connection or a lost deadlock. The inbox makes a second try safe.
                _log.warning("retrying an event", exc_info=True)
                return await self._handle(event)

    async def _handle(self, event: Event) -> InputError | None:
        origin, request = event.origin, Request("")
        try:
            request = read_request(event)
            if proposed_starts.is_taken_up(request):
                async with self.database.reading() as connection:
                    request = await proposed_starts.with_draft(connection, origin, request)
            profiles = await _look_up(origin, request) if request.action in actions.LOOKS_UP else {}
            async with self._exchange(origin, profiles) as exchange:
                if exchange:
                    await actions.perform(exchange, request)
            outcome = "done" if exchange else "repeat"
        except InputError as error:
            if isinstance(event, Submission) and event.stays_open:
                return InputError(plain(str(error)), error.field)
            async with self._exchange(origin, {}) as exchange:
                if exchange:
                    await _refuse(exchange, request, error)
            outcome = "refused"
        metrics.EVENTS.labels(origin.place.platform, outcome).inc()
        return None

    @asynccontextmanager
    async def _exchange(
        self, origin: Origin, profiles: Mapping[str, Profile]
    ) -> AsyncIterator[Exchange | None]:
        """None for an event that has been handled before."""
        async with self.database.transaction() as connection:
            exchange = Exchange(connection, self.settings, self.clock(), origin, profiles)
            is_new = await inbox.is_new(
                connection, f"{origin.place.platform} {origin.event_id}", exchange.now
            )
            yield exchange if is_new else None
            await exchange.flush()
        self._wake_worker(exchange)

    @asynccontextmanager
    async def unit_of_work(self) -> AsyncIterator[UnitOfWork]:
        async with self.database.transaction() as connection:
            unit = UnitOfWork(connection, self.settings, self.clock())
            yield unit
            await unit.flush()
        self._wake_worker(unit)

    def _wake_worker(self, unit: UnitOfWork) -> None:
        self.messages_queued.set()
        if unit.has_job:
            self.job_queued.set()

    async def rounds_waiting_for(self, realm: str, person_id: str) -> list[Round]:
        """A person's open rounds, and those whose recent split they have yet to accept."""
        async with self.database.reading() as connection:
            theirs, _ = await rounds.recent_of_person(connection, realm, person_id)
        return [r for r in theirs if r.status in LIVE or (r.erase_at and status.next_step(r, person_id)[1])]

    async def rounds_near(self, origin: Origin) -> list[Round]:
        """Those that a command from here can mean."""
        async with self.database.reading() as connection:
            return await round_lookup.nearby(connection, origin)

    async def welcome_person(self, place: Place, person_id: str) -> None:
        """Once, and not if a round has already introduced the bot."""
        async with self.unit_of_work() as unit:
            if await people.mark_welcomed(unit.connection, place.realm, person_id):
                theirs, _ = await rounds.recent_of_person(unit.connection, place.realm, person_id)
                if not theirs:
                    unit.send(place, Person(person_id, person_id), help_pages.welcome())

    async def welcome_channel(self, place: Place) -> None:
        async with self.unit_of_work() as unit:
            unit.send(place, None, help_pages.welcome())

    async def move_channel(self, old: Place, new: Place) -> None:
        async with self.database.transaction() as connection:
            await rounds.move(connection, old, new)
            await outbox.move(connection, old, new)

    async def erase_community(self, realm: str, community: str) -> None:
        async with self.database.transaction() as connection:
            await erasing.erase_community(connection, realm, community)

    async def erase_realm(self, realm: str) -> bool:
        """Whether there was anything to erase."""
        async with self.database.transaction() as connection:
            return await erasing.erase_realm(connection, realm) > 0


async def _refuse(exchange: Exchange, request: Request, error: InputError) -> None:
    is_outdated = isinstance(error, Outdated)
    exchange.reply(await forms.keep_for_fixing(exchange, request, error), keeps_clicked=not is_outdated)
    if request.number:
        with suppress(InputError):  # even a refused click is a chance to catch the group up
            round_ = await exchange.visit(request.number)
            if is_outdated:
                verdicts.withdraw_clicked(exchange, round_, request)


async def _look_up(origin: Origin, request: Request) -> dict[str, Profile]:
    """Ask the platform about the author and everyone named, before any lock is taken."""
    named: list[str] = []
    for option, text in _texts_of_options(request):
        with suppress(InputError):  # the use case meets the same error, and knows its field
            named += option.handles(text) if option.handles else ()
    handles = [origin.author, *(handle for handle in named if handle.lower() not in WORDS_FOR_ME)]
    found = await origin.look_up(list(dict.fromkeys(handles)))
    return {handle: _tidied(profile) for handle, profile in found.items()}


def _texts_of_options(request: Request) -> Iterator[tuple[Option[Any], str]]:
    if request.action == "remove":
        yield REMOVE, request.argument
    if request.action not in (*STARTS, "edit"):
        return
    # An edit's round is not loaded yet, so its text is read as each command would read it.
    for start in STARTS.values() if request.action == "edit" else [STARTS[request.action]]:
        typed = (
            split_fields(text, start.vocabulary).fields
            for text in (request.argument, request.fields.get(MORE, ""))
        )
        for fields in (request.fields, *typed):
            yield from ((option, fields[option.key]) for option in start.options if option.key in fields)


def _tidied(profile: Profile) -> Profile:
    name = display_name(profile.person.name) or profile.person.id
    return replace(profile, person=Person(profile.person.id, name))
