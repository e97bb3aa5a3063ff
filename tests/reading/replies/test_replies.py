import random
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bot.domain.records import Proposal
from bot.reading.amounts import write_amount
from bot.reading.replies.reader import read_reply
from bot.reading.replies.results import Proposed, Sure, Talk, Unclear
from bot.reading.replies.typos import likely_typos
from bot.reading.text import clean, squeeze
from bot.reading.vocabulary import Expected
from tests.reading.expected import expected
from tests.reading.replies import housemates

FLAT = ("Master", "Room 2", "Attic")
FULL = (1200, 1000, 800)
NONE = (None, None, None)


def reply(text, names=FLAT, *, earlier=None, budget=None, rent=3000):
    """In yen, so that minor units are the numbers typed."""
    earlier = earlier or [None] * len(names)
    return read_reply(text, names, "JPY", expected(rent), earlier=earlier, budget=budget)


def in_dollars(text, names=FLAT, rent=3000_00):
    return read_reply(text, names, "USD", expected(rent), earlier=[None] * len(names), budget=None)


@pytest.mark.parametrize(
    "text",
    [
        *("1200 1000 800", "1200,1000,800", "1,200, 1,000, 800", "1200/1000/800", "1200; 1000; 800"),
        *(
            "1200\n1000\n800",
            "1200\t1000\t800",
            "1200 1000 800.",
            "`1200 1000 800`",
            "```\n1200\n1000\n800\n```",
        ),
        *(
            "1 200 1 000 800",
            "1,200,1,000,800",
            "1.200 1.000 800",
            "1\u202f200 1\u202f000 800",
            "1.2k 1k 800",
        ),
        *("$1200 $1000 $800", "1200$ 1000$ 800$", "1200,- 1000,- 800,-", "1200/mo, 1000/mo, 800/mo"),
        *("１２００，１０００，８００", "١٢٠٠، ١٠٠٠، ٨٠٠", "1200、1000、800", "1200 - 1000 - 800"),
        *(
            "1. 1200\n2) 1000\n3: 800",
            "1) 1200 2) 1000 3) 800",
            "- 1200\n- 1000\n- 800",
            "• 1200\n• 1000\n* 800",
        ),
        "<tel:12001000800|1200 1000 800>",
        "my values are 1200, 1000 and 800, thanks mate :100:",
        "attic 800, master=1200, room 2: 1000",
        "ÁTT 800 mas 1200 room2 1 000",
        "m 1200 r 1000 a 800",
        "1200 master 1000 room 2 800 attic",
        "I'd pay 1200 for the master, 1000 for room 2 and 800 for the attic",
        "Master 1200 because it has a window. Room 2 is worth about 1000, attic maybe 800",
        "1. Attic - 800\n2. **Master** -> 1200\n3. Room 2-1000",
        "Master\n1200\nRoom 2:\n1000\nAttic\n800",
        "Master x2 (20 m², own bathroom): 1200\nRoom 2 (1000)\nAttic 800",
        "1200, 1000, attic 800",
        "master 1200, attic 800, the rest 1000",
    ],
)
def test_ways_to_give_three_values(text):
    read = in_dollars(text)
    assert (type(read), read.values) == (Sure, (1200_00, 1000_00, 800_00))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("900,800,700", (900, 800, 700)),
        ("900 800 700", (900, 800, 700)),
        ("900,800, 700", (900, 800, 700)),
        ("1,200,950,850", (1200, 950, 850)),
        ("12000 1000 800", (12000, 1000, 800)),
        ("1200 1000", (1200, 1000, None)),
        ("1,200 1,100", (1200, 1100, None)),
        ("1 200, 1 100", (1200, 1100, None)),
        ("900 800", (900, 800, None)),
        ("1000 each", (1000, 1000, 1000)),
        ("each room 1000", (1000, 1000, 1000)),
        ("master and attic 900 each", (900, None, 900)),
        ("3: 800", (None, None, 800)),
    ],
)
def test_the_number_of_rooms_and_the_rent_settle_the_reading(text, values):
    read = reply(text)
    assert (type(read), read.values) == (Sure, values)


def test_decimal_commas_stay_decimal():
    assert in_dollars("1200,50 1000,25 799").values == (1200_50, 1000_25, 799_00)


