"""Takes a reply at its word: values in order or by name, and a budget. It guesses nothing."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from bot.errors import InputError
from bot.reading.english import reply_words
from bot.reading.replies.clauses import Clause, Figures, has_gap, read_clauses
from bot.reading.replies.context import Context
from bot.reading.replies.sequences import AmountOrDoubt, read_sequence
from bot.reading.replies.tokens import TextToken, Tokens, TokenType
from bot.reading.replies.typos import is_huge
from bot.reading.text import quote

_HOW_TO_BUDGET = "Type it like “budget 900”, or “no budget”."
_MAYBE_TWO = re.compile(r"\D*\d{3}(?: \d{3})* (?!000)\d{3}")


@dataclass(repr=False)
class Findings:
    """What one way of reading a reply finds in it."""

    given: dict[int, int] = field(default_factory=dict)  # by room
    budget: int | None = None
    drops_budget: bool = False
    doubts: list[InputError] = field(default_factory=list)
    by_position: bool = False  # it is the start of a list, with no names

    @property
    def states_budget(self) -> bool:
        return self.budget is not None or self.drops_budget

    @property
    def is_empty(self) -> bool:
        return not self.given and not self.states_budget


def read_literally(tokens: Tokens, context: Context) -> Findings:
    """Reads the tokens at their word. A clause with a word that is not plain gives only a doubt."""
    reader = _LiteralReader(context)
    try:
        reader.read(tokens)
    except InputError as doubt:
        reader.found.doubts.append(doubt)
    return reader.found


class _LiteralReader:
    def __init__(self, context: Context) -> None:
        self.context, self.names, self.expected = context, context.names, context.expected
        self.missing, self.noun, self.unit = context.missing, self.expected.noun, self.expected.unit
        self.sample = 8 if self.expected.points else 800
        self.found = Findings()
        self.given, self.doubts = self.found.given, self.found.doubts
        self.mentioned: set[int] = set()
        self.order: list[int | Figures] = []  # named rooms and unnamed figures, as they came
        self.for_the_rest: AmountOrDoubt | None = None

    def read(self, tokens: Tokens) -> None:
        clauses = read_clauses(tokens, negatives=self.context.takes_signs)
        self.found.drops_budget = any(token.type is TokenType.NO_BUDGET for token in tokens)
        for clause in clauses:
            self._read_clause(clause)
        if any(isinstance(entry, Figures) for entry in self.order):
            self._read_unnamed(tokens, clauses)
        if self.for_the_rest is not None and not self.doubts:
            for room in self.context.rest(self.mentioned):
                self._give(room, self.for_the_rest)

    def _read_clause(self, clause: Clause) -> None:
        label = next(iter(clause.labels), None)
        if odd := next((token for token in clause.tokens if is_not_a_number(token)), None):
            self._doubt(f"{quote(odd.text)} won't do. Type a plain number such as {self.sample}.")
        elif not clause.is_plain:
            self._doubt(f"I couldn't work out your numbers from that. {self._how(label)}")
        elif not clause.parts or clause.is_blank_field:
            return
        elif label is None:
            self.order += clause.runs
        elif not clause.runs:
            self._doubt(f"What {self.unit} goes with {quote(label.text)}? {self._how(label)}")
        elif pairs := clause.pairs():
            for label, figures in pairs:
                self._read_pair(label, figures)
        else:
            self._doubt(f"I can't tell which {self.unit} goes with which {self.noun}. {self._how(label)}")

    def _read_pair(self, label: TextToken, figures: Figures) -> None:
        amount = self._one_amount(figures)
        if label.type is TokenType.BUDGET:
            self._set_budget(amount)
        elif label.type is TokenType.REST and isinstance(amount, int):
            self.for_the_rest = amount
        elif label.type is TokenType.REST and isinstance(amount, InputError):
            self.doubts.append(amount)
        elif len(label.rooms) == 1:
            self.order.append(label.rooms[0])
            self._give(label.rooms[0], amount)
        elif label.rooms:
            first, second = (self.names[room] for room in label.rooms[:2])
            self._doubt(
                f"Does {quote(label.text)} mean {first} or {second}? "
                f"Put the full name on a line of its own, like {self._example(label.rooms[0])}."
            )
        else:
            self._doubt(f"I can't find the {self.noun} {quote(label.text)}. {self._how()}")

    def _set_budget(self, amount: AmountOrDoubt) -> None:
        if isinstance(amount, InputError):
            self._doubt(f"Your budget: {amount}")
        elif amount < 0:
            self._doubt(
                "A budget is the most you can pay, so it can't be below zero. Type it like “budget 900”."
            )
        else:
            self.found.budget = amount

    def _give(self, room: int, amount: AmountOrDoubt) -> None:
        name = self.names[room]
        if isinstance(amount, InputError):
            self._doubt(f"{name}: {amount}")
        elif room in self.mentioned and self.given.get(room) != amount:
            self.given.pop(room, None)
            self._doubt(f"I see two {self.unit}s for {name}. Send one, like {self._example(room)}.")
        else:
            self.given[room] = amount
        self.mentioned.add(room)

    def _read_unnamed(self, tokens: Tokens, clauses: list[Clause]) -> None:
        if self.doubts and (
            self.mentioned or any(not (clause.is_plain and clause.runs) for clause in clauses)
        ):
            return  # with a piece unread, the places of the others are unknown
        runs = [entry for entry in self.order if isinstance(entry, Figures)]
        if len(runs) < len(self.order):
            self._read_between_names(runs)
            return
        likely_counts = {len(self.names), len(self.context.rooms), len(self.missing) or len(self.names)}
        amounts = self._sequence(runs, likely_counts, tokens)
        if len(amounts) == 1 and any(clause.says_each and clause.runs for clause in clauses):
            self.for_the_rest = amounts[0]
            return
        for room, amount in zip(self._places(amounts, tokens), amounts, strict=False):
            self._give(room, amount)

    def _read_between_names(self, runs: list[Figures]) -> None:
        """`1200, 1000, attic 800` is a full list in order, in which some amounts carry their name."""
        in_place = (isinstance(entry, Figures) or entry == room for room, entry in enumerate(self.order))
        if len(self.order) != len(self.names) or not all(in_place):
            raise InputError(f"Which {self.noun} is {quote(' '.join(runs[0].texts))} for? {self._how()}")
        for room, entry in enumerate(self.order):
            if isinstance(entry, Figures):
                self._give(room, self._one_amount(entry))

    def _sequence(self, runs: list[Figures], counts: set[int], tokens: Tokens) -> list[AmountOrDoubt]:
        if doubt := next((run.doubt for run in runs if run.doubt), None):
            if len(runs) not in counts:
                raise doubt
            return [self._one_amount(run) for run in runs]
        texts = [run.texts for run in runs]
        unspaced = all(token.glued and token.text not in ";/|" for token in tokens[1:-1])
        return read_sequence(
            texts,
            self.context.amount,
            counts=counts,
            total=self.expected.total,
            currency=self.context.currency,
            only_commas=unspaced or len(runs) == len(texts[0]) == 1,
            extras=self.expected.extras,
        )

    def _places(self, amounts: list[AmountOrDoubt], tokens: Tokens) -> Sequence[int]:
        """The rooms that amounts without names are for."""
        count = len(self.names)
        if len(amounts) == count:
            return range(count)
        if len(amounts) == len(self.missing):
            return self.missing
        if doubt := next((amount for amount in amounts if isinstance(amount, InputError)), None):
            raise doubt
        if len(amounts) == len(self.context.rooms) > 1 and not has_gap(tokens):
            return self.context.rooms
        is_bare = len(amounts) > 1 or not any(token.text in reply_words.NOUNS for token in tokens)
        if len(amounts) < count == len(self.missing) and is_bare and not has_gap(tokens):
            self.found.by_position = True
            return range(len(amounts))
        if len(amounts) > count:
            nouns = f"{self.noun}s" if count > 1 else self.noun
            raise InputError(
                f"I count {len(amounts)} {self.unit}s for {count} {nouns}. "
                f"Send one for each {self.noun}, with a comma and a space between them."
            )
        which = f"{self.noun} is that" if len(amounts) == 1 else f"{self.noun}s are those"
        raise InputError(f"Which {which} for? {self._how()} Or send all {count} {self.unit}s in order.")

    def _doubt(self, question: str) -> None:
        self.doubts.append(InputError(question))

    def _one_amount(self, figures: Figures) -> AmountOrDoubt:
        typed = " ".join(figures.texts)
        amount = figures.doubt or self.context.amount(typed)
        if isinstance(amount, InputError):
            return amount
        if not self.context.takes_signs and typed.startswith("+"):
            return InputError(
                f"Is {quote(typed)} a change, or the whole {self.unit}? Type it in full, with no sign."
            )
        total = self.expected.total
        if _MAYBE_TWO.fullmatch(typed) and (total is None or is_huge(amount, total)):
            return InputError(f"Is {quote(typed)} one {self.unit} or several? Type one, without spaces.")
        return amount

    def _how(self, label: TextToken | None = None) -> str:
        if label and label.type is TokenType.BUDGET:
            return _HOW_TO_BUDGET
        room = label.rooms[0] if label and label.rooms else (self.missing or [0])[0]
        return f"Type a name and its {self.unit}, like {self._example(room)}."

    def _example(self, room: int) -> str:
        return f"“{self.names[room]}: {self.sample}”"


def is_not_a_number(token: TextToken) -> bool:
    return token.type is TokenType.UNKNOWN and token.word in reply_words.NOT_NUMBERS
