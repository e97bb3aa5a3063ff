"""One amount of money, with whatever sign, symbol, grouping and period stands around it."""

import re
from fractions import Fraction
from functools import cache

from bot.errors import InputError
from bot.limits import MAX_AMOUNT
from bot.money import decimals, minor_per_major, plain_amount
from bot.reading.currencies import SIGNS, find_currency, spellings
from bot.reading.english.counting import IN_A_RANGE, SCALES
from bot.reading.english.money import LOCAL_SYMBOLS
from bot.reading.english.patterns import any_of, verbose
from bot.reading.english.periods import MONTHLY_IN_A_FIGURE, OTHER_PERIOD_IN_A_FIGURE
from bot.reading.numerals import MOST_CHARACTERS, as_decimal, as_whole, decimal_places
from bot.reading.text import check_length, clean, fold, quote, squeeze, unquote, unwrap_phone_links

LETTER = r"[^\W\d_]"
_RANGE = verbose(rf"\d \D{{0,4}} (?: [-–—~] | \b {IN_A_RANGE} \b ) \D{{0,4}} \d")
_LONGEST_AMOUNT = 100  # characters, with the currency's name and the period spelt out


class ForeignCurrency(InputError):
    """An amount in another currency. Where the currency can still be chosen, the caller adds how."""


@cache
def figure_pattern(currency: str, *, spaced: bool = False) -> re.Pattern[str]:
    """Matches one amount in folded text. With `spaced`, spaces may group its digits."""
    own_mark = any_of(*map(re.escape, sorted(spellings(currency), key=len, reverse=True)))
    # The currency's own mark, if it is a whole word or a sign, or else the sign of any currency.
    mark = rf"(?: {own_mark} (?: (?<!{LETTER}) | (?!{LETTER}) \.? ) | [a-z]{{0,3}} [{SIGNS}] )"
    between_digits = "[.,'٫ ]" if spaced else "[.,'٫]"
    return verbose(rf"""
        (?P<sign> [-+–] )?
        (?: (?P<code> {currency.lower()} ) [ ]? (?=[{SIGNS}]) )?            # the code in `CAD $300`
        (?: (?P<before> {mark} ) [ ]? (?P<inner_sign> [-+–] )? )?
        (?P<digits> (?: (?<![\w.]) \. )? \d+ (?: {between_digits} \d+ )* )
        (?: [ ]? (?P<scale> {any_of(*SCALES)} ) (?![a-zа-яł]) )?
        (?: [.,:] [-–]{{1,2}} (?! \S{{0,4}} \d ) )?                         # the end of a round `300,-`
        (?: [ ]? (?P<after> {mark} ) (?! -? \d ) )?
        (?:
            [ ]? (?: (?P<monthly> {MONTHLY_IN_A_FIGURE} ) | (?P<period> {OTHER_PERIOD_IN_A_FIGURE} ) )
            (?!{LETTER})
        )?
    """)


def read_amount(text: str, currency: str, *, monthly: bool = False) -> int:
    """The amount in minor units. With `monthly`, it may end in `/mo` or `pcm`."""
    return figure_amount(match_figure(text, currency), currency, monthly=monthly)


def match_figure(text: str, currency: str) -> re.Match[str]:
    """The parts of a text that holds one amount and nothing else."""
    check_length(text)
    typed = squeeze(unquote(unwrap_phone_links(clean(text))))
    if not typed:
        raise InputError("I need an amount here. Type a number such as 1200.")
    folded = re.sub(r"(?<=[-+–]) ", "", fold(typed).strip("`*_ ").rstrip(".!"))
    if len(folded) <= _LONGEST_AMOUNT and (figure := figure_pattern(currency, spaced=True).fullmatch(folded)):
        return figure
    if re.search(rf"\d{{{MOST_CHARACTERS}}}", folded):
        raise too_large(typed)
    if _RANGE.search(folded):
        raise range_doubt(typed)
    mark = re.sub(r"[-+\d.,']", "", folded).strip()
    if mark not in spellings(currency) and (
        mark in LOCAL_SYMBOLS or find_currency(mark) not in (None, currency)
    ):
        raise foreign_doubt(typed, currency)
    raise not_an_amount(typed)


