"""Whatever the bot says about a split without money is true, by brute force over every other split."""

import re
from collections import Counter
from fractions import Fraction
from itertools import permutations, product
from random import Random

from bot.content.markup import plain
from bot.domain.records import Member
from bot.domain.terms import Room, Terms
from bot.messages.breakdown import breakdown
from bot.messages.result import result
from tests.claims.cases import NAMES, ROOMS
from tests.claims.test_houses import PEOPLE, solved


def rounds():
    for seed in range(200):
        random = Random(seed)
        chores = random.random() < 0.5
        rooms = tuple(Room(name, random.choice([1, 1, 2])) for name in ROOMS[: random.randint(1, 3)])
        setting = "one" if not chores and random.random() < 0.3 else "any"
        terms = Terms(setting, 0, "USD", rooms, budgets=False, cash=False, chores=chores)
        members = [
            Member(one, [random.choice([0, 100, 101, 300]) for _ in rooms], confirmed=True) for one in PEOPLE
        ]
        yield (
            seed,
            *solved(terms, members, random.choice(["balanced" if chores else "nash", "take-turns"]), seed),
        )


def gains(terms, row, held):
    return sum(row[item] for item in held) * (-1 if terms.chores else 1)


def every_split(terms):
    copies = [item for item, room in enumerate(terms.rooms) for _ in range(room.beds)]
    if terms.setting == "one":
        return set(permutations([(copy,) for copy in copies] + [()] * 3, 3))
    return {
        tuple(
            tuple(copy for copy, owner in zip(copies, owners, strict=True) if owner == seat)
            for seat in range(3)
        )
        for owners in product(range(3), repeat=len(copies))
    }


def test_the_groups_post():
    met = Counter()
    for seed, round_, values in rounds():
        split, terms, text = round_.result, round_.terms, plain(result(round_).text)
        own = [gains(terms, row, held) for row, held in zip(values, split.bundles, strict=True)]
        for seat, other in permutations(range(3), 2):
            relief = max(
                (values[seat][item] for item in split.bundles[seat if terms.chores else other]), default=0
            )
            assert own[seat] + relief >= gains(terms, values[seat], split.bundles[other]), seed
        if "not one that is left over" in text:
            met["left over"] += 1
            assert all(values[seat][item] <= own[seat] for seat in range(3) for item in split.unassigned), (
                seed
            )
        if "No other split suits any of you better" in text:
            met["efficient"] += 1
            for bundles in every_split(terms):
                gaps = [gains(terms, values[seat], bundles[seat]) - own[seat] for seat in range(3)]
                assert min(gaps) < 0 or max(gaps) == 0, seed
        assert "swap" not in text
    assert min(met["left over"], met["efficient"]) > 0


def test_a_breakdown():
    envies = copies = 0
    for seed, round_, values in rounds():
        split, terms = round_.result, round_.terms
        for seat, (member, row) in enumerate(zip(round_.members, values, strict=True)):
            theirs = breakdown(round_, member)
            if not any(row):
                assert "You gave everything a 0" in theirs.lead
                continue
            whole = sum(value * room.beds for value, room in zip(row, terms.rooms, strict=True))
            worth = [gains(terms, row, held) for held in split.bundles]
            own = Fraction(re.search(r"at ([\d.]+)% of", theirs.lead)[1])
            assert abs(own - Fraction(100 * abs(worth[seat]), whole)) <= Fraction(1, 2), seed
            assert ("you would not rather" in theirs.lead) == (max(worth) == worth[seat]), seed
            for said in theirs.rows:
                other, percent = NAMES.index(said.label.partition("'")[0]), Fraction(said.value.rstrip("%."))
                assert abs(percent - Fraction(100 * abs(worth[other]), whole)) <= Fraction(1, 2), seed
                assert (percent == own) == (worth[other] == worth[seat]) == ("a tie" in said.note), seed
                assert ("rather have these" in said.note) == (worth[other] > worth[seat]), seed
                if cause := re.search(r"because .*?(\w+)\.$", said.note):
                    item, envies = ROOMS.index(cause[1]), envies + 1
                    lot = split.bundles[seat if terms.chores else other]
                    assert worth[seat] + row[item] >= worth[other], seed
                    several = re.search(r"one of (?:your|their) (\d+)", said.note)
                    copies += bool(several)
                    assert lot.count(item) == (int(several[1]) if several else 1), seed
    assert envies > 50 and copies > 0
