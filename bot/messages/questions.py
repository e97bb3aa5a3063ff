"""The private conversation in which a member gives and confirms their values."""

from collections.abc import Sequence

from bot.content import phrases
from bot.content.markup import bold, code, mention, moment
from bot.content.parts import Button, Message, Pointer
from bot.domain.records import Member, Round, Terms
from bot.messages import buttons
from bot.money import format_money, minor_per_major

_LONGEST_EXAMPLE = 6  # rooms


def question(round_: Round) -> str:
    terms = round_.terms
    if terms.is_rent:
        share = format_money(phrases.equal_share(round_), terms.currency)
        return (
            f"What would each room be worth to you per month? An equal share is {share}. "
            "Your numbers need not add up to the rent."
        )
    return (
        "What is each item worth to you, in money? For a chore, or anything that you would "
        "pay to avoid, give a negative number."
    )


def how_to_answer(round_: Round) -> str:
    terms = round_.terms
    amounts = f"Reply with {phrases.count(len(terms.rooms), 'amount')} in that order"
    if len(terms.rooms) > _LONGEST_EXAMPLE:
        return f"{amounts}, or by name."
    typical = phrases.equal_share(round_) // minor_per_major(terms.currency) if terms.is_rent else 100
    step = 10 ** max(0, len(str(typical)) - 2)
    example = [typical // step * step + step * (1 - index) for index in range(len(terms.rooms))]
    return f"{amounts}, like {code(', '.join(map(str, example)))}."


def prompt(round_: Round, member: Member, retention_days: int) -> Message:
    terms = round_.terms
    what = f"{format_money(terms.money, terms.currency)} of rent" if terms.is_rent else "some items"
    who = "You are" if member.person.id == round_.organiser.id else f"{mention(round_.organiser)} is"
    text = phrases.lines(
        f"{who} splitting {what} (#{round_.id}).",
        question(round_),
        *(
            f"• {phrases.room_label(terms, room)}{f': {room.note}' if room.note else ''}"
            for room in terms.rooms
        ),
        f"{how_to_answer(round_)} If there is a most you can pay, add {code('budget')} and the amount.",
        f"Please answer by {moment(round_.deadline)}." if round_.deadline else None,
        f"I show your numbers to nobody, and delete them {phrases.count(retention_days, 'day')} after the "
        "round ends. The final prices can hint at them, and whoever runs this bot can read its database.",
    )
    return Message(
        text, (*_ways_to_answer(round_, member), buttons.for_member(round_, member, "Not for me", "leave"))
    )


def _ways_to_answer(round_: Round, member: Member) -> tuple[Button, ...]:
    ways = (
        buttons.for_anyone(round_, "values", primary=True),
        buttons.for_member(round_, member, "Help me decide", "decide"),
    )
    cheapest = buttons.for_member(round_, member, "I just want the cheapest room", "cheapest")
    return (*ways, cheapest) if round_.terms.is_rent else ways


def nudge(round_: Round, member: Member, opening: str) -> Message:
    """Ask again, briefly."""
    rooms = phrases.listing([room.name for room in round_.terms.rooms])
    text = f"{opening} I need what each of these is worth to you: {rooms}. {how_to_answer(round_)}"
    return Message(text, _ways_to_answer(round_, member))


def read_back(
    round_: Round,
    member: Member,
    *,
    opening: str | None,
    doubt: str | None,
    typos: Sequence[int],
    shortfall: int,
) -> Message:
    terms = round_.terms
    rows = [
        f"• {phrases.room_label(terms, room)}: {format_money(value, terms.currency)}"
        + (" (far from the rest: a typo?)" if index in typos else "")
        for index, (room, value) in enumerate(zip(terms.rooms, member.values, strict=True))
        if value is not None
    ]
    if member.budget is not None:
        rows.append(f"• Budget: at most {format_money(member.budget, terms.currency)}")
    missing = [room.name for room, value in zip(terms.rooms, member.values, strict=True) if value is None]
    change = Button("Change my values", Pointer("values", round_.id), "/split values")
    actions: tuple[Button, ...] = (change,)
    if doubt:
        ending = doubt
    elif missing:
        is_it = "is it" if len(missing) == 1 else "are they"
        ending = f"Still missing: {phrases.listing(missing)}. What {is_it} worth to you?"
    elif member.confirmed:
        ending = "These are confirmed. You can change them until the round closes."
    else:
        ending = f"If that is right, {code('confirm')}. To change one, send its name and the new amount."
        actions = (buttons.for_member(round_, member, "Confirm", "confirm", str(member.revision)), change)
    heading = f"Your values for #{round_.id}{' so far' if missing or doubt else ''}:" if rows else None
    return Message(phrases.lines(opening, heading, *rows, _warning(round_, shortfall), ending), actions)


def _warning(round_: Round, shortfall: int) -> str | None:
    if not shortfall:
        return None
    gap = format_money(shortfall, round_.terms.currency)
    if round_.terms.is_rent:
        return (
            f"Your values fall {gap} short of the rent, so you may pay more than you put for your room. "
            "Only the differences between rooms decide the split."
        )
    return (
        f"By your values, everything together, cash included, is a burden of {gap}. You will not want "
        "to swap with anyone, but you may end up worse off than by staying out."
    )


def confirmed(round_: Round) -> Message:
    if round_.status != "open":
        return Message("Confirmed, and you were the last. The split is on its way.")
    waiting = phrases.members(round_.unconfirmed, 8) or (
        "others to join" if round_.terms.is_rent else "the round to be closed"
    )
    return Message(f"Confirmed, thank you. Waiting for {waiting}. Until then you can still send new values.")


def _offers(terms: Terms, room: int, price: int, other_price: int) -> tuple[str, str]:
    def name(index: int) -> str:
        return phrases.shorten(phrases.holding(terms, [index]), 50)

    def money(amount: int) -> str:
        return format_money(amount, terms.currency)

    if terms.is_rent:
        return f"{name(room)} at {money(price)}", f"{name(len(terms.rooms) - 1)} at {money(other_price)}"
    if not price:
        return name(room), "nothing"
    return name(room), f"{money(price)} in cash" if price > 0 else f"paying {money(-price)}"


def choice(round_: Round, member: Member, room: int, price: int, other_price: int) -> Message:
    """One question of "Help me decide"."""
    asked = len(member.taps or ())

    def tap(label: str, word: str) -> Button:
        return buttons.for_member(round_, member, label, "tap", f"{word} {asked}", typed=word)

    first, second = _offers(round_.terms, room, price, other_price)
    undo = (tap("Undo", "undo"),) if asked else ()
    total = len(round_.terms.rooms) - round_.terms.is_rent
    return Message(
        f"({round_.terms.noun.title()} {room + 1} of {total}) "
        f"Which would you take: {bold(first)}, or {bold(second)}?",
        (tap(first, "a"), tap(second, "b"), tap("About the same", "same"), *undo),
    )


def which_round(rounds: Sequence[Round], owner: str, ticket: str) -> Message:
    choices = tuple(
        Button(f"#{round_.id}", Pointer("held", round_.id, round_.version, owner, ticket), f"#{round_.id}")
        for round_ in rounds
    )
    rows = [f"• {phrases.subject(round_)}" for round_ in rounds]
    return Message(phrases.lines("Which round is that for? I'm holding it until you choose.", *rows), choices)
