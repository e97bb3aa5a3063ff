"""Rules that find which amount in an unlabelled start is the rent."""

import re
from typing import NamedTuple

from bot.reading.amounts import LETTER
from bot.reading.english import homes, money
from bot.reading.english.counting import ORDINAL_ENDING
from bot.reading.english.patterns import verbose
from bot.reading.rooms import COUNTED_ROOMS
from bot.reading.starts.unlabelled.bills import ROUGHLY, is_a_cost
from bot.reading.starts.unlabelled.numbers import find_amounts, span_with
from bot.reading.starts.unlabelled.start_reading import CUT, STOP, WORD_START, StartReading
from bot.reading.starts.unlabelled.typed_amounts import RentPart, TypedAmount
from bot.reading.text import quote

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
    if not (reading.lacks_a_rent and (found := _ADDRESS.search(reading.masked))):
        return
    others = (amount for amount in find_amounts(reading) if amount.start != found.start("number"))
    if len(found["number"]) < 3 or any(not amount.is_small for amount in others):
        reading.leave_out(*found.span(), STOP)
    else:
        reading.doubts.append(f"I read {found['number']} as the rent, not as part of an address.")


_BEFORE_THE_RENT = verbose(rf"""
    (?P<name>
        \b (?:
            {money.RENT} (?: 's | [ ,{CUT}]+ {money.IS} | : | [ ]- )?       # the total rent is
          | {money.PAYS}
        )
        [ {CUT}]+
    )?
    {ROUGHLY}? $
""")
_AFTER_THE_RENT = verbose(rf"""
    (?: [ ] {money.OR_SO} \b )?
    (?P<name> (?: [ ] {money.RENT_AFTER_AN_AMOUNT} )+ )?                    # rent in total
""")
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
    if reading.lacks_a_rent:
        reading.amounts = [amount for amount in find_amounts(reading) if _may_be_money(amount)]


def _may_be_money(amount: TypedAmount) -> bool:
    """Whether it is no count. `50 Big, Box` and `+ 60 bills` have money, but `2 singles` has none."""
    if not amount.is_small or is_a_cost(amount):
        return True
    counted = COUNTED_ROOMS.match(amount.typed + amount.after)
    if counted and counted["plural"]:
        return False
    if amount.is_one_digit and (counted or _AFTER_A_COUNT.match(amount.after)):
        return False
    return amount.is_first or _is_called_rent(amount)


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
        is_no_cost=not is_a_cost(amount),
        is_called_rent=_is_called_rent(amount),
        is_marked_or_round=amount.is_marked or amount.typed.endswith(("0", "5")),
    )
