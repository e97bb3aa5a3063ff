"""Reads the unlabelled text of a start into the fields that its organiser could have typed with labels.

A clean start is an amount, a list and mentions. Whatever else the text holds gets its likeliest reading,
and a doubt that says so. The steps run from the parts that are easiest to recognise to the list, which
can hold any words at all.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from bot.reading.starts.unlabelled import listing, members, names, options, pot, rent, talk, total
from bot.reading.starts.unlabelled.draft import Draft, quoted
from bot.reading.vocabulary import Vocabulary


@dataclass(frozen=True)
class Unlabelled:
    """What the unlabelled text of a start was taken to mean."""

    fields: dict[str, str]  # the text of each field that it adds to the labelled ones; none is empty
    doubts: tuple[str, ...]  # a sentence for each guess, which the organiser should see before it counts


def read_unlabelled(text: str, vocabulary: Vocabulary, labelled: Mapping[str, str]) -> Unlabelled:
    """Reads the text before the first label. `labelled` holds the fields after it, by their keys."""
    draft = Draft(text, vocabulary, labelled)
    members.take_mentions(draft)
    options.take_options(draft)
    said_heads = members.take_head_count(draft)
    parts = rent.take_rent(draft) if vocabulary.needs_money else []
    if vocabulary.money_labels and not vocabulary.needs_money:
        pot.take_pot(draft)
    members.take_bare_names(draft)
    talk.cut_talk(draft)
    listing.take_list(draft)
    names.check_names(draft)
    members.check_head_count(draft, said_heads)
    if parts:
        total.set_total(draft, parts, said_heads)
    if draft.left_out:
        draft.doubts.append(f"I left out {quoted(text for _, text in sorted(draft.left_out.items()))}.")
    return Unlabelled({key: typed for key, typed in draft.fields.items() if typed}, tuple(draft.doubts))
