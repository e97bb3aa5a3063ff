"""The private conversation in which a member gives and confirms their values."""

from collections.abc import Sequence
from dataclasses import replace

from bot.content import phrases
from bot.content.layout import joined, row_lines
from bot.content.markup import code, mention, moment
from bot.content.parts import Button, Message, Pointer, Row
from bot.domain.records import Member, Round
from bot.kinds import kind_of
from bot.kinds.guides import Ask, Choice
from bot.messages import buttons, disclosures
from bot.messages.card import subject
from bot.money import format_money

_LONGEST_EXAMPLE = 6  # rooms
_STILL_CONFIRMED = "The values that you confirmed still stand."


def prompt(round_: Round, member: Member, retention_days: int) -> Message:
    terms, question = round_.terms, kind_of(round_.terms).question
    who = "You are" if member.person.id == round_.organiser.id else f"{mention(round_.organiser)} is"
    asked = terms.seen_by(member.person.id).rooms
    rooms = (f"• {question.label(room)}{f': {room.note}' if room.note else ''}" for room in asked)
    budget = f" If there is a most you can pay, add {code('budget')} and the amount." if terms.budgets else ""
    in_force = row_lines(disclosures.of_round(round_))
    if terms.start:
        in_force += "\nStarting prices can change what each of you pays, so check that they look fair."
    return Message(
        joined(question.text(round_, member.person.id), *rooms, in_force),
        (*_ways_to_answer(round_, member), buttons.for_member(round_, member, "Not for me", "leave")),
        title=f"{who} splitting {question.topic(terms)} (#{round_.id})",
        how_to_type=f"{_how_to_answer(round_, member)}{budget}",
        status=f"Please answer by {moment(round_.deadline)}." if round_.deadline else "",
        tone="waiting",
        small_print=(
            f"I show your numbers to nobody, and delete them {phrases.count(retention_days, 'day')} after "
            f"the round ends. {question.answers.given_away} Whoever runs this bot can read its database."
        ),
        final_status="",
    )


def _needed(round_: Round, member: Member) -> str:
    rooms = phrases.listing([room.name for room in round_.terms.seen_by(member.person.id).rooms])
    return f"I need a number from you for each of these: {rooms}."


def _how_to_answer(round_: Round, member: Member) -> str:
    rooms, unit = len(member.values), kind_of(round_.terms).reading.unit(round_.terms)
    amounts = f"Reply with {rooms} {unit}s in that order" if rooms > 1 else f"Reply with one {unit}"
    if rooms > _LONGEST_EXAMPLE:
        return f"{amounts}, or by name."
    example = kind_of(round_.terms).question.example(round_, member.person.id)
    return f"{amounts}, like {code(', '.join(map(str, example)))}."


def _help_me_decide(round_: Round, member: Member) -> Button:
    return buttons.for_member(round_, member, "Help me decide", "decide")


def _ways_to_answer(round_: Round, member: Member) -> tuple[Button, ...]:
    ways = (
        buttons.for_anyone(round_, "values", primary=True),
        _help_me_decide(round_, member),
    )
    cheapest = buttons.for_member(round_, member, "I just want the cheapest room", "cheapest")
    return (*ways, cheapest) if kind_of(round_.terms).question.cheapest(round_, member.person.id) else ways


def follow_up(round_: Round, member: Member, opening: str) -> Message:
    """The step that is open: a proposal, a choice, the read-back, or the question again in brief."""
    if member.proposal:
        return proposal(round_, member, opening)
    if ask := open_choice(round_, member):
        return replace(choice(round_, member, ask), lead=opening)
    if member.has_values:
        return read_back(round_, member, opening)
    return Message(
        _needed(round_, member),
        _ways_to_answer(round_, member),
        lead=opening,
        how_to_type=_how_to_answer(round_, member),
        final_status="",
    )


