"""A newcomer at a real terminal, with no tokens."""

import os
import pty
import re
import select
import subprocess
import sys
from pathlib import Path

import pytest

WIPE = "\033[H\033[2J\033[3J"
PROMPT = re.compile(r"(\? |> |\] |can see\. )\Z")
# A surveyed house; docs/mechanisms.md gives its source and its prices.
HOUSE = {
    "Ana": "1169, 1093, 1196, 1042",
    "Ben": "1144, 1093, 1195, 1068",
    "Cy": "1141, 1104, 1178, 1077",
    "Dee": "1144, 1093, 1246, 1017",
}


class Keyboard:
    def __init__(self, folder):
        self.terminal, inner = pty.openpty()
        self.process = subprocess.Popen(
            [Path(sys.executable).with_name("evenhand"), "run"],
            **dict.fromkeys(("stdin", "stdout", "stderr"), inner),
            env=os.environ | {"TERM": "dumb", "COLUMNS": "100"},
            cwd=folder,
        )
        os.close(inner)
        self.output = b""
        self._read_to_prompt()

    @property
    def screen(self):
        """With what has scrolled off it."""
        return self.output.decode(errors="ignore").replace("\r", "").rpartition(WIPE)[2]

    def type(self, *lines):
        for line in lines:
            os.write(self.terminal, f"{line}\n".encode())
            self._read_to_prompt()
        return self.screen

    def _read_to_prompt(self):
        while True:
            assert select.select([self.terminal], [], [], 60)[0], self.screen
            try:
                chunk = os.read(self.terminal, 65536)
            except OSError:
                chunk = b""
            self.output += chunk
            if not chunk or PROMPT.search(self.screen):
                return


@pytest.fixture
def sit_down(tmp_path):
    keyboards = []

    def start():
        keyboards.append(Keyboard(tmp_path))
        return keyboards[-1]

    yield start
    for keyboard in keyboards:
        keyboard.process.kill()
        keyboard.process.wait()
        os.close(keyboard.terminal)


def test_a_newcomer_reaches_a_split_breakdowns_and_a_rerun(sit_down):
    keyboard = sit_down()
    assert "DISCORD_TOKEN" in keyboard.screen
    assert "Press Enter to split a rent" in keyboard.type("Ana")
    keyboard.type("", "4500", "Attic, Garden, Front, Box", "Ana, Ben, Cy, Dee")
    for name, values in HOUSE.items():
        assert keyboard.screen.endswith(f"{name}> ")
        assert values in keyboard.type(values, "confirm")
        assert values not in keyboard.type("")
        assert f"Only for {name}" not in keyboard.type("")

    assert "Ana: Attic, $1,144.00\nBen: Box, $1,068.00\nCy: Garden, $1,093.00\n" in keyboard.screen
    assert "You valued that at $1,169.00" in keyboard.screen
    assert "1,246" not in keyboard.screen
    assert "`/split rerun`" in keyboard.screen
    assert "Ana: Attic, $1,149.50 (before: $1,144.00)" in keyboard.type("/split rerun maximin")

    assert "1,169" not in keyboard.type("quit")
    assert "Dee: Front, $1,226.50" in keyboard.screen
    assert keyboard.process.wait() == 0


def test_enter_opens_the_form_after_stray_text_and_a_mistake_there_asks_for_that_field_alone(sit_down):
    keyboard = sit_down()
    before = keyboard.type("Ana", "hello", "3000", "/split help").count("Total rent")
    assert keyboard.type("").count("Total rent") == before + 1
    screen = keyboard.type("800-900", "Loft, Box", "Ana, Ben")
    assert screen.count("Total rent") == before + 2
    assert "Rent split #1: $900.00 a month\nRooms: Loft and Box" in keyboard.type("900")


def test_a_round_is_picked_up_after_quitting(sit_down):
    sit_down().type("Ana", "/split-rent 3000 Loft, Box @Ana @Ben", "2000 1000", "confirm", "quit")
    keyboard = sit_down()
    assert "I need your values" in keyboard.type("Ben")
    assert "Ana: Loft, $1,700.00" in keyboard.type("/split values", "1700", "1300", "", "confirm")
    assert "Rent split #1: $3,200.00" in keyboard.type("@Ana", "", "/split reopen", "/split edit rent: 3200")