def figure_amount(figure: re.Match[str], currency: str, *, monthly: bool, digits: str = "") -> int:
    """The value of a match of `figure_pattern`. `digits` stand in for its own, to settle their marks."""
    typed = figure[0]
    if any(mark and mark.rstrip(".") not in spellings(currency) for mark in figure.group("before", "after")):
        raise foreign_doubt(typed, currency)
    if figure["period"] or (figure["monthly"] and not monthly):
        raise period_doubt(typed, monthly=monthly)
    if figure["sign"] and figure["inner_sign"]:
        raise not_an_amount(typed)
    if figure["scale"] in spellings(currency):
        raise InputError(f"In {quote(typed)}, is K the currency or a thousand? Type the amount in full.")
    major = _number(digits or figure["digits"], SCALES.get(figure["scale"], 1), typed, currency)
    negative = (figure["sign"] or figure["inner_sign"]) in ("-", "–")
    return to_minor(-major if negative else major, currency, typed)


def _number(digits: str, scale: int, typed: str, currency: str) -> Fraction | int:
    if len(digits) > MOST_CHARACTERS and digits.isdecimal():
        raise too_large(typed)
    whole, decimal = as_whole(digits), as_decimal(digits)
    if whole is not None:
        if decimal is not None and (decimals(currency) >= 3 or scale > 1):
            raise _mark_doubt(typed, whole * scale, decimal * scale, currency)
        return whole * scale
    if decimal is None:
        raise not_an_amount(typed)
    # `1200.000`, or `12,00` in a currency without cents, may be badly grouped thousands.
    misgrouped = re.fullmatch(r"[1-9]\d*[.,]\d{3}", digits) and decimals(currency) < 3
    if scale == 1 and (misgrouped or (re.fullmatch(r"[1-9]\d?,00", digits) and not decimals(currency))):
        to_minor(decimal, currency, typed)
        raise _mark_doubt(typed, int(decimal * 10 ** decimal_places(digits)), decimal, currency)
    return decimal * scale


def to_minor(major: Fraction | int, currency: str, typed: str) -> int:
    if not -MAX_AMOUNT <= major <= MAX_AMOUNT:
        raise too_large(typed)
    minor = major * minor_per_major(currency)
    if minor.denominator == 1:
        return int(minor)
    if not decimals(currency):
        raise InputError(f"{currency} has no fractions, so I can't use {quote(typed)}. Type a whole number.")
    raise InputError(
        f"{quote(typed)} has too many decimals for {currency}. Round it to {decimals(currency)}."
    )


def write_amount(minor: int, currency: str) -> str:
    """A short form that reads back exactly: `1200`, `1200.50`, and `12.3450` for 12.345 dinars."""
    whole, _, fraction = plain_amount(minor, currency).partition(".")
    if not fraction.strip("0"):
        return whole
    if len(fraction) == 3 and as_whole(f"{whole.lstrip('-')}.{fraction}") is not None:
        fraction = fraction[:2] if fraction.endswith("0") else fraction + "0"
    return f"{whole}.{fraction}"


def read_currency(text: str) -> str:
    """The ISO code for a code, a symbol or an English name."""
    code = find_currency(squeeze(unquote(clean(text[:200]))))
    if code is None:
        raise InputError(f"I can't tell which currency {quote(text)} is. Type its code, such as USD or EUR.")
    return code


def _mark_doubt(typed: str, whole: int, decimal: Fraction, currency: str) -> InputError:
    small = write_amount(round(decimal * minor_per_major(currency)), currency)
    return InputError(f"Does {quote(typed)} mean {whole} or {small}? Type it as one of those two.")


def not_an_amount(typed: str) -> InputError:
    return InputError(f"I can't read {quote(typed)} as one amount. Type a plain number such as 1200.")


def too_large(typed: str) -> InputError:
    return InputError(f"{quote(typed)} is too large. Amounts can go up to {MAX_AMOUNT:,}.")


def range_doubt(typed: str) -> InputError:
    return InputError(f"{quote(typed)} looks like a range. Please pick one number.")


def foreign_doubt(typed: str, currency: str) -> InputError:
    return ForeignCurrency(
        f"{quote(typed)} looks like another currency. Please give the amount in {currency}."
    )


def period_doubt(typed: str, *, monthly: bool) -> InputError:
    wanted = "the amount for a month" if monthly else "the whole amount"
    return InputError(
        f"{quote(typed)} names a period, and I don't convert those. Type {wanted}, as a number."
    )
