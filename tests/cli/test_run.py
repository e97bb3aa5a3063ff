"""`evenhand run` as a real process, against the fake Slack."""

import asyncio
import json
import os
import re
import signal
import socket
import sys
from contextlib import asynccontextmanager
from pathlib import Path

import pytest

from bot.cli.main import main
from tests.rigs.postgres import free_port
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import Payloads

PROCFILE = Path(__file__).parents[2] / "Procfile"
START = "/split-rent rent: 3000 rooms: Loft, Box people: @ana @ben"


@pytest.fixture
async def slack():
    async with FakeSlack() as slack:
        yield slack


@pytest.fixture
def launch(tmp_path):
    @asynccontextmanager
    async def launched(command, **settings):
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        fixed = {"PATH": path, "EVENHAND_HOST": "127.0.0.1", "EVENHAND_PICTURES": "false"}
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), asyncio.subprocess.PIPE)
        process = await asyncio.create_subprocess_exec(
            *command.split(), env=os.environ | fixed | settings, cwd=tmp_path, **pipes
        )
        try:
            async with asyncio.timeout(120):
                yield process
        finally:
            if process.returncode is None:
                process.terminate()
                await process.communicate()

    return launched


async def outcome(process, typed=""):
    output, errors = await process.communicate(typed.encode())
    return process.returncode, output.decode(), errors.decode()


async def until_running(process):
    while b"Evenhand is running" not in (line := await process.stdout.readline()):
        assert line, await process.stderr.read()


async def play_a_round(slack, port=None):
    payloads, changed = Payloads(slack), asyncio.Event()
    slack.watchers.append(lambda *_: changed.set())

    async def say(payload, until, heard_in):
        url = f"http://127.0.0.1:{port}/slack/events"
        ack = await (slack.send_http(url, payload) if port else slack.send_socket(payload, patience=60))
        assert ack.status == 200
        while not any(until in json.dumps(post.blocks) for post in heard_in):
            changed.clear()
            await changed.wait()

    group = slack.workspace.channel("flat").posts
    ana, ben = (slack.workspace.private[slack.workspace.user(name).id] for name in ("ana", "ben"))
    await say(payloads.command("ana", START), "Loft", ben)
    await say(payloads.dm("ana", "2345.67, 654.33"), "2,345.67", ana)
    await say(payloads.dm("ben", "1611.11, 1388.89"), "1,611.11", ben)
    await say(payloads.dm("ana", "confirm"), "Confirmed by 1", group)
    await say(payloads.dm("ben", "confirm"), "1,388.89", group)


@pytest.mark.parametrize(("mode", "stop"), [("socket", signal.SIGINT), ("http", signal.SIGTERM)])
async def test_one_process_serves_a_round_and_logs_no_values_or_tokens(launch, slack, mode, stop):
    port = free_port() if mode == "http" else None
    settings = slack.environment(mode) | {"PORT": str(port or ""), "EVENHAND_LOG_LEVEL": "DEBUG"}
    async with launch("evenhand run", **settings) as process:
        await until_running(process)
        slack.fail("chat.postMessage", "drop")
        await play_a_round(slack, port)
        process.send_signal(stop)
        status, _, log = await outcome(process)
    assert status == 0
    assert {"started", "will retry", "stopping"} <= {json.loads(line)["event"] for line in log.splitlines()}
    assert not re.search(r"xoxb|xapp|signing-secret|2,?345\.?67|654\.?33", log)


@pytest.mark.slow
@pytest.mark.parametrize("mode", ["socket", "http"])
async def test_the_procfile_serves_a_round_under_honcho(launch, slack, mode):
    port, honcho = free_port(), f"honcho --procfile {PROCFILE}"
    async with launch(f"{honcho} start release") as release:
        status, output, _ = await outcome(release)
    assert (status, "now up to date" in output) == (0, True)

    async with launch(f"{honcho} start --port {port} web worker", **slack.environment(mode)) as process:
        await until_running(process)
        await until_running(process)
        await play_a_round(slack, port if mode == "http" else None)
        process.terminate()
        _, output, _ = await outcome(process)
    assert output.count('"event": "stopping"') == 2


async def test_an_oauth_code_reaches_no_log(launch, slack):
    port = free_port()
    settings = slack.environment("oauth") | {"PORT": str(port), "EVENHAND_LOG_LEVEL": "DEBUG"}
    async with launch("evenhand run --only web", **settings) as process:
        await until_running(process)
        async with slack.session.get(
            f"http://127.0.0.1:{port}/slack/oauth_redirect?code=hunter2"
        ) as response:
            assert response.status == 400
        process.terminate()
        _, output, log = await outcome(process)
    assert "hunter2" not in output + log
    assert [json.loads(line)["event"] for line in log.splitlines()][-1] == "stopping"


async def test_a_wrong_token_gets_one_line(launch, slack):
    settings = slack.environment("socket") | {"SLACK_BOT_TOKEN": "xoxb-hunter2"}
    async with launch("evenhand run", **settings) as process:
        status, _, errors = await outcome(process)
    [line] = errors.splitlines()
    assert status == 2
    assert line.startswith("evenhand: Slack refused SLACK_BOT_TOKEN")
    assert "hunter2" not in line


@pytest.mark.slow
async def test_a_busy_port_gets_one_line(launch, slack):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        async with launch("evenhand run", **slack.environment("http"), PORT=port) as process:
            status, _, errors = await outcome(process)
    [line] = errors.splitlines()
    assert status == 2
    assert line.startswith(f"evenhand: I can't listen on 127.0.0.1:{port}")


async def test_without_credentials_it_says_how_to_connect_and_opens_the_chat(launch):
    async with launch("evenhand run", PYTHONPROFILEIMPORTTIME="1") as process:
        status, output, errors = await outcome(process, f"ana: {START}\n")
    assert status == 0
    assert "DISCORD_TOKEN" in errors and "SLACK_BOT_TOKEN" in errors
    assert {line.partition("]")[0] for line in output.splitlines()} == {"[group", "[dm ana", "[dm ben"}
    imported = {line.rpartition("|")[2].strip() for line in errors.splitlines()}
    assert imported & {"sqlalchemy", "discord", "slack_bolt"} == {"sqlalchemy"}


@pytest.mark.parametrize("words", ["run", "run --only worker"])
def test_without_credentials_or_input_it_fails_so_that_a_supervisor_notices(
    words, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    with Path(os.devnull).open() as nothing:
        monkeypatch.setattr(sys, "stdin", nothing)
        assert main(words.split()) == 2
    *hints, last = capsys.readouterr().err.splitlines()
    assert last == "evenhand: There is nothing to serve. Set DISCORD_TOKEN, or Slack's credentials, or both."
    assert bool(hints) == (words == "run")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.slow
async def test_a_crash_is_logged_without_the_exceptions_text(launch, slack, tmp_path):
    (tmp_path / "faulty.py").write_text(
        "from bot.cli.main import main\n"
        "from bot.jobs.worker import Worker\n"
        "async def run(worker, stop, **_): int('hunter2')\n"
        "Worker.run = run\n"
        "raise SystemExit(main(['run']))\n"
    )
    async with launch("python faulty.py", **slack.environment("socket")) as process:
        status, _, log = await outcome(process)
    last = json.loads(log.splitlines()[-1])
    assert (status, last["event"], last["error"]) == (1, "crashed", "ValueError")
    assert "hunter2" not in log
