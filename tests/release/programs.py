"""Programs that someone might have written against the second release, each of which returns its results.

The recorder stores what the release gave. A change to a program therefore needs a new recording.
"""

import asyncio
import csv
import dataclasses
import json
import re
import shlex
import tempfile
from fractions import Fraction
from functools import partial
from itertools import takewhile

from sqlalchemy import select

import solver
from bot.storage.models import rounds
from solver import without_money
from tests.release.command_line import evenhand
from tests.release.houses import KINDS
from tests.rigs.discord import COMMAND, DiscordRig
from tests.rigs.world import World

# The library

_ROOMS = [[1400, 900, 700], [1200, 1050, 750], [1090, 1000, 910]]
_UNLIKE = [[2000, 500, 500], [1000, 1500, 500], [1400, 800, 800]]  # each mechanism has its own answer
_POINTS = [[6, 3, 1, 4], [80, 10, 10, 30]]
_TIED = [[5, 5, 5]] * 3
_LOTS = ((0,), (1,), (2,))
_SHARES = [Fraction(1, 2), Fraction(1, 4), Fraction(1, 4)]
_PROBLEM = solver.Problem(_ROOMS, -3000)
_divide_rent = partial(solver.divide, setting="rent")

_CALLS = {
    "solve": lambda: solver.solve(_PROBLEM, "maximal-share"),
    "solve with a trace": lambda: solver.solve(_PROBLEM, "compromise", trace=True),
    "demands": lambda: _PROBLEM.demands([-1000, -1000, -1000]),
    **{
        f"divide by {mechanism}": partial(_divide_rent, _UNLIKE, -3000, mechanism)
        for mechanism in ("maximal-share", "minimal-share", "compromise", "maximin", "robust", "blend:1/3")
    },
    "divide a tie": lambda: [_divide_rent(_TIED, -100, "maximin", seed=seed) for seed in range(3)],
    "divide within budgets": lambda: _divide_rent(_ROOMS, -3000, "maximin", budgets=[1200, None, None]),
    "divide from a start": lambda: _divide_rent(_ROOMS, -3000, "maximal-share", start=[1200, 1000, 800]),
    "divide shared rooms": lambda: _divide_rent(_ROOMS, -3000, "maximin", capacities=[2, 1, 1], level=False),
    "divide one each": lambda: solver.divide(_ROOMS[:2], 60, "minimal-share", setting="one"),
    "divide bundles": lambda: solver.divide(_POINTS, 0, "minimal-share", setting="any"),
    "certify": lambda: solver.certify(_ROOMS, -3000, _LOTS, (1000, 1000, 1000)),
    "compare": lambda: solver.compare(_ROOMS[1], 1, _LOTS, (1130, 980, 890)),
    "shortfall": lambda: solver.shortfall([900, 800, 700], -3000, setting="rent", agents=3),
    "settle": lambda: solver.settle([70, -100, 10]),
    "divide_house": lambda: solver.divide_house(_ROOMS, 3000, "maximal-share", heads=[2, 1, 1]),
    "divide_house with every rule": lambda: solver.divide_house(
        _ROOMS,
        3000,
        "maximin",
        heads=[2, 1, 1],
        nights=[4, 4, 2],
        singles=[2],
        common=Fraction(1, 4),
        bids=[[150], [50], [0]],
        lowest=500,
        highest=1500,
    ),
    "check_house": lambda: solver.check_house([1, 1], [2, 2], [1], "maximin"),
    "divide_estate": lambda: [
        solver.divide_estate(_ROOMS, 80, _SHARES, id_) for id_ in ("top-bid", "second-bid")
    ],
    "compare_lots": lambda: solver.compare_lots(
        _ROOMS[0], 0, _LOTS, (-280, 210, 70), _SHARES, (1400, 1050, 910)
    ),
    "allot things": lambda: [without_money.allot(_POINTS, rule) for rule in ("nash", "take-turns")],
    "allot chores": lambda: without_money.allot(_POINTS, "balanced", chores=True, capacities=[2, 1, 1, 1]),
    "allot one each": lambda: without_money.allot(_POINTS, "nash", one_each=True),
    "view": lambda: without_money.view(_POINTS[0], 0, ((1, 2), (0, 3))),
    "rota": lambda: without_money.rota(((0, 0, 0, 1), (0, 1, 0, 0)), [3, 1], 2),
    "check_size": lambda: without_money.check_size(51, [1, 1]),
}


def _as_json(value):
    if dataclasses.is_dataclass(value):
        names = [field.name for field in dataclasses.fields(value) if not field.name.startswith("_")]
        return {name: _as_json(getattr(value, name)) for name in names}
    if isinstance(value, dict):
        return sorted([key, _as_json(each)] for key, each in value.items())
    if isinstance(value, set | frozenset):
        return sorted(map(_as_json, value))
    if isinstance(value, tuple | list):
        return [_as_json(each) for each in value]
    return str(value) if isinstance(value, Fraction) else value


