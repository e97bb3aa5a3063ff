"""All that an organiser decides about a round, apart from its deadline."""

from dataclasses import dataclass, replace
from functools import cached_property

from bot.domain import weights
from bot.domain.records import Round
from bot.domain.split import Split
from bot.domain.terms import Party, Person, Terms


@dataclass(frozen=True)
class Plan:
    terms: Terms
    members: tuple[Person, ...]  # those who are asked for values
    mechanism: str
    open_joining: bool

    @staticmethod
    def of_round(round_: Round) -> "Plan":
        return Plan(round_.terms, tuple(round_.people), round_.mechanism, round_.open_joining)

    @staticmethod
    def of_split(split: Split) -> "Plan":
        return Plan(split.terms, split.people, split.mechanism, open_joining=False)

    @cached_property
    def roster(self) -> list[Party]:
        """The members, then the sitting tenants, with their shares as they stand after anyone has left."""
        everyone = [*self.members, *(person for person, _, _ in self.terms.sitting)]
        shares = weights.shares_of(self.terms, [person.id for person in everyone])
        return [
            replace(self.terms.party(person.id), person=person, share=share or None)
            for person, share in zip(everyone, shares, strict=True)
        ]

    @cached_property
    def payers(self) -> list[str]:
        return weights.payers(self.terms, self.members, open_joining=self.open_joining)
