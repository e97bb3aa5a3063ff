"""The registry of rules, which feeds menus, help and tests alike."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from solver.errors import ProblemError


@dataclass(frozen=True)
class Rule:
    """A way to divide without money, with its words for menus and what it can divide."""

    id: str
    title: str
    purpose: str
    for_things: bool
    for_chores: bool


NASH = Rule(
    "nash",
    "Best for everyone together",
    "Gives as many people as possible something they want, then sends things where they matter most.",
    for_things=True,
    for_chores=False,
)
BALANCED = Rule(
    "balanced",
    "Balanced loads",
    "Gives chores to those who mind them least, while keeping the loads close.",
    for_things=False,
    for_chores=True,
)
TAKE_TURNS = Rule(
    "take-turns",
    "Take turns",
    "Picks each person's favourite of what is left, turn by turn, in an order drawn at random.",
    for_things=True,
    for_chores=True,
)

RULES: Mapping[str, Rule] = MappingProxyType({rule.id: rule for rule in (NASH, BALANCED, TAKE_TURNS)})


def check_rule(rule: str, *, chores: bool) -> None:
    suitable = [each.id for each in RULES.values() if (each.for_chores if chores else each.for_things)]
    if rule not in suitable:
        subject = "chores" if chores else "things"
        raise ProblemError(f"The method for {subject} without money must be {' or '.join(suitable)}.")
