"""Houses as people describe them, in cents. The figures were checked with a linear program."""

from fractions import Fraction

import pytest

from solver import divide_house

HALF, ALL = Fraction(1, 2), Fraction(1)
SEEDS = pytest.mark.parametrize("seed", range(4))


def cents(*rows):
    return [[None if value is None else 100 * value for value in row] for row in rows]


def test_a_weekly_rent_is_a_rent_like_any_other():
    house = divide_house(cents([320, 260, 220], [300, 270, 230], [290, 260, 250]), 800_00, "maximal-share")
    assert house.payments == (290_00, 260_00, 250_00)


@SEEDS
def test_a_couple_pays_two_heads_of_the_common_part_and_is_not_asked_about_the_single_room(seed):
    values = cents([1500, 1300, None], [1130, 1000, 800], [1050, 950, 900])
    house = divide_house(
        values, 3000_00, "maximal-share", heads=[2, 1, 1], singles=[2], common=HALF, seed=seed
    )
    assert house.bundles == ((0,), (1,), (2,))
    assert house.common == (750_00, 375_00, 375_00)
    odd = [paid - due for paid, due in zip(house.payments, (1353_33, 848_33, 798_33), strict=True)]
    assert sorted(odd) == [0, 0, 1]


def test_five_couples_and_a_single_pay_by_the_head():
    house = divide_house([[0] * 6] * 6, 2200_00, "maximal-share", heads=[2] * 5 + [1], common=ALL)
    assert house.payments == (400_00,) * 5 + (200_00,)


@SEEDS
@pytest.mark.parametrize(
    ("values", "payments"),
    [
        ([[300] * 4] * 4, (400_00, 400_00, 200_00, 200_00)),
        (
            [[360, 300, 270, 270], [330, 300, 285, 285], [300] * 4, [300] * 4],
            (422_50, 392_50, 192_50, 192_50),
        ),
    ],
)
def test_guests_who_stay_two_nights_of_four(values, payments, seed):
    house = divide_house(cents(*values), 1200_00, "maximal-share", nights=[4, 4, 2, 2], common=ALL, seed=seed)
    assert house.payments == payments


def test_a_sitting_tenant_is_left_out_with_their_room_and_rent():
    house = divide_house(cents([1100, 800], [1000, 900]), 3000_00 - 1100_00, "maximal-share")
    assert (house.bundles, house.payments) == (((0,), (1,)), (1000_00, 900_00))


def test_parking_goes_to_the_keenest_at_the_second_bid():
    house = divide_house(cents([1100, 900], [1050, 950]), 2000_00, "maximal-share", bids=cents([150], [50]))
    assert (house.bundles, house.extra_owners, house.extra_prices) == (((0,), (1,)), (0,), (50_00,))
    assert house.payments == (1075_00, 925_00)


LOFT_GARDEN_BOX = cents([1400, 900, 700], [1200, 1050, 750], [1090, 1000, 910])


def test_a_highest_rent_moves_the_split():
    house = divide_house(LOFT_GARDEN_BOX, 3000_00, "maximin", highest=1200_00)
    assert house.payments == (1200_00, 970_00, 830_00)
    assert (house.within_limits, house.shaped_by_limits) == (True, True)


def test_a_highest_rent_that_no_split_meets_leaves_the_mechanisms_split():
    house = divide_house(LOFT_GARDEN_BOX, 3000_00, "maximin", highest=1100_00)
    assert house.payments == divide_house(LOFT_GARDEN_BOX, 3000_00, "maximin").payments
    assert (house.within_limits, house.shaped_by_limits, house.limits_miss) == (False, False, "none_fits")


@SEEDS
def test_a_lowest_rent_of_zero_pays_nobody(seed):
    values = cents([0, 1000, 0], [500, 100, 400], [0, 1000, 0])
    house = divide_house(values, 1000_00, "maximin", lowest=0, seed=seed)
    assert dict(zip(house.bundles, house.payments, strict=True)) == {(0,): 0, (1,): 1000_00, (2,): 0}
    assert min(divide_house(values, 1000_00, "maximin", seed=seed).payments) < 0


def test_in_a_house_lent_for_free_the_better_room_pays_the_worse():
    house = divide_house(cents([100, 0], [40, 0]), 0, "maximal-share")
    assert (house.bundles, house.payments) == (((0,), (1,)), (20_00, -20_00))