@pytest.mark.parametrize(
    ("text", "kept", "doubt"),
    [
        ("1200, 800-900, 800", (1200, None, 800), "range"),
        ("1200 1000.5 800", (1200, None, 800), "no fractions"),
        ("master 1200, attic", (1200, None, None), "What amount goes with “attic”"),
        ("master 1200, 800", (1200, None, None), "Which room is “800” for"),
        ("1200 1000 €800", NONE, "“€800” looks like another currency"),
        ("master 400, attic 300/week", NONE, "for a month"),
        ("per week: 300 250 200", NONE, "period"),
        ("1200 1000 800, all in euros", NONE, "another currency"),
        ("master 100 more than attic", NONE, "Type a name and its amount"),
        ("attic not 800", NONE, "Type a name and its amount"),
        ("attic 900 800", NONE, "one amount or several"),
        ("room 3 800", NONE, "can't find the room"),
        ("900 800 700 600", NONE, "4 amounts for 3 rooms"),
        ("1200, ?, 800", NONE, "Which rooms"),
        ("1200 1 800", NONE, "where one number ends"),
        ("1200 nan 800", NONE, "Type a plain number"),
        ("inf", NONE, "Type a plain number"),
        ("1e999 1 2", NONE, "Type a name and its amount"),
        ("9" * 40, NONE, "too large"),
        ("800, max 900", NONE, "budget 900"),
        ("1200 1000 800, total 3100", FULL, "don't add up to “3100”"),
        ("attic > master", NONE, "an order"),
        ("1" * 20_001, NONE, "20,000 characters"),
    ],
)
def test_a_doubt_is_named_and_the_rest_is_kept(text, kept, doubt):
    read = reply(text)
    assert read.values == kept
    assert doubt in read.doubt
    assert len(read.doubt) < 200
    assert isinstance(read, Unclear)


@pytest.mark.parametrize(
    ("text", "kept", "proposal"),
    [
        ("master 1200, atic 800", NONE, Proposal((1200, None, 800))),
        ("master 1200, cellar 800", NONE, Proposal((1200, None, None))),
        ("master 1200 room 2 1000 attic n/a", NONE, Proposal((1200, 1000, None))),
        ("attic 800, master 1200, attic 850", NONE, Proposal((1200, None, 850))),
        ("1 900\n2 800\n3 700", NONE, Proposal((900, 800, 700))),
        ("max 900", NONE, Proposal(NONE, 900)),
        ("1200 1000 800 max 1100", FULL, Proposal(NONE, 1100)),
        ("master 1200, attic 800. I can afford 1100", (1200, None, 800), Proposal(NONE, 1100)),
    ],
)
def test_a_guess_is_only_proposed(text, kept, proposal):
    read = reply(text)
    assert (read.values, read.budget, read.proposal) == (kept, None, proposal)


def read_as(text, names=("Loft", "Box"), **expectations):
    return read_reply(
        text, names, "JPY", Expected("room", **expectations), earlier=[None] * len(names), budget=None
    )


PERIODS = {
    "month": "pcm",
    "week": "pw",
    "fortnight": "a fortnight",
    "night": "per night",
    "year": "a year",
    "stay": "for the whole stay",
}


@pytest.mark.parametrize("typed", PERIODS)
@pytest.mark.parametrize("own", PERIODS)
@pytest.mark.parametrize("text", ["300 200 {}", "loft 300 {}, box 200", "{}: 300, 200"])
def test_only_the_rounds_own_period_is_stored(own, typed, text):
    read = read_as(text.format(PERIODS[typed]), total=500, period=own, signed=False)
    assert (type(read), read.values) == ((Sure, (300, 200)) if own == typed else (Unclear, (None, None)))


def test_points_are_hundredths_with_no_budget_and_never_below_zero():
    assert read_as("7.5, 0", points=True).values == (750, 0)
    assert read_as("8, -3", points=True).values == (800, None)
    read = read_as("8 3 budget 900", points=True)
    assert (read.values, read.budget, read.unused_budget) == ((800, 300), None, True)


@pytest.mark.parametrize(
    ("chores", "meaning"),
    [
        (False, "matters more to you. So your 1 matters least."),
        (True, "dislike it more. So your 1 is the chore that you mind least."),
    ],
)
def test_points_that_look_like_ranks_wait_for_a_yes(chores, meaning):
    read = read_as("2 1 3", ("A", "B", "C"), points=True, chores=chores)
    assert (read.values, read.proposal) == (NONE, Proposal((200, 100, 300)))
    assert meaning in read.doubt


