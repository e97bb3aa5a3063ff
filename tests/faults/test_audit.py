"""A count of zero means something only if harm would have been counted."""

from copy import deepcopy

from tests.faults.audit import Harm
from tests.faults.trial import trial_of


async def test_each_kind_of_harm_is_counted(sqlite_url):
    async with trial_of(sqlite_url) as trial:
        trial.crowd.begin(1)
        clean = await trial.audit()
    [number] = clean.played
    [result] = [delivery for delivery in clean.queued if delivery.kind == "result"]
    [posted] = [entry for entry in clean.heard if entry[1].startswith("The split (")]
    assert clean.harm == Harm()

    found = deepcopy(clean)
    found.rounds[number].members[0].values[0] += 1
    found.rounds[number].members[1].confirmed = False
    assert found.harm == Harm(answers_lost=2)

    found = deepcopy(clean)
    found.queued.append(result)
    found.heard.append(posted)
    assert found.harm == Harm(closed_twice=1)

    found = deepcopy(clean)
    found.queued.remove(result)
    assert found.harm == Harm(never_closed=1)

    found = deepcopy(clean)
    found.heard.remove(posted)
    assert found.harm == Harm(never_delivered=1)

    found = deepcopy(clean)
    found.heard.append(posted)
    assert (found.harm, found.seen_twice) == (Harm(), clean.seen_twice + 1)
