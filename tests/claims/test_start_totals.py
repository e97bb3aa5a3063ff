"""Where the bot works out the rent of a start, its sentence gives the true sum, and the round uses it."""

from hypothesis import given
from hypothesis import strategies as st

from tests.reading.starts.starting import command

CENTS = st.integers(100_00, 9999_99)


def typed(cents):
    return f"£{cents // 100:,}" + (f".{cents % 100:02}" if cents % 100 else "")


@given(CENTS, st.lists(st.integers(1, 3), min_size=2, max_size=4))
def test_a_rent_by_the_head(each, heads):
    people = " ".join(f"@p{seat} x{count}" for seat, count in enumerate(heads))
    setup = command(f"{typed(each)} each Attic, Front, Back, Box {people}")
    assert setup.money == each * sum(heads)
    assert setup.doubts == (
        f"I read {typed(each)} as each person's rent, "
        f"so the total for {sum(heads)} people is {typed(setup.money)}.",
    )


@given(CENTS, CENTS, CENTS)
def test_a_rent_in_parts(rent, bills, discount):
    rent += discount
    setup = command(f"{typed(rent)} + {typed(bills)} bills minus {typed(discount)} discount, Loft, Box")
    assert setup.money == rent + bills - discount
    assert setup.doubts == (
        f"I read the rent as “{typed(rent)}” plus “{typed(bills)} bills” less “{typed(discount)} discount”, "
        f"so the total is {typed(setup.money)}.",
    )


@given(st.lists(CENTS, min_size=7, max_size=12))
def test_a_price_for_every_room(prices):
    setup = command(", ".join(f"Loft {chr(65 + room)} {typed(price)}" for room, price in enumerate(prices)))
    assert setup.money == sum(prices)
    assert setup.doubts[0] == (
        f"I read the rent as the sum of {len(prices)} amounts, so the total is {typed(setup.money)}."
    )