def test_bare_amounts_that_look_like_ranks_are_kept_and_pointed_out():
    read = reply("2 1 3")
    assert (type(read), read.values, read.looks_like_ranks) == (Sure, (2, 1, 3), True)


def test_what_is_left_of_the_rent_counts_beds_and_leaves_extras_out():
    names = ("Loft", "Box", "Garage")
    read = read_as("loft 800, garage 50, box what's left", names, total=2000, extras=1, beds=(2, 1, 1))
    assert read.proposal == Proposal((800, 400, 50))


@pytest.mark.parametrize(
    ("text", "names", "values"),
    [
        ("2 900, 1 200, 900", ("Room 1", "Room 2", "Room 3"), (2900, 1200, 900)),
        ("1 600", ("Loft", "Garden", "Box"), (1600, None, None)),
        ("ok 2 900, 1 200, 900", ("Loft", "Garden", "Box"), (2900, 1200, 900)),
    ],
)
def test_plain_amounts_with_spaces_go_straight_through_however_high(text, names, values):
    read = reply(text, names)
    assert (type(read), read.values) == (Sure, values)


@pytest.mark.parametrize("text", ["12oo 1000 800", "ben said 1200 1000 800", "ben said 1200, 1000, 800"])
def test_a_figure_that_is_left_out_moves_no_other_to_its_room(text):
    read = reply(text)
    assert (type(read), read.values) == (Unclear, NONE)


@pytest.mark.parametrize("text", ["1 2 3 4 5", "loft 5 loft 6", "5", "3-4", "loft +5", "nan"])
def test_points_are_never_called_amounts(text):
    points = Expected("item", points=True)
    read = read_reply(text, ("Loft", "Box", "Den"), "USD", points, earlier=[1, 5, 9], budget=None)
    assert isinstance(read, Proposed | Unclear)
    assert "amount" not in (read.doubt or "")


def test_no_reply_of_a_housemate_is_stored_wrongly_and_most_are_right():
    results = [(case.text, housemates.outcome(case)) for case in housemates.cases()]
    assert [text for text, result in results if result == "stored wrongly"] == []
    assert len(results) > 150
    assert sum(result.startswith("right") for _, result in results) >= 0.9 * len(results)


def test_shuffled_replies_never_raise_never_change_a_value_unsaid_and_quote_whole_words():
    cases, rng = list(housemates.cases()), random.Random(14)
    pieces = [word for case in cases for word in case.text.split(" ")]
    for _ in range(1000):
        case = rng.choice(cases)
        said = case.text.split(" ")
        for _ in range(rng.randint(1, 3)):
            place = rng.randint(0, len(said))
            said[place : place + rng.randint(0, 1)] = rng.choices(pieces, k=rng.randint(0, 2))
        text, (names, expectations) = " ".join(said), housemates.ROUNDS[case.round_]
        read = read_reply(text, names, "USD", expectations, earlier=case.earlier, budget=None)
        if isinstance(read, Talk):
            continue
        changed = {room for room, value in enumerate(read.values) if value != case.earlier[room]}
        assert changed <= read.stated, text
        doubt = None if isinstance(read, Sure) else read.doubt
        for quoted in re.findall(r"“([a-z]+)”", doubt or ""):
            assert re.search(rf"(?<![a-z])(?<![a-z]'){quoted}(?![a-z])", text.lower()), text


@pytest.mark.parametrize("text", ["1200 1000 800 (total 3000)", "1200\n1000\n800\nSum: 3,000"])
def test_a_total_that_matches_is_no_fourth_amount(text):
    read = reply(text)
    assert (type(read), read.values) == (Sure, FULL)


def test_a_short_list_may_end_in_thousands_of_commas():
    read = reply("1200 1000" + "," * 5000)
    assert (type(read), read.values) == (Sure, (1200, 1000, None))


def test_a_thousands_comma_does_not_answer_for_two_rooms():
    read = reply("1,200", ("Loft", "Box"), rent=2000)
    assert read.values == (None, None)
    assert "where one number ends" in read.doubt


@pytest.mark.parametrize(
    "text", ["thanks!", "", "👍", "I love the attic", "see you at 5", "what's a budget?"]
)
def test_chatter_changes_nothing(text):
    assert reply(text, earlier=(1200, None, None), budget=900) == Talk()


