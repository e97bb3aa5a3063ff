"""What the words of a heading say about the cells under it."""

import re
from functools import lru_cache
from typing import Literal

from bot.limits import MAX_SHEET_ITEMS
from bot.reading.currencies import find_currency
from bot.reading.english.periods import UNIT, WORDS_IN_A_HEADING
from bot.reading.english.words import NOT_CURRENCIES
from bot.reading.sheets.cells import Cell
from bot.reading.text import fold

HeadingRole = Literal[
    "people",  # their names
    "surname",
    "things",  # the names of the rooms or items
    "budget",
    "heads",
    "nights",
    "share",
    "total",
    "note",
    "personal",  # such as a phone number
    "rank",
    "price",  # such as an appraisal, which is nobody's own value
    "quantity",
    "detail",  # a figure that a split has no use for, such as an income
]

_THING = r"(?:(?:bed)?room|item|object|chore|asset|thing|task|job|lot|possession|heirloom|propert(?:y|ie))s?"
_THINGS = re.compile(
    rf"(?:(?:name|list) of (?:the )?|(?:estate|household) )?{_THING}(?: (?:name|description|no|number|id))?"
    r"|description|what|stuff|zimmer|gegenstand|chambre|objet|habitacion|objeto|quarto|stanza|kamer"
)
_PEOPLE = re.compile(
    r"(?:(?:your|first|full|given|preferred) )?names?|persons?|people|who|members?|(?:house|flat|room)mates?"
    r"|tenants?|agents?|heirs?|siblings?|beneficiary|participant|respondent|nom|nombre|nome|naam|vorname"
    r"|who are you|(?:what (?:is|s) |(?:please )?(?:enter|type|tell us) )your (?:first |full )?name"
)
_SURNAME = re.compile(r"(?:(?:what (?:is|s) )?your )?(?:(?:last|family) name|surname|nachname)")
# Each role's keywords, and the words besides `_QUALIFIERS` that may stand with them. The first match wins.
_KEYWORDS: dict[HeadingRole, tuple[str, str]] = {
    "budget": (
        "budgets?|limit|max|maximum|most|afford|presupuesto|orcamento|бюджет|予算|预算",
        "spend|spending|willing|able|upper|highest|hard|absolute|cash|out|pocket|have|overall"
        "|for|on|comfortabl[ey]|with|re|happy",
    ),
    "heads": (
        "heads|headcount|occupants|adults",
        "room|group|party|share|sharing|with|including|staying|sleep|sleeping|live|living|yourself",
    ),
    "nights": ("nights", "stay|staying|stayed|there|here|for"),
    "share": ("share|entitlements?|inheritance", "estate|inherited|percent|percentage|entitled|fraction"),
    "total": (
        "(?:sub)?totals?|totale|totaal|sum|summe|gesamt|average|avg|median|合计|合計|итого",
        "grand|sub|row|column|estate",
    ),
    "note": (
        "notes?|comments?|remarks?|email|timestamp|username|category|location|condition|winner|currentroom",
        "address|other",
    ),
    "personal": ("age|phonenumber|postcode|zipcode", ""),
    "rank": (
        "rank|ranks|ranking|choice|priority",
        r"rooms?|items?|order|preference|\d+(?:st|nd|rd|th)?|first|second|third|last|top",
    ),
    "price": (
        "rent|price|cost|value|worth|appraisal|appraised|fmv|msrp|rrp|estimate|estimated|valuation"
        "|size|area|sqft|sqm|m2|m²",
        "market|fair|est|approx|resale|purchase|original|probate|insurance|retail|floor|room|item|current|now"
        "|listed|asking|equal|old|previous",
    ),
    "quantity": ("quantity|qty|copies|count|beds|frequency|times", ""),
    "detail": (
        "weight|days|weeks|months|score|rating|percent|percentage|difference|remaining",
        "stay|staying|current|away|over",
    ),
}
_QUALIFIERS = (
    "rent|price|cost|amount|pay|payment|values?|bids?|cap|check|total|person|optional|number|no"
    f"|{'|'.join(sorted(WORDS_IN_A_HEADING))}"
    "|my|your|i|you|can|could|would|will|d|ll|to|of|in|per|if|any|the|what|how|many|much|is|s|are|be"
    "|and|finally|please|enter"
)
_ROLES = {
    role: (re.compile(keywords), re.compile(f"{_QUALIFIERS}|{others}"))
    for role, (keywords, others) in _KEYWORDS.items()
}
# Phrases that stand for one word, or for none.
_PHRASES = {
    re.compile(phrase): word
    for phrase, word in {
        r"(?:how many|number of|no of) (?:people|persons|guests|of you)": "heads",
        r"head count|(?:group|party) size": "heads",
        r"(?:phone|mobile|cell|contact) (?:number|no)": "phonenumber",
        r"^\d+ (?=what |how |do )| leave (?:it |this )?(?:blank|empty).*": "",
        r"\b(?:(?:able|willing) to|(?:can|could) you) (?:spend|pay)\b": "afford",
        r"^.*\bsub ?totals?\b.*": "total",
        r"\bdo you\b": "you",
        r"\be mail": "email",
        r"\bzip code": "zipcode",
        r"^how old\b": "age",
        r"^people (?=in |per )": "heads ",
        r"^current room$": "currentroom",
        r"^all (?:the )?(?:items|rooms)$": "total",
        r"^(?:room|rental) (?=budget$)| (?:for|on) (?:a|any|your) room\b": "",
        r"\bsq(?:uare)? (?:ft|feet|m|metres|meters)\b": "sqft",
        rf"\b(?:an?|each|every) (?={UNIT}|budget|max)": "per ",
        r" per (?:room|item)$": "",
    }.items()
}
_ASKS = re.compile(
    r"(?:how|what|which|when|where|why|do|are|would|will|can|please)\b.*\b(?:your?|many|much)\b"
)
_OF_MONEY = re.compile(r"\b(?:pay|paying|bids?|offers?|values?|worth|prices?|rent|rate|points|much)\b")
_PER_PERIOD = rf"(?:,? (?:per|an?|each) {UNIT})?"
_VALUE = r"(?:bid|offer|value|valuation|price)s?"
_SUBJECTS = (
    re.compile(r"(?P<name>[^:?]+?)(?::| [-–]) (?:how much|what)\b.*\b(?:pay|bid|offer|value|worth)\b.*"),
    re.compile(
        rf"(?:.*?\b(?:pay|{_VALUE}|much){_PER_PERIOD} (?:for|on|of)|.*\byou (?:value|rate|want)"
        rf"|(?:\d+[.)] )?(?:how much|what) (?:is|are|would)(?=.* worth\b)) (?:the )?(?P<name>.+?)"
        rf"(?: (?:be )?worth\b.*| at)?{_PER_PERIOD}(?: ?\([^()]*\))?(?:[.:]|\?.*)?"
    ),
)
_OWNERS = (
    re.compile(rf"(?P<name>.+?)(?:'s?)? (?:{_VALUE}|\((?:\W|{_VALUE})\))"),
    re.compile(rf"{_VALUE}(?: to| for| from| by|:| -)? [(\[]?(?P<name>.+?)[)\]]?"),
)
_LONGEST = 200  # characters of a heading that are looked at


