"""The words in the headings and cells of a sheet, with a few from other languages.

The patterns are for folded text. Unless it says otherwise, one for a heading sees only the heading's words,
so `What's your name?` is `what s your name`.
"""

from typing import NamedTuple

from bot.reading.english.counting import ORDINAL_ENDING
from bot.reading.english.patterns import any_of
from bot.reading.english.periods import UNIT, WORDS_IN_A_HEADING

# Headings over names

_THING = "(?:(?:bed)?room|item|object|chore|asset|thing|task|job|lot|possession|heirloom|propert(?:y|ie))s?"
OVER_THINGS = any_of(
    f"(?:(?:name|list) of (?:the )?|(?:estate|household) )?{_THING}(?: (?:name|description|no|number|id))?",
    "description|what|stuff",
    "zimmer|gegenstand|chambre|objet|habitacion|objeto|quarto|stanza|kamer",
)
OVER_PEOPLE = any_of(
    "(?:(?:your|first|full|given|preferred) )?names?|persons?|people|who|members?|(?:house|flat|room)mates?",
    "tenants?|agents?|heirs?|siblings?|beneficiary|participant|respondent",
    "nom|nombre|nome|naam|vorname",
    "who are you|(?:what (?:is|s) |(?:please )?(?:enter|type|tell us) )your (?:first |full )?name",
)
OVER_SURNAMES = any_of("(?:(?:what (?:is|s) )?your )?(?:(?:last|family) name|surname|nachname)")
OVER_ANY_NAMES = ("name", "names")  # rooms have names too
OVER_ITEMS = ("item", "asset", "object", "chore", "task")  # beside one of these, `Room` says where it is
OVER_ROW_NUMBERS = ("", "id", "index", "no", "nr")
ENDINGS_OVER_CODES = (" no", " number", " id")


# Headings over figures


class RoleWords(NamedTuple):
    """A heading has a role if it holds a keyword, and all its other words may stand beside one."""

    keywords: str
    beside: str = ""  # as well as `BESIDE_ANY_KEYWORD`


BUDGET = RoleWords(
    keywords="budgets?|limit|max|maximum|most|afford|presupuesto|orcamento|бюджет|予算|预算",
    beside="spend|spending|willing|able|upper|highest|hard|absolute|cash|out|pocket|have|overall"
    "|for|on|comfortabl[ey]|with|re|happy",
)
HEADS = RoleWords(
    keywords="heads|headcount|occupants|adults",
    beside="room|group|party|share|sharing|with|including|staying|sleep|sleeping|live|living|yourself",
)
NIGHTS = RoleWords(keywords="nights", beside="stay|staying|stayed|there|here|for")
SHARE = RoleWords(
    keywords="share|entitlements?|inheritance",
    beside="estate|inherited|percent|percentage|entitled|fraction",
)
TOTAL = RoleWords(
    keywords="(?:sub)?totals?|totale|totaal|sum|summe|gesamt|average|avg|median|合计|合計|итого",
    beside="grand|sub|row|column|estate",
)
NOTE = RoleWords(
    keywords="notes?|comments?|remarks?|email|timestamp|username|category|location|condition|winner"
    "|currentroom",
    beside="address|other",
)
PERSONAL = RoleWords(keywords="age|phonenumber|postcode|zipcode")
RANK = RoleWords(
    keywords="rank|ranks|ranking|choice|priority",
    beside=rf"rooms?|items?|order|preference|\d+{ORDINAL_ENDING}?|first|second|third|last|top",
)
PRICE = RoleWords(
    keywords="rent|price|cost|value|worth|appraisal|appraised|fmv|msrp|rrp|estimate|estimated|valuation"
    "|size|area|sqft|sqm|m2|m²",
    beside="market|fair|est|approx|resale|purchase|original|probate|insurance|retail|floor|room|item|current"
    "|now|listed|asking|equal|old|previous",
)
QUANTITY = RoleWords(keywords="quantity|qty|copies|count|beds|frequency|times")
DETAIL = RoleWords(
    keywords="weight|days|weeks|months|score|rating|percent|percentage|difference|remaining",
    beside="stay|staying|current|away|over",
)
BESIDE_ANY_KEYWORD = any_of(
    "rent|price|cost|amount|pay|payment|values?|bids?|cap|check|total|person|optional|number|no",
    *sorted(WORDS_IN_A_HEADING),
    "my|your|i|you|can|could|would|will|d|ll|to|of|in|per|if|any|the|what|how|many|much|is|s|are|be",
    "and|finally|please|enter",
)
# Phrases that stand for one word, or for none. They are replaced in this order, before keywords are sought.
WORD_FOR_PHRASE = {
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
}

