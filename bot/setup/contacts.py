"""From the handles in a command to the people whom they mean."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from bot.domain.terms import Person
from bot.errors import InputError
from bot.options.people import called
from bot.reading.english.people import WORDS_FOR_ME
from bot.reading.text import quote


@dataclass(frozen=True)
class Contacts:
    """The people whom a platform found for a command, or whom a sheet lists."""

    by_handle: Mapping[str, Person]
    author: Person | None = None
    bots: Collection[Person] = ()

    def find(self, handle: str, known: Sequence[Person]) -> Person | None:
        """Failing a contact, one of the `known` people may go by that name."""
        if self.author and handle.lower() in WORDS_FOR_ME:
            handle = self.author.id
        person = self.by_handle.get(handle)
        if person and person in self.bots:
            raise InputError(f"{person.name} is a bot, so it can't take part. Name only people.")
        return person or called(handle, known)

    def named(self, handle: str, known: Sequence[Person]) -> Person:
        """Someone who is in the chat."""
        person = self.find(handle, known)
        if person is None or not person.id:
            raise InputError(f"I can't find {quote(handle)}. Type @ and pick them from the list.")
        return person
