"""A round as the text of its form, and what a submitted form changes in that."""

from collections.abc import Mapping

from bot.domain.plan import Plan
from bot.errors import InputError
from bot.kinds import kind_of
from bot.kinds.kind import Start
from bot.reading.starts.fields import MORE, RawFields, split_fields


def as_fields(plan: Plan) -> dict[str, str]:
    """The text of each box that is not empty."""
    written = {option.key: option.write(plan) for option in kind_of(plan.terms).options}
    return {key: text for key, text in written.items() if text}


def unpack_last_box(start: Start, raw: RawFields) -> RawFields:
    """A small form gathers its last fields in one box, as `label: value` text."""
    fields = {key: text for key, text in raw.fields.items() if key != MORE}
    boxed = split_fields(raw.fields.get(MORE, ""), start.vocabulary)
    for key, text in boxed.fields.items():
        if fields.get(key):
            raise InputError(f"I can't place “{text}”. Label each part once, like “currency: EUR”.", MORE)
    return RawFields({**fields, **boxed.fields}, raw.doubts + boxed.doubts)


def changed_boxes(plan: Plan, submitted: Mapping[str, str]) -> dict[str, str]:
    """The boxes of an edit's form that no longer say what they did. One that is left out was emptied.

    An untouched box is not read again, because its amount would silently take on a new currency or period.
    """
    start, shown = kind_of(plan.terms).start, as_fields(plan)
    boxes = {option.key: "" for option in start.offered_in("form")} | dict(submitted)
    changed = {key for key, text in boxes.items() if text != shown.get(key, "")}
    changed |= {
        option.key for option in start.options if option.key in boxes and changed & {*option.goes_with}
    }
    fields = {key: text for key, text in boxes.items() if key in changed}
    for option in start.options:
        if fields.get(option.key) == "" and not option.if_missing:
            if option.if_emptied is None:
                del fields[option.key]
            else:
                fields[option.key] = option.if_emptied
    return fields