# Headings that the cells under them must settle

PEOPLE_OR_HEADS = ("people", "persons")
QUANTITY_OR_ITEM = ("beds", "copies")
PHONE_OR_ITEM = ("phone", "mobile")
PRICE_OR_SURNAME = (" price", " worth")  # as a heading's last word
MAYBE_A_SHARE = any_of("%", r"\b(?:shares?|parts|stake|(?:pro)?portion|ownership|fraction|split)\b(?! in )")
SUMMARY = any_of("(?:highest|lowest|minimum|difference)(?: bid| value)?")

# Words that count against a heading wherever they stand in it

NO_ITEM = any_of(
    "budget|afford|entitle(?:d|ment)|income|salary|earnings|wages|paid|pays|owes|owed|received",
    "contribution|contributed|borrowed|loans? from|(?:fair|equal) share|max(?:imum)? (?:rent|price)",
)
NO_ROOM = any_of("nights|days|heads|deposit|bills|utilities|phone|mobile|limit|cap|born|date")
NO_PERSON = any_of(
    r"prices?|values?|costs?|worth|apprais\w+|estimate\w*|bought|sold|paid|year|date|age|size|floor",
    "minutes|hours|weight|highest|lowest|minimum|winning|bids?|difference|diff|spread|everyone|ref|sku|serial",
)
PREPOSITION = any_of("at|in|of|for|per")  # what follows one is not what the heading is about

# The questions of a form

STARTS_A_QUESTION = any_of("how|what|which|when|where|why|do|are|would|will|can|please")
IN_A_QUESTION = any_of("your?|many|much")
ABOUT_MONEY = any_of("pay|paying|bids?|offers?|values?|worth|prices?|rent|rate|points|much")
ABOUT_MEANS = any_of("spend|pay|afford|budget")
# These see a heading with its punctuation.
VALUE = any_of("(?:bid|offer|value|valuation|price)s?")
PER_PERIOD = any_of(f",? (?:per|an?|each) {UNIT}")
ASKS_ITS_VALUE = any_of(r"(?:how much|what)\b.*\b(?:pay|bid|offer|value|worth)\b")
ASKS_THE_VALUE_OF = any_of(
    rf".*?\b(?:pay|{VALUE}|much){PER_PERIOD}? (?:for|on|of)",
    r".*\byou (?:value|rate|want)",
    r"(?:\d+[.)] )?(?:how much|what) (?:is|are|would)(?=.* worth\b)",
)
AFTER_WHAT_IS_VALUED = any_of(r"(?:be )?worth\b.*", "at")
BEFORE_AN_OWNER = any_of("to|for|from|by")
# What Google Forms adds to each question of a quiz, as it is written there.
QUIZ_MARKS = ("Score", "Feedback")

# Cells

BLANK = ("", "-", "–", "—", "n/a", "na", "null")
NO_NAME = ("", "anonymous")
YES_AND_NO = frozenset(("Yes", "No"))  # as a form writes them
NO_LIMIT = ("none", "no", "no limit", "no budget", "unlimited", "any")
WHOLE_STAY = any_of("(?:all|(?:the )?(?:whole|full|entire))(?: (?:stay|time|nights))?")
HEADS_OR_NIGHTS = any_of("heads?|people|persons?|adults?|nights?")
PARTS = any_of("parts?|shares?")
POINTS = any_of(r"points?|pts?\.?")
RANK_IN_WORDS = any_of(rf"(?:\d+{ORDINAL_ENDING}|first|second|third|fourth|last)(?: choice| pick)?")
