"""One member's private explanation, from their own values and the public prices alone."""

from collections.abc import Sequence

import solver
from bot.content import phrases
from bot.content.charts import Bar, BarChart
from bot.content.markup import bold
from bot.content.parts import Message
from bot.domain.records import Member, Round, Split
from bot.money import format_money


def breakdown(split: Split, seat: int, values: Sequence[int], budget: int | None, title: str) -> Message:
    terms = split.terms
    comparisons = _distinct(split, seat, values)
    rows: list[str | None] = [bold(title), _own_share(split, seat, values)]
    rows += [f"• {_compare(split, comparison)}" for comparison in comparisons]
    if comparisons:
        rows.append(_smallest_margin(split, min(comparison.margin for comparison in comparisons)))
    if budget is not None and split.payments[seat] > budget:
        over = format_money(split.payments[seat] - budget, terms.currency)
        rows.append(
            f"{bold(f'This is {over} over your budget.')} No fair split fits every budget. "
            "The group knows that much, but not whose."
        )
    return Message(phrases.lines(*rows), chart=_chart(split, comparisons) if comparisons else None)


def without_answer(split: Split, seat: int, round_id: int) -> Message:
    terms = split.terms
    part = f"{phrases.holding(terms, split.bundles[seat])}, {phrases.payment(terms, split.payments[seat])}"
    return Message(
        f"Round #{round_id} closed without your answer, "
        f"so I counted you as liking every {terms.noun} equally. Your part: {part}. "
        "If that is not fair to you, ask the organiser to reopen the round."
    )


def _distinct(split: Split, seat: int, values: Sequence[int]) -> list[solver.Comparison]:
    """Two beds in one room at one price are a single alternative."""
    seen = {(split.bundles[seat], split.payments[seat])}
    kept = []
    for comparison in solver.compare(values, seat, split.bundles, split.payments):
        offer = (split.bundles[comparison.other], split.payments[comparison.other])
        if offer not in seen or not split.terms.is_rent:
            seen.add(offer)
            kept.append(comparison)
    return kept


def _own_share(split: Split, seat: int, values: Sequence[int]) -> str:
    terms, held, amount = split.terms, split.bundles[seat], split.payments[seat]
    money = format_money(abs(amount), terms.currency)
    comma = "," if len(set(held)) > 1 else ""
    verb = "receive" if amount < 0 else "pay"
    sentence = f"You get {phrases.holding(terms, held)}{comma} and {verb} {money}."
    if not held:
        return sentence
    worth = sum(values[index] for index in held)
    sentence += f" You valued that at {format_money(worth, terms.currency)}."
    if terms.is_rent and amount > worth:
        sentence += (
            " That is less than you pay, because your values for these rooms came to less than the rent."
        )
    return sentence


def _name(split: Split, other: int) -> str:
    held = split.bundles[other]
    if split.terms.is_rent:
        return phrases.holding(split.terms, held)
    return f"{split.people[other].name}'s share ({phrases.bundle(split.terms, held, 3)})"


def _compare(split: Split, comparison: solver.Comparison) -> str:
    def money(amount: int) -> str:
        return format_money(abs(amount), split.terms.currency)

    is_rent = split.terms.is_rent
    value_gap, price_gap, margin = comparison.value_gap, comparison.price_gap, comparison.margin
    rating = f"{money(value_gap)} {'above' if value_gap > 0 else 'below'}" if value_gap else "the same as"
    only = "only " if price_gap < 0 < margin else ""
    if not price_gap:
        cost = "it costs the same" if is_rent else "the money is the same"
    elif is_rent:
        cost = f"it costs {only}{money(price_gap)} {'more' if price_gap > 0 else 'less'}"
    else:
        cost = f"it comes with {only}{money(price_gap)} {'less' if price_gap > 0 else 'more'} in cash"
    if margin > 0:
        verdict = f"you are {money(margin)} better off where you are"
    elif margin == 0:
        verdict = "it is a tie"
    else:
        verdict = f"it is better by {money(margin)}, from rounding"
    link = "but" if value_gap * price_gap > 0 else "and"
    mine = "your room" if is_rent else "yours"
    return f"You rate {_name(split, comparison.other)} {rating} {mine}, {link} {cost}, so {verdict}."


def _smallest_margin(split: Split, margin: int) -> str:
    opening = f"Your smallest margin is {format_money(margin, split.terms.currency)}"
    if margin > 0:
        return f"{opening}: any swap would leave you at least that much worse off."
    if margin == 0:
        return f"{opening}: the closest swap is a tie, and none would leave you better off."
    return f"{opening}: the money does not divide evenly, and the odd bit fell to you by lot."


def _chart(split: Split, comparisons: Sequence[solver.Comparison]) -> BarChart:
    bars = tuple(
        Bar(
            _name(split, comparison.other),
            comparison.margin,
            format_money(comparison.margin, split.terms.currency) if comparison.margin else "a tie",
        )
        for comparison in comparisons
    )
    title = "How much better off you are than " + (
        "in each other room" if split.terms.is_rent else "with each other share"
    )
    return BarChart(
        title, f"{title}. {phrases.listing([f'{bar.label}: {bar.caption}' for bar in bars], 6)}.", bars
    )


def breakdown_for(round_: Round, member: Member) -> Message:
    split = round_.splits[-1]
    seat = split.seat_of(member.person.id)
    if member.person.id in round_.silent:
        return without_answer(split, seat, round_.id)
    if member.answer is None:
        return Message(f"Your values for #{round_.id} have been deleted, and your breakdown with them.")
    return breakdown(split, seat, member.answer, member.budget, f"Your breakdown (#{round_.id})")
