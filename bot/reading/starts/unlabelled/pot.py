"""The rule for the money in an unlabelled list of items, which may be a pot, a price or part of a name."""

import re

from bot.reading.english import money
from bot.reading.english.patterns import verbose
from bot.reading.starts.unlabelled.numbers import find_amounts, span_with
from bot.reading.starts.unlabelled.start_reading import CUT, StartReading
from bot.reading.starts.unlabelled.typed_amounts import TypedAmount
from bot.reading.text import quote

_POT_IN_BRACKETS = verbose(rf"{money.POT} [ ] (?P<bracket> \( \W? \d [^()]{{0,12}} \) )")  # deposit ($200)
_BEFORE_A_POT = verbose(rf"""
    (?: \b {money.PLUS_A_POT} [ ] | \+ [ ]? )?          # plus
    (?: \b {money.WHOSE_POT} [ ] )?                     # our
    (?:                                                 # deposit back of
        {money.POT} (?: [ ] back )? (?: [ ] {money.POT_IS} | : )? [ {CUT}]+
    )?
    $
""")
_AFTER_A_POT = verbose(rf"""
    (?: [ ] {money.POT_AFTER_AN_AMOUNT} ){{1,2}}        # cash from the deposit
    (?: [ ] back )?
""")
_START_OF_AN_ENTRY = verbose(rf"(?: ^ | [,;\n{CUT}+] | [ ] {money.BEFORE_A_POT_ALONE} ) [ ]? $")
_END_OF_AN_ENTRY = verbose(rf"[ ]? (?: $ | [,;.\n{CUT}] | {money.AFTER_A_POT_ALONE} \b )")

_REST_OF_A_NAME = verbose(rf"""
    [ ] (?: [a-z]+ [ ] ){{0,2}} {money.VOUCHER}         # $50 book token
  | [ ] {money.MEASURE} \b                              # 1000 piece puzzle
""")
_COMMA_JUST_BEFORE = re.compile(r"[,;\n] ?$")
_YEAR = re.compile(r"(?:18|19|20)\d\d")
# For the text as it was typed, since `200 Chairs` is more likely a pot and a list.
_PLURAL = verbose(r"""
    [ ] (?: [a-z]+ [ ] )?
    (?: [a-z]+ [^\Ws] s | [A-Z]{2,} s ) \b              # old records, or DVDs
""")


def pot(reading: StartReading) -> None:
    """Takes an amount for the pot if words call it money, if it leads, or if it is an entry of its own.

    /split-items 200 Sofa, TV
        money: 200 | rooms: Sofa, TV
    /split-items Sofa, TV, plus our deposit ($600)
        money: $600 | rooms: Sofa, TV
        I read “plus our deposit $600” as cash to share, not as one of the items.
    /split-items Sofa, TV, 120 cleaning bill
        money: -120 | rooms: Sofa, TV
        I read “120 cleaning bill” as a cost to share, not as one of the items.
    /split-items Sofa, 300, TV
        money: 300 | rooms: Sofa, TV
        I read “300” as cash to share, not as one of the items.
    /split-items 2 chairs, Sofa
        rooms: 2 chairs, Sofa
    /split-items 1000 piece puzzle, Sofa
        rooms: 1000 piece puzzle, Sofa
        I read “1000” as part of a name, not as cash to share.
    /split-items 1975 guitar, Sofa
        rooms: 1975 guitar, Sofa
        I read “1975” as part of a name, not as cash to share.
    /split-items 200 old records, Sofa
        rooms: 200 old records, Sofa
        I read “200” as part of a name, not as cash to share.
    /split-items $300 sofa, $200 TV
        rooms: $300 sofa, $200 TV
        I read “$300” as part of a name, not as cash to share.
        I read “$300 sofa” and “$200 TV” as names of items.
    """
    may_have_a_pot = reading.vocabulary.money_labels and not reading.is_rent
    if not may_have_a_pot or reading.field("money"):
        return
    if found := _POT_IN_BRACKETS.search(reading.folded):
        reading.open_bracket(*found.span("bracket"))
    amounts = find_amounts(reading)
    for amount in amounts:
        start, end = span_with(amount, _BEFORE_A_POT, _AFTER_A_POT, reading)
        words = reading.masked[start:end]
        is_an_entry = _START_OF_AN_ENTRY.search(amount.before) and _END_OF_AN_ENTRY.match(amount.after)
        if re.search(money.POT, words) and not amount.is_one_digit:
            _take(reading, amount, start, end, is_sure=words.startswith("pot "))
        elif amount.is_small and reading.vocabulary.may_lead_with_count:
            continue
        elif amount.is_first and not is_an_entry and _starts_a_name(amount, amounts, reading):
            reading.doubts.append(f"I read {quote(amount.typed)} as part of a name, not as cash to share.")
        elif amount.is_first:
            _take(reading, amount, amount.start, amount.end, is_sure=True)
        elif is_an_entry and (amount.is_marked or amount.typed.endswith("0")):
            _take(reading, amount, start, end, is_sure=False)
        if reading.field("money"):
            return


def _take(reading: StartReading, amount: TypedAmount, start: int, end: int, *, is_sure: bool) -> None:
    is_owed = re.search(money.OWED, reading.masked[start:end]) and not amount.is_negative
    reading.fields["money"] = f"-{amount.typed}" if is_owed else amount.typed
    typed = reading.cut(start, end)
    if not is_sure:
        what = "a cost" if is_owed or amount.is_negative else "cash"
        reading.doubts.append(f"I read {quote(typed)} as {what} to share, not as one of the items.")


def _starts_a_name(amount: TypedAmount, amounts: list[TypedAmount], reading: StartReading) -> bool:
    """Whether the first number is a measure, a year, a count, or one of several prices."""
    if _REST_OF_A_NAME.match(amount.after):
        return True
    if amount.is_marked:
        return any(other.is_marked and _COMMA_JUST_BEFORE.search(other.before) for other in amounts[1:])
    is_a_year = _YEAR.fullmatch(amount.typed) and not amount.typed.endswith("00")
    return bool(is_a_year or _PLURAL.match(reading.typed_after(amount.end)))
