"""`NAME: TEXT` lines in; `[group]` and `[dm NAME]` lines out."""

import asyncio
from collections.abc import Iterable

from bot.content.parts import Message
from bot.engine.engine import Engine
from bot.platforms.terminal.chat import Chat, Shown, split_speaker
from bot.platforms.terminal.text import as_lines


class Transcript:
    def __init__(self) -> None:
        self._cards: dict[str, list[str]] = {}

    def show(self, shown: Shown) -> None:
        """Printed text cannot be edited, so an edit is printed again, unless it says nothing new."""
        lines, reader = [] if shown.is_quiet else as_lines(shown.message), shown.reader
        if shown.is_card:
            # Of a card, only the title and the lines that changed.
            before, self._cards[shown.address] = self._cards.get(shown.address, []), lines
            news = [line for line in lines[1:] if line not in before]
            lines = [lines[0], *news] if news or lines[:1] != before[:1] else []
        for line in lines:
            print(f"[dm {reader.name}]" if reader else "[group]", line, flush=True)


def play(runner: asyncio.Runner, engine: Engine, lines: Iterable[str]) -> None:
    transcript = Transcript()
    chat = Chat(engine, transcript.show)
    runner.run(chat.worker.settle())
    for number, line in enumerate(lines, 1):
        if said := split_speaker(line):
            if said[1]:
                runner.run(chat.say(*said))
        elif line.strip():
            # The line itself may hold someone's values, so it is not repeated.
            note = f"I can't tell who said line {number}. Start it with a name, like “ana: /split help”."
            transcript.show(Shown(Message(note)))
    runner.run(chat.worker.finish())
