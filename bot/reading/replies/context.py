"""What a reply is read against: the round's rooms, its unit, and what the member gave before."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from bot.errors import InputError
from bot.reading.amounts import write_amount
from bot.reading.replies.names import RoomFinder, room_finder
from bot.reading.replies.sequences import AmountOrDoubt
from bot.reading.replies.tokens import TextToken, TokenType
from bot.reading.replies.typos import is_tiny
from bot.reading.replies.units import read_value
from bot.reading.vocabulary import Expected


@dataclass(frozen=True, repr=False)
class Context:
    names: Sequence[str]
    currency: str
    expected: Expected
    earlier: Sequence[int | None]
    _amounts: dict[str, AmountOrDoubt] = field(default_factory=dict)  # a figure is asked about many times

    @property
    def finder(self) -> RoomFinder:
        return room_finder(tuple(self.names))

    @property
    def rooms(self) -> range:
        """Those that count towards the total."""
        return range(len(self.names) - self.expected.extras)

    @property
    def missing(self) -> list[int]:
        return [room for room, value in enumerate(self.earlier) if value is None]

    @property
    def takes_signs(self) -> bool:
        return self.expected.signed and not self.expected.is_never_negative

    def beds(self, room: int) -> int:
        return self.expected.beds[room] if room < len(self.expected.beds) else 1

    @cached_property
    def _all_beds(self) -> int:
        return sum(map(self.beds, self.rooms))

    def rest(self, mentioned: Collection[int]) -> list[int]:
        """The rooms that `the rest` stands for. Extras are among them only once the rooms are done."""
        others = [room for room in self.missing or range(len(self.names)) if room not in mentioned]
        return [room for room in others if room in self.rooms] or others

    def after(self, given: dict[int, int]) -> "Context":
        """The context of the next reply, once these values are saved."""
        return replace(self, earlier=[given.get(room, value) for room, value in enumerate(self.earlier)])

    def amount(self, text: str) -> AmountOrDoubt:
        if text not in self._amounts:
            try:
                self._amounts[text] = read_value(text.strip("()"), self.currency, self.expected)
            except InputError as doubt:
                self._amounts[text] = doubt
        return self._amounts[text]

    def figure(self, amount: int) -> TextToken:
        return TextToken(TokenType.FIGURE, write_amount(amount, self.currency))

    def is_far_above_rent(self, together: int, rooms: int) -> bool:
        """Whether so many values come to over half as much again as their equal shares."""
        total = self.expected.total
        return total is not None and 2 * together * len(self.rooms) > 3 * total * rooms

    def is_tiny(self, amount: AmountOrDoubt) -> bool:
        """Too small to be the rent of a room."""
        total = self.expected.total
        return total is not None and isinstance(amount, int) and is_tiny(amount, total, self._all_beds)