@pytest.mark.parametrize(
    ("earlier", "text", "values"),
    [
        (FULL, "attic 850", (1200, 1000, 850)),
        (FULL, "actually, make the attic 850 please", (1200, 1000, 850)),
        (FULL, "1100 1050 850", (1100, 1050, 850)),
        (FULL, "Master:\nRoom 2: 950\nAttic:", (1200, 950, 800)),
        ((1200, 1000, None), "800", FULL),
        ((None, 1000, None), "1200 800", FULL),
    ],
)
def test_later_replies_correct_or_complete(earlier, text, values):
    read = reply(text, earlier=earlier)
    assert (type(read), read.values) == (Sure, values)


@pytest.mark.parametrize("earlier", [FULL, (1200, None, None)])
def test_a_lone_amount_with_no_obvious_room_is_queried(earlier):
    read = reply("850", earlier=earlier)
    assert read.values == earlier
    assert "Which room" in read.doubt


@pytest.mark.parametrize(
    ("text", "values", "budget"),
    [
        ("budget 900", NONE, 900),
        ("My budget is ¥900 a month", NONE, 900),
        ("1200 1000 800 budget 900", FULL, 900),
        ("budget: 900\n1200 1000 800", FULL, 900),
        ("attic 800 budget 900 master 1200", (1200, None, 800), 900),
        ("1200 1000 800", FULL, 1500),
        ("no budget", NONE, None),
        ("1200 1000 800, budget: none", FULL, None),
    ],
)
def test_budgets(text, values, budget):
    read = reply(text, budget=1500)
    assert (type(read), read.values, read.budget) == (Sure, values, budget)


@pytest.mark.parametrize("text", ["budget -5", "budget 800-900", "budget €900", "budget: lots"])
def test_a_doubtful_budget_leaves_the_earlier_one(text):
    read = reply(text, budget=1500)
    assert (read.budget, read.values) == (1500, NONE)
    assert isinstance(read, Proposed | Unclear)


def test_a_room_called_budget_leaves_a_way_to_give_a_budget():
    names = ("Budget", "Loft")
    assert reply("budget 700", names).values == (700, None)
    for text in ("Budget: 700\nbudget 900", "budget 700, my budget is 900"):
        read = reply(text, names)
        assert (read.values, read.budget) == ((700, None), 900)


@pytest.mark.parametrize(
    ("names", "text", "values"),
    [
        (("Room 1", "Room 12", "Room"), "room 12 800 room 1 900 room 700", (900, 800, 700)),
        (("101", "102"), "102 800, 101 900", (900, 800)),
        (("1", "2"), "2: 800, 1: 900", (900, 800)),
        (("2nd floor", "1st floor"), "1st floor 900 2nd floor 800", (800, 900)),
        (("Bedroom 1", "Bedroom 2"), "bed 2 800, room 1 900", (900, 800)),
        (("Big bedroom", "Big attic"), "big att 800, big bed 900", (900, 800)),
        (("Sofa", "Double bed"), "bed 800", (None, 800)),
        (("Ana's room", "The Garden Room"), "garden 800, ana’s room 900", (900, 800)),
        (("J", "K"), "J 900 K 800", (900, 800)),
        (("A+", "A-"), "A- 800, A+ 900", (900, 800)),
        (("主卧", "次卧"), "次卧800，主卧900", (900, 800)),
        (("🛏", "🌿"), "🌿 800 🛏 900", (900, 800)),
    ],
)
def test_awkward_names(names, text, values):
    read = reply(text, names)
    assert (type(read), read.values) == (Sure, values)


@pytest.mark.parametrize(
    ("names", "text"),
    [
        (("Garden", "Garage"), "gar 800"),
        (("Café", "Cafe"), "cafe 800"),
        (("Room 2", "Room 1"), "1: 800"),
        (("Big bedroom", "Attic"), "small bedroom 800"),
        (("Bedroom 2", "Attic"), "bed 3 800"),
        (("Sofa", "Double bed"), "800 for the bed"),
    ],
)
def test_a_name_that_may_mean_another_room_is_queried(names, text):
    read = reply(text, names)
    assert read.values == (None, None)
    assert isinstance(read, Proposed | Unclear)