def read_back(round_: Round, member: Member, opening: str = "", doubt: str | None = None) -> Message:
    terms, noun = round_.terms.seen_by(member.person.id), kind_of(round_.terms).noun
    unit = kind_of(terms).reading.unit(terms)
    missing = [room.name for room, value in zip(terms.rooms, member.values, strict=True) if value is None]
    change = Button("Change my values", Pointer("values", round_.id), "/split values")
    rows = _rows(round_, member)
    title = f"Your values for #{round_.id}{' so far' if missing or doubt else ''}" if rows else ""
    budget = round_.budget_of(member)
    note = "" if budget is None else kind_of(terms).question.budget_note(round_, member.person.id, budget)
    shown = Message("", (change,), title=title, lead=opening, rows=rows)
    if doubt:
        ways = (change, _help_me_decide(round_, member)) if rows else _ways_to_answer(round_, member)
        # The rooms are listed, or else "that order" would be the one that they have just typed.
        how = "" if member.has_any_value else f"{_needed(round_, member)} {_how_to_answer(round_, member)}"
        status = _STILL_CONFIRMED if member.confirmed else ""
        return replace(shown, text=joined(note, doubt), buttons=ways, how_to_type=how, status=status)
    if member.answer is None:
        ask = f"Send me your {unit}{' for it' if len(missing) == 1 else 's for them'}."
        text = joined(note, f"Still missing: {phrases.listing(missing)}.")
        return replace(shown, text=text, buttons=(change, _help_me_decide(round_, member)), how_to_type=ask)
    warning = kind_of(round_.terms).question.warning(round_, member.person.id, member.answer)
    shown = replace(shown, text=joined(warning, note))
    if member.confirmed:
        return replace(shown, status="Confirmed. You can change them until the round closes.", tone="done")
    return replace(
        shown,
        text=phrases.lines(shown.text or None, "If these are right, confirm them."),
        buttons=(buttons.for_member(round_, member, "Confirm", "confirm", str(member.revision)), change),
        how_to_type=f"To change one, send me the {noun}'s name and the new {unit}.",
        tone="waiting",
    )


def proposal(round_: Round, member: Member, opening: str = "") -> Message:
    """The values as a yes would leave them."""
    assert member.proposal
    values, budget = member.proposal.applied_to(member)
    after = replace(member, values=values, budget=budget)
    saved = {row.label: row.value for row in _rows(round_, member)}
    rows = [
        replace(row, note=f"{_change(saved.get(row.label), row.value) if saved else ''} {row.note}".strip())
        for row in _rows(round_, after)
    ]
    if budget is None and (dropped := round_.budget_of(member)) is not None:
        rows.append(Row("Budget", "none", f"(was at most {format_money(dropped, round_.terms.currency)})"))
    revision = str(member.revision)
    yes = replace(buttons.for_member(round_, member, "Yes", "take", revision, typed="yes"), primary=True)
    no = buttons.for_member(round_, member, "No", "reject", revision, typed="no")
    # Someone who types that word here may well mean the proposal, and the round could then close without it.
    is_ready = member.answer is not None and not member.confirmed
    warning = f" If you {code('confirm')} first, I leave it out." if is_ready else ""
    return Message(
        f"Say yes, and I'll save it.{warning}",
        (yes, no, buttons.for_anyone(round_, "values")),
        title=f"Did you mean this for #{round_.id}?",
        lead=opening,
        rows=tuple(rows),
        status=_STILL_CONFIRMED if member.confirmed else "",
        tone="waiting",
    )


def _change(saved: str | None, proposed: str) -> str:
    return "(new)" if saved is None else "" if saved == proposed else f"(was {saved})"


def _rows(round_: Round, member: Member) -> tuple[Row, ...]:
    terms, kind = round_.terms.seen_by(member.person.id), kind_of(round_.terms)
    typos = kind.reading.likely_typos(terms, member.values)
    rows = [
        Row(
            kind.question.label(room),
            kind.reading.show(terms, value),
            "(far from the rest: a typo?)" if index in typos else "",
        )
        for index, (room, value) in enumerate(zip(terms.rooms, member.values, strict=True))
        if value is not None
    ]
    if (budget := round_.budget_of(member)) is not None:
        rows.append(Row("Budget", f"at most {format_money(budget, terms.currency)}"))
    return tuple(rows)


def confirmed(round_: Round, member: Member) -> Message:
    """It has no buttons and names nobody who is awaited, so it stays true without being edited."""
    message = replace(read_back(round_, member), buttons=())
    if round_.status != "open":
        return replace(message, status="Confirmed, and you were the last.")
    note = f"Until the round closes, you can change them with {code('/split values')}."
    return replace(message, status="Confirmed, thank you.", small_print=note)


def open_choice(round_: Round, member: Member) -> Ask | None:
    """The question of "Help me decide" that waits for an answer."""
    if member.taps is None:
        return None
    step = kind_of(round_.terms).question.guide(round_, member.person.id)(member.taps)
    return step if isinstance(step, Ask) else None


def choice(round_: Round, member: Member, ask: Ask) -> Message:
    """One question of "Help me decide"."""
    asked = len(member.taps or ())
    choices = (*ask.choices, Choice("undo", "Undo")) if asked else ask.choices
    taps = tuple(
        buttons.for_member(round_, member, label, "tap", f"{word} {asked}", typed=word)
        for word, label in choices
    )
    return Message(ask.text, taps, title=f"Help me decide: {ask.topic}")


def which_round(rounds: Sequence[Round], owner: str, ticket: str) -> Message:
    choices = tuple(
        Button(f"#{round_.id}", Pointer("held", round_.id, round_.version, owner, ticket), f"#{round_.id}")
        for round_ in rounds
    )
    rows = [f"• {subject(round_)}" for round_ in rounds]
    return Message(phrases.lines("Which round is that for? I'm holding it until you choose.", *rows), choices)
