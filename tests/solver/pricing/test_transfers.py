from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from solver import Transfer, settle


@given(st.lists(st.integers(-12, 12), max_size=9))
def test_transfers_settle_everyone_in_fewer_moves_than_there_are_parties(payments):
    transfers = settle(payments)

    paid = Counter()
    for transfer in transfers:
        assert transfer.amount > 0
        paid[transfer.payer] += transfer.amount
        paid[transfer.payee] -= transfer.amount
    assert [paid[agent] for agent in range(len(payments))] == payments
    parties = sum(amount != 0 for amount in [*payments, sum(payments)])
    assert len(transfers) <= max(parties - 1, 0)
    assert not {transfer.payer for transfer in transfers} & {transfer.payee for transfer in transfers}


def test_equal_amounts_are_paired_off_first():
    assert settle([9, 5, -6, -5, -3]) == (Transfer(1, 3, 5), Transfer(0, 2, 6), Transfer(0, 4, 3))


def test_the_pot_pays_out_or_collects_the_rest():
    assert settle([-70, -30]) == (Transfer(None, 0, 70), Transfer(None, 1, 30))
    assert settle([70, 0]) == (Transfer(0, None, 70),)
