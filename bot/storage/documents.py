"""Rounds, queued messages and drafts as JSON documents that state their format.

Raise `FORMAT` whenever a stored field is added or changes its meaning, and keep reading the older formats.
A process never opens a document that is newer than it knows, so it cannot drop fields by saving one.
"""

import logging
from typing import Generic, TypeVar

from pydantic import TypeAdapter
from pydantic_core import from_json

from bot import metrics
from bot.storage.encryption import ENCRYPTED

FORMAT = 3  # a document that states none has format 1
SET_ASIDE_SECONDS = 300  # before an unreadable row is tried again, in case a newer process can read it

_log = logging.getLogger(__name__)
T = TypeVar("T")


class Codec(Generic[T]):
    def __init__(self, table: str, shape: type[T]) -> None:
        self._table = table
        self._adapter = TypeAdapter(shape)

    def encode(self, value: T, without: set[str] | None = None) -> str:
        """The format comes first, which is where the database's guard against the first release looks."""
        fields = self._adapter.dump_json(value, exclude=without).decode().removeprefix("{")
        separator = "" if fields == "}" else ","
        return f'{{"format":{FORMAT}{separator}{fields}'

    def decode(self, text: str, row: int | None = None, **columns: object) -> T | None:
        """None for a document that is damaged, too new or under another key, which is logged and counted."""
        try:
            fields = from_json(text) | columns
            if fields.pop("format", 1) <= FORMAT:
                return self._adapter.validate_python(fields)
            reason = "newer"
        except (ValueError, TypeError):
            reason = "encrypted" if str(text).startswith(ENCRYPTED) else "damaged"
        _log.error("set aside an unreadable row", extra={"table": self._table, "row": row, "reason": reason})
        metrics.UNREADABLE_ROWS.labels(self._table, reason).inc()
        return None
