"""The real discord.py against simcord's backend.

Interactions are built here and not by simcord's actors, which know no group DMs or user installs, cannot
press an outdated button, and allow one action at a time.
"""

import asyncio
import re
from contextvars import Context

import discord
import simcord
from discord.webhook.async_ import async_context
from simcord.backend import serializers
from simcord.interactions import base_payload

from bot.jobs.worker import Worker
from bot.platforms.discord import DiscordPlatform
from tests.rigs import discord_screen as screen
from tests.rigs.discord_typing import command_data
from tests.rigs.discord_wire import Wire
from tests.rigs.rig import Rig

COMMAND, CLICK, AUTOCOMPLETE, SUBMISSION = 2, 3, 4, 5
_NAME = re.compile(r"(?<![<\w])@(?!everyone\b|here\b|channel\b)([a-z][a-z0-9]*)\b")
_MENTION = re.compile(r"<@(\d+)>")


class DiscordRig(Rig):
    platform = "discord"
    server_id = None  # set it before entering, to be a server that the database already knows

    async def __aenter__(self):
        self.people, self.channels, self.forms = {}, {}, {}
        self.pauses, self.pause_ends = [], asyncio.Semaphore(0)  # each pause lasts until a test ends it
        self._delivering = asyncio.Lock()
        self._build()
        self.env = simcord.Env(
            self.bot.client,
            approved_intents=discord.Intents.default(),
            shard_count=self.world.settings.discord_shard_count or 1,
        )
        self.backend = self.env.backend
        self.wire = Wire(self.backend, self.templates)
        self._keep_time()
        self.guild = self.env.create_guild("Home", id=self.server_id, shard_id=0)
        await self.env.start()
        await self._attached()
        return self

    async def __aexit__(self, *error):
        await self.bot.client.background.cancel()
        await self.bot.client.retries.cancel()
        await self.env.shutdown()
        await self.bot.close()
        if not error[0]:
            self.env.raise_errors()
            assert not self.wire.invalid, "Discord would refuse these bodies"
            self.templates.check()

    def _build(self):
        async def pause(seconds):
            self.pauses.append(seconds)
            await self.pause_ends.acquire()

        self.bot = DiscordPlatform(self.world.engine, self.world.settings, sleep=pause)
        self.worker = Worker(self.world.engine, [self.bot.messenger])
        start = self.bot.client.background.start

        def start_in_real_time(work):
            with self.env.time_context():
                return start(work)

        # In tasks that simcord owns, a timeout fires only once they have all finished, which is never.
        self.bot.client.background.start = lambda work: Context().run(start_in_real_time, work)

    async def _attached(self):
        await self.bot.drain()
        self.wire.tap(self.bot.client.http)
        with self.env.time_context():
            self.wire.tap(async_context.get())

    def _keep_time(self):
        self.backend.advance_clock(max(0.001, self.world.clock() - self.env.now().timestamp()))

    async def restart(self, **options):
        await self.bot.drain()
        await self.world.start(**options)
        old = self.bot
        await old.client.retries.cancel()
        self._build()
        self.env.requested_shard_count = self.world.settings.discord_shard_count or 1
        await self.env.restart_bot(self.bot.client)
        await old.close()
        await self._attached()

    async def settle(self):
        await self.bot.drain()
        async with self._delivering:
            self._keep_time()
            with self.env.time_context():
                await self.worker.settle()
            await self.bot.drain()
        self.templates.check()

    # People and places

    def person(self, name):
        if name not in self.people:
            self.people[name] = self.backend.make_user(name, bot=name == "robo").id
            roles = []
            if name == "boss":
                manage = discord.Permissions(manage_guild=True)
                roles = [self.guild.create_role("Managers", permissions=manage).id]
            self.backend.add_member(self.guild.id, self.people[name], roles=roles)
        return self.people[name]

    def channel(self, name):
        if name not in self.channels:
            self.channels[name] = self.backend.create_channel(self.guild.id, name).id
        return self.channels[name]

    def add_server(self, shard=0):
        def as_a_join(event, payload):
            # Simcord sends `unavailable: false`, which discord.py takes for the end of an outage.
            payload.pop("unavailable", None)

        self.backend.subscribers.insert(0, as_a_join)
        server = self.env.create_guild(shard_id=shard)
        self.backend.subscribers.remove(as_a_join)
        return server

    def dm_channel(self, who):
        return self.backend.get_dm_channel(self.person(who)).id

    def make_group_dm(self, name):
        """The bot cannot post here, and hears only commands and clicks."""
        self.channels[name] = self.backend.create_channel(None, name, type=3).id
        self.wire.botless.add(self.channels[name])

    def close_dms(self, who, code=50007):
        path = f"/channels/{self.dm_channel(who)}/messages"
        self.env.inject_error("POST", path, status=403, code=code, times=None)

    def mentions(self, text):
        return _NAME.sub(lambda found: f"<@{self.person(found[1])}>", text)

    @property
    def _names(self):
        return {user.id: user.name for user in self.backend.users.values()}

    # Acting

    def interaction(self, who, kind, channel_id, data, message=None):
        """An interaction's record in the backend and its payload, not yet delivered."""
        self._keep_time()
        guild_id = self.backend.get_channel(channel_id).guild_id
        person = self.person(who)
        record, payload = base_payload(
            self.backend, type=kind, channel_id=channel_id, guild_id=guild_id, user_id=person, data=data
        )
        is_absent = channel_id in self.wire.botless
        payload["authorizing_integration_owners"] = (
            {"1": str(person)} if is_absent else {"0": str(guild_id or 0)}
        )
        if is_absent and not guild_id:
            payload["context"] = 2
            payload["channel"] |= {"owner_id": str(person), "icon": None}
        if message:
            record.source_message_id = message.id
            payload["message"] = serializers.message_payload(self.backend, message)
        return record, payload

    async def interact(self, who, kind, channel_id, data, message=None):
        record, payload = self.interaction(who, kind, channel_id, data, message)
        self.backend.emit("INTERACTION_CREATE", payload)
        await self.settle()
        if record.modal:
            self.forms[who] = record.modal, channel_id, message
        return record

    async def command(self, who, text, channel="flat"):
        channel_id = self.channel(channel) if channel else self.dm_channel(who)
        self.forms.pop(who, None)
        record = await self.interact(who, COMMAND, channel_id, command_data(self.mentions(text)))
        assert self.backend.faults or not record.loading, "the command was left thinking"

    async def dm(self, who, text):
        self._keep_time()
        message = self.backend.create_message(self.dm_channel(who), self.person(who), self.mentions(text))
        await self.settle()
        return message

    async def edit_dm(self, message, text):
        self._keep_time()
        self.backend.edit_message(message.channel_id, message.id, {"content": text})
        await self.settle()

    async def press(self, who, label, on=None):
        if on is None:
            mine = self._shown(lambda message: self._is_public(message) or self._is_for(who, message))
            on = next((seen for seen in reversed(mine) if label in seen.buttons), None)
            assert on, f"{who} sees no button {label!r}"
        data = {"component_type": 2, "custom_id": on.custom_ids[on.buttons.index(label)]}
        in_dm = on.message.channel_id in self.backend.dm_channels.values()
        self.forms.pop(who, None)
        await self.interact(
            who, CLICK, self.dm_channel(who) if in_dm else on.message.channel_id, data, on.message
        )

    def form(self, who):
        if who not in self.forms:
            return None
        names = self._names
        return {
            key: _MENTION.sub(
                lambda found: f"@{names[int(found[1])]}" if int(found[1]) in names else found[0],
                screen.prefilled(control),
            )
            for key, control in screen.controls(self.forms[who][0]).items()
        }

    async def submit(self, who, **fields):
        modal, channel_id, message = self.forms.pop(who)
        controls = screen.controls(modal)
        assert fields.keys() <= controls.keys(), f"the form has only {list(controls)}"
        given = {key: screen.prefilled(control) for key, control in controls.items()}
        given |= {key: self.mentions(text) for key, text in fields.items()}
        components = [
            {"type": node["type"], "id": node["id"]}
            | ({"component": screen.filled(control, given[control["custom_id"]])} if control else {})
            for node in modal["components"]
            for control in [node.get("component")]
        ]
        data = {"custom_id": modal["custom_id"], "components": components}
        record = await self.interact(who, SUBMISSION, channel_id, data, message)
        assert self.backend.faults or not record.loading, "the form was left thinking"

    # Seeing

    def group(self, channel="flat"):
        channel_id = self.channel(channel)
        return self._shown(lambda message: message.channel_id == channel_id and not message.is_ephemeral)

    def private(self, who):
        return self._shown(lambda message: self._is_for(who, message))

    def _is_public(self, message):
        return not message.is_ephemeral and message.channel_id in self.channels.values()

    def _is_for(self, who, message):
        if message.is_ephemeral:
            return message.visible_to(self.person(who))
        return message.channel_id == self.backend.dm_channels.get(self.person(who))

    def _shown(self, wanted):
        names = self._names
        return [
            screen.see(message, list(pings), names, self.backend.cdn)
            for message, pings in self.wire.delivered.values()
            if message.id in self.backend.messages.get(message.channel_id, ()) and wanted(message)
        ]
