"""Values that are given by way of others: `100 less than the loft`, `the same`, `whatever's left`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from bot.reading.english import words
from bot.reading.replies.context import Context
from bot.reading.replies.tokens import Kind, Token

_TIMES = {"half": Fraction(1, 2), "double": Fraction(2), "twice": Fraction(2)}
# A clause's shape has a letter for each token that matters: N for a name, R for the rest, 9 for a figure,
# + and - for more and less, = for the same, * for a multiple, S for a swap and L for what is left.
_COMPARISON = re.compile(r"[NR](?:9[-+]|[-+]9|[=*])N|9[-+]NN|[NR]N(?:[-+]9|=)|N[-+]N9")
_CHANGE = re.compile(r"[NR](?:9[-+]|[-+]9)|(?:9[-+]|[-+]9)[NR]|[-+][NR]9")
_VERB_BEFORE_A_SIGN = re.compile(r"^[-+](?=.*[-+])")  # `bump it up` says so twice


@dataclass(frozen=True)
class _Link:
    """The room's value is `times` that of the `other`, plus the `gap`."""

    room: int
    other: int
    gap: int = 0
    times: Fraction = Fraction(1)


@dataclass(repr=False)
class Relations:
    context: Context
    links: list[_Link] = field(default_factory=list)
    changed: dict[int, int] = field(default_factory=dict)
    open_rooms: list[int] = field(default_factory=list)  # they share what is left of the total

    def add(self, clause: list[Token], before: list[int]) -> bool:
        """False if the clause has no shape that we know. `before` holds the rooms named so far."""
        shape = _VERB_BEFORE_A_SIGN.sub("", "".join(map(_letter, clause)))
        named = [token.rooms[0] for token in clause if len(token.rooms) == 1]
        amounts = [self.context.amount(t.text.lstrip("+")) for t in clause if t.kind is Kind.FIGURE]
        gap = next((amount for amount in amounts if isinstance(amount, int)), 0) * (-1 if "-" in shape else 1)
        rest = self.context.rest([*before, *named])
        if "9" in shape and not gap:
            return False
        if not named and any(token.word in words.EVERY for token in clause):
            shape = "R" + shape.replace("R", "")
        if _COMPARISON.fullmatch(shape):
            times = next((_TIMES[token.word] for token in clause if token.word in _TIMES), Fraction(1))
            self.links += [_Link(r, named[-1], gap, times) for r in (rest if "R" in shape else named[:1])]
        elif _CHANGE.fullmatch(shape):
            return all(self._change(room, gap, before) for room in named or rest)
        elif shape == "9?NN" and any(token.word == "from" for token in clause):  # `move 100 from box to loft`
            return self._change(named[0], -gap, before) and self._change(named[1], gap, before)
        elif shape in ("N=", "=N") and before:
            self.links.append(_Link(named[0], before[-1]))
        elif shape in ("L", "NL", "LN", "NR", "RN", "RL", "LR", "R=", "=R"):
            self.open_rooms += named or rest
        elif shape in ("SNN", "NNS"):
            first, second = (self.context.earlier[room] for room in named)
            if first is None or second is None:
                return False
            self.changed |= {named[0]: second, named[1]: first}
        else:
            return False
        return True

    def _change(self, room: int, gap: int, before: list[int]) -> bool:
        """`box 100 less`: than it was, than the last room with an amount, or than all the others."""
        value = self.context.earlier[room]
        if value is not None:
            self.changed[room] = value + gap
        elif before:
            derived = {link.room for link in self.links}
            anchor = next((other for other in reversed(before) if other not in derived), before[-1])
            self.links.append(_Link(room, anchor, gap))
        else:
            self.links += [_Link(other, room, -gap) for other in self.context.rest([room])]
        return True

    def solve(self, given: dict[int, int]) -> dict[int, int] | None:
        """The given values with those that follow from them, or None if they do not settle them."""
        known = {room: Fraction(value) for room, value in (given | self.changed).items()}
        derived = {link.room for link in self.links} | set(self.open_rooms)
        kept = {
            r: Fraction(v) for r, v in enumerate(self.context.earlier) if v is not None and r not in derived
        }
        # Each value is a constant plus a multiple of one unknown, which the total then settles.
        terms = self._spread({room: (value, Fraction(0)) for room, value in (kept | known).items()})
        unknown = [room for room in self.open_rooms if room not in terms]
        unknown = unknown or [link.other for link in self.links if link.other not in terms][:1]
        terms = self._spread(terms | dict.fromkeys(unknown, (Fraction(0), Fraction(1))))
        level, total, rooms = Fraction(0), self.context.expected.total, self.context.rooms
        if unknown:
            if total is None or not all(room in terms for room in rooms) or unknown[0] not in rooms:
                return None
            fixed, scale = (sum(terms[r][part] * self.context.beds(r) for r in rooms) for part in (0, 1))
            level = Fraction(total - fixed) / scale
        values = {room: constant + times * level for room, (constant, times) in terms.items()}
        if not all(
            link.room in values and values[link.room] == values[link.other] * link.times + link.gap
            for link in self.links
        ):
            return None
        return {room: round(value) for room, value in values.items() if room in known or room not in kept}

    def _spread(self, terms: dict[int, tuple[Fraction, Fraction]]) -> dict[int, tuple[Fraction, Fraction]]:
        for link in self._in_passes():
            if link.other in terms and link.room not in terms:
                constant, times = terms[link.other]
                terms[link.room] = constant * link.times + link.gap, times * link.times
            elif link.room in terms and link.other not in terms:
                constant, times = terms[link.room]
                terms[link.other] = (constant - link.gap) / link.times, times / link.times
        return terms

    def _in_passes(self) -> Iterator[_Link]:
        for _ in self.context.names:
            yield from self.links


def is_relation(clause: list[Token]) -> bool:
    shape = "".join(map(_letter, clause))
    return bool(shape.strip("N9R")) or shape in ("NR", "RN")


def _letter(token: Token) -> str:
    if token.kind is Kind.FIGURE:
        return "+9" if token.text.startswith("+") else "9"
    if token.kind in (Kind.NAME, Kind.NUMBERING):
        return "N" if len(token.rooms) == 1 else "?"
    if token.kind is not Kind.RELATIVE:
        return {Kind.REST: "R", Kind.REMAINDER: "L"}.get(token.kind, "")
    kinds = (words.MORE, "+"), (words.LESS, "-"), (words.SAME, "="), (_TIMES, "*"), (words.SWAPS, "S")
    harmless = token.word in ("than", "by", "split")
    return next((letter for members, letter in kinds if token.word in members), "" if harmless else "?")
