"""Rules for the rent in an unlabelled start: which amount it is, whom it is for, and what is added to it."""

import re
from typing import NamedTuple

from bot.reading.amounts import LETTER
from bot.reading.english import homes, money, periods
from bot.reading.english.counting import ORDINAL_ENDING
from bot.reading.english.patterns import verbose
from bot.reading.rooms import COUNTED_ROOMS
from bot.reading.starts.unlabelled.numbers import find_amounts, span_with
from bot.reading.starts.unlabelled.start_reading import CUT, STOP, WORD_START, StartReading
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
    if not reading.vocabulary.needs_money:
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
    if reading.vocabulary.needs_money:
        for found in reading.find(_BILLS_NOT_INCLUDED)[:_MOST_BILLS_NOT_INCLUDED]:
            reading.doubts.append(f"I added nothing to the rent for {quote(reading.cut(*found.span()))}.")


_BILLS_INCLUDED = verbose(rf"(?<!{LETTER}) {money.BILLS_INCLUDED} (?!{LETTER})")


def bills_included(reading: StartReading) -> None:
    """Drops words such as `all in`, which change nothing about the rent.

    /split-rent 3000 including wifi and water, Loft, Box
        rooms: Loft, Box | money: 3000
    """
    if reading.vocabulary.needs_money:
        for found in reading.find(_BILLS_INCLUDED):
            reading.cut(*found.span())


_ADDRESS = verbose(rf"""
    {WORD_START}
    (?: {homes.FLAT} [ ] \w{{1,4}} ,? [ ] )?            # Flat 3,
    (?: at [ ] )?
    (?P<number> \d{{1,5}} ) [a-z]? [ ]                  # 221b
    (?:                                                 # Baker, or West 42nd
        (?! {homes.NOT_IN_A_STREET_NAME} \b )
        (?: [a-z'.]{{1,20}} | \d{{1,3}} {ORDINAL_ENDING} ) [ ]
    ){{1,3}}
    {homes.STREET} \b \.?                               # Street
    (?! [ ] {homes.FACING_A_STREET} )
""")


def address(reading: StartReading) -> None:
    """Leaves out an address, unless its number is the only one that could be the rent.

    /split-rent Flat 3, 221b Baker Street, 2400, Front, Back
        rooms: Front, Back | money: 2400
        I left out “Flat 3, 221b Baker Street”.
    /split-rent 1800 Sunny Court, Box
        rooms: Sunny Court, Box | money: 1800
        I read 1800 as the rent, not as part of an address.
    """
    if not (_lacks_a_rent(reading) and (found := _ADDRESS.search(reading.masked))):
        return
    others = (amount for amount in find_amounts(reading) if amount.start != found.start("number"))
    if len(found["number"]) < 3 or any(not amount.is_small for amount in others):
        reading.leave_out(*found.span(), STOP)
    else:
        reading.doubts.append(f"I read {found['number']} as the rent, not as part of an address.")


def _lacks_a_rent(reading: StartReading) -> bool:
    return reading.vocabulary.needs_money and not reading.field("money")


_EACH = verbose(rf"(?<!{LETTER}) {money.EACH} | / [ ]? {money.EACH_AFTER_A_SLASH} \b")


def words_for_each(reading: StartReading) -> None:
    """Cuts words such as `pp` and `per room`, and notes where they stood.

    /split-rent £135pppw Attic, Box
        per: pw | rooms: Attic, Box | money: £270
        I read £135 as each person's rent, so the total for 2 people is £270.
    /split-rent 800/room Loft x2, Box
        rooms: Loft x2, Box | money: 1600
        I read 800 as each room's rent, so the total for 2 rooms is 1,600.
    """
    if _lacks_a_rent(reading):
        reading.words_for_each = {found.start(): reading.cut(*found.span()) for found in reading.find(_EACH)}


