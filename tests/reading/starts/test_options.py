from fractions import Fraction

import pytest

from bot.domain.terms import Room
from bot.errors import InputError
from bot.kinds import ITEMS
from bot.reading.periods import read_period_and_nights, read_rent
from bot.reading.starts.fields import split_fields
from bot.reading.starts.keeps import Keep, read_keeps
from bot.reading.starts.people import Entry, read_entries
from bot.setup.changes import read_new_round
from tests.reading.starts.starting import VOCABULARIES, command

HOUSE = "3000 Loft, Room 2, Box @ana @ben @cy"


@pytest.mark.parametrize(
    ("text", "period", "nights"),
    [
        ("900", None, None),
        *((text, "month", None) for text in ("900/mo", "900pcm", "900 pm", "$900 a month", "900 monthly")),
        *((text, "week", None) for text in ("900/week", "$900 per week", "900pw", "900 p/w", "900 a week")),
        *((text, "fortnight", None) for text in ("900 a fortnight", "900 every 2 weeks")),
        ("900 USD / night", "night", None),
        ("900 p.a.", "year", None),
        *((text, "stay", 3) for text in ("900 for 3 nights", "900 for three nights", "900 (3 nights)")),
        ("900 for a week", "stay", 7),
        ("900 for 2 weeks", "stay", 14),
        *((text, "stay", None) for text in ("900 for the weekend", "900 for 3 days")),
        ("900 a night for 3 nights", "night", 3),
    ],
)
def test_a_rent_with_its_period(text, period, nights):
    assert read_rent(text, "USD") == (900_00, period, nights)
    for start in (f"{text} Loft, Box @a @b", f"rent: {text} rooms: Loft, Box", f"rent: {text} Loft, Box"):
        setup = command(start)
        assert (setup.money, setup.period, setup.nights) == (900_00, period, nights)
        assert setup.rooms == (Room("Loft"), Room("Box"))


@pytest.mark.parametrize(
    ("text", "period"), [("Week", "week"), ("weekly", "week"), ("the stay", "stay"), ("none", None)]
)
def test_a_period_alone(text, period):
    assert read_period_and_nights(text)[0] == period


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        *(
            (text, [Entry("ana", ("al",), 2), Entry("ben")])
            for text in (
                "@ana+@al @ben",
                "<@ana|Ana>+<@al> <@ben>",
                "<@ana> +<@al> <@ben>",
                "<@ana>+al, @ben",
            )
        ),
        *(
            (f"{text} @ben", [Entry("ana", heads=2), Entry("ben")])
            for text in ("@ana x2", "<@ana>x2", "@ana×2", "@ana (x2)", "@ana +1", "@ana (2 people)")
        ),
        ("me+@al @ben", [Entry("me", ("al",), 2), Entry("ben")]),
        ("@ana+@al x4 (3 nights) @cy 1 night", [Entry("ana", ("al",), 4, 3), Entry("cy", nights=1)]),
        ("@ana (x2, two nights) @cy", [Entry("ana", (), 2, 2), Entry("cy")]),
        ("@ana + @ben", [Entry("ana"), Entry("ben")]),
        ("@ana @ben @ana x2", [Entry("ana", heads=2), Entry("ben")]),
        ("@max2 @x2", [Entry("max2"), Entry("x2")]),
        (
            "@a 12,5%, @b: 1/3 @c (50 %) and @d ¼",
            [Entry(name, share=Fraction(1, part)) for name, part in zip("abcd", (8, 3, 2, 4), strict=True)],
        ),
    ],
)
def test_entries(text, entries):
    for start in (f"3000 Loft, Box {text}", f"people: {text} rent: 3000 rooms: Loft, Box"):
        setup = command(start)
        assert (list(setup.entries), setup.rooms) == (entries, (Room("Loft"), Room("Box")))
        assert list(setup.people) == [entry.handle for entry in entries]
    assert list(read_entries(split_fields(f"add: {text}", VOCABULARIES["rent"]).fields["add"])) == entries


def test_a_couple_of_bare_names():
    assert read_entries("Ana+Al, Andy") == (Entry("Ana", ("Al",), 2), Entry("Andy"))


@pytest.mark.parametrize(
    ("text", "keeps"),
    [
        ("@cy Loft 1,100, <@U2|dee> Box 700", [("cy", "Loft", 1100), ("U2", "Box", 700)]),
        ("@cy Loft 1100 and @dee Box $0", [("cy", "Loft", 1100), ("dee", "Box", 0)]),
        ("cy stays in the Loft at USD 1100 a month", [("cy", "Loft", 1100)]),
        ("@cy: Room 2 900", [("cy", "Room 2", 900)]),
        ('@cy "Bed, at last"=900', [("cy", "Bed, at last", 900)]),
        ("none", []),
    ],
)
def test_keeps(text, keeps):
    expected = tuple(Keep(handle, room, 100 * rent) for handle, room, rent in keeps)
    assert read_keeps(text, "USD") == (expected, False)
    assert command(f"{HOUSE} keep: {text}").keeps == expected


