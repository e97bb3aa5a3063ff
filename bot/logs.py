"""One JSON object a line, holding no values and no tokens.

Our own records are fixed words with ids. Exceptions give their type and
stack but not their text, and other libraries give only where they logged, since either may quote a payload.
"""

import json
import logging
import traceback
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

_FIELDS = ("action", "round", "platform", "kind", "reason", "attempts", "port", "table", "row")
_PACKAGE = Path(__file__).parent


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        # By file rather than by logger, because a library can be handed one of our loggers.
        ours = Path(record.pathname).is_relative_to(_PACKAGE) and isinstance(record.msg, str)
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "event": record.msg if ours else f"{record.filename}:{record.lineno} in {record.funcName}",
        }
        if ours:
            entry |= {name: value for name in _FIELDS if (value := getattr(record, name, None)) is not None}
        if record.exc_info and record.exc_info[1]:
            error, *causes = map(_describe, _with_causes(record.exc_info[1], set()))
            entry |= error | ({"causes": causes} if causes else {})
        return json.dumps(entry, default=lambda value: type(value).__name__)


def _describe(error: BaseException) -> dict[str, object]:
    frames = traceback.walk_tb(error.__traceback__)
    return {
        "error": type(error).__name__,
        "stack": [f"{frame.f_code.co_filename}:{line}" for frame, line in frames],
    }


def _with_causes(error: BaseException | None, seen: set[int]) -> Iterator[BaseException]:
    if error is None or id(error) in seen:
        return
    seen.add(id(error))
    yield error
    members = error.exceptions if isinstance(error, BaseExceptionGroup) else ()
    for cause in (*members, error.__cause__ or error.__context__):
        yield from _with_causes(cause, seen)


def configure(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    logging.getLogger("bot").setLevel(level)
