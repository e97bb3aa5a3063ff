"""Other ways to group items into bundles, or to choose the beds in use, nearest to a given one first.

Objects that everyone values alike are one kind, and ways that differ only within a kind count once.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import chain
from random import Random
from typing import TypeVar

from solver.inputs import Matrix

Bundle = tuple[int, ...]
Columns = tuple[Bundle, ...]
_Holdings = tuple[tuple[int, Bundle], ...]  # sorted pairs of a holder and the kinds that they hold
_State = TypeVar("_State", bound=Hashable)


def as_columns(bundles: Iterable[Iterable[int]]) -> Columns:
    """Put bundles in an order that says nothing of their owners. Empty ones come last, like dummies."""
    return tuple(
        sorted((tuple(sorted(bundle)) for bundle in bundles), key=lambda bundle: (not bundle, bundle))
    )


def tied_groupings(values: Matrix, bundles: Sequence[Sequence[int]], seed: int) -> Iterator[Columns]:
    """Every other grouping that, like `bundles` by agent, gives each item to someone who values it most."""
    # People with the same values are one holder, numbered by a draw so that joining first wins no tie.
    rows = list(dict.fromkeys(map(tuple, values)))
    Random(f"holders {seed}").shuffle(rows)
    holder_of = {row: holder for holder, row in enumerate(rows)}
    best = [max(bids) for bids in zip(*rows, strict=True)]
    held = [(holder_of[tuple(row)], bundle) for row, bundle in zip(values, bundles, strict=True)]
    return _groupings(values, held, lambda holder, kind: rows[holder][kind] == best[kind])


def all_groupings(values: Matrix, columns: Columns) -> Iterator[Columns]:
    """Every other grouping of the same items into as many bundles, whatever its value."""
    return _groupings(values, [(0, bundle) for bundle in columns], lambda holder, kind: True)


def all_sets(values: Matrix, capacities: Sequence[int], columns: Columns) -> Iterator[Columns]:
    """Every other set of as many beds or single items, whatever its value."""
    kinds = object_kinds(values)
    stock: Counter[int] = Counter()
    for kind, capacity in zip(kinds, capacities, strict=True):
        stock[kind] += capacity

    def swaps(used: Bundle) -> Iterator[Bundle]:
        spare = stock - Counter(used)
        for kind in dict.fromkeys(used):
            for other in spare:
                yield _with(_without(used, kind), other)

    copies = [obj for obj, capacity in enumerate(capacities) for _ in range(capacity)]
    for used in _nearest_first(tuple(sorted(kinds[obj] for obj in chain(*columns))), swaps):
        yield _objects_for([(kind,) for kind in used], copies, kinds)


def _groupings(
    values: Matrix, held: Sequence[tuple[int, Sequence[int]]], may_hold: Callable[[int, int], bool]
) -> Iterator[Columns]:
    kinds = object_kinds(values)

    def moves(holdings: _Holdings) -> Iterator[_Holdings]:
        for (giver, bundle), source in {pair: place for place, pair in enumerate(holdings)}.items():
            for kind in dict.fromkeys(bundle):
                for target, (taker, other) in enumerate(holdings):
                    if target != source and may_hold(taker, kind):
                        moved = list(holdings)
                        moved[source] = giver, _without(bundle, kind)
                        moved[target] = taker, _with(other, kind)
                        yield tuple(sorted(moved))

    copies = sorted(obj for _, bundle in held for obj in bundle)
    first = tuple(sorted((holder, tuple(sorted(kinds[obj] for obj in bundle))) for holder, bundle in held))
    for holdings in _nearest_first(first, moves):
        yield _objects_for([bundle for _, bundle in holdings], copies, kinds)


def _nearest_first(first: _State, neighbours: Callable[[_State], Iterable[_State]]) -> Iterator[_State]:
    """Everything that can be reached from `first`, except itself."""
    seen, states = {first}, [first]
    for state in states:
        for neighbour in neighbours(state):
            if neighbour not in seen:
                seen.add(neighbour)
                states.append(neighbour)
                yield neighbour


def object_kinds(values: Matrix) -> list[int]:
    """For each object, the first one that everyone values the same."""
    first: dict[tuple[int, ...], int] = {}
    return [first.setdefault(bids, obj) for obj, bids in enumerate(zip(*values, strict=True))]


def _objects_for(bundles: Iterable[Bundle], copies: list[int], kinds: list[int]) -> Columns:
    """Turn bundles of kinds back into bundles of objects."""
    pools: dict[int, list[int]] = {}
    for obj in reversed(copies):
        pools.setdefault(kinds[obj], []).append(obj)
    return as_columns([pools[kind].pop() for kind in bundle] for bundle in bundles)


def _with(bundle: Bundle, kind: int) -> Bundle:
    return tuple(sorted((*bundle, kind)))


def _without(bundle: Bundle, kind: int) -> Bundle:
    place = bundle.index(kind)
    return bundle[:place] + bundle[place + 1 :]
