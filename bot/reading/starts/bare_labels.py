"""Where a word is a label though it has no colon: only where it cannot be part of a list of names."""

from typing import NamedTuple

from bot.reading.currencies import SIGNS
from bot.reading.english.option_words import LABEL_OPENERS
from bot.reading.starts.unlabelled.members import MENTION

_AMOUNT = rf"(?:[a-z]{{3}} ?)?[-+{SIGNS}]{{0,2}}\d"  # the start of one, with any code, sign or symbol
_FIRST = "^"
_AFTER_DASHES = "(?<=--)"
_AFTER_A_RENT = r"(?:(?<=\d{3} )|(?<=\dk ))"
_NOT_AFTER_A_NUMBER = r"(?<!\d )"


class BareLabel(NamedTuple):
    """The patterns are for folded text. One space stands between the word and what follows it."""

    name: str
    word: str
    followed_by: str
    example: str
    where: str = ""

    @property
    def pattern(self) -> str:
        return f"{self.where}(?:{self.word})(?= {self.followed_by})"


# No two of them read the same text differently, so their order does not matter.
BARE_LABELS = (
    BareLabel("a rent before an amount", f"(?:(?:{LABEL_OPENERS}) )?rent", _AMOUNT, "total rent $3000"),
    BareLabel("a pot at the start", "pot", _AMOUNT, "pot 5", where=_FIRST),
    BareLabel("a pot too large to be a count", "pot", rf"[-{SIGNS}]{{0,2}}\d\d", "Sofa, TV pot 500"),
    BareLabel("starting prices", "start", r"\W?\d", "Loft, Box start $1200, $900"),
    BareLabel("a list at the start", "rooms|items", "[^@<]", "rooms Loft, Box", where=_FIRST),
    BareLabel("a list after the rent", "rooms|items", "[^@<]", "3000 rooms Loft, Box", where=_AFTER_A_RENT),
    BareLabel("a list as a flag", "rooms|items", "[^@<]", "@ana --rooms Loft, Box", where=_AFTER_DASHES),
    BareLabel("a label before a mention", "people|members|add|remove|keep", MENTION, "3200 remove @cy"),
    BareLabel("people at the start", "people|members", "", "people ana, ben", where=_FIRST),
    BareLabel("one bare name to add or remove", "add|remove", r"\w+$", "remove cy", where=_FIRST),
    BareLabel("budgets on or off", "budgets", r"(?:on|off)\b", "budgets off"),
    BareLabel("money yes or no", "money", r"(?:yes|no)\b", "Sofa, TV money no"),
    BareLabel("keeping the others or nobody", "keep", "(?:others|none)$", "keep others"),
    BareLabel("a common word as a flag", "per|extras", "", "--extras Parking", where=_AFTER_DASHES),
    BareLabel("a limit before an amount", "lowest|highest", _AMOUNT, "highest 1200"),
    BareLabel("a common part, but no common room", "common", r"(?:\d+ ?%|\W?\d{3})", "common 50%"),
    BareLabel("a number of weeks", "weeks", r"\d\d?(?!\S)", "Bins weeks 4", where=_NOT_AFTER_A_NUMBER),
    BareLabel("one each, or any", "each", r"(?:one|any)\b", "Sofa, TV each one"),
    BareLabel("a word that names nothing else", "deadline|mechanism", r"\w", "deadline friday"),
    BareLabel("a currency's code or symbol", "currency", r"\S{1,3}(?!\S)", "currency EUR"),
)
