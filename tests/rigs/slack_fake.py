"""A strict stand-in for Slack on loopback: the Web API, response URLs, uploads, OAuth and Socket Mode.

    async with FakeSlack() as slack:
        environment = slack.environment("http")  # for a bot in another process
        payloads = Payloads(slack)  # what people do, from slack_payloads
        await slack.send_http(f"{bot}/slack/events", payloads.command("ana", "/split help"))

It grants only the scopes, events and commands of config/slack-manifest.json. What Slack would refuse as
malformed is refused, and listed in `violations`; `strict=False` skips those checks, for speed.
"""

import asyncio
import json
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import aiohttp
from aiohttp import web

from tests.rigs import slack_blocks
from tests.rigs.slack_methods import METHODS
from tests.rigs.slack_payloads import SIGNING_SECRET, envelope, signed
from tests.rigs.slack_state import Post, SlackError, Workspace, new_id
from tests.rigs.templates import Templates

MANIFEST = json.loads((Path(__file__).parents[2] / "config" / "slack-manifest.json").read_text())
APP_TOKEN = "xapp-fake"
_DATE_FORMAT = "{date_short_pretty} at {time} ({ago})"  # which Slack fills in
CLIENT = {"client_id": "1.2", "client_secret": "fake-client-secret"}


@dataclass
class Fault:
    """`how` is an HTTP status, a Slack error code, "silence", "drop", or "lose" (done, then dropped)."""

    how: int | str
    retry_after: int = 1


@dataclass
class Ack:
    status: int  # 0 for an envelope that was never acknowledged
    body: dict
    seconds: float


