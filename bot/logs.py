"""One JSON object a line, holding no values and no tokens.

That holds by construction. Our own records are fixed words with ids. Exceptions give their type and
stack but not their text, and other libraries give only where they logged, since either may quote a payload.
"""

import json
import logging
import traceback
from datetime import UTC, datetime

_FIELDS = ("action", "round", "platform", "kind", "reason", "attempts", "port")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        ours = record.name.split(".")[0] == "bot"
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "event": record.msg if ours else f"{record.filename}:{record.lineno} in {record.funcName}",
        }
        if ours:
            entry |= {name: getattr(record, name) for name in _FIELDS if hasattr(record, name)}
        if record.exc_info and record.exc_info[1]:
            entry["error"] = type(record.exc_info[1]).__name__
            frames = traceback.walk_tb(record.exc_info[2])
            entry["stack"] = [f"{frame.f_code.co_filename}:{line}" for frame, line in frames]
        return json.dumps(entry, default=str)


def configure(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("bot").setLevel(level)
