"""The words around an amount in a start: rents, bills and pots. The patterns are for folded text."""

from bot.reading.english.lexicon import NOT_IN_ROOMS
from bot.reading.english.patterns import any_of
from bot.reading.english.periods import UNIT
from bot.reading.english.words import word_set

# Currencies

# Everyday spellings that the locale data lacks.
COLLOQUIAL_CURRENCIES = {
    "CHF": ("fr", "sfr"),
    "CNY": ("元", "块", "rmb"),
    "GBP": ("quid", "sterling"),
    "INR": ("rs",),
    "JPY": ("円",),
    "KRW": ("원",),
    "RUB": ("руб", "р"),
    "UAH": ("грн",),
    "USD": ("buck", "bucks"),
}
# Several currencies share these names; said alone, they mean the best known one.
BEST_KNOWN_CURRENCIES = {"dollar": "USD", "dollars": "USD", "pound": "GBP", "pounds": "GBP"}
# Plainly money, but only a code says which currency.
LOCAL_SYMBOLS = ("kr", "zł", "kc", "ft", "lei", "pesos", "francs", "rupees")

# The rent

RENT = any_of("(?:(?:total|whole) )?(?:rent|total|cost|price)")
IS = any_of("is|of|will be|comes to")
PAYS = any_of("pay(?:s|ing)?|costs")
ROUGHLY = any_of(r"about|around|roughly|approx\.?")
OR_SO = any_of("ish|or so")
IN_TOTAL = any_of("(?:in )?total")
RENT_AFTER_AN_AMOUNT = any_of(r"(?:in )?(?:total|rent|altogether)\b(?! is| of)")
# Of `pppw` and `ppw` this leaves `pw`, which is the period.
EACH = any_of(
    r"p(?=p(?:w|m|cm)\b)",
    r"pp(?=p(?:w|m|cm|n)\b|\b)",
    r"p/p\b|p\.p\.|apiece\b|ea\b",
    r"(?:per|each) (?:person|head|tenant|(?:bed)?room|bed)\b",
    r"a (?:person|head|piece)\b",
    r"(?<=\d )a room\b",
    r"every(?:one|body)(?= pay)",
    rf"each(?: of us)?\b(?! (?:{UNIT}|with|has|have))",
)
EACH_AFTER_A_SLASH = any_of("person|head|room|pp|each")
EACH_IN_A_LABELLED_RENT = any_of("pp(?:pw|pm|cm|pn)?|each|(?:per|a) (?:person|head)")

# Bills and other costs

BILL = any_of(
    r"(?:bills?|utilit(?:y|ies)|internet|wi-?fi|broadband|electric(?:ity)?|gas|water|energy|power|heating"
    r"|council tax|cleaning(?: fee)?|service charge|fees?)\b"
)
COST = any_of(BILL, r"(?:(?:security )?deposit|bond|discount)\b")
COST_AFTER_AN_AMOUNT = any_of(rf"(?:(?:for|in|of) )?(?:the )?(?:{COST}|parking\b|total\b)(?: and {BILL})?")
COST_IS = any_of("is|are|of")
IS_OR_ARE = any_of("is|are")
BEFORE_A_COST = any_of(r"plus|and|minus|less|or|to|with|incl(?:uding|udes|\.)?")
PLUS_OR_MINUS = any_of("plus|and|minus|less")
COMES_OFF = any_of("minus|less|discount")
NEVER_ADDED = any_of("incl|deposit|bond")
EXCLUDING = any_of(r"plus|excl?(?:uding|\.)?|not including|without|before|no")
EXCLUDED = any_of("not included|excluded|(?:are )?(?:extra|separate|on top)")

_INCLUDED_BILL = "(?:all )?(?:bills|utilities|utils|wi-?fi|internet|water|council tax)"
_INCLUDED_BILLS = rf"{_INCLUDED_BILL}(?:(?: and | & |/){_INCLUDED_BILL}){{0,3}}"
# This may follow a rent, and changes nothing about it.
BILLS_INCLUDED = any_of(
    rf"(?:incl?\.?|including|includes|inclusive of|with(?! water)|w/) {_INCLUDED_BILLS}(?: included)?",
    rf"{_INCLUDED_BILLS} (?:are )?(?:included|incl?\b\.?)",
    r"all[ -]in(?:clusive)?(?! \w+ room)",
    "inclusive",
)

# Brackets

# A bracket is about money if it has one of the first, and no word beyond the second.
MONEY_IN_A_BRACKET = any_of(rf"\b{COST}", r"each\b|pp\b|\bper |total|ly\b|all in")
WORDS_IN_A_MONEY_BRACKET = NOT_IN_ROOMS | word_set("a all and deposit for in included not")
# Any other bracket is a room's note, but one of these makes it a doubtful one.
RENT_IN_A_NOTE = any_of(r"\b(?:rent|bills|deposit|pp|per (?:person|head|week|night))\b", r"\d each\b")

# The pot that goes with items

OWED = any_of(
    "(?:(?:cleaning|moving|removal|final|repair|gas|water|energy) )?(?:bill|fees?|debt|costs?|owed?)"
)
_CASH = "(?:(?:security|damage|joint|shared) )?(?:deposit|bond|cash|refund|kitty|savings|money|pot|account)"
POT = any_of(rf"\b(?:{_CASH}|{OWED}|left ?over)\b")
POT_AFTER_AN_AMOUNT = any_of(rf"(?:(?:(?:left )?in|of|from|for) )?(?:the |our )?{POT}(?! plant| box)")
POT_IS = any_of("of|is")
PLUS_A_POT = any_of("plus|with")
WHOSE_POT = any_of("an?|the|our|we")
BEFORE_A_POT_ALONE = any_of("and|plus")
AFTER_A_POT_ALONE = any_of("and|to|between")
# After a number, these show that it belongs to a name: `$50 gift card`, `1000 piece puzzle`.
VOUCHER = any_of("gift ?card|voucher|credit|token|ticket")
MEASURE = any_of("piece|inch|cm|kg|litre|liter|watt")
SCREEN = any_of("tv|monitor")  # as in `4k TV`
