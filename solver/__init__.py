"""Exact envy-free division of indivisible objects and money.

`solve` answers the problem of Ünver (2007), "Market Mechanisms for Fair Allocation of Indivisible
Objects and Money", in fractions. `divide` takes rooms or items as people give them, and returns
certified payments in whole minor units. `divide_house` and `divide_estate` do so for members who
are not all alike, and `without_money` divides things and chores with no payments.

The modules beside this one hold the paper. Each folder builds one family of problems on it.
"""

from solver.certificate import Certificate, Comparison, Fault, certify, compare, shortfall
from solver.errors import CertificateError, ProblemError
from solver.estates.division import ESTATE_MECHANISMS, EstateDivision, compare_lots, divide_estate
from solver.houses.division import HouseDivision, divide_house
from solver.houses.rules import check_house
from solver.inputs import MAX_AGENTS, Setting
from solver.mechanisms import MECHANISMS, Mechanism, find_mechanism
from solver.pricing.division import Division, divide
from solver.pricing.transfers import Transfer, settle
from solver.problem import Outcome, Problem, solve
from solver.steps import Step

__all__ = [
    "ESTATE_MECHANISMS",
    "MAX_AGENTS",
    "MECHANISMS",
    "Certificate",
    "CertificateError",
    "Comparison",
    "Division",
    "EstateDivision",
    "Fault",
    "HouseDivision",
    "Mechanism",
    "Outcome",
    "Problem",
    "ProblemError",
    "Setting",
    "Step",
    "Transfer",
    "certify",
    "check_house",
    "compare",
    "compare_lots",
    "divide",
    "divide_estate",
    "divide_house",
    "find_mechanism",
    "settle",
    "shortfall",
    "solve",
]
