import re

import pytest

from bot.domain.terms import Room
from bot.errors import InputError, MissingField
from bot.kinds import RENT, STARTS
from bot.reading.periods import Rent
from bot.reading.starts.bare_labels import BARE_LABELS
from bot.reading.starts.fields import RawFields, split_fields
from bot.reading.starts.people import Entry, read_people
from bot.reading.starts.prices import read_starting_prices
from bot.setup.changes import read_new_round
from tests.reading.starts.starting import command

ROOMS = (Room("Loft"), Room("Garden"), Room("Box"))


@pytest.mark.parametrize(
    "text",
    [
        "rent: 3000 rooms: Loft, Garden, Box people: @ana @ben @cy",
        "PEOPLE: ana, ben and cy, Rooms=Loft, Garden and Box; Rent = $3,000/mo",
        "total rent: 3k\nbedrooms:\n- Loft\n- Garden\n- Box\nmembers: @ana, @ben, @cy, @ANA",
        "rent 3000 rooms Loft, Garden, Box people @ana @ben @cy",
        "rent：3000 rooms：“Loft, Garden, Box” with: <@ana> <@!ben><@cy|Cy>",
        "3000 Loft, Garden, Box @ana @ben @cy",
        "3 000 USD for Loft, Garden and Box with @ana, @ben and @cy",
        "3000, Loft, Garden, Box, @ana, @ben, @cy",
        "@ana @ben @cy 3000 Loft, Garden, Box",
        "3000 @ana @ben @cy Loft, Garden, Box",
        "3000 Loft, Garden, Box people: @ana @ben @cy deadline: friday 18:00",
        "rent: 3000 Loft, Garden, Box @ana @ben @cy",
        "rent: 3000 rooms: Loft, Garden, Box @ana @ben @cy",
    ],
)
def test_ways_to_start_a_round(text):
    setup = command(text)
    assert setup.said.keys() - {"deadline"} == {"money", "currency", "rooms", "people"}
    assert (setup.money, setup.currency, setup.rooms, setup.doubts) == (3000_00, "USD", ROOMS, ())
    assert setup.entries == (Entry("ana"), Entry("ben"), Entry("cy"))
    assert setup.period == ("month" if "/mo" in text else None)


@pytest.mark.parametrize(
    ("text", "kind", "fields"),
    [
        ("", "rent", {}),
        ("rent 3200", "rent", {"money": "3200"}),
        ("rent: rooms: 3", "rent", {"rooms": "3"}),
        ("3 rooms", "rent", {"rooms": "3 rooms"}),
        ("3000 3 rooms @a", "rent", {"money": "3000", "rooms": "3 rooms", "people": "@a"}),
        ("900 101, 102", "rent", {"money": "900", "rooms": "101, 102"}),
        ("3000 K, L", "rent", {"money": "3000", "rooms": "K, L"}),
        ("2nd floor, Loft", "rent", {"rooms": "2nd floor, Loft"}),
        ("add @dee remove: cy", "rent", {"add": "@dee", "remove": "cy"}),
        ("3000 A, @everyone, B @a", "rent", {"money": "3000", "rooms": "A, @everyone, B", "people": "@a"}),
        ("rooms: A, @everyone", "rent", {"rooms": "A, @everyone"}),
        ("rooms: <!channel>, *x*, =1+1", "rent", {"rooms": "<!channel>, *x*, =1+1"}),
        ('rooms: A (rent: low), "B: top"', "rent", {"rooms": 'A (rent: low), "B: top"'}),
        ("mechanism: blend:1/2 deadline 2 days", "rent", {"mechanism": "blend:1/2", "deadline": "2 days"}),
        ("rent: 1 rent: 2 peple: @a", "rent", {"money": "1", "rest": "rent: 2 peple: @a"}),
        ("2 chairs, Flower pot, Rent book", "items", {"rooms": "2 chairs, Flower pot, Rent book"}),
        ("Remove trash, Dishes each one", "items", {"rooms": "Remove trash, Dishes", "each": "one"}),
        ("-$50 Dishes, Bins", "items", {"money": "-$50", "rooms": "Dishes, Bins"}),
        ("rent 3200", "items", {"rest": "rent 3200"}),
    ],
)
def test_split_fields(text, kind, fields):
    assert split_fields(text, STARTS[kind].vocabulary) == RawFields(fields)


def test_a_guess_comes_with_a_doubt():
    guessed = RawFields({"rooms": "A, B", "people": "@a"}, ("I left out “soon”.",))
    assert split_fields("A, B @a soon", STARTS["items"].vocabulary) == guessed


@pytest.mark.parametrize("rule", BARE_LABELS, ids=lambda rule: rule.name)
def test_each_bare_label_is_needed_for_its_example(rule):
    def finds(one):
        return re.search(rf"(?<!\S)(?:--)?{one.pattern} ", rule.example.lower())

    found = finds(rule)
    assert found
    assert [other.name for other in BARE_LABELS if (m := finds(other)) and m.span() == found.span()] == [
        rule.name
    ]