_ROUGHLY = rf"(?: {money.ROUGHLY} [ ] | ~ [ ]? )"
_BEFORE_THE_RENT = verbose(rf"""
    (?P<name>
        \b (?:
            {money.RENT} (?: 's | [ ,{CUT}]+ {money.IS} | : | [ ]- )?       # the total rent is
          | {money.PAYS}
        )
        [ {CUT}]+
    )?
    {_ROUGHLY}? $
""")
_AFTER_THE_RENT = verbose(rf"""
    (?: [ ] {money.OR_SO} \b )?
    (?P<name> (?: [ ] {money.RENT_AFTER_AN_AMOUNT} )+ )?                    # rent in total
""")
_BEFORE_A_COST = verbose(rf"""
    (?: (?: \+ | \b {money.BEFORE_A_COST} ) [ ]? )?                         # plus
    (?: \b {money.COST} (?: [ ] {money.COST_IS} | : )? [ ] )?               # bills of
    {_ROUGHLY}? $
""")
_AFTER_A_COST = verbose(rf"""
    [ {CUT}]* {money.COST_AFTER_AN_AMOUNT}                                  # for the bills
    (?! [ ]? (?: {money.IS_OR_ARE} [ ] )? {_AN_AMOUNT} )                    # unless they name the next amount
""")
_COST_JUST_BEFORE = verbose(rf"{money.COST} [ ] $")
_PLUS_JUST_BEFORE = verbose(r"(?: \+ | \b plus ) [ ]? $")
_AFTER_A_COUNT = verbose(rf"[ ] {homes.AFTER_A_COUNT}")


def numbers_that_may_be_money(reading: StartReading) -> None:
    """Notes each number that is no count, no area and no room's number.

    /split-rent 2 singles, Room 205, Loft 120 m², 3000 total
        rooms: 2 singles, Room 205, Loft 120 m² | money: 3000
    /split-rent 90 Big, Small
        rooms: Big, Small | money: 90
    /split-rent USD 3k-ish Loft, Box
        rooms: Loft, Box | money: USD 3k
    """
    if _lacks_a_rent(reading):
        reading.amounts = [amount for amount in find_amounts(reading) if _may_be_money(amount)]


def _may_be_money(amount: TypedAmount) -> bool:
    """Whether it is no count. `50 Big, Box` and `+ 60 bills` have money, but `2 singles` has none."""
    if not amount.is_small or _is_a_cost(amount):
        return True
    counted = COUNTED_ROOMS.match(amount.typed + amount.after)
    if counted and counted["plural"]:
        return False
    if amount.is_one_digit and (counted or _AFTER_A_COUNT.match(amount.after)):
        return False
    return amount.is_first or _is_called_rent(amount)


def _is_a_cost(amount: TypedAmount) -> bool:
    is_named = _COST_JUST_BEFORE.search(amount.before) or _AFTER_A_COST.match(amount.after)
    return bool(is_named or (not amount.is_one_digit and _PLUS_JUST_BEFORE.search(amount.before)))


def _is_called_rent(amount: TypedAmount) -> bool:
    sides = (_BEFORE_THE_RENT.search(amount.before), _AFTER_THE_RENT.match(amount.after))
    return any(side and side["name"] for side in sides)


_NAME_BEFORE_A_PRICE = verbose(rf"""
    {LETTER} (?: [ ] \d )?                              # the end of `Loft` or `Room 2`
    (?P<link> (?: : | [ ][-=] )? [ ] ) $
""")
_END_OF_AN_ENTRY = verbose(r"[ ]? [,;\n] | [ ] and [ ]")


def price_list(reading: StartReading) -> None:
    """Adds up the rent from a list in which each name has a price, and no total is given.

    /split-rent Loft 1200, Box - 800
        rooms: Loft, Box | money: 2000
        I read the rent as “1200” plus “800”, so the total is 2,000.
    """
    amounts = reading.amounts
    if len(amounts) < 2:
        return
    names = [name for amount in amounts if (name := _NAME_BEFORE_A_PRICE.search(amount.before))]
    if len(names) < len(amounts) or not all(_END_OF_AN_ENTRY.match(amount.after) for amount in amounts[:-1]):
        return
    if any(_is_called_rent(amount) or re.search(money.COST, amount.before) for amount in amounts):
        return
    if all(map(amounts[0].can_add, amounts)):
        for amount, name in zip(amounts, names, strict=True):
            reading.cut(amount.start - len(name["link"]), amount.end)
            reading.rent_parts.append(RentPart(amount, amount.typed))


