"""A program written against a release keeps working. The expected results are that release's."""

import json

import pytest

from tests.release import programs, recordings, surface
from tests.release.command_line import evenhand

SHEET = "Name,Loft,Garden,Box\nAna,1400,900,700\nBen,1200,1050,750\nCy,1090,1000,910\n"
HOUSE = ["ana: 1400, 900, 700", "ben: loft 1200, garden 1050, box 750", "cy: 1090 1000 910"]
CONFIRM = ["ana: confirm", "ben: confirm", "cy: confirm"]
RENT = "ana: /split-rent 3000 Loft, Garden, Box @ana @ben @cy"

# The second release gave these a list of choices, so that Discord's client now offers only what works.
NARROWED = {
    f"discord /{option} takes anything of type 3"
    for option in ("split close anyway", "split forget confirm", "split edit each", "split-items each")
}
RESULTS = json.loads(recordings.read(recordings.FOLDER / "format_2/results.json"))


@pytest.fixture(scope="module")
def facts():
    return surface.facts()


@pytest.mark.parametrize("folder", ["format_1", "format_2"])
def test_the_public_surface_has_only_grown(facts, folder):
    released = recordings.read(recordings.FOLDER / folder / "surface.txt").splitlines()
    assert sorted(set(released) - NARROWED - facts) == []


def slow_if_it_starts_a_bot(name):
    return pytest.param(name, marks=pytest.mark.slow) if name.startswith(("chat", "discord")) else name


@pytest.mark.parametrize("name", [slow_if_it_starts_a_bot(name) for name in RESULTS])
def test_programs_get_what_the_second_release_gave_them(name):
    assert recordings.as_known_to(RESULTS[name], programs.PROGRAMS[name]()) == RESULTS[name]


def test_a_result_may_gain_keys_but_not_lose_or_change_any():
    released = {"rows": [{"pays": "5.00"}], "envy": 0}

    def is_kept(result):
        return recordings.as_known_to(released, result) == released

    assert is_kept({"rows": [{"pays": "5.00", "room": "4.00"}], "envy": 0, "period": "month"})
    assert not is_kept({"rows": [{"pays": "5.00"}]})
    assert not is_kept({"rows": [{"pays": "5.01"}], "envy": 0})
    assert not is_kept({"rows": [{"pays": "5.00"}, {"pays": "0.00"}], "envy": 0})


@pytest.mark.slow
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
def test_chats_get_what_the_first_release_gave_them(script, result):
    chat = programs.chat(script)
    assert (chat["status"], chat["lines with no reader"]) == (0, [])
    assert ", ".join(f"{row['gets']} {row['pays']}" for row in chat["split"]) == result


def test_solve_keeps_the_first_releases_json_and_exit_statuses():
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
    report = json.loads(evenhand("solve", "-", "--pot", "60", "--json", "--trace", typed=SHEET).output)
    assert {key: report[key] for key in released} == released
    assert {"from": "Ana", "to": "Cy", "amount": "110.00"} in report["transfers"]
    assert report["trace"][0].keys() >= {"shares", "overdemanded", "underdemanded"}
    assert evenhand("solve", "-", "--rent", "lots", typed=SHEET).status == 2
