"""The words of a start's labelled options. Each option's own labels are in its record, in `bot/options/`."""

from fractions import Fraction

# Answers.
SWITCH = {
    **dict.fromkeys(("on", "yes", "true", "allowed"), True),
    **dict.fromkeys(("off", "no", "false", "none"), False),
}
ALLOWANCES = {
    **dict.fromkeys(("one", "1", "single", "one each", "at most one"), "one"),
    **dict.fromkeys(("any", "many", "several", "multiple", "any number", "bundles"), "any"),
}
NAMED_SHARES = {"none": Fraction(0), "half": Fraction(1, 2), "all": Fraction(1)}
DEFAULT = ("default", "auto")
NO_LIMIT = ("none", "off", "no limit")
WEEKS_AFTER_A_NUMBER = r" ?(?:weeks?|wks?|w)$"

# Labels of the rent that also give its period.
RENTS_BY_PERIOD = ("weekly rent", "fortnightly rent", "nightly rent", "yearly rent", "annual rent")
# These label a pot in `money: 500`, and whether there is any money in `money: no`.
CASH_LABELS = ("money", "cash")

# The rest are patterns for folded text.
# The first of a label's two words, as in `total rent` or `starting prices`, and the second.
LABEL_OPENERS = (
    "total|(?:month|week|fortnight|night|year)ly|annual|start|starting|lowest|highest|(?:min|max)(?:imum)?"
)
LABEL_CLOSERS = "rent|prices"
ROOM_COUNT = "[2-9]|two|three|four|five|six"
THANKS = "please|pls|thanks|thank you|thx|cheers"
BEFORE_PEOPLE = "with|for|between|among"

# Words that suggest an option, by the name of the hint.
HINTS = {
    "couple": r"\b(?:couples?|partner|girlfriend|boyfriend|wife|husband)\b",
    "keep": r"\b(?:keeps|keeping|kept|stay(?:s|ing) (?:in|put)|already (?:has|in))\b",
    "parking": r"\b(?:parking|garage|car ?(?:port|space|park))\b(?! (?:bed)?room| flat)",
}
