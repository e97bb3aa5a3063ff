"""The words for the period that a rent is for. The patterns are for folded text."""

from bot.domain.terms import Period
from bot.reading.english.counting import NUMBER_WORD, SMALL_COUNT
from bot.reading.english.patterns import any_of
from bot.reading.english.words import word_set

PERIOD_OF_ADJECTIVE: dict[str, Period] = {
    "monthly": "month",
    "weekly": "week",
    "fortnightly": "fortnight",
    "nightly": "night",
    "daily": "night",
    "yearly": "year",
    "annual": "year",
    "annually": "year",
}
UNIT = "(?:month|week|fortnight|night|year)"  # the periods that come round again, which a stay does not
UNSUPPORTED_UNIT = "(?:quarter|term|semester)"
PER = r"(?:/ ?|(?:per|an?|each|every) )"


def _adjectives(period: Period) -> str:
    return "|".join(sorted((word for word, of in PERIOD_OF_ADJECTIVE.items() if of == period), reverse=True))


# How each period is written after an amount.
SPELLINGS: dict[str, str] = {
    "month": rf"{PER}(?:calendar )?(?:month|mth|mon|mo)|p\.?c\.?m|p[/.]m|/m|{_adjectives('month')}|/月|pm",
    "week": rf"{PER}(?:calendar )?(?:week|wk)|/w|p[/.]?w|pcw|{_adjectives('week')}",
    "fortnight": rf"{PER}(?:fortnight|(?:2|two) weeks|fn)|p[/.]?f|{_adjectives('fortnight')}",
    "night": rf"{PER}(?:night|day)|/[nd]|p[/.]?n|{_adjectives('night')}",
    "year": rf"{PER}(?:year|yr|annum)|/y|p[/.]?a|{_adjectives('year')}",
    "stay": (
        rf"(?:{PER}|for (?:the|my|our|a) (?:whole |entire )?)(?:stay|trip|holiday|weekend)"
        r"|for the (?:whole )?week"
    ),
}
# A member may also say "per person", since their value is for themselves.
SPELLINGS_IN_A_REPLY = SPELLINGS | {
    "week": f"{SPELLINGS['week']}|pppw",
    "night": f"{SPELLINGS['night']}|pppn",
    "other": rf"{PER}(?:{UNSUPPORTED_UNIT}|hour|hr)|hourly",
}

# Inside running text, fewer spellings are safe: `5pm` is a time, and `pa` may start a word.
MONTHLY_IN_A_FIGURE = any_of(
    rf"{PER}(?:calendar )?(?:month|mth|mon|mo)",
    r"p\.?c\.?m|p/m|/m|monthly|/月",
    r"(?:(?<=\d{3})|(?<= ))pm",
)
OTHER_PERIOD_IN_A_FIGURE = any_of(
    rf"{PER}(?:week|wk|fortnight|day|night|year|yr|annum|{UNSUPPORTED_UNIT})",
    "/[wdy]|p/?[wa]|pcw|pppw|weekly|fortnightly|daily|nightly|yearly|annually",
)
# These are a period even with no amount beside them.
PERIOD_ALONE = any_of(f"(?:per|an?|each|every) {UNIT}", f"{UNIT}ly", "pcm|pw")
STAY_ALONE = any_of(f"for {SMALL_COUNT} nights?", "for the weekend")
# These are one only straight after an amount or after words about it, as in `450 each /wk`.
PERIOD_AS_A_SUFFIX = any_of("p[mn]", f"/ ?(?:{UNIT}|wk|mo)")

# As in `for 3 nights`. Three days may be two nights or three, so days give no number of nights.
LENGTH_OF_STAY = any_of(rf"(?P<count>\d{{1,9}}|a|{NUMBER_WORD}) ?(?P<unit>night|week|day)s?")
NIGHTS_IN = {"night": 1, "week": 7}

# Single words: those that may follow `Rent` or `Budget` in a sheet's heading, and then all of them.
WORDS_IN_A_HEADING = word_set(
    "month monthly mo pcm week weekly pw fortnight fortnightly night nightly year yearly"
)
PERIOD_WORDS = frozenset(PERIOD_OF_ADJECTIVE) | word_set("""
    day days fortnight month months night nights pcm pw quarter quarterly semester term week weekend weeks wk
    year years
""")
