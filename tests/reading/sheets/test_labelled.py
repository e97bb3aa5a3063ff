import pytest

from tests.reading.sheets.labelled import CASES, SILENT


def test_no_sheet_is_read_wrongly_in_silence():
    assert [case.text for case in CASES if case.outcome == SILENT] == []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text[:60])
def test_each_sheet_fares_as_it_is_marked(case):
    assert case.outcome == case.expected