class _SignsOfTheRent(NamedTuple):
    """Amounts are compared by these, so the weightiest sign comes first."""

    is_large: bool
    is_called_the_total: bool
    is_no_cost: bool
    is_called_rent: bool
    is_marked_or_round: bool


_IN_TOTAL = verbose(rf"[ ] {money.IN_TOTAL}")
_LOWER_CASE_WORD = re.compile(" [a-z]{2}")


def likeliest_rent(reading: StartReading) -> None:
    """Takes the first amount with the best signs for the rent. It is sure if it leads or is named.

    /split-rent Loft, Box, total rent is about 3000
        rooms: Loft, Box | money: 3000
    /split-rent Loft, Box 3000
        rooms: Loft, Box | money: 3000
        I read “3000” as the rent.
    /split-rent 1000 each so 2000 in total, Loft, Box
        rooms: Loft, Box | money: 2000
        I left out “1000 each”.
    """
    if reading.rent_parts or not reading.amounts:
        return
    rent = max(reading.amounts, key=_signs_of_the_rent)
    may_be_a_count = rent.is_one_digit and _LOWER_CASE_WORD.match(reading.typed_after(rent.end))
    if may_be_a_count or not (rent.is_first or _is_called_rent(rent)):
        reading.doubts.append(f"I read {quote(rent.typed)} as the rent.")
    reading.cut(*span_with(rent, _BEFORE_THE_RENT, _AFTER_THE_RENT, reading), STOP)
    reading.rent_parts.append(RentPart(rent, rent.typed))


def _signs_of_the_rent(amount: TypedAmount) -> _SignsOfTheRent:
    return _SignsOfTheRent(
        is_large=not amount.is_small,
        is_called_the_total=bool(_IN_TOTAL.match(amount.after)) or amount.before.endswith("total "),
        is_no_cost=not _is_a_cost(amount),
        is_called_rent=_is_called_rent(amount),
        is_marked_or_round=amount.is_marked or amount.typed.endswith(("0", "5")),
    )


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


def amounts_for_each(reading: StartReading) -> None:
    """Gives each word such as `pp` to the last amount before it, or else to the rent.

    /split-rent 450 each + 60 bills Big, Small
        rooms: Big, Small | money: 960
        I read the rent as “450” times 2 people plus “60 bills”, so the total is 960.
    /split-rent we each pay 700 Big, Small
        rooms: Big, Small | money: 1400
        I read 700 as each person's rent, so the total for 2 people is 1,400.
    """
    if not reading.rent_parts:
        return
    for position, words in reading.words_for_each.items():
        earlier = [amount for amount in reading.amounts if amount.start < position]
        amount = earlier[-1] if earlier else reading.rent_parts[0].amount
        if part := next((part for part in reading.rent_parts if part.amount is amount), None):
            part.per = "room" if "room" in words.lower() else "person"
        else:
            reading.left_out[amount.start] = f"{reading.left_out.get(amount.start, '')} {words}"


_PERIOD = verbose(rf"""
    (?<!{LETTER}) (?:
        {periods.PERIOD_ALONE}                          # weekly
      | (?<=[{CUT}]) {periods.PERIOD_AS_A_SUFFIX}       # the `/wk` in `450pp/wk`
      | {periods.STAY_ALONE}                            # for 3 nights
    ) \b
""")


def period_apart(reading: StartReading) -> None:
    """Takes a period that stands apart from the amount. It is sure only if it comes straight after.

    /split-rent 800 Loft, Box a week
        per: a week | rooms: Loft, Box | money: 800
        I read “a week” as the period of the rent.
    /split-rent 800 all in weekly Loft, Box
        per: weekly | rooms: Loft, Box | money: 800
    """
    if not reading.rent_parts or reading.field("per"):
        return
    rent, found = reading.rent_parts[0].amount, _PERIOD.search(reading.masked)
    if found is None or rent.period:
        return
    is_apart = found.start() < rent.start or re.search(r"[\w,]", reading.masked[rent.end : found.start()])
    reading.fields["per"] = reading.cut(*found.span())
    if is_apart:
        reading.doubts.append(f"I read {quote(reading.fields['per'])} as the period of the rent.")
