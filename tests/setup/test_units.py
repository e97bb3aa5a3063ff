"""An edit never carries an amount into another period or currency unasked."""

import pytest

from bot.errors import InputError
from tests.setup.planning import edited, planned, submitted

WEEKLY = "rent rent: 750/week rooms: Loft, Garden, Box people: @ana @ben @cy"
KEPT = f"{WEEKLY} keep: @cy Box 250"


def refusal(change, *arguments, **boxes):
    with pytest.raises(InputError) as raised:
        change(*arguments, **boxes)
    return str(raised.value), raised.value.field


@pytest.mark.parametrize("change", ["rent: 3250/month", "rent: 3250 per: month", "per: month", "per: none"])
def test_a_kept_rent_is_asked_for_in_the_new_period(change):
    assert refusal(edited, planned(KEPT), change) == (
        "This round would be per month, but “keep: @cy Box 250” is per week, and I don't convert amounts. "
        "Make the change again, and give it per month too. "
        "If a figure stays the same, write “/month” after it.",
        "keep",
    )


def test_every_amount_of_the_old_period_is_asked_for_at_once():
    plan = planned(f"{KEPT} common: 100 lowest: 50 highest: 400")
    text, _ = refusal(edited, plan, "rent: 3250/month lowest: 200")
    assert text.startswith(
        "This round would be per month, but “common: 100”, “keep: @cy Box 250” and “highest: 400” "
        "are per week, "
    )
    terms = edited(plan, "rent: 3250/month common: 400 keep: @cy Box 1083 lowest: 200 highest: none").terms
    assert (terms.money, terms.period, terms.kept[0].rent) == (3250_00, "month", 1083_00)
    assert (terms.common_amount, terms.lowest, terms.highest) == (400_00, 200_00, None)


@pytest.mark.parametrize("options", ["lowest: 0", "common: 50%", "start: 20, 12, 9", "extras: Parking"])
def test_what_means_the_same_in_any_period_is_not_asked_for(options):
    before = planned(f"{WEEKLY} {options}")
    after = edited(before, "rent: 3250/month")
    assert edited(after, "rent: 750/week") == before


def test_a_new_rent_for_the_same_period_leaves_the_amounts_alone():
    terms = edited(planned(KEPT), "rent: 800").terms
    assert (terms.money, terms.period, terms.kept[0].rent) == (800_00, "week", 250_00)


def test_the_rent_of_someone_who_is_taken_out_is_not_asked_for():
    assert edited(planned(KEPT), "rent: 3250/month remove: @cy").terms.kept == ()


def test_an_untouched_box_of_a_form_does_not_count_as_given_again():
    plan = planned(KEPT)
    assert refusal(submitted, plan, money="3250", per="month")[1] == "keep"
    assert submitted(plan, money="3250", per="month", keep="@cy Box 1083").terms.kept[0].rent == 1083_00
    assert submitted(plan, money="3250/month", keep="@cy Box 250/month").terms.kept[0].rent == 250_00


def test_nights_in_a_week_are_not_taken_for_nights_in_a_month():
    plan = planned("rent rent: 750/week rooms: Loft, Box people: @ana @cy (2 nights)")
    assert refusal(edited, plan, "rent: 3250/month") == (
        "This round would be per month, but “add: @cy (2 nights)” is per week, and I don't convert amounts. "
        "Make the change again, and give it per month too.",
        "add",
    )
    for restated in ("add: @cy (9 nights)", "people: @ana @cy (9 nights)"):
        assert edited(plan, f"rent: 3250/month {restated}").terms.party("cy").nights == 9


@pytest.mark.parametrize("others", ["add: @dee", "add: @ana (9 nights)"])
def test_naming_one_person_restates_nobody_elses_nights(others):
    plan = planned("rent rent: 750/week rooms: Loft, Garden, Box people: @ana @cy (2 nights)")
    assert refusal(edited, plan, f"rent: 3250/month {others}") == refusal(edited, plan, "rent: 3250/month")


def test_a_longer_stay_keeps_its_guests_nights_but_not_its_limits():
    stay = "rent rent: 900 for 3 nights rooms: Loft, Box people: @ana @cy (2 nights)"
    assert edited(planned(stay), "rent: 1200 for 4 nights").terms.party("cy").nights == 2
    text, _ = refusal(edited, planned(f"{stay} highest: 600"), "rent: 1200 for 4 nights")
    assert text.startswith("This round would be for 4 nights, but “highest: 600” is for 3 nights, ")


def test_the_same_figure_in_another_currency_only_puts_the_label_right():
    terms = edited(planned(f"{WEEKLY} common: 100 highest: 400 start: 3, 2, 1"), "currency: JPY").terms
    assert (terms.money, terms.common_amount, terms.highest, terms.start) == (750, 100, 400, (3, 2, 1))


def test_cents_are_not_rounded_away():
    assert refusal(edited, planned(f"{WEEKLY} highest: 400.50"), "currency: JPY") == (
        "JPY has no fractions, so I can't use “400.50”. Type a whole number.",
        "highest",
    )


def test_a_converted_total_needs_the_other_amounts_converted_too():
    assert refusal(edited, planned(f"{WEEKLY} highest: 400"), "rent: ¥112000") == (
        "This round would be in JPY, but “highest: 400” is in USD, and I don't convert amounts. "
        "Make the change again, and give it in JPY too. If a figure stays the same, write “JPY” after it.",
        "highest",
    )
    assert refusal(edited, planned("items Sofa, TV pot: 50 start: 30, 10"), "pot: €45")[1] == "start"
