"""A program written against 467b944 keeps working. The expected results are that release's."""

import csv
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.release import surface

SHEET = "Name,Loft,Garden,Box\nAna,1400,900,700\nBen,1200,1050,750\nCy,1090,1000,910\n"
HOUSE = ["ana: 1400, 900, 700", "ben: loft 1200, garden 1050, box 750", "cy: 1090 1000 910"]
CONFIRM = ["ana: confirm", "ben: confirm", "cy: confirm"]
RENT = "ana: /split-rent 3000 Loft, Garden, Box @ana @ben @cy"


def evenhand(folder, *arguments, typed):
    command = [Path(sys.executable).with_name("evenhand"), *arguments]
    environment = os.environ | {"PYTHONUTF8": "1"}
    return subprocess.run(
        command, input=typed, cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )


def test_the_public_surface_has_only_grown():
    released = (Path(__file__).parent / "format_1/surface.txt").read_text().splitlines()
    assert set(released) - surface.facts() == set()


@pytest.mark.parametrize(
    ("script", "result"),
    [
        ([RENT, *HOUSE, *CONFIRM], "Loft 1130.00, Garden 980.00, Box 890.00"),
        (
            [RENT, *HOUSE, *CONFIRM, "ana: /split rerun maximin"],
            "Loft 1280.00, Garden 930.00, Box 790.00",
        ),
        ([RENT, *HOUSE, "cy: budget 800", *CONFIRM], "Loft 1280.00, Garden 930.00, Box 790.00"),
        (
            [RENT + " start: 1200, 1000, 800", *HOUSE, *CONFIRM],
            "Loft 1200.00, Garden 1000.00, Box 800.00",
        ),
        (
            [
                "ana: /split-items Sofa, TV, Desk @ana @ben",
                "ana: 300 200 50",
                "ben: 246 100 80",
                *CONFIRM[:2],
            ],
            "Sofa and TV 133.00, Desk -133.00",
        ),
        (
            [
                "ana: /split-items items: Piano people: @ana @ben @cy pot: 300 each: one",
                *("ana: 900", "ben: 600", "cy: 0", *CONFIRM),
            ],
            "Piano 300.00,  -300.00,  -300.00",
        ),
    ],
)
def test_scripted_chats_give_the_same_results(tmp_path, script, result):
    done = evenhand(tmp_path, "chat", typed="\n".join([*script, "dee: /split export"]))
    lines = done.stdout.splitlines()
    assert done.returncode == 0
    assert all(re.match(r"\[(group|dm \w+)\] ", line) for line in lines)
    rows = csv.DictReader(line.removeprefix("[dm dee] ") for line in lines if line.startswith('[dm dee] "'))
    assert ", ".join(f"{row['gets']} {row['pays']}" for row in rows) == result


def test_solve_keeps_its_json_and_exit_statuses(tmp_path):
    released = {
        "mechanism": "minimal-share",
        "currency": "USD",
        "allocation": [
            {"person": "Ana", "gets": ["Loft"], "pays": "110.00"},
            {"person": "Ben", "gets": ["Garden"], "pays": "-40.00"},
            {"person": "Cy", "gets": ["Box"], "pays": "-130.00"},
        ],
        "unassigned": [],
        "max_envy": "0.00",
        "within_budgets": True,
        "shaped_by_budgets": False,
        "columns": ["Loft", "Garden", "Box"],
    }
    report = json.loads(
        evenhand(tmp_path, "solve", "-", "--pot", "60", "--json", "--trace", typed=SHEET).stdout
    )
    assert {key: report[key] for key in released} == released
    assert {"from": "Ana", "to": "Cy", "amount": "110.00"} in report["transfers"]
    assert report["trace"][0].keys() >= {"shares", "overdemanded", "underdemanded"}
    assert evenhand(tmp_path, "solve", "-", "--rent", "lots", typed=SHEET).returncode == 2
