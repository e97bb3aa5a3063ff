"""The rent in an unlabelled start: which amount it is, whom it is for, and what is added to it."""

import re

from bot.reading.amounts import LETTER
from bot.reading.english import lexicon
from bot.reading.english.periods import PERIOD_ALONE, PERIOD_AS_A_SUFFIX, UNIT
from bot.reading.periods import BILLS_INCLUDED
from bot.reading.rooms import COUNTED_ROOMS
from bot.reading.starts.unlabelled.draft import COUNT, CUT, STOP, Draft
from bot.reading.starts.unlabelled.numbers import Amount, find_amounts, span_with
from bot.reading.starts.unlabelled.total import Part
from bot.reading.text import fold, quote

_BILL = (
    r"(?:bills?|utilit(?:y|ies)|internet|wi-?fi|broadband|electric(?:ity)?|gas|water|energy|power|heating"
    r"|council tax|cleaning(?: fee)?|service charge|fees?)\b"
)
_COST = rf"(?:{_BILL}|(?:(?:security )?deposit|bond|discount)\b)"
_INCLUDED = re.compile(rf"(?<!{LETTER})(?:{BILLS_INCLUDED})(?!{LETTER})")
_NOT_INCLUDED = re.compile(
    rf"(?:\+ ?|\b(?:plus|excl?(?:uding|\.)?|not including|without|before|no) ){_BILL}"
    rf"(?: and {_BILL})?(?! ?\W?\d\d)"
    rf"|\b{_BILL} (?:not included|excluded|(?:are )?(?:extra|separate|on top))\b"
)
# Of `pppw` and `ppw` this leaves `pw`, which is the period.
_EACH = re.compile(
    rf"(?<!{LETTER})(?:p(?=p(?:w|m|cm)\b)|pp(?=p(?:w|m|cm|n)\b|\b)|p/p\b|p\.p\.|apiece\b|ea\b"
    r"|(?:(?:per|each) (?:person|head|tenant|(?:bed)?room|bed)|a (?:person|head|piece)|(?<=\d )a room)\b"
    rf"|every(?:one|body)(?= pay)|each(?: of us)?\b(?! (?:{UNIT}|with|has|have)))"
    r"|/ ?(?:person|head|room|pp|each)\b"
)
_PERIOD = re.compile(
    rf"(?<!{LETTER})(?:{PERIOD_ALONE}"
    rf"|(?<=[{CUT}])(?:{PERIOD_AS_A_SUFFIX})|for (?:{COUNT} nights?|the weekend))\b"
)
_ADDRESS = re.compile(
    rf"(?<![^\s,;{CUT}])(?:(?:flat|apt|apartment|unit) \w{{1,4}},? )?(?:at )?(?P<number>\d{{1,5}})[a-z]? "
    r"(?:(?!(?:for|at|on|per|in)\b)(?:[a-z'.]{1,20}|\d{1,3}(?:st|nd|rd|th)) ){1,3}"
    r"(?:st|street|rd|road|ave?|avenue|lane|ln|drive|dr|way|close|court|ct|place|blvd|boulevard|crescent"
    r"|gardens|square|grove|hill|row|mews)\b\.?(?! (?:room|side|view))"
)
_ROUGHLY = r"(?:(?:about|around|roughly|approx\.?) |~ ?)?"
_BEFORE_RENT = re.compile(
    r"(?P<name>\b(?:(?:(?:total|whole) )?(?:rent|total|cost|price)"
    rf"(?:'s|[ ,{CUT}]+(?:is|of|will be|comes to)|:| -)?|pay(?:s|ing)?|costs)[ {CUT}]+)?{_ROUGHLY}$"
)
_AFTER_RENT = re.compile(
    r"(?: ish\b| or so\b)?(?P<name>(?: (?:in )?(?:total|rent|altogether)\b(?! is| of))+)?"
)
_BEFORE_COST = re.compile(
    r"(?P<link>(?:\+|\b(?:plus|and|minus|less|or|to|with|incl(?:uding|udes|\.)?)) ?)?"
    rf"(?P<name>\b{_COST}(?: is| are| of|:)? )?{_ROUGHLY}$"
)
_AFTER_COST = re.compile(
    rf"[ {CUT}]*(?:(?:for|in|of) )?(?:the )?(?:{_COST}|parking\b|total\b)(?: and {_BILL})?"
    r"(?! ?(?:is |are )?\W?\d\d)"
)
_BRACKET = re.compile(r"\([^()]{1,50}\)")
_ABOUT_MONEY = re.compile(rf"\b{_COST}|each\b|pp\b|\bper |total|ly\b|all in")
_LINKS = lexicon.NOT_IN_ROOMS | {"a", "all", "and", "deposit", "for", "in", "included", "not"}


def take_rent(draft: Draft) -> list[Part]:
    """The parts of the rent, if the text has one."""
    _open_brackets(draft)
    for found in draft.find(_NOT_INCLUDED)[:3]:
        draft.doubts.append(f"I added nothing to the rent for {quote(draft.cut(*found.span()))}.")
    for found in draft.find(_INCLUDED):
        draft.cut(*found.span())
    if draft.field("money"):
        return []
    _leave_out_address(draft)
    marks = {found.start(): draft.cut(*found.span()) for found in draft.find(_EACH)}
    amounts = [amount for amount in find_amounts(draft) if _may_be_money(amount)]
    if not amounts:
        return []
    parts = _price_list(draft, amounts) or _rent_and_costs(draft, amounts)
    for place, mark in marks.items():  # each is about the last amount before it
        owner = next((amount for amount in reversed(amounts) if amount.start < place), parts[0].amount)
        if part := next((part for part in parts if part.amount is owner), None):
            part.per = "room" if "room" in mark.lower() else "person"
        else:
            draft.left_out[owner.start] = f"{draft.left_out.get(owner.start, '')} {mark}"
    _take_period(draft, parts[0].amount)
    return parts


