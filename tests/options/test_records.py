"""Every option's record is whole, and one new record reaches every place that shows or takes an option."""

from dataclasses import replace

import pytest

from bot.content.parts import Pointer, Row
from bot.kinds import KINDS, RENT, STARTS, kind_of
from bot.messages import announcements, disclosures
from bot.messages.forms import setup_command, setup_form
from bot.options.option import Option, labels_of, rows
from bot.reading.starts.fields import RawFields
from bot.setup.forms import as_fields, changed_boxes, unpack_last_box
from tests.setup.planning import edited, planned, submitted, with_fields

# Between them, these give every option a value that is not its default.
FULL = [
    "rent rent: €750/week rooms: Loft (sunny), Garden, Box (single), Twin x2 "
    "people: @ana+@al @ben (2 nights) @cy "
    "mechanism: compromise start: 20, 12, 9, 15 budgets: off common: 100 keep: @cy Box 150.50 "
    "extras: Parking lowest: 10 highest: 400",
    "rent rent: 900 for 3 nights rooms: Loft, Box common: 1/3",
    "items items: Sofa, Chair x2 people: @ana @ben pot: -50 each: one start: 30, 10 budgets: off",
    "items items: Sofa, TV people: @ana 2/3 @ben 1/3",
    "items items: Sofa, TV money: no",
    "chores chores: Dishes x7, Bins people: @ana @ben weeks: 4",
    "chores chores: Dishes x7, Bins people: @ana @ben money: yes budgets: off",
]


@pytest.mark.parametrize("start", STARTS.values(), ids=STARTS)
def test_no_two_options_of_a_command_share_a_key_or_a_name(start):
    assert (
        len({one.key for one in start.options})
        == len({one.name for one in start.options})
        == len(start.options)
    )


@pytest.mark.parametrize("start", STARTS.values(), ids=STARTS)
def test_each_option_has_the_words_for_where_it_is_offered(start):
    assert [one.key for one in start.offered_in("form") if not one.title] == []
    assert [one.key for one in start.options if not 0 < len(one.hint) <= 100] == []


def test_the_full_rounds_use_every_option_that_a_form_shows():
    used = {key for command in FULL for key in as_fields(planned(command))}
    offered = {option.key for start in STARTS.values() for option in start.offered_in("form")}
    assert offered - used == {"currency", "deadline"}


@pytest.mark.parametrize("command", FULL)
def test_what_an_option_writes_it_reads_back(command):
    plan = planned(command)
    assert with_fields(plan, as_fields(plan)) == plan
    assert changed_boxes(plan, as_fields(plan)) == {}


@pytest.mark.parametrize("command", FULL)
def test_a_small_form_that_is_sent_as_it_came_changes_nothing(command):
    plan = planned(command)
    start = kind_of(plan.terms).start
    form = setup_form(start, Pointer("edit"), as_fields(plan), capacity=5)
    sent = unpack_last_box(start, RawFields({field.key: field.value for field in form.fields}))
    assert (changed_boxes(plan, sent.fields), sent.doubts) == ({}, ())


@pytest.mark.parametrize("command", FULL)
def test_emptying_a_box_is_announced_and_leaves_what_a_start_without_it_would(command):
    plan = planned(command)
    start, shown = kind_of(plan.terms).start, as_fields(plan)
    # A round cannot do without the first two, and the others are about more than their own box.
    for key in shown.keys() - {"money", "rooms", "mechanism", "people", "add", "per", "cash"}:
        after = submitted(plan, **{key: ""})
        fields = {other: text for other, text in shown.items() if other != key}
        typed = setup_command(start, fields | {"currency": plan.terms.currency})
        assert after.terms == planned(typed.removeprefix("/split-")).terms, key
        assert bool(announcements.changes(plan, after)) == (after != plan), key


def test_a_new_record_is_typed_shown_edited_and_announced(monkeypatch):
    """It borrows a field that rent does not use, where a real option would add its own to `Terms`."""
    notice = Option(
        key="notice",
        name="notice",
        hint="Weeks of notice",
        title="Notice",
        read=lambda text, context: int(text),
        put=lambda terms, weeks: replace(terms, weeks=weeks),
        write=lambda plan: str(plan.terms.weeks),
        show=lambda plan, listed: rows("Notice", f"{plan.terms.weeks} weeks"),
    )
    options = (*RENT.start.options, notice)
    start = replace(
        RENT.start, options=options, vocabulary=replace(RENT.start.vocabulary, labels=labels_of(options))
    )
    monkeypatch.setitem(STARTS, "rent", start)
    monkeypatch.setitem(KINDS, "rent", replace(RENT, start=start))

    plan = planned("rent 3000 Loft, Box @ana @ben notice: 4")
    assert disclosures.rows_at(("terms",), plan, ", ".join) == [Row("Notice", "4 weeks")]
    box = setup_form(start, Pointer("edit"), as_fields(plan), capacity=100).fields[-1]
    assert (box.label, box.value, box.hint) == ("Notice", "4", "Weeks of notice")
    assert setup_form(start, Pointer("edit"), as_fields(plan), capacity=5).fields[-1].value == "notice: 4"
    assert announcements.changes(plan, edited(plan, "notice: 8")) == ["Notice: now 8 weeks."]
