"""The parts that make up a kind of round. One that lacks a part, or any piece of one, fails mypy."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import solver
from bot.content import phrases
from bot.content.charts import BarChart
from bot.content.parts import Message
from bot.domain.methods import Method
from bot.domain.records import Member, Round
from bot.domain.split import Split
from bot.domain.terms import Person, Room, Terms
from bot.kinds.guides import Guide
from bot.options.method import BUDGETS
from bot.options.option import Option, Venue
from bot.reading.replies.results import Reply
from bot.reading.vocabulary import Vocabulary


@dataclass(frozen=True)
class Start:
    """A command that starts rounds: how they are set up and edited, and how the group sees them."""

    name: str  # as in /split-NAME; buttons and drafts store it
    description: str
    example: tuple[tuple[str, str], ...]  # each option's key with a value
    blank: Terms  # before any option is given
    options: tuple[Option[Any], ...]  # in the order in which they are read, asked for and shown
    methods: tuple[Method, ...]  # of every kind that the command can start
    vocabulary: Vocabulary
    form_title: str
    form_hint: str  # an example of what a small form leaves for its last box
    edit_examples: str
    beds: Callable[[Terms], int | None]  # how many members fit, where each needs a bed
    title: Callable[[Round], str]  # of the card
    summary: Callable[[Terms, str], str]  # a few words to tell this round from another, given the rooms

    def offered_in(self, venue: Venue) -> list[Option[Any]]:
        return [option for option in self.options if venue in option.offered_in]

    def label_of(self, key: str) -> str:
        """The name of the option with this key."""
        return next((option.name for option in self.options if option.key == key), key)


class Shortfall(NamedTuple):
    """How far one member's values fail to cover the money, if their best or their worst rooms are used."""

    least: int
    most: int


@dataclass(frozen=True)
class Answers:
    """To the common questions whose answers differ by kind, each in whole sentences."""

    adding_up: str  # must my numbers add up?
    zero: str  # what if I put 0?
    given_away: str  # what the split can show of someone's numbers
    outcome: str  # how is it decided what I get and pay?
    budget: str = ""  # what is a budget? Empty where there are none.


@dataclass(frozen=True)
class Question:
    """What a member is asked. A `str` argument is that member's id."""

    depends_on_sharing: bool  # a value is discarded when an edit changes its room's number of beds
    topic: Callable[[Terms], str]  # completes "Ana is splitting"
    text: Callable[[Round, str], str]
    label: Callable[[Room], str]  # the room's name, with how it is to be valued
    example: Callable[[Round, str], list[int]]  # an answer, in whole units
    guide: Callable[[Round, str], Guide]
    cheapest: Callable[[Round, str], list[int] | None]  # the values of someone who only wants to pay least
    warning: Callable[[Round, str, Sequence[int]], str]  # about a full answer, if there is anything to say
    budget_note: Callable[[Round, str, int], str]  # what a budget of that amount does to the others
    answers: Answers


class Reading(Protocol):
    """How a member's values are read, and shown back to them. It is given `Terms.seen_by` that member."""

    def unit(self, terms: Terms) -> str:
        """What one value is called."""

    def reply(self, terms: Terms, text: str, earlier: Sequence[int | None], budget: int | None) -> Reply: ...

    def value(self, terms: Terms, text: str) -> int: ...

    def likely_typos(self, terms: Terms, values: Sequence[int | None]) -> Sequence[int]: ...

    def show(self, terms: Terms, value: int) -> str: ...

    def write(self, terms: Terms, value: int) -> str:
        """As it is typed in a form."""

    def plain(self, terms: Terms, value: int) -> str:
        """For a spreadsheet."""


@dataclass(frozen=True, repr=False)
class Inputs:
    terms: Terms
    people: Sequence[Person]
    values: Sequence[Sequence[int]]  # by room, with 0 where a member was not asked
    budgets: Sequence[int | None]
    mechanism: str
    seed: int
    trace: bool = False
    level: bool = True
    progress: Callable[[int, int], None] | None = None


@dataclass(frozen=True, repr=False)
class Solved:
    """A split, with the steps that led to it, which are private."""

    split: Split
    columns: Sequence[Sequence[int]] = ()  # the rooms that each price in a step stands for
    trace: Sequence[solver.Step] = ()


