"""Rules for the bills, discounts and deposits that an unlabelled start gives beside its rent."""

import re

from bot.reading.amounts import LETTER
from bot.reading.english import money
from bot.reading.english.patterns import verbose
from bot.reading.starts.unlabelled.numbers import span_with
from bot.reading.starts.unlabelled.start_reading import CUT, StartReading
from bot.reading.starts.unlabelled.typed_amounts import RentPart, TypedAmount
from bot.reading.text import quote

_MOST_BRACKETS = 50
_MOST_BILLS_NOT_INCLUDED = 3
_AN_AMOUNT = r"\W? \d\d"  # enough of one to know it by

_SHORT_BRACKET = re.compile(r"\([^()]{1,50}\)")


def brackets_about_money(reading: StartReading) -> None:
    """Opens a bracket that holds nothing but words about money, since it is no note on a room.

    /split-rent 3000 Loft (sunny), Box (plus 150 bills)
        rooms: Loft (sunny), Box | money: 3150
        I read the rent as “3000” plus “150 bills”, so the total is 3,150.
    """
    if not reading.is_rent:
        return
    for found in list(_SHORT_BRACKET.finditer(reading.folded))[:_MOST_BRACKETS]:
        words = re.findall("[a-z]+", found[0])
        if re.search(money.MONEY_IN_A_BRACKET, found[0]) and money.WORDS_IN_A_MONEY_BRACKET.issuperset(words):
            reading.open_bracket(*found.span())


_BILLS_NOT_INCLUDED = verbose(rf"""
    (?: \+ [ ]? | \b {money.EXCLUDING} [ ] )            # plus gas and water
    {money.BILL} (?: [ ] and [ ] {money.BILL} )?
    (?! [ ]? {_AN_AMOUNT} )                             # but not `plus bills 200`
  | \b {money.BILL} [ ] {money.EXCLUDED} \b             # bills are extra
""")


def bills_not_included(reading: StartReading) -> None:
    """Adds nothing for bills that have no amount, and says so.

    /split-rent 3000 + bills Loft, Box
        rooms: Loft, Box | money: 3000
        I added nothing to the rent for “+ bills”.
    /split-rent 3000 Loft, Box, utilities are extra
        rooms: Loft, Box | money: 3000
        I added nothing to the rent for “utilities are extra”.
    """
    if reading.is_rent:
        for found in reading.find(_BILLS_NOT_INCLUDED)[:_MOST_BILLS_NOT_INCLUDED]:
            reading.doubts.append(f"I added nothing to the rent for {quote(reading.cut(*found.span()))}.")


_BILLS_INCLUDED = verbose(rf"(?<!{LETTER}) {money.BILLS_INCLUDED} (?!{LETTER})")


def bills_included(reading: StartReading) -> None:
    """Drops words such as `all in`, which change nothing about the rent.

    /split-rent 3000 including wifi and water, Loft, Box
        rooms: Loft, Box | money: 3000
    """
    if reading.is_rent:
        for found in reading.find(_BILLS_INCLUDED):
            reading.cut(*found.span())


ROUGHLY = rf"(?: {money.ROUGHLY} [ ] | ~ [ ]? )"
_BEFORE_A_COST = verbose(rf"""
    (?: (?: \+ | \b {money.BEFORE_A_COST} ) [ ]? )?                         # plus
    (?: \b {money.COST} (?: [ ] {money.COST_IS} | : )? [ ] )?               # bills of
    {ROUGHLY}? $
""")
_AFTER_A_COST = verbose(rf"""
    [ {CUT}]* {money.COST_AFTER_AN_AMOUNT}                                  # for the bills
    (?! [ ]? (?: {money.IS_OR_ARE} [ ] )? {_AN_AMOUNT} )                    # unless they name the next amount
""")
_COST_JUST_BEFORE = verbose(rf"{money.COST} [ ] $")
_PLUS_JUST_BEFORE = verbose(r"(?: \+ | \b plus ) [ ]? $")


def is_a_cost(amount: TypedAmount) -> bool:
    is_named = _COST_JUST_BEFORE.search(amount.before) or _AFTER_A_COST.match(amount.after)
    return bool(is_named or (not amount.is_one_digit and _PLUS_JUST_BEFORE.search(amount.before)))


_COMES_OFF = verbose(rf"{money.COMES_OFF} | ^-")
_IS_ADDED = verbose(rf"{money.BILL} | \+ | plus")
_LEADING_SIGN = verbose(rf"(?i) ^ (?: [-+] | {money.PLUS_OR_MINUS} ) [ ]?")


def costs_beside_the_rent(reading: StartReading) -> None:
    """Adds bills and takes off a discount. Any other money is left out, and other numbers stay in the list.

    /split-rent 2800, bills 200, minus 100 discount, Loft, Box
        rooms: Loft, Box | money: 2900
        I read the rent as “2800” plus “bills 200” less “100 discount”, so the total is 2,900.
    /split-rent 3000 Loft, Box, 1500 deposit
        rooms: Loft, Box | money: 3000
        I left out “1500 deposit”.
    /split-rent €2800 + $200 bills Loft, Box
        rooms: Loft, Box | money: €2800
        I left out “+ $200 bills”.
    """
    if len(reading.rent_parts) != 1:  # there is no rent, or a price list has used every amount
        return
    rent = reading.rent_parts[0].amount
    for amount in reading.amounts:
        if amount is not rent:
            _take_cost(reading, amount, rent)


def _take_cost(reading: StartReading, amount: TypedAmount, rent: TypedAmount) -> None:
    start, end = span_with(amount, _BEFORE_A_COST, _AFTER_A_COST, reading)
    if re.search(money.COST, reading.masked[start : amount.start]):
        end = amount.end  # in `bills 200 wifi 30` each has its own name
    words = reading.masked[start:end]
    comes_off = bool(_COMES_OFF.search(words))
    changes_the_rent = (comes_off or _IS_ADDED.search(words)) and not re.search(money.NEVER_ADDED, words)
    looks_like_money = re.search(money.COST, words) or amount.is_marked or amount.typed.endswith(("00", "50"))
    if changes_the_rent and rent.can_add(amount):
        typed = _LEADING_SIGN.sub("", reading.cut(start, end))
        reading.rent_parts.append(RentPart(amount, typed, comes_off))
    elif changes_the_rent or looks_like_money:
        reading.left_out[amount.start] = reading.cut(start, end)
