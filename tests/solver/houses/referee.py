"""Small houses full of ties, and a referee that tries every seating with a linear program."""

from fractions import Fraction
from functools import cache
from itertools import permutations
from random import Random

from scipy.optimize import linprog

from solver import MECHANISMS, ProblemError, check_house, divide_house

TOLERANCE = 1e-6


@cache
def draw_house(seed, *, limits=0.5, budgets=0.5):
    """Arguments of `divide_house` with any mix of rules, which `check_house` may refuse."""
    random = Random(seed)
    members = random.choice([1, 2, 2, 3, 3, 3, 4])
    capacities = [1] * (members + random.choice([0, 0, 1]))
    if len(capacities) > 2 and random.random() < 0.3:
        capacities[-2:] = [2]
    unit, spread = random.choice([1, 6, 12]), random.choice([1, 2, 6])
    values = [[unit * random.randint(0, spread) for _ in capacities] for _ in range(members)]
    if random.random() < 0.5:
        for row in values:  # A favourite leaves prices room to move.
            row[random.randrange(len(row))] += unit * spread
    if random.random() < 0.4:
        values = [random.choice(values) for _ in values]
    each = unit * random.randint(0, 3)
    house = {
        "values": values,
        "rent": each * members + random.choice([0, 0, 1]),
        "mechanism": random.choice([*MECHANISMS, "blend:-1/2"]),
        "capacities": capacities,
        "heads": [random.choice([1, 1, 1, 2, 3]) for _ in values],
        "nights": [random.choice([1, 1, 2]) for _ in values],
        "singles": [room for room in range(len(capacities)) if random.random() < 0.2],
        "common": random.choice([0, unit, Fraction(1, 2), Fraction(1)]),
        "seed": seed,
    }
    if random.random() < 0.3:
        house["bids"] = [[unit * random.randint(-1, 2) for _ in range(2)] for _ in values]
    if house["mechanism"] not in ("maximin", "robust") and random.random() < 0.3:
        house["start"] = [random.choice([1, 2, 30]) for _ in capacities]
    if not is_accepted(house):
        return house

    # Limits and budgets bind, and can often be met, when they lie near some other envy-free split.
    near = divide_house(**house | {"mechanism": random.choice(["maximin", "maximal-share"]), "start": None})
    nudges = [-1, 0, 0, 1, -unit, unit]
    if random.random() < budgets:
        house["budgets"] = [random.choice([None, paid + random.choice(nudges)]) for paid in near.payments]
    if random.random() < limits:
        bounds = sorted(pick(rents(near)) + random.choice(nudges) for pick in (min, max))
        house |= random.sample(list(zip(("lowest", "highest"), bounds, strict=True)), random.choice([1, 2]))
    return house


def draw_crowded_house(seed):
    """Members mostly agree on the rooms and pay unequal common parts, so limits decide the seating."""
    random = Random(seed)
    members = range(4)
    agreed = [random.randint(0, 30) for _ in members]
    values = [[value - random.choice([0] * 5 + [8]) for value in agreed] for _ in members]
    values[0][0] += 30
    return {
        "values": values,
        "rent": 160,
        "mechanism": "maximin",
        "capacities": [1] * 4,
        "heads": [1] * 4,
        "singles": [],
        "nights": [random.randint(1, 7) for _ in members],
        "common": Fraction(1, 2),
        "lowest": random.randint(15, 37),
        "highest": random.randint(43, 65),
        "budgets": [random.choice([None, None, random.randint(30, 60)]) for _ in members],
        "seed": seed,
    }


def check(house):
    terms = (house[name] for name in ("capacities", "heads", "singles", "mechanism"))
    limits = {name: house.get(name) for name in ("lowest", "highest")}
    check_house(*terms, has_start=house.get("start") is not None, **limits)


def is_accepted(house):
    try:
        check(house)
    except ProblemError:
        return False
    return True


def houses(seeds, **odds):
    return filter(is_accepted, (draw_house(seed, **odds) for seed in seeds))


@cache
def divided_houses():
    """Houses with any mix of rules, each with its division. The tests share them, and change neither."""
    return [(house, divide_house(**house)) for house in houses(range(500))]


def may_take(house, member, room):
    return house["heads"][member] == 1 or (house["capacities"][room] == 1 and room not in house["singles"])


