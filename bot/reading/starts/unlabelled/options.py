"""Options that are said in words, such as `by friday` or `one each`."""

import re

from bot.reading.starts.unlabelled.draft import COUNT, STOP, Draft
from bot.reading.text import quote

_MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?"
    r"|oct(?:ober)?|(?:nov|dec)(?:ember)?)"
)
_DAY = (
    r"(?:this |next )?(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|today|tonight|tomorrow"
    rf"|tmrw|(?:the )?\d\d?(?:st|nd|rd|th)? (?:of )?{_MONTH}|{_MONTH} \d\d?(?:st|nd|rd|th)?|\d{{4}}-\d\d-\d\d"
)
_TIME = r"\d\d?(?::\d\d)? ?[ap]m|\d\d:\d\d|noon|midday|midnight"
_MOMENT = rf"(?:{_DAY}|{_TIME})\b"
_DEADLINE = re.compile(
    r"(?<!\w)(?:(?:answers?|repl(?:y|ies)|respond|values|decide|done) )?"
    rf"(?:(?:due by|by|before|until|till|due) (?P<moment>{_MOMENT}(?: (?:at |on )?{_MOMENT}){{0,2}})"
    rf"|(?:within|in the next) (?P<span>(?:{COUNT}|an?) ?(?:h|hrs?|hours?|days?|weeks?)\b))"
)
_ONE_EACH = re.compile(r"\b(?:(?:only|just|max) )?(?:one|1)(?: item| thing)? (?:each|per person)\b")
_WEEKS = re.compile(rf"\b(?:for|over) (?:the next )?(?P<count>{COUNT}) weeks\b")
_NO_MONEY = re.compile(r"\b(?:no|without) (?:money|cash)\b(?! box)")


def take_options(draft: Draft) -> None:
    def take(found: re.Match[str], key: str, value: str, meaning: str) -> None:
        if not draft.field(key):
            draft.fields[key] = value
            draft.doubts.append(f"I read {quote(draft.cut(*found.span(), STOP))} as {meaning}.")

    if found := _DEADLINE.search(draft.masked):
        when = draft.text[slice(*found.span("moment" if found["moment"] else "span"))]
        take(found, "deadline", when, "the deadline for answers")
    if "any" in draft.vocabulary.settings and (found := _ONE_EACH.search(draft.masked)):
        take(found, "each", "one", f"a limit of one {draft.vocabulary.noun} for each person")
    if draft.vocabulary.has_cash_switch and (found := _NO_MONEY.search(draft.masked)):
        take(found, "cash", "no", "a split in which nobody pays")
    if draft.vocabulary.has_weeks and (found := _WEEKS.search(draft.masked)):
        take(found, "weeks", found["count"], "the length of a rota")
