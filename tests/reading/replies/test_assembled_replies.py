"""Replies that are put together from habits of typing, so that what each one means is known."""

import random
from collections import Counter

from tests.reading.replies.housemates import ROUNDS, Case, outcome

RANGES = {
    "flat": range(500, 1500, 50),
    "numbered": range(500, 1500, 50),
    "house": range(500, 1000, 25),
    "weekly": range(150, 350, 5),
    "estate": range(0, 2000, 10),
    "chores": range(11),
}
CLAUSES = (
    *("{name} {value}", "{name}: {value}", "{name} - {value}", "{name} = {value}", "{name} ({value})"),
    *("{name} is {value}", "{name} at {value}", "{name} maybe {value}", "{name} {value}ish"),
    *("{value} {name}", "{value} for {name}", "I'd pay {value} for {name}"),
)
SEPARATORS = (", ", " and ", "\n", "; ", " ", " / ", ". ")


def spellings(round_, room, separator):
    if round_ == "numbered":
        numbered = [f"{before}{room + 1}" for before in ("#", "r", "rm", "room ", "number ")]
        if separator != " ":  # in `1 650 room 2 900`, nobody could tell whose the 650 is
            numbered += [f"{room + 1}", f"no {room + 1}"]
        return [
            *numbered,
            f"room {('one', 'two', 'three')[room]}",
            f"the {('first', 'second', 'third')[room]}",
        ]
    name = ROUNDS[round_][0][room].lower()
    return [name, name.title(), f"the {name}", name[:4], name.split()[0]]


def assembled(rng):
    round_ = rng.choice(list(RANGES))
    size = len(ROUNDS[round_][0])
    earlier = rng.choice([[None] * size, rng.choices(RANGES[round_], k=size)])
    rooms = rng.sample(range(size), rng.randint(2, size))  # alone, `1 500` is a plain 1500
    rooms = sorted(rooms) if rng.random() < 0.6 else rooms
    meant, clauses, clause, separator = earlier[:], [], rng.choice(CLAUSES), rng.choice(SEPARATORS)
    while rooms:
        sharing = [rooms.pop(0) for _ in range(2 if len(rooms) > 1 and rng.random() < 0.15 else 1)]
        names = [rng.choice(spellings(round_, room, separator)) for room in sharing]
        name = rng.choice((" and ", " & ", "/")).join(names)
        value = rng.choice(RANGES[round_])
        meant = [value if room in sharing else kept for room, kept in enumerate(meant)]
        clause = rng.choice(CLAUSES) if separator != " " and rng.random() < 0.2 else clause
        clauses.append(clause.format(name=name, value=value))
    text = (
        rng.choice(("", "", "ok ", "hi! ")) + separator.join(clauses) + rng.choice(("", "", " thanks", "!"))
    )
    label = " ".join("_" if value is None else str(value) for value in meant)
    return Case(round_, [value and 100 * value for value in earlier], text, label)


def test_none_is_stored_wrongly_and_most_are_right():
    rng = random.Random(1)
    results = [(case, outcome(case)) for case in (assembled(rng) for _ in range(1000))]
    assert [case for case, result in results if result == "stored wrongly"] == []
    scores = Counter(result for _, result in results)
    assert scores["right"] + scores["right after a yes"] > 0.9 * len(results)
