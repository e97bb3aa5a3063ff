"""The market's price steps, told as a story."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.charts import Line, LineChart
from bot.content.markup import mention
from bot.content.parts import Message
from bot.domain.records import Round
from bot.domain.terms import Person, Terms
from bot.kinds import kind_of
from bot.kinds.kind import Solved
from bot.messages import buttons
from bot.money import format_money

_STEPS_TOLD = 10
_NAMES_IN_A_STEP = 4
STORY_SLOT = "story"
STORY_RISK = "The steps can give away people's values, so I post them only if every member agrees."


def story_request(round_: Round, asker: Person) -> Message:
    text = f"{mention(asker)} would like to see how the prices in #{round_.id} were reached. {STORY_RISK}"
    return Message(text, (buttons.for_split(round_, "story", "I agree"),), final_status="")


def story(round_: Round, solved: Solved) -> Message:
    split, again = round_.splits[-1].rooms_only, solved.split.rooms_only
    terms, kind = split.terms, kind_of(split.terms)
    if sorted(again.bundles) != sorted(split.bundles) or _differ(again.payments, split.payments):
        return Message(
            f"An earlier version of me made the split of #{round_.id}, and I can't retrace its steps. "
            "The split stands. After a rerun, I could show the steps of the new one."
        )
    names = [kind_of(terms).explanation.bundle(terms, column, 2) for column in solved.columns]
    prices = [[-round(share) for share in step.shares] for step in solved.trace]
    # The story ends on the very amounts that people pay.
    paid = sorted(zip(split.bundles, split.payments, strict=True))
    for column, (_, amount) in zip(
        sorted(range(len(names)), key=lambda column: tuple(solved.columns[column])), paid, strict=True
    ):
        prices[-1][column] = amount

    opening = (
        "the starting prices"
        if terms.start
        else f"the same price, {format_money(prices[0][0], terms.currency)}"
    )
    rows = [f"Everything began at {opening}.{kind.explanation.price_note}"]
    if split.payments != round_.splits[-1].payments:
        rows[0] += " These are the prices of the rooms alone, before any common part or extra."
    steps = solved.trace[:-1]
    for number, step in enumerate(steps[:_STEPS_TOLD], 1):
        crowded = _priced(terms, names, step.overdemanded, prices[number])
        spare = _priced(terms, names, step.underdemanded, prices[number])
        wanted = list(dict.fromkeys(names[column] for column in step.overdemanded))
        it, its = ("it", "its price") if len(wanted) == 1 else ("they", "their prices")
        rows.append(
            f"Step {number}: more people wanted {phrases.listing(wanted, _NAMES_IN_A_STEP)} "
            f"than {it} could take, so {its} rose: {crowded}. What too few wanted got cheaper: {spare}."
        )
    if len(steps) > _STEPS_TOLD:
        rows.append(f"It went on like that for {phrases.count(len(steps) - _STEPS_TOLD, 'more step')}.")
    those = "those" if steps else "the opening"
    rows.append(f"At {those} prices everyone could have a first choice, so that is the split.")

    paths = {name: tuple(row[column] for row in prices) for column, name in enumerate(names)}
    alt = f"The price of each {kind.noun} from the start through {phrases.count(len(steps), 'step')}."
    chart = LineChart(
        "How the prices moved", alt, terms.currency, tuple(Line(*path) for path in paths.items())
    )
    return Message(phrases.lines(*rows), chart=chart, title=f"How we got here (#{round_.id})")


def _differ(payments: Sequence[int], others: Sequence[int]) -> bool:
    """By more than rounding, whoever pays which."""
    return any(abs(one - other) > 1 for one, other in zip(sorted(payments), sorted(others), strict=True))


def _priced(terms: Terms, names: Sequence[str], columns: Sequence[int], prices: Sequence[int]) -> str:
    by_name = {names[column]: format_money(prices[column], terms.currency) for column in columns}
    return phrases.listing([f"{name} to {price}" for name, price in by_name.items()], _NAMES_IN_A_STEP)
