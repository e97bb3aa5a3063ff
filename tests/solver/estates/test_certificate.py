"""Each promise about an estate can fail its certificate, and a failed split is never returned."""

from fractions import Fraction

import pytest

from solver import CertificateError, divide_estate
from solver.estates import division
from solver.estates.certificate import certify_estate

ESTATE = {
    "values": [[800, 100], [400, 400]],
    "pot": 0,
    "shares": [Fraction(3, 4), Fraction(1, 4)],
    "mechanism": "top-bid",
    "capacities": [1, 1],
    "bundles": [(0,), (1,)],
    "payments": [-100, 100],
    "prices": [800, 400],
}


def test_a_fair_estate_passes():
    assert certify_estate(**ESTATE).holds


@pytest.mark.parametrize(
    ("change", "kind", "words"),
    [
        ({"bundles": [(0,), ()]}, "allocation", "not each given out once"),
        ({"bundles": [(0, 1), (1,)]}, "allocation", "not each given out once"),
        ({"values": [[800, 401], [400, 400]]}, "efficiency", "values object 1 more"),
        ({"prices": [799, 400]}, "price", "Object 0 does not cost"),
        ({"mechanism": "second-bid"}, "price", "Object 0 does not cost"),
        ({"pot": 1}, "sum", "do not add up"),
        ({"payments": [-101, 101]}, "price", "does not receive their share"),
        ({"payments": [200, -200]}, "envy", "Agent 0 envies agent 1"),
        ({"payments": [-250, 250]}, "envy", "Agent 1 envies agent 0"),
    ],
)
def test_a_broken_promise_about_an_estate_is_named(change, kind, words):
    faults = certify_estate(**ESTATE | change).faults
    assert any(fault.kind == kind and words in fault.message for fault in faults)


def test_an_estate_that_fails_is_not_returned(monkeypatch):
    monkeypatch.setattr(division, "apportion", lambda *_: (600, 600))
    with pytest.raises(CertificateError, match="their share"):
        divide_estate(ESTATE["values"], 0, ESTATE["shares"], "top-bid")
