"""Reading order for mixed left-to-right and right-to-left text.

Pillow orders text only within one font. This is the part of the Unicode bidirectional algorithm
(UAX #9) that names need: letters, numbers, brackets and punctuation, but no explicit embeddings.
"""

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby
from typing import TypeVar

Item = TypeVar("Item")

# One letter for each kind, so that the rules can be regular expressions. Anything else is neutral: ".".
_KINDS = {"L": "L", "R": "R", "AL": "R", "EN": "9", "AN": "9", "ES": ",", "CS": ",", "ET": "$"}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def embedding_levels(clusters: Sequence[str]) -> list[int]:
    """A level for each cluster. Odd levels read right to left."""
    kinds = "".join(_KINDS.get(unicodedata.bidirectional(each[0]), ".") for each in clusters)
    if "R" not in kinds:
        return [0] * len(clusters)
    # The bot writes in English, so a line runs right to left only if all of its words do.
    base = "L" if "L" in kinds else "R"
    kinds = re.sub(r"\$*9+(?:,9+)*\$*", lambda number: "9" * len(number[0]), kinds)
    kinds = re.sub(r"[$,]", ".", kinds)
    if base == "L":
        kinds = re.sub(r"(?:^|L)[^R]*", lambda stretch: stretch[0].replace("9", "L"), kinds)
    kinds = _resolve_brackets(clusters, kinds, base)
    kinds = re.sub(r"(?<=[R9])\.+(?=[R9])", lambda gap: "R" * len(gap[0]), kinds).replace(".", base)
    return [{"L": 0, "R": 1, "9": 2}[kind] for kind in kinds]


def left_to_right(items: Sequence[tuple[int, Item]]) -> list[Item]:
    """Items with their levels, put in the order in which they appear on the page."""
    for depth in (2, 1):
        reordered: list[tuple[int, Item]] = []
        for nested, group in groupby(items, key=lambda item: item[0] >= depth):
            stretch = list(group)
            reordered += reversed(stretch) if nested else stretch
        items = reordered
    return [item for _, item in items]


def _resolve_brackets(clusters: Sequence[str], kinds: str, base: str) -> str:
    """Both brackets of a pair must run the same way, or one faces backwards."""
    resolved = list(kinds)
    opened: list[int] = []
    for index, cluster in enumerate(clusters):
        if cluster in _CLOSERS:
            opened.append(index)
        elif opened and cluster == _CLOSERS[clusters[opened[-1]]]:
            start = opened.pop()
            follows_right_to_left = kinds[:start].rstrip(".").endswith(("R", "9"))
            side = "R" if follows_right_to_left and "L" not in kinds[start:index] else base
            resolved[start] = resolved[index] = side
    return "".join(resolved)
