"""What a rule for guessing is made of: a name, a pattern and examples.

The tests read every example twice: as it is, and with its rule switched off, when it must go wrong.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from bot.reading.replies.context import Context
from bot.reading.replies.patterns import Pattern
from bot.reading.replies.tokens import Tokens
from bot.reading.vocabulary import Expected


def _unanswered(names: list[str], expected: Expected) -> Context:
    return Context(names, "USD", expected, earlier=[None] * len(names))


# The rounds in which the examples are typed.
RENT = _unanswered(["Loft", "Garden", "Box"], Expected("room", total=3000_00, period="month", signed=False))
ANSWERED_RENT = replace(RENT, earlier=[1200_00, 1000_00, 800_00])
ITEMS = _unanswered(["Piano", "Watch", "Sofa"], Expected("item"))
THINGS = _unanswered(["Piano", "Watch", "Sofa"], Expected("item", points=True))
CHORES = _unanswered(["Dishes", "Bins", "Bathroom"], Expected("chore", points=True, chores=True))


@dataclass(frozen=True)
class Example:
    typed: str
    means: str | None  # the same as a plain reply, or None if nothing may be proposed
    context: Context = RENT


@dataclass(frozen=True)
class GuessingRule:
    name: str
    pattern: Pattern
    examples: tuple[Example, ...]


Rewrite = Callable[[Tokens, Context], Tokens]


@dataclass(frozen=True)
class Repair(GuessingRule):
    """Rewrites a reply in which its pattern occurs, as a more careful person would have typed it."""

    rewrite: Rewrite

    def apply(self, tokens: Tokens, context: Context) -> Tokens:
        return self.rewrite(tokens, context) if self.pattern.occurs_in(tokens) else tokens


def repair(pattern: Pattern, *examples: Example) -> Callable[[Rewrite], Repair]:
    """Makes a function into a repair of the same name."""
    return lambda rewrite: Repair(rewrite.__name__, pattern, examples, rewrite)
