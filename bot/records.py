"""What is known about a round. Stored as JSON, so a new field needs a default."""

from dataclasses import dataclass
from typing import Literal

# Rent; items with at most one for each member; items in any number, whose values add up.
Setting = Literal["rent", "one", "any"]


@dataclass(frozen=True)
class Room:
    """A room, or in a round of items an item, of which `beds` then counts the copies."""

    name: str
    beds: int = 1
    note: str = ""
