"""Rules for whom the rent in an unlabelled start is for, and for what period."""

import re

from bot.reading.amounts import LETTER
from bot.reading.english import money, periods
from bot.reading.english.patterns import verbose
from bot.reading.starts.unlabelled.start_reading import CUT, StartReading
from bot.reading.text import quote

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
    if reading.lacks_a_rent:
        reading.words_for_each = {found.start(): reading.cut(*found.span()) for found in reading.find(_EACH)}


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
