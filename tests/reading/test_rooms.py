from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.domain.terms import Room
from bot.errors import InputError
from bot.kinds import ITEMS, RENT
from bot.reading.rooms import first_repeat, read_rooms, write_rooms
from bot.reading.starts.fields import split_fields
from bot.reading.text import clean, squeeze

OF_RENT = RENT.start.vocabulary


def names(text, vocabulary=OF_RENT):
    return [room.name for room in read_rooms(text, vocabulary)]


@pytest.mark.parametrize(
    "text",
    [
        *("Loft, Garden, Box", "Loft;Garden;Box;", "Loft\nGarden\n\nBox\n", "Loft，Garden、Box"),
        *("Loft, Garden and Box.", "Loft, Garden, and Box", "Loft and Garden and Box", "Loft, Garden & Box"),
        *(
            "“Loft”, ‘Garden’, «Box»",
            '"Loft" "Garden" "Box"',
            "“Loft, Garden, Box”",
            "- Loft\n2. Garden\n• Box",
        ),
    ],
)
def test_ways_to_list_rooms(text):
    assert names(text) == ["Loft", "Garden", "Box"]


@pytest.mark.parametrize("text", ["3", "3 rooms", "three bedrooms", "３"])
def test_just_a_count(text):
    assert names(text) == ["Room 1", "Room 2", "Room 3"]


def test_a_count_of_items():
    assert names("2 items", ITEMS.start.vocabulary) == ["Item 1", "Item 2"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Table and chairs, Sofa and TV", ["Table and chairs", "Sofa", "TV"]),
        ("Sofa\nTable and chairs", ["Sofa", "Table and chairs"]),
        ('Sofa, "Pots, pans and lids"', ["Sofa", "Pots, pans and lids"]),
        ("Ana's desk, Ben’s 40\" TV, Washer & dryer", ["Ana's desk", 'Ben’s 40" TV', "Washer & dryer"]),
        ("@everyone, <!channel>, *x*, =1+1", ["@everyone", "<!channel>", "*x*", "=1+1"]),
        ("101,102, Box2, Rug 2x3, Rug 2 x 4", ["101", "102", "Box2", "Rug 2x3", "Rug 2 x 4"]),
    ],
)
def test_names_are_kept_as_typed(text, expected):
    assert names(text, ITEMS.start.vocabulary) == expected


@pytest.mark.parametrize(
    ("text", "room"),
    [
        *(
            (text, Room("Master", 2))
            for text in ("Master x2", "Master ×2", "Master X 2", "2x Master", "Master (x2)")
        ),
        ("Box (Single)", Room("Box", is_single=True)),
        *(
            (f"Box {notes}", Room("Box", 1, "no window", is_single=True))
            for notes in (
                "(single, no window)",
                "(no window; single)",
                "(single) (no window)",
                "(no window) [single]",
            )
        ),
        ("Box (single glazing)", Room("Box", 1, "single glazing")),
        ("Room 2 x3", Room("Room 2", 3)),
        ("Loft (20 m², own bathroom)", Room("Loft", 1, "20 m², own bathroom")),
        ("Loft x2 [bed and desk]", Room("Loft", 2, "bed and desk")),
        ("Loft (big (really)) x2", Room("Loft", 2, "big (really)")),
    ],
)
def test_beds_and_notes(text, room):
    assert read_rooms(text, OF_RENT) == (room,)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("Loft, Box, LOFT", "“LOFT” is in the list twice"),
        *((text, "at least one room") for text in ("", " , ", "0")),
        *((text, "up to 50") for text in ("51", "9" * 5000, "Loft x50, Box", "Loft, 50 singles")),
        ("Loft x0", "zero"),
        ("x" * 61, "60 characters"),
        (f"Loft ({'x' * 101})", "100 characters"),
    ],
)
def test_refusals(text, doubt):
    with pytest.raises(InputError, match=doubt):
        read_rooms(text, OF_RENT)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Master, 2 singles", ["Master", "Single 1", "Single 2"]),
        ("two big rooms and a box room", ["Big room 1", "Big room 2", "Box room"]),
        ("2 doubles (upstairs), 1 double", ["Double 1", "Double 2", "Double 3"]),
        ("double, double, single", ["double 1", "double 2", "single"]),
        ("Bedroom (front), Bedroom (back)", ["Bedroom (front)", "Bedroom (back)"]),
        ('"2 singles", 1 double, A room', ["2 singles", "1 double", "A room"]),
    ],
)
def test_rooms_that_are_counted_or_share_a_name_are_told_apart(text, expected):
    assert names(text) == expected


def test_an_item_is_never_for_one_person_only():
    assert read_rooms("Bed (single)", ITEMS.start.vocabulary) == (Room("Bed", 1, "single"),)


def test_items_have_their_own_limit():
    assert len(read_rooms("100", ITEMS.start.vocabulary)) == 100
    with pytest.raises(InputError, match="up to 100"):
        read_rooms("101", ITEMS.start.vocabulary)


def test_ordinary_rooms_are_written_plainly():
    text = "Master x2 (20 m², own bathroom), Room 2, Ana's room"
    assert write_rooms(read_rooms(text, OF_RENT)) == text


PIECES = [*"\"'“”‘()[]（,;.:-&@×3 a", " and ", " x2", "2x ", "rooms", "rent: ", "Loft", "three", "single"]
TRICKY = st.lists(st.sampled_from(PIECES), max_size=6).map("".join)
TEXT = (TRICKY | st.text(max_size=20)).map(clean).map(squeeze)
ROOMS = st.lists(
    st.builds(Room, TEXT.filter(bool), st.integers(1, 2), TEXT, st.booleans()), min_size=1, max_size=3
)


@settings(max_examples=400)
@given(ROOMS.filter(lambda rooms: first_repeat(room.name for room in rooms) is None))
def test_written_rooms_read_back_alone_and_in_a_command(rooms):
    text = write_rooms(rooms)
    assert read_rooms(text, OF_RENT) == tuple(rooms)
    assert split_fields(f"rooms: {text} rent: 5", OF_RENT).fields == {"rooms": text, "money": "5"}


@settings(max_examples=200)
@given(st.lists(TRICKY, max_size=3).map(", ".join))
def test_whatever_is_read_survives_a_form(text):
    rooms = None
    with suppress(InputError):
        rooms = read_rooms(text, OF_RENT)
    assert rooms is None or read_rooms(write_rooms(rooms), OF_RENT) == rooms