class FakeSlack:
    def __init__(self, clock=time.time, *, strict=True):
        self.clock = clock
        self.strict = strict
        self.workspaces = []
        self.workspace = self.add_workspace("Home")
        self.scopes = set(MANIFEST["oauth_config"]["scopes"]["bot"])
        self.events = MANIFEST["settings"]["event_subscriptions"]["bot_events"]
        self.commands = [entry["command"] for entry in MANIFEST["features"]["slash_commands"]]
        self.app_token = APP_TOKEN
        self.used_scopes = set()
        self.used_events = set()
        self.calls = Counter()  # by method; also "response_url" and "upload"
        self.violations = []
        self.templates = Templates()
        self.templates.allow(_DATE_FORMAT)
        self.watchers = []  # each is called with the workspace and a Post or view, new or edited
        self.chaos = None  # a function from a method's name to a Fault or None, asked on every call
        self.uploads = {}
        self.files = {}  # finished uploads that are shared nowhere
        self.sockets = []
        self.connected = asyncio.Event()
        self._faults, self._triggers, self._response_urls, self._acks = {}, {}, {}, {}
        self._tickets = set()
        self._codes = {}
        self._last_ts = 0

    async def __aenter__(self):
        app = web.Application(client_max_size=2**25, middlewares=[self._misbehave])
        app.router.add_post("/api/{method}", self._api)
        app.router.add_post("/response_url/{id}", self._respond)
        app.router.add_post("/upload/{id}", self._upload)
        app.router.add_get("/socket/{id}", self._socket)
        self._runner = web.AppRunner(app, access_log=None, handler_cancellation=True, shutdown_timeout=0.01)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0, backlog=1024).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        self.session = aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0))
        return self

    async def __aexit__(self, *error):
        await self.session.close()
        await self._runner.cleanup()
        self.templates.check()

    def settings(self, mode):
        """For a bot that uses this fake by "socket", "http" or "oauth"."""
        credentials = {
            "socket": {"slack_bot_token": self.workspace.token, "slack_app_token": APP_TOKEN},
            "http": {"slack_bot_token": self.workspace.token, "slack_signing_secret": SIGNING_SECRET},
            "oauth": {
                **{f"slack_{key}": value for key, value in CLIENT.items()},
                "slack_signing_secret": SIGNING_SECRET,
                "evenhand_encryption_key": "a key for tests, and long enough to pass",
            },
        }
        return {"slack_api_url": f"{self.url}/api/", **credentials[mode]}

    def environment(self, mode):
        return {name.upper(): value for name, value in self.settings(mode).items()}

    def add_workspace(self, name, **options):
        self.workspaces.append(Workspace(name, **options))
        return self.workspaces[-1]

    def fail(self, method, how, *, times=1, retry_after=1):
        """Spoil the next calls of one method, or of "response_url" or "upload"."""
        self._faults[method] = [Fault(how, retry_after)] * times

    def timestamp(self):
        self._last_ts = max(self._last_ts + 1, int(self.clock() * 1e6))
        return f"{self._last_ts // 10**6}.{self._last_ts % 10**6:06d}"

    def new_trigger(self, user):
        trigger = new_id("trigger.")
        self._triggers[trigger] = (user, self.clock() + 3)
        return trigger

    def spend_trigger(self, trigger):
        if trigger not in self._triggers:
            raise SlackError("exchanged_trigger_id")
        user, expiry = self._triggers.pop(trigger)
        if self.clock() > expiry:
            raise SlackError("expired_trigger_id")
        return user

    def new_response_url(self, workspace, user, channel, source=None):
        key = new_id("R")
        self._response_urls[key] = (workspace, user, channel, source, self.clock() + 1800, iter(range(5)))
        return f"{self.url}/response_url/{key}"

    def consent(self, workspace, state):
        """The query that a browser brings back once an admin has allowed the installation."""
        code = new_id("code")
        self._codes[code] = workspace
        return urlencode({"code": code, "state": state})

    def use_scope(self, scope):
        if scope not in self.scopes:
            raise SlackError("missing_scope")
        self.used_scopes.add(scope)

    def announce(self, workspace, shown):
        if self.strict:
            self.templates.look_at([shown.text, shown.blocks] if isinstance(shown, Post) else shown["blocks"])
        for watcher in self.watchers:
            watcher(workspace, shown)

    def publish(self, workspace, channel, message, **details):
        text, blocks = message.get("text", ""), message.get("blocks", [])
        if self.strict and (blocks or "file" not in details):
            slack_blocks.check_message(text, blocks)
        self._check_files(blocks)
        post = Post(channel, self.timestamp(), text, blocks, **details)
        if not (post.only_for or channel.user):
            post.pings = slack_blocks.pings(text, blocks)
        workspace.add(post)
        self.announce(workspace, post)
        return post

    def _check_files(self, blocks):
        if any(image["slack_file"]["id"] not in self.files for image in slack_blocks.images(blocks)):
            raise SlackError("invalid_blocks")

    def rewrite(self, workspace, post, message):
        if self.strict:
            slack_blocks.check_message(message["text"], message["blocks"])
        self._check_files(message["blocks"])
        post.text, post.blocks = message["text"], message["blocks"]
        self.announce(workspace, post)

    async def send_http(self, url, payload, **signing):
        body, headers = signed(payload, **signing)
        started = time.monotonic()
        async with self.session.post(url, data=body, headers=headers) as response:
            text = await response.text()
        return Ack(response.status, json.loads(text) if text else {}, time.monotonic() - started)

    async def send_socket(self, payload, patience=3, socket=None):
        await self.connected.wait()
        sent, started = envelope(payload), time.monotonic()
        answer = self._acks[sent["envelope_id"]] = asyncio.get_running_loop().create_future()
        await (self.sockets[-1] if socket is None else socket).send_json(sent)
        await asyncio.wait([answer], timeout=patience)
        del self._acks[sent["envelope_id"]]
        status, body = (200, answer.result()) if answer.done() else (0, {})
        return Ack(status, body, time.monotonic() - started)

    async def disconnect(self, reason="refresh_requested"):
        self.connected.clear()
        await self.sockets[-1].send_json({"type": "disconnect", "reason": reason})

    @web.middleware
    async def _misbehave(self, request, handler):
        name = request.match_info.get("method") or request.path.split("/")[1]
        self.calls[name] += 1
        planned = self._faults.get(name)
        fault = planned.pop() if planned else self.chaos and self.chaos(name)
        if not fault:
            return await handler(request)
        if isinstance(fault.how, int):
            headers = {"Retry-After": str(fault.retry_after)} if fault.how == 429 else {}
            return web.Response(status=fault.how, text="<html>Sorry</html>", headers=headers)
        if fault.how == "silence":
            await asyncio.Event().wait()
        if fault.how == "lose":
            await handler(request)
        if fault.how in ("drop", "lose") and request.transport:
            request.transport.abort()
        return web.json_response({"ok": False, "error": fault.how})

    async def _api(self, request):
        method, is_json = request.match_info["method"], request.content_type == "application/json"
        arguments = await request.json() if is_json else dict(await request.post())
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        try:
            return web.json_response({"ok": True, **self._call(method, token, arguments, is_json)})
        except SlackError as error:
            return web.json_response({"ok": False, "error": str(error)})
        except (slack_blocks.Invalid, KeyError) as error:
            self.violations.append(f"{method}: {error!r}")
            return web.json_response({"ok": False, "error": "invalid_arguments"})

    def _call(self, method, token, arguments, is_json):
        if method == "oauth.v2.access":
            return self._grant(arguments)
        if method == "apps.connections.open":
            if token != self.app_token:
                raise SlackError("invalid_auth")
            self._tickets.add(ticket := new_id("S"))
            return {"url": f"{self.url.replace('http', 'ws')}/socket/{ticket}"}
        run, scope, reads_json = METHODS[method]
        slack_blocks.require(reads_json or not is_json, "this method does not read JSON")
        workspace = next((workspace for workspace in self.workspaces if workspace.token == token), None)
        if workspace is None:
            raise SlackError("invalid_auth")
        if scope:
            self.use_scope(scope)
        return run(self, workspace, arguments)

    def _grant(self, arguments):
        if any(arguments[key] != value for key, value in CLIENT.items()):
            raise SlackError("bad_client_secret")
        workspace = self._codes.pop(arguments["code"], None)
        if workspace is None:
            raise SlackError("invalid_code")
        org = workspace.enterprise_id
        return {
            "access_token": workspace.token,
            "authed_user": {"id": workspace.user("installer").id},
            "is_enterprise_install": bool(org),
            "team": None if org else {"id": workspace.team_id},
            "enterprise": {"id": org} if org else None,
        }

    async def _respond(self, request):
        message = await request.json()
        workspace, user, channel, source, expiry, uses = self._response_urls[request.match_info["id"]]
        if self.clock() > expiry or next(uses, None) is None:
            error = "expired_url" if self.clock() > expiry else "used_url"
            return web.json_response({"ok": False, "error": error}, status=404)
        try:
            # After a click, Slack replaces the clicked message unless told otherwise.
            if source and message.get("replace_original", True):
                self.rewrite(workspace, source, message)
            else:
                reader = "" if message.get("response_type") == "in_channel" else user.id
                self.publish(workspace, channel, message, only_for=reader, by_response_url=True)
        except SlackError as error:
            return web.Response(status=400, text=str(error))
        except slack_blocks.Invalid as error:
            self.violations.append(f"response_url: {error!r}")
            return web.Response(status=400, text="invalid_blocks")
        return web.Response(text="ok")

    async def _upload(self, request):
        file, content = self.uploads[request.match_info["id"]], await request.read()
        if len(content) != int(file["length"]):
            self.violations.append("upload: not the length that was announced")
        file["content"] = content
        return web.Response(text=f"OK - {len(content)}")

    async def _socket(self, request):
        self._tickets.remove(request.match_info["id"])
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": len(self.sockets) + 1})
        self.sockets.append(socket)
        self.connected.set()
        try:
            async for frame in socket:
                ack = frame.json()
                if waiting := self._acks.get(ack["envelope_id"]):
                    waiting.set_result(ack.get("payload", {}))
        finally:
            self.sockets.remove(socket)
            if not self.sockets:
                self.connected.clear()
        return socket
