"""Which of the common questions a member is asking. A wrong pick costs only an answer beside the point."""

import re

from bot.reading.english.reply_topics import ASKS, PATTERNS, Topic
from bot.reading.replies.remarks import plain_words

__all__ = ["Topic", "read_topic"]

_LONGEST = 500  # characters
_TOPICS = {topic: re.compile("|".join(patterns)) for topic, patterns in PATTERNS.items()}


def read_topic(text: str) -> Topic | None:
    said = plain_words(text[-_LONGEST:])
    if "?" not in text and not ASKS.search(said):
        return None
    return next((topic for topic, pattern in _TOPICS.items() if pattern.search(said)), None)