def _open_brackets(draft: Draft) -> None:
    """A bracket with nothing but words about money is no note on a room."""
    for found in list(_BRACKET.finditer(fold(draft.text)))[:50]:
        if _ABOUT_MONEY.search(found[0]) and _LINKS.issuperset(re.findall("[a-z]+", found[0])):
            draft.open_bracket(*found.span())


def _leave_out_address(draft: Draft) -> None:
    if found := _ADDRESS.search(draft.masked):
        number = found["number"]
        others = [a for a in find_amounts(draft) if not a.is_small and a.start != found.start("number")]
        if others or len(number) < 3:
            draft.leave_out(*found.span(), STOP)
        else:
            draft.doubts.append(f"I read {number} as the rent, not as part of an address.")


def _may_be_money(amount: Amount) -> bool:
    """A small number is a count in `2 singles` and `3 bed flat`, but not in `50 Big, Box` or `+ 60 bills`."""
    if not amount.is_small or _is_a_cost(amount):
        return True
    counted = COUNTED_ROOMS.match(amount.typed + amount.after)
    is_like_a_count = counted or re.match(r" (?:bed|br\b|bath|x )", amount.after)
    if is_like_a_count and (len(amount.typed) == 1 or (counted and counted["plural"])):
        return False
    return amount.is_first or _is_called_rent(amount)


def _is_a_cost(amount: Amount) -> bool:
    is_named = re.search(rf"{_COST} $", amount.before) or _AFTER_COST.match(amount.after)
    return bool(is_named or (len(amount.typed) > 1 and re.search(r"(?:\+|\bplus) ?$", amount.before)))


def _is_called_rent(amount: Amount) -> bool:
    sides = (_BEFORE_RENT.search(amount.before), _AFTER_RENT.match(amount.after))
    return any(side and side["name"] for side in sides)


def _price_list(draft: Draft, amounts: list[Amount]) -> list[Part]:
    """Reads `Loft 1200, Box 800`, which has no total."""
    leads = [re.search(rf"{LETTER}(?: \d)?((?::| [-=])? )$", amount.before) for amount in amounts]
    is_named = any(_is_called_rent(amount) or re.search(_COST, amount.before) for amount in amounts)
    are_entries = all(re.match(r" ?[,;\n]| and ", amount.after) for amount in amounts[:-1])
    can_add = len(amounts) > 1 and all(map(amounts[0].can_add, amounts))
    if is_named or not (all(leads) and are_entries and can_add):
        return []
    for amount, lead in zip(amounts, filter(None, leads), strict=True):
        draft.cut(amount.start - len(lead[1]), amount.end)
    return [Part(amount, amount.typed) for amount in amounts]


def _likelihood(amount: Amount) -> tuple[bool, ...]:
    """Of being the rent, with the weightiest sign first. A tie goes to the earlier amount."""
    is_total = amount.after.startswith((" total", " in total")) or amount.before.endswith("total ")
    is_round = amount.is_marked or amount.typed.endswith(("0", "5"))
    return not amount.is_small, is_total, not _is_a_cost(amount), _is_called_rent(amount), is_round


def _rent_and_costs(draft: Draft, amounts: list[Amount]) -> list[Part]:
    rent = max(amounts, key=_likelihood)
    may_be_a_count = len(rent.typed) == 1 and re.match(" [a-z]{2}", draft.text[rent.end :])
    if may_be_a_count or not (rent.is_first or _is_called_rent(rent)):
        draft.doubts.append(f"I read {quote(rent.typed)} as the rent.")
    draft.cut(*span_with(rent, _BEFORE_RENT, _AFTER_RENT, draft), STOP)
    costs = (_take_cost(draft, amount, rent) for amount in amounts if amount is not rent)
    return [Part(rent, rent.typed), *filter(None, costs)]


def _take_cost(draft: Draft, amount: Amount, rent: Amount) -> Part | None:
    """Bills are added and a discount comes off. Any other money is left out, and other numbers stay."""
    start, end = span_with(amount, _BEFORE_COST, _AFTER_COST, draft)
    if re.search(_COST, draft.masked[start : amount.start]):  # in `bills 200 wifi 30` each has its own name
        end = amount.end
    words = draft.masked[start:end]
    comes_off = re.search("minus|less|discount|^-", words)
    counts = (comes_off or re.search(rf"{_BILL}|\+|plus", words)) and not re.search(
        "incl|deposit|bond", words
    )
    if counts and rent.can_add(amount):
        typed = re.sub(r"(?i)^(?:[-+]|plus|and|minus|less) ?", "", draft.cut(start, end))
        return Part(amount, typed, -1 if comes_off else 1)
    if counts or re.search(_COST, words) or amount.is_marked or amount.typed.endswith(("00", "50")):
        draft.left_out[amount.start] = draft.cut(start, end)
    return None


def _take_period(draft: Draft, rent: Amount) -> None:
    """A period that stands apart from the amount, as in `weekly 800` or `800 Loft, Box a week`."""
    found = _PERIOD.search(draft.masked)
    if found is None or rent.period or draft.field("per"):
        return
    between = draft.masked[min(found.end(), rent.end) : max(found.start(), rent.start)]
    draft.fields["per"] = draft.cut(*found.span())
    if re.search(r"[\w,]", between) or found.start() < rent.start:
        draft.doubts.append(f"I read {quote(draft.fields['per'])} as the period of the rent.")
