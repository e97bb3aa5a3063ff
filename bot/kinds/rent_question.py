"""What a member of a rent round is asked."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.markup import bold
from bot.domain import weights
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.domain.terms import Room
from bot.kinds import guides
from bot.kinds.kind import Answers, Question
from bot.kinds.money import BUDGET_IS_SEEN, PRICES_GIVE_AWAY, WHAT_A_BUDGET_IS, example, expected_members
from bot.kinds.rent_solving import SOLVING
from bot.money import format_money, minor_per_major

# Half the price gap between two rooms, in about hundredths of an equal share. Close calls get finer steps.
_HALF_GAPS = (1, 2, 3, 4, 6, 8, 10, 13, 16, 20, 25, 30, 40, 55, 75)
_SHARE_WITHOUT_RENT = 10_000  # minor units, which give the guide and the example a scale when the rent is 0


def bed(room: Room) -> str:
    return room.name if room.beds == 1 else f"a bed in {room.name}"


def _label(room: Room) -> str:
    if room.is_extra:
        return f"{room.name} (extra)"
    if room.is_single:
        return f"{room.name} (single)"
    return room.name if room.beds == 1 else f"{room.name} (per bed, {room.beds} beds)"


def _text(round_: Round, person_id: str) -> str:
    terms, party = round_.terms, round_.terms.party(person_id)
    who = {1: "you", 2: "the two of you together"}.get(party.heads, f"all {party.heads} of you together")
    when = f"for your {phrases.count(party.nights, 'night')}" if party.nights else phrases.per(terms)
    share = format_money(weights.even_share(round_, person_id), terms.currency)
    if not terms.to_divide:
        scale = "There is no rent to share, so whoever gets a better room pays the others."
    elif weights.are_equal(terms, Plan.of_round(round_).payers):
        of_rest = " of what the sitting tenants do not pay" if terms.kept else ""
        scale = f"An equal share{of_rest} is {share}. Your numbers need not add up to the rent."
    else:
        scale = f"If all rooms were alike, you would pay {share}. Your numbers need not add up to the rent."
    sentences = [f"What would each room be worth to {who} {when}?", scale]
    if len(terms.asked(person_id)) < len(terms.asked("")):
        sentences.append("You get a whole room, so I leave out shared and single rooms.")
    if _rooms_and_extras(round_, person_id)[1]:
        sentences.append(
            "For an extra, give the most that you would pay on top of your room, or 0. "
            "The highest bidder gets it, at the second-highest bid."
        )
    return " ".join(sentences)


def _rooms_and_extras(round_: Round, person_id: str) -> tuple[int, int]:
    asked = round_.terms.seen_by(person_id).rooms
    extras = sum(room.is_extra for room in asked)
    return len(asked) - extras, extras


def _example(round_: Round, person_id: str) -> list[int]:
    rooms, extras = _rooms_and_extras(round_, person_id)
    share = weights.even_share(round_, person_id) or _SHARE_WITHOUT_RENT
    return [*example(share // minor_per_major(round_.terms.currency), rooms), *[0] * extras]


def _cheapest(round_: Round, person_id: str) -> list[int]:
    rooms, extras = _rooms_and_extras(round_, person_id)
    return [weights.even_share(round_, person_id)] * rooms + [0] * extras


def _guide(round_: Round, person_id: str) -> guides.Guide:
    """Only the differences between rooms matter, so each room is compared with the last."""
    terms, (count, extras) = round_.terms.seen_by(person_id), _rooms_and_extras(round_, person_id)
    share = weights.even_share(round_, person_id) or _SHARE_WITHOUT_RENT
    rooms, unit = terms.rooms[:count], _round_number(share // 100)
    steps = sorted([0, *(2 * unit * sign * gap for gap in _HALF_GAPS for sign in (-1, 1))])

    def offer(room: Room, above_share: int) -> str:
        price = format_money(share // unit * unit + above_share, terms.currency)
        return f"{phrases.shorten(bed(room), 50)} at {price}"

    def against_last(index: int) -> guides.Search:
        return guides.Search(
            f"pair {index + 1} of {count - 1}",
            steps,
            lambda gap: (offer(rooms[index], gap // 2), offer(rooms[-1], -gap // 2)),
        )

    def values(ties: list[int]) -> list[int]:
        # Lift all values until the average bed is worth an equal share, rounding up to a tidy number.
        gaps = [*ties[: count - 1], 0]
        lift = sum((share - gap) * room.beds for gap, room in zip(gaps, rooms, strict=True))
        return [-(-lift // (terms.beds * unit)) * unit + gap for gap in gaps] + ties[count - 1 :]

    bids = [
        guides.against_cash(terms, count + extra, f"extra {extra + 1} of {extras}", may_be_burden=False)
        for extra in range(extras)
    ]
    return guides.by_halving([*map(against_last, range(count - 1)), *bids], values)


def _round_number(at_most: int) -> int:
    """The largest of 1, 2, 5, 10, 20... that fits."""
    power: int = 10 ** (len(str(max(at_most, 1))) - 1)
    return max(digit * power for digit in (1, 2, 5) if digit * power <= max(at_most, 1))


def _warning(round_: Round, person_id: str, values: Sequence[int]) -> str:
    terms = round_.terms
    risk = "you may pay more than you put for your room. Only the differences between rooms decide the split."
    if not terms.is_plain:
        share, (rooms, _) = weights.even_share(round_, person_id), _rooms_and_extras(round_, person_id)
        if sum(values[:rooms]) >= (share - 1) * rooms:
            return ""
        amount = format_money(share, terms.currency)
        return f"On average your values are under your even share, {amount}, so {risk}"
    shortfall = SOLVING.shortfall(terms, values, expected_members(round_, terms.beds))
    if not shortfall.most:
        return ""
    if not shortfall.least:
        return f"If the beds that you value least are the ones taken, {risk}"
    at_least = "at least " if shortfall.least < shortfall.most else ""
    short = format_money(shortfall.least, terms.currency)
    return f"Your values fall {at_least}{short} short of the rent, so {risk}"


def _budget_note(round_: Round, person_id: str, budget: int) -> str:
    note = f"If your budget lowers your rent, it moves that rent onto your housemates. {BUDGET_IS_SEEN}"
    share = weights.even_share(round_, person_id)
    if 2 * budget >= share:
        return note
    is_equal = weights.are_equal(round_.terms, Plan.of_round(round_).payers)
    what = "an equal share" if is_equal else "your even share"
    amount = format_money(share, round_.terms.currency)
    return f"{bold(f'Your budget is under half of {what}, which is {amount}.')} {note}"


QUESTION = Question(
    depends_on_sharing=True,
    topic=lambda terms: (
        f"{format_money(terms.money, terms.currency)} of rent" if terms.money else "some rooms"
    ),
    text=_text,
    label=_label,
    example=_example,
    guide=_guide,
    cheapest=_cheapest,
    warning=_warning,
    budget_note=_budget_note,
    answers=Answers(
        adding_up="Your numbers need not add up to the rent. What counts is how far apart your rooms are.",
        zero=(
            "A 0 does not rule a room out, or make it free. You could still get it, but only if, apart from "
            "rounding, it were cheaper than the other rooms in use by as much as your numbers say."
        ),
        given_away=PRICES_GIVE_AWAY,
        outcome=(
            "I set prices that cover the rent so that, by their own numbers and apart from rounding, "
            "nobody who answered would rather swap rooms at those prices."
        ),
        budget=WHAT_A_BUDGET_IS,
    ),
)