def _call(function):
    try:
        return _as_json(function())
    except solver.ProblemError:
        return "ProblemError"


# evenhand solve

_FLAT = "Name,Loft,Garden,Box\nAna,1400,900,700\nBen,1200,1050,750\nCy,1090,1000,910\n"
_SHEETS = {
    "flat": _FLAT,
    "tied": "Name,A,B,C\nAna,5,5,5\nBen,5,5,5\nCy,5,5,5\n",
    "budgets": "Name,Loft,Garden,Box,Budget\nAna,1400,900,700,\nBen,1200,1050,750,\nCy,1090,1000,910,800\n",
    "gaps": "Name,Sofa,TV\nAna,300,\nBen,200,100\n",
    "turned": "Room,Ana,Ben\nLoft,700,550\nBox,300,450\n",
    "low": "Name,Loft,Box x2\nAna,70,30\nBen,550,450\nCy,500,480\n",
    "house": "Name,Master,Mid,Box (single),Parking,Heads\nAna,1500,1300,,150,2\nBen,1130,1000,800,50,\n"
    "Cy,1050,950,900,0,\n",
    "stay": "Name,Loft,Box,Nights\nAna,700,500,\nBen,630,570,2\n",
    "estate": "Name,House,Cabin,Share\nAna,1200,600,50%\nBen,2000,400,25%\nCy,1400,900,25%\n",
}
_SOLVES = [
    "flat --rent 3000",
    "flat --rent 3000 --trace --mechanism minimal-share",
    "flat --rent €800/week --mechanism maximin",
    "flat --rent 3000 --currency JPY --start 1200,1000,800",
    "flat --rent 3000 --mechanism maximin --lowest 800 --highest 1200",
    "flat --rent 3000 --highest 1000",
    "flat --rent 3000 --common 1200",
    "flat --pot -60",
    "flat --pot 60 --bundles",
    "flat --points",
    "flat --chores",
    "flat --chores --mechanism take-turns",
    "tied --rent 100",
    "tied --rent 100 --seed 3",
    "budgets --rent 3000",
    "gaps --pot 0 --bundles --empty-as-zero",
    "turned --rent 1000 --people across",
    "low --rent 1500 --mechanism maximin",
    "low --rent 1500 --mechanism maximin --no-level",
    "house --rent 3000 --extras Parking",
    "house --rent 3000 --extras Parking --common 25%",
    "stay --rent '1200 for 4 nights'",
    "estate --pot 0 --bundles",
    "estate --pot 400 --bundles --mechanism second-bid",
    # These are refused.
    "flat",
    "flat --rent lots",
    "flat --rent 3000 --pot 0",
    "flat --pot 0 --common 50%",
    "flat --points --mechanism maximin",
    "gaps --pot 0 --bundles",
    "estate --pot 0",
]


def _solve(line):
    sheet, *flags = shlex.split(line)
    finished = evenhand("solve", "-", *flags, "--json", typed=_SHEETS[sheet])
    return {"status": finished.status, "json": json.loads(finished.output or "null")}


# evenhand chat


def _answers(kind):
    return [f"{who}: {values}" for who, values in KINDS[kind].values.items()]


def _confirmations(kind):
    return [f"{who}: confirm" for who in KINDS[kind].values]


def _round(kind, *before_confirming):
    return [f"ana: {KINDS[kind].command}", *_answers(kind), *before_confirming, *_confirmations(kind)]


# A chat draws its own seed, so these have no ties and no odd cents.
_CHATS = {
    **{kind: _round(kind) for kind in KINDS},
    "without labels": [
        "ana: /split-rent $3,000 per month Loft, Garden, Box @ana @ben @cy",
        *_round("rent")[1:],
    ],
    "a proposed start": [
        *("ana: /split-rent $1000 each Loft, Garden, Box @ana @ben @cy", "ana: yes"),
        *_round("rent")[1:],
    ],
    "one item each": _round("items", "ana: /split edit each: one pot: 60"),
    "a new rent and method": _round("rent", "ana: /split edit rent: 3300 mechanism: maximin highest: 1300"),
    "new house terms": _round("rent", "ana: /split edit add: @ana x2 common: 40% lowest: 700"),
    "house terms taken off": _round("couple", "ana: /split edit extras: none common: none lowest: none"),
    "budgets turned off": _round("rent", "cy: budget 800", "ana: /split edit budgets: off"),
    "a longer rota": _round("rota", "ana: /split edit weeks: 5"),
    "fewer heirs": _round("estate", "ana: /split edit people: @ana 75% @ben 25%"),
    "moving out": [
        *_round("rent"),
        *(
            "ana: /split reopen",
            "ana: /split edit remove: @cy add: @dee keep: others",
            "dee: 900",
            "dee: confirm",
        ),
    ],
    "joining": [
        "ana: /split-items items: Sofa, TV",
        *("ana: /split join", "ben: /split join", "cy: /split join", "cy: /split leave"),
        *("ana: 300 200", "ben: 246 240", "ana: /split close"),
    ],
    "closing anyway": [
        f"ana: {KINDS['items'].command}",
        *("ana: sofa 300, lamp 40, desk 50", "ben: desk 80", "ana: /split close anyway"),
    ],
    "an objection": [*_round("rent"), "ben: /split object maximin", "ana: /split rerun maximin"],
}


