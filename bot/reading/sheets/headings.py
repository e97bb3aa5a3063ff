"""What the words of a heading say about the cells under it."""

import re
from functools import lru_cache
from typing import Literal

from bot.limits import MAX_SHEET_ITEMS
from bot.reading.currencies import find_currency
from bot.reading.english import sheets as english
from bot.reading.english.patterns import verbose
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

_OVER_NAMES: dict[HeadingRole, re.Pattern[str]] = {
    "people": re.compile(english.OVER_PEOPLE),
    "things": re.compile(english.OVER_THINGS),
    "surname": re.compile(english.OVER_SURNAMES),
}
# The first role that fits wins, so `Max rent` is a budget and no price.
_ROLE_WORDS: dict[HeadingRole, english.RoleWords] = {
    "budget": english.BUDGET,
    "heads": english.HEADS,
    "nights": english.NIGHTS,
    "share": english.SHARE,
    "total": english.TOTAL,
    "note": english.NOTE,
    "personal": english.PERSONAL,
    "rank": english.RANK,
    "price": english.PRICE,
    "quantity": english.QUANTITY,
    "detail": english.DETAIL,
}
_KEYWORD = {role: re.compile(words.keywords) for role, words in _ROLE_WORDS.items()}
_BESIDE = {
    role: re.compile(f"{english.BESIDE_ANY_KEYWORD}|{words.beside}") for role, words in _ROLE_WORDS.items()
}
_PHRASES = {re.compile(phrase): word for phrase, word in english.WORD_FOR_PHRASE.items()}

_ASKS = verbose(rf"{english.STARTS_A_QUESTION} \b .* \b {english.IN_A_QUESTION} \b")
_OF_MONEY = verbose(rf"\b {english.ABOUT_MONEY} \b")
_SUBJECT_FIRST = verbose(rf"""
    (?P<name> [^:?]+? ) (?: : | [ ][-–] )                       # Loft:
    [ ] {english.ASKS_ITS_VALUE} .*                             # what would you pay?
""")
_SUBJECT_LAST = verbose(rf"""
    {english.ASKS_THE_VALUE_OF} [ ]                             # How much is
    (?: the [ ] )? (?P<name> .+? )                              # the Loft
    (?: [ ] {english.AFTER_WHAT_IS_VALUED} )?                   # worth to you
    {english.PER_PERIOD}? (?: [ ]? \( [^()]* \) )?              # per month ($)
    (?: [.:] | \? .* )?
""")
_OWNER_FIRST = verbose(rf"""
    (?P<name> .+? ) (?: 's? )? [ ]                              # Ana's
    (?: {english.VALUE} | \( (?: \W | {english.VALUE} ) \) )    # bid, ($) or (bid)
""")
_OWNER_LAST = verbose(rf"""
    {english.VALUE} (?: [ ] {english.BEFORE_AN_OWNER} | : | [ ]- )? [ ]     # Value to
    [(\[]? (?P<name> .+? ) [)\]]?                                           # Ana, or (Ana)
""")
_LONGEST = 200  # characters of a heading that are looked at


def label(cell: Cell) -> str:
    """A heading's words, without a unit in brackets or the advice after a question."""
    return " ".join(re.findall(r"\w+", re.split(r"\(|\? ", fold(str(cell)[:_LONGEST]))[0]))


def names_what(cell: Cell) -> HeadingRole | None:
    """The role of a heading that stands over names."""
    words = label(cell)
    return next((role for role, pattern in _OVER_NAMES.items() if pattern.fullmatch(words)), None)


@lru_cache(maxsize=2 * MAX_SHEET_ITEMS)
def role_of(heading: str) -> HeadingRole | None:
    """What a heading stands over, or None if that may be a room or an item.

    `Total rent` has a role, and `Budget room` has none.
    """
    if role := names_what(heading):
        return role
    text = label(heading)
    for phrase, word in _PHRASES.items():
        text = phrase.sub(word, text)
    words = text.split()
    for role, keyword in _KEYWORD.items():
        others = [word for word in words if not keyword.fullmatch(word)]
        has_a_keyword = len(others) < len(words)
        if has_a_keyword and all(_BESIDE[role].fullmatch(word) or _is_currency(word) for word in others):
            return role
    return None


def _is_currency(word: str) -> bool:
    return word not in NOT_CURRENCIES and find_currency(word) is not None


def is_question(heading: str) -> bool:
    """Whether a heading is a form's question. `Piano?` and `Guess Who?` are still items."""
    words = label(heading)
    return bool(_ASKS.match(words)) or ("?" in fold(heading).partition("(")[0] and words.count(" ") > 1)


def asks_for_values(heading: str) -> bool:
    return is_question(heading) or bool(_OF_MONEY.search(label(heading)))


def subject(question: str) -> str | None:
    """The room in `How much would you pay for the Loft?`."""
    return _name_in(question, (_SUBJECT_FIRST, _SUBJECT_LAST))


def owner(heading: str) -> str | None:
    """The person in `Ana's bid` or `Value (Ana)`."""
    return _name_in(heading, (_OWNER_FIRST, _OWNER_LAST))


def _name_in(text: str, patterns: tuple[re.Pattern[str], ...]) -> str | None:
    found = next(filter(None, (pattern.fullmatch(fold(text[:_LONGEST])) for pattern in patterns)), None)
    return text[slice(*found.span("name"))] if found else None
