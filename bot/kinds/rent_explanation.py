"""A rent split in words."""

from collections.abc import Sequence

import solver
from bot.content import phrases
from bot.domain.split import Split
from bot.domain.terms import Terms
from bot.kinds.kind import Shortfall
from bot.kinds.money_explanation import MoneyExplanation, settling_up
from bot.kinds.rent_question import bed
from bot.money import format_money


def rent_per_period(terms: Terms) -> str:
    return (
        f"{format_money(terms.money, terms.currency)} {phrases.per(terms, 'a')}" if terms.money else "no rent"
    )


class RentExplanation(MoneyExplanation):
    priced = "rooms"
    swap = "room and rent"
    yours = "your room"
    nothing = "no room"
    alternatives = "in each other room"
    moved = "of rent onto others"
    lesser = "one that uses a less valued set of rooms"
    silent_as = "liking every room equally"
    missing_as = "the lowest value that they gave"
    price_note = ""

    def gets(self, terms: Terms, held: Sequence[int], most: int | None = None) -> str:
        return phrases.listing([bed(terms.rooms[index]) for index in held], most)

    def pays(self, terms: Terms, amount: int) -> str:
        return ("receives " if amount < 0 else "") + format_money(abs(amount), terms.currency)

    def makeup(self, split: Split, seat: int) -> str:
        terms, extras = split.terms, split.bundles[seat][1:]
        if not (any(split.common) or extras):
            return ""
        parts = [(split.common[seat], "common part")] if any(split.common) else []
        parts.append((split.rooms_only.payments[seat], "for the room"))
        parts += [(split.item_prices[extra], f"for {terms.rooms[extra].name}") for extra in extras]
        (first, what), *others = parts
        return f"{format_money(first, terms.currency)} {what}" + "".join(
            f" {'−' if amount < 0 else '+'} {format_money(abs(amount), terms.currency)} {what}"
            for amount, what in others
        )

    def totals(self, split: Split) -> list[str]:
        terms = split.terms
        beds = [index for index in split.unassigned if not terms.rooms[index].is_extra]
        extras = [index for index in split.unassigned if terms.rooms[index].is_extra]
        rows = [f"Total: {rent_per_period(terms)}"]
        if beds:
            rows.append(f"Beds left empty: {phrases.spare(terms, beds, ' beds')}")
        if extras:
            rows.append(f"Nobody bid for: {phrases.bundle(terms, extras)}")
        transfers = self.transfers(split)
        return rows if transfers is None else rows + settling_up(split, transfers)

    def transfers(self, split: Split) -> Sequence[solver.Transfer] | None:
        """With no landlord to pay, those in the better rooms pay the others."""
        return None if split.terms.money else solver.settle([amount for _, _, amount in split.household])

    def rule(self, mechanism: str) -> str:
        return solver.find_mechanism(mechanism).for_rent

    def no_swap(self, split: Split) -> str:
        terms = split.terms
        if not (_has_additions(split) or _is_narrowed(split)):
            return super().no_swap(split)
        rooms = "another room that was open to them" if _is_narrowed(split) else "someone else's room"
        sentences = [f"By the values you each gave, nobody would rather have {rooms}, at its price."]
        if any(split.common):
            sentences.append("Your common part would be the same in any room.")
        if terms.kept:
            sentences.append("Sitting tenants gave no values, so this promise does not cover them.")
        return " ".join(sentences)

    def why_this_split(self, split: Split) -> str:
        if not split.within_budgets and (split.terms.lowest, split.terms.highest) != (None, None):
            return f"{self.budget_miss(split)} Whoever that affects is told privately."
        if not split.shaped_by_limits:
            is_partial = (
                split.within_budgets
                and not split.shaped_by_budgets
                and (_has_additions(split) or split.terms.kept)
            )
            scope = " That goes by the prices of the rooms that were divided, and nothing else."
            return super().why_this_split(split) + (scope if is_partial else "")
        cause, within = "The limits", "within them"
        if split.shaped_by_budgets:
            cause, within = "The limits and budgets", "within both"
        return (
            f"{cause} shaped this result: of all such prices {within}, "
            "these are the best for whoever gains least."
        )

    def promise(self, split: Split) -> list[str]:
        sentences = super().promise(split)
        if not split.within_limits:
            sentences.append(self._limits_miss(split))
        if min(split.payments) < 0 < split.terms.to_divide:
            sentences.append(f"Someone is paid to take a room. {_why_negative(split)}".strip())
        return sentences

    def _limits_miss(self, split: Split) -> str:
        if split.limits_miss == "none_fits":
            return "No fair room prices keep every rent within the limits, so this split is outside them."
        if split.limits_miss == "lesser_fits":
            return f"This split is outside the limits, though {self.lesser} would be within them."
        return (
            "This split is outside the limits. I found no fair one within them, but I did not try them all."
        )

    def comparisons(self, split: Split, seat: int, values: Sequence[int]) -> list[solver.Comparison]:
        """Two beds in one room at one price are a single alternative."""
        rooms, open_to_them = split.rooms_only, set(split.terms.asked(split.people[seat].id))
        offers = list(zip(rooms.bundles, rooms.payments, strict=True))
        distinct = {offers[c.other]: c for c in super().comparisons(rooms, seat, values)}
        return [c for offer, c in distinct.items() if offer != offers[seat] and offer[0][0] in open_to_them]

    def nothing_to_swap(self, split: Split) -> str:
        if _is_narrowed(split):
            return "No other room in use was open to you, so there is nothing to swap."
        if split.terms.is_plain:
            return super().nothing_to_swap(split)
        return "Everyone has a bed in one room at one price, so there is nothing to swap."

    def overpaying(self, split: Split) -> str:
        if split.terms.is_plain:
            return " That is less than you pay, because you valued the beds in use at less than the rent."
        return " That is less than you pay, because only the differences between rooms decide the split."

    def advice(self, split: Split, seat: int, values: Sequence[int]) -> str:
        return super().advice(split, seat, values) if split.terms.is_plain else ""

    def other_share(self, split: Split, seat: int) -> str:
        return self.gets(split.terms, split.bundles[seat][:1])

    def price_difference(self, gap: int, amount: str) -> str:
        return f"it costs {amount} {'more' if gap > 0 else 'less'}" if gap else "it costs the same"

    def about_own_share(self, split: Split, seat: int, values: Sequence[int]) -> list[str]:
        makeup = self.makeup(split, seat)
        lines = [f"Your payment is {makeup}."] if makeup else []
        for other, held in enumerate(split.bundles):
            for extra in held[1:] if other != seat else ():
                price, bid = (
                    format_money(amount, split.terms.currency)
                    for amount in (split.item_prices[extra], values[extra])
                )
                name, owner = split.terms.rooms[extra].name, split.people[other].name
                lines.append(f"Nobody outbid {owner} for {name}, which costs them {price}. You bid {bid}.")
        return lines

    def shortfall_note(self, terms: Terms, name: str, shortfall: Shortfall) -> None:
        return None


def _has_additions(split: Split) -> bool:
    return any(split.common) or any(len(held) > 1 for held in split.bundles)


def _is_narrowed(split: Split) -> bool:
    """Whether some room is not open to some member."""
    terms = split.terms
    return not terms.is_plain and any(len(terms.asked(one.id)) < len(terms.rooms) for one in split.people)


def _why_negative(split: Split) -> str:
    if split.avoids_negative:
        return f"The method {phrases.method_name(split.avoids_negative)} avoids that."
    return {
        "values": "It is wanted so much less than the others that no fair prices for these rooms avoid that.",
        "start": "Without the starting prices, that could be avoided.",
        "budgets": "Without the budgets, that could be avoided.",
        "limits": "Without the limits, that could be avoided.",
    }.get(split.negative_cause or "", "")
