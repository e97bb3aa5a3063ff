"""Start-up and shut-down, with the real engine and worker and a platform that records what it is asked."""

import asyncio
import math
import socket
import time
from functools import partial

import aiohttp
import pytest
from aiohttp import web
from prometheus_client.parser import text_string_to_metric_families

from bot.cli.doctor import examine
from bot.content.parts import Message
from bot.domain.records import Place
from bot.errors import SetupError
from bot.serving import platforms, worker_watch
from bot.serving.lifetime import Lifetime
from bot.serving.process import port_for, serve
from bot.settings import Settings
from bot.storage import outbox
from tests.rigs.postgres import free_port
from tests.rigs.waiting import until

DISCORD = {"discord_token": "unused"}
SOCKET_MODE = {"slack_bot_token": "unused", "slack_app_token": "unused"}
SLACK_HTTP = {"slack_bot_token": "unused", "slack_signing_secret": "unused"}


class Recorder:
    """A platform and its messenger. A step named in `hooks` also awaits that hook."""

    def __init__(self, name, engine, steps, hooks):
        self.platform, self.engine, self.steps, self.hooks = name, engine, steps, hooks
        self.messenger = self

    async def step(self, name):
        if name in self.hooks:
            await self.hooks[name](self)
        self.steps.append(name)

    async def queue(self, queued_at):
        delivery = outbox.Delivery("post", Place(self.platform, "T1", "T1", "C1"), Message("hello"))
        async with self.engine.database.transaction() as connection:
            await outbox.add(connection, [delivery], queued_at)

    async def log_in(self):
        await self.step("log in")
        return [f"{self.platform} logged in"]

    def routes(self):
        async def event(_request):
            await self.step("event")
            return web.Response()

        return [web.get(f"/{self.platform}/events", event)]

    async def listen(self):
        await self.step("listen")
        try:
            await asyncio.Future()
        finally:
            self.steps.append("stop listening")

    async def send_group(self, place, outgoing):
        await self.step("send")
        return "1"

    async def drain(self):
        await self.step("drain")

    async def close(self):
        await self.step("close")


class Process:
    def __init__(self, database_url, credentials, role=None, hooks=(), drain_seconds=60):
        self.port = free_port()
        self.settings = Settings(
            _env_file=None,
            database_url=database_url,
            port=self.port,
            evenhand_host="127.0.0.1",
            **credentials,
        )
        self.role, self.hooks, self.lifetime = role, hooks, Lifetime(drain_seconds)
        self.steps, self.platforms, self.lines = [], {}, asyncio.Queue()

    def build(self, name, engine, _settings):
        self.platforms[name] = Recorder(name, engine, self.steps, self.hooks)
        return self.platforms[name]

    async def run(self):
        try:
            serving = partial(
                serve, self.settings, self.role, self.lifetime, self.lines.put_nowait, self.build
            )
            await self.lifetime.run(serving)
        finally:
            self.lines.put_nowait(None)

    async def __aenter__(self):
        self.task = asyncio.create_task(self.run())
        while line := await self.lines.get():
            if "is running" in line:
                return self
        raise AssertionError(f"the process did not start: {self.task.exception()!r}")

    async def __aexit__(self, *error):
        self.lifetime.end()
        await self.task

    async def get(self, path):
        async with aiohttp.request("GET", f"http://127.0.0.1:{self.port}{path}") as response:
            return response.status, await response.text()

    async def metric(self, name):
        _, text = await self.get("/metrics")
        families = text_string_to_metric_families(text)
        return next(family.samples[0].value for family in families if family.name == name)

    async def is_listening(self):
        try:
            _, writer = await asyncio.open_connection("127.0.0.1", self.port)
        except OSError:
            return False
        writer.close()
        return True


async def hang(_platform):
    await asyncio.Future()


async def refuse(_platform):
    raise SetupError("The token is wrong.")


async def test_stopping_finishes_the_request_in_hand_and_sends_its_answer_before_closing(sqlite_url):
    async def stop_meanwhile(_platform):
        process.lifetime.end()
        while await process.is_listening():  # noqa: ASYNC110
            await asyncio.sleep(0.01)

    hooks = {"event": stop_meanwhile, "drain": lambda platform: platform.queue(time.time())}
    async with Process(sqlite_url, SLACK_HTTP, hooks=hooks) as process:
        assert await process.get("/slack/events") == (200, "")
    assert process.steps == ["log in", "listen", "stop listening", "event", "drain", "send", "close"]


async def test_a_drain_that_is_stuck_is_given_up(sqlite_url):
    async with Process(
        sqlite_url, DISCORD, hooks={"drain": hang, "close": hang}, drain_seconds=0.1
    ) as process:
        pass
    assert "drain" not in process.steps


async def test_a_signal_during_start_up_does_not_wait_for_the_platform(sqlite_url):
    async def signalled(platform):
        process.lifetime.end()
        await hang(platform)

    process = Process(sqlite_url, DISCORD, hooks={"log in": signalled})
    await process.run()
    assert process.steps == ["close"]