@pytest.mark.parametrize(
    ("kind", "text", "read"),
    [
        ("rent", "rent: 0 rooms: 2", {"money": 0}),
        ("rent", "weekly rent: 800 rooms: 2", {"money": 800_00, "period": "week"}),
        ("rent", f"{HOUSE} per: 3 nights", {"period": "stay", "nights": 3}),
        ("rent", f"{HOUSE} common: 50%", {"common_share": Fraction(1, 2), "common_amount": None}),
        ("rent", f"{HOUSE} common 1200", {"common_share": None, "common_amount": 1200_00}),
        ("rent", f"{HOUSE} common: none", {"common_share": 0}),
        ("rent", f"{HOUSE} common: default", {"common_share": None, "common_amount": None}),
        ("rent", f"{HOUSE} keep: others", {"keeps": (), "keep_others": True}),
        ("rent", f"{HOUSE} extras: Garage x2, Study", {"extras": (Room("Garage", 2), Room("Study"))}),
        ("rent", f"{HOUSE} extras: none lowest: none", {"extras": (), "lowest": None}),
        ("rent", f"{HOUSE} lowest: 0 max rent: $1,200", {"lowest": 0, "highest": 1200_00, "money": 3000_00}),
        ("rent", "800pw 2 highest: 500/week", {"highest": 500_00}),
        ("rent", "3000 Common room, Keep", {"rooms": (Room("Common room"), Room("Keep"))}),
        ("items", "Sofa, TV money: no @a @b", {"cash": False, "money": 0, "people": ("a", "b")}),
        ("items", "Sofa, TV money: 500", {"cash": True, "money": 500_00}),
        ("items", "Sofa, TV cash: Yes pot: 5", {"cash": True, "money": 5_00}),
        ("chores", "chores: Dishes x7, Bins weeks: 4 money: yes", {"cash": True, "weeks": 4}),
        ("chores", "100 push-ups, Bins weeks: none", {"money": 0, "weeks": 1}),
        ("chores", "2 chores", {"rooms": (Room("Chore 1"), Room("Chore 2"))}),
    ],
)
def test_options(kind, text, read):
    setup = command(text, kind)
    assert {name: getattr(setup, name) for name in read} == read


@pytest.mark.parametrize(
    ("kind", "text", "field", "message"),
    [
        ("rent", "rent: 450 each rooms: 3", "money", "for one person"),
        ("rent", "900 for 0 nights 3", "money", "from 1 to"),
        ("rent", "800/week 3 per: month", "per", "per week or per month"),
        ("rent", f"{HOUSE} per: moon", "per", "fortnight"),
        ("rent", f"{HOUSE} common: 150%", "common", "more than the whole"),
        ("rent", f"{HOUSE} common: -5", "common", "share such as"),
        ("rent", f"{HOUSE} highest: 300/week", "highest", "per month"),
        ("rent", f"{HOUSE} keep: @cy Loft", "keep", "At what rent is “Loft”"),
        ("rent", f"{HOUSE} keep: @cy Room 2", "keep", "At what rent is “Room 2”"),
        ("rent", "3000 Flat 1, Flat 2 keep: @cy flat 2", "keep", "At what rent"),
        ("rent", f"{HOUSE} keep: @cy 1100", "keep", "which room"),
        ("rent", f"{HOUSE} keep: @cy+@di Loft 900", "keep", "one person"),
        *(("rent", f"3000 3 people: {text}", "people", "twice") for text in ("a+b b", "a x2 a x3", "a+a")),
        ("rent", "3000 3 people: a and b (couple)", "people", "with a plus"),
        ("rent", "3000 3 people: a x0", "people", "Count everyone"),
        ("rent", "3000 3 people: a x21", "people", "up to 20"),
        ("items", "Sofa people: 50% a", "people", "after that person"),
        ("items", "Sofa people: a 1/0", "people", "more than the whole"),
        ("items", "Sofa pot: 5/week", "money", "period"),
        ("chores", "Bins money: 500", "cash", "money: yes"),
        ("chores", "Bins weeks: 53", "weeks", "from 1 to 52"),
    ],
)
def test_refusals_name_their_field(kind, text, field, message):
    with pytest.raises(InputError, match=message) as raised:
        command(text, kind)
    assert raised.value.field == field


def test_an_option_of_another_kind_is_refused():
    with pytest.raises(InputError, match="“common” doesn't apply"):
        read_new_round(ITEMS.start, {"rooms": "Sofa", "common": "50%"}, "USD")


@pytest.mark.parametrize(
    ("text", "hints"),
    [
        *((text, ()) for text in (HOUSE, "3000 3 @a + @b + @c", "3000 Master x2, Box @a @b @c")),
        ("3000 Master x2, Box @a and @b, @c", ("couple",)),
        ("3000 Master (for the couple), Box @a @b", ("couple",)),
        ("3000 3 @a + @b @c", ("couple",)),
        ("3000 Master (for the couple), Box @a+@b @c", ()),
        ("3000 Loft (cy keeps it), Box, Parking", ("keep", "parking")),
        ("3000 Loft (with parking), Garage room", ()),
    ],
)
def test_hints(text, hints):
    assert command(text).hints == hints
