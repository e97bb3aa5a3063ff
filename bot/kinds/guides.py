"""The questions of "Help me decide". Only taps are stored, and a guide replays them to find what is next."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from bot.content import phrases
from bot.content.markup import bold
from bot.domain.terms import Terms
from bot.money import format_money

# What is offered in place of an item, in hundreds of minor units: dollars, or hundreds of yen.
_CASH = (-500, -200, -100, -50, -20, -10, -5, 0, 5, 10, 15, 20, 30, 40, 50, 75, 100, 125, 150, 200, 250, 300,
         400, 500, 750, 1000, 1500, 2000, 3000, 5000, 10000)  # fmt: skip
_WIDER = (15, 20, 30, 50, 75, 100)  # tenths of the step at which a scale ran out
_MOST_WIDENINGS = 6


class Choice(NamedTuple):
    word: str  # what is stored, and what is typed where there are no buttons
    label: str


class Ask(NamedTuple):
    topic: str  # such as "item 1 of 3"
    text: str
    choices: tuple[Choice, ...]


Guide = Callable[[Sequence[str]], Ask | list[int]]  # from the taps so far, the next question or the values


class Search(NamedTuple):
    """Two offers, compared again and again to find the step at which they tie."""

    topic: str
    steps: Sequence[int]  # in rising order, each making the first offer less attractive
    offers: Callable[[int], tuple[str, str]]


def by_halving(searches: Sequence[Search], values: Callable[[list[int]], list[int]]) -> Guide:
    """`values` is given the step at which each search tied."""

    def guide(taps: Sequence[str]) -> Ask | list[int]:
        unused, ties = iter(taps), []
        for search in searches:
            found = _tie(search, unused)
            if isinstance(found, Ask):
                return found
            ties.append(found)
        return values(ties)

    return guide


def _tie(search: Search, taps: Iterator[str]) -> Ask | int:
    """The step at which the two offers tie, or the next question if the taps run out before it is found."""
    steps, widenings = list(search.steps), 0
    low, high = -1, len(steps)
    while high - low > 1:
        middle = (low + high) // 2
        if (word := next(taps, None)) is None:
            first, second = search.offers(steps[middle])
            choices = Choice("a", first), Choice("b", second), Choice("same", "About the same")
            return Ask(search.topic, f"Which would you take: {bold(first)}, or {bold(second)}?", choices)
        if word == "a":
            low = middle
        elif word == "b":
            high = middle
        else:
            return steps[middle]
        # A value beyond either end of the scale extends it.
        if widenings < _MOST_WIDENINGS and word == "a" and low == len(steps) - 1:
            steps += [steps[-1] * tenths // 10 for tenths in _WIDER]
            high, widenings = len(steps), widenings + 1
        elif widenings < _MOST_WIDENINGS and word == "b" and high == 0 and steps[0] < 0:
            steps = [steps[0] * tenths // 10 for tenths in reversed(_WIDER)] + steps
            high, widenings = len(_WIDER), widenings + 1
    return (steps[max(low, 0)] + steps[min(high, len(steps) - 1)]) // 2


def against_cash(terms: Terms, index: int, topic: str, *, may_be_burden: bool = True) -> Search:
    def offers(cash: int) -> tuple[str, str]:
        item, money = phrases.shorten(terms.rooms[index].name, 50), format_money(abs(cash), terms.currency)
        if cash == 0:
            return item, "nothing"
        return item, f"{money} in cash" if cash > 0 else f"paying {money}"

    return Search(topic, [100 * cash for cash in _CASH if may_be_burden or cash >= 0], offers)


def against_pay(terms: Terms, index: int, topic: str) -> Search:
    def offers(cash: int) -> tuple[str, str]:
        chore = phrases.shorten(terms.rooms[index].name, 40)
        return "nothing to do, and no pay", f"doing {chore} for {format_money(cash, terms.currency)}"

    return Search(topic, [100 * cash for cash in _CASH if cash >= 0], offers)
