"""What a reply can turn out to be: sure, proposed, unclear or talk."""

from dataclasses import dataclass

from bot.domain.records import Proposal


@dataclass(frozen=True, repr=False, kw_only=True)
class AboutValues:
    """What a reply settles for sure. Even a doubtful reply may settle something."""

    values: tuple[int | None, ...]  # the earlier values, with whatever is sure
    budget: int | None
    stated: frozenset[int] = frozenset()  # the rooms whose values it gave for sure
    states_budget: bool = False  # it sets or removes the budget for sure
    unused_budget: bool = False  # it gives a budget where there are none
    looks_like_ranks: bool = False  # its amounts are 1, 2, 3 and so on, in some order


@dataclass(frozen=True, repr=False, kw_only=True)
class Sure(AboutValues):
    """Every part of it was understood."""


@dataclass(frozen=True, repr=False, kw_only=True)
class Proposed(AboutValues):
    """Some of it is a guess, which waits for a yes."""

    proposal: Proposal
    doubt: str | None = None  # anything to say beyond "Did you mean this?"


@dataclass(frozen=True, repr=False, kw_only=True)
class Unclear(AboutValues):
    """Some of it needs a question, and there is no guess to offer."""

    doubt: str


@dataclass(frozen=True)
class Talk:
    """It holds no values and no budget, so it changes nothing."""


Reply = Sure | Proposed | Unclear | Talk
