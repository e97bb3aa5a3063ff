"""Exact envy-free division of indivisible objects and money.

`solve` answers the problem of Ünver (2007), "Market Mechanisms for Fair Allocation of Indivisible
Objects and Money", in fractions. `divide` takes rooms or items as people give them, and returns
certified payments in whole minor units.
"""

from solver.certificate import Certificate, Comparison, Fault, certify, compare, shortfall
from solver.division import Division, divide
from solver.errors import CertificateError, ProblemError
from solver.inputs import MAX_AGENTS, Setting
from solver.mechanisms import MECHANISMS, Mechanism, find_mechanism
from solver.outcome import Outcome, solve
from solver.problem import Problem
from solver.steps import Step
from solver.transfers import Transfer, settle

__all__ = [
    "MAX_AGENTS",
    "MECHANISMS",
    "Certificate",
    "CertificateError",
    "Comparison",
    "Division",
    "Fault",
    "Mechanism",
    "Outcome",
    "Problem",
    "ProblemError",
    "Setting",
    "Step",
    "Transfer",
    "certify",
    "compare",
    "divide",
    "find_mechanism",
    "settle",
    "shortfall",
    "solve",
]
