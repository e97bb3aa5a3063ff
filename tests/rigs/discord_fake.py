"""Enough of Discord's gateway and REST API, on loopback, for a bot in another process to play rounds.

It has one server, takes commands and typed DMs, and checks no bodies: that is the simulator's job. Like
Discord, it never repeats an event, drops those that come while the bot is away, and honours nonces.
"""

import json
import sys
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count

import discord
from aiohttp import web

from tests.rigs.discord_typing import command_data
from tests.rigs.templates import Templates

# discord.py has no setting for Discord's addresses, so this stands in for the `evenhand` command.
_LAUNCHER = """
import discord, yarl
from bot.cli.main import main
discord.http.Route.BASE = "{url}/api"
discord.gateway.DiscordWebSocket.DEFAULT_GATEWAY = yarl.URL("{gateway}")
raise SystemExit(main())
"""
_BOT = {"id": "7", "username": "Evenhand", "discriminator": "0", "avatar": None, "bot": True}
_APPLICATION, _SERVER = "77", "1000"
_LOADING = discord.MessageFlags.loading.flag
_PERMISSIONS = str(discord.Permissions.text().value | discord.Permissions.view_channel.flag)


def words_of(body):
    return json.dumps(
        [body.get("content") or "", body.get("embeds") or []], sort_keys=True, ensure_ascii=False
    )


class FakeDiscord:
    def __init__(self):
        self.users = {}  # by name
        self.posted = []  # the reader and the words of each new message; a reader is a user or a channel
        self.watchers = []  # each is called with the reader and the words of every message and edit
        self.violations = []
        self.templates = Templates()
        self.socket = None
        self._readers = {}  # by DM channel or interaction token
        self._nonces, self._thinking, self._numbers = {}, set(), count(1)

    async def __aenter__(self):
        app, hook = web.Application(), "/api/webhooks/{application}/{token}"
        app.add_routes(
            [
                web.get("/gateway", self._gateway),
                web.post("/api/users/@me/channels", self._open_dm),
                web.get("/api/guilds/{server}/members/{user}", self._member),
                web.post("/api/interactions/{id}/{token}/callback", self._defer),
                web.get(f"{hook}/messages/@original", self._original),
                web.patch(f"{hook}/messages/{{message}}", self._show),
                web.post(hook, self._show),
                web.post("/api/channels/{channel}/messages", self._show),
                web.patch("/api/channels/{channel}/messages/{message}", self._show),
                web.route("*", "/api/{path:.+}", self._fixed),
            ]
        )
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.01)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        self._gateway_url = f"{self.url.replace('http', 'ws')}/gateway"
        return self

    async def __aexit__(self, *error):
        await self._runner.cleanup()
        self.templates.check()

    @property
    def launcher(self):
        return [sys.executable, "-c", _LAUNCHER.format(url=self.url, gateway=self._gateway_url)]

    def environment(self, _mode):
        return {"DISCORD_TOKEN": "a.fake.token", "DISCORD_SHARD_COUNT": "1"}

    def new_id(self):
        """An id says when it was made."""
        return str(discord.utils.time_snowflake(datetime.now(UTC)) + next(self._numbers))

    def user(self, name):
        return self.users.setdefault(name, _BOT | {"id": self.new_id(), "username": name, "bot": False})

    async def command(self, name, text, channel):
        token = self.new_id()
        self._readers[token] = self.user(name)["id"]
        interaction = {
            "id": self.new_id(),
            "application_id": _APPLICATION,
            "type": 2,
            "token": token,
            "version": 1,
            "data": command_data(text),
            "guild_id": _SERVER,
            "channel_id": channel,
            "channel": {"id": channel, "type": 0, "name": "flat", "position": 0},
            "member": _as_member(self.user(name)) | {"permissions": _PERMISSIONS},
            "app_permissions": _PERMISSIONS,
            "authorizing_integration_owners": {"0": _SERVER},
            "context": 0,
            "attachment_size_limit": 10 * 2**20,
        }
        await self._dispatch("INTERACTION_CREATE", interaction)

    async def dm(self, name, text):
        author = self.user(name)
        message = self._message(self._dm_channel(author["id"]), self.new_id())
        await self._dispatch("MESSAGE_CREATE", message | {"author": author, "content": text})

    async def _dispatch(self, event, data):
        if self.socket is not None:
            with suppress(ConnectionError):
                await self.socket.send_json({"op": 0, "t": event, "s": next(self._numbers), "d": data})

    async def _gateway(self, request):
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"op": 10, "d": {"heartbeat_interval": 45000}})
        async for frame in socket:
            if frame.json()["op"] == 1:
                await socket.send_json({"op": 11})
            elif frame.json()["op"] == 2:
                self.socket, server = socket, {"id": _SERVER, "unavailable": True}
                session = {"session_id": "1", "resume_gateway_url": self._gateway_url, "shard": [0, 1]}
                await self._dispatch("READY", session | {"user": _BOT, "guilds": [server]})
                await self._dispatch("GUILD_CREATE", server | {"unavailable": False, "name": "Home"})
        if self.socket is socket:
            self.socket = None
        return socket

    async def _fixed(self, request):
        blanks = ("name", "description", "icon", "verify_key", "bot_public", "bot_require_code_grant")
        bodies = {
            "users/@me": _BOT,
            "oauth2/applications/@me": dict.fromkeys(blanks, "") | {"id": _APPLICATION, "owner": _BOT},
            f"applications/{_APPLICATION}/commands": [],
        }
        if request.match_info["path"] not in bodies:
            self.violations.append(f"{request.method} {request.path}")
        return _reply(bodies[request.match_info["path"]])

    def _by_id(self, number):
        return next(user for user in self.users.values() if user["id"] == str(number))

    def _dm_channel(self, user):
        self._readers[channel := str(int(user) + 2**21)] = user
        return channel

    async def _open_dm(self, request):
        user = self._by_id((await request.json())["recipient_id"])
        return _reply({"id": self._dm_channel(user["id"]), "type": 1, "recipients": [user]})

    async def _member(self, request):
        return _reply(_as_member(self._by_id(request.match_info["user"])))

    async def _defer(self, request):
        self._thinking.add(request.match_info["token"])
        return _reply({"interaction": {"id": request.match_info["id"], "type": 2}})

    async def _original(self, request):
        return _reply({"flags": _LOADING if request.match_info["token"] in self._thinking else 0})

    async def _show(self, request):
        path, body = request.match_info, await request.json()
        self.templates.look_at(body)
        where, nonce = path.get("token") or path["channel"], body.get("enforce_nonce") and body["nonce"]
        if nonce in self._nonces:
            return _reply(self._nonces[nonce])
        self._thinking.discard(where)
        reader, message = self._readers.get(where, where), self._message(where, self.new_id())
        if nonce:
            self._nonces[nonce] = message
        if request.method == "POST":
            self.posted.append((reader, words_of(body)))
        for watcher in self.watchers:
            watcher(reader, words_of(body))
        return _reply(message)

    def _message(self, channel, number):
        return {"id": number, "channel_id": channel, "type": 0, "content": "", "author": _BOT}


def _as_member(user):
    return {"user": user, "roles": [], "joined_at": None, "flags": 0}


def _reply(body):
    """discord.py reads JSON only under this very header, with no charset."""
    return web.Response(body=json.dumps(body).encode(), headers={"Content-Type": "application/json"})
