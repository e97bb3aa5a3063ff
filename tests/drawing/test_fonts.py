import os
import subprocess
import sys

import pytest
from babel.numbers import list_currencies

from bot.drawing.fonts import legible
from bot.money import format_money


@pytest.mark.parametrize(
    ("typed", "drawn"),
    [("a\n\tb\x00\u202e", "a b"), ("Ana \U0010fffd", "Ana"), ("\U0010fffd", None), ("Nguyễn", "Nguyễn")],
)
def test_only_signs_and_invisible_characters_are_left_out(typed, drawn):
    assert legible(typed) == drawn


def test_an_amount_in_any_currency_keeps_its_sign_and_digits():
    for currency in list_currencies():
        amount = format_money(-123_456, currency)
        assert [c for c in legible(amount) if c in "-123456"] == list("-123456"), currency


def test_a_machine_without_fonts_still_draws_and_knows_what_it_lacks(tmp_path):
    script = (
        "from bot.drawing.fonts import *; "
        "print(label_parts('山田 · Loft', 3), label_parts('שרה · 阁楼', 1), *missing_scripts()[:2])"
    )
    environment = os.environ | {"MPL_IGNORE_SYSTEM_FONTS": "1", "MPLCONFIGDIR": str(tmp_path)}
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment, encoding="utf-8")
    assert printed == "['Line 3', 'Loft'] ['שרה'] Chinese Japanese\n"
