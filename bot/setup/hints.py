"""The options that a start seems to want, though its organiser has not found them."""

from bot.domain.plan import Plan
from bot.kinds import kind_of
from bot.kinds.kind import Start
from bot.options.listing import EACH, ROOMS
from bot.options.people import PEOPLE
from bot.reading.starts.fields import RawFields
from bot.reading.starts.hints import find_hints
from bot.setup.changes import Changes


def hints_in_words(start: Start, raw: RawFields, changes: Changes) -> tuple[str, ...]:
    """Those that the wording of the start suggests."""
    if not start.vocabulary.has_house_options:
        return ()
    return find_hints(raw, changes.get(ROOMS) or (), changes.get(PEOPLE) or ())


def may_mean_one_each(plan: Plan, changes: Changes) -> bool:
    """Whether there are as many items as people, and nobody said how many each may get."""
    is_unanswered = EACH in kind_of(plan.terms).start.options and EACH not in changes
    return is_unanswered and plan.terms.is_plain and plan.terms.beds == len(plan.members)
