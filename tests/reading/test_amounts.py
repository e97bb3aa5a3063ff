from contextlib import suppress
from decimal import Decimal

import pytest
from babel import localedata
from babel.numbers import format_currency
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.errors import InputError
from bot.limits import MAX_AMOUNT
from bot.money import format_money, plain_amount
from bot.reading.amounts import read_amount, read_currency, write_amount

CURRENCIES = st.sampled_from(["USD", "EUR", "JPY", "KWD", "INR", "CHF", "SEK", "MMK", "CLF"])
MINOR = st.integers(-MAX_AMOUNT, MAX_AMOUNT) | st.integers(-2_000_000, 2_000_000)


@pytest.mark.parametrize(
    "typed",
    [
        *("1200", "$1,200", "1.200", "1 200", "1\xa0200", "1\u2009200", "1\u202f200", "1’200", "1'200.00"),
        *("USD 1200", "1200usd", "US$1200", "USD $1,200", "1200 dollars", "1200 bucks", "1200,-", "1200.–"),
        *("1200/mo", "1200 pcm", "$1200 per month", "1200 a month", "1.2k", "1,2 K", "1.2 grand", "+1200"),
        *("١٢٠٠", "١٬٢٠٠٫٠٠", "१२००", "＄１，２００", "`1200`", "“1200”", " 1200. ", "<tel:1200|1200>"),
    ],
)
def test_ways_to_write_twelve_hundred(typed):
    assert read_amount(typed, "USD", monthly=True) == 1200_00


@pytest.mark.parametrize(
    ("typed", "currency", "minor"),
    [
        ("1.200 €", "EUR", 1200_00),
        *((typed, "USD", 1200_50) for typed in ("1.200,50", "1,200.50", "1200,5", "1 200,50")),
        ("1,20,000", "INR", 120000_00),
        ("Rs. 1.5 lakh", "INR", 150000_00),
        *((typed, "USD", -50_00) for typed in ("-50", "−50", "–50", "-$50", "$-50", "- 50")),
        (".5", "USD", 50),
        ("0.500", "USD", 50),
        ("$900", "CAD", 900_00),
        ("1200 kr", "SEK", 1200_00),
        ("1 200 zł", "PLN", 1200_00),
        ("1200 Kč", "CZK", 1200_00),
        ("¥90,000", "JPY", 90000),
        ("8.5万円", "JPY", 85000),
        ("1,200.345", "KWD", 1200_345),
        ("0.345", "KWD", 345),
        ("1000000000000", "USD", MAX_AMOUNT * 100),
    ],
)
def test_marks_signs_and_currencies(typed, currency, minor):
    assert read_amount(typed, currency) == minor


@pytest.mark.parametrize(
    ("typed", "currency", "doubt"),
    [
        ("12.345", "KWD", "12345 or 12.3450"),
        ("1,200k", "USD", "1200000 or 1200"),
        ("1200.000", "USD", "1200000 or 1200"),
        ("12,00", "JPY", "1200 or 12"),
        ("900.5", "JPY", "no fractions"),
        ("1200.505", "USD", "too many decimals"),
        ("1200 K", "MMK", "currency or a thousand"),
        *((typed, "USD", "another currency") for typed in ("€900", "900 EUR", "CA$900", "900 euros")),
        *((typed, "USD", "range") for typed in ("800-900", "$800 – $900", "800 to 900")),
        *((typed, "USD", "for a month") for typed in ("300/week", "300pw", "15000 a year")),
        *(
            (typed, "USD", "too large")
            for typed in ("9" * 40, "9" * 5000, "1000000000000.01", "-2000000000k")
        ),
        *(
            (typed, "USD", "can't read")
            for typed in ("nan", "inf", "1e999", "1,2,3", "12 34", "50%", "5²", "--5")
        ),
        ("", "USD", "need an amount"),
        ("1" * 30_000, "USD", "20,000 characters"),
    ],
)
def test_doubts_are_named_briefly(typed, currency, doubt):
    with pytest.raises(InputError, match=doubt) as raised:
        read_amount(typed, currency, monthly=True)
    assert len(str(raised.value)) < 160


def test_both_answers_to_the_three_decimals_question_can_be_typed():
    assert [read_amount(answer, "KWD") for answer in ("12345", "12.3450")] == [12345_000, 12_345]


def test_a_monthly_amount_is_queried_where_there_are_no_months():
    with pytest.raises(InputError, match="whole amount"):
        read_amount("50/mo", "USD")


@given(MINOR, CURRENCIES)
def test_written_amounts_read_back(minor, currency):
    assert read_amount(write_amount(minor, currency), currency) == minor


@given(MINOR, st.sampled_from(["USD", "EUR", "GBP", "JPY", "CAD", "CHF", "INR", "BRL", "XOF", "CNY"]))
def test_what_the_bot_shows_reads_back(minor, currency):
    assert read_amount(format_money(minor, currency), currency) == minor


@settings(max_examples=100)
@given(MINOR, CURRENCIES, st.sampled_from(sorted(localedata.locale_identifiers())), st.booleans())
def test_any_locale_reads_back_or_is_queried(minor, currency, locale, native):
    major = Decimal(plain_amount(minor, currency))
    typed = format_currency(major, currency, locale=locale, numbering_system="default" if native else "latn")
    with suppress(InputError):
        assert read_amount(typed, currency) == minor


@pytest.mark.parametrize("locale", ["de", "fr", "de_CH", "en_IN", "sv", "nl", "he", "ar_EG", "fa", "pt_BR"])
def test_common_locales_need_no_question(locale):
    typed = format_currency(Decimal("-1234567.5"), "EUR", locale=locale, numbering_system="default")
    assert read_amount(typed, "EUR") == -1234567_50


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("eur", "EUR"),
        ("€", "EUR"),
        ("Euros", "EUR"),
        ("£", "GBP"),
        ("yen", "JPY"),
        ("CA$", "CAD"),
        ("₴", "UAH"),
    ],
)
def test_read_currency(typed, code):
    assert read_currency(typed) == code


@pytest.mark.parametrize("typed", ["", "XYZ", "pesos", "kr", "DEM"])
def test_an_unknown_shared_or_retired_currency_is_queried(typed):
    with pytest.raises(InputError, match="Type its code"):
        read_currency(typed)