class Solving(Protocol):
    """The call to the solver."""

    default_mechanism: str
    mechanism_setting: str | None  # the field of `Settings` with which an operator changes that default
    takes_budgets: bool

    def methods(self, terms: Terms) -> Sequence[Method]:
        """Those that menus offer."""

    def check(self, terms: Terms, people: Sequence[Person], mechanism: str) -> None:
        """Raises InputError for whatever would keep this round from being solved, whatever the values."""

    def divide(self, inputs: Inputs) -> Solved: ...

    def shortfall(self, terms: Terms, values: Sequence[int], people: int) -> Shortfall:
        """Given a member's values, in a round whose terms are plain."""

    def stand_in(self, room: Room, own: Sequence[int], others: Sequence[int]) -> int:
        """For a missing value, given the member's other values and the others' values for that room."""


class Explanation(Protocol):
    """How a split is put into words."""

    silent_as: str  # completes "I counted them as", for someone who gave no value
    missing_as: str  # completes "I counted each missing one as", for a partial answer
    nothing: str  # what someone gets who gets nothing
    seen: str  # completes "changed values after seeing"
    about_methods: str  # what the methods share, to lead a list of them
    price_note: str  # what a reader needs to know to follow the prices in a story

    def bundle(self, terms: Terms, held: Sequence[int], most: int | None = None) -> str:
        """The bare names of what is held together, or the kind's words for nothing."""
        return phrases.bundle(terms, held, most) or self.nothing

    def gets(self, terms: Terms, held: Sequence[int], most: int | None = None) -> str:
        return self.bundle(terms, held, most)

    def pays(self, terms: Terms, amount: int) -> str:
        """Empty where no money changes hands."""

    def part(self, terms: Terms, held: Sequence[int], amount: int, most: int | None = None) -> str:
        return ", ".join(filter(None, (self.gets(terms, held, most), self.pays(terms, amount))))

    def makeup(self, split: Split, seat: int) -> str:
        """The parts of one member's payment, if it has several."""

    def totals(self, split: Split) -> list[str]: ...

    def transfers(self, split: Split) -> Sequence[solver.Transfer] | None:
        """Who pays whom, where members settle up among themselves."""

    def rule(self, mechanism: str) -> str: ...

    def promise(self, split: Split) -> list[str]:
        """What the split guarantees, and whatever qualifies that."""

    def chart(self, split: Split) -> BarChart | None: ...

    def breakdown(
        self, split: Split, seat: int, values: Sequence[int], budget: int | None, most: int | None = None
    ) -> Message:
        """For one member, from their own values and the public split alone, with the `most` closest swaps."""

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        """For a member whom another mechanism may suit better. It never previews one."""

    def shortfall_note(self, terms: Terms, name: str, shortfall: Shortfall) -> str | None:
        """For `evenhand solve`, unless the breakdown already says it."""


@dataclass(frozen=True)
class Kind:
    name: str  # a round's terms store it
    start: Start
    question: Question
    reading: Reading
    solving: Solving
    explanation: Explanation
    has_money: bool = True  # whether anybody pays anything
    has_tenants: bool = False  # members live in what they get, for a rent, and can keep it later

    @property
    def options(self) -> list[Option[Any]]:
        """Those of its command that mean something for this kind."""
        return [one for one in self.start.options if one is not BUDGETS or self.solving.takes_budgets]

    @property
    def noun(self) -> str:
        return self.start.vocabulary.noun

    def filled_in(self, terms: Terms, members: Sequence[Member]) -> list[list[int]]:
        """Everyone's values by room, with a stand-in for each that was asked for and not given."""
        rows = [terms.spread(member.person.id, member.values) for member in members]
        by_room = [[value for value in column if value is not None] for column in zip(*rows, strict=True)]
        filled = []
        for member, row in zip(members, rows, strict=True):
            pairs = zip(row, terms.rooms, strict=True)
            own = [value for value, room in pairs if value is not None and not room.is_extra]
            for index in terms.asked(member.person.id):
                if row[index] is None:
                    row[index] = self.solving.stand_in(terms.rooms[index], own, by_room[index])
            filled.append([value or 0 for value in row])
        return filled

    def awaits_joiners(self, round_: Round) -> bool:
        """With no beds to fill, open joining ends only when an admin closes the round."""
        beds = self.start.beds(round_.terms)
        return round_.open_joining and (beds is None or len(round_.members) < beds)
