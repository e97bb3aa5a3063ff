"""The kinds of round. The rest of the bot asks a kind for its parts, and never which kind it is."""

from dataclasses import replace

from bot.domain.terms import Terms
from bot.kinds.chores import CHORES
from bot.kinds.estate import ESTATE
from bot.kinds.items import ITEMS
from bot.kinds.kind import Kind
from bot.kinds.paid_chores import PAID_CHORES
from bot.kinds.rent import RENT
from bot.kinds.things import THINGS

__all__ = ["CHORES", "ITEMS", "KINDS", "RENT", "STARTS", "Kind", "kind_of", "with_kind"]

KINDS = {kind.name: kind for kind in (RENT, ITEMS, ESTATE, THINGS, CHORES, PAID_CHORES)}
# Several kinds can share a command, whose options then decide between them.
STARTS = {kind.start.name: kind.start for kind in KINDS.values()}


def kind_of(terms: Terms) -> Kind:
    return KINDS[terms.kind] if terms.kind else _chosen_by_options(terms)


def with_kind(terms: Terms) -> Terms:
    """Newly built terms, with the kind that their options choose."""
    return replace(terms, kind=_chosen_by_options(terms).name)


def _chosen_by_options(terms: Terms) -> Kind:
    if terms.setting == "rent":
        return RENT
    if terms.chores:
        return PAID_CHORES if terms.cash else CHORES
    if not terms.cash:
        return THINGS
    return ESTATE if any(party.share for party in terms.parties) else ITEMS
