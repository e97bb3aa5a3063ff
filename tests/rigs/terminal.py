"""The terminal, where pressing a button means typing its words."""

import re

from bot.content.layout import as_text
from bot.content.markup import plain
from bot.content.parts import Message
from bot.handling.events import Submission
from bot.platforms.terminal.chat import Chat, Shown, person_called
from tests.rigs.rig import Rig, Seen


class TerminalRig(Rig):
    platform = "terminal"

    async def __aenter__(self):
        self.shown = []  # each a reader, an address, a message and how it looks
        self.forms = {}
        self.typed = {}  # what each open form held when it was last submitted
        self.chat = Chat(self.world.engine, self._show)
        return self

    async def __aexit__(self, *error):
        self.templates.check()

    def _show(self, shown):
        message = shown.message
        self.templates.look_at(message)
        seen = Seen(plain(as_text(message)), [button.label for button in message.buttons if button.typed])
        entry = shown.reader and shown.reader.id, shown.address, message, seen
        earlier = [index for index, old in enumerate(self.shown) if shown.address and old[1] == shown.address]
        if earlier:
            self.shown[earlier[0]] = entry
        else:
            self.shown.append(entry)

    async def command(self, who, text, channel="flat"):
        event = self.chat.event(person_called(who), text)
        self.forms[who], self.typed[who] = await self.world.engine.form_for(event, 1000), {}
        self.templates.look_at(self.forms[who])
        if not self.forms[who]:
            await self.world.engine.handle(event)
        await self.settle()

    async def dm(self, who, text):
        await self.chat.say(person_called(who), text)
        self.templates.check()

    async def press(self, who, label, on=None):
        visible = [
            message
            for reader, _, message, seen in self.shown
            if (seen is on if on else reader in (None, who) and label in seen.buttons)
        ]
        [typed] = [button.typed for button in visible[-1].buttons if button.label == label]
        await self.command(who, typed)

    def form(self, who):
        form = self.forms.get(who)
        prefilled = form and {field.key: re.sub(r"<@(\w+)>", r"@\1", field.value) for field in form.fields}
        return prefilled and prefilled | self.typed[who]

    async def submit(self, who, **fields):
        origin = self.chat.origin(person_called(who))
        self.typed[who] |= fields
        submission = Submission(origin, self.forms[who].pointer, self.form(who), stays_open=True)
        if error := await self.world.engine.handle(submission):
            self._show(Shown(Message(str(error)), person_called(who)))
        else:
            del self.forms[who]
        await self.settle()

    def group(self, channel="flat"):
        return [seen for reader, _, _, seen in self.shown if reader is None]

    def private(self, who):
        return [seen for reader, _, _, seen in self.shown if reader == who]

    async def settle(self):
        await self.chat.worker.settle()
        self.templates.check()

    async def restart(self, **options):
        await self.world.start(**options)
        self.chat = Chat(self.world.engine, self._show)