def chat(script):
    """What an onlooker then exports, without the weeks of a rota, whose dates depend on the day."""
    finished = evenhand("chat", typed="\n".join([*script, "zoe: /split export"]))
    lines = finished.output.splitlines()
    exported = [line.removeprefix("[dm zoe] ") for line in lines if line.startswith('[dm zoe] "')]
    return {
        "status": finished.status,
        "lines with no reader": [line for line in lines if not re.match(r"\[(group|dm \w+)\] ", line)],
        "split": list(csv.DictReader(takewhile(lambda line: not line.startswith('"week"'), exported))),
    }


# Discord's options, as Discord sends them

_SHARED = {"deadline": "48h", "mechanism": "compromise", "currency": "EUR", "budgets": "off"}
_HOUSE = {
    "rent": "3000",
    "rooms": "Loft, Garden, Box",
    "per": "week",
    "common": "25%",
    "keep": "@cy Box 700",
    "extras": "Parking",
    "lowest": "500",
    "highest": "1600",
    "start": "1200, 1000, 800",
    **_SHARED,
}
_ITEMS = {"items": "Sofa, TV", "pot": "100", "each": "one", "start": "60, 40", **_SHARED}
_CHORES = {"chores": "Dishes x3, Bins", "weeks": "4", "mechanism": "take-turns", "deadline": "48h"}
_PEOPLE = {"people": "@ana @ben"}
_DISCORD = {
    "rent": [("split-rent", _HOUSE | {"people": "@ana+@al @ben @cy"})],
    "items": [("split-items", _ITEMS | _PEOPLE)],
    "things": [("split-items", {"items": "Sofa, TV", "money": "no"})],
    "chores": [("split-chores", _CHORES | _PEOPLE)],
    "paid chores": [("split-chores", {"chores": "Lawn", "money": "yes", "currency": "GBP"})],
    "an edit of rent": [
        ("split-rent", {"rent": "900", "rooms": "A, B, C", "people": "@ana @cy @dee"}),
        ("split edit", _HOUSE | {"add": "@ben x2", "remove": "@dee", "round": "1"}),
    ],
    "an edit of items": [
        ("split-items", {"items": "A, B", "money": "no"}),
        ("split edit", _ITEMS | {"money": "yes"}),
    ],
    "an edit of chores": [("split-chores", {"chores": "A, B"}), ("split edit", _CHORES | _PEOPLE)],
}


def _interaction(rig, path, options):
    name, _, subcommand = path.partition(" ")
    given = [{"type": 3, "name": key, "value": rig.mentions(text)} for key, text in options.items()]
    if subcommand:
        given = [{"type": 1, "name": subcommand, "options": given}]
    return {"id": "1", "type": 1, "name": name, "options": given}


async def _round_after(commands, world):
    await world.start()
    try:
        async with DiscordRig(world) as rig, world.database.reading() as connection:
            for path, options in commands:
                await rig.interact("ana", COMMAND, rig.channel("flat"), _interaction(rig, path, options))
            return await connection.scalar(select(rounds.c.state))
    finally:
        await world.stop()


def _on_discord(commands):
    """The round that results, without Discord's ids, which depend on the time."""
    with tempfile.TemporaryDirectory() as folder:
        document = asyncio.run(_round_after(commands, World(f"sqlite:///{folder}/evenhand.db")))
    state = json.loads(re.sub(r'"id":"\d+",', "", document))
    return {
        "terms": state["terms"],
        "mechanism": state["mechanism"],
        "members": [member["person"]["name"] for member in state["members"]],
        "has a deadline": state["deadline"] is not None,
    }


PROGRAMS = {
    **{f"library: {name}": partial(_call, function) for name, function in _CALLS.items()},
    **{f"solve: {line}": partial(_solve, line) for line in _SOLVES},
    **{f"chat: {name}": partial(chat, script) for name, script in _CHATS.items()},
    **{f"discord: {name}": partial(_on_discord, commands) for name, commands in _DISCORD.items()},
}


def record(folder):
    lines = [f"{json.dumps(name)}: {json.dumps(program())}" for name, program in PROGRAMS.items()]
    (folder / "results.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