def label(cell: Cell) -> str:
    """A heading's words, without a unit in brackets or the advice after a question."""
    return " ".join(re.findall(r"\w+", re.split(r"\(|\? ", fold(str(cell)[:_LONGEST]))[0]))


def names_what(cell: Cell) -> HeadingRole | None:
    """The role of a heading that stands over names."""
    words = label(cell)
    patterns: dict[HeadingRole, re.Pattern[str]] = {"people": _PEOPLE, "things": _THINGS, "surname": _SURNAME}
    return next((role for role, pattern in patterns.items() if pattern.fullmatch(words)), None)


@lru_cache(maxsize=2 * MAX_SHEET_ITEMS)
def role_of(heading: str) -> HeadingRole | None:
    """None for what may be a room or an item. `Total rent` has a role, and `Budget room` has none."""
    if role := names_what(heading):
        return role
    text = label(heading)
    for phrase, word in _PHRASES.items():
        text = phrase.sub(word, text)
    words = text.split()
    for role, (keyword, qualifier) in _ROLES.items():
        others = [word for word in words if not keyword.fullmatch(word)]
        if len(others) < len(words) and all(
            qualifier.fullmatch(word) or _is_currency(word) for word in others
        ):
            return role
    return None


def _is_currency(word: str) -> bool:
    return word not in NOT_CURRENCIES and find_currency(word) is not None


def is_question(heading: str) -> bool:
    """`Piano?` and `Guess Who?` are still items."""
    words = label(heading)
    return bool(_ASKS.match(words)) or ("?" in fold(heading).partition("(")[0] and words.count(" ") > 1)


def asks_for_values(heading: str) -> bool:
    return is_question(heading) or bool(_OF_MONEY.search(label(heading)))


def subject(question: str) -> str | None:
    """The room in `How much would you pay for the Loft?`."""
    return _name_in(question, _SUBJECTS)


def owner(heading: str) -> str | None:
    """The person in `Ana's bid` or `Value (Ana)`."""
    return _name_in(heading, _OWNERS)


def _name_in(text: str, patterns: tuple[re.Pattern[str], ...]) -> str | None:
    found = next(filter(None, (pattern.fullmatch(fold(text[:_LONGEST])) for pattern in patterns)), None)
    return text[slice(*found.span("name"))] if found else None
