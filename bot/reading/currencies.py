"""The ways people write a currency, from Babel's locale data. All spellings here are folded."""

import re
import unicodedata
from collections import defaultdict
from functools import cache

from babel import Locale, UnknownLocaleError
from babel.core import get_global
from babel.numbers import get_currency_name, get_currency_symbol, get_territory_currencies

from bot.reading.english.money import BEST_KNOWN_CURRENCIES, COLLOQUIAL_CURRENCIES
from bot.reading.text import clean, fold

SIGNS = "$¢£¤¥֏؋৳฿៛\u20a0-\u20c0﷼"  # for a character class


@cache
def _territories() -> dict[str, list[str]]:
    """Each currency in use today, with the places that use it."""
    places = defaultdict(list)
    for territory in sorted(get_global("territory_currencies")):
        for code in get_territory_currencies(territory):
            places[code].append(territory)
    return dict(places)


def _english_names(code: str) -> set[str]:
    names = {fold(get_currency_name(code, count, "en")) for count in (1, 2)}
    return names | {name.split()[-1] for name in names}


def _home_spellings(code: str) -> set[str]:
    places = _territories().get(code, [])
    try:
        home = Locale.parse("und_" + (code[:2] if code[:2] in places else places[0]))
    except (IndexError, UnknownLocaleError):
        return set()
    return {fold(clean(get_currency_symbol(code, home)))}


@cache
def spellings(code: str) -> frozenset[str]:
    """What may stand beside an amount in a round of this currency: `cad`, `ca$`, `$`, `dollars`."""
    symbol = fold(get_currency_symbol(code, "en"))
    found = {
        code.lower(),
        symbol,
        *_english_names(code),
        *_home_spellings(code),
        *COLLOQUIAL_CURRENCIES.get(code, ()),
    }
    for sign in re.findall(f"[{SIGNS}]", "".join(found)):
        found |= {sign, code[0].lower() + sign, code[:2].lower() + sign, sign + code[:2].lower()}
    return frozenset(spelling.rstrip(".") for spelling in found if spelling)


@cache
def _codes_by_spelling() -> dict[str, str]:
    codes = defaultdict(set)
    for code in _territories():
        for spelling in (*_english_names(code), *COLLOQUIAL_CURRENCIES.get(code, ())):
            codes[spelling].add(code)
    return {
        **{spelling: min(shared) for spelling, shared in codes.items() if len(shared) == 1},
        **{fold(get_currency_symbol(code, "en")): code for code in _territories()},
        **{code.lower(): code for code in _territories()},
        **BEST_KNOWN_CURRENCIES,
        "us$": "USD",
    }


def find_currency(text: str) -> str | None:
    """The one currency that a code, symbol or English name stands for."""
    spelling = fold(text).strip(" .")
    known = _codes_by_spelling()
    if spelling not in known and re.fullmatch(f"[{SIGNS}]", spelling):
        # English has no use for signs such as ₴, but Unicode calls it the hryvnia sign.
        spelling = unicodedata.name(spelling, "").lower().removesuffix(" sign")
    return known.get(spelling)


def marks_in(folded: str) -> list[str]:
    """The words and signs in a text that may name a currency."""
    return re.findall(rf"[a-z]{{0,3}}[{SIGNS}]|[^\W\d_]{{2,}}|[円元원]", folded)