def seatings(house):
    """Every way to give each member a bed that they may take, as a room for each member."""
    beds = [room for room, beds in enumerate(house["capacities"]) for _ in range(beds)]
    orders = set(permutations(beds, len(house["heads"])))
    return sorted(rooms for rooms in orders if all(may_take(house, *pair) for pair in enumerate(rooms)))


def worth(house, rooms):
    return sum(row[room] for row, room in zip(house["values"], rooms, strict=True))


def best_seatings(house):
    every = seatings(house)
    best = max(worth(house, rooms) for rooms in every)
    return [rooms for rooms in every if worth(house, rooms) == best]


def envy_free_seatings(house):
    """The seatings that some prices make envy-free: those that are best for their own beds."""
    every, best = seatings(house), {}
    for rooms in every:
        beds = tuple(sorted(rooms))
        best[beds] = max(worth(house, rooms), best.get(beds, worth(house, rooms)))
    return [rooms for rooms in every if worth(house, rooms) == best[tuple(sorted(rooms))]]


def rooms_of(division):
    return tuple(room for (room,) in division.bundles)


def rents(division):
    return [price + part for price, part in zip(division.room_prices, division.common, strict=True)]


def exact_prices(division):
    """Each member's room price before rounding."""
    return [-division.trace[-1].shares[division.columns.index(bundle)] for bundle in division.bundles]


class Referee:
    """Linear programs over the room prices of one seating, by member.

    The common parts and the extras are taken from `division`. A term is a constant and a mapping
    from members to the coefficients of their prices.
    """

    def __init__(self, house, division, rooms):
        self.house, self.rooms, self.total = house, rooms, sum(division.room_prices)
        on_top = [paid - price for paid, price in zip(division.payments, division.room_prices, strict=True)]
        lowest, highest = house.get("lowest"), house.get("highest")
        parts = list(enumerate(division.common))
        self.margins = [
            (row[rooms[member]] - row[room], {member: -1, other: 1})
            for member, row in enumerate(house["values"])
            for other, room in enumerate(rooms)
            if other != member and may_take(house, member, room)
        ]
        self.limits = [(part - lowest, {member: 1}) for member, part in parts if lowest is not None]
        self.limits += [(highest - part, {member: -1}) for member, part in parts if highest is not None]
        self.budgets = [
            (budget - on_top[member], {member: -1})
            for member, budget in enumerate(house.get("budgets") or ())
            if budget is not None
        ]
        self.payments = [(rest, {member: 1}) for member, rest in enumerate(on_top)]
        self.gains = []
        for member, row in enumerate(house["values"]):
            open_to_them = [row[room] for room in rooms if may_take(house, member, room)]
            self.gains.append((row[rooms[member]] - sum(open_to_them) / len(open_to_them), {member: -1}))

    def raise_lowest(self, terms, given=()):
        """The most that the lowest of `terms` can be with no envy and none of `given` below 0, or None."""
        result = self._solved(terms, given)
        return -result.fun if result.status == 0 else None

    def allows(self, given):
        return self.raise_lowest([(0, {})], given) is not None

    def overrun(self, given=()):
        """The least largest overrun of a budget, or None if `given` cannot hold."""
        slack = self.raise_lowest([*self.budgets, (0, {})], given)
        return None if slack is None else -slack

    def leximin(self, terms, given=()):
        """Raise the lowest term, pin those with a dual price, and repeat. None if `given` cannot hold."""
        reached, given = [], list(given)
        while terms:
            result = self._solved(terms, given)
            if result.status:
                assert not reached
                return None
            level = Fraction(-result.fun).limit_denominator(10_000)
            duals = list(result.ineqlin.marginals[: len(terms)])
            terms = list(terms)
            constant, coefficients = terms.pop(duals.index(min(duals)))
            given.append((constant - level, coefficients))
            reached.append(level)
        return reached

    def _solved(self, terms, given):
        size = len(self.rooms)
        rules = [(*term, 1) for term in terms] + [(*term, 0) for term in (*self.margins, *given)]
        rows = [[-by.get(member, 0) for member in range(size)] + [bound] for _, by, bound in rules]
        constants = [float(constant) for constant, _, _ in rules]
        result = linprog(
            [0] * size + [-1], rows, constants, [[1] * size + [0]], [self.total], bounds=(None, None)
        )
        assert result.status in (0, 2), result.message
        return result


def referees(house, division, all_rooms):
    return [Referee(house, division, rooms) for rooms in all_rooms]


def at(prices, terms):
    """The terms at these prices, lowest first."""
    return sorted(constant + sum(k * prices[member] for member, k in by.items()) for constant, by in terms)
