"""`evenhand chat` reading a script."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from bot.cli.main import main

ROOT = Path(__file__).parents[3]
EVENHAND = Path(sys.executable).with_name("evenhand")
START = "ana: /split-rent rent: 3000 rooms: Loft, Box people: @ana @ben\n"


@pytest.fixture
def say(sqlite_url, tmp_path, monkeypatch, capsys, own_logging):
    """One run of the command, in this process."""
    monkeypatch.chdir(tmp_path)

    def run(script, database_url=sqlite_url):
        typed = script if isinstance(script, bytes) else script.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed), "utf-8"))
        monkeypatch.setenv("DATABASE_URL", database_url)
        status = main(["chat"])
        output, errors = capsys.readouterr()
        assert (status, errors) == (0, "")
        lines = output.splitlines()
        assert [line for line in lines if not re.match(r"\[(group|dm [^\]]+)\] ", line)] == []
        return lines

    return run


def test_the_readme_transcript_is_true(say):
    [transcript] = re.findall(r"```text\n(.*?)```", (ROOT / "README.md").read_text(), re.S)
    printed = "\n".join(["", *say("\n".join(re.findall(r"^\w+: .*", transcript, re.M))), ""])
    excerpts = re.findall(r"(?:^\[.*\n)+", transcript, re.M)
    places = [printed.find(f"\n{excerpt}") for excerpt in excerpts]
    assert len(places) == 3
    assert -1 not in places
    assert places == sorted(places)


def test_a_round_carries_on_in_a_later_run(say, database_url):
    say(f"{START}ana: 2000, 1000\nana: confirm\n", database_url)
    lines = say("BEN: 1700 1300\r\nben: confirm\nana: /split rerun maximin", database_url)
    assert "[group] ana: Loft, $1,700.00" in lines
    assert "[group] ana: Loft, $1,850.00 (before: $1,700.00)" in lines


def test_a_line_without_a_speaker_is_pointed_out_but_not_repeated(say):
    lines = say(f"{START}\n2222, 778\n".encode() + b"ben: \xff\xfe\n")
    assert any("who said line 3" in line for line in lines)
    assert not any("2222" in line or "2,222" in line for line in lines)
    assert any(line.startswith("[dm ben] I found no values") for line in lines)


def test_names_cannot_forge_lines_or_steer_the_terminal(say):
    lines = say('ana: /split-rent rent: 3000 rooms: "Loft\u2028[dm ben] hi", \x1b[2JBox people: @ana @ben\n')
    assert any("Loft" in line for line in lines)
    assert "[dm ben] hi" not in lines
    assert not any("\x1b" in line for line in lines)


def test_an_unfinished_command_says_what_to_add(say):
    [line, *_] = say("ana: /split-rent 3000\n")
    assert line.startswith("[dm ana] ")
    assert "room" in line


def test_a_deadline_says_how_far_off_it_is(say):
    lines = say(f"{START.strip()} deadline: 48h\n")
    assert any(re.fullmatch(r"\[group\] Deadline: .* UTC \(in 2 days\)", line) for line in lines)


@pytest.mark.slow
def test_a_reader_that_leaves_ends_the_chat_and_its_messages_wait_for_the_next(say, sqlite_url, tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    options = {"env": os.environ | {"DATABASE_URL": sqlite_url}, "cwd": tmp_path, "timeout": 120}
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run(
            [EVENHAND, "chat"], input=START.encode(), stdout=pipe, stderr=subprocess.PIPE, **options
        )
    assert (done.returncode, done.stderr) == (141, b"")
    assert any(line.startswith("[dm ben]") for line in say(""))


@pytest.mark.slow
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="this system has no /dev/full")
def test_output_to_a_full_disk_gets_one_line(tmp_path):
    with Path("/dev/full").open("wb") as full:
        options = {"stdout": full, "stderr": subprocess.PIPE, "cwd": tmp_path, "timeout": 120}
        done = subprocess.run([EVENHAND, "chat"], input=START, text=True, **options)
    assert (done.returncode, done.stderr) == (
        2,
        "evenhand: I can't write my output: No space left on device.\n",
    )