def test_items_default_to_any_number_and_no_pot():
    setup = command("Sofa, TV", "items")
    assert (setup.setting, setup.money, setup.rooms) == ("any", 0, (Room("Sofa"), Room("TV")))


def test_every_option_of_items():
    setup = command(
        "items: A, B pot: -50 each: ONE mechanism: Middle ground start: 5, 7 currency: gbp", "items"
    )
    assert setup.said == {
        "rooms": (Room("A"), Room("B")),
        "money": Rent(-50_00),
        "each": "one",
        "mechanism": "compromise",
        "start": (5_00, 7_00),
        "currency": "GBP",
    }


@pytest.mark.parametrize(
    ("text", "default", "money", "currency"),
    [
        ("€3000 3", "USD", 3000_00, "EUR"),
        ("3.000 euros 3", "USD", 3000_00, "EUR"),
        ("JPY 90,000 3", "USD", 90000, "JPY"),
        ("$3000 3", "CAD", 3000_00, "CAD"),
        ("$3000 CAD 3", "USD", 3000_00, "CAD"),
        ("9000 kr 3", "SEK", 9000_00, "SEK"),
        ("3000 per month 3", "GBP", 3000_00, "GBP"),
    ],
)
def test_the_amount_can_settle_the_currency(text, default, money, currency):
    setup = command(text, currency=default)
    assert (setup.money, setup.currency, len(setup.rooms)) == (money, currency, 3)


@pytest.mark.parametrize(
    ("text", "field"), [("", "money"), ("Loft, Box @ana", "money"), ("3000 @ana", "rooms")]
)
def test_what_is_missing_is_left_to_the_form(text, field):
    with pytest.raises(MissingField) as raised:
        command(text)
    assert raised.value.field == field


def test_empty_fields_of_a_form_count_as_absent():
    fields = {"money": "3000", "rooms": "1", "people": " ", "currency": "", "start": ""}
    said = {"money": Rent(3000_00), "currency": "EUR", "rooms": (Room("Room 1"),)}
    assert read_new_round(RENT.start, fields, "EUR").by_key == said


@pytest.mark.parametrize(
    ("text", "field", "doubt"),
    [
        ("rent: -5 rooms: 3", "money", "below zero"),
        ("700/term 3", "money", "week, fortnight"),
        ("€3000 3 currency: USD", "money", "look like USD"),
        ("9000 kr 3", "money", "by code"),
        ("3000 A, a", "rooms", "twice"),
        ("3000 3 people: @here", "people", "role"),
        ("3000 3 currency: beans", "currency", "code"),
        ("3000 3 mechanism: compromize", "mechanism", "compromise"),
        ("3000 3 each: any", "each", "one bed"),
        ("3000 3 start: 1, 2", "start", "3 starting prices"),
        ("3000 3 peple: @a", "rest", "Did you mean “people:”"),
        ("rent: 1 rent: 2", "rest", "twice"),
        ("3000 3 colour: red", "rest", "can't place"),
        ("3000 " + "a" * 20_000, "rest", "20,000 characters"),
    ],
)
def test_errors_name_their_field(text, field, doubt):
    with pytest.raises(InputError, match=doubt) as raised:
        command(text)
    assert (type(raised.value), raised.value.field) == (InputError, field)


@pytest.mark.parametrize(
    ("text", "handles"),
    [
        ("<@U123>, <@W4|Ana Lee> <@!567><@U123>", ("U123", "W4", "567")),
        ("Ana, ben and Zoë & @ana.", ("Ana", "ben", "Zoë")),
        ("@j.doe@o'neil me", ("j.doe", "o'neil", "me")),
        ("", ()),
    ],
)
def test_read_people(text, handles):
    assert read_people(text) == handles


@pytest.mark.parametrize(
    "text", ["@everyone", "ana @Here", "<@&12>", "<!subteam^S1|@flat>", "<#C1>", "a" * 61, "ana: 5"]
)
def test_what_is_not_a_person_is_queried(text):
    with pytest.raises(InputError):
        read_people(text)


def test_the_number_of_people_is_limited():
    people = [f"@p{number}" for number in range(51)]
    assert len(read_people(" ".join(people[:50]))) == 50
    with pytest.raises(InputError, match="up to 50"):
        read_people(" ".join(people))


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("1200,1000,800", (1200_00, 1000_00, 800_00)),
        ("900,800,700", (900_00, 800_00, 700_00)),
        ("$1,200/mo, $1,000/mo, $800/mo", (1200_00, 1000_00, 800_00)),
        ("20 m², 12,5m2, 9 sqm", (20_00, 12_50, 9_00)),
        ("200 sq ft 150 sq ft 100 sq ft", (200_00, 150_00, 100_00)),
    ],
)
def test_read_start(text, start):
    assert read_starting_prices(text, [Room(f"Room {number}") for number in (1, 2, 3)], "USD") == start


@pytest.mark.parametrize("text", ["1, 2", "1, 2, 3, 4", "big, small, tiny", "20 m², 150 sq ft, 9 m²"])
def test_a_doubtful_start_is_queried(text):
    with pytest.raises(InputError):
        read_starting_prices(text, [Room(f"Room {number}") for number in (1, 2, 3)], "USD")
