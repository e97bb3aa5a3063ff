"""The real Slack platform, under Bolt, against the fake Slack."""

import asyncio
import re
from contextlib import AsyncExitStack, suppress
from copy import copy
from urllib.parse import parse_qs, urlsplit

from aiohttp import web

from bot.jobs.worker import Worker
from bot.platforms.slack import SlackPlatform
from bot.settings import Settings
from tests.rigs import slack_blocks
from tests.rigs.rig import Rig, Seen
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import Payloads, inputs, prefilled
from tests.rigs.slack_state import Post


async def _no_pause(seconds):
    pass


class _Bot:
    """One run of the platform, served as `evenhand run` would serve it."""

    async def start(self, world, options):
        self._stack = AsyncExitStack()
        self.platform = SlackPlatform(
            world.engine, Settings(_env_file=None, **world.options | options), sleep=_no_pause
        )
        self._stack.push_async_callback(self.platform.close)
        await self.platform.log_in()
        self.worker = Worker(world.engine, [self.platform.messenger])
        app = web.Application()
        app.add_routes(self.platform.routes())
        runner = web.AppRunner(app, access_log=None)
        await runner.setup()
        self._stack.push_async_callback(runner.cleanup)
        await web.TCPSite(runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{runner.addresses[0][1]}"
        self.listening = asyncio.create_task(self.platform.listen())
        self._stack.push_async_callback(self._stop_listening)

    async def _stop_listening(self):
        if self.listening.cancel():
            with suppress(asyncio.CancelledError):
                await self.listening

    async def stop(self):
        await self._stack.aclose()


class SlackRig(Rig):
    """`mode` is "http" (signed requests), "socket", or "oauth" (HTTP, installed in the first workspace).

    The bot is in every channel, unless one is first made with `rig.workspace.channel(name, kind)`.
    """

    platform = "slack"

    def __init__(self, world, mode="http"):
        super().__init__(world)
        self.mode = mode
        self.slack = FakeSlack(world.clock)
        self.workspace, self.templates = self.slack.workspace, self.slack.templates
        self.payloads = Payloads(self.slack)
        self.bot = _Bot()
        self._typed = {}  # by view id: what the form held when it was last submitted

    async def __aenter__(self):
        await self.slack.__aenter__()
        if key := self.slack.settings(self.mode).get("evenhand_encryption_key"):
            await self.world.start(evenhand_encryption_key=key)
        await self.bot.start(self.world, self.slack.settings(self.mode))
        if self.mode == "oauth":
            await self.install()
        return self

    async def __aexit__(self, *error):
        await self.bot.stop()
        await self.slack.__aexit__()
        assert not self.slack.violations

    async def restart(self, **options):
        await self.bot.stop()
        self.slack.connected.clear()
        await self.world.start(**options)
        await self.bot.start(self.world, self.slack.settings(self.mode))

    def elsewhere(self, name, **options):
        """The same bot, seen from another workspace."""
        other = copy(self)
        other.workspace = self.slack.add_workspace(name, **options)
        other.payloads = Payloads(self.slack, other.workspace)
        return other

    async def begin_install(self):
        """The state and the cookie that a browser holds on its way to Slack."""
        async with self.slack.session.get(f"{self.bot.url}/slack/install", allow_redirects=False) as response:
            assert response.headers["Location"].startswith(f"{self.slack.url}/oauth/v2/authorize?")
            (state,) = parse_qs(urlsplit(response.headers["Location"]).query)["state"]
            return state, response.headers["Set-Cookie"].partition(";")[0]

    async def finish_install(self, query, cookie):
        url = f"{self.bot.url}/slack/oauth_redirect?{query}"
        async with self.slack.session.get(url, headers={"Cookie": cookie}) as response:
            return response.status

    async def install(self):
        state, cookie = await self.begin_install()
        assert await self.finish_install(self.slack.consent(self.workspace, state), cookie) == 200

    async def send(self, payload, **signing):
        """Returns the acknowledgement, without waiting for what follows it."""
        if self.mode == "socket":
            return await self.slack.send_socket(payload)
        return await self.slack.send_http(f"{self.bot.url}/slack/events", payload, **signing)

    async def act(self, payload, **signing):
        ack = await self.send(payload, **signing)
        assert ack.status == 200
        await self.settle()
        return ack

    async def settle(self):
        await self.bot.platform.drain()
        await self.bot.worker.settle()
        assert not self.slack.violations
        self.templates.check()

    async def command(self, who, text, channel="flat"):
        await self.act(self.payloads.command(who, text, channel))

    async def dm(self, who, text):
        await self.act(self.payloads.dm(who, text))

    async def press(self, who, label, on=None):
        if on is None:
            shared = [post for channel in self.workspace.channels.values() for post in channel.posts]
            posts = sorted(shared + self._private_posts(who), key=lambda post: post.ts, reverse=True)
            on = next((seen for seen in map(self._see, posts) if label in seen.buttons), None)
            assert on, f"{who} sees no {label} button"
        await self.act(self.payloads.click(who, label, *on.source))

    async def home(self, who):
        await self.act(self.payloads.home_opened(who))
        return self.shown_home(who)

    def shown_home(self, who):
        view = self.workspace.homes[self.workspace.user(who).id]
        return self._see_blocks(view, view["blocks"])

    def _modal(self, who):
        return self.workspace.modals.get(self.workspace.user(who).id)

    def _held(self, view):
        return self._typed.get(view["id"]) or prefilled(view)

    def form(self, who):
        view = self._modal(who)
        if view is None:
            return None
        fields = {}
        for block in inputs(view):
            key, value = block["block_id"].partition("+")[0], self._held(view)[block["block_id"]]
            text = " ".join(f"<@{user}>" for user in value) if isinstance(value, list) else value
            text = re.sub(r"<@(\w+)>", lambda match: f"@{self.workspace.users[match[1]].name}", text)
            joint = "\n" if block["element"]["action_id"] == "line" else " "
            fields[key] = joint.join(filter(None, (fields.get(key), text)))
        return fields

    async def submit(self, who, **fields):
        view, user = self._modal(who), self.workspace.user(who)
        assert view, f"{who} has no form open"
        held = dict(self._held(view))
        for key, text in fields.items():
            assert key in held, f"the form has only {list(held)}"
            if isinstance(held[key], list):
                held[key] = [self.workspace.user(name).id for name in re.findall(r"\w+", text)]
            else:
                held[key] = text
            held |= {block_id: "" for block_id in held if block_id.startswith(f"{key}+")}
        self._typed[view["id"]] = held
        # Slack's own client stops an empty required field.
        empty = [block for block in inputs(view) if not block["optional"] and not held[block["block_id"]]]
        errors = {block["block_id"]: "Please complete this required field." for block in empty}
        if not errors:
            ack = await self.send(self.payloads.submission(who, held))
            assert ack.status == 200
            errors = ack.body.get("errors", {})
            self.templates.look_at(errors)
        assert errors.keys() <= held.keys()
        for error in errors.values():
            self.workspace.add(Post(self.workspace.im(user), self.slack.timestamp(), error))
        if not errors:
            del self.workspace.modals[user.id]
        await self.settle()
        return errors

    def group(self, channel="flat"):
        return [self._see(post) for post in self.workspace.channel(channel).posts]

    def private(self, who):
        return [self._see(post) for post in self._private_posts(who)]

    def _private_posts(self, who):
        return self.workspace.private[self.workspace.user(who).id]

    def _see_blocks(self, holder, blocks):
        styles = {button["text"]["text"]: button.get("style") for button in slack_blocks.buttons(blocks)}
        seen = Seen(slack_blocks.read(blocks, self.workspace.users), list(styles))
        seen.dangers = [label for label, style in styles.items() if style == "danger"]
        for image in slack_blocks.images(blocks):
            seen.pictures.append((self.slack.files[image["slack_file"]["id"]]["content"], image["alt_text"]))
        seen.source = (holder, blocks)
        return seen

    def _see(self, post):
        seen, users = self._see_blocks(post, post.blocks), self.workspace.users
        seen.text = seen.text or post.text
        seen.pings = [users[ping].name if ping in users else ping for ping in post.pings]
        if post.file:
            seen.files[post.file["filename"]] = post.file["content"].decode("utf-8-sig")
        return seen
