"""A member's reply: values in order or by name, corrections, and a budget."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bot.errors import InputError
from bot.reading import words
from bot.reading.amounts import foreign_doubt, period_doubt, read_amount
from bot.reading.currencies import find_currency, spellings
from bot.reading.text import check_length, clean, fold, quote
from bot.reading.typed.clauses import (
    Afterthought,
    Clause,
    Figures,
    has_gap,
    loose_word,
    read_clauses,
    take_afterthought,
)
from bot.reading.typed.sequences import Amount, read_sequence
from bot.reading.typed.tokens import Kind, Scanner, Token
from bot.reading.typed.typos import is_huge
from bot.reading.vocabulary import Expected

# `1 900` above `2 800` may be a numbered list, or 1900 and 2800.
_NUMBERED_WITHOUT_MARKS = re.compile(r"\s*1[ .]\d{3} *\n\s*2[ .]\d{3}(?: *\n\s*3[ .]\d{3}|\s*$)")
_HOW_TO_BUDGET = "Type it like “budget 900”, or “no budget”."
_MAYBE_TWO = re.compile(r"\D*\d{3}(?: \d{3})* (?!000)\d{3}")


@dataclass(frozen=True)
class Reply:
    values: tuple[int | None, ...]  # the earlier values, with whatever was read without doubt
    budget: int | None
    understood: bool  # False for chatter, which changes nothing
    question: str | None = None


def read_reply(
    text: str,
    names: Sequence[str],
    currency: str,
    expected: Expected,
    *,
    earlier: Sequence[int | None],
    budget: int | None,
) -> Reply:
    """Reads what it can and asks about the rest."""
    reader = _Reader(names, currency, earlier, budget, expected)
    try:
        check_length(text)
        if not reader.read(clean(text)):
            return Reply(tuple(earlier), budget, understood=False)
    except InputError as doubt:
        reader.doubts.append(doubt)
    values = tuple(reader.given.get(room, value) for room, value in enumerate(earlier))
    return Reply(values, reader.budget, True, str(reader.doubts[0]) if reader.doubts else None)


class _Reader:
    def __init__(
        self,
        names: Sequence[str],
        currency: str,
        earlier: Sequence[int | None],
        budget: int | None,
        expected: Expected,
    ) -> None:
        self.names, self.currency, self.expected, self.budget = names, currency, expected, budget
        self.missing = [room for room, value in enumerate(earlier) if value is None]
        self.noun = expected.noun
        self.scanner = Scanner(names, currency)
        self.given: dict[int, int] = {}
        self.mentioned: set[int] = set()
        self.doubts: list[InputError] = []
        self.order: list[int | Figures] = []  # named rooms and unnamed figures, as they came
        self.for_the_rest: Amount | None = None

    def read(self, text: str) -> bool:
        """False if the text is only chatter."""
        tokens, afterthought = take_afterthought(self.scanner.scan(text))
        clauses = read_clauses(tokens, negatives=self.expected.signed)
        drops_budget = any(token.kind is Kind.NO_BUDGET for token in tokens)
        if not drops_budget and self._is_chatter(tokens, clauses):
            return False
        if drops_budget:
            self.budget = None
        self._check_units(tokens)
        for clause in clauses:
            self._read_clause(clause)
        if any(isinstance(entry, Figures) for entry in self.order):
            self._read_unnamed(text, tokens, clauses)
        if self.for_the_rest is not None and not self.doubts:
            for room in set(self.missing or range(len(self.names))) - self.mentioned:
                self._give(room, self.for_the_rest)
        if afterthought:
            self._read_afterthought(afterthought)
        return True

    def _read_afterthought(self, afterthought: Afterthought) -> None:
        if fold(afterthought.word.text) in words.LIMITS:
            self._doubt_word(afterthought.word)
        elif self._amount(afterthought.figure.text) != sum(self.given.values()):
            self._doubt(
                f"Those amounts don't add up to {quote(afterthought.figure.text)}. They don't have to, "
                f"but check them for a slip. {self._how()}"
            )

    def _is_chatter(self, tokens: list[Token], clauses: list[Clause]) -> bool:
        unknown = [fold(token.text) for token in tokens if token.kind is Kind.UNKNOWN]
        figures = sum(token.kind is Kind.FIGURE for token in tokens)
        if not figures:
            return not any(clause.is_field for clause in clauses) and words.NOT_NUMBERS.isdisjoint(unknown)
        if figures > 1 or len(unknown) < 2 or any(clause.labels for clause in clauses):
            return False
        return not any(map(self.scanner.finder.suggest, unknown[:5]))  # `see you at 5`

    def _check_units(self, tokens: list[Token]) -> None:
        """`per week` or `in euros`, wherever it stands, may be meant for every amount."""
        for token in tokens:
            if token.kind is not Kind.UNKNOWN:
                continue
            word = fold(token.text)
            if word in words.PERIODS:
                raise period_doubt(token.text, monthly=self.expected.monthly)
            is_own = word in spellings(self.currency) or word in words.NOT_CURRENCIES
            if not is_own and find_currency(word) not in (None, self.currency):
                raise foreign_doubt(token.text, self.currency)

    def _read_clause(self, clause: Clause) -> None:
        if odd := next((token for token in clause.tokens if _is_not_a_number(token)), None):
            self._doubt(f"{quote(odd.text)} isn't an amount. Type a plain number such as 1200.")
        elif not clause.parts or clause.is_blank_field:
            return
        elif clause.stray:
            self._doubt_word(clause.stray, next(iter(clause.labels), None))
        elif not clause.labels:
            self.order += clause.runs
        elif not clause.runs:
            self._doubt(
                f"What amount goes with {quote(clause.labels[0].text)}? {self._how(clause.labels[0])}"
            )
        elif pairs := clause.pairs():
            for label, figures in pairs:
                self._read_pair(label, figures)
        else:
            self._doubt(
                f"I can't tell which amount goes with which {self.noun}. {self._how(clause.labels[0])}"
            )

    def _read_pair(self, label: Token, figures: Figures) -> None:
        amount = self._one_amount(figures)
        if label.kind is Kind.BUDGET:
            self._set_budget(amount)
        elif label.kind is Kind.REST and isinstance(amount, int):
            self.for_the_rest = amount
        elif label.kind is Kind.REST and isinstance(amount, InputError):
            self.doubts.append(amount)
        elif len(label.rooms) == 1:
            self.order.append(label.rooms[0])
            self._give(label.rooms[0], amount)
        elif label.rooms:
            first, second = (self.names[room] for room in label.rooms[:2])
            self._doubt(
                f"Does {quote(label.text)} mean {first} or {second}? "
                f"Put the full name on a line of its own, like “{first}: 800”."
            )
        else:
            self._doubt(f"I can't find the {self.noun} {quote(label.text)}. {self._how()}")

    def _set_budget(self, amount: Amount) -> None:
        if isinstance(amount, InputError):
            self._doubt(f"Your budget: {amount}")
        elif amount < 0:
            self._doubt(
                "A budget is the most you can pay, so it can't be below zero. Type it like “budget 900”."
            )
        else:
            self.budget = amount

    def _give(self, room: int, amount: Amount) -> None:
        name = self.names[room]
        if isinstance(amount, InputError):
            self._doubt(f"{name}: {amount}")
        elif room in self.mentioned and self.given.get(room) != amount:
            self.given.pop(room, None)
            self._doubt(f"I see two amounts for {name}. Send the one you mean, like “{name}: 800”.")
        else:
            self.given[room] = amount
        self.mentioned.add(room)

    def _read_unnamed(self, text: str, tokens: list[Token], clauses: list[Clause]) -> None:
        if self.doubts and (self.mentioned or any(clause.stray or not clause.runs for clause in clauses)):
            return  # with a piece unread, the places of the others are unknown
        runs = [entry for entry in self.order if isinstance(entry, Figures)]
        count, named = len(self.names), len(self.order) - len(runs)
        if named:
            self._read_between_names(runs)
            return
        if _NUMBERED_WITHOUT_MARKS.match(fold(text)):
            raise InputError(
                "Are the 1 and 2 list numbers, or thousands? Type just the amounts, like 900, 800."
            )
        amounts = self._sequence(runs, {count, len(self.missing) or count}, text)
        loose = loose_word(tokens, whole_list=len(amounts) == count > 1)
        if loose:
            self._doubt_word(loose)
            return
        if len(amounts) == 1 and any(clause.says_each and clause.runs for clause in clauses):
            amounts *= count if len(self.missing) in (0, count) else len(self.missing)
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

    def _sequence(self, runs: list[Figures], counts: set[int], text: str) -> list[Amount]:
        if doubt := next((run.doubt for run in runs if run.doubt), None):
            if len(runs) not in counts:
                raise doubt
            return [self._one_amount(run) for run in runs]
        texts = [run.texts for run in runs]
        only_commas = len(runs) == len(texts[0]) == 1 or not re.search(r"[\s;/|]", text.strip())
        return read_sequence(
            texts,
            self._amount,
            counts=counts,
            total=self.expected.total,
            currency=self.currency,
            only_commas=only_commas,
        )

    def _places(self, amounts: list[Amount], tokens: list[Token]) -> Sequence[int]:
        count = len(self.names)
        if len(amounts) == count:
            return range(count)
        if len(amounts) == len(self.missing):
            return self.missing
        if doubt := next((amount for amount in amounts if isinstance(amount, InputError)), None):
            raise doubt
        if len(amounts) < count == len(self.missing) and not has_gap(tokens):
            return range(len(amounts))
        if len(amounts) > count:
            raise InputError(
                f"I count {len(amounts)} amounts for {count} {self.noun}{'s' * (count > 1)}. "
                f"Send one for each {self.noun}, with a comma and a space between them."
            )
        which = f"{self.noun} is that" if len(amounts) == 1 else f"{self.noun}s are those"
        raise InputError(f"Which {which} for? {self._how()} Or send all {count} amounts in order.")

    def _amount(self, text: str) -> Amount:
        try:
            return read_amount(text.strip("()"), self.currency, monthly=self.expected.monthly)
        except InputError as doubt:
            return doubt

    def _doubt(self, question: str) -> None:
        self.doubts.append(InputError(question))

    def _doubt_word(self, word: Token, label: Token | None = None) -> None:
        if self.doubts:
            return  # only the first question is asked, and suggestions take time
        if fold(word.text) in words.LIMITS and not label:
            self._doubt(f"Is that the most you can pay? {_HOW_TO_BUDGET}")
        elif word.kind is Kind.RELATIVE:
            self._doubt(f"With {quote(word.text)} in there, I'm not sure of the amount. {self._how(label)}")
        elif name := self.scanner.finder.suggest(fold(word.text)):
            self._doubt(f"Does {quote(word.text)} mean {name}? If so, type it like “{name}: 800”.")
        else:
            self._doubt(f"I'm not sure what {quote(word.text)} means here. {self._how(label)}")

    def _one_amount(self, figures: Figures) -> Amount:
        typed = " ".join(figures.texts)
        amount = figures.doubt or self._amount(typed)
        if isinstance(amount, InputError):
            return amount
        if not self.expected.signed and typed.startswith("+"):
            return InputError(
                f"Is {quote(typed)} a change, or the whole amount? Type the whole amount, unsigned."
            )
        total = self.expected.total
        if _MAYBE_TWO.fullmatch(typed) and (total is None or is_huge(amount, total)):
            return InputError(f"Is {quote(typed)} one amount or several? Type one, without spaces.")
        return amount

    def _how(self, label: Token | None = None) -> str:
        if label and label.kind is Kind.BUDGET:
            return _HOW_TO_BUDGET
        room = label.rooms[0] if label and label.rooms else (self.missing or [0])[0]
        return f"Type a name and its amount, like “{self.names[room]}: 800”."


def _is_not_a_number(token: Token) -> bool:
    return token.kind is Kind.UNKNOWN and fold(token.text) in words.NOT_NUMBERS
