"""Builds the patterns that find words in folded text."""

import re


def any_of(*alternatives: str) -> str:
    """One group that matches the first alternative that fits. Its spaces count, even in a verbose pattern."""
    return f"(?-x:{'|'.join(alternatives)})"


def verbose(pattern: str) -> re.Pattern[str]:
    """Compiles a pattern that is laid out over lines, with comments. A space in it is written `[ ]`."""
    return re.compile(pattern, re.VERBOSE)
