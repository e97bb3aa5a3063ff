"""The public result. Nothing here can see anyone's values."""

from collections.abc import Sequence

import solver
from bot.content import phrases
from bot.content.charts import Bar, BarChart
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Message
from bot.domain.records import Round, Split
from bot.messages import buttons
from bot.money import format_money

_SPLITS_IN_HISTORY = 5


def result(round_: Round) -> Message:
    split = round_.splits[-1]
    before = round_.splits[-2] if split.rerun_by else None
    rerun = None
    if split.rerun_by and before:
        rerun = (
            f"{mention(split.rerun_by)} reran the split with {phrases.method_name(split.mechanism)}, "
            f"in place of {phrases.method_name(before.mechanism)}."
        )
    text = phrases.lines(
        bold(f"The {'new ' if rerun else ''}split (#{round_.id})"),
        *allocation(split, before),
        "",
        rerun,
        *explanation(split),
    )
    actions = [buttons.for_split(round_, "accept", "Accept"), buttons.for_anyone(round_, "breakdown")]
    if solver.find_mechanism(split.mechanism).is_market and not split.shaped_by_budgets:
        actions.append(buttons.for_anyone(round_, "story"))
    return Message(text, tuple(actions), price_chart(split))


def allocation(split: Split, before: Split | None = None) -> list[str]:
    """Who gets what at what price, then the total."""
    terms = split.terms
    rows = []
    for seat, person in enumerate(split.people):
        row = (
            f"{mention(person)}: {phrases.holding(terms, split.bundles[seat])}, "
            f"{bold(phrases.payment(terms, split.payments[seat]))}"
        )
        if before:
            moved = before.bundles[seat] != split.bundles[seat]
            held = f"{phrases.holding(terms, before.bundles[seat])}, " if moved else ""
            row += f" (before: {held}{phrases.payment(terms, before.payments[seat])})"
        rows.append(row)
    return rows + totals(split)


def totals(split: Split) -> list[str]:
    terms = split.terms
    money = format_money(abs(terms.money), terms.currency)
    rows = []
    if terms.is_rent:
        rows.append(f"Total: {money} a month")
    elif terms.money:
        rows.append(f"Total: {money} {'shared out' if terms.money > 0 else 'paid in'}")
    if split.unassigned:
        label = "Beds left empty" if terms.is_rent else "Left over"
        rows.append(f"{label}: {phrases.bundle(terms, split.unassigned)}")
    return rows if terms.is_rent else rows + _transfers(split)


def _transfers(split: Split) -> list[str]:
    def party(seat: int | None) -> str:
        return "the pot" if seat is None else mention(split.people[seat])

    rows = [
        f"• {party(transfer.payer)} pays {party(transfer.payee)} "
        f"{format_money(transfer.amount, split.terms.currency)}"
        for transfer in solver.settle(split.payments)
    ]
    return ["To settle up:", *rows] if rows else ["No money changes hands."]


def explanation(split: Split) -> list[str]:
    """The promise, the mechanism in one sentence, and whatever qualifies them."""
    terms = split.terms
    swap = "room and rent" if terms.is_rent else "share, money included"
    sentences = [f"By the values you each gave, nobody would rather have someone else's {swap}."]
    if not split.within_budgets:
        sentences.append(
            "No such split fits everyone's budget. This one goes over by as little as possible, "
            "and whoever it affects is told privately."
        )
    elif split.shaped_by_budgets:
        sentences.append(
            "Budgets shaped this result: of the fair splits that everyone can afford, "
            "it is the best for whoever gains least."
        )
    elif terms.start and solver.find_mechanism(split.mechanism).is_market:
        sentences.append("Prices began at your starting prices, and moved only until that was true.")
    else:
        sentences.append(
            f"Of all such splits, this is the one where {phrases.method_rule(terms, split.mechanism)}."
        )
    return [" ".join(sentences), *_caveats(split)]


def _caveats(split: Split) -> list[str]:
    terms = split.terms
    caveats = []
    if split.silent:
        caveats.append(
            f"{phrases.people(split.silent)} did not answer, so I counted them as liking every {terms.noun} "
            "equally. The guarantee does not cover them."
        )
    if split.max_envy:
        unit = format_money(split.max_envy, terms.currency)
        caveats.append(
            f"The money does not divide evenly, so that holds to within {unit}, which fell by lot."
        )
    if terms.is_rent and min(split.payments) < 0:
        way_out = "With these values, no method avoids that."
        if split.avoids_negative:
            way_out = f"The method {code(split.avoids_negative)} avoids that."
        caveats.append(
            "Someone is paid to take a room, because it is wanted so much less than the others. " + way_out
        )
    return caveats


def price_chart(split: Split) -> BarChart:
    terms = split.terms
    bars = tuple(
        Bar(f"{person.name} · {phrases.bundle(terms, held, 2)}", amount, phrases.payment(terms, amount))
        for person, held, amount in zip(split.people, split.bundles, split.payments, strict=True)
    )
    equal = -terms.endowment // len(bars)
    reference = Bar("Equal split", equal, phrases.payment(terms, equal))
    title = "What each person pays"
    described = phrases.listing([f"{bar.label}: {bar.caption}" for bar in bars], 6)
    return BarChart(
        title, f"{title}, against an equal split ({reference.caption}). {described}.", bars, reference
    )


def history(rounds: Sequence[Round], *, in_full: bool) -> Message:
    rows = []
    for round_ in rounds:
        state = {"done": "finished", "closing": "open"}.get(round_.status, round_.status)
        rows.append(f"{bold(phrases.subject(round_))} ({state}, started {moment(round_.started_at)})")
        skipped = 0 if in_full else max(0, len(round_.splits) - _SPLITS_IN_HISTORY)
        if skipped:
            command = code(f"/split history #{round_.id}")
            rows.append(f"For the first {phrases.count(skipped, 'split')}, type {command}.")
        for number, split in enumerate(round_.splits[skipped:], skipped + 1):
            shares = "; ".join(
                f"{person.name}: {phrases.holding(split.terms, held, 3)}, "
                f"{phrases.payment(split.terms, amount)}"
                for person, held, amount in zip(split.people, split.bundles, split.payments, strict=True)
            )
            current = ", current" if split is round_.result else ""
            rows.append(f"• Split {number} ({split.mechanism}{current}): {shares}")
    return Message(phrases.lines(*rows) or "There have been no rounds here yet.")