@pytest.mark.parametrize(
    "text", ["-50 -20 30", "-50,-20,30", "bins −20, dishes: -50, tv +30", "- -50\n- -20\n30"]
)
def test_items_take_negative_values(text):
    read = reply(text, ("Dishes", "Bins", "TV"), rent=None)
    assert (type(read), read.values) == (Sure, (-50, -20, 30))


@pytest.mark.parametrize("text", ["dishes - 50", "dishes-50", "- 50\n- 20", "(50), 20", "dishes 50-"])
def test_a_loose_dash_is_queried_among_items(text):
    read = reply(text, ("Dishes", "Bins"), rent=None)
    assert read.values[0] is None
    assert "minus 50" in read.doubt


HARD_NAMES = [
    "@everyone",
    "<!channel>",
    "*x*",
    "=1+1",
    "Budget",
    "no budget",
    "1200",
    "-",
    "a: 5",
    ":",
    "€",
    "k",
]
NAMES = st.sampled_from(HARD_NAMES) | st.text(min_size=1, max_size=60).map(clean).map(squeeze).filter(bool)
VALUES = st.integers(-(10**12), 10**12) | st.integers(-2000, 200_000)
CURRENCIES = st.sampled_from(["USD", "JPY", "KWD"])
RENTS = st.sampled_from([None, 3000_00])


@given(st.dictionaries(NAMES, st.none() | VALUES, min_size=1, max_size=8), CURRENCIES, RENTS)
def test_form_lines_read_exactly_for_any_names(form, currency, rent):
    lines = (
        f"{name}: {'' if value is None else write_amount(value, currency)}" for name, value in form.items()
    )
    read = read_reply(
        "\n".join(lines), list(form), currency, expected(rent), earlier=[None] * len(form), budget=7
    )
    if set(form.values()) == {None}:
        assert read == Talk()
    else:
        assert (type(read), read.values, read.budget) == (Sure, tuple(form.values()), 7)


def test_the_largest_form_reads_exactly():
    names = [f"{number} ".ljust(60, "x") for number in range(100)]
    text = "\n".join(f"{name}: {-number}" for number, name in enumerate(names))
    assert reply(text, names, rent=None).values == tuple(range(0, -100, -1))


@settings(max_examples=100)
@given(st.lists(VALUES, min_size=1, max_size=6), st.sampled_from([", ", "\n", "; "]), CURRENCIES, RENTS)
def test_written_amounts_read_back_in_a_list(values, separator, currency, rent):
    assume(separator != "\n" or max(values) >= 0)  # a dash on every line may be a bullet
    text = separator.join(write_amount(value, currency) for value in values)
    names = [f"Room {number + 1}" for number in range(len(values))]
    read = read_reply(text, names, currency, expected(rent), earlier=[None] * len(values), budget=None)
    assert (type(read), read.values) == (Sure, tuple(values))


def test_commas_may_part_amounts_whose_thousands_are_spaced():
    assert reply("400,1 000,1 050").values == (400, 1000, 1050)
    assert reply("400,1 250,1 250").values == NONE  # the first may be 400.1
    assert reply("2 000,2 000,1 250,400").values == NONE


@settings(max_examples=250)
@given(
    st.lists(st.integers(400, 2500), min_size=1, max_size=4),
    st.sampled_from(["", ",", ".", " ", "'"]),
    st.sampled_from([" ", ",", ", ", "/", "\n"]),
)
def test_no_habit_of_typing_is_misread_even_with_rooms_missing_or_extra(values, grouping, separator):
    read = reply(separator.join(f"{value:,}".replace(",", grouping) for value in values))
    if isinstance(read, Sure):
        assert len(values) <= 3
        assert read.values == (*values, None, None)[:3]
    else:
        assert read.values == NONE


@pytest.mark.parametrize(
    ("values", "rent", "typos"),
    [
        ((1200, 1000, 800), 3000, ()),
        ((2500, 400, 0), 3000, ()),
        ((12000, 1000, 800), 3000, (0,)),
        ((1200, 100, None), 3000, (1,)),
        ((1200, 1000, -800), 3000, (2,)),
        ((12, 10, 8), 3000, (0, 1, 2)),
        ((5000, 20, -50, 300), None, ()),
        ((300, 200, 300200), None, (2,)),
    ],
)
def test_likely_typos(values, rent, typos):
    assert likely_typos(values, rent) == typos
