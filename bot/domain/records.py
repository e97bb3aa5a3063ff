"""What is known about a round. Amounts are minor units, and times are seconds since the epoch.

These are stored as JSON. Before changing a field, read `bot/storage/documents.py`.
"""

from dataclasses import dataclass, field, replace
from typing import Literal

from bot.domain.split import Split
from bot.domain.terms import Party, Person, Terms

HOUR = 3600
DAY = 24 * HOUR

# Only `bot/domain/stages.py` changes a round's status.
Status = Literal["open", "closing", "done", "cancelled", "expired"]
LIVE: tuple[Status, ...] = ("open", "closing")
REOPENING = "reopen"


@dataclass(frozen=True)
class Place:
    platform: str
    realm: str  # where a person's id is unique: all of Discord, or one Slack workspace
    community: str  # a server, a workspace or a Discord group DM
    channel: str


@dataclass(frozen=True)
class Handle:
    """A short-lived way to answer one command or click, even where the bot cannot speak first."""

    token: str
    expires_at: float
    on_card: bool = False  # it came from a button on the group card, and so can edit the card
    on_private: bool = False  # it came from a button on a private message, which an answer can replace
    is_thinking: bool = False  # the platform shows a placeholder until the first answer replaces it
    only_way: bool = False  # the platform says that the bot cannot speak first here


@dataclass(frozen=True, repr=False)
class Proposal:
    """A doubtful reading of a reply, which changes nothing until its author says yes."""

    values: tuple[int | None, ...]  # None leaves a room as it is
    budget: int | None = None  # None leaves the budget as it is
    drops_budget: bool = False

    def applied_to(self, member: "Member") -> tuple[list[int | None], int | None]:
        """The member's values and budget after a yes."""
        pairs = zip(member.values, self.values, strict=True)
        budget = member.budget if self.budget is None and not self.drops_budget else self.budget
        return [kept if new is None else new for kept, new in pairs], budget

    def changes(self, member: "Member") -> bool:
        return self.applied_to(member) != (member.values, member.budget)


@dataclass(repr=False)
class Member:
    person: Person
    values: list[int | None]  # one for each room that they are asked about
    budget: int | None = None
    confirmed: bool = False
    revision: int = 0  # counts changes and proposals, so that an old button cannot agree to new ones
    typed_at: float = 0  # by the platform's clock, to spot replies that arrive out of order
    in_doubt: bool = False  # the last reply got a question, so a bare "yes" may not mean "confirm"
    taps: list[str] | None = None  # the choices so far in "Help me decide"
    unreachable: bool = False
    unswayed: list[int | None] | None = None  # in a reopened round, their values before any prices were seen
    proposal: Proposal | None = None  # the open "Did you mean this?"

    @staticmethod
    def new(person: Person, terms: Terms) -> "Member":
        return Member(person, [None] * len(terms.asked(person.id)))

    @property
    def answer(self) -> list[int] | None:
        """The values, once there is one for every room."""
        given = [value for value in self.values if value is not None]
        return given if len(given) == len(self.values) else None

    @property
    def has_any_value(self) -> bool:
        return any(value is not None for value in self.values)

    @property
    def has_values(self) -> bool:
        """Whether there is anything private to show or to delete."""
        return self.budget is not None or self.has_any_value

    def erase(self) -> None:
        self.values = [None] * len(self.values)
        self.budget = self.taps = self.unswayed = self.proposal = None
        self.confirmed = False
        self.revision += 1


@dataclass(frozen=True)
class Job:
    """Work for the solver, which runs outside any transaction."""

    kind: Literal["split", "story"]
    mechanism: str
    rerun_by: Person | None = None


@dataclass(repr=False)
class Round:
    id: int
    place: Place
    organiser: Person
    terms: Terms
    mechanism: str
    seed: int
    open_joining: bool
    members: list[Member]
    started_at: float
    expires_at: float
    status: Status = "open"
    version: int = 1  # rises when the terms or the people change, and on reopening
    deadline: float | None = None
    overdue: bool = False  # the deadline has passed and an admin has been asked what to do
    remind_at: float | None = None
    reminded_at: float | None = None
    ended_at: float | None = None
    erase_at: float | None = None
    job: Job | None = None
    splits: list[Split] = field(default_factory=list)
    leavers: list[str] = field(default_factory=list)  # they may come back without being named again
    silent: list[str] = field(default_factory=list)  # those with no full answer when it closed
    accepted: list[str] = field(default_factory=list)
    objections: dict[str, str] = field(default_factory=dict)  # each asks for a mechanism, REOPENING or ""
    prices_seen: bool = False  # it was reopened after a split
    story_consents: list[str] = field(default_factory=list)
    handle: Handle | None = None  # the newest one from the round's own channel
    card_handle: Handle | None = None  # the newest one that can edit the card
    missed: list[str] = field(default_factory=list)  # "card" or "result": what the group has yet to see

    @property
    def result(self) -> Split | None:
        """The one current split. Earlier ones stay in `splits`."""
        return self.splits[-1] if self.status == "done" else None

    @property
    def is_settled(self) -> bool:
        return self.status == "done" and len(self.accepted) == len(self.members)

    @property
    def is_erased(self) -> bool:
        """Whether the time for keeping its values has run out."""
        return self.status not in LIVE and self.erase_at is None

    @property
    def has_all_values(self) -> bool:
        """Whether every answer that went into the split is still here, so that it can be solved again."""
        partial = self.result.partial if self.result else ()
        return all(
            member.person.id in self.silent and (member.has_any_value or member.person not in partial)
            for member in self.unanswered
        )

    @property
    def next_timer(self) -> float | None:
        """When the next reminder, deadline, expiry or deletion of values is due."""
        if self.status != "open":
            return self.erase_at
        times = (self.remind_at, None if self.overdue else self.deadline, self.expires_at)
        return min(time for time in times if time is not None)

    @property
    def participants(self) -> set[str]:
        everyone = (self.organiser, *self.people, *(kept.person for kept in self.terms.kept))
        return {person.id for person in everyone}

    @property
    def roster(self) -> list[Party]:
        """The members, then the sitting tenants."""
        everyone = [*self.people, *(person for person, _, _ in self.terms.sitting)]
        return [replace(self.terms.party(person.id), person=person) for person in everyone]

    @property
    def people(self) -> list[Person]:
        return [member.person for member in self.members]

    @property
    def unanswered(self) -> list[Member]:
        return [member for member in self.members if member.answer is None]

    @property
    def unconfirmed(self) -> list[Member]:
        return [member for member in self.members if not member.confirmed]

    def budget_of(self, member: Member) -> int | None:
        return member.budget if self.terms.budgets else None

    def member(self, person_id: str) -> Member | None:
        return next((member for member in self.members if member.person.id == person_id), None)
