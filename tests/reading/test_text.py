import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.reading.text import clean, fold, unwrap_slack

ANY_TEXT = st.text(st.characters(exclude_categories=()))


@pytest.mark.parametrize(
    ("typed", "cleaned"),
    [
        ("Cafe\u0301", "Café"),
        ("a\r\nb\rc\u2028d\te", "a\nb\nc\nd\te"),
        ("\x1b[31mLoft\x1b[0m\x1b]0;title\x07", "Loft"),
        ("\x00\x01Lo\x9fft\x7f", "Loft"),
        ("\u202e0021\u202c\u2066", "0021"),
        ("\ufeffa\ud800\u200bb", "ab"),
        ("e\x01\u0301", "é"),
        ("👩\u200d👩\u200d👧 ❤\ufe0f", "👩\u200d👩\u200d👧 ❤\ufe0f"),
    ],
)
def test_clean(typed, cleaned):
    assert clean(typed) == cleaned


@given(ANY_TEXT)
def test_cleaned_text_is_normal_and_holds_no_controls(text):
    cleaned = clean(text)
    assert unicodedata.is_normalized("NFC", cleaned)
    assert not [char for char in cleaned if unicodedata.category(char) in ("Cc", "Cs") and char not in "\n\t"]


@given(ANY_TEXT)
def test_folding_keeps_every_position(text):
    assert len(fold(text)) == len(text)


@pytest.mark.parametrize(
    ("delivered", "typed"),
    [
        ("<tel:12001000800|1200 1000 800>", "1200 1000 800"),
        ("<http://a.example|a.example> <https://b.example/x>", "a.example https://b.example/x"),
        ("<#C1|kitchen>, <!channel>, <!here|here>", "kitchen, @channel, @here"),
        ("<!subteam^S1|@flat>", "@flat"),
        ("<@U1|ana> <@W2>", "<@U1> <@W2>"),
        ("B&amp;B &lt;!channel&gt; &amp;lt;", "B&B <!channel> &lt;"),
    ],
)
def test_unwrap_slack(delivered, typed):
    assert unwrap_slack(delivered) == typed
