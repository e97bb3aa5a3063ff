"""Each promise about a house can fail its certificate, and a failed split is never returned."""

from dataclasses import replace
from fractions import Fraction

import pytest

from solver import CertificateError, divide_house
from solver.houses import division
from solver.houses.certificate import Bill, House, certify_house
from solver.houses.extras import Sale
from solver.houses.rules import Household

# A couple and a single. The third room is for one person, and nobody wants the second extra.
HOUSE = House(
    values=[[700, 500, 0], [600, 500, 100]],
    rent=1250,
    household=Household((1, 1, 1), (2, 1), frozenset([2])),
    weights=(2, 1),
    common=Fraction(1, 2),
    bids=[[50, 0], [150, 0]],
    lowest=400,
    highest=800,
    budgets=[800, None],
)
BILL = Bill(
    bundles=[(0,), (1,)],
    payments=(750, 500),
    room_prices=(350, 250),
    common=(400, 200),
    extra_owners=(1, None),
    extra_prices=(50, 0),
)


def house_faults(house=None, bill=None, **claims):
    claims = {"within_limits": True, "within_budgets": True} | claims
    return certify_house(replace(HOUSE, **house or {}), replace(BILL, **bill or {}), **claims).faults


def test_a_fair_house_passes():
    assert house_faults() == ()
    assert (
        house_faults({"highest": 749, "budgets": [749, 0]}, within_limits=False, within_budgets=False) == ()
    )


def test_a_couple_cannot_envy_a_room_that_they_cannot_take():
    house = {"values": [[700, 9000, 0], [600, 500, 100]]}
    assert {fault.kind for fault in house_faults(house)} == {"envy", "efficiency"}
    assert house_faults(house | {"household": Household((1, 1, 1), (2, 1), frozenset([1, 2]))}) == ()


@pytest.mark.parametrize(
    ("house", "bill", "kind", "words"),
    [
        ({}, {"bundles": [(2,), (0,)]}, "allocation", "Agent 0 has a room that they cannot take"),
        ({"household": Household((2, 1, 1), (2, 1), frozenset())}, {}, "allocation", "cannot take"),
        ({}, {"bundles": [(0,), (0,)]}, "allocation", "given out too often"),
        ({}, {"room_prices": (349, 251), "payments": (749, 501)}, "envy", "Agent 1 envies agent 0"),
        ({}, {"room_prices": (401, 199), "payments": (801, 449)}, "envy", "Agent 0 envies agent 1"),
        ({"values": [[700, 500, 0], [600, 500, 501]]}, {}, "efficiency", "total value would rise"),
        ({"bids": [[151, 0], [150, 0]]}, {}, "efficiency", "Extra 0 is not with its highest bidder"),
        ({"bids": [[50, 1], [150, 0]]}, {}, "efficiency", "Extra 1 is not with its highest bidder"),
        ({}, {"extra_owners": (1, 0)}, "efficiency", "Extra 1 is not with its highest bidder"),
        ({"bids": [[51, 0], [150, 0]]}, {}, "price", "second-highest bid"),
        ({"common": 601}, {}, "sum", "common parts do not add up"),
        ({"common": Fraction(1, 3)}, {}, "sum", "common parts do not add up"),
        ({}, {"common": (401, 199), "payments": (751, 499)}, "price", "does not follow their weight"),
        ({"rent": 1251}, {}, "sum", "do not add up to the rent"),
        ({}, {"payments": (751, 499)}, "sum", "not the sum of its parts"),
        ({"lowest": 451}, {}, "limits", "limits"),
        ({"highest": 749}, {}, "limits", "limits"),
        ({"budgets": [None, 499]}, {}, "budgets", "budgets"),
    ],
)
def test_a_broken_promise_about_a_house_is_named(house, bill, kind, words):
    assert any(fault.kind == kind and words in fault.message for fault in house_faults(house, bill))


@pytest.mark.parametrize("kind", ["limits", "budgets"])
def test_a_false_report_of_a_miss_fails_too(kind):
    assert [fault.kind for fault in house_faults(**{f"within_{kind}": False})] == [kind]


@pytest.mark.parametrize(
    ("step", "wrong"), [("apportion", (300, 300)), ("sell_extras", Sale((0,), (50,), frozenset()))]
)
def test_a_house_that_fails_is_not_returned(monkeypatch, step, wrong):
    monkeypatch.setattr(division, step, lambda *_: wrong)
    with pytest.raises(CertificateError):
        divide_house([[700, 500]] * 2, 1250, "maximin", heads=[2, 1], common=600, bids=[[50], [150]])
