"""The words that mark part of a reply as a question, a reason, a time or hearsay.

The patterns are for folded words without apostrophes, with one space between them.
"""

import re

from bot.reading.english import reply_words
from bot.reading.english.words import word_set

ANY_NAME = "NAME"  # stands for a room's name in a question; no folded word has capitals
_SUBJECT = r"(?:i|you|u|we|they|it|he|she|there|that|this|these|those|my|any\w+|every\w+|some\w+|people)"
_AUXILIARY = r"(?:do|does|did|is|are|can|could|should|would|will)(?:n?t)?"
QUESTION = re.compile(rf"(?:wh(?:at|y|o|en|ere)s?|hows?|{_AUXILIARY} {_SUBJECT})\b")
# In the middle of a sentence these ask nothing: `the loft is 1200`.
QUESTION_AT_THE_START = re.compile(
    r"(?:(?:hey|hi|so|ok|also|wait|sorry|hmm|um|oh|just|i|im|and|but) )*(?:if|which|suppos\w+|wonder\w*"
    rf"|does|doesnt|did|is|isnt|are|was|has|(?:can|could|should|would|will) (?:the|{ANY_NAME}|\d+))\b"
)
# These look like questions, but ask for a change.
REQUEST = re.compile(
    r"(?:how|what) about\b|(?:can|could|would|will) (?:(?:you|u) (?:please |pls )?(?:put|set|do)"
    r"|(?:you|u|i|we) (?:please |pls |just )?"
    r"(?:make|change|update|switch|swap|bump|raise|lower|drop|add|go))\b"
)
IF = "if"
REASONS = word_set("because cos coz cause cuz bc since")

# With one of these before it, a figure is a fact or hearsay: `the loft was 1100`, `it has 2 windows`.
REPORTS = word_set("""
    ago assumed bought built cost costs currently deposit earn had has heard lease paid said says seats sold
    thinks thought told viewing was were
""")
# After one of these, such a word reports nothing: `it should cost 900`.
BEFORE_A_WISH = word_set("should to")
# These make it the author's own value again: `it has no window so 700`.
VALUING = word_set("""
    bid change give go guess id ill make maybe meant now offer say set should so thinking value worth wrong
""")
# After this, such a word offers nothing: `no way I'd pay 1200`.
BEFORE_A_REFUSAL = "way"
NO_OFFER = re.compile(
    r"\bno way\b|\d is (?:way |far |a bit )?(?:too|mad|crazy|insane|steep|a joke)\b"
    r"|\bpay(?:ing)? \S+ (?:right now|now|atm|at the moment|currently)\b"
)
YEAR = re.compile(r"(?:in|from|since|until) (?:1[89]|20)\d\d")

BEFORE_A_TIME = word_set("at by till til until after before in me")
AFTER_A_TIME = re.compile(
    r"[ap]m|o|oclock|(?:sec|second|min|minute|hour|hr|day|night|week|month|year|yr|time)s?"
)
MEASURES = re.compile(
    r"people|sq(?:m|ft|uare)?|ft|feet|met(?:re|er)s?|[cm]m|inch(?:es)?|kgs?|kilos?|lbs?|litres?|mbps|watts?"
)
BEFORE_A_COUNT = "a"  # `a 3 seater`
COMPARING = reply_words.MORE | reply_words.LESS | reply_words.PERCENT
CLEARLY_AN_AMOUNT = re.compile(r"\d{3}|hundred|thousand|grand|[^\w .]|k$")

TOTALS = word_set("total sum altogether")
# Beside a limit, these may turn it round: `my max is not 900`.
DENIALS = word_set("not cant dont")
