import pytest

from bot.reading.replies.choices import read_choice

ROOMS = [("a", "Loft at $1,050.00"), ("b", "Box at $950.00"), ("same", "About the same")]
NUMBERED = [("a", "Room 2 at $1,050.00"), ("b", "Room 3 at $950.00"), ("same", "About the same")]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        *((text, "a") for text in ("loft", "1", "A please", "the first one", "I'd take the loft at 1,050")),
        *((text, "b") for text in ("Box!", "2", "option b", "second", "$950")),
        *((text, "same") for text in ("3", "either", "don't mind", "the same")),
        *((text, None) for text in ("not the loft", "loft?", "loft 1200", "loft or box", "at", "", "4")),
    ],
)
def test_a_choice_is_named_by_its_place_or_its_label(text, word):
    assert read_choice(text, ROOMS) == word


@pytest.mark.parametrize(("text", "word"), [("2", None), ("room 2", "a"), ("3", "b"), ("room", None)])
def test_a_number_that_is_both_a_place_and_a_name_picks_nothing(text, word):
    assert read_choice(text, NUMBERED) == word
