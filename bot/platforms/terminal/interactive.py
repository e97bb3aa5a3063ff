"""A group passing one keyboard around. The screen shows only what the person at it may see."""

import asyncio
import re
import shutil
import textwrap
from contextlib import suppress
from dataclasses import dataclass, replace

from bot.content.parts import Field, Form, Message
from bot.domain.terms import Person
from bot.engine.engine import Engine
from bot.handling.events import Submission
from bot.platforms.terminal.chat import GROUP, Chat, Shown, person_called, split_speaker
from bot.platforms.terminal.text import as_lines

_WIPE = "\033[H\033[2J\033[3J"  # the screen, and what has scrolled off it
_ANY_SIZE = 1000  # fields in a form
_ASKED_AT_THE_START = ("money", "rooms", "people", "cash", "each", "weeks", "more")  # the rest: by an edit
_WELCOME = """\
Evenhand splits rent so that nobody would rather have someone else's room.
You take turns at this keyboard, and I wipe the screen between turns, so your numbers stay yours.
"""
_KEYS = "Type @name to hand over the keyboard, /split help for more, or quit to stop. Everything is saved."


@dataclass
class _Posted:
    message: Message
    reader: Person | None
    address: str
    is_card: bool
    seen_by: set[str]


class SharedKeyboard:
    def __init__(self, runner: asyncio.Runner, engine: Engine) -> None:
        self._run = runner.run
        self._chat = Chat(engine, self._receive)
        self._posted: list[_Posted] = []
        self._people: dict[str, Person] = {}

    def play(self) -> None:
        with suppress(ImportError):
            import readline

            readline.set_auto_history(False)  # or the up arrow would show the last person's values
        try:
            _say(_WELCOME)
            self._take_turns(self._greet())
        except (EOFError, KeyboardInterrupt):
            pass
        print(_WIPE, end="")
        public = [posted.message for posted in self._posted if not (posted.reader or posted.is_card)]
        for message in public[-2:]:
            _say("\n".join(as_lines(replace(message, buttons=(), chart=None))) + "\n")
        _say("Everything is saved. Start me again to carry on.")

    def _greet(self) -> Person:
        while not (said := split_speaker(input("What is your first name? ") + ":")):
            _say("Just a name, please, such as Ana.")
        speaker = self._people[said[0].id] = said[0]
        _say(f"\nHello, {speaker.name}.\n{_KEYS}")
        self._run(self._chat.worker.settle())
        if self._run(self._chat.engine.rounds_waiting_for(GROUP.realm, speaker.id)):
            self._speak(speaker, "/split status")
        return speaker

    def _take_turns(self, speaker: Person) -> None:
        while True:
            self._catch_up(speaker)
            waiting = self._next_in_line(speaker)
            _say(f"\n{self._advice(speaker, waiting)}")
            text = input(f"{speaker.name}> ").strip()
            if text.lower().lstrip("/") in ("quit", "exit"):
                return
            on_enter = "" if waiting or self._has_a_round(speaker) else "/split-rent"
            other, text = self._addressed(text) if text else (waiting, on_enter)
            if other and other.id != speaker.id:
                speaker = self._people[other.id] = other
                print(_WIPE, end="")
                input(f"Pass the keyboard to {speaker.name}. Press Enter when only they can see. ")
            if text:
                self._speak(speaker, text)
            else:
                self._run(self._chat.worker.settle())

    def _has_a_round(self, speaker: Person) -> bool:
        """Answers to stray text are private, so only what the group was told counts."""
        is_posted = any(posted.reader is None for posted in self._posted)
        return is_posted or bool(self._run(self._chat.engine.rounds_waiting_for(GROUP.realm, speaker.id)))

    def _advice(self, speaker: Person, waiting: Person | None) -> str:
        if not (waiting or self._has_a_round(speaker)):
            return "Press Enter to split a rent, or type /split-items to divide things."
        for round_ in self._run(self._chat.engine.rounds_waiting_for(GROUP.realm, speaker.id)):
            member = round_.member(speaker.id)
            if round_.status == "open" and member and not member.confirmed:
                skip = f" Or press Enter to let {waiting.name} go first." if waiting else ""
                return f"Type your answer.{skip}"
        return f"Press Enter to pass the keyboard to {waiting.name}." if waiting else _KEYS

    def _addressed(self, text: str) -> tuple[Person | None, str]:
        """`@ben` hands over. So does `ben: ...`, unless that could be a room with its value."""
        if re.fullmatch(r"@[^:@\[\]]{1,60}", text):
            return person_called(text[1:]), ""
        said = split_speaker(text)
        return said if said and (said[0].id in self._people or said[1].startswith("/")) else (None, text)

    def _next_in_line(self, speaker: Person) -> Person | None:
        unread = (p.reader for p in self._posted if p.reader and not p.seen_by and p.reader.id != speaker.id)
        return next(unread, None)

    def _receive(self, shown: Shown) -> None:
        earlier = next((posted for posted in self._posted if posted.address == shown.address), None)
        if shown.is_quiet:
            if earlier:
                earlier.message = shown.message
            return
        if earlier:
            self._posted.remove(earlier)
        if shown.reader:
            self._people.setdefault(shown.reader.id, shown.reader)
        self._posted.append(_Posted(shown.message, shown.reader, shown.address, shown.is_card, set()))

    def _catch_up(self, speaker: Person) -> None:
        """The group's news first, so that what is asked of this person ends up next to the prompt."""
        unseen = [posted for posted in self._posted if speaker.id not in posted.seen_by]
        for heading, reader_id in (("To the group", None), (f"Only for {speaker.name}", speaker.id)):
            theirs = [posted for posted in unseen if (posted.reader and posted.reader.id) == reader_id]
            if theirs:
                print(f"\n── {heading} ──")
                _say("\n\n".join("\n".join(as_lines(posted.message, _width())) for posted in theirs))
            for posted in theirs:
                posted.seen_by.add(speaker.id)

    def _speak(self, speaker: Person, text: str) -> None:
        engine, event = self._chat.engine, self._chat.event(speaker, text)
        if form := self._run(engine.form_for(event, _ANY_SIZE)):
            self._fill(speaker, form)
        else:
            self._run(engine.handle(event))
        self._run(self._chat.worker.settle())

    def _fill(self, speaker: Person, form: Form) -> None:
        _say(f"\n{form.title}. Type cancel to go back.\n{form.intro}".rstrip())
        given = {field.key: field.value for field in form.fields}
        is_new_round = not form.pointer.round_id
        to_ask = [
            f for f in form.fields if not is_new_round or (f.key in _ASKED_AT_THE_START and not f.value)
        ]
        for field in form.fields:
            if field.key == "mechanism" and field not in to_ask and not field.value:
                _say(f"{field.label} To choose, type /split edit once the round has started:")
                _say(f"  {_choices(field)}")
        while True:
            for field in to_ask:
                given[field.key] = _ask(field, given[field.key])
                if given[field.key].lower() == "cancel":
                    return
            submission = Submission(self._chat.origin(speaker), form.pointer, given, stays_open=True)
            error = self._run(self._chat.engine.handle(submission))
            if error is None:
                return
            _say(str(error))
            to_ask = [field for field in form.fields if field.key == error.field] or list(form.fields)


def _ask(field: Field, current: str) -> str:
    if field.control == "people":
        hint = "First names, yours too, such as: Ana, Ben, Cy"
    else:
        hint = field.hint or _choices(field)
    shown = re.sub(r"<@(\w+)>", r"@\1", current).replace("\n", ", ")
    while True:
        _say(field.label + (f"\n  {hint}" if hint else ""))
        typed = input(
            f"  [Enter keeps {shown}{'' if field.required else '; - clears it'}] " if shown else "  > "
        ).strip()
        answer = "" if typed == "-" else typed or current
        if answer or not field.required:
            return answer


def _choices(field: Field) -> str:
    return ", ".join(f"{label} ({value})" for value, label in field.choices)


def _width() -> int:
    return min(shutil.get_terminal_size().columns, 100)


def _say(text: str) -> None:
    for line in text.split("\n"):
        print(textwrap.fill(line, _width(), subsequent_indent="  ", break_on_hyphens=False))
