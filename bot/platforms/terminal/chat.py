"""The terminal as a platform: one group, in which a name is all there is to a person."""

import re
import secrets
from collections.abc import Callable, Sequence
from typing import NamedTuple

from bot.content.parts import Button, Message
from bot.delivery.messenger import Audience, Outgoing, Refused
from bot.domain.records import Handle, Place
from bot.domain.terms import Person
from bot.engine.engine import Engine
from bot.handling.events import Click, Command, Origin, Profile, Typed
from bot.jobs.worker import Worker
from bot.limits import MAX_NAME
from bot.reading.replies.remarks import read_remark
from bot.reading.text import clean, fold, squeeze
from bot.storage.sent_messages import Sent
from bot.usecases.forms import START

_ASSENTS = ("yes", "confirm", "yes and confirm")
GROUP = Place("terminal", "terminal", "terminal", "group")
_SPEAKER = re.compile(rf"\s*@?([^\s/:：\[\]][^:：\[\]]{{0,{MAX_NAME - 1}}})[:：](.*)", re.S)


class Shown(NamedTuple):
    message: Message
    reader: Person | None = None  # None for the group
    address: str = ""  # which a message shares with its later versions
    is_card: bool = False
    is_quiet: bool = False


def person_called(name: str) -> Person:
    """The id ignores case, and is all letters and digits as on the other platforms."""
    name = squeeze(clean(name))
    return Person(re.sub(r"\W", lambda odd: f"_{ord(odd[0]):x}", name.casefold().replace(" ", "_")), name)


def split_speaker(line: str) -> tuple[Person, str] | None:
    match = _SPEAKER.fullmatch(clean(line))
    return (person_called(match[1]), match[2].strip()) if match else None


class Chat:
    platform = GROUP.platform
    takes_pictures = False

    def __init__(self, engine: Engine, show: Callable[[Shown], None]) -> None:
        self.engine = engine
        self.worker = Worker(engine, [self], sends_at_once=1)
        self._show = show
        self._speakers: dict[str, Person] = {}
        self._proposed: dict[str, tuple[Button, ...]] = {}  # Start and Fix, until that person next speaks

    def origin(self, speaker: Person, *, direct: bool = False) -> Origin:
        self._speakers[speaker.id] = speaker
        return Origin(secrets.token_hex(12), GROUP, speaker.id, self._look_up, direct)

    def event(self, speaker: Person, text: str) -> Click | Command | Typed:
        """A slash command is said in the group, and anything else is a DM, unless it answers a proposal."""
        for button in self._proposed.pop(speaker.id, ()):
            if fold(text) == fold(button.label) or (button.primary and read_remark(text) in _ASSENTS):
                return Click(self.origin(speaker), button.pointer)
        if not text.startswith("/"):
            return Typed(self.origin(speaker, direct=True), text)
        name, *rest = text.split(maxsplit=1)
        return Command(self.origin(speaker), name[1:], "".join(rest))

    async def say(self, speaker: Person, text: str) -> None:
        await self.engine.handle(self.event(speaker, text))
        await self.worker.settle()

    async def _look_up(self, handles: Sequence[str]) -> dict[str, Profile]:
        return {handle: Profile(self._as_they_spell_it(person_called(handle))) for handle in handles}

    def _as_they_spell_it(self, person: Person) -> Person:
        return self._speakers.get(person.id, person)

    def _put(self, outgoing: Outgoing, recipient: Person | None, address: str) -> Sent:
        if outgoing.message.sheet:
            raise Refused("no_files")
        reader = recipient and self._as_they_spell_it(recipient)
        buttons = outgoing.message.buttons
        if reader and buttons and buttons[0].pointer.argument.startswith(START):
            self._proposed[reader.id] = buttons
        self._show(Shown(outgoing.message, reader, address, outgoing.is_card, outgoing.is_quiet))
        return Sent(address)

    async def send_direct(self, place: Place, recipient: Person, outgoing: Outgoing) -> Sent:
        return self._put(outgoing, recipient, outgoing.nonce)

    async def send_group(self, place: Place, outgoing: Outgoing) -> Sent:
        return self._put(outgoing, None, outgoing.nonce)

    async def edit_direct(self, place: Place, recipient: Person, address: str, outgoing: Outgoing) -> None:
        self._put(outgoing, recipient, address)

    async def edit_group(self, place: Place, address: str, outgoing: Outgoing) -> None:
        self._put(outgoing, None, address)

    async def answer(self, place: Place, handle: Handle, audience: Audience, outgoing: Outgoing) -> Sent:
        raise Refused("no_handles")

    async def is_installed(self, realm: str, community: str) -> bool:
        return True