@pytest.mark.parametrize(("step", "steps"), [("log in", ["close"]), ("listen", ["log in", "drain", "close"])])
async def test_a_platforms_refusal_ends_the_process_with_its_words(sqlite_url, step, steps):
    process = Process(sqlite_url, DISCORD, hooks={step: refuse})
    with pytest.raises(SetupError, match="token is wrong"):
        await process.run()
    assert process.steps == steps


async def test_a_busy_port_is_named(sqlite_url):
    process = Process(sqlite_url, SLACK_HTTP)
    with (
        socket.create_server(("127.0.0.1", process.port)),
        pytest.raises(SetupError, match=f"127.0.0.1:{process.port}: Address already in use"),
    ):
        await process.run()


async def test_web_takes_http_events_and_neither_holds_sockets_nor_sends(sqlite_url):
    async with Process(sqlite_url, DISCORD | SLACK_HTTP, "web") as process:
        await process.platforms["slack"].queue(time.time())
        await process.get("/slack/events")
    assert list(process.platforms) == ["slack"]
    assert process.steps == ["log in", "event", "drain", "close"]


async def test_a_worker_holds_sockets_and_sends_but_takes_no_http_events(sqlite_url):
    async with Process(sqlite_url, DISCORD | SLACK_HTTP, "worker") as process:
        await process.platforms["discord"].queue(time.time())
        assert (await process.get("/slack/events"))[0] == 404
        assert await process.get("/healthz") == (200, "ok\n")
    assert (process.steps.count("listen"), process.steps.count("send")) == (2, 1)


@pytest.mark.parametrize("credentials", [DISCORD, SOCKET_MODE])
async def test_web_stays_up_when_every_event_comes_by_socket(sqlite_url, credentials):
    async with Process(sqlite_url, credentials, "web") as process:
        assert await process.get("/healthz") == (200, "ok\n")
    assert process.platforms == {}


@pytest.mark.parametrize(
    ("options", "ports"),
    [
        (DISCORD, [None, 3000, None]),
        (SOCKET_MODE, [None, 3000, None]),
        (SLACK_HTTP, [3000, 3000, None]),
        (DISCORD | {"port": 8000}, [8000, 8000, 8000]),
    ],
)
def test_a_port_is_opened_only_when_asked_for_or_needed(options, ports):
    assert [port_for(Settings(_env_file=None, **options), role) for role in (None, "web", "worker")] == ports


async def test_health_and_metrics_follow_the_database_through_an_outage(own_postgres):
    async with Process(own_postgres.new_database(), SLACK_HTTP, "web") as process:
        assert await process.metric("evenhand_outbox_oldest_seconds") == 0
        await process.platforms["slack"].queue(time.time() - 3600)
        await asyncio.to_thread(own_postgres.stop)
        assert await process.get("/healthz") == (503, "database unreachable\n")
        assert math.isnan(await process.metric("evenhand_outbox_waiting"))
        await asyncio.to_thread(own_postgres.start)
        assert await process.get("/healthz") == (200, "ok\n")
        assert await process.metric("evenhand_outbox_waiting") == 1
        assert await process.metric("evenhand_outbox_oldest_seconds") >= 3600


@pytest.fixture
def quick_checks(monkeypatch):
    monkeypatch.setattr(worker_watch, "_CHECK_SECONDS", 0.05)


async def test_a_web_process_without_a_worker_says_so_in_its_log_its_metric_and_doctor(
    database_url, tmp_path, quick_checks, caplog, capsys, monkeypatch
):
    async def doctor():
        return await examine(front.settings), capsys.readouterr().out

    options = SLACK_HTTP | {"evenhand_pictures": False}
    elsewhere = f"sqlite:///{tmp_path}/another-disk.db"
    async with Process(database_url, options, "web") as front, Process(elsewhere, options, "worker"):
        monkeypatch.setattr(platforms, "build", lambda name, engine, _: Recorder(name, engine, [], ()))
        await front.platforms["slack"].queue(time.time())
        await until(lambda: "no worker is alive on this database, so nothing is sent" in caplog.messages)
        assert await front.metric("evenhand_workers_alive") == 0
        is_well, report = await doctor()
        assert not is_well and "FAULT Workers: no worker is alive for Slack" in report

        async with Process(database_url, options, "worker") as worker:
            await until(lambda: "send" in worker.steps)
            await until(partial(counts_a_worker, front))
            is_well, report = await doctor()
            assert is_well and "ok    Workers: 1 alive" in report
        assert await front.metric("evenhand_workers_alive") == 0
    is_well, report = await doctor()
    assert is_well and "note  Workers: no worker is alive for Slack" in report


async def counts_a_worker(process):
    return await process.metric("evenhand_workers_alive") == 1


async def test_a_web_process_sends_for_a_worker_that_still_believes_itself_alone(sqlite_url, quick_checks):
    async with Process(sqlite_url, SLACK_HTTP) as resting:
        await until(partial(counts_a_worker, resting))
        await asyncio.sleep(0.5)  # its last look around after starting
        async with Process(sqlite_url, SLACK_HTTP, "web") as front:
            await front.platforms["slack"].engine.welcome_channel(Place("slack", "T1", "T1", "C1"))
            await until(lambda: "send" in front.steps + resting.steps)
