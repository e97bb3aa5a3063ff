"""Whether a plan can be solved as it was asked for. Chat and `evenhand solve` ask alike."""

from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.errors import InputError
from bot.kinds import checks
from bot.kinds.rent_solving import ask_for_whole_stay
from bot.options.method import BUDGETS, MECHANISM, STARTING_PRICES
from bot.options.money import PER, TOTAL_RENT, states_its_period
from bot.setup.changes import Changes

NO_BUDGETS = "No method for this kind of split can keep to a budget. Leave budgets out."


def check_plan(plan: Plan, changes: Changes, round_: Round | None = None) -> None:
    checks.check_round(plan.terms, plan.members, plan.mechanism)
    # Two nights of an unstated period may be half a holiday or a fifteenth of a month.
    has_short_stays = len({party.nights is None for party in plan.roster}) > 1
    if has_short_stays and not _is_period_known(changes, round_):
        raise ask_for_whole_stay()
    # A rerun may have left starting prices unused, which need not hold up an edit of something else.
    is_about_them = STARTING_PRICES in changes or MECHANISM in changes
    if is_about_them and checks.ignores_starting_prices(plan.mechanism, plan.terms):
        raise InputError(
            f"{plan.mechanism} takes no starting prices. "
            "Leave them out, or choose a method such as compromise.",
            STARTING_PRICES.key,
        )
    if changes.get(BUDGETS) and not plan.terms.budgets:
        raise InputError(NO_BUDGETS, BUDGETS.key)


def _is_period_known(changes: Changes, round_: Round | None) -> bool:
    if given := changes.get(PER):
        period, _ = given
        return period is not None
    rent = changes.get(TOTAL_RENT)
    return bool(rent and rent.period) or bool(round_ and states_its_period(round_.terms))
