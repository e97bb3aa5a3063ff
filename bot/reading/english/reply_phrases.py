"""The phrases that count as one token in a reply. Each is a pattern for folded text."""

from bot.reading.english.periods import SPELLINGS_IN_A_REPLY
from bot.reading.english.words import NUMBER_WORDS, ORDINALS

_COUNT = "|".join(NUMBER_WORDS)
_NOT = r"(?:do not|don'?t|not|wouldn'?t)(?: really| that| too)?"
_CANNOT = rf"(?:can'?t|cannot|can not|couldn'?t|won'?t|{_NOT}(?: able to| want to| wanna)?)"
_PAY = r"(?:afford|pay|spend|do|go|manage|stretch)"

BUDGET = r"(?:(?:my|max|maximum) ){0,2}(?:budget|limit)"
NO_BUDGET = (
    rf"(?:no|without|remove|clear|delete|drop|cancel) (?:the |a )?{BUDGET}"
    rf"|{BUDGET}(?: is)?[ :=]{{1,3}}(?:none|no limit|no(?!,? \W?\d)|off|unlimited|any|n/a)"
)
LIMIT = (
    rf"{_CANNOT}(?: really)? {_PAY}(?:ing)?"
    r"(?: to pay)?(?: any(?:thing)?)? (?:more than|higher than|over|above|past|beyond)"
    rf"|(?:can )?only {_PAY}|(?:the )?most i(?: can| could|'?d) {_PAY}|afford|(?:can'?t|cannot) exceed"
    r"|(?:no|not|nothing) (?:more than|over|above)|(?:stay|keep it|keep me|be|pay) (?:under|below)"
    r"|(?:(?:up|stretch) to|less than|under|below)(?= \W?\d)"
    r"|max(?:imum)?|tops|at (?:the )?most|cap(?:ped)?|ceiling"
)

THE_REST = r"(?:all )?(?:the )?(?:rest|others)|(?:everything|anything|all) else"
THE_OTHER_ONES = rf"(?:other|remaining)(?: (?:{_COUNT}|[2-9](?= ?[^\d.,]|$)))?(?: ones?)?|any of (?:it|them)"
REMAINDER = r"(?:whatever|what)(?:'?s| is)? (?:left(?: ?over)?|remains)|remainder|balance|left ?over"
EVERY = r"across the board"
SWAP = r"(?:wrong|other) way round"
FILLER = (
    r"thank you|all right|or so|or thereabouts|give or take|more or less|at least|scratch that"
    r"|sounds? (?:good|fair|right)"
)

UNWANTED = rf"{_NOT} (?:want|need|interested|keen)|no (?:interest|use)|nothing|zero|nil|worthless"
UNBOTHERED = rf"{_NOT} (?:mind|care|bothered|fussed)|(?:for )?free"
AVOIDED = r"(?:to not|not to) (?:have|get|take|do|be stuck with)|to (?:avoid|get rid of|be rid of)"
LOVED = r"love|adore|enjoy|must have"
HATED = r"hate|loathe|detest|dread|can'?t stand"

RANK = rf"\d{{1,2}}(?:st|nd|rd|th)|{'|'.join(ORDINALS)}|last"
ROOM_BY_NUMBER = (
    r"(?:(?:bed)?room|rm|item|number|no\.|#) ?#?"
    rf"(?P<number>\d{{1,3}}(?![.,']?\d)|(?:{_COUNT})\b(?! hundred| thousand))"
)
PERIOD = "|".join(SPELLINGS_IN_A_REPLY.values()) + r"|for (?:the |all )?\d{1,2} nights"
# What may follow a number of points without changing it.
SCALE = r"%|percent\b|points?\b|pts?\b|stars?\b|out of \d+"

NEGATIVE_ENDING = "n't"
OTHER_CONTRACTION = r"(?:i|it|that|let|what|who|here|there|they|you|we)'[a-z]{1,2}"

# What may follow a starting price or a floor area.
METRIC_AREA = r"m[²2]|㎡|qm|sq\.? ?m|square met(?:re|er)s?"
IMPERIAL_AREA = r"ft[²2]|sf|sq\.? ?f(?:ee)?t|square f(?:ee|oo)t"
A_MONTH = r"/mo(?:nth)?|pcm"
