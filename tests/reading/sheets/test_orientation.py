import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.domain.terms import Room
from bot.errors import InputError
from tests.reading.sheets.files import read, workbook


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Asset,Uta,Oz / Rolex,70,60 / Monet,30,50", "cell A1 says “Asset”"),
        (",Uta,Oz / Nord,700,600 / Süd,300,400", "the columns add up"),
        (",Uta,Oz / Loft,70,60 / Box,30,50", "“Loft” sounds like a room"),
        (",Ana,Ben / Nord,70,60 / Süd,30,50", "“Ana” sounds like a person"),
        (",Uta,Oz / Nord,70,60 / Süd,30,50 / Budget,900,", "“Budget” has a row"),
    ],
)
def test_a_sheet_is_turned_with_its_reason(text, reason):
    sheet = read(text, rent=1000_00)
    assert list(sheet.people) == text.split(" / ")[0].split(",")[1:]
    assert reason in sheet.remarks[0]
    assert "--people down" in sheet.remarks[0]


def test_weak_evidence_gets_a_question_that_the_flag_answers():
    text = "Name,Uta,Oz / Loft,700,650 / Box,300,400"
    with pytest.raises(InputError, match=r"--people across if they are, or --people down"):
        read(text)
    assert read(text, people="across").people == ("Uta", "Oz")
    assert read(text, people="down").people == ("Loft", "Box")


def test_the_flag_beats_any_evidence():
    assert read("Room,Ana,Ben / Loft,70,60 / Box,30,40", people="down").people == ("Loft", "Box")
    assert read("Name,Loft,Box / Ana,70,60 / Ben,30,40", people="across").people == ("Loft", "Box")


@settings(max_examples=25)
@given(st.lists(st.lists(st.integers(100, 10**6), min_size=3, max_size=3), min_size=2, max_size=5))
def test_a_table_means_the_same_whichever_way_it_lies(numbers):
    rows = [["", "Loft x5", "Box (single)", "Budget"], *([f"P{at}", *row] for at, row in enumerate(numbers))]
    down, across = (
        read(" / ".join(",".join(map(str, row)) for row in table))
        for table in (rows, zip(*rows, strict=True))
    )
    assert down.values == across.values == tuple((100 * loft, 100 * box) for loft, box, _ in numbers)
    assert (down.people, down.rooms, down.budgets) == (across.people, across.rooms, across.budgets)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Item,Ana,Ben / Car,10,lots / Sofa,30,40", "Cell C2: I can't read “lots”"),
        ("Item,Ana,Ben / Car,10,20 / Sofa,,40", "Cell B3: It is empty, so “Ana” has no value for “Sofa”"),
        ("Item,Ana,ana / Car,10,20", "Cell C1.*twice"),
        ("Item,Ana,Ben / Car,10,20 / car,30,40", "Cell A3.*twice"),
        ("Item,Ana,Ben,Notes / Car,1,200,900,", "Cell B2.*put it in quotes"),
        ("Item,Qty,Ana,Ben / Chair,4,20,30", "Cell B1.*Chair x4"),
    ],
)
def test_errors_in_a_turned_sheet_name_the_cells_of_the_file(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, period=None)


def test_an_item_that_nobody_valued_is_kept_and_a_section_title_is_not():
    text = "Item,Ana,Ben / KITCHEN,, / Old set of big pans,, / Attic:,, / Trunk,40,15 / As of May 2026"
    sheet = read(text, period=None, empty_as_zero=True)
    assert sheet.rooms == (Room("Old set of big pans"), Room("Trunk"))
    assert sheet.values == ((0, 40_00), (0, 15_00))


def estate(items):
    rows = [["Item", "Ana", "Ben", "Cy", "Dee"]]
    return rows + [[f"Lot {lot}", *(lot * heir % 977 for heir in (3, 5, 7, 11))] for lot in range(items)]


@pytest.mark.parametrize("people", ["across", "down"])
@pytest.mark.parametrize(("as_workbook", "items"), [(False, 2000), (True, 501)])
def test_a_large_estate(people, as_workbook, items):
    """There are more items than a sheet may have people or beds."""
    rows = estate(items) if people == "across" else list(zip(*estate(items), strict=True))
    data = workbook(rows) if as_workbook else " / ".join(",".join(map(str, row)) for row in rows)
    sheet = read(data, period=None)
    assert (len(sheet.rooms), sheet.people) == (items, ("Ana", "Ben", "Cy", "Dee"))
    assert sheet.values[3][-1] == (items - 1) * 11 % 977 * 100


def test_too_many_items():
    with pytest.raises(InputError, match=r"too many items.*5,000 items"):
        read(" / ".join(",".join(map(str, row)) for row in estate(5001)), period=None, people="across")
