"""Reads the unlabelled text of a start into the fields that its organiser could have typed with labels.

A clean start is an amount, a list and mentions. Whatever else the text holds gets its likeliest reading,
and a doubt that says so.

A rule is a function in `RULES`. Its docstring ends with examples, which the tests run. An example is a
command, then the fields that all the rules together make of it, then each doubt.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from bot.reading.starts.unlabelled import (
    bills,
    listing,
    members,
    names,
    options,
    pot,
    rent,
    rent_basis,
    talk,
    total,
)
from bot.reading.starts.unlabelled.start_reading import StartReading
from bot.reading.vocabulary import Vocabulary

# Each rule sees only what those above it have left. So they run from what is easiest to recognise to the
# list, which can hold any words at all.
RULES: tuple[Callable[[StartReading], None], ...] = (
    # A mention is unmistakable, and takes the numbers in `@ana x2` and `@ben 50%` with it.
    members.mentions,
    # These hold numbers and words such as `each`, which would otherwise be taken for money.
    options.deadline,
    options.one_each,
    options.no_money,
    options.weeks_of_a_rota,
    members.head_count,
    # Words about the rent go before its amount is looked for, since they may cling to it, as in `450pp`.
    bills.brackets_about_money,
    bills.bills_not_included,
    bills.bills_included,
    rent.address,
    rent_basis.words_for_each,
    # The rent is chosen from the numbers that are left, and the other amounts are read in its light.
    rent.numbers_that_may_be_money,
    rent.price_list,
    rent.likeliest_rent,
    bills.costs_beside_the_rent,
    rent_basis.amounts_for_each,
    rent_basis.period_apart,
    pot.pot,
    # Only words are left. Names go before talk, because `between` and `for` help to find them.
    members.bare_names,
    talk.sentence_ends,
    talk.talk_in_entries,
    # Whatever no rule has taken is the list.
    listing.size_of_the_list,
    listing.longest_list,
    listing.missing_commas,
    listing.rooms_counted_by_size,
    # These cut nothing. They need the finished list and the people, to check them or to count them.
    listing.guessed_list,
    names.odd_names,
    names.beds_in_one_room,
    members.other_head_count,
    total.total_rent,
    talk.words_left_out,
)


@dataclass(frozen=True)
class Unlabelled:
    """What the unlabelled text of a start was taken to mean."""

    fields: dict[str, str]  # the text of each field that it adds to the labelled ones; none is empty
    doubts: tuple[str, ...]  # a sentence for each guess, which the organiser should see before it counts


def read_unlabelled(text: str, vocabulary: Vocabulary, labelled: Mapping[str, str]) -> Unlabelled:
    """Reads the text before the first label. `labelled` holds the fields after it, by their keys."""
    reading = StartReading(text, vocabulary, labelled)
    for rule in RULES:
        rule(reading)
    return Unlabelled({key: typed for key, typed in reading.fields.items() if typed}, tuple(reading.doubts))
