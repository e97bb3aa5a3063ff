import json
import logging
import subprocess
import sys
from pathlib import Path

import bot
from bot.logs import JsonFormatter

SECRET = "xoxb-1234.56"
OUR_FILE = str(Path(bot.__file__).parent / "rounds" / "engine.py")


def logged(message, *arguments, file=OUR_FILE, error=None, **fields):
    exc_info = error and (type(error), error, error.__traceback__)
    record = logging.getLogger("bot.jobs").makeRecord(
        "bot.jobs", logging.ERROR, file, 12, message, arguments, exc_info, "handle", fields
    )
    line = JsonFormatter().format(record)
    assert SECRET not in line
    return json.loads(line)


def test_our_records_keep_their_words_and_known_fields_but_no_arguments():
    entry = logged("refused %s", SECRET, round=7, platform="slack", values=SECRET)
    del entry["time"]
    assert entry == {
        "level": "error",
        "logger": "bot.jobs",
        "event": "refused %s",
        "round": 7,
        "platform": "slack",
    }


def test_a_library_gives_only_its_place_even_through_one_of_our_loggers():
    entry = logged(f"sent {SECRET}", file="/library/client.py", reason=SECRET)
    assert entry["event"] == "client.py:12 in handle"


def test_an_exception_logged_in_place_of_words_gives_no_text():
    assert logged(ValueError(SECRET))["event"] == "engine.py:12 in handle"
    assert logged("failed", reason=ValueError(SECRET))["reason"] == "ValueError"


def test_exceptions_give_their_types_and_stacks_but_no_text():
    try:
        try:
            int(SECRET)
        except ValueError as error:
            error.add_note(SECRET)
            raise ExceptionGroup(SECRET, [KeyError(SECRET)]) from error
    except ExceptionGroup as error:
        entry = logged("failed", error=error)
    assert [part["error"] for part in (entry, *entry["causes"])] == [
        "ExceptionGroup",
        "KeyError",
        "ValueError",
    ]
    assert entry["stack"][0].startswith(f"{__file__}:")


def test_a_process_logs_no_text_from_libraries_warnings_or_forgotten_tasks():
    program = f"""
import asyncio, logging, warnings
from bot import logs

async def fail():
    raise ValueError("{SECRET}")

async def forget():
    asyncio.create_task(fail())
    await asyncio.sleep(0)

logs.configure("DEBUG")
logging.getLogger("slack_sdk").debug("{SECRET}")
logging.getLogger("discord.http").warning("sent %s", "{SECRET}")
warnings.warn("{SECRET}")
asyncio.run(forget())
"""
    log = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stderr
    assert [json.loads(line)["logger"] for line in log.splitlines()] == [
        "discord.http",
        "py.warnings",
        "asyncio",
    ]
    assert SECRET not in log
