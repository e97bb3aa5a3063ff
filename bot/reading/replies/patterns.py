"""Patterns over a reply's tokens, written in the names of their types.

    in_a_row(TokenType.FIGURE, maybe(PAUSES), TokenType.NOT, TokenType.FIGURE)

fits `750, not 800`. A type stands for one token of that type, and a tuple of types for one token of any
of them. All the ways of matching are followed at once, so nothing backtracks on a long reply.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection
from dataclasses import dataclass

from bot.reading.replies.tokens import TextToken, Tokens, TokenType


class Pattern(ABC):
    @abstractmethod
    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        """Every place at which a match can end, if it begins at one of the `starts`."""

    def fits(self, tokens: Tokens) -> bool:
        """Whether it matches the tokens from first to last."""
        return len(tokens) in self.ends(tokens, {0})

    def occurs_in(self, tokens: Tokens) -> bool:
        return bool(self.ends(tokens, set(range(len(tokens)))))

    def longest_from(self, tokens: Tokens, start: int) -> int | None:
        """The end of the longest match that begins at `start`."""
        ends = self.ends(tokens, {start})
        return max(ends) if ends else None


PatternPart = Pattern | TokenType | tuple[TokenType, ...]


def in_a_row(*steps: PatternPart) -> Pattern:
    patterns = tuple(map(_pattern, steps))
    return patterns[0] if len(patterns) == 1 else _InARow(patterns)


def either(*options: PatternPart) -> Pattern:
    return Either(tuple(map(_pattern, options)))


def in_either_order(first: PatternPart, second: PatternPart) -> Pattern:
    return either(in_a_row(first, second), in_a_row(second, first))


def maybe(*steps: PatternPart) -> Pattern:
    return either(in_a_row(*steps), in_a_row())


def any_number_of(*steps: PatternPart) -> Pattern:
    return _Repeated(in_a_row(*steps))


def one_or_more(*steps: PatternPart) -> Pattern:
    return in_a_row(*steps, any_number_of(*steps))


def anything_but(*types: TokenType) -> Pattern:
    return _pattern(tuple(type_ for type_ in TokenType if type_ not in types))


def word_in(words: Collection[str]) -> Pattern:
    """One token of any type that is one of the words."""
    return _TokenWhere(lambda token: token.word in words)


def figure_starting_with(*marks: str) -> Pattern:
    return _TokenWhere(lambda token: token.type is TokenType.FIGURE and token.text.startswith(marks))


def mark(*marks: str) -> Pattern:
    """One token that starts with one of the marks, and is no figure."""
    return _TokenWhere(lambda token: token.type is not TokenType.FIGURE and token.text.startswith(marks))


# The patterns below say what stands around a match, and are no part of it.


def followed_by(*steps: PatternPart) -> Pattern:
    ahead = in_a_row(*steps)
    return _PlaceWhere(lambda tokens, place: bool(ahead.ends(tokens, {place})))


def not_followed_by(*steps: PatternPart) -> Pattern:
    ahead = in_a_row(*steps)
    return _PlaceWhere(lambda tokens, place: not ahead.ends(tokens, {place}))


def preceded_by(type_: TokenType) -> Pattern:
    return _PlaceWhere(lambda tokens, place: place > 0 and tokens[place - 1].type is type_)


def the_start() -> Pattern:
    return _PlaceWhere(lambda tokens, place: place == 0)


def the_end() -> Pattern:
    return _PlaceWhere(lambda tokens, place: place == len(tokens))


def _pattern(step: PatternPart) -> Pattern:
    if isinstance(step, Pattern):
        return step
    return _TokenOfType(step if isinstance(step, tuple) else (step,))


@dataclass(frozen=True)
class _TokenOfType(Pattern):
    types: tuple[TokenType, ...]

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        return {start + 1 for start in starts if start < len(tokens) and tokens[start].type in self.types}


@dataclass(frozen=True)
class _TokenWhere(Pattern):
    holds: Callable[[TextToken], bool]

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        return {start + 1 for start in starts if start < len(tokens) and self.holds(tokens[start])}


@dataclass(frozen=True)
class _PlaceWhere(Pattern):
    holds: Callable[[Tokens, int], bool]

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        return {start for start in starts if self.holds(tokens, start)}


@dataclass(frozen=True)
class _InARow(Pattern):
    steps: tuple[Pattern, ...]

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        places = starts
        for step in self.steps:
            places = step.ends(tokens, places)
            if not places:
                break
        return places


@dataclass(frozen=True)
class Either(Pattern):
    options: tuple[Pattern, ...]

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        ends: set[int] = set()
        for option in self.options:
            ends |= option.ends(tokens, starts)
        return ends


@dataclass(frozen=True)
class _Repeated(Pattern):
    step: Pattern

    def ends(self, tokens: Tokens, starts: set[int]) -> set[int]:
        reached, newest = set(starts), starts
        while newest:
            newest = self.step.ends(tokens, newest) - reached
            reached |= newest
        return reached
