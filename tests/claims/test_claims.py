"""Whatever the bot says about the numbers is in `sentences.py`, and is true."""

import re
from decimal import Decimal

import pytest

from bot.content.layout import row_lines
from bot.content.markup import plain
from bot.kinds import kind_of
from bot.messages.breakdown import breakdown
from bot.messages.questions import read_back
from bot.messages.result import result
from bot.messages.story import story
from tests.claims.cases import played
from tests.claims.sentences import CLAIMS, MONEY, PLAIN


def sentences(text):
    return [part for part in re.split(r"\n|(?<=\.) (?=[A-Z])", plain(text)) if part]


def said(case):
    """Each sentence, with the seat of the member whom it is for."""
    round_, kind = case.round_, kind_of(case.terms)
    yield from ((None, sentence) for sentence in sentences(result(round_).text))
    for seat, member in enumerate(round_.members):
        if member.answer is None:
            continue
        theirs = breakdown(round_, member)
        shortfall = kind.solving.shortfall(case.terms, member.answer, len(round_.members))
        remark = shortfall.most and kind.explanation.shortfall_note(case.terms, member.person.name, shortfall)
        texts = (theirs.lead, theirs.text, read_back(round_, member).text, remark or "")
        yield from ((seat, sentence) for text in texts for sentence in sentences(text))
        yield from ((seat, row) for row in plain(row_lines(theirs.rows)).splitlines())


def cents(text):
    return int(100 * Decimal(re.sub("[$,]", "", text))) if text and re.fullmatch(MONEY, text) else text


def claims_met_and_true_in(rounds):
    met = set()
    for seed in range(rounds):
        case = played(seed)
        for seat, sentence in said(case):
            found = next(filter(None, (pattern.fullmatch(sentence) for pattern in CLAIMS)), None)
            if found is None:
                assert PLAIN.fullmatch(sentence), f"seed {seed}: unlisted: {sentence}"
                continue
            met.add(found.re)
            assert CLAIMS[found.re](case, seat, *map(cents, found.groups())), f"seed {seed}: {sentence}"
    return met


def test_every_sentence_is_listed_and_true():
    assert len(claims_met_and_true_in(100)) > len(CLAIMS) / 2


@pytest.mark.slow
def test_more_rounds_meet_every_listed_sentence_and_find_it_true():
    met = claims_met_and_true_in(400)
    assert [pattern.pattern for pattern in CLAIMS if pattern not in met] == []


def test_whoever_wants_the_cheapest_room_pays_least_apart_from_rounding():
    for case in filter(lambda case: case.terms.setting == "rent", map(played, range(200))):
        values = [kind_of(case.terms).question.cheapest(case.round_, "ana"), *case.inputs.values[1:]]
        payments = case.again(values=values).payments
        assert payments[0] <= min(payments) + 1


def test_in_each_step_of_a_story_more_people_wanted_those_rooms_than_they_could_take():
    steps = 0
    for case in filter(lambda case: case.split.has_steps, map(played, range(300))):
        division = case.traced()
        told = plain(story(case.round_, division).text)
        assert told.count("more people wanted") == len(division.trace) - 1
        for step, following in zip(division.trace, division.trace[1:], strict=False):
            offers = list(zip(division.columns, step.shares, strict=True))
            gains = [
                [case.worth(seat, held) + share for held, share in offers] for seat in range(len(offers))
            ]
            wishes = [{lot for lot, gain in enumerate(row) if gain == max(row)} for row in gains]
            assert sum(wish <= set(step.overdemanded) for wish in wishes) > len(step.overdemanded)
            assert all(following.shares[lot] < step.shares[lot] for lot in step.overdemanded)
            assert all(following.shares[lot] > step.shares[lot] for lot in step.underdemanded)
            steps += 1
    assert steps > 50
