"""Which form a request opens, and how a form that could not be used is kept for fixing."""

from dataclasses import replace

from bot.content.parts import Form, Message, Pointer
from bot.domain.plan import Plan
from bot.domain.records import Round
from bot.errors import InputError, MissingField, Outdated
from bot.handling import round_lookup
from bot.handling.events import Origin
from bot.handling.exchange import Exchange
from bot.handling.requests import Request
from bot.kinds import STARTS, kind_of
from bot.messages import forms, notices
from bot.setup.changes import read_new_round
from bot.setup.forms import as_fields
from bot.storage import people, rounds
from bot.usecases import membership

# The arguments of a button that brings a draft back in its form, and of one that starts it as it is.
FIX = "fix"
START = "go-"
_LONGEST_FIELD = 3000  # characters; Slack's text boxes hold no more


def may_open(request: Request) -> bool:
    if request.action == "edit":
        return request.argument == FIX if request.pointer else not (request.argument or request.fields)
    return request.action in (*STARTS, "values") and not request.argument.startswith(START)


def slot(pointer: Pointer) -> str:
    return f"{pointer.action} {pointer.round_id} {pointer.version}"


async def _draft(exchange: Exchange, request: Request, form: Pointer) -> dict[str, str]:
    if request.argument != FIX:
        return {}
    return await people.draft(
        exchange.connection, exchange.origin.place.realm, exchange.origin.author, slot(form)
    )


def is_incomplete(request: Request, currency: str) -> bool:
    try:
        read_new_round(STARTS[request.action], request.fields, currency)
    except InputError as error:
        return isinstance(error, MissingField)
    return False


async def build(exchange: Exchange, request: Request, capacity: int) -> Form | None:
    """Changes nothing. With no form, the platform goes on to `Engine.handle`, which explains why."""
    origin = exchange.origin
    if request.pointer and request.pointer.owner not in ("", origin.author):
        return None
    if request.action in STARTS:
        if origin.direct:
            return None
        pointer = Pointer(request.action, owner=origin.author)
        given = await _draft(exchange, request, pointer) or request.fields
        return _if_it_fits(forms.setup_form(STARTS[request.action], pointer, given, capacity))
    number = await round_lookup.pick(exchange.connection, origin, request, ("open",))
    round_ = round_lookup.visible(origin, await rounds.by_id(exchange.connection, number, lock=False), number)
    if round_.status != "open":
        return None
    pointer = Pointer(
        "edit" if request.action == "edit" else "fill", round_.id, round_.version, origin.author
    )
    draft = await _draft(exchange, request, pointer)
    if request.action == "values":
        return _values_form(origin, round_, pointer, draft, capacity)
    if not exchange.is_admin(round_):
        return None
    given = draft if "rooms" in draft else as_fields(Plan.of_round(round_)) | draft
    return _if_it_fits(forms.setup_form(kind_of(round_.terms).start, pointer, given, capacity))


def _if_it_fits(form: Form) -> Form | None:
    return form if all(len(field.value) <= _LONGEST_FIELD for field in form.fields) else None


def _values_form(
    origin: Origin, round_: Round, pointer: Pointer, draft: dict[str, str], capacity: int
) -> Form | None:
    member = round_.member(origin.author)
    if member is None and not membership.may_join(round_, origin.author):
        return None
    terms = round_.terms.seen_by(origin.author)
    known = [*member.values, member.budget] if member else [None] * (len(terms.rooms) + 1)
    *amounts, budget = (
        "" if value is None else kind_of(terms).reading.write(terms, value) for value in known
    )
    form = forms.values_form(round_, pointer, amounts, budget, capacity)
    return replace(form, fields=tuple(replace(f, value=draft.get(f.key, f.value)) for f in form.fields))


async def keep_for_fixing(exchange: Exchange, request: Request, error: InputError) -> Message:
    """The refusal, with a button that brings back what was typed."""
    origin, sent = exchange.origin, request.pointer
    if isinstance(error, Outdated) and request.action in STARTS:
        return Message(str(error))
    if request.action in STARTS and not origin.direct:
        form = Pointer(request.action)
        button = Pointer(request.action, owner=origin.author, argument=FIX)
        typed = forms.setup_command(STARTS[request.action], request.fields)
    elif sent and request.fields and error.field:
        form = sent
        action = "values" if request.action == "fill" else request.action
        button = Pointer(action, sent.round_id, sent.version, origin.author, FIX)
        typed = f"/split {action} #{sent.round_id}"
    elif request.action == "fill" and any(request.fields.values()):
        return Message(f"{error}\nYou had typed: {'; '.join(filter(None, request.fields.values()))}")
    else:
        return Message(str(error))
    if request.fields:
        await people.save_draft(
            exchange.connection, origin.place, origin.author, slot(form), request.fields, exchange.now
        )
    elif not sent:
        button = replace(button, argument="")
    return notices.fix_the_form(str(error), button, typed)
