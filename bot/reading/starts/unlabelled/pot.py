"""The money in an unlabelled list of items, which may be a pot, a price or part of a name."""

import re

from bot.reading.starts.unlabelled.draft import CUT, Draft
from bot.reading.starts.unlabelled.numbers import Amount, find_amounts, span_with
from bot.reading.text import fold, quote

_OWED = r"(?:(?:cleaning|moving|removal|final|repair|gas|water|energy) )?(?:bill|fees?|debt|costs?|owed?)"
_CASH = r"(?:(?:security|damage|joint|shared) )?(?:deposit|bond|cash|refund|kitty|savings|money|pot|account)"
_MONEY = rf"\b(?:{_CASH}|{_OWED}|left ?over)\b"
_BEFORE_POT = re.compile(
    rf"(?:\b(?:plus|with) |\+ ?)?(?:\b(?:an?|the|our|we) )?(?:{_MONEY}(?: back)?(?: of| is|:)?[ {CUT}]+)?$"
)
_AFTER_POT = re.compile(
    rf"(?: (?:(?:(?:left )?in|of|from|for) )?(?:the |our )?{_MONEY}(?! plant| box)){{1,2}}(?: back)?"
)
_AMOUNT_IN_BRACKETS = re.compile(rf"{_MONEY} (\(\W?\d[^()]{{0,12}}\))")
_STARTS_AN_ENTRY = re.compile(rf"(?:^|[,;\n{CUT}+]| and| plus) ?$")
_ENDS_AN_ENTRY = re.compile(rf" ?(?:$|[,;.\n{CUT}]|and\b|to\b|between\b)")
# After a first number, these show that it belongs to the name: `$50 gift card`, `1000 piece puzzle`.
_PART_OF_A_NAME = re.compile(
    r" (?:(?:[a-z]+ ){0,2}(?:gift ?card|voucher|credit|token|ticket)|(?:piece|inch|cm|kg|litre|liter|watt)\b)"
)


def take_pot(draft: Draft) -> None:
    if draft.field("money"):
        return
    if found := _AMOUNT_IN_BRACKETS.search(fold(draft.text)):
        draft.open_bracket(*found.span(1))
    amounts = find_amounts(draft)
    for amount in amounts:
        start, end = span_with(amount, _BEFORE_POT, _AFTER_POT, draft)
        words = draft.masked[start:end]
        is_an_entry = _STARTS_AN_ENTRY.search(amount.before) and _ENDS_AN_ENTRY.match(amount.after)
        if re.search(_MONEY, words) and len(amount.typed) > 1:
            _take(draft, amount, start, end, is_sure=words.startswith("pot "))
        elif amount.is_small and draft.vocabulary.may_lead_with_count:
            continue
        elif amount.is_first and not is_an_entry and _starts_a_name(amount, amounts, draft):
            draft.doubts.append(f"I read {quote(amount.typed)} as part of a name, not as cash to share.")
        elif amount.is_first:
            _take(draft, amount, amount.start, amount.end, is_sure=True)
        elif is_an_entry and (amount.is_marked or amount.typed.endswith("0")):
            _take(draft, amount, start, end, is_sure=False)
        if draft.field("money"):
            return


def _take(draft: Draft, amount: Amount, start: int, end: int, *, is_sure: bool) -> None:
    is_owed = re.search(_OWED, draft.masked[start:end]) and not amount.is_negative
    draft.fields["money"] = f"-{amount.typed}" if is_owed else amount.typed
    typed = draft.cut(start, end)
    if not is_sure:
        what = "a cost" if is_owed or amount.is_negative else "cash"
        draft.doubts.append(f"I read {quote(typed)} as {what} to share, not as one of the items.")


def _starts_a_name(amount: Amount, amounts: list[Amount], draft: Draft) -> bool:
    if _PART_OF_A_NAME.match(amount.after):
        return True
    if amount.is_marked:  # `$300 sofa, $200 TV`
        return any(other.is_marked and re.search(r"[,;\n] ?$", other.before) for other in amounts[1:])
    is_a_year = re.fullmatch(r"(?:1[89]|20)\d\d", amount.typed) and not amount.typed.endswith("00")
    is_a_count = re.match(r" (?:[a-z]+ )?(?:[a-z]+[^\Ws]s|[A-Z]{2,}s)\b", draft.text[amount.end :])
    return bool(is_a_year or is_a_count)
