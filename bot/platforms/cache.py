"""Recent answers, in bounded memory."""

from collections import OrderedDict
from collections.abc import Callable
from math import inf
from typing import Generic, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Cache(Generic[Key, Value]):
    def __init__(self, clock: Callable[[], float], size: int = 5000) -> None:
        self._clock = clock
        self._size = size
        self._entries: OrderedDict[Key, tuple[float, Value]] = OrderedDict()

    def get(self, key: Key, max_age: float = inf) -> Value | None:
        entry = self._entries.get(key)
        return entry[1] if entry and self._clock() - entry[0] < max_age else None

    def put(self, key: Key, value: Value) -> None:
        self._entries[key] = (self._clock(), value)
        self._entries.move_to_end(key)
        if len(self._entries) > self._size:
            self._entries.popitem(last=False)

    def drop(self, key: Key) -> None:
        self._entries.pop(key, None)
