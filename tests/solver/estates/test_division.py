"""What `divide_estate` promises, on estates with ties, debts and copies, against brute force."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from solver import ESTATE_MECHANISMS, ProblemError, compare_lots, divide_estate

HALVES = [Fraction(1, 2)] * 2


def draw_estate(seed):
    random = Random(seed)
    weights = [random.choice([1, 1, 2, 3, 50]) for _ in range(random.randint(1, 4))]
    capacities = [random.choice([1, 1, 2]) for _ in range(random.randint(1, 3))]
    unit = random.choice([1, 7, 1000])
    return {
        "values": [[unit * random.randint(-1, 3) for _ in capacities] for _ in weights],
        "pot": random.choice([0, 0, 1, -5 * unit, 100]),
        "shares": [Fraction(weight, sum(weights)) for weight in weights],
        "mechanism": random.choice(list(ESTATE_MECHANISMS)),
        "capacities": capacities,
        "seed": seed,
    }


@pytest.fixture(scope="module")
def estates():
    return [(estate, divide_estate(**estate)) for estate in map(draw_estate, range(400))]


def copies(estate):
    return [obj for obj, count in enumerate(estate["capacities"]) for _ in range(count)]


def worth(row, bundle):
    return sum(row[obj] for obj in bundle)


def exact_cash(estate, division):
    proceeds = estate["pot"] + worth(division.item_prices, copies(estate))
    pairs = zip(estate["shares"], division.bundles, strict=True)
    return [share * proceeds - worth(division.item_prices, bundle) for share, bundle in pairs]


def scaled_lots(estate, division, heir, cash):
    lots = zip(division.bundles, cash, estate["shares"], strict=True)
    row, own = estate["values"][heir], estate["shares"][heir]
    return [(worth(row, bundle) + money) * own / share for bundle, money, share in lots]


def test_no_other_way_to_hand_out_the_items_is_worth_more(estates):
    for estate, division in estates:
        values, items = estate["values"], copies(estate)
        best = max(
            sum(row[obj] for row, obj in zip(owners, items, strict=True))
            for owners in product(values, repeat=len(items))
        )
        assert sorted(obj for bundle in division.bundles for obj in bundle) == items
        assert sum(map(worth, values, division.bundles)) == best


def test_each_heir_gets_their_share_of_the_bids_and_the_pot_to_the_unit(estates):
    for estate, division in estates:
        place = 2 if estate["mechanism"] == "second-bid" else 1
        bids = zip(*estate["values"], strict=True)
        assert list(division.item_prices) == [sorted(offers)[-place:][0] for offers in bids]
        assert sum(division.payments) == -estate["pot"]
        for paid, cash in zip(division.payments, exact_cash(estate, division), strict=True):
            assert abs(paid + cash) < 1


def test_share_for_share_nobody_prefers_another_lot_or_their_part_of_the_whole(estates):
    seen = Counter()
    for estate, division in estates:
        exact, rounded, has_envy = exact_cash(estate, division), [-paid for paid in division.payments], False
        for heir, (row, share) in enumerate(zip(estate["values"], estate["shares"], strict=True)):
            lots = scaled_lots(estate, division, heir, exact)
            assert lots[heir] == max(lots) >= share * (worth(row, copies(estate)) + estate["pot"])
            lots = scaled_lots(estate, division, heir, rounded)
            has_envy |= lots[heir] < max(lots)
        assert division.max_envy == has_envy
        seen[has_envy] += 1
    assert min(seen[True], seen[False]) > 20


def test_an_heir_can_check_the_lots_from_their_own_values(estates):
    for estate, division in estates:
        for heir, row in enumerate(estate["values"]):
            public = division.bundles, division.payments, estate["shares"], division.item_prices
            shown = compare_lots(row, heir, *public)
            assert shown[heir] == max(shown) == worth(row, division.bundles[heir]) - division.payments[heir]
            exact = scaled_lots(estate, division, heir, exact_cash(estate, division))
            assert all(abs(a - b) < 2 for a, b in zip(shown, exact, strict=True))


def test_tied_items_follow_the_shares_so_that_little_cash_moves():
    division = divide_estate([[100] * 8] * 2, 0, [Decimal("0.75"), Decimal("0.25")], "top-bid")
    assert (list(map(len, division.bundles)), division.payments) == ([6, 2], (0, 0))


def test_a_tie_falls_by_the_seed():
    winners = {divide_estate([[100]] * 2, 0, HALVES, "top-bid", seed=seed).bundles for seed in range(12)}
    assert winners == {((0,), ()), ((), (0,))}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"shares": [1]}, "one share for each heir"),
        ({"shares": [Fraction(1, 2), Fraction(1, 3)]}, "make 100%"),
        ({"shares": [1, 0]}, "above zero"),
        ({"shares": [0.5, 0.5]}, "whole numbers, fractions or decimals"),
        ({"mechanism": "maximin"}, "top-bid or second-bid"),
        ({"pot": 1.5}, "whole number"),
        ({"capacities": [0]}, "at least one copy"),
    ],
)
def test_a_bad_estate_is_refused_with_the_reason(change, words):
    with pytest.raises(ProblemError, match=words):
        divide_estate(**{"values": [[8], [4]], "pot": 0, "shares": HALVES, "mechanism": "top-bid"} | change)


@pytest.mark.parametrize(("heir", "prices"), [(2, [8]), (0, [8, 1])])
def test_lots_that_do_not_match_are_refused(heir, prices):
    with pytest.raises(ProblemError):
        compare_lots([8], heir, [(0,), ()], [4, -4], HALVES, prices)


def test_unequal_heirs():
    values = [
        [120_000_00, 60_000_00, 30_000_00],
        [200_000_00, 40_000_00, 24_000_00],
        [140_000_00, 90_000_00, 20_000_00],
        [180_000_00, 50_000_00, 20_000_00],
    ]
    shares = [Fraction(1, 2), Fraction(1, 4), Fraction(1, 8), Fraction(1, 8)]
    estate = divide_estate(values, 0, shares, "top-bid")
    assert estate.bundles == ((2,), (0,), (1,), ())
    assert estate.payments == (-130_000_00, 120_000_00, 50_000_00, -40_000_00)
